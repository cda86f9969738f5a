import { findInArgumentItem } from './command-options.js';
import { findCookiePairs, isCookieHeader, isSessionCookie } from './cookies.js';
import { findInEnclosed } from './enclosed.js';
import { isKubernetesSecret } from './kubernetes.js';
import { kindNamedBy } from './labels.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';

/** What the engine calls each value in the data of a Kubernetes Secret. */
const KUBERNETES_LABEL = 'secret';

/** Finds a JSON value that its key, a sibling field or a column header calls a secret. */
export function findUnderFieldName(search: SecretSearch): void {
  const { text, from, input } = search;
  // A stream holds such a value whole, so one that has moved on has none.
  if (from > 0) return;
  if (input.label === KUBERNETES_LABEL) {
    keepUnbroken(search, 0, Infinity);
    if (isKubernetesSecret(text)) addSecret(search, 0, text, 'CREDENTIAL');
    return;
  }
  if (input.label !== undefined || text[0] === '-') findInArgumentItem(search);
  for (const name of [input.label, input.key]) {
    if (name === undefined) continue;
    const kind = kindNamedBy(name);
    if (kind) {
      // A secret is one word, after a scheme such as `Bearer` at most.
      if (!/\s\S*\s/.test(text)) keepUnbroken(search, 0, Infinity);
      findInEnclosed(search, 0, text, kind);
    } else if (isCookieHeader(name)) {
      findCookiePairs(search, 0);
    }
    if (isSessionCookie(name, text)) addSecret(search, 0, text, 'COOKIE');
  }
}
