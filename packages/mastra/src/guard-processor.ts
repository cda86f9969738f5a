import { parseOptions } from '@banister/core/adapter';
import { blockForBrokenSchema } from './broken-schema.js';
import { type InputArguments, type ResponseArguments, type StepArguments, trip } from './host.js';
import { guardNewMessages } from './input.js';
import { guardedModel } from './model.js';
import { type GuardProcessorOptions, guardProcessorSchema, optionsForRequest } from './options.js';
import { withGuardedResults } from './tool-results.js';

/** An input processor for a Mastra agent. Each hook gives back what Mastra gave it, guarded. */
export interface GuardProcessor {
  readonly id: 'banister';
  readonly name: string;
  processInput<Message>(args: { messages: Message[] }): Promise<Message[]>;
  processInputStep<Model>(args: { model: Model }): {
    model: Model;
    tools?: Record<string, unknown>;
  };
  processLLMResponse(args: object): void;
}

/**
 * Guards a Mastra agent's input, its model's replies and tool calls, and its tools' results. List it
 * once, as the last of the `inputProcessors`.
 *
 * @example
 * const agent = new Agent({ id, name, instructions, model, inputProcessors: [guardProcessor()] });
 */
export function guardProcessor(options?: GuardProcessorOptions): GuardProcessor {
  const settings = parseOptions('guardProcessor', guardProcessorSchema, options);
  return {
    id: 'banister',
    name: 'Banister guardrails',
    async processInput<Message>(given: object) {
      const args = given as InputArguments;
      // Before 1.0, Mastra never calls `processInputStep`, so replies would go unguarded.
      if (!args.messageList) {
        throw new TypeError(
          'guardProcessor: this @mastra/core is too old. Upgrade it to 1.85 or later',
        );
      }
      return (await guardNewMessages(args, optionsForRequest(settings, args))) as Message[];
    },
    // Mastra calls this before each model call, and again for each model of a fallback list.
    processInputStep<Model>(given: object) {
      const args = given as StepArguments;
      Object.assign(args.state, { block: undefined, verdict: undefined });
      const forRequest = optionsForRequest(settings, args);
      const model = guardedModel(args, forRequest) as Model;
      return args.tools ? { model, tools: withGuardedResults(args, forRequest) } : { model };
    },
    processLLMResponse(given) {
      const args = given as ResponseArguments;
      const block = args.state.block ?? blockForBrokenSchema(args);
      if (block) trip(args, block.message, block);
    },
  };
}
