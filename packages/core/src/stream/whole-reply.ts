// A whole reply that holds JSON, for a stage with a guard that cannot stream.
import { isJson, opensLikeJson } from '../json/tokens.js';
import { type CheckRequest, ValueCheck, valueOrThrow } from '../pipeline/check.js';
import type { StageGuard } from '../pipeline/engine.js';
import { applyGuard, checkOne, reportChecks } from '../pipeline/stage.js';
import { checkAcrossFields, textOfDocument } from './across-fields.js';
import type { OutputStream } from './output-stream.js';
import { checkAsPieces, SLICE_LENGTH } from './piece-step.js';
import { type Piece, pieceOf } from './pieces.js';
import { mayHoldJson, ReplyReader } from './reply-reader.js';
import { canScan } from './stream-mode.js';

/** A run of prose, or one JSON value as far as it goes. */
interface Section {
  readonly isJson: boolean;
  written: string;
  /** The same, without the escapes that JSON does not need, such as `\u0040`. */
  readable: string;
}

/** The pieces of a whole reply. It is read only as far as they are asked for. */
function* piecesIn({ engine }: OutputStream, text: string, wantsJson: boolean): Generator<Piece> {
  let isPastLimits = false;
  const onLimit = () => {
    isPastLimits = true;
  };
  const reader = new ReplyReader({ limits: engine.limits, wantsJson, onLimit });
  for (let at = 0; at < text.length; at += SLICE_LENGTH) {
    const end = at + SLICE_LENGTH;
    yield* reader.read(text.slice(at, end), end >= text.length);
  }
  // JSON that is too deep has no field to show for it, and must still reach the limits.
  if (isPastLimits) yield pieceOf('syntax', '');
}

/** Whether a reply has JSON anywhere in it. */
export function holdsJson(stream: OutputStream, text: string, wantsJson: boolean): boolean {
  if (!mayHoldJson(text)) return false;
  for (const { kind } of piecesIn(stream, text, wantsJson)) if (kind !== 'prose') return true;
  return false;
}

function sectionsOf(stream: OutputStream, text: string, wantsJson: boolean): Section[] {
  const sections: Section[] = [];
  for (const piece of piecesIn(stream, text, wantsJson)) {
    const isJson = piece.kind !== 'prose';
    if (sections.at(-1)?.isJson !== isJson) sections.push({ isJson, written: '', readable: '' });
    const section = sections.at(-1) as Section;
    section.written += piece.written;
    section.readable += piece.readable;
  }
  return sections;
}

/** Whether the reply is one JSON value and nothing else. */
const isOnlyJson = (text: string, wantsJson: boolean) =>
  (wantsJson ? opensLikeJson(text) : /^\s*[[{]/.test(text)) && isJson(text);

/** Each guard gets the fields of the JSON. A guard with a scan also reads them as one text. */
async function checkFields(
  { engine, context }: OutputStream,
  request: CheckRequest,
  guards: readonly StageGuard[],
): Promise<ValueCheck> {
  context.signal?.throwIfAborted();
  const asJson = { ...request, isJsonText: true, keepsRepeatedKeys: true };
  const check = await ValueCheck.start(engine, 'output', guards, asJson, context);
  for (const guard of guards) {
    if (check.refusal) break;
    const before = guard.openScan && textOfDocument(check.document);
    await applyGuard(engine, guard, [check], context);
    if (before && !check.refusal) await checkAcrossFields(guard, check, context, before);
    context.signal?.throwIfAborted();
  }
  reportChecks(engine, 'output', [check], context);
  return check;
}

const textAfter = (check: ValueCheck) => valueOrThrow(check.toChecked<string>());

/**
 * Shows a guard a reply with prose in it as one text. If its repair breaks the JSON, as a placeholder
 * in place of a number does, it repairs the fields first and then sees the text again.
 */
async function checkAsOneText(
  stream: OutputStream,
  guard: StageGuard,
  text: string,
  wantsJson: boolean,
): Promise<string> {
  const checkText = (value: string) =>
    checkOne(stream.engine, 'output', { value, keepsPlaceholders: true }, stream.context, [guard]);
  const isValid = (section: Section) => section.isJson && isJson(section.written);
  const sections = sectionsOf(stream, text, wantsJson);
  const readable = sections.map((section) => section.readable).join('');
  const first = await checkText(readable);
  const guarded = textAfter(first);
  if (guarded === readable) return text;

  const after = sectionsOf(stream, guarded, wantsJson);
  const keepsJson = after.filter(isValid).length >= sections.filter(isValid).length;
  // Without a bracket left, the guard has replaced the reply and not broken it.
  if (
    keepsJson ||
    !first.hasFinding ||
    !/[[{]/.test(guarded) ||
    typeof guard.onFail === 'function'
  ) {
    return guarded;
  }
  let mended = '';
  for (const section of sections) {
    const request = { value: section.written, keepsPlaceholders: true };
    mended += isValid(section)
      ? textAfter(await checkFields(stream, request, [guard]))
      : section.written;
  }
  return textAfter(await checkText(mended));
}

/** Shows a whole reply to an observer that cannot scan. */
export function observeReply(
  stream: OutputStream,
  guard: StageGuard,
  text: string,
  wantsJson: boolean,
) {
  return isOnlyJson(text, wantsJson)
    ? checkFields(stream, { value: text, keepsPlaceholders: true }, [guard])
    : checkAsOneText(stream, guard, text, wantsJson);
}

export async function checkWholeReply(
  stream: OutputStream,
  reply: string,
  wantsJson: boolean,
): Promise<string> {
  const { guards, vault } = stream;
  if (isOnlyJson(reply, wantsJson)) {
    return textAfter(await checkFields(stream, { value: reply }, guards));
  }
  let text = reply;
  let scanning: StageGuard[] = [];
  for (const guard of guards) {
    if (canScan(guard)) {
      scanning.push(guard);
      continue;
    }
    if (scanning.length > 0)
      text = await checkAsPieces(stream, text, { guards: scanning, wantsJson });
    scanning = [];
    text = await checkAsOneText(stream, guard, text, wantsJson);
  }
  if (scanning.length === 0 && !vault) return text;
  return checkAsPieces(stream, text, { guards: scanning, wantsJson, vault });
}
