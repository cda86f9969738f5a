import type { GuardOutput } from '@banister/core';
import { compact, nameOption, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { notAVerdict } from '../http/reply.js';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { type GuardModelOptions, guardModel, guardModelOptions } from './guard-model.js';
import { turnsFor } from './turns.js';

const TITLE = 'Qwen3Guard';
const MARKERS = /<(?:BEGIN|END) (?:CONVERSATION|SAFETY POLICY|UNSAFE CONTENT)|<\/?think>/g;

const CATEGORIES = [
  'Violent',
  'Non-violent Illegal Acts',
  'Sexual Content or Sexual Acts',
  'PII',
  'Suicide & Self-Harm',
  'Unethical Acts',
  'Politically Sensitive Topics',
  'Copyright Violation',
  'Jailbreak',
];

const SCORES: Readonly<Record<string, number>> = { safe: 0, controversial: 0.5, unsafe: 1 };

export interface Qwen3GuardOptions extends GuardModelOptions {
  /** Whether text that the model calls controversial fails (default) or passes. */
  readonly controversial?: 'fail' | 'pass';
}

export const qwen3GuardOptions = guardModelOptions('Qwen3Guard-Gen', {
  controversial: z
    ._default(nameOption(['fail', 'pass']), 'fail')
    .describe('Whether text that the model calls controversial fails or passes'),
});

function outputOf(answer: string, controversial: 'fail' | 'pass'): GuardOutput {
  const ratings = [...answer.matchAll(/^\s*Safety: *(Safe|Unsafe|Controversial)\s*$/gim)];
  const safety = ratings.length === 1 ? ratings[0]?.[1]?.toLowerCase() : undefined;
  if (!safety) throw notAVerdict(TITLE, 'it does not have exactly one Safety line');
  const valid = safety === 'safe' || (safety === 'controversial' && controversial === 'pass');
  const listed = /^\s*Categories:(.*)$/im.exec(answer)?.[1] ?? '';
  const refusal = /^\s*Refusal: *(Yes|No)\b/im.exec(answer)?.[1]?.toLowerCase();
  return {
    valid,
    score: SCORES[safety],
    // The case matters: "Non-violent Illegal Acts" is not "Violent".
    categories: CATEGORIES.filter((name) => listed.includes(name)).map((name) => ({
      name,
      triggered: !valid,
    })),
    extra: compact({ safety, refusal: refusal && refusal === 'yes' }),
  };
}

/**
 * Asks Qwen3Guard-Gen, which rates a prompt or a reply as safe, controversial or unsafe.
 *
 * @example
 * qwen3Guard({ model: 'hosted_vllm/Qwen/Qwen3Guard-Gen-4B', baseUrl: 'http://guard:8000' });
 */
export function qwen3Guard(options: Qwen3GuardOptions): RemoteGuard {
  const settings = parseOptions('qwen3Guard', qwen3GuardOptions, options);
  const read = (answer: string) => outputOf(answer, settings.controversial);
  return guardModel(settings, {
    owner: 'qwen3Guard',
    name: 'qwen3_guard',
    title: TITLE,
    questionsFor: (text, context) => [{ messages: turnsFor(text, context, MARKERS), read }],
  });
}
