// The typed parts that a message's content is made of.
import { type Json, stringOr } from '../../body/json.js';
import type { BodyParts } from './body-parts.js';
import {
  citations,
  each,
  type FieldReader,
  logprobs,
  media,
  metadata,
  nested,
  type Shape,
  text,
  WHOLE_OBJECT,
  withTraits,
} from './shape.js';
import { addUnreadResult } from './tools.js';

/** A string, or a list of typed parts. */
export const content: FieldReader = (holder, key, body) => readContent(holder, key, body);
const readContent = nested(partShape);

/** The model's thinking, as a string or as parts. */
export const reasoning = withTraits(
  (_, { traits }) => (traits.kind === 'text' ? { kind: 'reasoning' } : traits),
  content,
);

/**
 * Thinking that a provider accepts back only as it wrote it. An edit in a history removes the whole
 * part. An edit in a reply keeps the text, and `dropSignature` takes the signature away.
 */
export const signedReasoning = (dropSignature: (part: Json) => void) =>
  withTraits(
    (part, body) =>
      body.traits.kind === 'toolResult'
        ? body.traits
        : {
            kind: 'reasoning',
            isSigned: true,
            remove: body.removeEntry,
            onEdit: () => dropSignature(part),
          },
    text,
  );

export const TEXT_PART: Shape = {
  text,
  refusal: text,
  thinking: reasoning,
  content,
  citations,
  annotations: citations,
  logprobs,
  ...each(['providerMetadata', 'providerOptions'], metadata),
};

/** A result in Bedrock's form is guarded as text, and counts as read from a tool of unknown name. */
const BEDROCK_RESULT: Shape = { [WHOLE_OBJECT]: (_, body) => addUnreadResult({}, body) };

const MEDIA_KEYS = [
  'image_url',
  'input_audio',
  'video_url',
  'image',
  'file',
  'file_data',
  'file_url',
];

const MEDIA_PART: Shape = {
  ...TEXT_PART,
  ...each([...MEDIA_KEYS, 'url', 'data'], media),
  // A document's source may be plain text or parts, as well as a file.
  source: nested(({ type }) =>
    type === 'text' ? { data: text } : { data: media, url: media, content },
  ),
};

const MEDIA_TYPE =
  /^(?:(?:input_|output_)?(?:image|audio|file)|(?:image|video)_url|document|reasoning-file|computer_screenshot|redacted_thinking|reasoning\.encrypted)$/;

/** Apps and gateways mix the protocols' parts in one message, so every protocol is asked. */
export function partShape(part: Json, body: BodyParts): Shape {
  const type = stringOr(part.type);
  if (MEDIA_TYPE.test(type)) return MEDIA_PART;
  // A call or a result that a tool has returned is only data.
  if (body.traits.kind === 'toolResult') return TEXT_PART;
  if (type === '' && part.toolResult) return BEDROCK_RESULT;
  for (const protocol of body.protocols) {
    const shape = protocol.partShape?.(type, part);
    if (shape) return shape;
  }
  return TEXT_PART;
}
