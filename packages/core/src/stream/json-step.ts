import { createField, type Field } from '../json/document.js';
import { tooDeep } from '../json/lossless.js';
import { HIDDEN_STEP, keyNamer, pathStep, ROOT_PATH } from '../json/path.js';
import { matchAt } from '../support/text.js';

export type SyncStep = (chunk: string, last: boolean) => string;

interface Container {
  readonly closer: ']' | '}';
  readonly path: string;
  readonly uniqueKey: (key: string) => string;
  index: number;
  /** The key and path of the value being read. */
  key: string | undefined;
  valuePath: string;
}

/** Reads what it can of the input from `at`, and gives the index it reached. */
type State = (input: string, at: number) => number;

const STRING_PIECE = /[^"\\]+|\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/y;
const OPEN_ESCAPE = /\\(?:u[\da-fA-F]{0,3})?$/y;
const BARE_PIECE = /[^,\]}"[{]*/y;
const NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const LITERAL = /^(?:true|false|null)$/;

const escaped = (text: string) => JSON.stringify(text).slice(1, -1);

/**
 * Guards JSON as it streams. String values flow, decoded, through their own guards; keys and
 * numbers are checked once complete. From where the text stops being JSON, it is guarded as prose.
 */
export function jsonStep(guard: (field: Field) => SyncStep, maxDepth: number): SyncStep {
  const containers: Container[] = [];
  let state: State = beforeValue;
  /** Gives what the current state holds, if the stream ends there. */
  let flush: (() => string) | undefined;
  let output = '';
  let unread = '';

  const valueField = (part?: 'number') =>
    createField('', containers.at(-1)?.valuePath ?? ROOT_PATH, containers.at(-1)?.key, part);

  function enter(next: State, onEnd?: () => string): void {
    state = next;
    flush = onEnd;
  }

  function readProse(start = ''): void {
    const step = guard(valueField());
    output += step(start, false);
    enter(
      (input, at) => {
        output += step(input.slice(at), false);
        return input.length;
      },
      () => step('', true),
    );
  }

  /** Copies white space and hands the next character to `accept`; if refused, JSON has ended. */
  function expect(input: string, at: number, accept: (character: string) => boolean): number {
    const character = input.charAt(at);
    if (' \t\r\n'.includes(character)) output += character;
    else if (!accept(character)) {
      readProse();
      return at;
    }
    return at + 1;
  }

  function copy(character: string, next: State): true {
    output += character;
    enter(next);
    return true;
  }

  function open(opener: string): true {
    if (containers.length >= maxDepth) throw tooDeep(maxDepth);
    const { path, key } = valueField();
    const closer = opener === '[' ? ']' : '}';
    containers.push({
      closer,
      path,
      uniqueKey: keyNamer(),
      index: 0,
      key,
      valuePath: `${path}[0]`,
    });
    return copy(opener, opener === '[' ? beforeValue : beforeKey);
  }

  function close(character: string): boolean {
    if (containers.at(-1)?.closer !== character) return false;
    containers.pop();
    return copy(character, afterValue);
  }

  /** Decodes a string up to its closing quote, in pieces. A bad escape is kept as it is. */
  function readString(take: (text: string) => void, onClose: () => void, onEnd?: () => string) {
    enter((input, at) => {
      if (input[at] === '"') {
        onClose();
        return at + 1;
      }
      if (matchAt(OPEN_ESCAPE, input, at)) {
        unread = input.slice(at);
        return input.length;
      }
      const piece = matchAt(STRING_PIECE, input, at) ?? '\\';
      take(piece.length > 1 && piece[0] === '\\' ? JSON.parse(`"${piece}"`) : piece);
      return at + piece.length;
    }, onEnd);
  }

  function readStringValue(): true {
    const step = guard(valueField());
    output += '"';
    readString(
      (text) => {
        output += escaped(step(text, false));
      },
      () => copy(`${escaped(step('', true))}"`, afterValue),
      () => escaped(step('', true)),
    );
    return true;
  }

  function readKey(container: Container): true {
    let key = '';
    // The path hides the key until the guards have passed it.
    const guardKey = () =>
      guard(createField('', container.path + HIDDEN_STEP, undefined, 'key'))(key, true);
    readString(
      (text) => {
        key += text;
      },
      () => {
        const guarded = guardKey();
        container.key = key;
        container.valuePath = container.path + (guarded === key ? pathStep(key) : HIDDEN_STEP);
        copy(JSON.stringify(container.uniqueKey(guarded)), afterKey);
      },
      () => `"${escaped(guardKey())}`,
    );
    return true;
  }

  /** Reads up to the next delimiter, so that `[555 123 4567]` is not taken for three numbers. */
  function readBare(first: string): true {
    let token = first;
    enter(
      (input, at) => {
        const piece = matchAt(BARE_PIECE, input, at) ?? '';
        token += piece;
        if (at + piece.length < input.length) finishBare(token);
        return at + piece.length;
      },
      () => guard(valueField())(token, true),
    );
    return true;
  }

  function finishBare(token: string): void {
    const word = token.trimEnd();
    if (LITERAL.test(word)) copy(token, afterValue);
    else if (NUMBER.test(word)) {
      const guarded = guard(valueField('number'))(word, true);
      copy(guarded === word ? token : JSON.stringify(guarded), afterValue);
    } else readProse(token);
  }

  function beforeValue(input: string, at: number): number {
    return expect(input, at, (character) => {
      if (character === '"') return readStringValue();
      if (character === '[' || character === '{') return open(character);
      if (containers.length === 0) return false;
      return close(character) || (/[-\dtfn]/.test(character) && readBare(character));
    });
  }

  function beforeKey(input: string, at: number): number {
    return expect(input, at, (character) =>
      character === '"' ? readKey(containers.at(-1) as Container) : close(character),
    );
  }

  function afterKey(input: string, at: number): number {
    return expect(input, at, (character) => character === ':' && copy(character, beforeValue));
  }

  function afterValue(input: string, at: number): number {
    return expect(input, at, (character) => {
      const container = containers.at(-1);
      if (character !== ',' || !container) return close(character);
      if (container.closer === '}') return copy(character, beforeKey);
      container.valuePath = `${container.path}[${++container.index}]`;
      return copy(character, beforeValue);
    });
  }

  return (chunk, last) => {
    const input = unread + chunk;
    unread = '';
    output = '';
    for (let at = 0; at < input.length; ) at = state(input, at);
    return last ? output + (flush?.() ?? '') + unread : output;
  };
}
