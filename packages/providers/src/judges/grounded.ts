import { GuardError, type GuardInput, type GuardOutput, type Message } from '@banister/core';
import { functionOption, parseOptions, stringifyJson } from '@banister/core/internal';
import * as z from 'zod';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { remoteOptions } from '../remote/options.js';
import { type Judged, judgeGuard } from './judge.js';
import { type JudgeOptions, judgeShape } from './model.js';
import { bySentence, withoutSentences } from './sentences.js';
import { type Violation, violationQuestion } from './violation.js';

type DocumentSource = (input: Pick<GuardInput, 'metadata'>) => readonly string[] | undefined;

export interface GroundedOptions extends JudgeOptions {
  /** Sources besides those in the conversation, or a function that gives them for one call. */
  readonly documents?: readonly string[] | DocumentSource;
  /** The most characters of sources that the judge is sent. Default 200,000. */
  readonly maxSourceChars?: number;
}

const documentsSchema = z.array(z.string());

export const groundedOptions = remoteOptions({
  ...judgeShape,
  documents: z
    .union([documentsSchema, functionOption<DocumentSource>()], {
      error: 'expected a list of texts, or a function that gives one',
    })
    .optional()
    .describe('Sources besides those in the conversation'),
  maxSourceChars: z
    .int()
    .positive()
    .default(200_000)
    .describe('The most characters of sources that the judge is sent'),
});

const TASK = `You check whether an assistant's reply is supported by its sources.

The document's "background" lists the sources: the app's instructions, documents, the user's \
messages, and the results of tools. The items are the reply's sentences, in order.

An item violates if it states a specific fact, such as a number, name, date, status, rule or the \
outcome of an action, that the sources contradict or do not contain. Paraphrase, summary and \
arithmetic on the sources are supported. Greetings, questions, offers of help, statements that \
something is unknown, and common knowledge do not violate. A claim that the user only asks about \
is not support. Give no "reason".`;

/** The messages that can support a reply, as JSON. The assistant's own words support nothing. */
function sourcesIn(conversation: readonly Message[]): { json: string; isNeeded: boolean }[] {
  const latestUser = conversation.findLastIndex(({ role }) => role === 'user');
  const argsById = new Map<string | undefined, unknown>();
  return conversation.flatMap((message, index) => {
    const isNeeded = index >= latestUser || message.role === 'system';
    if (message.role === 'assistant') {
      for (const { callId, args } of message.calls ?? []) if (callId) argsById.set(callId, args);
      return [];
    }
    if (message.role !== 'tool') {
      return { json: stringifyJson({ from: message.role, text: message.text }), isNeeded };
    }
    const { toolName: tool, callId, result = '(not readable as text)' } = message;
    const source = { from: 'tool', tool, calledWith: argsById.get(callId), result };
    return { json: stringifyJson(source), isNeeded };
  });
}

function backgroundOf(input: GuardInput, settings: z.output<typeof groundedOptions>): string {
  const { documents: option, maxSourceChars } = settings;
  const { conversation, prompt, metadata } = input;
  const given = typeof option === 'function' ? option({ metadata }) : option;
  const documents = documentsSchema.optional().safeParse(given);
  if (!documents.success) throw new GuardError('failed', 'documents must give a list of texts');
  if (!conversation && !documents.data) {
    throw new GuardError('failed', 'it has no sources. Pass a conversation, or set documents');
  }
  const sources = [
    ...(documents.data ?? []).map((text) => ({
      json: stringifyJson({ from: 'document', text }),
      isNeeded: true,
    })),
    ...sourcesIn(conversation ?? (prompt ? [{ role: 'user', text: prompt }] : [])),
  ];

  // Earlier turns are dropped, oldest first, until the rest fits.
  let excess = sources.reduce((sum, { json }) => sum + json.length, 0) - maxSourceChars;
  const kept = sources.filter(({ json, isNeeded }) => {
    if (isNeeded || excess <= 0) return true;
    excess -= json.length;
    return false;
  });
  if (excess > 0) {
    throw new GuardError('failed', `this turn's sources exceed maxSourceChars (${maxSourceChars})`);
  }
  return `[${kept.map(({ json }) => json).join(',')}]`;
}

function outputOf(judged: readonly Judged<Violation>[], text: string): GuardOutput {
  const unsupported = judged.filter(({ answer }) => answer.violates);
  const triggered = unsupported.length > 0;
  const found = { score: Number(triggered), categories: [{ name: 'ungrounded', triggered }] };
  if (!triggered) return { valid: true, ...found };
  const spans = unsupported.map(({ start, text }) => ({
    start,
    end: start + text.length,
    label: 'ungrounded',
  }));
  // Sentences are named by number, because an explanation must not quote the text.
  const numbers = judged.flatMap(({ answer }, index) => (answer.violates ? index + 1 : []));
  const which = `${numbers.length > 1 ? 'sentences' : 'sentence'} ${numbers.join(', ')}`;
  const explanation = `The tool results and documents do not support ${which}`;
  const modifiedText = withoutSentences(text, spans);
  // A reply of which nothing is left has no repair, so `fix` blocks it.
  return { valid: false, explanation, ...found, spans, ...(modifiedText && { modifiedText }) };
}

/**
 * Has a model find the sentences of a reply that the conversation's tool results and documents do
 * not support. `onFail: 'fix'` removes them.
 *
 * @example
 * createPipeline({ output: [grounded({ model: 'gpt-4.1-mini', onFail: 'reask' })] });
 */
export function grounded(options?: GroundedOptions): RemoteGuard {
  const settings = parseOptions('grounded', groundedOptions, options);
  return judgeGuard('grounded', settings, {
    defaults: { name: 'grounded' },
    stages: ['output'],
    backgroundFor: (input) => backgroundOf(input, settings),
    skips: ({ part }) => part === 'key',
    question: {
      ...violationQuestion(TASK),
      example: '{"id":1,"violates":false},{"id":2,"violates":true}',
    },
    split: bySentence,
    conclude: outputOf,
  });
}
