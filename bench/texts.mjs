// Seeded texts for benchmarks: the same on every run, and different for every seed.

/** Gives whole numbers below a limit. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

const WORDS = `the of and to a in is that it for you we with on as this be are have not at from or
  will can your our they about would there when which please thanks could before after again still
  order delivery invoice meeting report team project schedule question answer update problem refund
  customer morning tomorrow week should already because between another something important
  arrived changed checked explain confirm received waiting looking works needs think know`.split(
  /\s+/,
);
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

const pick = (random, items) => items[random(items.length)];
const digits = (random, count) => Array.from({ length: count }, () => random(10)).join('');

function card(random) {
  const body = `4${digits(random, 14)}`;
  const doubled = (digit) => (digit > 4 ? digit * 2 - 9 : digit * 2);
  const sum = [...body].reduce(
    (total, digit, at) => total + (at % 2 ? +digit : doubled(+digit)),
    0,
  );
  return `${body}${(10 - (sum % 10)) % 10}`.replace(/\d{4}(?!$)/g, '$& ');
}

const VALUES = [
  (random) => `${pick(random, WORDS)}.${pick(random, WORDS)}@example.org`,
  (random) => `${201 + random(700)}-555-${digits(random, 4)}`,
  (random) => `${101 + random(500)}-${10 + random(90)}-${1000 + random(9000)}`,
  card,
  (random) => `203.0.113.${1 + random(254)}`,
];

function sentence(random) {
  const words = Array.from({ length: 6 + random(12) }, () => pick(random, WORDS));
  if (random(6) === 0) words[1 + random(4)] = String(1 + random(300));
  if (random(3) === 0) words[3] += ',';
  const text = words.join(' ');
  return text[0].toUpperCase() + text.slice(1) + pick(random, ['. ', '. ', '. ', '? ', '.\n']);
}

/** Joins pieces up to a length. The result is flat, like a string read from the network. */
function fill(length, piece) {
  let text = '';
  while (text.length < length) text += piece(text.length);
  return JSON.parse(JSON.stringify(text.slice(0, length)));
}

/** English-like sentences with a few small numbers and no personal data. */
export function prose(length, seed = 0) {
  const random = randomFrom(seed);
  return fill(length, () => sentence(random));
}

/** Prose with five values in every 2,000 characters: e-mail, phone, SSN, card and IP address. */
export function chat(length, seed = 0) {
  const random = randomFrom(seed);
  let values = 0;
  return fill(length, (at) =>
    at < values * 400 + 100
      ? sentence(random)
      : `You can use ${VALUES[values++ % VALUES.length](random)} for that. `,
  );
}

function generated(piece) {
  return (length, seed = 0) => {
    const random = randomFrom(seed);
    return fill(length, (at) => piece(random, at));
  };
}

const repeated = (unit) => generated(() => unit);

/** Texts that make careless patterns slow, by name. Each takes a length and a seed. */
export const SHAPES = {
  digits: generated((random) => digits(random, 50)),
  'spaced digits': generated((random) => `${digits(random, 1 + random(4))} `),
  CSV: generated((random, at) =>
    at === 0
      ? 'id,price,created_at\n'
      : `${digits(random, 9)},${random(900)}.${digits(random, 2)},17${digits(random, 8)}\n`,
  ),
  base64: generated((random) => pick(random, BASE64)),
  'a@b.': repeated('a@b.'),
  'x.': repeated('x.'),
  '1.': repeated('1.'),
  'a:': repeated('a:'),
  'no space': repeated('ab'),
  'full-width and invisible': repeated('１\u200b２－'),
};

/** Cuts a text into chunks of one size. */
export const chunksOf = (text, size) =>
  Array.from({ length: Math.ceil(text.length / size) }, (_, at) =>
    text.slice(at * size, (at + 1) * size),
  );

const words = (random, count) => Array.from({ length: count }, () => pick(random, WORDS)).join(' ');

/** Rows of a table by what they hold. Each takes a source of random numbers and the row's number. */
export const ROWS = {
  'short fields': (random, id) => ({
    id,
    name: words(random, 2),
    status: pick(random, ['open', 'paid', 'shipped', 'closed']),
    price: random(100_000) / 100,
    active: random(2) === 0,
  }),
  'with a sentence': (random, id) => ({
    id,
    title: words(random, 3),
    note: sentence(random).trim(),
    score: random(1000),
  }),
  'all distinct': (random, id) => ({
    id: 100_000 + id,
    sku: `SKU-${digits(random, 7)}`,
    customer: `Customer ${id}`,
    total: random(10_000_000) / 100,
    createdAt: new Date(1.7e12 + random(1e9) * 50).toISOString(),
  }),
};

/** A table as JSON text. Parse it to get a value that shares no string with an earlier one. */
export function rowsAsJson(count, seed = 0, row = ROWS['with a sentence']) {
  const random = randomFrom(seed);
  return JSON.stringify({ rows: Array.from({ length: count }, (_, id) => row(random, id)) });
}
