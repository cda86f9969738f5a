// What a local guard finds only when it reads a JSON reply as one text, such as a count of keywords.
import { GuardError } from '../contract/errors.js';
import type { GuardOutput, Span } from '../contract/guard.js';
import { ARRAY, type JsonDocument, KEY, NUMBER, OBJECT } from '../json/document.js';
import { ROOT_PATH } from '../json/path.js';
import { callGuard } from '../pipeline/call-guard.js';
import type { ValueCheck } from '../pipeline/check.js';
import { decide } from '../pipeline/decision.js';
import { FieldPlace } from '../pipeline/decision-log.js';
import type { CheckContext, StageGuard } from '../pipeline/engine.js';
import { inputFor, inputForField } from '../pipeline/guard-input.js';
import { type Match, matchesOf } from './matches.js';

interface FieldRange {
  readonly field: number;
  readonly start: number;
  readonly end: number;
}

/** A document written out like JSON, but with its strings decoded. */
export interface DocumentText {
  readonly text: string;
  readonly ranges: readonly FieldRange[];
}

export function textOfDocument(document: JsonDocument): DocumentText {
  const ranges: FieldRange[] = [];
  const containers: number[] = [];
  let text = '';
  for (let node = 0; node < document.size; node++) {
    while (containers.length > 0 && containers.at(-1) !== document.parentOf(node)) {
      text += document.kindOf(containers.pop() as number) === ARRAY ? ']' : '}';
    }
    const isFirst = node === document.parentOf(node) + 1;
    if (!isFirst) text += document.kindOf(node - 1) === KEY ? ': ' : ', ';
    const kind = document.kindOf(node);
    if (kind === ARRAY || kind === OBJECT) {
      containers.push(node);
      text += kind === ARRAY ? '[' : '{';
    } else if (document.isField(node)) {
      const quote = kind === NUMBER ? '' : '"';
      const start = text.length + quote.length;
      text += quote + document.textOf(node) + quote;
      ranges.push({ field: node, start, end: text.length - quote.length });
    } else text += 'null';
  }
  return { text, ranges };
}

/** The part of an output for the whole text that is about one field, given the matches in it. */
function outputForField(
  whole: GuardOutput,
  text: string,
  range: FieldRange,
  matches: readonly Match[],
): GuardOutput {
  const clamp = (offset: number) => Math.min(range.end, Math.max(range.start, offset));
  const spans: Span[] = [];
  let repaired = '';
  let copied = range.start;
  for (const match of matches) {
    repaired += text.slice(copied, clamp(match.start)) + match.replacement;
    copied = clamp(match.end);
    for (const span of match.spans) {
      spans.push({
        ...span,
        start: clamp(span.start) - range.start,
        end: clamp(span.end) - range.start,
      });
    }
  }
  const modifiedText =
    whole.modifiedText === undefined ? undefined : repaired + text.slice(copied, range.end);
  return { ...whole, spans, modifiedText };
}

/**
 * Applies a guard's findings in the whole text to the fields that it had passed one by one. `before`
 * is the document as it was before that guard edited it.
 */
export async function checkAcrossFields(
  guard: StageGuard,
  check: ValueCheck,
  context: CheckContext,
  { text, ranges }: DocumentText,
): Promise<void> {
  const input = inputFor(guard, 'output', context, { text, path: ROOT_PATH });
  const output = await callGuard(guard, input);
  if (output instanceof GuardError) {
    check.applyToWhole(guard, text, await decide(guard, input, output), undefined);
    return;
  }
  if (output.valid) return;
  const decided = new Set(
    check.log.notable.map((record) =>
      record.guard === guard && record.place instanceof FieldPlace ? record.place.field : -1,
    ),
  );
  const matches = matchesOf(text, output, output.modifiedText);
  let first = 0;
  for (const range of ranges) {
    while ((matches[first]?.end ?? Infinity) <= range.start) first++;
    let after = first;
    while ((matches[after]?.start ?? Infinity) < range.end) after++;
    const { field } = range;
    if (after === first || decided.has(field) || !check.document.isField(field)) continue;
    const own = outputForField(output, text, range, matches.slice(first, after));
    const decision = await decide(guard, inputForField(guard, context, check, field), own);
    check.apply(guard, field, decision, undefined);
    if (check.refusal) return;
  }
}
