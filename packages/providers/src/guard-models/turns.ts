import type { ChatMessage } from '../judges/chat.js';
import type { CheckContext } from '../remote/backend-guard.js';
import { endOfPrompt } from '../remote/windows.js';

/**
 * Replaces the first character of each of a chat template's markers with one that looks alike.
 * Templates have no escaping, so a marker in a text could end the turn and supply the answer.
 */
export const withoutMarkers = (text: string, markers?: RegExp): string => {
  const disarm = (marker: string) => (marker[0] === '<' ? '‹' : '＃') + marker.slice(1);
  const withoutControlTokens = text.replace(/<\|\w+\|>/g, disarm);
  return markers ? withoutControlTokens.replace(markers, disarm) : withoutControlTokens;
};

/** A reply as the assistant's turn after its prompt, and any other text as the user's turn. */
export function turnsFor(
  text: string,
  { stage, prompt = '' }: CheckContext,
  markers?: RegExp,
): ChatMessage[] {
  const content = withoutMarkers(text, markers);
  if (stage !== 'output') return [{ role: 'user', content }];
  // The turns must alternate, and some servers refuse an empty one.
  const asked = withoutMarkers(endOfPrompt(prompt), markers).trim() || '(not given)';
  return [
    { role: 'user', content: asked },
    { role: 'assistant', content },
  ];
}
