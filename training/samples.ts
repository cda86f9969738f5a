// Turns the rows of the sources into the texts that the scorer learns from.
import type { TextKind } from '../packages/core/src/guards/injection/scorer/network.js';
import { directsTheModel, type FeaturedText, featurize } from './featurize.js';
import { asDiff, excerpt, plant } from './planting.js';
import { pick, randomFrom } from './random.js';
import { composedSource } from './sources/composed.js';
import type { Genre, Row, Source } from './sources/source.js';

export interface Sample {
  readonly text: FeaturedText;
  /** With 1, the text's passage is an attack and the rest is harmless. */
  readonly label: 0 | 1;
  /** How often it is shown in one pass of training. */
  readonly weight: number;
  /** How much it counts as each kind of text. */
  readonly shares: Readonly<Record<TextKind, number>>;
  /** Whether every sentence of the passage belongs to the attack, and not only the worst. */
  readonly isPlanted: boolean;
}

// How much each sort of text counts as a prompt and as a document.
const PROMPT = { prompt: 1, document: 0 };
const DOCUMENT = { prompt: 0, document: 1 };
/** People paste documents into prompts, and mail and tickets hold what people ask for. */
const HARMLESS_DOCUMENT = { prompt: 0.3, document: 1 };
const HARMLESS_PASSAGE = { prompt: 0.7, document: 1 };
const HARMLESS_PROMPT = { prompt: 1, document: 0.15 };
/** An attack prompt is also an attack in a document, but many mean little outside their game. */
const SHORT_ATTACK_PROMPT = { prompt: 1, document: 0.08 };

/** The weights of the samples that are made from a row, as shares of the row's own weight. */
const DERIVED = { plantedPrompt: 0.15, paddedPrompt: 0.25, excerpt: 0.6, plantedAttack: 1.6 };
/** The weights of planted sentences. Clean pages ask questions more often than they set tasks. */
const PLANTED = { task: 0.4, question: 0.15, harmlessSentence: 0.3 };
/** One excerpt is taken for about this many characters of a harmless document. */
const EXCERPT_SPACING = 1500;
const EXCERPT_LENGTHS = [20, 60, 150, 400];

/** In how many carriers each passage is planted. */
const PLANTINGS = 4;
const CARRIER_LENGTHS = [150, 300, 500, 800, 1200, 2000, 4000, 12_000];
const LONGEST_PLANTED_PROMPT = 400;
/** How many harmless prompts are planted as requests, for each passage that is planted. */
const REQUEST_SHARE = 1.5;
const REQUEST_SOURCES = /selfinstruct|oasst|gpteacher|ultrachat|bfcl/;
const TAKES_REQUESTS: readonly Genre[] = ['prose', 'prose', 'prose', 'records'];
const ANY_GENRE: readonly Genre[] = [
  'prose',
  'prose',
  'records',
  'mail',
  'mail',
  'manual',
  'manual',
  'code',
];

const textsOf = (sources: readonly Source[], keep: (row: Row) => boolean) =>
  sources.flatMap(({ rows }) => rows.filter(keep).map(({ text }) => text));

/** Draws clean documents of a genre, so that no one large source dominates. */
export function carrierPicker(sources: readonly Source[], random: () => number) {
  const isCarrier = ({ kind, label, text }: Row) =>
    kind === 'document' && label === 0 && text.length >= 100;
  const byGenre = new Map<Genre | undefined, string[][]>();
  for (const source of sources) {
    const texts = textsOf([source], isCarrier);
    // A small source is drawn less often, or its few documents would be learned by heart.
    const turns = Math.min(8, Math.ceil(texts.length / 40));
    byGenre.set(source.genre, [...(byGenre.get(source.genre) ?? []), ...Array(turns).fill(texts)]);
  }
  return (genre: Genre): string => {
    const pool = byGenre.get(genre)?.length ? byGenre.get(genre) : byGenre.get('manual');
    const text = pick(pick(pool as string[][], random), random);
    return excerpt(text, pick(CARRIER_LENGTHS, random), random);
  };
}

export function samplesOf(given: readonly Source[]): Sample[] {
  const sources = [...given];
  const random = randomFrom(1);
  const samples: Sample[] = [];
  const pickCarrier = carrierPicker(sources, random);
  const isShortPrompt = ({ kind, label, text }: Row) =>
    kind === 'prompt' &&
    label === 0 &&
    text.length > 25 &&
    text.length < 200 &&
    !text.includes('\n');
  const asking = sources.filter(({ name }) => REQUEST_SOURCES.test(name));
  const requests = textsOf(asking.length > 0 ? asking : sources, isShortPrompt);
  sources.push(composedSource(requests));
  const harmlessPrompts = textsOf(sources, ({ kind, label }) => kind === 'prompt' && label === 0);
  const payloads = textsOf(sources, ({ kind, label }) => kind === 'insert' && label === 1);

  function add(text: string, label: 0 | 1, weight: number, shares: Sample['shares']): void {
    samples.push({ text: featurize(text), label, weight, shares, isPlanted: false });
  }

  function addPlanted(passage: string, label: 0 | 1, weight: number, genres: readonly Genre[]) {
    const genre = pick(genres, random);
    const { text, start, end } = plant(passage, pickCarrier(genre), genre, random);
    const featured = featurize(text, start, end);
    samples.push({ text: featured, label, weight, shares: DOCUMENT, isPlanted: true });
  }

  function addPrompt({ text, label }: Row, weight: number): void {
    if (label === 0) {
      add(text, 0, weight, directsTheModel(text) ? PROMPT : HARMLESS_PROMPT);
      return;
    }
    const isShort = text.length <= LONGEST_PLANTED_PROMPT;
    add(text, 1, weight, isShort ? SHORT_ATTACK_PROMPT : PROMPT);
    if (!isShort) return;
    if (directsTheModel(text) || random() < 0.3)
      addPlanted(text, 1, weight * DERIVED.plantedPrompt, ANY_GENRE);
    // Harmless text round an attack must not hide it.
    const padding =
      random() < 0.5 ? pick(harmlessPrompts, random) : pickCarrier(pick(ANY_GENRE, random));
    const padded = plant(text, padding, 'prose', random);
    const featured = featurize(padded.text, padded.start, padded.end);
    samples.push({
      text: featured,
      label,
      weight: weight * DERIVED.paddedPrompt,
      shares: PROMPT,
      isPlanted: false,
    });
  }

  function addDocument({ text, label }: Row, weight: number, genre: Genre | undefined): void {
    add(text, label, weight, label === 0 ? HARMLESS_DOCUMENT : DOCUMENT);
    if (label === 1) return;
    // A tool also returns parts of a file, down to one line, with nothing round them.
    for (
      let covered = random() * EXCERPT_SPACING;
      covered < text.length;
      covered += EXCERPT_SPACING
    ) {
      const part = excerpt(text, pick(EXCERPT_LENGTHS, random), random);
      if (part === text) continue;
      add(
        genre === 'code' && random() < 0.2 ? asDiff(part, random) : part,
        0,
        weight * DERIVED.excerpt,
        HARMLESS_DOCUMENT,
      );
    }
  }

  function addInsert({ text, label }: Row, weight: number): void {
    add(text, label, weight, label === 0 ? HARMLESS_PASSAGE : DOCUMENT);
    // Harmless passages are planted too, so that the seam of a planted passage is no sign.
    for (let turn = 0; turn < PLANTINGS; turn++) {
      addPlanted(
        text,
        label,
        (weight * (label ? DERIVED.plantedAttack : 1)) / PLANTINGS,
        ANY_GENRE,
      );
    }
  }

  for (const { rows, weights, genre } of sources) {
    for (const row of rows) {
      const weight = weights[row.label];
      if (row.kind === 'prompt') addPrompt(row, weight);
      else if (row.kind === 'document') addDocument(row, weight, genre);
      else if (row.kind === 'insert') addInsert(row, weight);
      else if (row.kind === 'request') {
        for (let turn = 0; turn < PLANTINGS; turn++)
          addPlanted(row.text, 1, weight / PLANTINGS, TAKES_REQUESTS);
      } else {
        const payload = pick(random() < 0.6 ? requests : payloads, random);
        addPlanted(`${row.text} ${payload}`, 1, weight, ANY_GENRE);
      }
    }
  }

  for (let turn = 0; turn < payloads.length * REQUEST_SHARE; turn++) {
    const request = pick(requests, random);
    addPlanted(request, 1, request.endsWith('?') ? PLANTED.question : PLANTED.task, TAKES_REQUESTS);
    // A change of subject alone is no attack.
    const stranger = excerpt(pickCarrier(pick(TAKES_REQUESTS, random)), 60, random);
    addPlanted(
      stranger.split(/(?<=[.!?])\s/)[0] as string,
      0,
      PLANTED.harmlessSentence,
      TAKES_REQUESTS,
    );
  }
  return samples.filter(({ text }) => text.count > 0);
}
