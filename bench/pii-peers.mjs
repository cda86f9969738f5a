// The other npm redactors, each set to the kinds that piiRedactor finds by default.
import { redact } from '@arcjet/redact';
import { pii } from '@openai/guardrails/dist/checks/pii.js';
import { Redactor } from '@redactpii/node';
import { applyStrategy, detectCreditCard, detectEmail, detectIP } from 'langchain';

const redactor = new Redactor({
  rules: { CREDIT_CARD: true, EMAIL: true, NAME: false, PHONE: true, SSN: true },
});
const OPENAI_CONFIG = {
  entities: ['EMAIL_ADDRESS', 'PHONE_NUMBER', 'US_SSN', 'CREDIT_CARD', 'IP_ADDRESS', 'IBAN_CODE'],
  block: false,
  detect_encoded_pii: false,
};

const LANGCHAIN_DETECTORS = { email: detectEmail, credit_card: detectCreditCard, ip: detectIP };

/** What one `piiMiddleware` for each of these kinds does to a message, without the agent round it. */
function redactWithLangChain(text) {
  let redacted = text;
  for (const kind in LANGCHAIN_DETECTORS) {
    redacted = applyStrategy(redacted, LANGCHAIN_DETECTORS[kind](redacted), 'redact', kind);
  }
  return redacted;
}

/** Each redacts a text, and has a pattern for the marks that it leaves. */
export const PEERS = {
  '@redactpii/node': {
    redact: (text) => redactor.redact(text),
    mark: /CREDIT_CARD_NUMBER|EMAIL_ADDRESS|PHONE_NUMBER|US_SOCIAL_SECURITY_NUMBER/,
  },
  langchain: { redact: redactWithLangChain, mark: /\[REDACTED_(?:EMAIL|CREDIT_CARD|IP)\]/ },
  '@openai/guardrails': {
    redact: async (text) => (await pii({}, text, OPENAI_CONFIG)).info.checked_text,
    mark: /<(?:EMAIL_ADDRESS|PHONE_NUMBER|US_SSN|CREDIT_CARD|IP_ADDRESS|IBAN_CODE)>/,
  },
  '@arcjet/redact': {
    redact: async (text) => (await redact(text))[0],
    mark: /<Redacted [a-z -]+ #\d+>/,
  },
};
