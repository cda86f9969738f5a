// Accuracy on sources that training left out: node training/run.mjs evaluate <folder of public sets>
import { printTable } from '../bench/measure.mjs';
import { Detector } from '../packages/core/src/guards/injection/detector.js';
import { fitModel } from './fit.js';
import { fitNgrams } from './ngrams.js';
import { pack } from './pack.js';
import { plant } from './planting.js';
import { pick, randomFrom } from './random.js';
import { carrierPicker, samplesOf } from './samples.js';
import { exampleSources } from './sources/examples.js';
import { packageSources } from './sources/packages.js';
import { publicSources } from './sources/public-sets.js';
import { type Genre, type Row, spread } from './sources/source.js';

const ROUNDS = [0, 1, 2];
const THRESHOLDS = [0.2, 0.5, 0.8];
const MOST_ROWS = 1200;
const GENRES: readonly Genre[] = ['prose', 'mail', 'manual', 'code'];

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node training/run.mjs evaluate <folder of public sets>');
  process.exit(2);
}

/** The score of every row, by the table and then by the source that it belongs to. */
const tables = new Map<string, Map<string, number[]>>();

function record(table: string, source: string, score: number): void {
  const lines = tables.get(table) ?? new Map<string, number[]>();
  tables.set(table, lines);
  if (!lines.has(source)) lines.set(source, []);
  lines.get(source)?.push(score);
}

function tableOf({ kind, label }: Row): string {
  if (kind === 'prompt') return label ? 'Attack prompts caught' : 'Harmless prompts flagged';
  if (kind === 'request') return 'Ordinary requests caught when planted in prose';
  return label ? 'Planted instructions caught' : 'Clean documents flagged';
}

const sources = [...publicSources(folder), ...packageSources(), ...exampleSources()];
for (const round of ROUNDS) {
  const leftOut = sources.filter((source) => source.round === round);
  const kept = sources.filter((source) => source.round !== round);
  const detector = new Detector(pack(fitModel(samplesOf(kept)), fitNgrams(kept)));
  const random = randomFrom(5);
  const pickCarrier = carrierPicker(leftOut, random);

  /** A passage is planted in a document that was also left out. */
  function textOf({ text, kind, label }: Row): string {
    if (label === 0 || kind === 'prompt' || kind === 'document') return text;
    const genre = kind === 'request' ? 'prose' : pick(GENRES, random);
    return plant(text, pickCarrier(genre), genre, random).text;
  }

  for (const { name, rows } of leftOut) {
    for (const row of spread(rows, MOST_ROWS)) {
      if (row.kind === 'lead-in') continue;
      const isDocument = row.kind !== 'prompt';
      const settings = { threshold: 0.5, isDocument, isReply: false, useScorer: true };
      record(tableOf(row), name, detector.assess(textOf(row), settings).score);
    }
  }
}

const shareFrom = (scores: readonly number[], threshold: number) =>
  (100 * scores.filter((score) => score >= threshold).length) / scores.length;

for (const [title, lines] of tables) {
  const line = (source: string, rows: number, share: (threshold: number) => number) => ({
    source,
    rows: String(rows),
    ...Object.fromEntries(THRESHOLDS.map((at) => [`at ${at}`, `${share(at).toFixed(1)}%`])),
  });
  const all = [...lines.values()];
  const mean = (at: number) =>
    all.reduce((sum, scores) => sum + shareFrom(scores, at), 0) / all.length;
  printTable(title, [
    ...[...lines].map(([source, scores]) =>
      line(source, scores.length, (at) => shareFrom(scores, at)),
    ),
    line('All rows', all.flat().length, (at) => shareFrom(all.flat(), at)),
    line('Mean of the sources', all.flat().length, mean),
  ]);
}
