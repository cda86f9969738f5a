// Gemini signs parts of its turn, and the app sends the signatures back with the history.
import type { Json } from '../../body/json.js';
import { fieldOf, takeField } from './fields.js';

/**
 * Google's stand-in for a part that its model did not write: `skip_thought_signature_validator`.
 * It is in base64 because the clients of other languages decode the field as bytes.
 */
export const STAND_IN_SIGNATURE = 'c2tpcF90aG91Z2h0X3NpZ25hdHVyZV92YWxpZGF0b3I=';

const NOT_TEXT = [
  'functionCall',
  'functionResponse',
  'inlineData',
  'fileData',
  'executableCode',
  'codeExecutionResult',
  'toolCall',
  'toolResponse',
];

/** Whether a part holds one of the things that Gemini sends in place of text. */
export const holdsData = (part: Json) => NOT_TEXT.some((name) => fieldOf(part, name));

export const isCall = (part: Json) => fieldOf(part, 'functionCall') !== undefined;

export const isSigned = (part: Json) => Boolean(fieldOf(part, 'thoughtSignature'));

/** Replaces the signature of a part that Gemini would refuse without one. */
export function resign(part: Json): void {
  for (const key of ['thoughtSignature', 'thought_signature']) {
    if (part[key]) part[key] = STAND_IN_SIGNATURE;
  }
}

/**
 * Takes the signatures from all the texts of a turn in which one was edited. A signature may stand
 * on another part than the text that it is for. Models that draw require their texts to be signed.
 */
export function unsignTexts(turn: readonly Json[]): void {
  const isRequired = turn.some((part) => fieldOf(part, 'inlineData'));
  for (const part of turn) {
    if (!isSigned(part) || holdsData(part)) continue;
    if (isRequired) resign(part);
    else takeField(part, 'thoughtSignature');
  }
}

/** Of parallel calls only the first is signed, and whichever call is first has to be. */
export function signFirstCall(parts: readonly Json[]): void {
  const first = parts.find(isCall);
  if (!first || isSigned(first)) return;
  first[first.functionCall ? 'thoughtSignature' : 'thought_signature'] = STAND_IN_SIGNATURE;
}
