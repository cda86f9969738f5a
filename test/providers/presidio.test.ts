import { createVault } from 'banister';
import { presidio } from 'banister/providers';
import { expect, it } from 'vitest';
import { isolateEnvironment } from './stand-ins/loopback.js';
import { presidioService } from './stand-ins/presidio.js';
import { starter } from './stand-ins/start.js';

isolateEnvironment();

const start = starter(presidio, presidioService());

it.each([
  [{}, '😀😀 [PERSON] <[EMAIL_ADDRESS]>, order 1234567'],
  [{ entities: ['PERSON'] }, '😀😀 [PERSON] <zoe@example.org>, order 1234567'],
  [{ threshold: 0 }, '😀😀 [PERSON] <[EMAIL_ADDRESS]>, order [US_DRIVER_LICENSE]'],
  [{ allow: ['zoë smith'] }, '😀😀 Zoë Smith <[EMAIL_ADDRESS]>, order 1234567'],
  [{ replace: { PERSON: 'remove' } }, '😀😀  <[EMAIL_ADDRESS]>, order 1234567'],
])('redacts with %j', async (options, redacted) => {
  const { pipeline } = await start(options);
  const { value } = await pipeline.validateInput('😀😀 Zoë Smith <zoe@example.org>, order 1234567');
  expect(value).toBe(redacted);
});

it('numbers placeholders for each conversation, even from the cache', async () => {
  const { pipeline, requests } = await start({ reversible: true });
  const [first, second] = [{ vault: createVault() }, { vault: createVault() }];
  expect((await pipeline.validateInput('I am Zoë Smith', first)).value).toBe('I am [PERSON_1]');
  await pipeline.validateInput('Kit Jones', second);
  expect((await pipeline.validateInput('I am Zoë Smith', second)).value).toBe('I am [PERSON_2]');
  expect(requests).toHaveLength(2);
  expect((await pipeline.validateOutput('Hi [PERSON_1]', first)).value).toBe('Hi Zoë Smith');
  expect((await pipeline.validateOutput('Hi [PERSON_1]', second)).value).toBe('Hi Kit Jones');
});

it('redacts a name wherever the windows of a long text fall', async () => {
  const { pipeline } = await start();
  const { value } = await pipeline.validateInput('😀 Zoë Smith, '.repeat(4000));
  expect(value).toBe('😀 [PERSON], '.repeat(4000));
});

it('sends texts one by one to a server that takes no lists, and remembers that', async () => {
  const { pipeline, requests } = await start({}, presidioService({ takesLists: false }));
  expect((await pipeline.validateInput(['Hi', 'Kit Jones'])).value).toEqual(['Hi', '[PERSON]']);
  await pipeline.validateInput(['One', 'Two']);
  expect(requests.filter(({ body }) => Array.isArray(body.text))).toHaveLength(1);
});

it('does not retry the 500 that a wrong language causes', async () => {
  const { check, requests } = await start({ language: 'xx' });
  await expect(check('Hello')).rejects.toThrow('options language and entities');
  expect(requests).toHaveLength(1);
});

it('takes a match outside the text for an error', async () => {
  const body = [{ entity_type: 'PERSON', start: 2, end: 9, score: 1 }];
  await expect((await start({}, () => ({ body }))).check('Hello')).rejects.toThrow('outside');
});
