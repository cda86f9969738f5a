import type { Span } from './guard.js';

export const byStart = (a: Span, b: Span): number => a.start - b.start;

/** Orders spans by their start, and puts the longer of two with the same start first. */
export const byStartThenLongest = (a: Span, b: Span): number => a.start - b.start || b.end - a.end;
