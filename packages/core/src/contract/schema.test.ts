import { afterEach, describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { exchangeShape, nameOption, optionsObject, parseOptions } from '../adapter/index.js';
import { createVault, piiRedactor, pipelineFromConfig, registerGuard } from '../index.js';
import { parseOutput } from './output.js';

afterEach(() => z.config({ localeError: undefined }));

describe('a message from zod', () => {
  it('says what is wrong, and leaves the global configuration alone', () => {
    expect(() => piiRedactor({ hashKey: 'short' })).toThrow('to have >=16 characters');
    expect(() => createVault({ version: 1, values: {} })).toThrow('expected array');
    expect(() => parseOutput({ valid: true, score: 2 }, '')).toThrow('score: Too big');
    expect(() => pipelineFromConfig({ maxReasks: -1 })).toThrow('maxReasks: Too small');
    expect(z.config().localeError).toBeUndefined();
  });

  it("is in the app's language if it has chosen one", () => {
    z.config(z.locales.de());
    expect(() => piiRedactor({ hashKey: 'short' })).toThrow('Zu klein');
  });
});

// They are imported late, because classic zod sets the global language.
describe.each(['zod', 'zod/mini'])('a schema of %s', (entry) => {
  it("works with the adapters' helpers", async () => {
    const own = await import(entry);
    const shape = {
      ...exchangeShape,
      label: own._default(own.string(), 'none'),
      onBlock: own.optional(nameOption(['refuse', 'throw'])),
    };
    for (const schema of [optionsObject(shape), own.object(shape)]) {
      expect(parseOptions('mine', schema, {})).toEqual({ label: 'none' });
      expect(() => parseOptions('mine', schema, { label: 1 })).toThrow('"label": Invalid input: e');
      expect(() => parseOptions('mine', schema, { onBlock: 'thro' })).toThrow('mean "throw"');
    }
  });

  it('checks the options of a registered guard', async () => {
    const own = await import(entry);
    const factory = () => ({ name: entry, validate: () => ({ valid: true }) });
    registerGuard(entry, factory, { options: own.object({ max: own.number() }) });
    expect(() => pipelineFromConfig({ input: [{ guard: entry, max: 'x' }] })).toThrow(
      'input[0].max: Invalid input: expected number',
    );
  });
});
