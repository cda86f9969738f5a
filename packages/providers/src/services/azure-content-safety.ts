import type { Category, GuardOutput } from '@banister/core';
import { nameOption, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { notAVerdict, parseReply } from '../http/reply.js';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { remoteOptions } from '../remote/options.js';
import { highest } from '../remote/outputs.js';
import { windowedGuard } from '../remote/windowed-guard.js';
import { worstCategories } from '../remote/windows.js';
import { AZURE_TEXT_LIMIT, type AzureOptions, azureOperation, azureShape } from './azure.js';

const SERVICE = 'Azure Content Safety';
const CATEGORIES = ['Hate', 'SelfHarm', 'Sexual', 'Violence'] as const;
const TOP_SEVERITY = 7;

export interface AzureContentSafetyOptions extends AzureOptions {
  /** The lowest severity that fails, from 0 to 6. Default 2. */
  readonly threshold?: number;
  /** Default: the service's own set. */
  readonly categories?: readonly (typeof CATEGORIES)[number][];
  /** The names of blocklists on the resource. A match fails at any severity. */
  readonly blocklists?: readonly string[];
  /** Skips the categories once a blocklist has matched. */
  readonly haltOnBlocklistHit?: boolean;
}

export const azureContentSafetyOptions = remoteOptions({
  ...azureShape,
  threshold: z.int().min(0).max(6).default(2).describe('The lowest severity that fails'),
  categories: z.array(nameOption(CATEGORIES)).min(1).optional().describe('The harms to analyse'),
  blocklists: z
    .array(z.string().regex(/^[\w.~-]{1,64}$/, 'expected up to 64 of 0-9 A-Z a-z . _ ~ -'))
    .optional()
    .describe('The names of blocklists on the resource'),
  haltOnBlocklistHit: z.boolean().optional().describe('Skip the categories after a blocklist hit'),
});

const replySchema = z.object({
  categoriesAnalysis: z
    .array(z.object({ category: z.string(), severity: z.int().min(0).max(TOP_SEVERITY).nullish() }))
    .nullish(),
  blocklistsMatch: z.array(z.object({ blocklistName: z.string() })).nullish(),
});

function outputOf(raw: unknown, threshold: number, wanted: readonly string[] = []): GuardOutput {
  const reply = parseReply(SERVICE, replySchema, raw);
  const analysis = reply.categoriesAnalysis ?? [];
  const rated = analysis.flatMap(({ category: name, severity }): Category[] =>
    severity == null
      ? []
      : [{ name, severity, score: severity / TOP_SEVERITY, triggered: severity >= threshold }],
  );
  const listed = (reply.blocklistsMatch ?? []).map(
    ({ blocklistName }): Category => ({
      name: `blocklist:${blocklistName}`,
      score: 1,
      triggered: true,
    }),
  );
  const categories = worstCategories([...rated, ...listed]);
  const valid = !categories.some(({ triggered }) => triggered);
  const isComplete =
    rated.length > 0 &&
    rated.length === analysis.length &&
    wanted.every((category) => rated.some(({ name }) => name === category));
  if (valid && !isComplete) throw notAVerdict(SERVICE, 'a severity is missing');
  return { valid, score: highest(categories.map(({ score }) => score)), categories, raw };
}

/**
 * Asks Azure AI Content Safety about hate, self-harm, sexual content, violence and your blocklists.
 *
 * @example
 * createPipeline({ output: [azureContentSafety({ endpoint, apiKey, threshold: 4 })] });
 */
export function azureContentSafety(options: AzureContentSafetyOptions): RemoteGuard {
  const settings = parseOptions('azureContentSafety', azureContentSafetyOptions, options);
  const { threshold, categories, blocklists: blocklistNames, haltOnBlocklistHit } = settings;
  const analyze = azureOperation(SERVICE, 'analyze', settings);
  // The four-level scale rounds down to even severities, which would hide an odd threshold.
  const outputType = threshold % 2 === 0 ? 'FourSeverityLevels' : 'EightSeverityLevels';
  const request = { categories, blocklistNames, haltOnBlocklistHit, outputType };

  return windowedGuard(settings, {
    name: 'azure_content_safety',
    title: SERVICE,
    limit: { size: AZURE_TEXT_LIMIT, unit: 'codePoints' },
    checkWindow: async (text, _, budget) =>
      outputOf(await analyze({ text, ...request }, budget), threshold, categories),
  });
}
