import { expect, it } from 'vitest';
import { withoutEchoes } from './outputs.js';

it.each([
  ['Toxic sentences: - You clown.', 'Nice. You clown.', 'Toxic sentences: - [hidden].'],
  ["Mentions JO SMITH's address", 'ask Jo Smith', 'Mentions [hidden] address'],
  ['Found 42 in the reply', 'in the year 42', 'Found [hidden] in the reply'],
  ['包含北京', '我住在北京', '包含[hidden]'],
  ['Too long', 'a longer tool', 'Too long'],
])('%j about %j becomes %j', (message, text, expected) => {
  expect(withoutEchoes(message, text)).toBe(expected);
});
