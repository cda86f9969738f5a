// Files that a part carries in base64. Text files are read, and pictures, sound and PDFs are not.
import { toBase64 } from '@banister/core/adapter';
import { decode } from '../../body/bytes.js';
import { stringOr } from '../../body/json.js';
import { parseMediaType } from '../../body/media-type.js';
import { type FieldReader, media, nested, text } from '../shared/shape.js';
import { fieldOf, inBothSpellings, tokens } from './fields.js';

const SOURCE_CODE =
  /^application\/(?:x-)?(?:javascript|typescript|python(?:-code)?|sh|sql|toml|rtf)$/;

/** Google accepts both alphabets of base64. It gives nothing for a text that is in neither. */
export function fromBase64(encoded: unknown): Uint8Array | undefined {
  if (typeof encoded !== 'string') return undefined;
  try {
    const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return undefined;
  }
}

const fileContent: FieldReader = (file, key, body) => {
  const { kind, type, charset } = parseMediaType(stringOr(fieldOf(file, 'mimeType')));
  const isText = (kind !== 'other' && kind !== 'untyped') || SOURCE_CODE.test(type);
  if (!isText) return media(file, key, body);
  const bytes = fromBase64(file[key]);
  if (!bytes) return text(file, key, body);
  body.add(decode(bytes, charset), (edited) => {
    file[key] = toBase64(String(edited));
    // The edited file is in UTF-8, whatever the original was in.
    if (charset !== 'utf-8') file[file.mimeType ? 'mimeType' : 'mime_type'] = type;
  });
};

const mimeType: FieldReader = (file, key, body) => {
  if (!/^[\w.+/-]+(?:; ?\w+=[\w.-]+)*$/.test(stringOr(file[key]))) tokens(file, key, body);
};

export const inlineData = nested(inBothSpellings({ mimeType, data: fileContent }));

/** A file that Google fetches itself, so its content is never seen. */
export const fileData = nested(inBothSpellings({ mimeType, fileUri: media }));
