import { isRecord } from '@banister/core/adapter';

/** The fields we use of the SDK's items, and of the content of a message. */
export interface Item {
  type?: string;
  role?: string;
  id?: string;
  callId?: string;
  name?: string;
  providerData?: Record<string, unknown>;
  [field: string]: unknown;
}

/** The keys that lead from an item to a value inside it. */
export type Path = readonly (string | number)[];

function withValueAt(target: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (!Array.isArray(target)) {
    return { ...(target as Item), [key]: withValueAt((target as Item)[key], rest, value) };
  }
  return target.with(key as number, withValueAt(target[key as number], rest, value));
}

/** One item of a request or a reply on its way through the guards. The original is never changed. */
export class ItemDraft {
  readonly original: Item;
  item: Item;
  isRemoved = false;

  constructor(original: object) {
    this.original = original as Item;
    this.item = this.original;
  }

  get isIntact(): boolean {
    return !this.isRemoved && this.item === this.original;
  }

  get(path: Path): unknown {
    const step = (value: unknown, key: string | number) =>
      isRecord(value) || Array.isArray(value) ? (value as Item)[key] : undefined;
    return path.reduce(step, this.item);
  }

  set(path: Path, value: unknown): void {
    this.item = withValueAt(this.item, path, value) as Item;
  }

  /** The paths of the members of a list. There are none if the value is not a list. */
  membersOf(...path: Path): Path[] {
    const list = this.get(path);
    return Array.isArray(list) ? list.map((_, index) => [...path, index]) : [];
  }

  readonly remove = (): void => {
    this.isRemoved = true;
  };
}
