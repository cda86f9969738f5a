import type { GuardEvent } from '../pipeline/types.js';

/**
 * Whether a finding changed the content: a guard fixed or filtered it, and was not only observing.
 *
 * @example
 * const editedPaths = exchange.findings.filter(isAppliedEdit).map(({ path }) => path);
 */
export const isAppliedEdit = ({
  outcome,
  observed,
}: Pick<GuardEvent, 'outcome' | 'observed'>): boolean =>
  !observed && (outcome === 'fix' || outcome === 'filter');
