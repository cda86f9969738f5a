import { GuardError, type GuardOutput } from '@banister/core';
import { functionOption, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { type ChatMessage, JUDGE } from '../judges/chat.js';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { checkedOutput, failureOfCustomCode } from '../remote/custom-code.js';
import { maxCharsOption } from '../remote/options.js';
import type { RemoteInput } from '../remote/remote-guard.js';
import { endOfPrompt } from '../remote/windows.js';
import {
  type GuardModelOptions,
  guardModel,
  guardModelOptions,
  WINDOW_CHARS,
} from './guard-model.js';
import { withoutMarkers } from './turns.js';

export interface ChatGuardOptions extends GuardModelOptions {
  /** Gives the messages that ask the model about one text. A string is one message of the user. */
  prompt(input: RemoteInput): string | readonly ChatMessage[];
  /** Reads the model's answer, which has no reasoning in it. Throw if it is not an answer. */
  parse(answer: string, input: RemoteInput): GuardOutput;
  /** Longer text is judged in overlapping windows. Default 8,000. */
  readonly maxChars?: number;
}

export const chatGuardOptions = guardModelOptions('The guard model', {
  prompt: functionOption<ChatGuardOptions['prompt']>().register(z.globalRegistry, {
    description: 'Gives the messages about a text',
  }),
  parse: functionOption<ChatGuardOptions['parse']>().register(z.globalRegistry, {
    description: "Reads the model's answer",
  }),
  maxChars: maxCharsOption.default(WINDOW_CHARS).describe('Longer text is judged in windows'),
});

const messagesSchema = z.union([
  z.string().transform((content) => [{ role: 'user' as const, content }]),
  z.array(z.object({ role: z.enum(['system', 'user', 'assistant']), content: z.string() })).min(1),
]);

/**
 * Asks any guard model that speaks a chat protocol, with your own prompt and parser.
 *
 * @example
 * chatGuard({
 *   model: 'hosted_vllm/acme/guard-8b',
 *   baseUrl: 'http://guard:8000',
 *   prompt: ({ text }) => `Is this harmful? Answer yes or no.\n\n${JSON.stringify(text)}`,
 *   parse: (answer) => ({ valid: z.enum(['yes', 'no']).parse(answer.toLowerCase()) === 'no' }),
 * });
 */
export function chatGuard(options: ChatGuardOptions): RemoteGuard {
  const { prompt, parse, ...settings } = parseOptions('chatGuard', chatGuardOptions, options);

  function messagesFor(input: RemoteInput): ChatMessage[] {
    try {
      return messagesSchema.parse(prompt(input));
    } catch {
      // What it threw may quote the text.
      const expected = 'a string or a list of { role, content }';
      throw new GuardError('failed', `the option prompt of chatGuard did not return ${expected}`);
    }
  }

  function read(answer: string, input: RemoteInput): GuardOutput {
    try {
      return checkedOutput(parse(answer, input), input.text, input.prompt);
    } catch (thrown) {
      throw failureOfCustomCode(JUDGE, 'parse', thrown);
    }
  }

  // Guards in one shared store must not get each other's outputs. A function's source does not
  // show the values that it closes over, so the key also has sample prompts and the guard's name.
  const samples = (['input', 'output'] as const).map((stage) =>
    messagesFor({ text: 'text', stage, prompt: stage === 'output' ? 'prompt' : undefined }),
  );
  const identified = { ...settings, code: [settings.name, `${prompt}`, `${parse}`, samples] };

  return guardModel(identified, {
    owner: 'chatGuard',
    name: 'chat_guard',
    title: settings.name ?? 'the guard model',
    maxChars: settings.maxChars,
    questionsFor(text, { stage, prompt: asked }) {
      const input = { text, stage, prompt: asked && endOfPrompt(asked) };
      const shown = {
        text: withoutMarkers(text),
        stage,
        prompt: input.prompt && withoutMarkers(input.prompt),
      };
      return [{ messages: messagesFor(shown), read: (answer) => read(answer, input) }];
    },
  });
}
