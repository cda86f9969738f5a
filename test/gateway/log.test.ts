import { expect, it, onTestFinished, vi } from 'vitest';
import { createLog } from '../../packages/cli/src/gateway/log.js';

it('writes each event as one line of JSON, with its own time', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let written = '';
  const log = createLog({ write: (text) => (written += text) });
  const entries = [
    ['2030-12-31T23:59:59.007Z', undefined],
    ['2030-12-31T23:59:59.999Z', { error: undefined }],
    ['2031-01-01T00:00:00.000Z', { status: 200, error: 'a "line"\nbreak' }],
  ];
  for (const [time, fields] of entries) {
    vi.setSystemTime(new Date(time));
    log('request', fields);
  }
  log.flush();
  expect(written.trimEnd().split('\n')).toEqual(
    entries.map(([time, fields]) => JSON.stringify({ time, event: 'request', ...fields })),
  );
});
