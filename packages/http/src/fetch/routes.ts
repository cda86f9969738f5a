// Tells from a request's path what it holds, and so how it is guarded.
import { isObject, type Json, objectOr, objectsIn } from '../body/json.js';
import type { ProtocolCalls } from '../protocols/calls.js';
import { PROTOCOLS } from '../protocols/index.js';

/** The place of one value in a request. */
export type Place = readonly [holder: Json, key: string];

export type Route = { readonly name: string } & (
  | {
      /** The request is a prompt, and the reply is a model's. Both are guarded. */
      readonly kind: 'model';
      readonly protocol?: string;
    }
  | {
      /** The request holds conversations, but the reply is only a count or a receipt. */
      readonly kind: 'conversations';
      conversationsIn(request: Json): unknown[];
    }
  | {
      /** The request holds texts that have nothing to do with each other. */
      readonly kind: 'items';
      itemsIn(request: Json): Place[];
    }
  | {
      /**
       * - `storedReply`: a model's reply is fetched after the call that asked for it.
       * - `unguarded`: the bodies are never read.
       * - `unknown`: it is a model call if its body looks like one, and otherwise unguarded.
       */
      readonly kind: 'storedReply' | 'unguarded' | 'unknown';
    }
);

/** Some servers read field names in any case, and Google's with or without underscores. */
const keysNamed = (holder: Json, names: readonly string[]) =>
  Object.keys(holder).filter((key) => names.includes(key.toLowerCase().replaceAll('_', '')));

/** The values of some fields. Each member of a list is a value of its own. */
const placesOf = (holder: Json, ...names: string[]): Place[] =>
  keysNamed(holder, names).flatMap((key): Place[] => {
    const value = holder[key];
    if (!Array.isArray(value)) return value === null ? [] : [[holder, key]];
    return value.map((_, index) => [value as unknown as Json, String(index)]);
  });

const objectsAt = (holder: Json, name: string): Json[] =>
  objectsIn(placesOf(holder, name).map(([parent, key]) => parent[key]));

const geminiItems = (request: Json): Place[] => [
  ...[request, ...objectsAt(request, 'embedcontentconfig')].flatMap((one) =>
    placesOf(one, 'title'),
  ),
  ...objectsAt(request, 'content')
    .flatMap((content) => objectsAt(content, 'parts'))
    .flatMap((part) => placesOf(part, 'text')),
  ...objectsAt(request, 'requests').flatMap(geminiItems),
];

const model = (name: string, protocol?: string): Route => ({ name, kind: 'model', protocol });

const conversations = (name: string, conversationsIn = (request: Json): unknown[] => [request]) =>
  ({ name, kind: 'conversations', conversationsIn }) as const;

const items = (name: string, itemsIn: (request: Json) => Place[]) =>
  ({ name, kind: 'items', itemsIn }) as const;

/** The items of a stored conversation are those of a Responses request, and are edited in place. */
const storedItems = ({ items: input }: Json) => (input ? [{ model: '', input }] : []);

const batchParams = ({ requests }: Json) =>
  Array.isArray(requests) ? requests.map((one) => objectOr(one).params ?? one) : [];

const countedRequest = (request: Json) => {
  const { generateContentRequest: inner, ...others } = request;
  return [isObject(inner) && Object.keys(others).length === 0 ? inner : request];
};

/** Each pattern matches the end of a path, since base paths differ. The first match counts. */
const routeTable = (): [RegExp, Route][] => [
  [/\/chat\/completions$/, model('chat', 'openai-chat')],
  [/\/responses$/, model('responses', 'openai-responses')],
  [/\/messages$/, model('messages', 'anthropic')],
  [/:(?:stream)?generatecontent$/, model('gemini', 'gemini')],
  [/\/completions$/, model('completions')],
  [/\/embed(?:dings)?$/, items('embeddings', (body) => placesOf(body, 'input', 'prompt', 'texts'))],
  [/:(?:embedcontent|batchembedcontents)$/, items('embeddings', geminiItems)],
  [
    /:predict(?:longrunning)?$/,
    items('predict', (body) =>
      objectsAt(body, 'instances').flatMap((one) => placesOf(one, 'content', 'title', 'prompt')),
    ),
  ],
  [/\/images\/generations$/, items('images', (body) => placesOf(body, 'prompt'))],
  [/\/audio\/speech$/, items('speech', (body) => placesOf(body, 'input'))],
  [/\/(?:messages\/count_tokens|responses\/input_tokens)$/, conversations('count')],
  [/:counttokens$/, conversations('count', countedRequest)],
  [/\/responses\/compact$/, conversations('compact')],
  [/\/conversations(?:\/[^/]+\/items)?$/, conversations('conversations', storedItems)],
  [/\/messages\/batches$/, conversations('batches', batchParams)],
  [
    /\/(?:responses|chat\/completions)\/[^/]+(?:\/cancel)?$/,
    { name: 'stored', kind: 'storedReply' },
  ],
  // A moderation service has to see the text as it is.
  [/\/moderations$/, { name: 'moderations', kind: 'unguarded' }],
  // Google's client labels the bytes of an upload as JSON.
  [/\/(?:files|uploads\/[^/]+\/parts)$|:upload\w*$/, { name: 'upload', kind: 'unguarded' }],
];

const ROUTES = /* @__PURE__ */ routeTable();
const UNKNOWN: Route = { name: 'other', kind: 'unknown' };

/** Servers differ in which spellings of a path they accept, so all of them count as the same. */
const normalise = (path: string) =>
  path
    .replace(/%([0-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .toLowerCase()
    .replace(/;[^/]*/g, '')
    .replace(/\/{2,}/g, '/')
    .replace(/\/$/, '');

/** A path that `normalise` would not change. */
const NORMAL_PATH = /^(?:\/[a-z\d_.:-]+)+$/;

export function routeOf(path: string): Route {
  const plain = NORMAL_PATH.test(path) ? path : normalise(path);
  return ROUTES.find(([pattern]) => pattern.test(plain))?.[1] ?? UNKNOWN;
}

export function protocolCallsOf(route: Route): ProtocolCalls {
  const name = route.kind === 'model' ? route.protocol : undefined;
  return PROTOCOLS.find((protocol) => protocol.name === name)?.calls ?? {};
}
