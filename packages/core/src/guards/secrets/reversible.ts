// Numbered placeholders for secrets, which go back only into the file that they came from.
import { filesNamedBy } from '../../contract/files.js';
import type { GuardInput } from '../../contract/guard.js';
import type { WriteBack } from '../../contract/scan.js';
import { secretsOf } from '../../contract/secret-store.js';
import { byStart } from '../../contract/span-order.js';
import { copiesOf, type Detector, type Match } from '../detector.js';
import { leavesOf } from '../leaves.js';
import { actionOf } from '../tool-actions.js';
import { writeBackDenial } from '../write-back.js';

/** A shorter value is too likely to be an ordinary word somewhere else. */
const SHORTEST_KNOWN_VALUE = 8;
/** A value that was read with line numbers inside it is not what the file holds. */
const HAS_LINE_NUMBERS = /\n\s*\d+[\t:|→ ]/;

const goesToModel = ({ stage }: GuardInput) => stage === 'input' || stage === 'toolResult';

/** The secret's numbered placeholder, if there is a vault to keep it with. */
export function numberedPlaceholder(value: string, input: GuardInput): string | undefined {
  if (!input.vault || !goesToModel(input)) return undefined;
  const [file, another] = HAS_LINE_NUMBERS.test(value) ? [] : filesNamedBy(input.toolArgs);
  return secretsOf(input.vault).placeholderFor(value, another ? undefined : file);
}

/** Also finds the secrets that are already known, which may come back without their label. */
export function withKnownSecrets(detector: Detector): Detector {
  return {
    ...detector,
    find(text, from, input) {
      const matches = detector.find(text, from, input);
      if (!input.vault || !goesToModel(input)) return matches;
      const known: Match[] = [];
      for (const value of secretsOf(input.vault).values()) {
        // The model's own calls hold the values that were restored in them, however short.
        if (value.length < SHORTEST_KNOWN_VALUE && (input.role !== 'assistant' || text !== value))
          continue;
        for (const copy of copiesOf(value, text, from))
          known.push({ ...copy, label: 'KNOWN_SECRET' });
      }
      return known.length === 0 ? matches : [...matches, ...known].sort(byStart);
    },
  };
}

/** Restores placeholders in a write to the file that they came from. `otherwise` judges the rest. */
export function restoreInOwnFile(otherwise: WriteBack): WriteBack {
  return (call) => {
    const { toolName, args, vault } = call;
    const store = vault && secretsOf(vault);
    const origins = store ? leavesOf(args).flatMap(({ text }) => store.originsIn(text)) : [];
    const action = actionOf(toolName, args);
    const files = action === 'write' || action === 'create' ? filesNamedBy(args) : [];
    if (!store || origins.length === 0 || files.length === 0) return otherwise(call);
    if (!origins.every((origin) => files.every((file) => origin?.has(file)))) {
      return origins.some(Boolean)
        ? writeBackDenial(
            'It is restored only in the file that it was read from, named by the same path',
          )
        : otherwise(call);
    }
    return store.restore;
  };
}
