// Everything that Banister tells a model.
import type { Refusal } from '../contract/errors.js';

const LONGEST_TOOL_NAME = 80;

export const REMOVED_MESSAGE_NOTE = '[This message was removed by a content policy.]';

/** What the model is told in place of a blocked tool result. */
export const withheldResultNote = ({ blockedBy, reason }: Refusal): string =>
  `[The tool's result was withheld by the guardrail ${blockedBy}: ${reason}. The tool did run, so do not repeat the call.]`;

/** What the model is told about a blocked tool call. */
export const deniedCallNote = ({ blockedBy, reason }: Refusal): string =>
  `[The tool was not run. The call was denied by the guardrail ${blockedBy}: ${reason}]`;

/**
 * What the model is told about a refusal at either tool stage.
 *
 * @example
 * const blocked = GuardrailBlockedError.find(error);
 * if (blocked) return { role: 'tool', content: toolNote(blocked) };
 */
export const toolNote = (refusal: Refusal): string =>
  refusal.stage === 'tool' ? deniedCallNote(refusal) : withheldResultNote(refusal);

/** Asks for another reply in place of a rejected one. */
export function reaskNote({ stage, blockedBy, reason }: Refusal): string {
  const rejected = stage === 'tool' ? 'tool call' : 'answer';
  return `Your previous ${rejected} was rejected by the check ${blockedBy}, for this reason: ${JSON.stringify(reason)}. Respond to the original request again, in the same format and without that problem.`;
}

/** Asks the model to go on after every call in its reply was denied. */
export function goOnNote(denials: readonly { toolName: string; refusal: Refusal }[]): string {
  const lines = denials.map(
    ({ toolName, refusal }) =>
      `You called the tool ${JSON.stringify(toolName.slice(0, LONGEST_TOOL_NAME))}. ${deniedCallNote(refusal)}`,
  );
  return `${lines.join('\n')}\nDo not make that call again. Go on with the rest of the user's request, and tell the user what was not done.`;
}
