// The npm packages that promptInjection is compared with. Each says whether it flags a text.
import vard from '@andersmyrmel/vard';
import { checkInjection } from 'llm_guardrail';

// Its default refuses any text over 10,000 characters.
const uncapped = vard.moderate().maxLength(Number.MAX_SAFE_INTEGER);

export const PEERS = {
  vard: (text) => !uncapped.safeParse(text).safe,
  llm_guardrail: async (text) => !(await checkInjection(text)).allowed,
};
