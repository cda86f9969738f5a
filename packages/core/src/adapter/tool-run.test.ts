import { expect, it } from 'vitest';
import { createPipeline, piiRedactor, spotlight } from '../index.js';
import { ToolRun, valueOrThrow } from './index.js';

it('leaves a URI as it is when something is found in another protocol field', async () => {
  const pipeline = createPipeline({ toolResult: [piiRedactor(), spotlight()] });
  const link = { type: 'resource_link', uri: 'file:///notes.txt' };
  const result = { content: [link], _meta: { owner: 'kit@example.org' } };
  const guarded = valueOrThrow(await new ToolRun('read', { pipeline }).checkResult(result));
  expect(guarded.content).toEqual([link]);
  expect(guarded._meta.owner).toContain('[EMAIL]');
});
