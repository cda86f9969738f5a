import type { Part } from '@banister/core/adapter';
import { isInlineMedia } from '../../body/inline-media.js';
import { isObject, type Json } from '../../body/json.js';
import type { Protocol } from '../protocol.js';
import { isProtocolField, isToken } from './protocol-fields.js';

/** What a part is, apart from its value. Parts inherit it from the field that they are inside. */
export interface PartTraits extends Omit<Part, 'value' | 'replace'> {
  /** Runs after the part's value has been replaced, as to drop a signature that no longer fits. */
  onEdit?(isWithheld: boolean): void;
}

/** Tells whether a string under this key is kept from the guards. */
export type Exemption = (key: string, text: string) => boolean;

/** Below this depth a value goes to the engine whole, and the engine has its own limit. */
export const DEEPEST_SHAPE = 16;

const PLAIN_TEXT: PartTraits = { kind: 'text' };

/** Whether an exempt string lies anywhere in a value. A list's items count as under its key. */
export function holdsExempt(key: string, value: unknown, isExempt: Exemption, depth = 0): boolean {
  if (typeof value === 'string') return isExempt(key, value);
  if (typeof value !== 'object' || depth >= DEEPEST_SHAPE) return false;
  if (Array.isArray(value))
    return value.some((item) => holdsExempt(key, item, isExempt, depth + 1));
  if (!isObject(value)) return false;
  for (const inner in value) if (holdsExempt(inner, value[inner], isExempt, depth + 1)) return true;
  return false;
}

/** Collects the parts of one JSON body or event. Each part edits the JSON in place. */
export class BodyParts {
  readonly direction: 'request' | 'reply';
  readonly protocols: readonly Protocol[];
  parts: Part[] = [];
  /** A request's system prompt, where it has a field of its own. */
  readonly systemParts: Part[] = [];
  /** The rest of what the app's developer wrote: tool definitions and schemas. */
  readonly settingParts: Part[] = [];
  /** Each removes a copy of the text that cannot be redacted, such as log probabilities. */
  readonly erasers: (() => void)[] = [];
  /** Parts that a provider would refuse, because the guards edited them in an earlier reply. */
  readonly leftovers: (() => void)[] = [];
  /** The history holds a stand-in for earlier messages, such as a summary. */
  hasHiddenHistory = false;
  isEdited = false;

  // The state of the walk through the body.
  depth = 0;
  traits = PLAIN_TEXT;
  /** Takes the list entry that is being read out of its list. */
  removeEntry: (() => void) | undefined;
  isExempt: Exemption = isInlineMedia;
  isProtocolField = isProtocolField;

  constructor(direction: 'request' | 'reply', protocols: readonly Protocol[]) {
    this.direction = direction;
    this.protocols = protocols;
  }

  /** Gives the parts that were added since the last call. */
  takeParts(): Part[] {
    const { parts } = this;
    this.parts = [];
    return parts;
  }

  /** Adds a part. `write` puts a new value in its place. */
  add(value: unknown, write: Part['replace'], traits = this.traits): void {
    // The fields are listed, because a spread with added fields is many times slower on Node 20.
    const { kind, toolName, callId, namespace, isProviderRun, isSigned, remove } = traits;
    this.parts.push({
      kind,
      toolName,
      callId,
      namespace,
      isProviderRun,
      isSigned,
      remove,
      value,
      replace: (next, isWithheld) => {
        this.isEdited = true;
        write(next, isWithheld);
        traits.onEdit?.(isWithheld);
      },
    });
  }

  /** Adds the value of one field as a part. */
  addField(holder: Json, key: string): void {
    const { kind } = this.traits;
    this.add(holder[key], (value, isWithheld) => {
      // A note in place of an object or a list would not be valid in the protocol.
      const isMisfit = isWithheld && kind !== 'toolResult' && typeof holder[key] !== 'string';
      holder[key] = isMisfit ? undefined : value;
    });
  }

  /** Adds some fields of an object as one part, so that their keys are guarded and give context. */
  addFields(holder: Json, keys: readonly string[], traits = this.traits): void {
    const fields = Object.fromEntries(keys.map((key) => [key, holder[key]]));
    const withNote = (note: unknown) =>
      keys.filter((key) => isToken(key) && typeof fields[key] === 'string').map((k) => [k, note]);
    const write: Part['replace'] = (value, isWithheld) => {
      const next: Json = isWithheld ? Object.fromEntries(withNote(value)) : (value as Json);
      for (const key of keys) if (!Object.hasOwn(next, key)) delete holder[key];
      // The fields are defined and not assigned, because a key may be `__proto__`.
      Object.defineProperties(holder, Object.getOwnPropertyDescriptors(next));
    };
    this.add(fields, write, traits);
  }

  /** Adds everything in some fields of an object, except for the exempt strings inside them. */
  addUnknownFields(holder: Json, keys: readonly string[]): void {
    const whole: string[] = [];
    for (const key of keys) {
      const isSplit = isToken(key) && holdsExempt(key, holder[key], this.isExempt);
      if (isSplit) this.addAroundExempt(key, holder[key]);
      else whole.push(key);
    }
    if (whole.length > 0) this.addFields(holder, whole);
  }

  /** Adds what surrounds the exempt strings in a value that is known to hold some. */
  addAroundExempt(key: string, value: unknown): void {
    if (isObject(value)) this.addUnknownFields(value, Object.keys(value));
    if (!Array.isArray(value)) return;
    for (const [index, item] of value.entries()) {
      if (holdsExempt(key, item, this.isExempt)) this.addAroundExempt(key, item);
      else this.addField(value as unknown as Json, String(index));
    }
  }
}
