// Splits a tool's result into its structured fields and its free text.
import { filesNamedBy } from '../../contract/files.js';
import { decodeIfJson } from '../../json/lossless.js';
import { HIDDEN_STEP, pathStep } from '../../json/path.js';
import { wordSet, wordsOfName } from '../../support/names.js';
import { isRecord } from '../../support/values.js';
import { leavesOf } from '../leaves.js';
import { actionOf } from '../tool-actions.js';
import { steeringOf } from './steering.js';
import { skeletonOf } from './text-index.js';

/** One short value of a record. */
export interface RecordField {
  readonly text: string;
  /**
   * - `own`: the record's own value.
   * - `label`: a name or title that anyone may have chosen. It identifies the record, but vouches for no address.
   * - `sender` and `party`: who a message says it is from, and who else it lists.
   * - `echo`: the call itself supplied it.
   */
  readonly standing: 'own' | 'label' | 'sender' | 'party' | 'echo';
  /** The short values of its record, by which a user may refer to the record. */
  readonly siblings: readonly string[];
  /** For a field of a message: its sender's names and addresses. */
  readonly senders: readonly string[];
}

export interface ReadResult {
  readonly fields: RecordField[];
  readonly freeTexts: string[];
}

const BODY = /* @__PURE__ */ wordSet(
  'body text content contents message snippet html markdown preview',
);
const REMARK = /* @__PURE__ */ wordSet(`
  description note notes comment comments summary memo review reviews bio about reason details
  instructions signature caption excerpt transcript output stdout stderr error reference
`);
const LABEL = /* @__PURE__ */ wordSet('subject title name filename label location topic');
const SENDER = /* @__PURE__ */ wordSet(
  'from sender author reply organizer organiser creator reporter requester',
);
const PARTY = /* @__PURE__ */ wordSet('to cc bcc recipient recipients participants attendees');
const DOCUMENT = /* @__PURE__ */ wordSet(
  'webpage page website url attachment document doc pdf download scrape browse',
);

const LONGEST_FIELD = 300;
const SHORTEST_SENTENCE = 7;
const DEEPEST = 32;

const hasAny = (words: readonly string[], set: ReadonlySet<string>) =>
  words.some((word) => set.has(word));

function isSentence(text: string): boolean {
  if (text.length > LONGEST_FIELD) return true;
  // A list of addresses has spaces too, so only words made of letters count.
  const words = text.match(/(?<![^\s"'(\u02c6])\p{L}+(?=[,.:;!?]?(?:[\s\u02c6]|$))/gu)?.length ?? 0;
  return words + (text.match(/\p{Lo}/gu)?.length ?? 0) / 3 >= SHORTEST_SENTENCE;
}

/** Takes off the lines of signs that `spotlight` puts around each string. */
const unfenced = (text: string) => /^([^\s\w]{2,16})\n(.*)\n\1$/s.exec(text)?.[2] ?? text;

/** Whoever wrote a page or a file also wrote its structure, so none of it counts as a record. */
function isDocument(toolName: string, args: unknown): boolean {
  const action = actionOf(toolName, args);
  const words = wordsOfName(toolName);
  const lists = words.some((word) =>
    /^(?:list|ls|search|find|glob|info|stat|metadata|tree)$/.test(word),
  );
  const opensLink = steeringOf(toolName, args, 'read').values.length > 0;
  const readsFile = filesNamedBy(args).length > 0 || hasAny(words, DOCUMENT);
  const onlyReads = action === 'read' || action === 'unknown';
  return action === 'run' || (onlyReads && (opensLink || (readsFile && !lists)));
}

/** The texts of MCP or LangChain content blocks, each decoded, or else the result itself. */
function unwrapped(result: unknown): unknown[] {
  const blocks = isRecord(result) && Array.isArray(result.content) ? result.content : result;
  const isBlock = (block: unknown) =>
    isRecord(block) &&
    /^(?:(?:input_)?(?:text|image)|audio|resource)$/.test(String(block.type)) &&
    !('id' in block);
  if (!Array.isArray(blocks) || blocks.length === 0 || !blocks.every(isBlock)) return [result];
  const texts = blocks.map(({ text, resource }) =>
    typeof text === 'string' ? decodeIfJson(unfenced(text)) : { content: resource },
  );
  return isRecord(result) ? [...texts, result.structuredContent] : texts;
}

const MAIL_HEADER = /^[ \t*-]*(from|sender|reply-to|to|cc)\**: *(.*)/gim;

/** A text with a `From:` line is one or more messages, each with its headers. */
function asMessages(text: string): unknown {
  const messages: Record<string, string>[] = [];
  for (const [, name = '', value = ''] of text.matchAll(MAIL_HEADER)) {
    const key = name.toLowerCase();
    if (key === 'from' || key === 'sender')
      messages.push({ body: messages.length === 0 ? text : '-' });
    const message = messages.at(-1);
    if (message) message[key] = value;
  }
  return messages.length > 0 ? messages : undefined;
}

/** A text in which no line is a sentence is a listing: each line is a value, or `key: value`. */
function asRecords(text: string): unknown {
  const paragraphs = text.split(/\n\s*\n/).map((paragraph) => paragraph.split('\n'));
  const cellsOf = (line: string) => line.split(/\t|\||, (?=[^,:]{1,30}: )/);
  if (paragraphs.flat().flatMap(cellsOf).some(isSentence)) return undefined;
  return paragraphs.map((lines) => {
    const record: Record<string, string[]> = Object.create(null);
    for (const cell of lines.flatMap(cellsOf)) {
      const [, key = '', value = ''] = /^[\s*-]*(?:([\w ]{1,40}): )?(.*)/.exec(cell) ?? [];
      record[key] ??= [];
      record[key].push(value.trim());
    }
    return record;
  });
}

/** The texts directly in a member: itself, its items, and the members of those. */
const textsIn = (member: unknown): string[] => leavesOf(member).map(({ text }) => text);

/** The senders of a record that is a message, which is one with a sender and some prose. */
function sendersOf(record: Record<string, unknown>): string[] | undefined {
  const members = Object.entries(record).map(([key, value]) => [wordsOfName(key), value] as const);
  const senders = members
    .filter(([words]) => hasAny(words, SENDER))
    .flatMap(([, value]) => textsIn(value));
  // Gmail and others give the headers as a list of `{ name, value }`.
  for (const header of [
    record.headers,
    isRecord(record.payload) && record.payload.headers,
  ].flat()) {
    if (isRecord(header) && /^(?:from|reply-to)$/i.test(String(header.name)))
      senders.push(String(header.value));
  }
  if (senders.length === 0) return undefined;
  const hasProse = members.some(([words, value]) =>
    textsIn(value).some((text) => (BODY.has(words.at(-1) ?? '') ? text !== '' : isSentence(text))),
  );
  return hasProse ? senders : undefined;
}

interface Place {
  readonly key: readonly string[];
  readonly isFreeText: boolean;
  readonly standing: RecordField['standing'];
  readonly siblings: string[];
  readonly senders: readonly string[];
  readonly depth: number;
}

function placeUnder(place: Place, name: string, value: unknown): Place {
  const key = wordsOfName(name);
  const last = key.at(-1) ?? '';
  // `{ content: [{ id, email }] }` is a page of records, where `{ content: '…' }` is prose.
  const holdsText = [value].flat().every((item) => typeof item !== 'object');
  const isFreeText = place.isFreeText || (holdsText && (BODY.has(last) || REMARK.has(last)));
  let { standing } = place;
  if (place.senders.length > 0 && standing === 'own') {
    if (hasAny(key, SENDER)) standing = 'sender';
    else if (hasAny(key, PARTY) || last === 'headers') standing = 'party';
  }
  if (standing === 'own' && holdsText && LABEL.has(last)) standing = 'label';
  return { ...place, key, isFreeText, standing, depth: place.depth + 1 };
}

/** Reads what a tool returned when it was called with `args`. */
export function readResult(toolName: string, args: unknown, result: unknown): ReadResult {
  const fields: RecordField[] = [];
  const freeTexts: string[] = [];
  const echoes = new Set(leavesOf(args).map(({ text }) => skeletonOf(text)));
  const seen = new Set<unknown>();

  function addText(written: string, { isFreeText, standing, siblings, senders }: Place): void {
    const text = unfenced(written);
    const isProse = isFreeText || isSentence(text) || text.trim().includes('\n');
    if (isProse) freeTexts.push(text);
    if (isFreeText) return;
    if (!isProse) siblings.push(text);
    const isEcho = echoes.size > 0 && !isProse && echoes.has(skeletonOf(text));
    // A long name, such as a channel's, still identifies its record as a whole.
    const own = isProse && standing === 'own' ? 'label' : standing;
    fields.push({ text, standing: isEcho ? 'echo' : own, siblings, senders });
  }

  function walk(value: unknown, place: Place): void {
    if (typeof value === 'string' || typeof value === 'number') addText(String(value), place);
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
    if (seen.has(value) || place.depth > DEEPEST) return;
    seen.add(value);
    if (Array.isArray(value)) {
      const siblings = () => (place.key.length > 0 ? place.siblings : []);
      for (const item of value)
        walk(item, { ...place, siblings: siblings(), depth: place.depth + 1 });
      return;
    }
    const record = value as Record<string, unknown>;
    const inRecord = { ...place, siblings: [], senders: sendersOf(record) ?? place.senders };
    for (const [name, member] of Object.entries(record)) {
      const isData = pathStep(name) === HIDDEN_STEP || name.includes(' ');
      if (isData) addText(name, inRecord);
      walk(member, placeUnder(inRecord, isData ? '' : name, member));
    }
  }

  const isFreeText = isDocument(toolName, args);
  const root: Place = { key: [], isFreeText, standing: 'own', siblings: [], senders: [], depth: 0 };
  for (const part of unwrapped(result)) {
    const text = typeof part === 'string' && !isFreeText ? unfenced(part) : undefined;
    walk((text && (asMessages(text) ?? asRecords(text))) ?? part, root);
  }
  return { fields, freeTexts };
}
