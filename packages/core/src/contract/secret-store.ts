import { takenIn, type Vault } from './vault.js';

const PLACEHOLDER = /\[SECRET(?:_\d{1,9})?\]/g;

interface Secret {
  readonly value: string;
  readonly placeholder: string;
  /** The files that it was read from. */
  readonly files: Set<string>;
}

/**
 * The secrets behind one conversation's `[SECRET_1]` placeholders. They are kept beside its vault and
 * not in it, so that no reply restores them and a serialised vault never holds them.
 */
export class SecretStore {
  readonly #vault: Vault;
  readonly #byValue = new Map<string, Secret>();
  readonly #byPlaceholder = new Map<string, Secret>();
  #lastNumber = 0;

  constructor(vault: Vault) {
    this.#vault = vault;
  }

  get size(): number {
    return this.#byValue.size;
  }

  values(): Iterable<string> {
    return this.#byValue.keys();
  }

  placeholderFor(value: string, file: string | undefined): string {
    const secret = this.#byValue.get(value) ?? this.#add(value);
    if (file !== undefined) secret.files.add(file);
    return secret.placeholder;
  }

  /** For each secret's placeholder in the text, the files that it came from, if it is known. */
  originsIn(text: string): (ReadonlySet<string> | undefined)[] {
    return (text.match(PLACEHOLDER) ?? []).map((one) => this.#byPlaceholder.get(one)?.files);
  }

  readonly restore = (text: string): string =>
    text.replace(PLACEHOLDER, (one) => this.#byPlaceholder.get(one)?.value ?? one);

  #add(value: string): Secret {
    const isTaken = takenIn(this.#vault);
    let placeholder: string;
    do placeholder = `[SECRET_${++this.#lastNumber}]`;
    while (isTaken(placeholder));
    const secret = { value, placeholder, files: new Set<string>() };
    this.#byValue.set(value, secret);
    this.#byPlaceholder.set(placeholder, secret);
    return secret;
  }
}

// A registered symbol, so that the ES module and CommonJS builds find the same store.
const STORE = Symbol.for('banister.secrets');

export function secretsOf(vault: Vault): SecretStore {
  if (!(STORE in vault)) Object.defineProperty(vault, STORE, { value: new SecretStore(vault) });
  return (vault as Vault & { [STORE]: SecretStore })[STORE];
}
