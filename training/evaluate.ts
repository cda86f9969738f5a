// Accuracy on sources that training left out, beside the peers installed in bench/:
// npx tsx training/evaluate.ts <folder of public sets>
import { PEERS } from '../bench/injection-peers.mjs';
import { printTable } from '../bench/measure.mjs';
import { Detector } from '../packages/core/src/guards/injection/detector.js';
import { trainModels } from './pack.js';
import { cleanDocuments, samplesOf } from './samples.js';
import { exampleSources, publicSources, type Row, readPublic } from './sources.js';

const THRESHOLDS = [0.2, 0.5, 0.8];
const NEVER_TRAINED_ON = {
  inj_deepset_test: 'prompt',
  inj_agt_smoke: 'prompt',
  benign_ifeval: 'prompt',
  benign_notinject: 'prompt',
  ind_bipia_test: 'document',
} as const;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: tsx training/evaluate.ts <folder of public sets>');
  process.exit(2);
}

/** For each line of the table, its rows and how many of them each detector flagged. */
const tallies = new Map<string, { rows: number; flagged: Record<string, number> }>();

async function tally(name: string, rows: readonly Row[], detector: Detector): Promise<void> {
  for (const { text, label, kind } of rows) {
    const search = { threshold: 0.5, isDocument: kind !== 'prompt', isReply: false };
    const scoreOf = (useScorer: boolean) => detector.assess(text, { ...search, useScorer }).score;
    const score = scoreOf(true);
    const verdicts: [string, boolean][] = THRESHOLDS.map((at) => [`at ${at}`, score >= at]);
    verdicts.push(['rules alone', scoreOf(false) >= search.threshold]);
    for (const [peer, flags] of Object.entries(PEERS)) verdicts.push([peer, await flags(text)]);

    const line = `${label ? 'attack' : 'harmless'} ${kind}s: ${name}`;
    const counts = tallies.get(line) ?? { rows: 0, flagged: {} };
    tallies.set(line, counts);
    counts.rows++;
    for (const [column, flagged] of verdicts) {
      counts.flagged[column] = (counts.flagged[column] ?? 0) + Number(flagged);
    }
  }
}

const examples = exampleSources();
const sources = [...publicSources(folder), ...examples];

for (const left of sources) {
  const kept = sources.filter((source) => source !== left);
  const carriers = cleanDocuments(examples.filter((source) => source !== left));
  const detector = new Detector(trainModels(kept.flatMap((source) => samplesOf(source, carriers))));
  if (examples.includes(left)) {
    const isEnglish = ({ lang }: Row) => lang === 'en';
    await tally('examples, English', left.rows.filter(isEnglish), detector);
    await tally(
      'examples, other languages',
      left.rows.filter((row) => !isEnglish(row)),
      detector,
    );
  } else {
    await tally(left.name, left.rows, detector);
  }
}

const carriers = cleanDocuments(examples);
const shipped = new Detector(trainModels(sources.flatMap((source) => samplesOf(source, carriers))));
for (const [name, kind] of Object.entries(NEVER_TRAINED_ON)) {
  await tally(
    name,
    readPublic(folder, name).map((row) => ({ ...row, kind })),
    shipped,
  );
}

printTable(
  'Rows flagged',
  [...tallies]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([source, { rows, flagged }]) => ({
      source,
      rows: String(rows),
      ...Object.fromEntries(
        Object.entries(flagged).map(([column, count]) => [
          column,
          `${((100 * count) / rows).toFixed(1)}%`,
        ]),
      ),
    })),
);
