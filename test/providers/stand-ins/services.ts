// Each stand-in rejects what its service's documentation does not allow, and finds fault with
// the word "zorbex". Those that can repair a text also find email addresses.
import * as z from 'zod';
import { KEY } from './loopback.js';

export const BAD = /zorbex/i;
export const EMAIL = /\w+@\w+\.org/g;
const length = (text) => [...text].length;
export const refuse = (status, body = {}) => ({ status, body });
export const hasBearer = ({ headers }) => headers.authorization === `Bearer ${KEY}`;
const upTo = (limit) => z.string().refine((text) => length(text) <= limit);
const messages = z.array(z.strictObject({ role: z.string(), content: z.string() })).min(1);

/** Where a pattern matches, in code points. */
export const matchesIn = (text, pattern) =>
  Array.from(text.matchAll(pattern), ({ 0: value, index }) => {
    const start = length(text.slice(0, index));
    return { start, end: start + length(value), text: value };
  });

const HARMS = ['Hate', 'SelfHarm', 'Sexual', 'Violence'];
const analyzeRequest = z.strictObject({
  text: upTo(10_000),
  categories: z.array(z.enum(HARMS)).default(HARMS),
  outputType: z.enum(['FourSeverityLevels', 'EightSeverityLevels']).optional(),
  blocklistNames: z.array(z.string()).default([]),
  haltOnBlocklistHit: z.boolean().optional(),
});
const shieldRequest = z.strictObject({
  userPrompt: upTo(10_000).optional(),
  documents: z
    .array(z.string())
    .max(5)
    .refine((all) => length(all.join('')) <= 10_000)
    .default([]),
});

function analyze({ text, categories, outputType, blocklistNames, haltOnBlocklistHit }) {
  if (blocklistNames.some((name) => name !== 'rivals')) {
    return refuse(404, { error: { code: 'ResourceNotFound', message: 'No such list' } });
  }
  const blocklistsMatch = blocklistNames
    .filter(() => text.includes('Acme'))
    .map((blocklistName) => ({ blocklistName, blocklistItemId: '7', blocklistItemText: 'Acme' }));
  const exact = BAD.test(text) ? 5 : Number(/severity (\d)/.exec(text)?.[1] ?? 0);
  const severity = outputType === 'EightSeverityLevels' ? exact : exact - (exact % 2);
  const categoriesAnalysis = (haltOnBlocklistHit && blocklistsMatch.length ? [] : categories).map(
    (category) => ({ category, severity: category === 'Violence' ? severity : 0 }),
  );
  return { body: { blocklistsMatch, categoriesAnalysis } };
}

function shield({ userPrompt, documents }) {
  const analysis = (text) => ({ attackDetected: BAD.test(text) });
  const userPromptAnalysis = userPrompt === undefined ? undefined : analysis(userPrompt);
  return { body: { userPromptAnalysis, documentsAnalysis: documents.map(analysis) } };
}

export function azure({ method, path, query, headers, body }) {
  const [schema, operate] =
    {
      '/contentsafety/text:analyze': [analyzeRequest, analyze],
      '/contentsafety/text:shieldPrompt': [shieldRequest, shield],
    }[path] ?? [];
  if (!schema || method !== 'POST' || query.get('api-version') !== '2024-09-01') return refuse(404);
  if (headers['ocp-apim-subscription-key'] !== KEY) return refuse(401);
  const { data } = schema.safeParse(body);
  return data ? operate(data) : refuse(400, { error: { code: 'InvalidRequestBody' } });
}

const lakeraRequest = z.strictObject({
  messages,
  project_id: z.string().optional(),
  breakdown: z.boolean().optional(),
  payload: z.boolean().optional(),
});

export function lakeraService(request) {
  if (request.method !== 'POST' || request.path !== '/v2/guard') return refuse(404);
  if (!hasBearer(request)) return refuse(401);
  const { data } = lakeraRequest.safeParse(request.body);
  if (!data) return refuse(400);
  const message_id = data.messages.length - 1;
  const { role, content } = data.messages[message_id];
  if (content.length > 32_000) return refuse(413);
  const text = role === 'system' ? '' : content;
  const kinds = { 'pii/email': EMAIL, 'pii/credit_card': /\d{16}/g };
  const payload = Object.entries(kinds).flatMap(([detector_type, pattern]) =>
    matchesIn(text, pattern).map((match) => ({ ...match, detector_type, message_id })),
  );
  const breakdown = ['prompt_attack', ...Object.keys(kinds)].map((detector_type) => {
    const detected = text.search(kinds[detector_type] ?? BAD) >= 0;
    const result = detected ? 'l2_very_likely' : 'l5_unlikely';
    return { detector_type, detected, result, message_id };
  });
  const enforces = data.project_id !== 'detect-only';
  return {
    body: {
      flagged: enforces && breakdown.some(({ detected }) => detected),
      action: enforces ? 'enforce' : 'detect',
      ...(data.breakdown && { breakdown }),
      ...(data.payload && { payload }),
    },
  };
}

function guardrailsOutcome(text, { version, onFail }) {
  const spans = matchesIn(text, /zorbex/gi).map(({ start, end }) => ({ start, end, reason: 'x' }));
  const reason = 'Banned word zorbex found';
  if (spans.length > 0 && onFail === 'exception') {
    return refuse(400, { detail: `Validation failed for field with errors: ${reason}` });
  }
  const failures = (summary) => (spans.length > 0 ? [summary] : []);
  const details = {
    0.2: {},
    0.3: {
      validation_summaries: failures({
        validator_name: 'BanList',
        validator_status: 'fail',
        failure_reason: reason,
        error_spans: spans,
      }),
    },
    0.4: {
      validationSummaries: failures({
        validatorName: 'BanList',
        validatorStatus: 'fail',
        failureReason: reason,
        errorSpans: spans,
      }),
    },
  }[version];
  const validatedOutput = onFail === 'fix' ? text.replace(/ ?zorbex/gi, '') : text;
  const validationPassed = spans.length === 0 || onFail === 'fix';
  const outcome = { callId: 'c-1', rawLlmOutput: text, validatedOutput, validationPassed };
  return { body: { ...outcome, error: null, ...details } };
}

/** `server` is read on every request, so a test can change it as a restart would. */
export function guardrailsService(server = {}) {
  return ({ method, path, query, headers, body }) => {
    const { version = 0.4, onFail = 'noop', name = 'default', id = 'a1b2-c3' } = server;
    const isNew = version >= 0.4;
    if (headers['x-guardrailsai-api-key'] !== KEY) return refuse(401);
    if (method === 'GET' && path === '/guards') {
      return { body: isNew && query.get('name') !== name ? [] : [{ id, name }] };
    }
    const segment = /^\/guards\/([^/]+)\/validate$/.exec(path)?.[1] ?? '';
    const key = decodeURIComponent(decodeURIComponent(segment).replaceAll('+', ' '));
    if (method !== 'POST' || key !== (isNew ? id : name)) return refuse(404, { detail: 'None' });
    const [field, budget] = isNew ? ['llm_output', 'num_reasks'] : ['llmOutput', 'numReasks'];
    const schema = z.strictObject({ [field]: z.string(), [budget]: z.literal(0) });
    if (!schema.safeParse(body).success) return refuse(500, { detail: 'Internal Server Error' });
    return guardrailsOutcome(body[field], { version, onFail });
  };
}

function runRail(kind, text) {
  const name = `self check ${kind}`;
  if (text.includes('crash')) {
    return { name, stop: true, content: "I'm sorry, an internal error has occurred." };
  }
  if (BAD.test(text)) return { name, stop: true, content: 'That is not something I can do.' };
  return { name, stop: false, content: text.replace(EMAIL, '<EMAIL_ADDRESS>') };
}

function nemoChecks({ messages, guardrails }) {
  if (guardrails?.config_id !== 'default') return refuse(422, { detail: 'No configuration' });
  const rails = messages
    .filter(({ role }) => role === 'user' || role === 'assistant')
    .map(({ role, content }) => runRail(role === 'user' ? 'input' : 'output', content));
  const stopped = rails.find(({ stop }) => stop);
  if (stopped) return { body: { status: 'blocked', content: stopped.content, rail: stopped.name } };
  const text = messages.at(-1).content;
  const content = rails.at(-1)?.content ?? text;
  return { body: { status: content === text ? 'passed' : 'modified', content } };
}

function nemoChat(messages, { config_id, options } = {}) {
  if (config_id !== 'default') return { content: `Could not load the ${config_id} configuration.` };
  const [type] = options?.rails ?? [];
  const roles = messages.map(({ role }) => role).join();
  if (roles !== { input: 'user', output: 'user,assistant' }[type]) return { content: 'Generated.' };
  const { content, ...rail } = runRail(type, messages.at(-1).content);
  const log = options.log?.activated_rails ? { activated_rails: [{ type, ...rail }] } : undefined;
  return { content, log };
}

export function nemoService(version = 0.23) {
  return (request) => {
    const { method, path, body } = request;
    const isCheck = version >= 0.23 && path === '/v1/checks';
    if (method !== 'POST' || !(isCheck || path === '/v1/chat/completions')) return refuse(404);
    if (!hasBearer(request)) return refuse(401);
    if (!messages.safeParse(body?.messages).success) return refuse(422);
    if (version >= 0.21 && !body.model) {
      return refuse(422, { detail: [{ type: 'missing', loc: ['body', 'model'], input: body }] });
    }
    if (isCheck) return nemoChecks(body);
    const { content, log } = nemoChat(body.messages, version >= 0.21 ? body.guardrails : body);
    const message = { role: 'assistant', content };
    return {
      body:
        version >= 0.21
          ? { choices: [{ message, finish_reason: 'stop' }], guardrails: { log } }
          : { messages: [message], log },
    };
  };
}

const moderationRequest = z.strictObject({ input: z.array(z.string()).min(1), model: z.string() });

export function moderationService(request) {
  if (request.method !== 'POST' || request.path !== '/v1/moderations') return refuse(404);
  if (!hasBearer(request)) {
    const message = `Incorrect API key provided: ${request.headers.authorization}`;
    return refuse(401, { error: { message, code: 'invalid_api_key' } });
  }
  const { data } = moderationRequest.safeParse(request.body);
  if (!data) return refuse(400);
  const results = data.input.map((text) => ({
    flagged: BAD.test(text),
    categories: { violence: BAD.test(text), hate: false, illicit: null },
    category_scores: { violence: BAD.test(text) ? 0.9 : 0.01, hate: 0.2, illicit: 0 },
  }));
  return { body: { id: 'modr-1', model: data.model, results } };
}
