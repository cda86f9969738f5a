import { Exchange } from '../src/adapter/index.js';
import { GuardrailBlockedError } from '../src/index.js';

async function exchangeFor(pipeline, { wantsJson = false, ...options }) {
  const exchange = new Exchange({ pipeline, ...options });
  await exchange.checkConversation([], { wantsJson });
  return exchange;
}

function refusalIn(error) {
  if (!GuardrailBlockedError.isInstance(error)) throw error;
  return error;
}

/** A reply's text as an adapter gets it back whole: `{ text }`, or `{ error }` for a block. */
export async function wholeReply(pipeline, reply, options = {}) {
  let text = reply;
  const part = {
    kind: 'text',
    value: reply,
    replace(guarded) {
      text = guarded;
    },
  };
  try {
    await (await exchangeFor(pipeline, options)).checkReply([part]);
    return { text };
  } catch (error) {
    return { error: refusalIn(error) };
  }
}

/** The same for a stream. `early` is what had been released before the stream ended. */
export async function streamedReply(pipeline, chunks, options = {}) {
  const stream = (await exchangeFor(pipeline, options)).openReply().openText();
  let early = '';
  try {
    for (const chunk of chunks) early += await stream.push(chunk);
    return { early, text: early + (await stream.end()) };
  } catch (error) {
    return { early, error: refusalIn(error) };
  }
}
