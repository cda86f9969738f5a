import { GuardrailBlockedError } from '@banister/core';
import {
  type HistoryMessage,
  type Part,
  stringifyJson,
  valueOrThrow,
} from '@banister/core/adapter';
import { isCredential } from '../app-data/values.js';
import { isInlineMedia } from '../body/inline-media.js';
import { isObject, type Json } from '../body/json.js';
import type { RequestContext } from '../context.js';
import { PROTOCOLS } from '../protocols/index.js';
import type { RequestLayout } from '../protocols/protocol.js';
import { BodyParts, type Exemption } from '../protocols/shared/body-parts.js';
import { isProtocolField } from '../protocols/shared/protocol-fields.js';
import { each, readEntry, readObject, text } from '../protocols/shared/shape.js';
import { stepsOf } from './fields.js';

export const isCredentialOrMedia: Exemption = (key, value) =>
  isCredential(key, value) || isInlineMedia(key, value);

/** Gives the layout of a request that is a conversation in one of the protocols. */
export function findConversation(json: unknown): RequestLayout | undefined {
  if (!isObject(json)) return undefined;
  for (const protocol of PROTOCOLS) {
    const layout = protocol.requestLayout?.(json);
    if (layout) return layout;
  }
  return undefined;
}

/** Guards parts as input of the new turn, in place. A block throws. */
export async function checkAsInput({ exchange }: RequestContext, parts: readonly Part[]) {
  if (parts.length === 0) return;
  const checked = await exchange.checkInputs(parts.map(({ value }) => value));
  for (const [index, value] of checked.map(valueOrThrow).entries()) {
    const part = parts[index] as Part;
    if (value !== part.value) part.replace(value, false);
  }
}

function roleOf(
  entry: Json,
  layout: RequestLayout,
  parts: readonly Part[],
): HistoryMessage['role'] {
  const { role } = entry;
  if (role === 'system' || role === 'developer') return 'system';
  const hasOnlyResults = parts.length > 0 && parts.every(({ kind }) => kind === 'toolResult');
  if (hasOnlyResults) return 'tool';
  return layout.roleOf?.(entry) ?? (role === 'assistant' ? 'assistant' : 'user');
}

function readHistory(request: Json, layout: RequestLayout, body: BodyParts): HistoryMessage[] {
  const history = request[layout.historyKey];
  if (history === undefined) return [];
  if (typeof history === 'string') {
    text(request, layout.historyKey, body);
    return [{ role: 'user', parts: body.takeParts() }];
  }
  const entries = (Array.isArray(history) ? history : [history]) as Json[];
  return entries.map((entry) => {
    readEntry(entries, entry, body, () => readObject(entry, layout.entryShape(entry, body), body));
    const parts = body.takeParts();
    return { role: roleOf(entry, layout, parts), parts };
  });
}

/** Placeholders that stand outside the history must not be given out for values inside it. */
async function reservePlaceholders({ exchange }: RequestContext, parts: readonly Part[]) {
  const texts = parts
    .map(({ value }) => stringifyJson(value))
    .filter((json) => /_\d+\]/.test(json));
  if (texts.length === 0) return;
  // Checking nothing makes the vault, if the pipeline uses one.
  await exchange.checkInputs([]);
  for (const json of texts) exchange.vault?.reserve(json);
}

/** Guards a conversation in place, and tells whether it changed. A block throws. */
export async function checkConversation(
  context: RequestContext,
  request: Json,
  layout: RequestLayout,
): Promise<boolean> {
  const { exchange, settings } = context;
  const { historyKey, otherFields, wantsJson = false, tools } = layout;
  context.isModelTraffic = true;
  context.wantsJson = wantsJson;
  context.mayStreamAsArray = layout.mayStreamAsArray ?? false;

  const body = new BodyParts('request', PROTOCOLS);
  const messages = readHistory(request, layout, body);
  // A field that the `fields` option names is guarded, whatever the protocol says about it.
  const named = settings.fields
    ?.map((field) => stepsOf(field)[0] as string)
    .filter((key) => key !== historyKey);
  const shape = named ? { ...otherFields, ...each(named, text) } : otherFields;
  body.isExempt = isCredentialOrMedia;
  body.isProtocolField = (key, value) => key === historyKey || isProtocolField(key, value);
  readObject(request, shape, body);
  const untrusted = body.takeParts();

  let history: HistoryMessage[] = [{ role: 'system', parts: body.systemParts }, ...messages];
  if (!settings.trustSystem) {
    const system = history.filter(({ role }) => role === 'system').flatMap(({ parts }) => parts);
    untrusted.unshift(...system, ...body.settingParts);
    history = history.filter(({ role }) => role !== 'system');
  }
  if (untrusted.length > 0) await reservePlaceholders(context, untrusted);
  const hasHiddenHistory = layout.hasHiddenHistory || body.hasHiddenHistory;
  const refusal = await exchange.checkConversation(history, { wantsJson, tools, hasHiddenHistory });
  if (refusal) throw new GuardrailBlockedError(refusal);
  if (untrusted.length > 0) await checkAsInput(context, untrusted);
  if (context.enforcesReply) for (const remove of body.leftovers) remove();
  return body.isEdited;
}
