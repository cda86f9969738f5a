import type { GuardInput, Stage } from '../contract/guard.js';
import type { ValueCheck } from './check.js';
import type { CheckContext, StageGuard } from './engine.js';

/** What tells one text of a value from the others. */
export type FieldInput = Pick<GuardInput, 'text' | 'path' | 'key' | 'label' | 'part'>;

/** What a guard is given for one text. */
export function inputFor(
  guard: StageGuard,
  stage: Stage,
  context: CheckContext,
  { text, path, key, label, part }: FieldInput,
  check?: ValueCheck,
): GuardInput {
  const request = check?.request;
  return {
    text,
    stage,
    toolName: request?.toolName,
    toolArgs: stage === 'toolResult' ? check?.toolArgs : undefined,
    path,
    key,
    label,
    part,
    role: request?.role,
    isDefinition: request?.isDefinition,
    prompt: stage === 'output' ? context.prompt : undefined,
    conversation: guard.readsConversation ? context.conversation?.() : undefined,
    metadata: context.metadata,
    signal: context.signal,
    vault: guard.usesVault ? context.vault : undefined,
  };
}

/** What a guard is given for one field of a value. A local guard also sees hidden keys in the path. */
export function inputForField(
  guard: StageGuard,
  context: CheckContext,
  check: ValueCheck,
  field: number,
): GuardInput {
  const { document } = check;
  const fieldInput = {
    text: document.textOf(field),
    path: document.pathOf(field, guard.isLocal),
    key: document.keyAbove(field)?.text,
    label: document.labelOf(field),
    part: document.partOf(field),
  };
  return inputFor(guard, check.stage, context, fieldInput, check);
}

/** The parts of an input that may differ between two calls about the same value. */
const CONTEXT_NAMES = ['toolArgs', 'prompt', 'conversation', 'metadata', 'vault'] as const;
type ContextName = (typeof CONTEXT_NAMES)[number];

function isGiven(name: ContextName, guard: StageGuard, stage: Stage): boolean {
  if (name === 'toolArgs') return stage === 'toolResult';
  if (name === 'prompt') return stage === 'output';
  if (name === 'conversation') return guard.readsConversation;
  return name === 'metadata' || guard.usesVault;
}

/**
 * One input that a local guard is given for each field of a value in turn. It notes whether the guard
 * reads the path or the context, because an output that depends on neither can be used again.
 */
export class WatchedInput implements GuardInput {
  text = '';
  readonly stage: Stage;
  readonly toolName: string | undefined;
  key: string | undefined = undefined;
  label: string | undefined = undefined;
  part: GuardInput['part'] = undefined;
  readonly role: GuardInput['role'];
  readonly isDefinition: boolean | undefined;
  readonly signal: AbortSignal | undefined;
  readonly #guard: StageGuard;
  readonly #context: CheckContext;
  readonly #check: ValueCheck;
  #shared: GuardInput | undefined;
  #field = 0;
  #hasReadPath = false;
  #hasReadContext = false;

  // The accessors are the object's own, so that `{ ...input }` copies them and counts as reading them.
  static readonly #accessors: [string, PropertyDescriptor][] = [];

  constructor(guard: StageGuard, context: CheckContext, check: ValueCheck) {
    this.stage = check.stage;
    this.toolName = check.request.toolName;
    this.role = check.request.role;
    this.isDefinition = check.request.isDefinition;
    this.signal = context.signal;
    this.#guard = guard;
    this.#context = context;
    this.#check = check;
    const accessors = WatchedInput.#accessors;
    if (accessors.length === 0) WatchedInput.#describeAccessors();
    for (const [name, accessor] of accessors) Object.defineProperty(this, name, accessor);
  }

  get hasReadPath(): boolean {
    return this.#hasReadPath;
  }

  get hasReadContext(): boolean {
    return this.#hasReadContext;
  }

  moveTo(field: number): void {
    const { document } = this.#check;
    this.text = document.textOf(field);
    this.key = document.keyAbove(field)?.text;
    this.label = document.labelOf(field);
    this.part = document.partOf(field);
    this.#field = field;
    this.#hasReadPath = false;
    this.#hasReadContext = false;
  }

  #readPath(): string {
    this.#hasReadPath = true;
    return this.#check.document.pathOf(this.#field, true);
  }

  #readContext(name: ContextName): unknown {
    // What a guard is never given cannot differ between calls.
    if (!isGiven(name, this.#guard, this.stage)) return undefined;
    this.#hasReadContext = true;
    this.#shared ??= inputFor(this.#guard, this.stage, this.#context, { text: '' }, this.#check);
    return this.#shared[name];
  }

  static #describeAccessors(): void {
    for (const name of ['path', ...CONTEXT_NAMES] as const) {
      function get(this: WatchedInput) {
        return name === 'path' ? this.#readPath() : this.#readContext(name);
      }
      WatchedInput.#accessors.push([name, { enumerable: true, get }]);
    }
  }
}
