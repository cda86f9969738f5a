// What a candidate says about the searches and pages behind its answer.
import { decode } from '../../body/bytes.js';
import { isListOfObjects, isObject, type Json, stringOr } from '../../body/json.js';
import type { BodyParts } from '../shared/body-parts.js';
import {
  citations,
  each,
  type FieldReader,
  media,
  nested,
  type Shape,
  text,
  WHOLE_OBJECT,
} from '../shared/shape.js';
import { fieldOf, inBothSpellings, listed, takeField, tokens } from './fields.js';
import { fromBase64 } from './inline-data.js';

function noteAsRead(toolName: string, body: BodyParts): void {
  body.add(undefined, () => {}, { kind: 'toolResult', toolName, isProviderRun: true });
}

/** Adds a citation that `takeOut` removes if a guard objects to it or would edit it. */
function addRemovable(value: unknown, body: BodyParts, takeOut: () => void): void {
  const remove = () => {
    takeOut();
    body.isEdited = true;
  };
  body.add(value, remove, { kind: 'citation', remove });
}

/** For each tool, the fields of the metadata and of its chunks that show that the tool ran. */
const TRACES: Record<string, readonly string[]> = {
  google_search: ['webSearchQueries', 'imageSearchQueries', 'searchEntryPoint', 'web', 'image'],
  google_maps: ['maps'],
  file_search: ['retrievalQueries', 'retrievedContext'],
};

const isPresent = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** Supports name their chunks by position, so a chunk that has to go is emptied where it stands. */
const chunks: FieldReader = (grounding, key, body) => {
  const list = grounding[key];
  if (!isListOfObjects(list)) return text(grounding, key, body);
  for (const [place, chunk] of list.entries()) {
    addRemovable(chunk, body, () => {
      const kinds = ['web', 'image', 'maps', 'retrievedContext', 'retrieved_context'];
      list[place] = Object.fromEntries(kinds.filter((k) => chunk[k]).map((k) => [k, {}]));
    });
  }
};

/** The widget with search suggestions repeats the queries, so it goes if one of them does. */
const queries: FieldReader = (grounding, key, body) => {
  const list = grounding[key];
  if (!Array.isArray(list)) return text(grounding, key, body);
  for (const query of list) {
    addRemovable(query, body, () => {
      list.splice(list.indexOf(query), 1);
      takeField(grounding, 'searchEntryPoint');
    });
  }
};

/** The coordinates in the widget's styles and logo would pass for phone numbers. */
const DECORATION = /<(style|svg)\b[\s\S]*?(?:<\/\1>|$)/g;

const searchWidget: FieldReader = (grounding, key, body) => {
  const widget = grounding[key];
  if (!isObject(widget)) return text(grounding, key, body);
  const shown = { ...widget };
  const html = stringOr(takeField(shown, 'renderedContent')).replace(DECORATION, '');
  const blob = takeField(shown, 'sdkBlob');
  const bytes = fromBase64(blob);
  const links = bytes ? decode(bytes, 'utf-8') : (blob ?? '');
  addRemovable({ ...shown, html, links }, body, () => delete grounding[key]);
};

const GROUNDING: Shape = inBothSpellings({
  groundingChunks: chunks,
  ...each(['groundingSupports', 'sourceFlaggingUris'], citations),
  ...each(['webSearchQueries', 'imageSearchQueries', 'retrievalQueries'], queries),
  searchEntryPoint: searchWidget,
  retrievalMetadata: tokens,
  googleMapsWidgetContextToken: media,
  [WHOLE_OBJECT](grounding, body) {
    const holders = [grounding, ...listed(fieldOf(grounding, 'groundingChunks'))];
    for (const [toolName, traces] of Object.entries(TRACES)) {
      const hasRun = holders.some((one) => traces.some((name) => isPresent(fieldOf(one, name))));
      if (hasRun) noteAsRead(toolName, body);
    }
  },
});

const URL_CONTEXT: Shape = inBothSpellings({
  urlMetadata: citations,
  [WHOLE_OBJECT](metadata, body) {
    if (isPresent(fieldOf(metadata, 'urlMetadata'))) noteAsRead('url_context', body);
  },
});

/** The fields of a candidate that name its sources. */
export const SOURCES: Shape = {
  groundingMetadata: nested(GROUNDING),
  urlContextMetadata: nested(URL_CONTEXT),
  citationMetadata: nested(inBothSpellings(each(['citations', 'citationSources'], citations))),
};

/** Takes out a candidate's supports, which quote its answer and point into it by byte offsets. */
export function takeSupports(candidate: Json): unknown[] {
  const grounding = fieldOf(candidate, 'groundingMetadata');
  if (!isObject(grounding)) return [];
  return [takeField(grounding, 'groundingSupports') ?? []].flat();
}

/** Puts supports that were taken out into a candidate. */
export function putSupports(candidate: Json, supports: unknown[]): void {
  if (supports.length === 0) return;
  const { grounding_metadata: inSnakeCase, groundingMetadata: grounding } = candidate;
  if (isObject(inSnakeCase)) inSnakeCase.grounding_supports = supports;
  else if (isObject(grounding)) grounding.groundingSupports = supports;
  else candidate.groundingMetadata = { groundingSupports: supports };
}
