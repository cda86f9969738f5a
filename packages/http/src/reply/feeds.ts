// A feed is a stream of the app's own notifications or records. No event of it should wait long for
// the next, and its single values are not rewritten. It may still carry a model's text.
import { isSingleValue } from '../app-data/values.js';
import { objectOr } from '../body/json.js';
import type { RequestContext } from '../context.js';
import { type Delta, isNamedAsText } from './deltas.js';

/** Whether the reply is taken for a feed: the guard is on the whole app, and nothing was asked. */
export const isFeed = (context: RequestContext): boolean =>
  context.isAppData && !context.hasBody && !context.settings.deltaFields && !context.isQuestion;

/** A text that may end in the middle of an address, a grouped number or a key. */
const LOOKS_UNFINISHED = /@[\w-]*\.?$|\d{3}[ -]\d*$|[a-z]{2}[_-][a-z\d]*$/i;
const PAUSE_MS = 500;
const UNFINISHED_PAUSE_MS = 3000;

/** The silence after which a text that ends in `tail` counts as ended. */
export const pauseAfter = (tail: string): number =>
  LOOKS_UNFINISHED.test(tail) ? UNFINISHED_PAUSE_MS : PAUSE_MS;

/** A run of figures is one endless word to the guards, so it is ended after this long. */
export const LONGEST_FIGURES_MS = 1000;

const WHOLE_ADDRESS = /^[\w.+-]{2,64}@[\w.-]{1,200}\.[a-z]{2,}$/;
const FIGURE = /^[+-]?\d[\d.,]*%?$/;
const SHORTEST_WHOLE_VALUE = 12;

/** Whether a string in an event is a whole value in a field of its own, and no piece of a text. */
export function isOwnValue(event: unknown, delta: Delta): boolean {
  const value = delta.holder[delta.key] as string;
  if (isNamedAsText(delta) || !isSingleValue(delta.key, value)) return false;
  if (FIGURE.test(value) || WHOLE_ADDRESS.test(value)) return true;
  return Object.keys(objectOr(event)).length > 1 && value.length >= SHORTEST_WHOLE_VALUE;
}
