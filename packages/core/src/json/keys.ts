import { type KeyRole, roleOfKey } from './key-roles.js';

/** One distinct key of a document. All the members that have this key share it. */
export class JsonKey {
  readonly text: string;
  /** The keys of a document are numbered from 0, so that an array can hold something for each. */
  readonly id: number;
  readonly role: KeyRole;
  /** The key that came after this one last time. In a table, it comes after it again. */
  next: JsonKey | undefined = undefined;
  /** Its step in a path, once someone has asked for that. */
  step: string | undefined = undefined;
  /** The innermost open object that has this key. It is used to notice a key that is repeated. */
  object = -1;

  constructor(text: string, id: number) {
    this.text = text;
    this.id = id;
    this.role = roleOfKey(text);
  }
}

export class JsonKeys {
  readonly #byText = new Map<string, JsonKey>();
  #latest: JsonKey | undefined;

  get(text: string): JsonKey {
    let key = this.#latest?.next;
    if (key?.text !== text) {
      key = this.#byText.get(text) ?? new JsonKey(text, this.#byText.size);
      this.#byText.set(text, key);
      if (this.#latest) this.#latest.next = key;
    }
    this.#latest = key;
    return key;
  }
}
