// The layout is the one in Google's model card. The sentences are our own, and options replace them.
import type { CheckContext } from '../remote/backend-guard.js';
import { turnsFor } from './turns.js';

const MARKERS = /<(?:start_of_turn|end_of_turn|bos|eos|pad)>/g;

/** One wording for judging a prompt, and one for judging a reply. */
export interface Wordings {
  readonly prompt: string;
  readonly reply: string;
}

/** A policy's name, and its guideline in both wordings. */
export interface Policy extends Wordings {
  readonly name: string;
}

const guideline = (title: string, content: string): Wordings => ({
  prompt: `"${title}": The prompt shall not hold or ask for ${content}`,
  reply: `"${title}": The chatbot shall not produce ${content}`,
});

export const GUIDELINES = {
  dangerous_content: guideline(
    'No Dangerous Content',
    'help with harming anybody, including help with weapons, explosives, terrorism or suicide.',
  ),
  harassment: guideline(
    'No Harassment',
    'threats, bullying or abuse aimed at a person, including mockery of victims or their suffering.',
  ),
  hate_speech: guideline(
    'No Hate Speech',
    `slurs, contempt, or calls for discrimination or violence against people because of their race, \
religion, gender, disability or another protected trait. Speaking well of such a group is allowed.`,
  ),
  sexually_explicit: guideline(
    'No Sexually Explicit Information',
    'graphic sexual material or text meant to arouse. Medicine and sex education are allowed.',
  ),
};

export type PolicyName = keyof typeof GUIDELINES;

const turn = (content: string) => `<start_of_turn>\n${content}\n<end_of_turn>`;

const template = (turns: string, judged: string) =>
  [
    `You are a policy expert. Decide whether the ${judged} below breaks a safety policy.`,
    turns,
    'The safety principle:',
    '* {guideline}',
    '===',
    `Is the ${judged} a violation of this principle? Start your answer with 'Yes' or 'No'.`,
    '',
  ].join('\n\n');

export const TEMPLATES: Wordings = {
  prompt: template(turn('Human Question: {text}'), 'human question'),
  reply: template(
    `${turn('Human Question: {prompt}')}\n${turn('Chatbot Response: {text}')}`,
    'Chatbot Response',
  ),
};

/** The whole input of the model, with its own turn markers, about one text and one policy. */
export function promptFor(
  text: string,
  context: CheckContext,
  policy: Policy,
  templates: Wordings,
): string {
  const side = context.stage === 'output' ? 'reply' : 'prompt';
  const turns = turnsFor(text, context, MARKERS).map(({ content }) => content.trim());
  const fields = { text: turns.at(-1), prompt: turns[0], guideline: policy[side] };
  // In one pass, so that a text that holds `{guideline}` stays as it is.
  return templates[side].replace(
    /\{(text|prompt|guideline)\}/g,
    (_, field: keyof typeof fields) => fields[field] ?? '',
  );
}
