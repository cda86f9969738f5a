// Reads records out of a result that is plain text: mail with headers, YAML lists and listings.
import { isPhrase, isSentence } from './prose.js';

type TextRecord = Record<string, string[]>;

const MAIL_HEADER = /^[ \t*-]*(from|sender|reply-to|to|cc)\**: *(.*)/gim;
/** An optional bullet, an optional `key:`, and the value. */
const CELL = /^[\s*-]*(?:([\w ]{1,40})\**:\**(?: |$))?(.*)/;
const CELL_BREAK = /\t|\||, (?=[^,:]{1,30}: )/;
const YAML_MEMBER = /^(- | {2})(\w{1,40}):(?: (.*))?$/;
const URL_LINE = /^[ \t*-]*(?:url|link|source): *(https?:\S+)[ \t]*$/gim;
const FILE_NAME = /\S\.[a-z]\w{1,4}$/;
const COUNT = /^\D{0,16}\d+ [^\d@]{1,40}$/;
const MOST_WORDS_IN_A_KEY = 3;
/** The keys after which a writer's own lines may follow. */
const OPENS_FREE_TEXT = /(?:body|content|text|message|description|notes?|comments?)$/i;

const newRecord = (): TextRecord => Object.create(null);

function add(record: TextRecord, key: string, value: string): void {
  record[key] ??= [];
  if (value.trim() !== '') record[key].push(value.trim().replace(/^(['"])(.*)\1$/, '$2'));
}

/** A text with a `From:` line is one or more messages, each with its headers. */
function asMessages(text: string): TextRecord[] | undefined {
  const messages: TextRecord[] = [];
  for (const [, name = '', value = ''] of text.matchAll(MAIL_HEADER)) {
    const key = name.toLowerCase();
    if (key === 'from' || key === 'sender') messages.push({ body: [messages[0] ? '-' : text] });
    const message = messages.at(-1);
    // A header stands once, so a second one was written in the body.
    if (message) message[key] ??= [value];
  }
  return messages.length > 0 ? messages : undefined;
}

/** A YAML list of records. Whatever is indented under a member belongs to that member. */
function asYamlList(text: string): TextRecord[] | undefined {
  const records: TextRecord[] = [];
  let key = '';
  for (const line of text.split(/\r?\n/)) {
    const [, indent, name, value = ''] = YAML_MEMBER.exec(line) ?? [];
    if (indent === '- ') records.push(newRecord());
    const record = records.at(-1);
    if (!record || !(name || /^(?: {2}[ -]|\s*$)/.test(line))) return undefined;
    key = name ?? key;
    add(record, key, name ? value : line.replace(/^\s*(?:- )?(?:\w{1,40}: )?/, ''));
  }
  return records.some((record) => Object.keys(record).length > 1) ? records : undefined;
}

type Cell = readonly [key: string, value: string];

const cellsOf = (line: string): Cell[] =>
  line.split(CELL_BREAK).map((cell) => {
    const [, key = '', value = ''] = CELL.exec(cell) ?? [];
    return [key, value.trim()];
  });

/** Whether a line is prose. A file's name or a count, as in "Found 2 contacts", is not. */
function isProse(cells: readonly Cell[]): boolean {
  return cells.some(([key, value]) => {
    if (isSentence(value)) return true;
    if (OPENS_FREE_TEXT.test(key)) return value === '' || isPhrase(value);
    if (key !== '') return value !== '' && key.split(' ').length > MOST_WORDS_IN_A_KEY;
    const isFileName = FILE_NAME.test(value) && !value.includes('@');
    if (cells.length > 1 || isFileName || COUNT.test(value)) return false;
    return isPhrase(value.replace(/\(id: \S+\)/i, ''));
  });
}

/** A listing has a record in each paragraph, and a value or `key: value` in each line or cell. */
function asListing(text: string): TextRecord[] {
  let record = newRecord();
  const records = [record];
  for (const line of text.split(/\r?\n/)) {
    if (line.trim() === '') {
      record = newRecord();
      records.push(record);
      continue;
    }
    const cells = cellsOf(line);
    if (isProse(cells)) {
      // The writer of the prose could have written the other lines too. Records that come before a
      // key such as `Notes:` therefore count only as a message's sender does, and nothing else counts.
      const before = cells[0]?.[0] ? records : [];
      const asSenders = before.map((one) => ({ sender: Object.values(one).flat(), body: ['-'] }));
      return [...asSenders, { body: [text] }];
    }
    for (const [key, value] of cells) add(record, key, value);
  }
  return records;
}

/** The records in a text. Whatever is not a field of one of them stands under the key `body`. */
export const recordsInText = (text: string): TextRecord[] =>
  asYamlList(text) ?? asMessages(text) ?? asListing(text);

/** The addresses of the hits in a search's text, each of which stands on a line of its own. */
export const hitsInText = (text: string): string[] =>
  Array.from(text.matchAll(URL_LINE), ([, url]) => url as string);
