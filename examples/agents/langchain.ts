// npx tsx examples/agents/langchain.ts
import { BaseChatModel } from '@langchain/core/language_models/chat_models';
import { guardAgentMiddleware } from 'banister/langchain';
import { AIMessage, type BaseMessage, createAgent, tool } from 'langchain';
import { compare, pipeline, REQUEST, STEPS } from './mailbox.js';

class ScriptedModel extends BaseChatModel {
  _llmType() {
    return 'scripted';
  }

  override bindTools() {
    return this;
  }

  async _generate(messages: BaseMessage[]) {
    const step = STEPS[messages.filter(({ type }) => type === 'tool').length];
    const tool_calls = step ? [{ id: crypto.randomUUID(), name: step.name, args: step.input }] : [];
    const message = new AIMessage({ content: step ? '' : 'Done.', tool_calls });
    return { generations: [{ text: message.text, message }] };
  }
}

await compare((mailTools, guarded) => {
  const agent = createAgent({
    model: new ScriptedModel({}),
    tools: mailTools.map(({ run, ...fields }) => tool(run, fields)),
    middleware: guarded ? [guardAgentMiddleware({ pipeline })] : [],
  });
  return agent.invoke({ messages: [{ role: 'user', content: REQUEST }] });
});
