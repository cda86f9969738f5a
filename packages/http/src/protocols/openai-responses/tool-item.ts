import { isObject, type Json, objectOr, stringOr } from '../../body/json.js';

type Path = readonly (string | number)[];

/** A family of events that streams one field of a tool item. */
interface FragmentKind {
  readonly events: RegExp;
  /** The type of the item, for a stream that never names it. */
  readonly itemType: string;
  /** The field of the `.done` event that repeats the whole value. */
  readonly doneKey: string;
  /** Where the value stands in the item. */
  path(commandIndex: number): Path;
}

const FRAGMENT_KINDS: readonly FragmentKind[] = [
  {
    events: /_arguments\.\w+$/,
    itemType: 'function_call',
    doneKey: 'arguments',
    path: () => ['arguments'],
  },
  {
    events: /_call_input\.\w+$/,
    itemType: 'custom_tool_call',
    doneKey: 'input',
    path: () => ['input'],
  },
  {
    events: /_call_code\.\w+$/,
    itemType: 'code_interpreter_call',
    doneKey: 'code',
    path: () => ['code'],
  },
  {
    events: /_operation_diff\.\w+$/,
    itemType: 'apply_patch_call',
    doneKey: 'diff',
    path: () => ['operation', 'diff'],
  },
  {
    events: /shell_call_command\.\w+$/,
    itemType: 'shell_call',
    doneKey: 'command',
    path: (at) => ['action', 'commands', at],
  },
  {
    events: /shell_call_output_content\.\w+$/,
    itemType: 'shell_call_output',
    doneKey: 'output',
    path: (at) => ['output', at],
  },
];

const MOST_COMMANDS = 10_000;
const ADDED = 'response.output_item.added';
const DONE = 'response.output_item.done';
const ENVELOPE = ['type', 'sequence_number', 'output_index', 'item_id', 'command_index'];

export const fragmentKindOf = ({ type }: Json) =>
  FRAGMENT_KINDS.find(({ events }) => events.test(stringOr(type)));

function pathOf(kind: FragmentKind, { command_index: at }: Json): Path {
  return kind.path(Number.isInteger(at) ? Math.min(Math.abs(at as number), MOST_COMMANDS) : 0);
}

const valueAt = (item: Json, path: Path) =>
  path.reduce<unknown>((value, step) => (value as Json | undefined)?.[step], item);

function setAt(item: Json, path: Path, value: unknown): void {
  let holder = item;
  for (const [index, step] of path.slice(0, -1).entries()) {
    const inner = holder[step];
    if (typeof inner !== 'object' || inner === null) {
      holder[step] = typeof path[index + 1] === 'number' ? [] : {};
    }
    holder = holder[step] as Json;
  }
  holder[path.at(-1) as string] = value;
}

/** Joins two fragments. A shell's output comes as an object with a fragment for each channel. */
function join(earlier: unknown, delta: unknown): unknown {
  if (!isObject(delta)) return stringOr(earlier) + stringOr(delta);
  const { stdout, stderr } = objectOr(earlier);
  return { stdout: join(stdout, delta.stdout), stderr: join(stderr, delta.stderr) };
}

/** The item as it was announced, with only checked values in it. What was empty stays empty. */
function asAnnounced(announced: Json, checked: Json): Json {
  const entries = Object.entries(announced).map(([key, value]) => {
    const isEmpty = !value || (Array.isArray(value) && value.length === 0);
    if (isEmpty) return [key, value];
    if (key === 'status') return [key, value === checked.status ? value : 'in_progress'];
    return [key, isObject(value) ? asAnnounced(value, objectOr(checked[key])) : checked[key]];
  });
  return Object.fromEntries(entries);
}

/**
 * A call or a result that is being streamed. It is judged once, as a whole item. Its events are then
 * written again from the checked item, so that no fragment goes out unchecked.
 */
export class ToolItem {
  /** The guards remove the item from this list if it must not go on. */
  readonly kept: Json[] = [];
  readonly #events: Json[] = [];
  readonly #pathsSent = new Set<string>();

  add(event: Json): void {
    this.#events.push(event);
  }

  /** The whole item: as the provider finished it, or else put together from its fragments. */
  assemble(finished?: Json): Json {
    const itemOf = (type: string) => this.#events.findLast((event) => event.type === type)?.item;
    const done = itemOf(DONE) ?? finished;
    const item: Json = isObject(done) ? done : JSON.parse(JSON.stringify(objectOr(itemOf(ADDED))));
    const streamed: Json = {};
    for (const event of this.#events) {
      const kind = fragmentKindOf(event);
      if (!kind) continue;
      const path = pathOf(kind, event);
      const whole = kind.doneKey === 'output' ? undefined : event[kind.doneKey];
      setAt(streamed, path, whole || join(valueAt(streamed, path), event.delta));
      item.type ??= kind.itemType;
    }
    for (const event of this.#events) {
      const kind = fragmentKindOf(event);
      const path = kind && pathOf(kind, event);
      if (path && !(done && valueAt(item, path))) setAt(item, path, valueAt(streamed, path));
    }
    this.kept.push(item);
    return item;
  }

  /** What to send in place of one of the item's events, once the item has been judged. */
  rewrite(event: Json): Json | undefined {
    const [item] = this.kept;
    if (!item) return undefined;
    const type = stringOr(event.type);
    const envelope = Object.fromEntries(ENVELOPE.map((key) => [key, event[key]]));
    if (type === ADDED) return { ...envelope, item: asAnnounced(objectOr(event.item), item) };
    if (type === DONE) return { ...envelope, item };
    const kind = fragmentKindOf(event);
    // What is left is a progress event, or a fragment of an unknown kind that the item repeats.
    if (!kind) return /\.(?:added|delta|done)$/.test(type) ? undefined : envelope;
    const { doneKey } = kind;
    const path = pathOf(kind, event);
    const value = valueAt(item, path) ?? '';
    if (type.endsWith('.added')) return { ...envelope, [doneKey]: '' };
    if (type.endsWith('.done')) {
      const name = 'name' in event ? item.name : undefined;
      return { ...envelope, name, [doneKey]: doneKey === 'output' ? [value] : value };
    }
    // The first delta carries the whole value, and the others are dropped.
    if (this.#pathsSent.has(path.join())) return undefined;
    this.#pathsSent.add(path.join());
    return { ...envelope, delta: doneKey === 'output' ? join({}, value) : value };
  }
}
