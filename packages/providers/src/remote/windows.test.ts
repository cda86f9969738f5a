import fc from 'fast-check';
import { expect, it } from 'vitest';
import { windowsOf } from './windows.js';

it.each(['codePoints', 'utf16'])('covers a text within a limit in %s, with overlap', (unit) => {
  const run = fc.tuple(fc.constantFrom('a', '😀'), fc.nat(1500)).map(([char, n]) => char.repeat(n));
  const check = fc.property(fc.array(run), (runs) => {
    const whole = runs.join('');
    let covered = 0;
    for (const { start, text } of windowsOf(whole, { size: 2000, unit })) {
      expect(text).toBe(whole.slice(start, start + text.length));
      expect(text.isWellFormed()).toBe(true);
      expect((unit === 'utf16' ? text : [...text]).length).toBeLessThanOrEqual(2000);
      expect([...whole.slice(start, covered)]).toHaveLength(covered > 0 ? 500 : 0);
      covered = start + text.length;
    }
    expect(covered).toBe(whole.length);
  });
  fc.assert(check, { seed: 5 });
});
