import type { GuardOutput } from '@banister/core';
import { compact } from '@banister/core/internal';
import { recipeFor } from '../cache/recipe.js';
import type { Call } from '../http/retry.js';
import type { CheckAll, Context } from './remote-guard.js';
import { chargedOnce } from './verdicts.js';

export type CheckOne = (text: string, context: Context, call: Call) => Promise<GuardOutput>;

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

/** The verdicts on those texts of a pack that its rewrite cut or masked. */
function changedIn(texts: readonly string[], verdict: GuardOutput): Map<string, GuardOutput> {
  const changed = new Map<string, GuardOutput>();
  const rewrites = verdict.modifiedText && rewritesOf(texts, verdict.modifiedText);
  if (!rewrites) return changed;
  let from = 0;
  for (const [index, text] of texts.entries()) {
    const spans = verdict.spans
      ?.filter(({ start, end }) => start >= from && end <= from + text.length)
      .map((span) => ({ ...span, start: span.start - from, end: span.end - from }));
    const modifiedText = rewrites[index] as string;
    // Only cuts and placeholders: new words might have come from a neighbour in the pack.
    if (modifiedText !== text && recipeFor(text, modifiedText, spans)) {
      changed.set(text, compact({ ...verdict, spans, modifiedText }));
    }
    from += text.length + SEPARATOR.length;
  }
  return changed;
}

/**
 * For a backend that takes one text a request. Short texts travel together, and a pack with a
 * finding is split until each finding belongs to one text. A rewrite shows by itself which texts
 * it concerns; `narrow` may then fit the pack's verdict to each of them.
 */
export function packed(
  maxChars: number,
  checkOne: CheckOne,
  narrow = (verdict: GuardOutput) => verdict,
): CheckAll {
  return (all, context, call) => {
    const checkPacks = async (packs: string[][]) => (await Promise.all(packs.map(check))).flat();

    async function check(texts: string[]): Promise<GuardOutput[]> {
      const verdict = await checkOne(texts.join(SEPARATOR), context, call);
      if (texts.length === 1) return [verdict];
      // The reply is about other texts as well.
      const { raw: _, usage, ...shared } = verdict;
      return chargedOnce(await attribute(texts, shared), usage);
    }

    async function attribute(texts: string[], verdict: GuardOutput): Promise<GuardOutput[]> {
      if (foundNothing(verdict)) return texts.map(() => structuredClone(verdict));
      const changed = changedIn(texts, verdict);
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
