import type { Category, GuardOutput } from '@banister/core';
import { compact } from '@banister/core/internal';
import * as z from 'zod';
import { notAVerdict, parseReply } from '../http/reply.js';
import { worstCategories } from '../remote/windows.js';

export const NEMO = 'NeMo Guardrails';

/** A rail whose action crashes is logged as a block. Only the wording gives it away. */
function rejectCrash(refusal: unknown, text: string): void {
  const isCrash = typeof refusal === 'string' && /an internal error has occurred/i.test(refusal);
  if (isCrash && refusal !== text) throw notAVerdict(NEMO, 'a rail crashed on the server');
}

const checkSchema = z.object({
  status: z.enum(['passed', 'modified', 'blocked']),
  content: z.string().nullish(),
  rail: z.string().nullish(),
});

/** Reads a reply of `/v1/checks`. */
export function readCheck(raw: unknown, text: string): GuardOutput {
  const { status, content, rail } = parseReply(NEMO, checkSchema, raw);
  if (status === 'passed') return { valid: true, action: status, raw };
  if (status === 'modified') {
    if (content == null) throw notAVerdict(NEMO, 'the modified text is missing');
    return { valid: true, modifiedText: content, action: status, raw };
  }
  rejectCrash(content, text);
  const categories = rail ? [{ name: rail, triggered: true }] : [];
  return { valid: false, categories, action: status, raw };
}

const message = z.object({ role: z.string().nullish(), content: z.unknown().optional() });
const rail = z.object({
  type: z.string().nullish(),
  name: z.string(),
  stop: z.boolean().nullish(),
  decisions: z.array(z.string()).nullish(),
});
const log = z.object({ activated_rails: z.array(rail).nullish() }).nullish();
const chatSchema = z.object({
  messages: z.array(message).nullish(),
  log,
  choices: z.array(z.object({ message })).nullish(),
  guardrails: z.object({ log }).nullish(),
});
const exceptionSchema = z.object({ type: z.string().regex(/Rail\w*Exception$/) });

// Before 0.18, rails run in parallel could block without setting `stop`.
const categoryOf = ({ name, stop, decisions }: z.infer<typeof rail>): Category => ({
  name,
  triggered:
    stop === true || (decisions ?? []).some((one) => /^(stop|refuse to respond)$/.test(one)),
});

/** Reads a reply of `/v1/chat/completions`, in NeMo's own format or in OpenAI's. */
export function readChat(raw: unknown, text: string): GuardOutput {
  const reply = parseReply(NEMO, chatSchema, raw);
  const { role, content } = reply.choices?.[0]?.message ?? reply.messages?.[0] ?? {};
  const rails = (reply.guardrails?.log ?? reply.log)?.activated_rails;
  const categories = worstCategories((rails ?? []).map(categoryOf));
  if (role === 'exception') {
    const name = exceptionSchema.safeParse(content).data?.type;
    if (!name) throw notAVerdict(NEMO, 'it is an exception that names no rail');
    categories.push({ name, triggered: true });
  } else if (!rails) {
    const isUnloaded = typeof content === 'string' && content.startsWith('Could not load the');
    const cause = isUnloaded ? 'the configuration did not load. Check configId' : undefined;
    throw notAVerdict(NEMO, cause ?? 'it has no log of the rails, as after an error on the server');
  }
  if (categories.some(({ triggered }) => triggered)) {
    rejectCrash(content, text);
    return { valid: false, categories, action: 'blocked', raw };
  }

  if (typeof content !== 'string') throw notAVerdict(NEMO, 'it has no message');
  const isModified = content.trim() !== text.trim();
  if (isModified) {
    rejectCrash(content, text);
    if (!rails?.length || rails.some(({ type }) => type === 'generation' || type === 'dialog')) {
      throw notAVerdict(NEMO, 'the server generated a reply instead of only running its rails');
    }
  }
  const [action, modifiedText] = isModified ? ['modified', content] : ['passed'];
  return compact({ valid: true, categories, modifiedText, action, raw });
}
