import { GuardrailBlockedError, type Refusal } from '@banister/core';
import type { GuardedCall } from '../guarded-call.js';
import type { GenerateResult } from '../host.js';
import { refusalSummary } from '../verdict.js';
import { ReplyDraft } from './draft.js';
import { withoutReasoningCopy } from './metadata.js';
import {
  asksToApproveChangedCall,
  searchBehindSources,
  unlinkChangedCalls,
} from './tool-drafts.js';
import { unreadReasoning } from './unread-reasoning.js';

/** Only the fields known to hold nothing that the model wrote. */
function withoutReply({ warnings = [], request, response }: Partial<GenerateResult> = {}) {
  return { warnings, request, response: response && { ...response, body: undefined } };
}

/** Gives the result as the app may see it. A block throws. */
async function guardResult(call: GuardedCall, result: GenerateResult): Promise<GenerateResult> {
  const drafts = result.content.map((part) => new ReplyDraft(part));
  // On `ai` 7, structured output is read from this field in preference to the text.
  const structured = new ReplyDraft({ type: 'text', text: result.structuredOutputText });
  const hasReasoning = result.content.some(({ type }) => type === 'reasoning');
  const { isEdited } = await call.exchange.checkReply([
    ...[structured, ...drafts].flatMap((draft) => draft.describe()),
    ...searchBehindSources(result.content),
    ...(hasReasoning ? [] : unreadReasoning(result.response?.body)),
  ]);
  const ending = call.allowed(result, isEdited);
  if (!isEdited) return { ...result, ...ending };

  unlinkChangedCalls(drafts);
  const content = drafts
    .flatMap(({ part }) => part ?? [])
    .filter((part) => !asksToApproveChangedCall(part, drafts))
    .map(withoutReasoningCopy);
  const structuredOutputText = structured.part?.text;
  return withSchemaWarning(call, {
    ...withoutReply(result),
    content,
    structuredOutputText,
    ...ending,
  });
}

/** The SDK logs warnings, and its `NoObjectGeneratedError` keeps the headers of the response. */
function withSchemaWarning(call: GuardedCall, result: GenerateResult): GenerateResult {
  const warning = call.schemaWarning();
  if (!warning) return result;
  const headers = { ...result.response?.headers, 'x-banister-warning': warning.message };
  const response = { ...result.response, headers };
  return { ...result, warnings: [...result.warnings, warning], response };
}

function refuse(call: GuardedCall, refusal: Refusal, result?: GenerateResult): GenerateResult {
  const text = call.refusalText(refusal);
  const providerMetadata = { banister: refusalSummary(refusal) };
  const content = text === '' ? [] : [{ type: 'text', text, providerMetadata }];
  return { ...withoutReply(result), content, ...call.refused(refusal, result) };
}

/** Guards a call that is not streamed. */
export async function generate(call: GuardedCall): Promise<GenerateResult> {
  const refusal = await call.checkPrompt();
  if (refusal) return refuse(call, refusal);
  let latest: GenerateResult | undefined;
  try {
    return await call.exchange.askModel(async (notes) => {
      latest = await call.model.doGenerate(call.paramsWith(notes));
      call.addUsage(latest.usage);
      return guardResult(call, latest);
    });
  } catch (error) {
    // Before there is a reply, a block can only be the error of a guarded model inside this one.
    if (!latest || !(error instanceof GuardrailBlockedError)) throw error;
    return refuse(call, error, latest);
  }
}
