// biome-ignore-all lint/suspicious/noTemplateCurlyInString: policies use ${VAR} in plain strings
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { ConfigError, pipelineFromConfig, registerGuard } from '../index.js';

const filter = (options) => ({ input: [{ guard: 'content_filter', ...options }] });
const allows = async (pipeline, text) => (await pipeline.validateInput(text)).allowed;

describe('pipelineFromConfig', () => {
  it('reads every part of a version 1 policy', async () => {
    const onEvent = vi.fn();
    const policy = {
      $schema: './banister.schema.json',
      version: 1,
      mode: 'enforce',
      onError: 'allow',
      timeoutMs: 500,
      maxReasks: 2,
      includeMatchedText: true,
      limits: { maxChars: 40, maxDepth: 4 },
      input: [{ guard: 'content_filter', name: 'trees', keywords: ['oak'], onFail: 'fix' }],
      output: [{ guard: 'pii_redactor' }],
      tool: [{ guard: 'tool_policy', deny: ['wipe'] }],
      toolResult: null,
    };
    const pipeline = pipelineFromConfig(policy, { onEvent });
    expect(await pipeline.validateInput('an oak')).toMatchObject({
      value: 'an [FILTERED]',
      results: [{ guard: 'trees', spans: [{ text: 'oak' }] }],
    });
    expect((await pipeline.validateOutput('kit@example.org')).value).toBe('[EMAIL]');
    expect((await pipeline.validateTool('wipe', {})).allowed).toBe(false);
    expect(await allows(pipeline, 'x'.repeat(41))).toBe(false);
    expect(onEvent).toHaveBeenCalledTimes(4);
  });

  it.each([
    [[], /^policy: expected an object/],
    [{ version: 2 }, /^policy: version: this release reads version 1/],
    [{ outputs: [] }, /^policy: outputs: .*Did you mean "output"/],
    [{ tool_result: [] }, /Did you mean "toolResult"/],
    [{ input: ['secrets'] }, /^policy: input\[0\]: expected \{ guard/],
    [{ input: [{ name: 'secrets' }] }, /^policy: input\[0\].guard: expected the name/],
    [{ input: [{ guard: 'piiRedacter' }] }, /input\[0\].guard: .*Did you mean "pii_redactor"/],
    [filter({ keyword: ['a'] }), /input\[0\].keyword: .*Did you mean "keywords"/],
    [filter({ keywords: ['a'], onFail: 'fx' }), /input\[0\].onFail: .*Did you mean "fix"/],
    [filter({ keywords: ['a'], threshold: 2 }), /input\[0\].threshold: .*never be reached/],
    [{ input: [{ guard: 'tool_policy' }] }, /input\[0\]: tool_policy works only/],
    [filter({ keywords: ['${NOT_SET}'] }), /input\[0\].keywords\[0\]: .*NOT_SET is not set/],
    [filter({ keywords: ['${toString}'] }), /toString is not set/],
  ])('names the place of the mistake in %j', (policy, message) => {
    const build = () => pipelineFromConfig(policy, { env: {} });
    expect(build).toThrow(message);
    expect(build).toThrow(ConfigError);
  });

  it('can be kept to some guards', () => {
    const build = () =>
      pipelineFromConfig({ input: [{ guard: 'secrets' }] }, { guards: ['pii_redactor'] });
    expect(build).toThrow(/"secrets" is not allowed here/);
  });

  it('gives a custom guard the common options, and checks its own', async () => {
    class Short {
      name = 'short';
      #max;
      constructor({ max }) {
        this.#max = max;
      }
      validate({ text }) {
        return { valid: text.length <= this.#max };
      }
    }
    registerGuard('short', (options) => new Short(options), {
      options: z.strictObject({ max: z.number() }),
    });
    const pipeline = pipelineFromConfig({ input: [{ guard: 'short', max: 2, onFail: 'filter' }] });
    expect((await pipeline.validateInput('long')).value).toBe('');
    expect(() => pipelineFromConfig({ input: [{ guard: 'short', max: 'x' }] })).toThrow(
      /\[0\].max/,
    );
  });
});

describe('variables in a policy', () => {
  it("come from the process's environment by default", async () => {
    vi.stubEnv('BANISTER_TEST_WORD', 'oak');
    const pipeline = pipelineFromConfig(filter({ keywords: ['${BANISTER_TEST_WORD} tree'] }));
    vi.unstubAllEnvs();
    expect(await allows(pipeline, 'an oak tree')).toBe(false);
  });

  it('have defaults and an escape, and are not expanded twice', async () => {
    const policy = filter({ keywords: ['${A:-oak}'], onFail: 'fix', mask: '$${B} ${B}' });
    const pipeline = pipelineFromConfig(policy, { env: { A: '', B: '${A}' } });
    expect((await pipeline.validateInput('oak')).value).toBe('${B} ${A}');
  });

  it('become numbers only where a number is wanted', async () => {
    const policy = {
      ...filter({ keywords: ['${TWO}', 'oak'], threshold: '${TWO}' }),
      timeoutMs: '${TWO}',
    };
    const pipeline = pipelineFromConfig(policy, { env: { TWO: '2' } });
    expect([await allows(pipeline, 'oak'), await allows(pipeline, '2 oak')]).toEqual([true, false]);
  });

  it('stay out of errors', () => {
    const build = () => pipelineFromConfig({ mode: '${KEY}' }, { env: { KEY: 'hunter2' } });
    expect(build).toThrow(/^policy: mode: (?!.*hunter2)/);
  });
});
