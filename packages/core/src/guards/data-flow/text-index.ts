import { decodedRunsIn } from '../encoded-text.js';
import {
  type Link,
  type LinksByHost,
  linksByHost,
  linksIn,
  mailAddressesIn,
  plain,
  withSigns,
} from './addresses.js';

/** A word, a number, or one character of a script that puts no spaces between words. */
const TOKEN = /\p{Lo}|[\p{L}\p{M}]+?(?![\p{Ll}\p{Lu}\p{M}])|\p{N}+/gu;

export const tokensOf = (plainText: string): string[] => plainText.match(TOKEN) ?? [];

/** A value's letters and digits, so that case, spacing and punctuation do not count. */
export const skeletonOf = (value: string): string => tokensOf(plain(value)).join('');

const LONGEST_CHANCE_MATCH = 100;
const SHORTEST_PHONE_NUMBER = 9;
/** In "see example.com.They said", a missing space joins the next word to the host. */
const RUN_ON_WORD = /(?<=\.(?:com|org|net))\.[a-z]{3,}$/;

/** The ways to write a value. A phone number may lack its country code, or have a 0 in its place. */
export function spellingsOf(value: string): string[] {
  const skeleton = skeletonOf(value);
  if (!/^\+[\d ().-]+$/.test(value.trim())) return [skeleton];
  const national = [1, 2, 3].map((length) => skeleton.slice(length));
  const spellings = [skeleton, ...national, ...national.map((digits) => `0${digits}`)];
  return spellings.filter(({ length }, index) => index === 0 || length >= SHORTEST_PHONE_NUMBER);
}

/** Some texts from one source, searched in whichever way a value needs. Each index is built on use. */
export class TextIndex {
  readonly #texts: readonly string[];
  #plain: string | undefined;
  #withSigns: string | undefined;
  #tokens: { joined: string; isBoundary: Uint8Array } | undefined;
  #mailAddresses: Set<string> | undefined;
  #links: LinksByHost | undefined;

  constructor(texts: readonly string[]) {
    this.#texts = texts;
  }

  /** The texts in their plain form, followed by whatever they hold in base64 or hexadecimal. */
  get text(): string {
    this.#plain ??= plain(this.#texts.flatMap((text) => [text, ...decodedRunsIn(text)]).join('\n'));
    return this.#plain;
  }

  /** Whether the value stands here as whole words, however they are spaced and punctuated. */
  hasWords(value: string): boolean {
    const { joined, isBoundary } = this.#tokenIndex();
    return spellingsOf(value).some((wanted) => {
      if (wanted === '') return false;
      // A long value is not found by chance, and trying its every occurrence would be quadratic.
      if (wanted.length > LONGEST_CHANCE_MATCH) return joined.includes(wanted);
      for (let at = joined.indexOf(wanted); at >= 0; at = joined.indexOf(wanted, at + 1)) {
        if (isBoundary[at] && isBoundary[at + wanted.length]) return true;
      }
      return false;
    });
  }

  get mailAddresses(): ReadonlySet<string> {
    this.#mailAddresses ??= new Set(this.#readings().flatMap(mailAddressesIn));
    return this.#mailAddresses;
  }

  hasMailAddress(address: string): boolean {
    return this.mailAddresses.has(address);
  }

  hasHost(host: string): boolean {
    return this.#linkIndex().has(host);
  }

  /** Whether this very link stands here, or one that only adds to its path. */
  hasLink({ host, rest }: Link): boolean {
    const known = this.#linkIndex().get(host) ?? [];
    return [...known].some(
      (other) => other.startsWith(rest) && /^(?:$|[/?#&])/.test(other.slice(rest.length)),
    );
  }

  #tokenIndex() {
    if (this.#tokens) return this.#tokens;
    const tokens = tokensOf(this.text);
    const joined = tokens.join('');
    const isBoundary = new Uint8Array(joined.length + 1).fill(1, 0, 1);
    let at = 0;
    for (const { length } of tokens) {
      at += length;
      isBoundary[at] = 1;
    }
    this.#tokens = { joined, isBoundary };
    return this.#tokens;
  }

  #linkIndex(): LinksByHost {
    this.#links ??= linksByHost(
      this.#readings().flatMap((text) =>
        linksIn(text).flatMap((link) => [
          link,
          { ...link, host: link.host.replace(RUN_ON_WORD, '') },
        ]),
      ),
    );
    return this.#links;
  }

  /** The text, and the same with spelled-out signs written as signs if it has any. */
  #readings(): string[] {
    this.#withSigns ??= withSigns(this.text);
    return [...new Set([this.text, this.#withSigns])];
  }
}
