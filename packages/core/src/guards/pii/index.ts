import { z } from 'zod';
import type { GuardOptions } from '../../contract/guard.js';
import { guardOptions, parseOptions, policyOf } from '../../contract/options.js';
import type { LocalGuard } from '../../contract/scan.js';
import { detectorGuard } from '../detector-guard.js';
import { wordPatternDetector } from '../pattern-detector.js';

export interface PiiRedactorOptions extends GuardOptions {
  readonly reversible?: boolean;
  readonly restoreInTools?: readonly string[];
}

export const piiRedactorOptions = guardOptions({
  reversible: z.boolean().default(false),
  restoreInTools: z.array(z.string()).default([]),
});

export function piiRedactor(options?: PiiRedactorOptions): LocalGuard {
  const parsed = parseOptions('piiRedactor', piiRedactorOptions, options);
  const policy = policyOf(parsed, { name: 'pii_redactor', onFail: 'fix' });
  const reversible = parsed.reversible ? { restoreInTools: parsed.restoreInTools } : undefined;
  return detectorGuard(
    { ...policy, reversible },
    {
      detector: wordPatternDetector('EMAIL', /[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/g),
      explanation: 'The text holds personal data',
      replace(value, { label }, { vault, stage }) {
        // A new value in a reply gets no number, or the vault would hand it straight back.
        const towardsModel = stage === 'input' || stage === 'toolResult';
        return (
          (towardsModel ? vault?.placeholderFor(label, value) : vault?.find(value)) ?? `[${label}]`
        );
      },
    },
  );
}
