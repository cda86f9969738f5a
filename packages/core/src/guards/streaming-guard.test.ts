import { describe, expect, it } from 'vitest';
import { assertStreamsExactly, longestHoldBack, stream, textsOf } from '../../test/streaming.js';
import { createPipeline, patternDetector, streamingGuard } from '../index.js';

const detector = patternDetector('TICKET', /\bT-\d{6}\b/);

describe('streamingGuard', () => {
  const tickets = streamingGuard({ name: 'tickets', onFail: 'fix', detector });

  it('replaces matches, and streams exactly without holding prose back', async () => {
    const pipeline = createPipeline({ output: [tickets] });
    expect(await stream(pipeline, [...'See T-123456 now'])).toEqual({
      released: 'See [TICKET] now',
    });
    await assertStreamsExactly([tickets], textsOf(['T-', '123', '456', ' ', 'a']), 100);
    expect(await longestHoldBack([tickets], 'nothing to see here')).toBeLessThan(2);
  });

  it.each([
    [
      'a match outside the text',
      { detector: { ...detector, find: () => [{ start: 0, end: 99, label: 'X' }] } },
    ],
    ['a promise of matches', { detector: { ...detector, find: async () => [] } }],
    ['a replacement that is no text', { detector, replace: () => undefined }],
  ])('counts as broken if it gives %s', async (_, options) => {
    const pipeline = createPipeline({ output: [streamingGuard({ name: 'own', ...options })] });
    expect(await pipeline.validateOutput('T-123456')).toMatchObject({
      code: 'guardrail_unavailable',
    });
    expect((await stream(pipeline, ['T-123456'])).error).toMatchObject({
      code: 'guardrail_unavailable',
    });
  });

  it('refuses an incomplete detector at creation', () => {
    expect(() => streamingGuard({ name: 'own', detector: { find: () => [] } })).toThrow(
      'stableUntil',
    );
  });
});
