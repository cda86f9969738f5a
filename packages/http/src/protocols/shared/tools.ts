// Tool calls and tool results, in any protocol.
import { type Json, stringOr } from '../../body/json.js';
import type { BodyParts, PartTraits } from './body-parts.js';
import {
  each,
  type FieldReader,
  ignored,
  type Shape,
  text,
  WHOLE_OBJECT,
  withTraits,
} from './shape.js';

/** What a protocol says about a call, or about the call that a result answers. */
export interface ToolIdentity {
  readonly name?: unknown;
  readonly id?: unknown;
  readonly namespace?: unknown;
  readonly isProviderRun?: boolean;
  readonly onEdit?: PartTraits['onEdit'];
}

export function toolTraits(
  kind: 'toolCall' | 'toolResult',
  { name, id, namespace, isProviderRun, onEdit }: ToolIdentity,
  body: BodyParts,
): PartTraits {
  return {
    kind,
    toolName: stringOr(name),
    callId: stringOr(id) || undefined,
    namespace: stringOr(namespace) || undefined,
    isProviderRun,
    onEdit,
    remove: body.removeEntry,
  };
}

/**
 * The shape of an object that is one call, with its arguments under `keys`. It gives exactly one
 * part, even if the arguments are absent or null, so that the call is always judged by its name.
 * If `areNamed`, or if several keys are present, the arguments are an object of those fields.
 */
export function callShape(tool: ToolIdentity, keys: readonly string[], areNamed = false): Shape {
  return {
    ...each(keys, ignored),
    [WHOLE_OBJECT](call, body) {
      const traits = toolTraits('toolCall', tool, body);
      const present = keys.filter((key) => call[key] !== undefined && call[key] !== null);
      const [key] = present;
      if (present.length > (areNamed ? 0 : 1)) return body.addFields(call, present, traits);
      const write = (value: unknown) => {
        if (key !== undefined) call[key] = value;
      };
      body.add(key === undefined ? {} : call[key], write, traits);
    },
  };
}

/** Notes that a tool's result was read, when there is nothing of it for the guards to check. */
export function addUnreadResult(tool: ToolIdentity, body: BodyParts): void {
  body.add(undefined, () => {}, toolTraits('toolResult', tool, body));
}

/**
 * The shape of an object that holds a tool's result under `keys`, which `read` takes apart. A result
 * with nothing to read, such as a picture, still gives a part, so that it counts as read.
 */
export function resultShape(tool: ToolIdentity, keys: readonly string[], read = text): Shape {
  const readResult: FieldReader = withTraits(
    (_, body) => toolTraits('toolResult', tool, body),
    read,
  );
  return {
    ...each(keys, ignored),
    [WHOLE_OBJECT](result: Json, body) {
      const countBefore = body.parts.length;
      for (const key of keys) {
        if (result[key] !== undefined && result[key] !== null) readResult(result, key, body);
      }
      if (body.parts.length > countBefore) return;
      addUnreadResult(tool, body);
    },
  };
}

/** The shape of an object that holds both a call and its result. */
export function combineShapes(call: Shape, result: Shape): Shape {
  return {
    ...call,
    ...result,
    [WHOLE_OBJECT](object, body) {
      call[WHOLE_OBJECT]?.(object, body);
      result[WHOLE_OBJECT]?.(object, body);
    },
  };
}
