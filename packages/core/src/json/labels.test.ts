import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { streamedReply } from '../../test/replies.js';
import { chunkSizes, cut, SEED } from '../../test/streaming.js';
import { localGuard } from '../contract/scan.js';
import { createPipeline } from '../index.js';

/** Replaces each text that starts with `X` by its label, whole or streamed. */
function showsLabels() {
  const judge = ({ text, label, path, part }) =>
    text.startsWith('X') && part !== 'key' && path !== '$'
      ? { valid: false, modifiedText: `<${label ?? ''}>` }
      : { valid: true };
  const openScan = (input) => {
    let text = '';
    return (chunk, last) => {
      text += chunk;
      return last ? { text, output: judge({ ...input, text }) } : undefined;
    };
  };
  return localGuard({ name: 'labels', onFail: 'fix' }, judge, openScan);
}

const pipeline = createPipeline({ output: [showsLabels()], toolResult: [showsLabels()] });

/** The value with its labels shown, which must be the same for a value, a text and a stream. */
async function labelled(value, sizes = [1]) {
  const source = JSON.stringify(value);
  const whole = JSON.stringify((await pipeline.validateOutput(value)).value);
  expect((await pipeline.validateToolResult('read', source)).value).toBe(whole);
  expect((await streamedReply(pipeline, cut(source, sizes))).text).toBe(whole);
  return whole;
}

const labelsIn = async (value) =>
  Array.from((await labelled(value)).matchAll(/<(.*?)>/g), (m) => m[1]);

describe('input.label', () => {
  it.each([
    ['name', 'value'],
    ['key', 'value'],
    ['label', 'val'],
    ['field', 'new_value'],
    ['Name', 'Value'],
    ['ParameterKey', 'ParameterValue'],
    ['question', 'answer'],
  ])('is the sibling %s of a %s, in either order', async (name, value) => {
    const records = [
      { [name]: 'FIRST', note: 'X', [value]: 'X' },
      { [value]: 'X', [name]: 'SECOND' },
      { [value]: 'X' },
    ];
    expect(await labelsIn(records)).toEqual(['', 'FIRST', 'SECOND', '']);
  });

  it.each([
    ['a name before a type', { type: 'string', value: 'X', name: 'PIN' }, ['PIN']],
    ['a type if there is no name', { value: 'X', type: 'phone' }, ['phone']],
    ['a name for each of its values', { Values: ['X', 'X'], Name: 'tag' }, ['tag', 'tag']],
    [
      'a name for a typed value',
      { value: { stringValue: 'X' }, key: 'db.password' },
      ['db.password'],
    ],
    ['no name from further out', { name: 'outer', value: { note: 'X' } }, ['']],
    [
      'the first of a pair',
      [
        ['Accept', 'a/b'],
        ['Authorization', 'X'],
      ],
      ['Authorization'],
    ],
    [
      'the first of a pair that could be a header',
      [
        ['user', 'kit'],
        ['password', 'X'],
      ],
      ['password'],
    ],
    ['the flag before an argument', ['login', '--password', 'X', 'X'], ['password', '']],
    [
      'a header row',
      [
        ['id', 'ssn', 'note'],
        [1, 'X', 'X'],
        [2, 'X'],
      ],
      ['ssn', 'note', 'ssn'],
    ],
    [
      'a header row of two',
      [
        ['user', 'password'],
        ['X', 'X'],
      ],
      ['user', 'password'],
    ],
    [
      'columns',
      {
        columns: ['id', 'ssn'],
        rows: [
          [1, 'X'],
          [null, 'X'],
        ],
      },
      ['ssn', 'ssn'],
    ],
    ['columns after the rows', { data: [['X', 'X']], columns: ['a', 'b'] }, ['a', 'b']],
    [
      'columns that are objects',
      { fields: [{ name: 'a' }, { name: 'b' }], rows: [[{}, 'X']] },
      ['b'],
    ],
    [
      'the name cell of its row',
      { columns: ['Variable_name', 'Value'], rows: [['pin', 'X']] },
      ['pin'],
    ],
    [
      'secret in a Secret',
      { kind: 'Secret', data: { a: 'X' }, metadata: { b: 'X' } },
      ['secret', ''],
    ],
    [
      'secret before the kind',
      { data: { a: 'XGVsbG8=' }, stringData: { b: 'X' }, kind: 'Secret' },
      ['secret', 'secret'],
    ],
    ['secret in a SecretList', { kind: 'SecretList', items: [{ data: { a: 'X' } }] }, ['secret']],
    ['nothing in a ConfigMap', { data: { a: 'XGVsbG8=' }, kind: 'ConfigMap' }, ['']],
    ['no later name for running text', { value: 'X b c d e f g h i j', name: 'a' }, ['']],
  ])('is %s', async (_, value, expected) => {
    expect(await labelsIn(value)).toEqual(expected);
  });

  it('reaches a custom guard, also for a number', async () => {
    const seen = [];
    const validate = ({ text, label }) => seen.push([text, label]) && { valid: true };
    await createPipeline({ input: [{ name: 'spy', validate }] }).validateInput({
      value: 7,
      name: 'pin',
    });
    expect(seen).toContainEqual(['7', 'pin']);
  });

  it('is the same for any value, whole and however it is cut', async () => {
    const keys = fc.constantFrom(
      ...'name type value values columns rows data kind items a'.split(' '),
    );
    const leaves = fc.constantFrom(
      'X',
      'XGVsbG8=',
      'X b c d e f g h i',
      'Secret',
      'name',
      'Value',
      'key',
      '--pin',
      '',
      7,
      null,
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 4, depthSize: 'large' }, leaves, tie('list'), tie('map')),
      list: fc.array(tie('value'), { maxLength: 3 }),
      map: fc.dictionary(keys, tie('value'), { maxKeys: 4 }),
    }));
    const property = fc.asyncProperty(value, chunkSizes, async (inner, sizes) => {
      await labelled([inner, inner], sizes);
    });
    await fc.assert(property, { seed: SEED, numRuns: 400 });
  });
});
