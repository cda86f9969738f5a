import { GuardrailBlockedError, type Refusal } from '@banister/core';
import { valueOrThrow } from '@banister/core/internal';
import type { GuardedCall } from '../guarded-call.js';
import type { GenerateResult, ReplyPart } from '../host.js';
import { refusalSummary } from '../verdict.js';
import { edited } from './metadata.js';
import { withUnfitQuotes } from './quotes.js';
import { isLocalCall, ToolReview } from './tools.js';

const isProse = ({ type }: ReplyPart) => type === 'text' || type === 'reasoning';

/** Checks each text once, and gives what each has become. Throws on a block. */
async function clearTexts(call: GuardedCall, { content, structuredOutputText }: GenerateResult) {
  const cleared = new Map<string | undefined, string>();
  const structured = { type: 'text', text: structuredOutputText };
  // The answer goes first, so that reasoning with the same words is not checked as prose instead.
  const parts = [structured, ...content].filter(({ type }) => type === 'text');
  for (const { type, text } of [...parts, ...content.filter(isProse)]) {
    if (!text || cleared.has(text)) continue;
    const isJsonText = call.wantsJson && type === 'text';
    cleared.set(text, valueOrThrow(await call.exchange.checkOutput(text, isJsonText)));
  }
  return (text: string | undefined) => cleared.get(text) ?? text;
}

async function clearResult(call: GuardedCall, result: GenerateResult): Promise<GenerateResult> {
  const textFor = await clearTexts(call, result);
  const unfit = await withUnfitQuotes(
    call.exchange,
    result.content.filter(({ type }) => type === 'source' || type === 'text'),
  );
  const tools = new ToolReview(call);
  const reviewed = new Map<ReplyPart, ReplyPart | undefined>();
  for (const part of result.content) {
    if (isProse(part)) {
      const text = textFor(part.text);
      reviewed.set(part, text === part.text && !unfit.has(part) ? part : edited({ ...part, text }));
    } else if (!isLocalCall(part) && !unfit.has(part)) {
      reviewed.set(part, await tools.filterProviderPart(part));
    }
  }
  const calls = await tools.clearLocalCalls(result.content.filter(isLocalCall));
  const content = result.content.flatMap((part) => calls.get(part) ?? reviewed.get(part) ?? []);

  const structuredOutputText = textFor(result.structuredOutputText);
  const isEdited =
    structuredOutputText !== result.structuredOutputText ||
    result.content.some((part, index) => part !== content[index]);
  const ending = call.allowed(result, isEdited);
  if (!isEdited) return { ...result, ...ending };
  return { ...withoutReply(result), content, structuredOutputText, ...ending };
}

/** Only the fields known to hold nothing that the model wrote. */
function withoutReply({ warnings = [], request, response }: Partial<GenerateResult> = {}) {
  return { warnings, request, response: response && { ...response, body: undefined } };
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
  for (;;) {
    const result = await call.model.doGenerate(call.nextParams());
    call.addUsage(result.usage);
    try {
      return await clearResult(call, result);
    } catch (error) {
      if (!(error instanceof GuardrailBlockedError)) throw error;
      if (!call.reasks(error)) return refuse(call, error, result);
    }
  }
}
