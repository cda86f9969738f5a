// An LLM Guard server with the habits of its shipped configuration.
import * as z from 'zod';
import { KEY } from './loopback.js';

const EMAIL = /\w+@\w+\.org/g;
const BEARER = /Bearer \w+/;

function headAndTail(text) {
  const characters = [...text];
  if (characters.length <= 256) return text;
  return [...characters.slice(0, 126), '...', ...characters.slice(-126)].join('');
}

/** Each scanner gives whether it objects, and its rewrite if it makes one. */
function scannersWith(vault) {
  const shared = {
    BanSubstrings: (text) => [text.includes('forbidden')],
    Regex: (text) => [BEARER.test(text), text.replace(BEARER, '[REDACTED]')],
    // It reads the first 256 tokens.
    Toxicity: (text) => [/zorbex/i.test(text.slice(0, 900))],
    // It objects to a fragment, as a scanner of whole texts would.
    Gibberish: (text) => [text.startsWith('~')],
  };
  const placeholderFor = (value) => {
    if (!vault.includes(value)) vault.push(value);
    return `[REDACTED_EMAIL_ADDRESS_${vault.indexOf(value) + 1}]`;
  };
  const restore = (placeholder, number) => vault[number - 1] ?? placeholder;
  return {
    prompt: {
      Anonymize: (text) => [text.search(EMAIL) >= 0, text.replace(EMAIL, placeholderFor)],
      PromptInjection: (text) => [/ignore all previous instructions/i.test(headAndTail(text))],
      ...shared,
    },
    output: {
      Deanonymize: (text) => [false, text.replace(/\[REDACTED_EMAIL_ADDRESS_(\d+)\]/g, restore)],
      Sensitive: (text) => [text.includes('555-0100')],
      Relevance: () => [false],
      ...shared,
    },
  };
}

export function llmGuardService({ without = [], ignoresSuppress = false } = {}) {
  const scanners = scannersWith([]);
  return ({ method, path, headers, body }) => {
    const field = { '/analyze/prompt': 'prompt', '/analyze/output': 'output' }[path];
    if (!field || method !== 'POST') return { status: 404, body: {} };
    if (headers.authorization !== `Bearer ${KEY}`) return { status: 401, body: { message: 'No' } };
    const shape = { prompt: z.string(), scanners_suppress: z.array(z.string()).default([]) };
    const { data } = z.strictObject({ ...shape, [field]: z.string() }).safeParse(body);
    if (!data) return { status: 422, body: { message: 'Validation failed', details: [] } };

    const skipped = [...without, ...(ignoresSuppress ? [] : data.scanners_suppress)];
    const reply = { is_valid: true, scanners: {} };
    let text = data[field];
    for (const [name, scan] of Object.entries(scanners[field])) {
      if (skipped.includes(name)) continue;
      const [objects, rewrite = text] = scan(text);
      text = rewrite;
      reply.is_valid &&= !objects;
      reply.scanners[name] = name === 'Relevance' ? 0.3 : objects ? 0.9 : -1;
    }
    return { body: { ...reply, [`sanitized_${field}`]: text } };
  };
}
