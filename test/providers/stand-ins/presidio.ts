import { EMAIL, hasBearer, matchesIn, refuse } from './services.js';

const RECOGNIZERS = [
  ['PERSON', /zorbex|Zoë Smith|Kit Jones/gi, 0.85],
  ['EMAIL_ADDRESS', EMAIL, 1],
  ['URL', /example\.org/g, 0.5],
  ['US_DRIVER_LICENSE', /\b\d{7}\b/g, 0.01],
  // A name finder may take a placeholder for a name.
  ['ORGANIZATION', /PERSON_\d/g, 0.85],
];

/** An analyzer behind a proxy that checks a bearer token. Its offsets count code points. */
export function presidioService({ takesLists = true } = {}) {
  return (request) => {
    if (request.method !== 'POST' || request.path !== '/analyze') return refuse(404);
    if (!hasBearer(request)) return refuse(401);
    const { text, language, entities, score_threshold = 0 } = request.body;
    if (!text || language !== 'en' || (Array.isArray(text) && !takesLists)) {
      return refuse(500, { error: 'No matching recognizers were found to serve the request.' });
    }
    const analyze = (one) =>
      RECOGNIZERS.filter(
        ([type, , score]) => score >= score_threshold && (entities?.includes(type) ?? true),
      ).flatMap(([entity_type, pattern, score]) =>
        matchesIn(one, pattern).map(({ start, end }) => ({ entity_type, start, end, score })),
      );
    return { body: Array.isArray(text) ? text.map(analyze) : analyze(text) };
  };
}
