import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadPipeline } from '@banister/cli';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { scratch } from '../release/project.js';
import { banister } from './run.js';

const load = (name, content, options) =>
  loadPipeline(join(scratch({ [name]: content }), name), options);

const YAML = 'version: 1\ninput:\n  - guard: content_filter\n    keywords: [chêne]\n';

describe('loadPipeline', () => {
  it.each([
    ['p.yaml', YAML],
    ['p.yaml', `\ufeff${YAML.replaceAll('\n', '\r\n')}`],
    ['p.yml', Buffer.from(`\ufeff${YAML}`, 'utf16le')],
    [
      'p.yaml',
      'output:\n  - &tree { guard: content_filter, keywords: [chêne] }\ninput:\n  - <<: *tree',
    ],
    ['p.json', '\ufeff{\n\t"input": [{"guard":"content_filter","keywords":["ch\\u00eane"]}]\n}'],
  ])('reads %s: %j', async (name, content) => {
    expect((await (await load(name, content)).validateInput('un chêne')).allowed).toBe(false);
  });

  it('takes a URL, and knows the remote guards', async () => {
    const content = `input:\n  - guard: lakera_guard\n    apiKey: $\{KEY}\n    baseUrl: http://127.0.0.1:1`;
    const url = pathToFileURL(join(scratch({ 'p.yaml': content }), 'p.yaml'));
    await expect(loadPipeline(url, { env: {} })).rejects.toThrow(
      /p.yaml:3:5: input\[0\].apiKey: .*KEY/,
    );
    expect(await loadPipeline(url, { env: { KEY: 'fake' } })).toHaveProperty('validateInput');
  });

  it.each([
    ['p.yaml', YAML.replace('keywords', 'keyword'), /p.yaml:4:5: input\[0\].keyword: .*"keywords"/],
    [
      'p.yaml',
      YAML.replace('content_', 'contnt_'),
      /p.yaml:3:5: input\[0\].guard: .*"content_filter"/,
    ],
    ['p.yaml', `${YAML}input: []`, /p.yaml:5:1: .*unique/],
    ['p.yaml', `${YAML}apiKey: "hunter2`, /p.yaml:5:\d+: (?!.*hunter2)/s],
    ['p.yaml', 'input: *nothing', /p.yaml: .*alias/],
    ['p.yaml', '# to do', /p.yaml: the file holds no policy/],
    ['p.json', '{\n  "mode": "observ"\n}', /p.json:2:3: mode: .*"observe"/],
  ])('names the file, the place and the nearest name in %s: %j', async (name, content, message) => {
    await expect(load(name, content)).rejects.toThrow(message);
  });
});

describe('banister init', () => {
  it.each(['p.yaml', 'p.json'])('writes a working %s', async (name) => {
    const { folder } = await banister(`init @${name}`);
    const pipeline = await loadPipeline(join(folder, name));
    expect((await pipeline.validateOutput('kit@example.org')).value).toBe('[EMAIL]');
  });

  it('has examples that work once uncommented', async () => {
    const { folder } = await banister('init @p.yaml');
    const content = readFileSync(join(folder, 'p.yaml'), 'utf8').replace(
      /^ {2}# ([- ] )/gm,
      '  $1',
    );
    const pipeline = await load('p.yaml', content, { env: { LAKERA_API_KEY: 'fake' } });
    expect((await pipeline.validateTool('send_mail', {})).blockedBy).toBe('data_flow');
  });

  it('overwrites nothing unless forced', async () => {
    const files = { 'p.yaml': 'mine' };
    const { code, folder } = await banister('init @p.yaml', { files });
    expect([code, readFileSync(join(folder, 'p.yaml'), 'utf8')]).toEqual([2, 'mine']);
    expect((await banister('init @p.yaml --force', { files })).code).toBe(0);
  });
});

describe('banister list and schema', () => {
  it('shows local and remote guards with their options', async () => {
    const { stdout } = await banister('list');
    expect(stdout).toMatch(/^content_filter: .*\n +keywords +list +.*Required/m);
    expect(stdout).toMatch(/^lakera_guard: /m);
    expect(JSON.parse((await banister('list secrets --json')).stdout)).toMatchObject([
      { name: 'secrets' },
    ]);
    expect((await banister('list secret')).stderr).toContain('Did you mean "secrets"?');
  });

  it('gives editors a schema that tells right from wrong', async () => {
    const fits = new Ajv({ strict: false }).compile(JSON.parse((await banister('schema')).stdout));
    const { folder } = await banister('init @p.json');
    expect(fits(JSON.parse(readFileSync(join(folder, 'p.json'), 'utf8')))).toBe(true);
    const filter = (options) => ({
      input: [{ guard: 'content_filter', keywords: ['a'], ...options }],
    });
    expect(fits(filter({ threshold: '$\u007bCOUNT}', onFail: 'fix' }))).toBe(true);
    const wrong = [
      filter({ onFail: 'fx' }),
      filter({ mystery: 1 }),
      filter({ guard: 'x' }),
      { inputs: [] },
    ];
    expect(wrong.map((policy) => fits(policy))).toEqual([false, false, false, false]);
  });
});
