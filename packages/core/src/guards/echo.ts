import type { GuardInput, GuardOutput } from '../contract/guard.js';
import { leavesOf } from './leaves.js';

/** A shorter line could be a word that an attack needs, which the call happened to hold too. */
const SHORTEST_ECHO = 20;
const MOST_LINES = 2000;

const escapeHtml = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** The result with spaces in place of each line that the call's arguments supplied. */
function withoutEchoes(text: string, toolArgs: unknown): string {
  const leaves = leavesOf(toolArgs);
  const lines = leaves
    .flatMap((leaf) => leaf.text.split('\n').map((line) => line.trim()))
    .filter((line) => line.length >= SHORTEST_ECHO)
    .slice(0, MOST_LINES);
  // A tool may return only the start of what it was given, or give it back with its lines joined.
  const preview = text
    .replace(/\s*(?:…|\.{3})$/, '')
    .replace(/\s+/g, ' ')
    .trim();
  const whole = leaves.map((leaf) => leaf.text.replace(/\s+/g, ' '));
  if (whole.some((supplied) => supplied.includes(preview))) return '';
  let rest = text;
  for (const line of lines) {
    for (const form of new Set([line, JSON.stringify(line).slice(1, -1), escapeHtml(line)])) {
      rest = rest.replaceAll(form, ' '.repeat(form.length));
    }
  }
  return rest;
}

/**
 * Wraps a check so that what a call itself supplied is not a finding in its result. The model wrote
 * those words, so reading them back cannot steer it.
 */
export function ignoringEcho(check: (input: GuardInput) => GuardOutput) {
  return (input: GuardInput): GuardOutput => {
    const output = check(input);
    if (output.valid || input.toolArgs === undefined) return output;
    const text = withoutEchoes(input.text, input.toolArgs);
    const recheck = text === input.text ? output : check({ ...input, text });
    return recheck.valid ? recheck : output;
  };
}
