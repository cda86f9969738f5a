import { createPipeline } from 'banister';
import { KEY, serve } from './loopback.js';

/**
 * Gives `start(options, answer)`, which serves a stand-in and makes a guard that asks it.
 * `access(url)` gives the options that lead the guard there.
 */
export function starter(factory, service, access = (baseUrl) => ({ baseUrl, apiKey: KEY })) {
  return async (options = {}, answer = service) => {
    const { url, requests } = await serve(answer);
    const guard = factory({ ...access(url), ...options });
    const check = (text, input = {}) => guard.validate({ text, stage: 'input', ...input });
    const pipeline = createPipeline({ input: [guard], output: [guard], toolResult: [guard] });
    return { url, guard, check, requests, pipeline };
  };
}
