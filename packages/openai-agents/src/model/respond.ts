import { GuardrailBlockedError, type Refusal } from '@banister/core';
import type { Model, ModelResponse } from '@openai/agents';
import { ItemDraft } from '../items/draft.js';
import { describeReply } from '../items/reply.js';
import { type GuardedCall, refusalOutput } from './guarded-call.js';

/** The SDK reads only the counts of a response's usage, so it need not be of the SDK's class. */
const usageOf = (call: GuardedCall) => call.usage as ModelResponse['usage'];

/** A refusal has no response id, so that the next request does not continue the blocked reply. */
const refuse = (call: GuardedCall, refusal: Refusal): ModelResponse => ({
  output: refusalOutput(call.refusalText(refusal)),
  usage: usageOf(call),
});

/** Guards a model call that is not streamed. */
export async function respond(call: GuardedCall, model: Model): Promise<ModelResponse> {
  const refusal = await call.checkInput();
  if (refusal) return refuse(call, refusal);
  try {
    return await call.exchange.askModel(async (notes) => {
      const { providerData, ...response } = await model.getResponse(call.requestWith(notes));
      call.addUsage(response.usage);
      const drafts = response.output.map((item) => new ItemDraft(item));
      const output = await call.guardOutput(drafts, response.responseId, () =>
        call.exchange.checkReply(describeReply(drafts)),
      );
      // The provider data is the provider's whole reply, as it was written.
      const isIntact = drafts.every((draft) => draft.isIntact);
      return { ...response, ...(isIntact && { providerData }), output, usage: usageOf(call) };
    });
  } catch (error) {
    if (error instanceof GuardrailBlockedError) return refuse(call, error);
    throw error;
  }
}
