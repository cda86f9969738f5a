import fc from 'fast-check';
import { expect, it } from 'vitest';
import { windowsOf } from './windows.js';

const SIZES = {
  codePoints: (text) => [...text].length,
  utf16: (text) => text.length,
  utf8: (text) => Buffer.byteLength(text),
};

it.each(Object.keys(SIZES))('covers a text within a limit in %s, with overlap', (unit) => {
  const run = fc.tuple(fc.constantFrom('a', '😀'), fc.nat(1500)).map(([char, n]) => char.repeat(n));
  const check = fc.property(fc.array(run), (runs) => {
    const whole = runs.join('');
    let covered = 0;
    for (const { start, text } of windowsOf(whole, { size: 2000, unit, overlap: 200 })) {
      expect(text).toBe(whole.slice(start, start + text.length));
      expect(text.isWellFormed()).toBe(true);
      expect(SIZES[unit](text)).toBeLessThanOrEqual(2000);
      expect([...whole.slice(start, covered)]).toHaveLength(covered > 0 ? 200 : 0);
      covered = start + text.length;
    }
    expect(covered).toBe(whole.length);
  });
  fc.assert(check, { seed: 5 });
});
