import { valueOrThrow } from '../pipeline/check.js';
import type { Engine, Run } from '../pipeline/engine.js';
import { checkOne } from '../pipeline/stage.js';
import type { Gate } from './gate.js';
import { openJsonGate } from './json-gate.js';
import { openTextGate } from './text-gate.js';

/** Unless JSON was asked for, a bare `[` may as well open a link or a placeholder. */
const OPENS_AS_JSON = /^\s*(?:\{|\[\s*[{"])/;
const TOO_SHORT_TO_TELL = /^\s*(?:\[\s*)?$/;

/** The output stage for one streamed text of a reply, which stays JSON if it is JSON. */
export function openReplyTextGate(engine: Engine, run: Run, wantsJson: boolean): Gate {
  if (wantsJson) return openJsonGate(engine, run);
  let gate: Gate | undefined;
  let start = '';
  const open = () => {
    gate = (OPENS_AS_JSON.test(start) ? openJsonGate : openTextGate)(engine, run);
    return gate.push(start);
  };
  return {
    push(chunk) {
      if (gate) return gate.push(chunk);
      start += chunk;
      return /\S/.test(chunk) && !TOO_SHORT_TO_TELL.test(start) ? open() : '';
    },
    async end() {
      if (start === '') return '';
      return (gate ? '' : await open()) + (await (gate as Gate).end());
    },
    cancel: () => gate?.cancel(),
  };
}

/** What `openReplyTextGate` would release of a whole text. A block throws. */
export async function checkReplyText(
  engine: Engine,
  run: Run,
  text: string,
  wantsJson: boolean,
): Promise<string> {
  const subject = { value: text, isJsonText: wantsJson || OPENS_AS_JSON.test(text) };
  return valueOrThrow((await checkOne(engine, 'output', subject, run)).toChecked<string>());
}
