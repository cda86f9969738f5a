import { createAnthropic } from '@ai-sdk/anthropic';
import { createOpenAI } from '@ai-sdk/openai';
import type { Model } from './scripted-model.js';

const PROVIDERS = new Map([
  ['openai', { keyVariable: 'OPENAI_API_KEY', create: createOpenAI }],
  ['anthropic', { keyVariable: 'ANTHROPIC_API_KEY', create: createAnthropic }],
]);

export interface ChosenModel {
  model: Model;
  /** Tells the user which model answers. */
  notice: string;
}

/** The model that `--model` names, or else the scripted one. Only a name makes it read a key. */
export function chooseModel(name: string | undefined, scripted: Model): ChosenModel {
  if (name === undefined) {
    const notice =
      'Model: a local scripted one, with no key and no network.\n' +
      'For a real one, add --model openai/<id> or --model anthropic/<id>.';
    return { model: scripted, notice };
  }
  const [, providerName = '', id = ''] = /^([^/]+)\/(.+)$/.exec(name) ?? [];
  const provider = PROVIDERS.get(providerName);
  if (!provider) throw new Error('--model must be openai/<id> or anthropic/<id>');
  const apiKey = process.env[provider.keyVariable];
  if (!apiKey) throw new Error(`--model ${name} needs ${provider.keyVariable} to be set`);
  const notice = `Model: ${name}, with the key in ${provider.keyVariable}.`;
  return { model: provider.create({ apiKey })(id), notice };
}
