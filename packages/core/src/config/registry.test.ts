import { describe, expect, it } from 'vitest';
import { dislikes } from '../../test/guards.js';
import { createGuard, listGuards, registerGuard } from '../index.js';

describe('the registry', () => {
  it('holds the built-in guards from the start, under their own names', () => {
    expect(listGuards()).toEqual([
      'content_filter',
      'data_flow',
      'pii_redactor',
      'prompt_injection_detector',
      'prompt_leak',
      'secrets',
      'spotlighting',
      'tool_policy',
      'url_policy',
    ]);
    const options = { content_filter: { keywords: ['oak'] } };
    expect(listGuards().map((name) => createGuard(name, options[name]).name)).toEqual(listGuards());
  });

  it('creates a registered guard with its options', () => {
    registerGuard('word', ({ word }) => dislikes(word));
    expect(createGuard('word', { word: 'oak' }).validate({ text: 'oak' }).valid).toBe(false);
  });

  it('refuses mistakes', () => {
    expect(() => createGuard('pii_redacter')).toThrow('Did you mean "pii_redactor"?');
    expect(() => createGuard('constructor')).toThrow('unknown guard');
    expect(() => registerGuard('secrets', dislikes)).toThrow('already registered');
    expect(() => registerGuard('', dislikes)).toThrow('"name"');
    expect(() => registerGuard('x', {})).toThrow('"factory"');
    registerGuard('hollow', () => ({ name: 'hollow' }));
    expect(() => createGuard('hollow')).toThrow('"validate"');
  });
});
