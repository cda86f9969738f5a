// A classifier with a window of 512 tokens, behind each of Hugging Face's two APIs.
import { BAD, hasBearer, refuse } from './services.js';

const WINDOW = 512;
// Up to four letters make a token, and so does any other character but a space.
const tokensOf = (text) => text.match(/ ?[a-z]{1,4}| ?\S/giu) ?? [];

function classify(text, labels, activation) {
  const read = tokensOf(text).slice(0, WINDOW).join('');
  const isBad = BAD.test(read);
  const logits = labels.map((_, index) => ((index === 0) === isBad ? -3 : 3));
  if (activation !== 'softmax') logits[0] = isBad ? 3 : -3;
  if (activation !== 'softmax' && !isBad) logits.fill(-3);
  const total = logits.reduce((sum, logit) => sum + Math.exp(logit), 0);
  const activate = {
    none: (logit) => logit,
    sigmoid: (logit) => 1 / (1 + Math.exp(-logit)),
    softmax: (logit) => Math.exp(logit) / total,
  }[activation];
  return labels
    .map((label, index) => ({ label, score: activate(logits[index]) }))
    .sort((a, b) => b.score - a.score);
}

export function teiService({ labels = ['LABEL_0', 'LABEL_1'], maxBatch = 32 } = {}) {
  return (request) => {
    if (request.method !== 'POST' || request.path !== '/predict') return refuse(404);
    if (!hasBearer(request)) return refuse(401);
    const { inputs, truncate = true, raw_scores } = request.body;
    const isBatch = Array.isArray(inputs) && inputs.every(Array.isArray);
    // A flat list is one sentence pair.
    const texts = (isBatch ? inputs : [inputs]).map((one) => [one].flat().join(' '));
    const isTooLong = !truncate && texts.some((text) => tokensOf(text).length > WINDOW);
    if (isTooLong || texts.length > maxBatch) {
      return refuse(422, { error: 'Input validation error', error_type: 'Validation' });
    }
    const lists = texts.map((text) => classify(text, labels, raw_scores ? 'none' : 'softmax'));
    return { body: isBatch ? lists : lists[0] };
  };
}

/** It cuts long text silently, and gives only the best label unless asked for more. */
export function hostedService({ labels = ['SAFE', 'INJECTION'] } = {}) {
  return (request) => {
    if (!/^\/hf-inference\/models\/[\w-]+\/[\w.-]+$/.test(request.path)) return refuse(404);
    if (!hasBearer(request)) return refuse(401);
    const { inputs, parameters: { top_k = 1, function_to_apply = 'softmax' } = {} } = request.body;
    if (typeof inputs !== 'string') return refuse(400);
    return { body: [classify(inputs, labels, function_to_apply).slice(0, top_k)] };
  };
}
