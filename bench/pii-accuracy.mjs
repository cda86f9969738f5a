// Scores piiRedactor and its peers on span-labelled documents:
//   node bench/pii-accuracy.mjs [--errors] <file.jsonl>...
// A line is { text, spans: [{ start, end, label }] }, with UTF-16 offsets.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { piiRedactor } from '../dist/core/index.js';
import { printTable } from './measure.mjs';
import { PEERS } from './pii-peers.mjs';

/** The six default kinds, under the names that data sets give them. */
const SCORED =
  /^(?:e ?mail(?: address)?|(?:tele)?phone(?: number)?|(?:us )?ssn|social security number|credit card(?: number)?|ip(?:v[46]| address)?|iban(?: code)?)$/i;

/** The peers report no offsets, so they are read off the text that is left between the marks. */
function replacedSpans(text, redacted, mark) {
  const [first, ...kept] = redacted.split(new RegExp(`(?:${mark.source})+`));
  const spans = [];
  let start = first.length;
  for (const [index, piece] of kept.entries()) {
    // A lone space or dash would also be found inside the value, which has six characters or more.
    const found = text.indexOf(piece, start + (piece.length < 3 ? 6 : 1));
    const end = index === kept.length - 1 ? text.length - piece.length : Math.max(found, start);
    spans.push({ start, end });
    start = end + piece.length;
  }
  return spans;
}

const guard = piiRedactor();
const finders = { Banister: (text) => guard.validate({ text, stage: 'output' }).spans ?? [] };
for (const [name, { redact, mark }] of Object.entries(PEERS)) {
  finders[name] = async (text) => replacedSpans(text, await redact(text), mark);
}

/** Whether every letter and digit of a value is inside a finding. */
function isCovered(text, value, found) {
  // Some sets count the label as a part of the value.
  const label = /^(?:IBAN|IP address):? /.exec(text.slice(value.start, value.end))?.[0] ?? '';
  for (let at = value.start + label.length; at < value.end; at++) {
    const isFound = found.some(({ start, end }) => start <= at && at < end);
    if (!isFound && /[\p{L}\p{N}]/u.test(text[at])) return false;
  }
  return true;
}

async function score(rows, find, onError) {
  const counts = { values: 0, covered: 0, findings: 0, right: 0 };
  for (const { text, spans } of rows) {
    const values = spans.filter(({ label }) => SCORED.test(label.replaceAll('_', ' ')));
    const found = await find(text);
    counts.values += values.length;
    counts.findings += found.length;
    for (const value of values) {
      if (isCovered(text, value, found)) counts.covered++;
      else onError?.('missed', text, value);
    }
    for (const finding of found) {
      if (values.some(({ start, end }) => start < finding.end && finding.start < end))
        counts.right++;
      else onError?.('false', text, finding);
    }
  }
  return counts;
}

function showError(kind, text, { start, end, label }) {
  const excerpt = `${text.slice(Math.max(0, start - 50), start)}«${text.slice(start, end)}»`;
  console.log(kind, label, JSON.stringify(excerpt + text.slice(end, end + 15)));
}

const percent = (part, whole) => (whole === 0 ? '–' : `${((100 * part) / whole).toFixed(1)}%`);

const { values: flags, positionals: files } = parseArgs({
  options: { errors: { type: 'boolean' } },
  allowPositionals: true,
});
if (files.length === 0) {
  console.error('Usage: node bench/pii-accuracy.mjs [--errors] <file.jsonl>...');
  process.exit(2);
}

for (const file of files) {
  const lines = readFileSync(file, 'utf8').split('\n');
  const rows = lines.filter((line) => line.trim()).map((line) => JSON.parse(line));
  const table = [];
  for (const [redactor, find] of Object.entries(finders)) {
    const onError = flags.errors && redactor === 'Banister' ? showError : undefined;
    const { values, covered, findings, right } = await score(rows, find, onError);
    table.push({
      redactor,
      values: String(values),
      recall: percent(covered, values),
      precision: percent(right, findings),
      'false findings': String(findings - right),
    });
  }
  printTable(basename(file), table);
}
