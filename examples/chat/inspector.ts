import type { LanguageModelMiddleware } from 'ai';
import type { Prompt } from '../support/scripted-model.js';
import type { PagePolicy } from './policy.js';

/** One message's policy, and a side channel that shows the page what a real user would not see. */
export interface Turn {
  policy: PagePolicy;
  emit(event: { type: string } & Record<string, unknown>): void;
  /** Ends the side channel, once the model's last words have been highlighted. */
  finish(): Promise<void>;
  recorder: LanguageModelMiddleware;
}

function describe({ role, content }: Prompt[number]): { role: string; text: string } {
  if (typeof content === 'string') return { role, text: content };
  const pieces = content.map((part) => {
    if (part.type === 'text') return part.text;
    if (part.type === 'tool-call') return `${part.toolName}(${JSON.stringify(part.input)})`;
    if (part.type !== 'tool-result' || !('value' in part.output)) return '';
    const { value } = part.output;
    return typeof value === 'string' ? value : JSON.stringify(value);
  });
  return { role, text: pieces.join('\n') };
}

export function openTurn(policy: PagePolicy, channel: NodeJS.WritableStream): Turn {
  let written = '';
  const emit: Turn['emit'] = (event) => {
    if (channel.writable) channel.write(`${JSON.stringify(event)}\n`);
  };

  async function highlight(): Promise<void> {
    const text = written;
    written = '';
    if (text) emit({ type: 'written', text, spans: await policy.spansIn('output', text) });
  }

  return {
    policy,
    emit,
    async finish() {
      await highlight();
      channel.end();
    },
    // It sits next to the model, inside the guards.
    recorder: {
      async wrapStream({ params, doStream }) {
        await highlight();
        emit({ type: 'prompt', messages: params.prompt.map(describe) });
        const result = await doStream();
        const stream = result.stream.pipeThrough(
          new TransformStream({
            transform(part, controller) {
              if (part.type === 'text-delta') {
                written += part.delta;
                emit({ type: 'writing', text: written });
              }
              if (part.type === 'tool-call')
                emit({ type: 'call', text: `${part.toolName}(${part.input})` });
              controller.enqueue(part);
            },
          }),
        );
        return { ...result, stream };
      },
    },
  };
}
