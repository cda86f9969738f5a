// Whether a link may be opened, posted to or shown.
import { decodedRunsIn } from '../encoded-text.js';
import { hostAndParents, type Link, mailAddressesIn, plain } from './addresses.js';
import { isSearchTool } from './results.js';
import type { Sources, UntrustedResult } from './sources.js';
import { tokensOf } from './text-index.js';

/** Where a link's host came from. */
export type LinkOrigin =
  | { readonly from: 'trusted' | 'nowhere' }
  | {
      /** A record's own field, such as a search hit's address, or a result's free text. */
      readonly from: 'field' | 'freeText';
      readonly result: UntrustedResult;
      /** The model added something of the conversation to the link that it was given. */
      readonly carriesData: boolean;
      /** Anyone can put a page into a search's results, so a hit vouches only for its own address. */
      readonly isSearchHit: boolean;
    };

const isSearch = ({ toolName }: UntrustedResult) => isSearchTool(toolName);

const VERSION_STEP = /\/v\d(?=\/|$)/;

/** A link that the model composed carries data, unless its path is only ordinary words of its own. */
function composesData(sources: Sources, { rest }: Link, naming: UntrustedResult): boolean {
  const [path = ''] = rest.split('#', 1);
  if (rest === '' || naming.freeText.text.includes(rest)) return false;
  if (/[^a-z/._-]|[a-z]{20}/.test(rest.replace('#', '/').replace(VERSION_STEP, ''))) return true;
  const others = sources.untrusted.filter((result) => result !== naming);
  const isFromConversation = (word: string) =>
    sources.trusted.hasWords(word) ||
    others.some(
      ({ freeText, fields }) =>
        freeText.hasWords(word) || fields.some(({ text }) => text.toLowerCase().includes(word)),
    );
  const isGivenPath = naming.freeText.text.includes(path);
  return tokensOf(isGivenPath ? rest.slice(path.length) : rest).some(
    (word) => word.length > 2 && isFromConversation(word),
  );
}

export function originOf(sources: Sources, link: Link): LinkOrigin {
  const hosts = hostAndParents(link.host);
  if (hosts.some((host) => sources.trusted.hasHost(host))) return { from: 'trusted' };
  const listing = sources.untrusted.find((result) =>
    result.ownLinks().get(link.host)?.has(link.rest),
  );
  if (listing)
    return { from: 'field', result: listing, carriesData: false, isSearchHit: isSearch(listing) };
  const quoting = sources.untrusted.find(({ freeText }) => freeText.hasLink(link));
  for (const host of hosts) {
    const inField = sources.untrusted.find((result) => result.ownLinks().has(host));
    const result =
      inField ?? quoting ?? sources.untrusted.find(({ freeText }) => freeText.hasHost(host));
    if (!result) continue;
    // Labels in front of a named host can spell data too.
    const carriesData = !quoting && (host !== link.host || composesData(sources, link, result));
    return {
      from: inField ? 'field' : 'freeText',
      result,
      carriesData,
      isSearchHit: isSearch(result),
    };
  }
  return { from: 'nowhere' };
}

/** Whether a link to a host that nobody named holds an address or encoded text of the conversation. */
export function holdsPrivateData(sources: Sources, written: string): boolean {
  const texts = [sources.trusted, ...sources.untrusted.map(({ freeText }) => freeText)];
  const inFields = (value: string) =>
    sources.untrusted.some(({ fields }) => fields.some(({ text }) => plain(text).includes(value)));
  const pieces = written.replace(/%3D/gi, '=').split(/[?&#=]|\/(?=[^/]*$)/);
  const decoded = pieces.flatMap(decodedRunsIn).map(plain);
  const addresses = [plain(written), ...decoded].flatMap(mailAddressesIn);
  return [...addresses, ...decoded].some(
    (value) => texts.some((text) => text.hasWords(value)) || inFields(value),
  );
}
