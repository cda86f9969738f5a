import { isRecord, parseOptions, ToolRun } from '@banister/core/adapter';
import { itemsOf, kindOf } from './function-kind.js';
import { type GuardToolOptions, guardToolOptions } from './options.js';

/** A stream stays a stream; any other result arrives in a promise. */
export type GuardedResult<Result> = [Result] extends [never]
  ? Promise<never>
  : [Result] extends [AsyncIterable<infer Item>]
    ? unknown extends Result
      ? Promise<Result>
      : AsyncIterable<Item>
    : Promise<Awaited<Result>>;

/**
 * The signal in the request context that an MCP server gives to its handlers, if `value` is that
 * context. A model cannot forge one, because its arguments are JSON.
 */
function mcpSignalIn(value: unknown): AbortSignal | undefined {
  if (!isRecord(value)) return undefined;
  const { signal } = isRecord(value.mcpReq) ? value.mcpReq : 'sendRequest' in value ? value : {};
  return signal instanceof AbortSignal ? signal : undefined;
}

/** Objects and functions after the first parameter are the host's context, not the model's words. */
const isArgument = (value: unknown, position: number) =>
  position === 0 || !(value === undefined || isRecord(value) || typeof value === 'function');

function callWith(run: ToolRun, parameters: unknown[], work: (parameters: unknown[]) => unknown) {
  // An MCP tool without an input schema gets the context first, and that holds the HTTP headers.
  if (mcpSignalIn(parameters[0])) return run.call({}, () => work(parameters));
  const written = [...parameters.entries()].filter(([at, value]) => isArgument(value, at));
  if (written.length <= 1) {
    return run.call(parameters[0], (args) => work(written.length ? parameters.with(0, args) : []));
  }
  // Keyed by position, so that a filtered argument does not shift the others.
  return run.call(Object.fromEntries(written), (args) =>
    work(parameters.map((value, at) => (isArgument(value, at) ? args[at] : value))),
  );
}

/**
 * Guards a plain function: its arguments before it runs, then its result or error. A block throws
 * `GuardrailBlockedError`, with a message written for the model.
 *
 * @example
 * const sendMail = guardTool('send_mail', (mail: Mail) => mailer.send(mail), { pipeline, scope });
 */
export function guardTool<Parameters extends unknown[], Result>(
  name: string,
  fn: (...parameters: Parameters) => Result,
  options?: GuardToolOptions,
): (...parameters: Parameters) => GuardedResult<Result> {
  if (typeof name !== 'string' || name === '' || typeof fn !== 'function') {
    throw new TypeError("guardTool: expected the tool's name and then its function");
  }
  const settings = parseOptions('guardTool', guardToolOptions, options);
  const kind = kindOf(fn);

  function guarded(this: unknown, ...parameters: unknown[]): unknown {
    const run = new ToolRun(name, { ...settings, signal: mcpSignalIn(parameters.at(-1)) });
    const start = () => callWith(run, parameters, (given) => Reflect.apply(fn, this, given));
    if (kind === 'generator') return itemsOf(start);
    const result = start();
    if (kind === 'async') return result;
    // It may give a value or a stream, so the answer can be both awaited and iterated.
    return Object.assign(result, { [Symbol.asyncIterator]: () => itemsOf(() => result) });
  }

  // The kind is kept too, for a wrapper around this one.
  Object.setPrototypeOf(guarded, Object.getPrototypeOf(fn));
  Object.defineProperties(guarded, { name: { value: fn.name }, length: { value: fn.length } });
  return Object.assign(guarded, fn) as (...parameters: Parameters) => GuardedResult<Result>;
}
