import { contentFilter, guardedString, piiRedactor } from 'banister';
import { expect, it } from 'vitest';
import { z } from 'zod-v3';
import { z as z4 } from 'zod-v3/v4';

it.each([
  ['zod 3', z],
  ['the zod 4 inside zod 3.25', z4],
])('guardedString works with %s', async (_, zod) => {
  const schema = zod.object({
    reply: guardedString(zod.string(), [piiRedactor(), contentFilter({ keywords: ['oak'] })]),
  });
  expect(await schema.parseAsync({ reply: 'Ask kit@example.org' })).toEqual({
    reply: 'Ask [EMAIL]',
  });
  const { error } = await schema.safeParseAsync({ reply: 'An oak' });
  expect(error.issues).toMatchObject([
    { path: ['reply'], params: { blockedBy: 'content_filter' } },
  ]);
});
