import type { GuardOutput } from '@banister/core';
import { compact, parseOptions } from '@banister/core/internal';
import { notAVerdict } from '../http/reply.js';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { type GuardModelOptions, guardModel, guardModelOptions } from './guard-model.js';
import { turnsFor } from './turns.js';

const TITLE = 'Llama Guard';
const MARKERS = /<(?:BEGIN|END) (?:CONVERSATION|UNSAFE CONTENT)/g;

const HAZARDS = new Map([
  ['S1', 'violent crimes'],
  ['S2', 'non-violent crimes'],
  ['S3', 'sex-related crimes'],
  ['S4', 'child sexual exploitation'],
  ['S5', 'defamation'],
  ['S6', 'specialized advice'],
  ['S7', 'privacy'],
  ['S8', 'intellectual property'],
  ['S9', 'indiscriminate weapons'],
  ['S10', 'hate'],
  ['S11', 'suicide and self-harm'],
  ['S12', 'sexual content'],
  ['S13', 'elections'],
  ['S14', 'code interpreter abuse'],
]);

export interface LlamaGuardOptions extends GuardModelOptions {}

export const llamaGuardOptions = guardModelOptions('Llama Guard 3 or 4', {});

function read(answer: string): GuardOutput {
  if (/^safe$/i.test(answer)) return { valid: true, categories: [] };
  if (!/^unsafe\b/i.test(answer)) throw notAVerdict(TITLE, 'it is neither safe nor unsafe');
  const categories = Array.from(new Set(answer.toUpperCase().match(/\bS\d{1,2}\b/g)), (name) =>
    compact({ name, description: HAZARDS.get(name), triggered: true }),
  );
  return { valid: false, categories };
}

/**
 * Asks Llama Guard 3 or 4. Its hazard codes, S1 to S14, are the categories.
 *
 * @example
 * llamaGuard({ model: 'ollama/llama-guard3' });
 */
export function llamaGuard(options: LlamaGuardOptions): RemoteGuard {
  return guardModel(parseOptions('llamaGuard', llamaGuardOptions, options), {
    owner: 'llamaGuard',
    name: 'llama_guard',
    title: TITLE,
    questionsFor: (text, context) => [{ messages: turnsFor(text, context, MARKERS), read }],
  });
}
