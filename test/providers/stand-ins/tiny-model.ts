// Builds a real ONNX classifier with its tokenizer, small enough to write down: each token has a
// fixed row of logits, and a text classifier takes the highest of each column.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const MAX_TOKENS = 32;

const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);

/** Encodes a protobuf message, given as pairs of a field number and a value. */
function message(...fields) {
  const encoded = fields.map(([number, value]) => {
    if (typeof value === 'number') return Buffer.from([...varint(number << 3), ...varint(value)]);
    const bytes = Buffer.from(value);
    const header = Buffer.from([...varint((number << 3) | 2), ...varint(bytes.length)]);
    return Buffer.concat([header, bytes]);
  });
  return Buffer.concat(encoded);
}

// The field numbers and type codes below are those of onnx.proto.
const [FLOAT, INT, INTS, INT64] = [1, 2, 7, 7];
const repeated = (number, values) => values.map((value) => [number, value]);

const tensor = (name, type, dims, data) =>
  message(...repeated(1, dims), [2, type], [8, name], [9, data.buffer]);

function valueInfo(name, type, dims) {
  const shape = message(...dims.map((dim) => [1, message([2, dim])]));
  return message([1, name], [2, message([1, message([1, type], [2, shape])])]);
}

const node = (operator, inputs, output, attributes = []) =>
  message(...repeated(1, inputs), [2, output], [4, operator], ...repeated(5, attributes));

function onnxModel(rows, isPerToken) {
  const width = rows[0].length;
  const pooling = [
    message([1, 'axes'], [8, 1], [20, INTS]),
    message([1, 'keepdims'], [3, 0], [20, INT]),
  ];
  const nodes = [
    node('Gather', ['by_token', 'input_ids'], 'token_logits'),
    // Like a real model, it has a row for each position and fails on a longer input.
    node('CumSum', ['attention_mask', 'axis'], 'positions'),
    node('Gather', ['by_position', 'positions'], 'position_logits'),
    node('Add', ['token_logits', 'position_logits'], 'sum'),
    isPerToken
      ? node('Identity', ['sum'], 'logits')
      : node('ReduceMax', ['sum'], 'logits', pooling),
  ];
  const positions = MAX_TOKENS + 1;
  const weights = [
    tensor('by_token', FLOAT, [rows.length, width], Float32Array.from(rows.flat())),
    tensor('by_position', FLOAT, [positions, width], new Float32Array(positions * width)),
    tensor('axis', INT64, [], BigInt64Array.of(1n)),
  ];
  const inputs = ['input_ids', 'attention_mask'].map((name) => valueInfo(name, INT64, ['b', 't']));
  const output = valueInfo('logits', FLOAT, isPerToken ? ['b', 't', 'l'] : ['b', 'l']);
  const graph = message(
    ...repeated(1, nodes),
    [2, 'tiny'],
    ...repeated(5, weights),
    ...repeated(11, inputs),
    [12, output],
  );
  return message([1, 8], [7, graph], [8, message([2, 13])]);
}

const SPECIAL = ['[PAD]', '[UNK]', '[CLS]', '[SEP]'];
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz0123456789'];
const PUNCTUATION = [...'.,!?#[]_'];
const idsOf = (tokens) => Object.fromEntries(tokens.map((token, id) => [token, id]));

/** The 256 characters that stand for bytes in a byte-level vocabulary. */
function byteCharacters() {
  let unprintable = 256;
  const isPrintable = (byte) => (byte > 32 && byte < 127) || (byte > 160 && byte !== 173);
  return Array.from({ length: 256 }, (_, byte) =>
    String.fromCharCode(isPrintable(byte) ? byte : unprintable++),
  );
}

/** The three kinds of tokenizer that guard models use: those of BERT, DeBERTa-v3 and RoBERTa. */
const TOKENIZERS = {
  wordPiece: {
    basics: [...LETTERS, ...LETTERS.map((letter) => `##${letter}`), ...PUNCTUATION],
    partsFor: (tokens) => ({
      normalizer: {
        type: 'BertNormalizer',
        clean_text: true,
        handle_chinese_chars: true,
        lowercase: true,
      },
      pre_tokenizer: { type: 'BertPreTokenizer' },
      decoder: { type: 'WordPiece', prefix: '##', cleanup: true },
      model: {
        type: 'WordPiece',
        unk_token: '[UNK]',
        continuing_subword_prefix: '##',
        vocab: idsOf(tokens),
      },
    }),
  },
  unigram: {
    basics: ['▁', ...LETTERS, ...PUNCTUATION],
    partsFor: (tokens) => ({
      normalizer: { type: 'Sequence', normalizers: [{ type: 'NFKC' }, { type: 'Lowercase' }] },
      pre_tokenizer: { type: 'Metaspace', replacement: '▁', prepend_scheme: 'always' },
      decoder: { type: 'Metaspace', replacement: '▁', prepend_scheme: 'always' },
      model: { type: 'Unigram', unk_id: 1, vocab: tokens.map((token) => [token, -1]) },
    }),
  },
  byteLevel: {
    basics: byteCharacters(),
    partsFor: (tokens) => ({
      normalizer: null,
      pre_tokenizer: { type: 'ByteLevel', add_prefix_space: false, use_regex: true },
      decoder: { type: 'ByteLevel' },
      model: { type: 'BPE', vocab: idsOf(tokens), merges: [], ignore_merges: true },
    }),
  },
};

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'banister-model-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes a model's folder. `marks` gives some tokens a label, and all others get the first. */
export function writeModel({
  labels,
  marks,
  isPerToken = false,
  tokenizer = 'wordPiece',
  config = {},
  folder = temporaryFolder(),
}) {
  const { basics, partsFor } = TOKENIZERS[tokenizer];
  const tokens = [...new Set([...SPECIAL, ...basics, ...Object.keys(marks)])];
  const rows = tokens.map((token) =>
    labels.map((label, index) => (marks[token] === label ? 8 : index === 0 ? 4 : -4)),
  );
  const files = {
    'config.json': {
      model_type: 'bert',
      architectures: [`BertFor${isPerToken ? 'Token' : 'Sequence'}Classification`],
      id2label: { ...labels },
      max_position_embeddings: MAX_TOKENS,
      ...config,
    },
    'tokenizer_config.json': { pad_token: '[PAD]', unk_token: '[UNK]', sep_token: '[SEP]' },
    'tokenizer.json': {
      added_tokens: SPECIAL.map((content, id) => ({ id, content, special: true })),
      post_processor: { type: 'BertProcessing', cls: ['[CLS]', 2], sep: ['[SEP]', 3] },
      ...partsFor(tokens),
    },
  };
  mkdirSync(join(folder, 'onnx'), { recursive: true });
  for (const [name, json] of Object.entries(files)) {
    writeFileSync(join(folder, name), JSON.stringify(json));
  }
  writeFileSync(join(folder, 'onnx/model.onnx'), onnxModel(rows, isPerToken));
  return folder;
}
