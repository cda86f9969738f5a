import { isRecord, type Part } from '@banister/core/adapter';
import { CITATION_KEYS, type Fields, omit } from './blocks.js';

const OPAQUE_KEYS = ['type', 'encrypted_index', 'file_id', 'container_id'];

/** The citations of a block, as parts. Removing one changes `block`, but not its old lists. */
export function citationParts(block: Fields): Part[] {
  return CITATION_KEYS.flatMap((key) => {
    const citations = block[key];
    if (!Array.isArray(citations)) return [];
    return citations.map((citation): Part => {
      const remove = () => {
        block[key] = (block[key] as unknown[]).filter((other) => other !== citation);
      };
      const value = isRecord(citation) ? omit(citation, OPAQUE_KEYS) : citation;
      return { kind: 'citation', value, replace: remove, remove };
    });
  });
}
