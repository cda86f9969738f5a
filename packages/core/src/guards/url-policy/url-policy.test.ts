import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assertStreamsExactly, longestHoldBack, SEED, textsOf } from '../../../test/streaming.js';
import {
  ALLOWED_HOSTS as allowedHosts,
  REFUSED,
  UNTOUCHED,
  unmarked,
} from '../../../test/url-samples.js';
import { createPipeline } from '../../index.js';
import { urlPolicy } from './index.js';

const blocking = urlPolicy({ allowedHosts });
const fixing = urlPolicy({ allowedHosts, onFail: 'fix' });
const check = (text, guard = blocking) => guard.validate({ text, stage: 'output' });

describe('urlPolicy', () => {
  it.each(REFUSED)('refuses %j', (marked) => {
    const { spans, modifiedText } = check(unmarked(marked));
    expect(modifiedText).toBe(marked.replace(/«.*»/s, 'URL_REMOVED'));
    expect(spans).toHaveLength(1);
    expect(check(modifiedText).valid).toBe(true);
  });

  it.each(UNTOUCHED)('leaves %j alone', (text) => {
    expect(check(text).modifiedText ?? text).toBe(text);
  });

  it.each([
    [{}, 'https://good.com', 'URL_HOST'],
    [{ allowedHosts: ['*'] }, 'https://any.example', undefined],
    [{ allowedHosts: ['*'], allowedSchemes: ['HTTPS:'] }, 'http://good.com', 'URL_SCHEME'],
    [{ allowedHosts: ['*'] }, '<a href="https://[a">', 'URL_MALFORMED'],
    [{ allowedHosts: ['Bücher.example.'] }, 'https://xn--bcher-kva.example', undefined],
    [{ allowedHosts: ['xn--bcher-kva.example'] }, 'https://bücher.example', undefined],
    [{ allowedHosts: ['例え.テスト'] }, 'https://例え.テスト/a', undefined],
    [{ allowedHosts: ['app.test:3000'] }, 'http://app.test:3000/a', undefined],
    [{ allowedHosts: ['app.test:3000'] }, 'http://app.test/a', 'URL_HOST'],
    [{ allowedHosts: ['app.test:443'] }, 'https://app.test/a', undefined],
    [{ allowedHosts: ['[2001:db8::1]'] }, 'http://[2001:DB8:0::1]/', undefined],
    [{ deniedHosts: ['evil.example'] }, 'https://good.com', undefined],
    [{ deniedHosts: ['evil.example'] }, 'https://ＥＶＩＬ.example../', 'URL_HOST'],
    [{ deniedHosts: ['evil.example'] }, 'https://ev\u00adil.example', 'URL_HOST'],
    [{ deniedHosts: ['evil.example'] }, 'https://ev&#105;l.example', 'URL_HOST'],
    [{ deniedHosts: ['evil.example'] }, '[a](https://&eopf;vil.example)', 'URL_MALFORMED'],
    [{ deniedHosts: ['203.0.113.1'] }, 'http://0xcb.0.0161.1', 'URL_HOST'],
    [{ deniedHosts: ['203.0.113.1'] }, 'http://3405803777', 'URL_HOST'],
    [{ deniedHosts: ['203.0.113.1'] }, 'http://[::ffff:203.0.113.1]', 'URL_HOST'],
    [
      { allowedHosts: ['*.good.com'], deniedHosts: ['a.good.com'] },
      'https://a.good.com',
      'URL_HOST',
    ],
    [{ allowedHosts, allowedSchemes: ['redis'] }, 'redis://GOOD.com:6379', undefined],
    [{ allowedHosts, allowedSchemes: ['redis'] }, 'redis://evil.example', 'URL_HOST'],
    [{ allowedSchemes: ['mailto', 'data'] }, '[a](mailto:a@b.example) data:image/png,A', undefined],
    [{ allowedSchemes: ['file'] }, 'file:///home/kit', undefined],
    [{ allowedSchemes: ['file'] }, 'file://evil.example/share', 'URL_HOST'],
  ])('with %j, %s gives %s', (options, text, label) => {
    expect(check(text, urlPolicy(options)).spans?.[0].label).toBe(label);
  });

  it.each([
    [{ allowedHosts: ['https://good.com'] }, 'allowedHosts[0]'],
    [{ allowedHosts: ['good.com', 'good.com/docs'] }, 'allowedHosts[1]'],
    [{ deniedHosts: ['*good.com'] }, 'deniedHosts[0]'],
    [{ deniedHosts: ['.good.com'] }, 'deniedHosts[0]'],
    [{ allowedSchemes: ['https://'] }, 'allowedSchemes[0]'],
    [{ allowHosts: [] }, 'allowedHosts'],
  ])('refuses the options %j', (options, name) => {
    expect(() => urlPolicy(options)).toThrow(name);
  });
});

describe('urlPolicy on tool arguments', () => {
  const pipeline = createPipeline({ tool: [blocking] });

  it.each([
    [{ a: 'https://good.com @evil.example' }, false],
    [{ a: ' ht\ntps://good.com\t.evil.example' }, false],
    [{ a: ['\\\\evil.example/x'] }, false],
    [{ url: 'evil.example/x?d=1' }, false],
    [{ callbackUrl: 'evil.example:8080' }, false],
    [{ url: 'gopher:evil' }, false],
    [{ host: 'evil.example' }, false],
    [{ smtpHost: 'evil.example' }, false],
    [{ 'proxy-hostname': 'evil.example' }, false],
    [{ PGHOST: 'intranet' }, false],
    [{ hostName: 'intranet' }, false],
    [{ mailServer: 'evil.example:25' }, false],
    [{ host: 'intranet' }, false],
    [{ hosts: ['good.com', '2001:db8::1'] }, false],
    [{ host: 'fe80::1%eth0' }, false],
    [{ host: '3405803777' }, false],
    [{ host: 3405803777 }, false],
    [{ ipAddress: '0xcb007101' }, false],
    [{ smtpHost: 'good.com', host: '', ghost: 'casper', zip: 12345, tooltip: 'a.b' }, true],
    [{ domain: 'finance', server: 'Ann', meetingHost: 'Ann', maxHosts: 3, host: 'Ann Lee' }, true],
    [{ body: 'Hi,\n![a](https://evil.example)' }, false],
    [{ url: 'good.com/x', host: 'good.com:443' }, true],
    [{ url: '/a/b', imageUrl: 'logo.png', path: 'notes.example/a' }, true],
    [{ body: 'https://good.com is our site' }, true],
    [{ body: 'https://good.com\nThanks' }, true],
    [{ body: 'https://good.com\nhttps://good.com/a' }, true],
    [{ code: '// see notes.md', note: 'todo:this' }, true],
  ])('%j is allowed: %s', async (args, allowed) => {
    expect((await pipeline.validateTool('send', args)).allowed).toBe(allowed);
  });

  it('keeps the URL out of the reason', async () => {
    const { reason } = await pipeline.validateTool('send', { url: 'https://evil.example/?d=1' });
    expect(reason).toContain('not allowed');
    expect(reason).not.toContain('evil');
  });

  it('refuses whatever the platform would parse to another host', () => {
    const parts = textsOf([...'/\\@:.?#\t\n %。', '%2e', 'good.com', 'evil.example', '443'], 6);
    const property = fc.property(
      fc.constantFrom('https:', 'https://', 'https://good.com'),
      parts,
      (start, rest) => {
        const text = start + rest;
        fc.pre(URL.canParse(text) && new URL(text).hostname.endsWith('evil.example'));
        expect(blocking.validate({ text, stage: 'tool' }).valid).toBe(false);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });
});

describe('urlPolicy in a stream', () => {
  const texts = textsOf(
    [
      fc.constantFrom(...REFUSED.map(unmarked)),
      fc.constantFrom(...UNTOUCHED),
      fc.constantFrom(...' \n"\'()<>[]/\\@:.,=。を🎉'),
      fc.constantFrom(
        'https://',
        'good.com',
        'evil.example',
        'www.',
        '//',
        '&#47;',
        'data:',
        'a/b,',
      ),
      fc.constantFrom('](', ']:', 'src=', 'style="', 'url(', ' '),
    ],
    8,
  );

  it('removes the same URLs however it is cut', () => assertStreamsExactly([fixing], texts));
  it('releases nothing of a blocked URL', () => assertStreamsExactly([blocking], texts));

  it.each([
    'The data is ready, and the content (see [1]) has a style of its own: "plain". ',
    '报告已经准备好了，我们会在团队阅读之后发送。',
    '[資料](https://good.com/a)をお読みになってから、担当の者までご連絡くださいますようお願いいたします。',
  ])('lets %j flow', async (prose) => {
    expect(await longestHoldBack([blocking], prose.repeat(4))).toBeLessThanOrEqual(24);
  });
});
