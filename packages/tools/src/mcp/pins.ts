import { isRecord, RawNumber } from '@banister/core/adapter';
import { readPins, writePins } from './pin-file.js';
import { createQueue } from './queue.js';

/** The fields that tell a model or a person what a tool does. */
const PINNED_FIELDS = ['title', 'description', 'inputSchema', 'outputSchema', 'annotations'];

/** Writes the same JSON whatever the order of keys, and however a number was spelled. */
function canonical(_key: string, value: unknown): unknown {
  if (value instanceof RawNumber) return Number(value.source);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

async function digestsOf(tool: object): Promise<Record<string, string>> {
  const digests: Record<string, string> = {};
  for (const field of PINNED_FIELDS) {
    const json = JSON.stringify(Reflect.get(tool, field) ?? undefined, canonical);
    if (json === undefined) continue;
    const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(json));
    const bytes = Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, '0'));
    digests[field] = bytes.join('');
  }
  return digests;
}

/** Each comparison waits for the one before, so that none overwrites another's pins. */
const inTurn = /* @__PURE__ */ createQueue();

/**
 * Gives, for each tool, the fields that differ from its pin. A tool without a pin is pinned now, and
 * with `repin` so is one that changed. The file is read each time, so a new pin needs no restart.
 */
export function compareWithPins(
  path: string,
  tools: readonly { readonly name: string }[],
  repin = false,
): Promise<string[][]> {
  return inTurn(async () => {
    const digests = await Promise.all(tools.map(digestsOf));
    const pins = await readPins(path);
    let hasNewPins = false;
    const changes = tools.map(({ name }, index) => {
      const [pinned, current = {}] = [pins.get(name), digests[index]];
      const changed = pinned
        ? PINNED_FIELDS.filter((field) => pinned[field] !== current[field])
        : [];
      if (!pinned || (repin && changed.length > 0)) {
        pins.set(name, current);
        hasNewPins = true;
      }
      return changed;
    });
    if (hasNewPins) await writePins(path, pins);
    return changes;
  });
}
