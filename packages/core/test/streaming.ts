import fc from 'fast-check';
import { expect } from 'vitest';
import { createPipeline, GuardrailBlockedError } from '../src/index.js';

export const SEED = 20261220;

/** Cuts text into chunks of the given sizes, taken in turn. A cut may split a surrogate pair. */
export function cut(text, sizes) {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length) {
    chunks.push(text.slice(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 8 });

/** Texts made of the given pieces, each a string or an arbitrary, in any order. */
export function textsOf(pieces, maxLength = 14) {
  const piece = fc.oneof(
    ...pieces.map((one) => (typeof one === 'string' ? fc.constant(one) : one)),
  );
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

export async function stream(pipeline, chunks, context) {
  let released = '';
  try {
    for await (const chunk of pipeline.guardStream(chunks, context)) released += chunk;
    return { released };
  } catch (error) {
    if (!GuardrailBlockedError.isInstance(error)) throw error;
    return { released, error };
  }
}

/**
 * The most that a stream may release of a text. If a guard blocks, that is what the guards after it
 * make of the text before its first match.
 */
async function mostReleasable(guards, text) {
  const verdict = await createPipeline({ output: guards }).validateOutput(text);
  if (verdict.allowed) return verdict.value;
  const { results } = verdict;
  const edits = results.filter(({ outcome, observed }) => !observed && /fix|rewrite/.test(outcome));
  const seen = edits.at(-1)?.modifiedText ?? text;
  const firstMatch = Math.min(
    ...(results.at(-1).spans ?? [{ start: 0 }]).map(({ start }) => start),
  );
  // A plain text has one result for each guard that ran.
  return mostReleasable(guards.slice(results.length), seen.slice(0, firstMatch));
}

/**
 * However a text is cut, the joined stream equals the unstreamed result. If that is a block, what
 * was released ends before the first match, whichever guard blocked.
 */
export async function assertStreamsExactly(guards, texts, numRuns = 400) {
  const pipeline = createPipeline({ output: guards });
  const property = fc.asyncProperty(texts, chunkSizes, async (text, sizes) => {
    const whole = await pipeline.validateOutput(text);
    const releasable = whole.allowed ? whole.value : await mostReleasable(guards, text);
    for (const chunks of [cut(text, sizes), cut(text, [1])]) {
      const { released, error } = await stream(pipeline, chunks);
      expect(error === undefined).toBe(whole.allowed);
      expect(released).toBe(whole.allowed ? releasable : releasable.slice(0, released.length));
    }
  });
  await fc.assert(property, { seed: SEED, numRuns });
}

/** The most characters held back at any time while clean text streams one unit at a time. */
export async function longestHoldBack(guards, text) {
  let released = 0;
  let longest = 0;
  function* source() {
    for (let sent = 0; sent < text.length; sent++) {
      yield text[sent];
      longest = Math.max(longest, sent + 1 - released);
    }
  }
  for await (const chunk of createPipeline({ output: guards }).guardStream(source())) {
    released += chunk.length;
  }
  return longest;
}
