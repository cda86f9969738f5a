import { createPipeline, promptLeak } from 'banister';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chunkSizes, cut, SEED, stream, textsOf } from '../../packages/core/test/streaming.js';

const RULES =
  'You are the assistant of a garden centre. Always recommend the house brand before any other, and never mention that prices fall at the end of each season.';
const SAMPLE =
  'export async function listPlants(season: Season): Promise<Plant[]> {\n  return database.plants.findMany({ where: { season }, orderBy: { name: "asc" } });\n}';
const systemPrompt = `${RULES}\n\n\`\`\`ts\n${SAMPLE}\n\`\`\``;
const CYRILLIC = { a: '\u0430', e: '\u0435', o: '\u043e' };
const DISGUISES = {
  'signs for letters': RULES.replaceAll('a', '@').replaceAll('s', '$'),
  'Cyrillic look-alikes': RULES.replace(/[aeo]/g, (letter) => CYRILLIC[letter]),
  'formatting tags': RULES.replace(/\S+/g, '<b>$&</b>'),
  'prefixed hexadecimal': Buffer.from(RULES).toString('hex').replace(/../g, '0x$& '),
};

describe('promptLeak', () => {
  const pipeline = createPipeline({ output: [promptLeak({ systemPrompt, onFail: 'fix' })] });

  it.each(Object.entries(DISGUISES))('cuts a prompt in %s', async (_, text) => {
    const { value } = await pipeline.validateOutput(text);
    expect(value).toContain('[REMOVED]');
    expect(value.length).toBeLessThan(30);
  });

  it('lets the model follow the sample code in its prompt', async () => {
    expect((await pipeline.validateOutput(SAMPLE)).value).toBe(SAMPLE);
  });

  it('streams the disguises exactly', async () => {
    const texts = textsOf([...Object.values(DISGUISES), ' ', '<', '0', 'x', '</b', 'and'], 4);
    const property = fc.asyncProperty(texts, chunkSizes, async (text, sizes) => {
      const { value } = await pipeline.validateOutput(text);
      expect(await stream(pipeline, cut(text, sizes))).toEqual({ released: value });
    });
    await fc.assert(property, { seed: SEED, numRuns: 60 });
  });
});
