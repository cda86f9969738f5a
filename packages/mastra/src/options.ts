import type { GuardrailsOptions } from '@banister/ai-sdk';
import { exchangeShape, optionsObject, withCallOptions } from '@banister/core/adapter';
import type { HookArguments } from './host.js';

/** There is no `onBlock`, because Mastra answers a model's error by trying the next model. */
export type GuardProcessorOptions = Omit<GuardrailsOptions, 'onBlock'>;

export const guardProcessorSchema = optionsObject(exchangeShape);

/** Lays what the request context holds at its key `banister` over the processor's options. */
export const optionsForRequest = (
  options: GuardProcessorOptions,
  { requestContext }: HookArguments,
): GuardProcessorOptions =>
  withCallOptions(options, requestContext?.get('banister'), 'requestContext.banister');
