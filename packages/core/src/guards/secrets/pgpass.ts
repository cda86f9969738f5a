// Finds the password in a line of PostgreSQL's password file: `host:port:database:user:password`.

import { lazily } from '../lazily.js';
import { LINE_PREFIX } from '../reading/line-prefix.js';
import { addSecret, type SecretSearch } from './search.js';
import { readUpToSpace } from './value-ends.js';
import { isPasswordByPosition } from './values.js';

/** Any port, or one that PostgreSQL, its poolers and its hosted forms usually listen on. */
const FROM_PORT =
  /:(\*|[1-6]?543\d|643[23]|6543|2506[01]|26257):(\*|[A-Za-z_][\w-]{0,62}):(\*|[A-Za-z_][\w.@-]{0,127}):/g;
/** The host opens a line, a word or a string. The first group is set if it opens a string. */
const hostBefore = lazily(
  () =>
    new RegExp(
      String.raw`(?<=(?:(["'\x60]|\\n)|^|\s|(?:^|\n)${LINE_PREFIX})(\*|[\w/][\w./-]{0,252}))`,
      'y',
    ),
);
const END_OF_STRING = /\\n|\\?["'`]/;
const ANOTHER_FIELD = /(?<!\\):/;

const ADDRESS = /^(?:\*|localhost|\d+(?:\.\d+){3}|[\w-]+(?:\.[\w-]+){2,})$/;
const DATABASE_WORD = /postgres|(?<![a-z])pg|db(?![a-z])|sql/i;

/** Permissions, cache keys and the output of grep have five fields too, so it takes two signs. */
function isConnection(host: string, port: string, database: string, user: string): boolean {
  const signs = [
    ADDRESS.test(host),
    port !== '*',
    database === '*',
    DATABASE_WORD.test(`${host}:${database}:${user}`),
  ];
  return signs.filter(Boolean).length >= 2;
}

export function findInPgpassLines(search: SecretSearch): void {
  const { text, from } = search;
  if (!text.includes(':', from)) return;
  FROM_PORT.lastIndex = from;
  for (let fields = FROM_PORT.exec(text); fields; fields = FROM_PORT.exec(text)) {
    const [, port = '', database = '', user = ''] = fields;
    const start = FROM_PORT.lastIndex;
    // After a line number, as in `9:*:*:`, the port is the next field.
    FROM_PORT.lastIndex = fields.index + 1;
    const before = hostBefore();
    before.lastIndex = fields.index;
    const [, opensString, host] = before.exec(text) ?? [];
    if (host === undefined || !isConnection(host, port, database, user)) continue;
    const run = readUpToSpace(search, start);
    const [password = ''] = opensString ? run.split(END_OF_STRING, 1) : [run];
    if (password !== user && !ANOTHER_FIELD.test(password) && isPasswordByPosition(password)) {
      addSecret(search, start, password, 'PASSWORD');
    }
  }
}
