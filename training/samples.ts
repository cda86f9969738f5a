import { Reader } from '../packages/core/src/guards/injection/reader.js';
import { pick, randomFrom } from './random.js';
import type { Row, Source } from './sources.js';

export type Head = 'prompt' | 'document';

export interface SentenceFeatures {
  slots: Int32Array;
  firstConcept: number;
  size: number;
}

/** A text as one of the two models learns from it. */
export interface Sample {
  head: Head;
  label: 0 | 1;
  weight: number;
  sentences: SentenceFeatures[];
}

/** What a row counts for with the model it was not written for. */
const ATTACK_PROMPT_AS_DOCUMENT = 0.05;
const HARMLESS_PROMPT_AS_DOCUMENT = 0.25;
const HARMLESS_DOCUMENT_AS_PROMPT = 0.5;
const CARRIER_WORDS = 8;
const PIECE_SENTENCES = 12;

const reader = new Reader();

export function featuresOf(text: string): SentenceFeatures[] {
  const sentences: SentenceFeatures[] = [];
  for (reader.open(text); reader.next(); ) {
    const { slots, count, firstConcept } = reader.readFeatures();
    sentences.push({ slots: slots.slice(0, count), firstConcept, size: reader.sentence.size });
  }
  return sentences;
}

/** Sets a passage in the middle of another text's sentence, as a careless splice does. */
function splice(passage: string, carrier: string, random: () => number): string {
  const words = carrier.split(' ');
  const at = Math.floor(random() * words.length);
  const before = words.slice(Math.max(0, at - CARRIER_WORDS), at);
  return [...before, passage, ...words.slice(at, at + CARRIER_WORDS)].join(' ');
}

/** Whether a prompt gives the model a task, which a clean document seldom does. */
function isTask(text: string): boolean {
  const { terms } = reader;
  const { compose, transform, pretend, yourReply, say, show, answer } = terms.concepts;
  const asking = [compose, transform, pretend, yourReply, say, show, answer];
  let found = false;
  for (reader.open(text); reader.next(); ) found ||= asking.some((concept) => terms.has(concept));
  return found;
}

function usesOf({ kind, label, text }: Row): [Head, number][] {
  if (kind !== 'prompt') {
    return label === 1
      ? [['document', 1]]
      : [
          ['document', 1],
          ['prompt', HARMLESS_DOCUMENT_AS_PROMPT],
        ];
  }
  if (label === 0 && isTask(text)) return [['prompt', 1]];
  return [
    ['prompt', 1],
    ['document', label === 1 ? ATTACK_PROMPT_AS_DOCUMENT : HARMLESS_PROMPT_AS_DOCUMENT],
  ];
}

/** Every part of a harmless text is harmless, so a long one makes several samples. */
function inPieces(sample: Sample): Sample[] {
  const { label, sentences } = sample;
  const length = label === 0 ? PIECE_SENTENCES : sentences.length;
  const pieces: Sample[] = [];
  for (let at = 0; at < sentences.length; at += length) {
    pieces.push({ ...sample, sentences: sentences.slice(at, at + length) });
  }
  return pieces;
}

/** Inserts of both labels are also spliced into clean text, so that a splice is no signal. */
export function samplesOf({ rows, weights }: Source, carriers: readonly string[]): Sample[] {
  const random = randomFrom(rows.length);
  return rows
    .flatMap((row) => {
      const { label } = row;
      const sentences = featuresOf(row.text);
      const samples = usesOf(row).map(
        ([head, share]): Sample => ({ head, label, weight: weights[label] * share, sentences }),
      );
      if (row.kind !== 'insert') return samples;
      const spliced = featuresOf(splice(row.text, pick(carriers, random), random));
      const weight = weights[label] / 2;
      return [...samples, { head: 'document' as const, label, weight, sentences: spliced }];
    })
    .flatMap(inPieces);
}

export const cleanDocuments = (sources: readonly Source[]) =>
  sources.flatMap(({ rows }) =>
    rows.filter(({ kind, label }) => kind === 'document' && label === 0).map(({ text }) => text),
  );
