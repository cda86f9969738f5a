import type { protocol } from '@openai/agents';

type Usage = protocol.UsageData;

/** The usage of a model call's attempts together. There are none if the input was refused. */
export function totalUsage(attempts: readonly Usage[]): Usage {
  if (attempts.length === 1) return attempts[0] as Usage;
  const sum = (count: (usage: Usage) => number) =>
    attempts.reduce((total, usage) => total + count(usage), 0);
  return {
    requests: sum(({ requests = 1 }) => requests),
    inputTokens: sum(({ inputTokens }) => inputTokens),
    outputTokens: sum(({ outputTokens }) => outputTokens),
    totalTokens: sum(({ totalTokens }) => totalTokens),
    inputTokensDetails: attempts.flatMap(({ inputTokensDetails }) => inputTokensDetails ?? []),
    outputTokensDetails: attempts.flatMap(({ outputTokensDetails }) => outputTokensDetails ?? []),
    requestUsageEntries: attempts.map(({ inputTokens, outputTokens, totalTokens }) => ({
      inputTokens,
      outputTokens,
      totalTokens,
    })),
  };
}
