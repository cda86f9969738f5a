// A test in a CommonJS app, which ts-jest compiles with nothing but its preset.
import { defaultPipeline, type Verdict } from 'banister';
import { guardrails } from 'banister/ai-sdk';
import { guardMiddleware } from 'banister/express';
import { loadPipeline } from 'banister/node';
import { registerProviders } from 'banister/providers';

test('Banister works here', async () => {
  const pipeline = defaultPipeline();
  const verdict: Verdict<string> = await pipeline.validateOutput('Ask kit@example.org');
  expect(verdict).toMatchObject({ value: 'Ask [EMAIL]' });
  expect(guardrails({ pipeline })).toHaveProperty('wrapGenerate');
  expect(
    await (await loadPipeline('policy.yaml')).validateInput({ note: 'I am Maria Okafor.' }),
  ).toMatchObject({
    value: { note: 'I am [PERSON].' },
  });
  expect([typeof guardMiddleware, typeof registerProviders]).toEqual(['function', 'function']);
});
