import { afterEach, describe, expect, it, vi } from 'vitest';
import { Lru } from '../support/lru.js';

const MINUTE = 60_000;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** The sweep reads the timer functions on import, so each test imports it anew. */
function fresh(module) {
  vi.resetModules();
  return import(module);
}

describe('an expired message', () => {
  it('leaves the memory of an idle pipeline, and then the timer stops', async () => {
    vi.useFakeTimers();
    const { createPipeline, secrets } = await fresh('../index.js');
    const { Exchange } = await import('../adapter/index.js');
    const { Lru: Memory } = await import('../support/lru.js');
    const sweeps = vi.spyOn(Memory.prototype, 'dropExpired');
    const pipeline = createPipeline({ input: [secrets()] });
    const parts = [{ kind: 'text', value: 'and so on '.repeat(10), replace() {} }];
    await new Exchange({ pipeline }).checkConversation([{ role: 'user', parts }]);
    vi.advanceTimersByTime(59 * MINUTE);
    expect(sweeps).toHaveLastReturnedWith(1);
    vi.advanceTimersByTime(2 * MINUTE);
    expect(sweeps).toHaveLastReturnedWith(0);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('is waited for by one timer, which does not keep the process alive', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout');
    const { keepSweeping } = await fresh('./expiry.js');
    timers.mockClear();
    for (const _ of [1, 2]) keepSweeping(new Lru(10));
    expect(timers.mock.results.map(({ value }) => value.hasRef())).toEqual([false]);
  });

  it('leaves with a later write on a runtime that has no such timer', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const clearTimeout = vi.fn();
    vi.stubGlobal('setTimeout', () => 7);
    vi.stubGlobal('clearTimeout', clearTimeout);
    const { keepSweeping } = await fresh('./expiry.js');
    const memory = new Lru(10);
    const sweeps = vi.spyOn(memory, 'dropExpired');
    for (const key of ['old', 'new']) {
      memory.set(key, true, 1, MINUTE);
      keepSweeping(memory);
      vi.setSystemTime(Date.now() + 2 * MINUTE);
    }
    expect(sweeps.mock.results.map(({ value }) => value)).toEqual([1, 1]);
    expect(clearTimeout).toHaveBeenCalledWith(7);
  });
});
