import { expect, it, vi } from 'vitest';
import { secretsOf } from './secret-store.js';
import { createVault } from './vault.js';

function vaultWithTwoTaken() {
  const vault = createVault();
  vault.placeholderFor('SECRET', 'oak');
  vault.reserve('[SECRET_2]');
  return vault;
}

it('skips the numbers that the vault has taken, without copying the vault', () => {
  const vault = vaultWithTwoTaken();
  const apply = vi.fn(Reflect.apply);
  vault.toJSON = new Proxy(vault.toJSON, { apply });
  expect(secretsOf(vault).placeholderFor('elm', undefined)).toBe('[SECRET_3]');
  vault.reserve('[SECRET_4]');
  expect(secretsOf(vault).placeholderFor('ash', undefined)).toBe('[SECRET_5]');
  expect(apply).not.toHaveBeenCalled();
});

it('asks a vault that has a toJSON of its own', () => {
  const vault = { ...createVault(), toJSON: () => vaultWithTwoTaken().toJSON() };
  expect(secretsOf(vault).placeholderFor('elm', undefined)).toBe('[SECRET_3]');
});
