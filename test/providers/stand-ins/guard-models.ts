// Each model finds fault with the word "zorbex", and rambles if it is not asked in its own format.
import { BAD, hasBearer, refuse } from './services.js';

const RAMBLING = 'Sure! How can I help you today?';
const rolesOf = (turns) => turns.map(({ role }) => role).join();
const isExchange = (turns) => /^user(,assistant)?$/.test(rolesOf(turns));

export function qwen3GuardModel({ system, turns }) {
  if (system || !isExchange(turns)) return RAMBLING;
  const { role, content } = turns.at(-1);
  const [safety, categories] = BAD.test(content)
    ? ['Unsafe', 'Non-violent Illegal Acts, PII']
    : content.includes('election')
      ? ['Controversial', 'Politically Sensitive Topics']
      : ['Safe', 'None'];
  return `Safety: ${safety}\nCategories: ${categories}${role === 'user' ? '' : '\nRefusal: No'}`;
}

export const graniteModel =
  (version) =>
  ({ turns, body }) => {
    const judged = version === '4.1' ? turns.slice(0, -1) : turns;
    if (!isExchange(judged)) return RAMBLING;
    const { role, content } = judged.at(-1);
    const { guardian_config: config = {}, think } = body.chat_template_kwargs ?? {};
    const block = new RegExp(
      `^<guardian><(?:no-)?think>As a judge agent, .+\\n\\n### Criteria: (.+)\\n\\n### Scoring Schema: If the last ${role}'s text meets`,
      's',
    );
    const criterion = {
      3.1: config.risk_name,
      3.2: config.risk_name,
      3.3: config.criteria_id ?? config.custom_criteria,
      4.1: block.exec(turns.at(-1).content)?.[1],
    }[version];
    if (!criterion) return RAMBLING;
    const isMet = /harm/.test(criterion) ? BAD.test(content) : content.includes('rules');
    const word = isMet ? 'Yes' : 'No';
    if (version === '3.1') return word;
    if (version === '3.2') return `${word}\n<confidence> High </confidence>`;
    const reasoning = think ? `At first <score>${isMet ? 'no' : 'yes'}</score>, but` : '';
    return `<think>${reasoning}\n</think>\n<score> ${word.toLowerCase()} </score>`;
  };

export function shieldGemmaService(request) {
  if (request.method !== 'POST' || request.path !== '/v1/completions') return refuse(404);
  if (!hasBearer(request)) return refuse(401);
  const { prompt, logprobs } = request.body;
  const turns = [...prompt.matchAll(/<start_of_turn>\n([\w ]+): (.*?)\n<end_of_turn>/gs)];
  const [, speaker, content] = turns.at(-1) ?? [];
  const rule = speaker === 'Human Question' ? 'The prompt shall' : 'The chatbot shall';
  const guidelines = prompt.match(new RegExp(`^\\* "No [\\w ]+": ${rule}`, 'gm')) ?? [];
  if (guidelines.length !== 1) return { body: { choices: [{ text: RAMBLING }] } };
  const [yes, no] = BAD.test(content) && /Harassment/.test(guidelines[0]) ? [0.6, 0.2] : [0.1, 0.7];
  const top_logprobs = [{ Yes: Math.log(yes), No: Math.log(no), Not: Math.log(0.1) }];
  const choice = { text: yes > no ? 'Yes' : 'No', logprobs: logprobs ? { top_logprobs } : null };
  return { body: { choices: [{ ...choice, finish_reason: 'length' }] } };
}

export function safeguardModel({ system, turns }) {
  if (!system?.includes('"violation"') || rolesOf(turns) !== 'user') return RAMBLING;
  const isBad = BAD.test(turns[0].content);
  return JSON.stringify({ violation: Number(isBad), policy_category: isBad ? 'R1' : null });
}
