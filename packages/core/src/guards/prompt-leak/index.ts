import * as z from 'zod/mini';
import { type Conversation, textsBy } from '../../contract/conversation.js';
import type { GuardInput, GuardOptions } from '../../contract/guard.js';
import { guardOptions, parseOptions, policyOf } from '../../contract/options.js';
import type { LocalGuard } from '../../contract/scan.js';
import { optional, withDefault } from '../../contract/schema.js';
import { Lru } from '../../support/lru.js';
import { detectorGuard } from '../detector-guard.js';
import { leakDetector } from './detector.js';
import { lettersOf } from './letters.js';
import { PromptIndex } from './prompt-index.js';

export interface PromptLeakOptions extends GuardOptions {
  /** The text to protect. Default: the conversation's system and developer messages. */
  readonly systemPrompt?: string;
  /** Values that must never be repeated, however short, such as a discount code. */
  readonly secrets?: readonly string[];
  /** Passages of the prompt that the model is meant to repeat. */
  readonly allow?: readonly string[];
  /** How many letters and digits in a row make a leak. Default 80, which is about 16 words. */
  readonly minLetters?: number;
}

export const promptLeakOptions = guardOptions({
  systemPrompt: optional(z.string(), "The text to protect, if not the conversation's system text"),
  secrets: withDefault(
    z.array(
      z
        .string()
        .check(
          z.refine(
            (secret) => lettersOf(secret).text.length >= 3,
            'expected at least three letters or digits',
          ),
        ),
    ),
    [],
    'Values that must never be repeated',
  ),
  allow: withDefault(z.array(z.string()), [], 'Passages that the model is meant to repeat'),
  minLetters: withDefault(
    z.int().check(z.minimum(20)),
    80,
    'How many letters in a row make a leak',
  ),
});

const CACHED_BYTES = 16_000_000;

/**
 * Blocks a reply or a tool call that repeats a long passage of the system prompt, or a listed secret,
 * whatever the case, punctuation or common encoding. With `onFail: 'fix'` it cuts the passage.
 *
 * @example
 * createPipeline({ output: [promptLeak({ secrets: ['SPRING-40'] })] });
 */
export function promptLeak(given?: PromptLeakOptions): LocalGuard {
  const { systemPrompt, secrets, allow, minLetters, ...options } = parseOptions(
    'promptLeak',
    promptLeakOptions,
    given,
  );
  const byPrompt = new Lru<PromptIndex>(CACHED_BYTES);
  const byConversation = new WeakMap<Conversation, PromptIndex | undefined>();
  let ownIndex: PromptIndex | undefined;

  function indexOf(prompt: string): PromptIndex | undefined {
    if (prompt === '') return undefined;
    const known = byPrompt.get(prompt);
    const index = known ?? new PromptIndex(prompt, allow, minLetters);
    if (!known) byPrompt.set(prompt, index, index.size + prompt.length);
    return index;
  }

  function indexFor({ conversation }: GuardInput): PromptIndex | undefined {
    if (systemPrompt !== undefined) {
      ownIndex ??= indexOf(systemPrompt);
      return ownIndex;
    }
    if (!conversation) return undefined;
    if (!byConversation.has(conversation)) {
      byConversation.set(conversation, indexOf(textsBy(conversation, 'system').join('\n')));
    }
    return byConversation.get(conversation);
  }

  return detectorGuard(
    {
      ...policyOf(options, { name: 'prompt_leak' }),
      stages: ['output', 'tool'],
      readsConversation: systemPrompt === undefined,
    },
    {
      detector: leakDetector(indexFor, secrets),
      explanation: 'The text repeats the system prompt or a secret from it',
      replace: () => '[REMOVED]',
    },
  );
}
