import type { GuardOutput, Stage } from '../contract/guard.js';
import type { Limits } from '../json/document.js';
import { isPlainContainer } from '../json/value-document.js';
import { Lru } from '../support/lru.js';
import type { CheckRequest } from './check.js';
import type { StageGuard } from './engine.js';
import { keepSweeping } from './expiry.js';

const MAX_CHARACTERS = 8_000_000;
const LIFETIME_MS = 60 * 60 * 1000;
/** What an entry, an output or a span weighs besides its text, in characters. */
const OVERHEAD = 200;
/** A shorter text is checked as quickly as it is looked up. */
const SHORTEST_TEXT = 64;
/** A longer text would push too many others out. */
const LONGEST_TEXT = MAX_CHARACTERS / 4;

/** What one local guard said about the fields of one value. A field that is not listed passed. */
export class RememberedOutputs {
  /** How many strings and numbers the guard looked at. */
  textCount = 0;
  /** The guard stopped before this node, because it refused the value or reached its end. */
  end = 0;
  /** The guard saw every field as it was sent, and passed it without reading the context. */
  isClean = true;
  /** The same, except that it may have rewritten fields, as `spotlight` does. */
  hasOnlyRewrites = true;
  weight = OVERHEAD;
  /** `edit` is what earlier guards had made of the field. Without `output`, ask the guard again. */
  #fields: Map<number, { edit: string | undefined; output: GuardOutput | undefined }> | undefined;

  add(field: number, edit: string | undefined, output: GuardOutput | undefined): void {
    this.isClean = false;
    this.hasOnlyRewrites &&= edit === undefined && output?.valid === true;
    this.#fields ??= new Map();
    this.#fields.set(field, { edit, output });
    this.weight += OVERHEAD * (1 + (output?.spans?.length ?? 0));
    this.weight += (edit?.length ?? 0) + (output?.modifiedText?.length ?? 0);
  }

  forEach(visit: (field: number, output: GuardOutput) => void): void {
    this.#fields?.forEach(({ output }, field) => {
      if (output) visit(field, output);
    });
  }

  /** The output for a field, if the guard would be given the same text now. */
  recall(field: number, edit: string | undefined): GuardOutput | undefined {
    if (field >= this.end) return undefined;
    const known = this.#fields?.get(field);
    if (known?.edit !== edit) return undefined;
    return known ? known.output : PASSED;
  }
}

const PASSED: GuardOutput = { valid: true };

/** What the local guards of one stage said about one value. */
export interface RememberedValue {
  /** The value is within the limits, and comes back as it is if no guard edits it. */
  isKnownToFit: boolean;
  /** It is `undefined` until the value has been checked with a vault. */
  mayHoldPlaceholder?: boolean;
  recall(guard: StageGuard): RememberedOutputs | undefined;
  remember(guard: StageGuard, outputs: RememberedOutputs): void;
}

/**
 * Lists what `JSON.stringify` would lose of a value: the members and items that are `undefined`.
 * Gives `undefined` if it would lose anything else, or if the value is past the limits.
 */
function gapsIn(root: unknown, { maxDepth, maxValues }: Limits): unknown[] | undefined {
  const gaps: unknown[] = [];
  let values = 0;
  let characters = 0;
  function visit(value: unknown, key: string, depth: number): boolean {
    characters += key.length + (typeof value === 'string' ? value.length : 1);
    if (++values > maxValues || characters > LONGEST_TEXT) return false;
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
    if (value === undefined) return gaps.push(values, depth, key) > 0;
    if (typeof value !== 'object') return Number.isFinite(value);
    if (!isPlainContainer(value)) return Object.getPrototypeOf(value) === Date.prototype;
    if (depth >= maxDepth) return false;
    if (Array.isArray(value)) {
      for (const item of value) if (!visit(item, '', depth + 1)) return false;
      return true;
    }
    const members = value as Record<string, unknown>;
    for (const name in members) if (!visit(members[name], name, depth + 1)) return false;
    return true;
  }
  return visit(root, '', 0) ? gaps : undefined;
}

/**
 * What the local guards said about the messages of conversations, which hosts keep resending. The key
 * is the value's own text and not a hash of it, so two values cannot be taken for each other.
 */
export class LocalMemory {
  readonly #limits: Limits;
  readonly #values = new Lru<RememberedValue>(MAX_CHARACTERS);

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** What is known of a value, which may be nothing yet. It is absent if the value cannot be kept. */
  find(stage: Stage, request: CheckRequest): RememberedValue | undefined {
    const key = this.#keyOf(stage, request);
    return key === undefined ? undefined : (this.#values.get(key) ?? this.#create(key));
  }

  #keyOf(stage: Stage, request: CheckRequest): string | undefined {
    const { value, role, toolName, isDefinition, isJsonText } = request;
    const gaps = typeof value === 'string' ? 'text' : gapsIn(value, this.#limits);
    const text = typeof value === 'string' ? value : gaps && JSON.stringify(value);
    if (!text || text.length < SHORTEST_TEXT || text.length > LONGEST_TEXT) return undefined;
    return JSON.stringify([stage, role, toolName, isDefinition, isJsonText, gaps]) + text;
  }

  #create(key: string): RememberedValue {
    const byGuard = new Map<StageGuard, RememberedOutputs>();
    const value: RememberedValue = {
      isKnownToFit: false,
      recall: (guard) => byGuard.get(guard),
      remember: (guard, outputs) => {
        byGuard.set(guard, outputs);
        let weight = OVERHEAD + key.length;
        for (const each of byGuard.values()) weight += each.weight;
        this.#values.set(key, value, weight, LIFETIME_MS);
        keepSweeping(this.#values);
      },
    };
    return value;
  }
}
