import { openai as openai7 } from '@ai-sdk/openai';
import * as ai7 from 'ai';
import * as ai5 from 'ai-v5';
import { openai as openai5 } from 'ai-v5-openai';
import * as ai6 from 'ai-v6';
import { openai as openai6 } from 'ai-v6-openai';
import { createVault } from 'banister';
import { callContext, embeddingGuardrails, guardrails } from 'banister/ai-sdk';

const middleware = guardrails();
const call = { prompt: 'Hi', providerOptions: { banister: callContext({ vault: createVault() }) } };

ai7.streamText({ ...call, model: ai7.wrapLanguageModel({ model: openai7('m'), middleware }) });
ai6.streamText({ ...call, model: ai6.wrapLanguageModel({ model: openai6('m'), middleware }) });
ai5.streamText({ ...call, model: ai5.wrapLanguageModel({ model: openai5('m'), middleware }) });

ai7.wrapLanguageModel({
  model: openai7('m'),
  middleware: [guardrails(), ai7.extractReasoningMiddleware({ tagName: 'think' })],
});
ai7.wrapProvider({ provider: openai7, languageModelMiddleware: middleware });

ai7.wrapEmbeddingModel({ model: openai7.embedding('m'), middleware: embeddingGuardrails() });
ai6.wrapEmbeddingModel({ model: openai6.embedding('m'), middleware: embeddingGuardrails() });

// @ts-expect-error: not a way to block
guardrails({ onBlock: 'ignore' });
// @ts-expect-error: middleware for another kind of model
ai7.wrapLanguageModel({ model: openai7('m'), middleware: embeddingGuardrails() });
