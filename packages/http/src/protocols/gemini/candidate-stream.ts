import { isListOfObjects, isObject, type Json, objectOr, stringOr } from '../../body/json.js';
import { BodyError } from '../../problem.js';
import { ignored, nested } from '../shared/shape.js';
import type { StreamSession, TextKind } from '../shared/stream-session.js';
import { contentShape } from './content.js';
import { fieldOf, takeField } from './fields.js';
import { CANDIDATE_DETAILS } from './reply.js';
import { holdsData, isCall, STAND_IN_SIGNATURE } from './signatures.js';
import { putSupports, takeSupports } from './sources.js';
import { StreamedCalls } from './streamed-calls.js';

const WITHOUT_PARTS = { ...CANDIDATE_DETAILS, content: nested({ parts: ignored }) };

/** The fields that chunks repeat, and that are no reason to send a chunk whose text is held back. */
const ROUTINE_FIELD = /^(?:content|index|safety_?ratings|avg_?logprobs|token_?count)$/i;

const isEmpty = (value: unknown) =>
  value === null || (isObject(value) && Object.keys(value).length === 0);

/** Guards one candidate of a streamed reply. */
export class CandidateStream {
  readonly #session: StreamSession;
  readonly #index: unknown;
  readonly #sendParts: (parts: Json[]) => void;
  readonly #calls = new StreamedCalls();
  /** A signature may come before the end of its text, and waits until all of that has passed. */
  readonly #signatures: Record<TextKind, unknown[]> = { text: [], reasoning: [] };
  readonly #isEdited: Record<TextKind, boolean> = { text: false, reasoning: false };
  /** Supports quote the answer, so they would run ahead of the text that is held back. */
  #supports: unknown[] = [];
  /** The parts that may go out with the current chunk. */
  #released: Json[] = [];
  #hasImage = false;

  /** `sendParts` sends a chunk of its own, ahead of the current one. */
  constructor(session: StreamSession, index: unknown, sendParts: (parts: Json[]) => void) {
    this.#session = session;
    this.#index = index;
    this.#sendParts = sendParts;
  }

  /** Guards the candidate's next chunk in place. Tells whether anything in it is worth sending. */
  async take(candidate: Json, isLast: boolean): Promise<boolean> {
    const content = objectOr(candidate.content);
    const given = isObject(content.parts) ? [content.parts] : (content.parts ?? []);
    if (!isListOfObjects(given)) {
      throw new BodyError('guardrail_unreadable', 'The parts of a candidate are not objects');
    }
    for (const part of given) await this.#takePart(part);
    this.#supports = this.#supports.concat(takeSupports(candidate));
    if (isLast) {
      await this.#closeTexts();
      if (!this.#isEdited.text) putSupports(candidate, this.#supports);
    }
    // The sources come before the calls, because a search counts as read when a call is judged.
    await this.#session.check(candidate, WITHOUT_PARTS);
    if (isLast) await this.#releaseCalls(fieldOf(candidate, 'finishReason') === 'STOP');

    const parts = this.#released.splice(0);
    if (parts.length > 0) candidate.content = { role: 'model', ...content, parts };
    // Google's client drops a whole turn from its history if one chunk has an empty list of parts.
    else if (given.length > 0) content.parts = [{ text: '' }];
    const hasNews = (key: string) => !ROUTINE_FIELD.test(key) && !isEmpty(candidate[key]);
    return parts.length > 0 || Object.keys(candidate).some(hasNews);
  }

  async #takePart(part: Json): Promise<void> {
    if (isCall(part)) return this.#calls.add(part);
    const isText = typeof part.text === 'string' || fieldOf(part, 'thoughtSignature');
    if (isText && !holdsData(part)) return this.#takeText(part);
    this.#hasImage ||= fieldOf(part, 'inlineData') !== undefined;
    await this.#closeTexts();
    this.#released.push(...(await this.#check([part])));
  }

  async #takeText(part: Json): Promise<void> {
    const { text, thought, ...others } = part;
    const kind = thought ? 'reasoning' : 'text';
    const chunk = stringOr(text);
    const signature = takeField(others, 'thoughtSignature');
    if (signature) this.#signatures[kind].push(signature);
    if (kind === 'text' && chunk !== '') await this.#close('reasoning');
    const hasOthers = !Object.values(others).every(isEmpty);
    if (hasOthers) await this.#check([others]);
    const released = await this.#session.pushText(this.#keyOf(kind), kind, chunk, () => {});
    if (released === '' && !hasOthers) return;
    this.#released.push({
      text: released,
      ...(kind === 'reasoning' && { thought: true }),
      ...others,
    });
  }

  async #closeTexts(): Promise<void> {
    await this.#close('reasoning');
    await this.#close('text');
  }

  /** Releases the rest of a text, with its signatures if no text has been edited. */
  async #close(kind: TextKind): Promise<void> {
    let rest = '';
    const wasEdited = await this.#session.closeText(this.#keyOf(kind), (held) => {
      rest = held;
    });
    this.#isEdited[kind] ||= wasEdited;
    let signatures = this.#signatures[kind].splice(0);
    if (this.#isEdited.text || this.#isEdited.reasoning) {
      signatures = this.#hasImage ? signatures.map(() => STAND_IN_SIGNATURE) : [];
    }
    const parts: Json[] = signatures.map((thoughtSignature) => ({ text: '', thoughtSignature }));
    if (rest !== '') parts[0] = { ...parts[0], text: rest };
    for (const part of parts) {
      this.#released.push(kind === 'reasoning' ? { ...part, thought: true } : part);
    }
  }

  async #releaseCalls(isComplete: boolean): Promise<void> {
    const calls = this.#calls.take(isComplete);
    if (calls.length === 0) return;
    // The text has passed, and goes out even if every call is denied.
    if (this.#released.length > 0) this.#sendParts(this.#released.splice(0));
    await this.#check(calls);
    await this.#session.checkCalls();
    this.#released = calls;
  }

  /** Guards whole parts. The list is edited in place. */
  async #check(parts: Json[]): Promise<Json[]> {
    await this.#session.check({ parts }, contentShape());
    return parts;
  }

  #keyOf(kind: TextKind): string {
    return `${this.#index} ${kind}`;
  }
}
