// What a model's settings and one call's options say about the request.
import type { ToolDefinition } from '@banister/core';
import { isRecord, type RequestDetails } from '@banister/core/adapter';
import { type Runnable, RunnableBinding } from '@langchain/core/runnables';
import type { Fields } from '../messages/blocks.js';

/** With one of these, the provider holds earlier messages. */
const HISTORY_KEYS = ['previous_response_id', 'previous_interaction_id', 'conversation'];

/** Options may sit on a binding, or on the model, where ChatOpenAI's `withConfig` puts them. */
function settingsOf(model: unknown): unknown[] {
  if (!isRecord(model)) return [];
  const own = [model.kwargs, model.config, model.defaultOptions, model.modelKwargs];
  const isBinding = RunnableBinding.isRunnableBinding(model as unknown as Runnable);
  return isBinding ? [...own, ...settingsOf(model.bound)] : own;
}

/** A tool is a LangChain tool, or is already in a provider's format. */
function definitionsOf(tools: unknown): ToolDefinition[] {
  return (Array.isArray(tools) ? tools : []).filter(isRecord).flatMap((tool) => {
    const { name } = isRecord(tool.function) ? tool.function : tool;
    const annotations = isRecord(tool.metadata) ? tool.metadata.annotations : undefined;
    if (typeof name !== 'string') return [];
    return [isRecord(annotations) ? { name, annotations } : { name }];
  });
}

const asksForJson = ({ response_format: format }: Fields) =>
  isRecord(format) && format.type !== 'text';

/** `options` come before the model's own settings. */
export function requestDetails(model: unknown, ...options: unknown[]): RequestDetails {
  const settings = [...options, ...settingsOf(model)].filter(isRecord);
  return {
    wantsJson: settings.some(asksForJson),
    hasHiddenHistory: settings.some((fields) => HISTORY_KEYS.some((key) => fields[key])),
    tools: definitionsOf(settings.find(({ tools }) => tools)?.tools),
  };
}
