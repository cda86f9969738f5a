// This is a namespace import, so that the package still loads with an old LangChain and can say so.
import * as messages from '@langchain/core/messages';

/** Throws unless `@langchain/core` is version 1 or later. */
export function requireCurrentCore(owner: string): void {
  if (typeof messages.AIMessage.isInstance === 'function') return;
  throw new Error(
    `${owner} needs @langchain/core 1.0 or later, and an older version is installed. Run: npm install @langchain/core@latest`,
  );
}

// Version 0.3 exports neither of these, so importing them by name would fail before that check.
export const mergeFields: typeof messages._mergeDicts = (...all) => messages._mergeDicts(...all);
export const mergeUsage: typeof messages.mergeUsageMetadata = (...all) =>
  messages.mergeUsageMetadata(...all);
