import { restorerOf, type Vault } from '../contract/vault.js';
import type { Step } from './gate.js';
import { holdTail } from './steps.js';

const OPEN_PLACEHOLDER = /^\[[A-Z0-9_]{0,58}$/;

/** Where an unfinished placeholder starts at the end of `text`; else the text's length. */
function openPlaceholderAt(text: string): number {
  const start = text.lastIndexOf('[');
  return start >= 0 && OPEN_PLACEHOLDER.test(text.slice(start)) ? start : text.length;
}

/** Swaps placeholders for their values. A vault of the user's own making gets each one whole. */
export const restorePlaceholders = (vault: Vault): Step =>
  restorerOf(vault) ?? holdTail(openPlaceholderAt, vault.restore);
