import { expect, it } from 'vitest';
import { dislikes, remote } from '../../test/guards.js';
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

it('checks each protocol field once, and reports its finding once', async () => {
  const guard = remote(dislikes('oak'), { onFail: 'fix' });
  const pipeline = createPipeline({ toolResult: [guard, spotlight()] });
  const links = ['file:///oak', 'file:///elm'].map((uri) => ({ type: 'resource_link', uri }));
  const run = new ToolRun('read', { pipeline });
  const { content } = valueOrThrow(await run.checkResult({ content: links }));
  expect(content).toEqual([{ ...links[0], uri: expect.stringContaining('file:///*') }, links[1]]);
  expect(guard.texts).toEqual(['file:///oak', 'file:///elm']);
  expect(run.findings).toHaveLength(1);
});
