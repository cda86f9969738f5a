import type { GuardOutput } from '@banister/core';
import { compact } from '@banister/core/internal';
import { recipeFor } from '../cache/recipe.js';
import type { TimeBudget } from '../http/retry.js';
import type { CheckAll, CheckContext } from './backend-guard.js';
import { chargedOnce } from './outputs.js';

export type CheckOne = (
  text: string,
  context: CheckContext,
  budget: TimeBudget,
) => Promise<GuardOutput>;

const SEPARATOR = '\n\n';
// Four parts cost about as many requests as two, in half the round trips.
const PARTS = 4;

// Pairs would cost more requests than they save.
const partSize = (count: number) => (count <= 2 * PARTS ? 1 : Math.ceil(count / PARTS));

// Backends count tokens, and other scripts take more of them than ASCII does.
const weightOf = (text: string) => text.length + 2 * text.replace(/\p{ASCII}+/gu, '').length;

/** Consecutive groups within both limits. A text that is too long by itself goes alone. */
export function groupsOf(texts: readonly string[], maxChars: number, maxTexts = Infinity) {
  const groups: string[][] = [];
  let size = Infinity;
  for (const text of texts) {
    const group = groups.at(-1);
    const weight = weightOf(text);
    size += SEPARATOR.length + weight;
    if (group && size <= maxChars && group.length < maxTexts) {
      group.push(text);
    } else {
      groups.push([text]);
      size = weight;
    }
  }
  return groups;
}

const foundNothing = ({ valid, modifiedText, categories = [] }: GuardOutput) =>
  valid && modifiedText === undefined && !categories.some(({ triggered }) => triggered);

/** Cuts a rewritten pack back into its texts, if the rewrite has left every separator standing. */
function rewritesOf(texts: readonly string[], rewrite: string): string[] | undefined {
  const original = texts.join(SEPARATOR).split(SEPARATOR);
  const rewritten = rewrite.split(SEPARATOR);
  if (rewritten.length !== original.length) return undefined;
  const rewrites: string[] = [];
  let next = 0;
  for (const text of texts) {
    const from = next;
    next += text.split(SEPARATOR).length;
    if (original.slice(from, next).join(SEPARATOR) !== text) return undefined;
    rewrites.push(rewritten.slice(from, next).join(SEPARATOR));
  }
  return rewrites;
}

/** The outputs on those texts of a pack that its rewrite cut or masked. */
function changedIn(texts: readonly string[], output: GuardOutput): Map<string, GuardOutput> {
  const changed = new Map<string, GuardOutput>();
  const rewrites = output.modifiedText && rewritesOf(texts, output.modifiedText);
  if (!rewrites) return changed;
  let from = 0;
  for (const [index, text] of texts.entries()) {
    const spans = output.spans
      ?.filter(({ start, end }) => start >= from && end <= from + text.length)
      .map((span) => ({ ...span, start: span.start - from, end: span.end - from }));
    const modifiedText = rewrites[index] as string;
    // Only cuts and placeholders: new words might have come from a neighbour in the pack.
    if (modifiedText !== text && recipeFor(text, modifiedText, spans)) {
      changed.set(text, compact({ ...output, spans, modifiedText }));
    }
    from += text.length + SEPARATOR.length;
  }
  return changed;
}

/**
 * For a backend that takes one text a request. Short texts travel together, and a pack with a
 * finding is split until each finding belongs to one text. A rewrite shows by itself which texts
 * it concerns; `narrow` may then fit the pack's output to each of them.
 */
export function packed(
  maxChars: number,
  checkOne: CheckOne,
  narrow = (output: GuardOutput) => output,
): CheckAll {
  return (all, context, budget) => {
    const checkPacks = async (packs: string[][]) => (await Promise.all(packs.map(check))).flat();

    async function check(texts: string[]): Promise<GuardOutput[]> {
      const output = await checkOne(texts.join(SEPARATOR), context, budget);
      if (texts.length === 1) return [output];
      // The reply is about other texts as well.
      const { raw: _, usage, ...shared } = output;
      return chargedOnce(await attribute(texts, shared), usage);
    }

    async function attribute(texts: string[], output: GuardOutput): Promise<GuardOutput[]> {
      if (foundNothing(output)) return texts.map(() => structuredClone(output));
      const changed = changedIn(texts, output);
      // An unchanged text may still be at fault, in a way that the backend cannot repair.
      const rest = texts.filter((text) => !changed.has(text));
      const size = changed.size > 0 ? rest.length : partSize(rest.length);
      const others = (await checkPacks(groupsOf(rest, Infinity, size))).values();
      return texts.map((text) => {
        const own = changed.get(text);
        return own ? narrow(own) : (others.next().value as GuardOutput);
      });
    }

    return checkPacks(groupsOf(all, maxChars));
  };
}
