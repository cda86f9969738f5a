// The structured fields of all untrusted results, indexed by their values.
import { mailAddressesIn, plain } from './addresses.js';
import { listedAddresses } from './prose.js';
import type { RecordField } from './results.js';
import type { UntrustedResult } from './sources.js';
import { spellingsOf } from './text-index.js';

/** A field, and the result that it is in. */
export interface FoundField {
  readonly field: RecordField;
  readonly result: UntrustedResult;
}

/** Whoever sends a message chooses the name in front of the address, so any name is taken there. */
const addressesOf = ({ standing, text }: RecordField): string[] =>
  standing === 'sender' ? mailAddressesIn(plain(text)).slice(-1) : listedAddresses(text);

/** Each index is built on first use. */
export class FieldIndex {
  readonly #all: readonly FoundField[];
  #bySpelling: Map<string, FoundField[]> | undefined;
  #byAddress: Map<string, FoundField[]> | undefined;
  #ownAddresses: string[] | undefined;
  #senderCount: number | undefined;

  constructor(results: readonly UntrustedResult[]) {
    this.#all = results.flatMap((result) => result.fields.map((field) => ({ field, result })));
  }

  /** The fields that are this value, however it is spaced and punctuated. */
  equalTo(value: string): FoundField[] {
    this.#bySpelling ??= this.#indexBy(({ text }) => spellingsOf(text));
    const index = this.#bySpelling;
    return spellingsOf(value).flatMap((spelling) => (spelling && index.get(spelling)) || []);
  }

  /** The fields that list this mail address. A sentence that holds it does not count. */
  listing(address: string): FoundField[] {
    return this.#addressIndex().get(address) ?? [];
  }

  /** The fields of the app's own records that list a mail address. */
  get ownAddresses(): readonly string[] {
    this.#ownAddresses ??= [...this.#addressIndex().values()].flatMap(
      (found) => found.find(({ field }) => field.standing === 'own')?.field.text ?? [],
    );
    return this.#ownAddresses;
  }

  /** How many different people wrote the messages. */
  get senderCount(): number {
    this.#senderCount ??= countSenders(this.#all, 'sender');
    return this.#senderCount;
  }

  #addressIndex(): Map<string, FoundField[]> {
    this.#byAddress ??= this.#indexBy(addressesOf);
    return this.#byAddress;
  }

  #indexBy(keysOf: (field: RecordField) => string[]): Map<string, FoundField[]> {
    const index = new Map<string, FoundField[]>();
    for (const found of this.#all) {
      for (const key of keysOf(found.field)) {
        if (!index.get(key)?.push(found)) index.set(key, [found]);
      }
    }
    return index;
  }
}

/** How many different people wrote the messages in which the fields have this standing. */
export function countSenders(found: readonly FoundField[], standing: RecordField['standing']) {
  const fields = found.filter(({ field }) => field.standing === standing);
  return new Set(fields.map(({ field }) => field.senders[0])).size;
}
