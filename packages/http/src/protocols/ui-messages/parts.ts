// The parts of an AI SDK message.
import { isObject, type Json, objectOr } from '../../body/json.js';
import { signedReasoning, TEXT_PART } from '../shared/content.js';
import {
  addCitation,
  each,
  ignored,
  metadata,
  nested,
  type Shape,
  text,
  WHOLE_OBJECT,
  withTraits,
} from '../shared/shape.js';
import {
  callShape,
  combineShapes,
  resultShape,
  type ToolIdentity,
  toolTraits,
} from '../shared/tools.js';

export const PROVIDER_DATA = each(
  ['providerMetadata', 'callProviderMetadata', 'resultProviderMetadata', 'providerOptions'],
  metadata,
);

const SIGNATURE_KEY = /signature|^reasoning_details$/i;

const providersIn = (providerMetadata: unknown) =>
  Object.values(objectOr(providerMetadata)).filter(isObject);

export const hasSignature = (providerMetadata: unknown) =>
  providersIn(providerMetadata).some((data) =>
    Object.keys(data).some((key) => SIGNATURE_KEY.test(key)),
  );

/**
 * Drops what ties a part to the text that the model wrote: a signature, or for an answer the id by
 * which OpenAI would look up its stored original.
 */
export function dropTiesToOriginal(providerMetadata: unknown, kind: 'text' | 'reasoning'): void {
  for (const data of providersIn(providerMetadata)) {
    for (const key of Object.keys(data)) {
      if (SIGNATURE_KEY.test(key) || (kind === 'text' && key === 'itemId')) delete data[key];
    }
  }
}

const metadataOf = (part: Json) => part.providerMetadata ?? part.providerOptions;

const TEXT: Shape = {
  ...TEXT_PART,
  text: withTraits(
    (part) => ({ kind: 'text', onEdit: () => dropTiesToOriginal(metadataOf(part), 'text') }),
    text,
  ),
};
const REASONING: Shape = { ...TEXT_PART, text: withTraits(() => ({ kind: 'reasoning' }), text) };
const SIGNED_REASONING: Shape = {
  ...TEXT_PART,
  text: signedReasoning((part) => dropTiesToOriginal(metadataOf(part), 'reasoning')),
};

const sourceShape = (source: Json): Shape => ({
  ...each(Object.keys(source), ignored),
  [WHOLE_OBJECT]: (_, body) => addCitation(source, body),
});

/** `inputSchemaInput` is the call's input before its schema was applied. The model never reads it. */
export const APPROVAL: Shape = { inputSchemaInput: ignored };

/**
 * A call that waits to run must keep the input that the user saw: the SDK runs the tool with it, and
 * may have signed it. So the guards can still deny such a call, but they do not rewrite it.
 */
function pendingCallShape(tool: ToolIdentity, part: Json, approval: Json): Shape {
  return {
    input: ignored,
    [WHOLE_OBJECT](_, body) {
      const denyIfWithheld = (input: unknown, isWithheld: boolean) => {
        if (!isWithheld) return;
        Object.assign(part, { input, state: 'output-denied' });
        part.approval = { id: approval.id, approved: false };
      };
      body.add(part.input ?? {}, denyIfWithheld, toolTraits('toolCall', tool, body));
    },
  };
}

/** A UI message keeps a call and its result in one part. A model message has a part for each. */
function toolShape(type: string, part: Json): Shape {
  const { toolName, toolCallId: id, providerExecuted, state } = part;
  const tool = {
    id,
    name: toolName ?? type.slice('tool-'.length),
    isProviderRun: providerExecuted === true,
  };
  const others = { ...PROVIDER_DATA, approval: nested(APPROVAL, metadata) };
  const result = resultShape(tool, ['output', 'result', 'errorText']);
  if (type === 'tool-result' && state === undefined) return { ...others, ...result };
  const approval = objectOr(part.approval);
  if (state === 'approval-requested' || (state === 'approval-responded' && approval.approved)) {
    return { ...others, ...pendingCallShape(tool, part, approval) };
  }
  // The SDK refuses a part whose input no longer follows from `inputSchemaInput`.
  const call = callShape({ ...tool, onEdit: () => delete approval.inputSchemaInput }, ['input']);
  const hasResult = state === 'output-available' || 'output' in part || 'errorText' in part;
  return { ...others, ...(hasResult ? combineShapes(call, result) : call) };
}

export function uiPartShape(type: string, part: Json): Shape | undefined {
  if (type === 'text') return metadataOf(part) ? TEXT : undefined;
  if (type === 'reasoning') return hasSignature(metadataOf(part)) ? SIGNED_REASONING : REASONING;
  if (type === 'source-url' || type === 'source-document') return sourceShape(part);
  if (/^tool-approval-(?:request|response)$/.test(type) && !('state' in part)) return APPROVAL;
  return type.startsWith('tool-') || type === 'dynamic-tool' ? toolShape(type, part) : undefined;
}
