// Guards a request body that has been parsed.
import { valueOrThrow } from '@banister/core/adapter';
import { guardProseInValue } from '../app-data/prose.js';
import { hasLoginPrompt, isQuestion } from '../app-data/questions.js';
import { isCredential } from '../app-data/values.js';
import { isInlineMedia } from '../body/inline-media.js';
import { objectOr } from '../body/json.js';
import { headerNames, headerOf } from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { BodyError } from '../problem.js';
import { BodyParts, holdsExempt } from '../protocols/shared/body-parts.js';
import {
  checkAsInput,
  checkConversation,
  findConversation,
  isCredentialOrMedia,
} from './conversation.js';
import { addNamedFields } from './fields.js';

export interface CheckedValue {
  readonly value: unknown;
  readonly isEdited: boolean;
}

/** Whether a body that is no conversation is still plainly on its way to a model. */
function isPrompt(json: unknown): boolean {
  const request = objectOr(json);
  const { prompt, model, input, contents } = request;
  return (
    (typeof prompt === 'string' && !hasLoginPrompt(request)) ||
    (typeof model === 'string' && Boolean(prompt ?? input ?? contents))
  );
}

export const isForModel = (json: unknown) => isPrompt(json) || findConversation(json) !== undefined;

/** Notes whether a body is for a model, or may be. That decides how it and its reply are guarded. */
export function classifyRequest(context: RequestContext, json: unknown): void {
  context.isModelTraffic ||= isForModel(json);
  if (!context.isModelTraffic) context.hasQuestionInBody ||= isQuestion(json);
}

/** Whether the request is app data whose sender signed its exact bytes, as with a webhook. */
export const isSigned = ({ isAppData, headers }: RequestContext) =>
  isAppData && headerNames(headers).some((name) => /signature|hmac|transmission-sig/.test(name));

export function noteSigned(context: RequestContext): void {
  const contentType = headerOf(context.headers, 'content-type');
  context.noteSkipped({ body: 'request', contentType, reason: 'signed' });
}

function credentialsIn(json: unknown): string {
  const found: string[] = [];
  holdsExempt('', json, (key, text) => isCredential(key, text) && found.push(text) < 0);
  return JSON.stringify(found);
}

/** Checks a whole body, or its named fields, without the strings that `body` exempts. */
async function checkFields(context: RequestContext, json: unknown, body: BodyParts) {
  const { exchange, settings } = context;
  const isContainer = typeof json === 'object';
  if (isContainer && settings.fields) addNamedFields(json, settings.fields, body);
  else if (isContainer && holdsExempt('', json, body.isExempt)) body.addAroundExempt('', json);
  else {
    const value = valueOrThrow(await exchange.checkInput(json));
    return { value, isEdited: value !== json };
  }
  await checkAsInput(context, body.parts);
  return { value: json, isEdited: body.isEdited };
}

/** Guards a parsed request body, in place where it can. A block throws. */
export async function checkValue(context: RequestContext, json: unknown): Promise<CheckedValue> {
  const layout = findConversation(json);
  if (layout)
    return { value: json, isEdited: await checkConversation(context, objectOr(json), layout) };
  const { fields, checkEverything } = context.settings;
  classifyRequest(context, json);

  if (context.isAppData && !fields && typeof json === 'object') {
    const mayEdit = !isSigned(context);
    const needsEdit = await guardProseInValue(context.exchange, 'input', json, mayEdit);
    if (needsEdit && !mayEdit) noteSigned(context);
    return { value: json, isEdited: needsEdit && mayEdit };
  }

  const body = new BodyParts('request', []);
  const checksCredentials = checkEverything || fields !== undefined;
  body.isExempt = checksCredentials ? isInlineMedia : isCredentialOrMedia;
  const credentials = checksCredentials && credentialsIn(json);
  const checked = await checkFields(context, json, body);
  // Two different passwords would become the same placeholder, and either would then log in.
  if (checked.isEdited && credentials && credentials !== credentialsIn(checked.value)) {
    throw new BodyError(
      'guardrail_blocked',
      'A guard objected to a credential field, which is never rewritten',
    );
  }
  return checked;
}
