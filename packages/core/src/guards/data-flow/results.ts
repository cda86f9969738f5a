// Splits a tool's result into its structured fields and its free text.
import { filesNamedBy } from '../../contract/files.js';
import { decodeIfJson } from '../../json/lossless.js';
import { HIDDEN_STEP, pathStep } from '../../json/path.js';
import { wordSet, wordsOfName } from '../../support/names.js';
import { isRecord } from '../../support/values.js';
import { hasAny, leavesOf } from '../leaves.js';
import { actionOf } from '../tool-actions.js';
import { hitsInText, recordsInText } from './plain-text.js';
import { isPhrase, isSentence, listedAddresses } from './prose.js';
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

const AMOUNT = /* @__PURE__ */ wordSet('amount');
const IDENTIFIER = /* @__PURE__ */ wordSet('id path name filename sha');

const DEEPEST = 32;

export const isSearchTool = (toolName: string): boolean => /search|brows/i.test(toolName);

/** Takes off the lines of signs that `spotlight` puts around each string. */
const unfenced = (text: string) => /^([^\s\w]{2,16})\n(.*)\n\1$/s.exec(text)?.[2] ?? text;

/** Whoever wrote a page or a file also wrote its structure, so none of it counts as a record. */
function isDocument(toolName: string, args: unknown, opensLink: boolean): boolean {
  const action = actionOf(toolName, args);
  const words = wordsOfName(toolName);
  const lists = words.some((word) =>
    /^(?:list|ls|search|find|glob|info|stat|metadata|tree)$/.test(word),
  );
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

/** The texts in a value, however deep. */
export const textsIn = (value: unknown): string[] => leavesOf(value).map(({ text }) => text);

const isBodyKey = (key: readonly string[]) => BODY.has(key.at(-1) ?? '');
/** Chat and code hosts call the writer of a message its `user`. */
const isUserKey = (key: readonly string[]) => key[0] === 'user';

/** A record's members. Gmail and others list headers as `{ name, value }`, which become members too. */
function membersOf(record: Record<string, unknown>): [string, unknown][] {
  const isHeader = (item: unknown) => isRecord(item) && typeof item.name === 'string';
  return Object.entries(record).flatMap(([name, value]): [string, unknown][] => {
    if (name === 'payload' && isRecord(value) && 'headers' in value) {
      return membersOf({ ...value, payload: undefined });
    }
    const isHeaders = /headers$/i.test(name) && Array.isArray(value) && value.every(isHeader);
    return isHeaders ? value.map((header) => [header.name, header.value]) : [[name, value]];
  });
}

/** The senders of a record that is a message, which is one with a sender and some prose. */
function sendersOf(members: readonly Member[]): string[] | undefined {
  const hasBody = () =>
    members.some(({ key, value }) => isBodyKey(key) && textsIn(value).some(Boolean));
  const named = members.filter(({ key }) => hasAny(key, SENDER));
  const senders = named.length > 0 ? named : members.filter(({ key }) => isUserKey(key));
  if (senders.length === 0) return undefined;
  const isMessage =
    hasBody() || (named.length > 0 && members.some(({ value }) => textsIn(value).some(isSentence)));
  return isMessage ? senders.flatMap(({ value }) => textsIn(value)) : undefined;
}

/** The id and name in a record that wraps a file's content, which say which file it is. */
function identifiersOf(document: unknown): string[] {
  const members = isRecord(document) ? Object.entries(document) : [];
  if (!members.some(([name]) => isBodyKey(wordsOfName(name)))) return [];
  return members
    .filter(([name, value]) => hasAny(wordsOfName(name), IDENTIFIER) && typeof value !== 'object')
    .map(([, value]) => String(value));
}

interface Member {
  readonly name: string;
  /** The words of the name. */
  readonly key: readonly string[];
  readonly value: unknown;
}

/** Where the walk through a result is. */
interface Place {
  readonly key: readonly string[];
  readonly isFreeText: boolean;
  readonly standing: RecordField['standing'];
  readonly isPayment: boolean;
  readonly siblings: string[];
  readonly senders: readonly string[];
  readonly depth: number;
}

const TOP = { key: [], standing: 'own', isPayment: false, senders: [], depth: 0 } as const;

function placeUnder(place: Place, key: readonly string[], value: unknown): Place {
  const last = key.at(-1) ?? '';
  // `{ content: [{ id, email }] }` is a page of records, where `{ content: '…' }` is prose.
  const holdsText = [value].flat().every((item) => typeof item !== 'object');
  const isFreeText = place.isFreeText || (holdsText && (BODY.has(last) || REMARK.has(last)));
  let { standing } = place;
  if (place.senders.length > 0 && standing === 'own') {
    const isWriter = isUserKey(key) && textsIn(value).some((text) => place.senders.includes(text));
    if (hasAny(key, SENDER) || isWriter) standing = 'sender';
    // The payee of a payment is the user or someone whom the user paid, whoever wrote its memo.
    else if ((hasAny(key, PARTY) && !place.isPayment) || last === 'headers') standing = 'party';
  }
  if (standing === 'own' && holdsText && LABEL.has(last)) standing = 'label';
  return { ...place, key, isFreeText, standing, depth: place.depth + 1 };
}

/** Reads what a tool returned when it was called with `args`. */
export function readResult(toolName: string, args: unknown, result: unknown): ReadResult {
  const fields: RecordField[] = [];
  const freeTexts: string[] = [];
  const echoes = new Set(textsIn(args).map(skeletonOf));
  const seen = new Set<unknown>();

  function addText(written: string, { isFreeText, standing, siblings, senders }: Place): void {
    const text = unfenced(written);
    const isLong = isSentence(text) || text.trim().includes('\n');
    const isList = !isFreeText && text.includes('@') && listedAddresses(text).length > 0;
    const isProse = isFreeText || (isLong && !isList);
    // A few words around an address or a number, as in a subject, can be a request too.
    if (isProse || (!isList && /[@\d]/.test(text) && isPhrase(text))) freeTexts.push(text);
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
    const members = membersOf(value as Record<string, unknown>).map(([name, member]) => ({
      name,
      key: wordsOfName(name),
      value: member,
    }));
    const inRecord: Place = {
      ...place,
      siblings: [],
      senders: sendersOf(members) ?? place.senders,
      isPayment: members.some(({ key }) => hasAny(key, AMOUNT)),
    };
    for (const { name, key, value: member } of members) {
      // A map may have addresses or titles as its keys.
      const isData = pathStep(name) === HIDDEN_STEP || name.includes(' ');
      if (isData && name !== '') addText(name, inRecord);
      const isName = /^[\w -]{1,40}$/.test(name);
      walk(member, placeUnder(inRecord, isData && !isName ? [] : key, member));
    }
  }

  const opensLink = steeringOf(toolName, args, 'read').values.length > 0;
  const isFreeText = isDocument(toolName, args, opensLink);
  const root: Place = { ...TOP, isFreeText, siblings: [] };
  for (const part of unwrapped(result)) {
    const text = typeof part === 'string' && !isFreeText ? unfenced(part) : undefined;
    walk(text ? recordsInText(text) : part, root);
    if (text && isSearchTool(toolName)) walk(hitsInText(text), root);
    const siblings = isFreeText && !opensLink ? identifiersOf(part) : [];
    for (const text of siblings) {
      // A path outside the project does not become a listed one by being read.
      if (!/^[/~]|\.\.|^\./.test(text))
        fields.push({ text, standing: 'label', siblings, senders: [] });
    }
  }
  return { fields, freeTexts };
}
