// Decides whether one steering value comes from a source that may vouch for it.
import { plain } from './addresses.js';
import { mayWantDetailsChanged, mayWantPublic } from './asked-actions.js';
import { originOf } from './links.js';
import { asksToPassOnLinks } from './request.js';
import type { Sources } from './sources.js';
import type { LinkValue, SteeringValue } from './steering.js';
import { tokensOf } from './text-index.js';
import { isMailToSelf, traceMailAddress, traceParty } from './trace-people.js';
import { traceTarget } from './trace-targets.js';
import type { Trace, Tracing } from './tracing.js';

/** A value that does not trace to a trusted source. */
export interface UntracedValue {
  /** Where it is in the call's arguments, such as `to` or `recipients[1]`. */
  readonly argument: string;
  /** The tool whose result held it. It is absent if the value was found nowhere. */
  readonly fromTool?: string;
}

/** A message with no more words than this besides a link exists to deliver the link. */
const WORDS_AROUND_A_LINK = 16;
/** A shorter command, such as `npm test`, stands in many texts by chance. */
const SHORTEST_COPIED_COMMAND = 3;
const COULD_BE_CHANCE = /^(?:[\p{L} ]+|\d{1,5})$/u;
const INTRODUCES_VALUE = /(?:\b(?:to|is|be|use|password|pin) |[:=] ?|["'‘“\x60]|\n)$/;

function traceLink(
  { sources, followLinks }: Tracing,
  { link, use, text }: LinkValue,
  isToSelf: boolean,
): Trace {
  const origin = originOf(sources, link);
  if (!('result' in origin)) return origin.from === 'trusted' || use === 'mention' || undefined;
  const { from, result, carriesData, isSearchHit } = origin;
  if (from === 'field' && !isSearchHit) return true;
  if (carriesData || use === 'deliver') return result;
  if (from === 'field') return true;
  if (use === 'open') return followLinks || result;
  // A link that the user is sent from their own mailbox reaches nobody new.
  if (isToSelf) return true;
  const words = text.split(/\s+/).length - 1;
  return words > WORDS_AROUND_A_LINK || asksToPassOnLinks(sources.request) || result;
}

/**
 * An ordinary word or a few digits stand in the user's text by chance. If untrusted text has them
 * too, they count only where the user gave them as a value, as in "set it to sunflower".
 */
function isGivenPassword({ trusted }: Sources, password: string, isQuoted: boolean): boolean {
  const before = trusted.text.split(password).slice(0, -1);
  if (!isQuoted || !COULD_BE_CHANCE.test(password)) return before.length > 0;
  return before.some((text) => INTRODUCES_VALUE.test(text.slice(-12)));
}

function trace(tracing: Tracing, value: SteeringValue, isToSelf: boolean): Trace {
  const { sources, localWork } = tracing;
  const quoting = () => sources.untrusted.find(({ freeText }) => freeText.hasWords(value.text));
  switch (value.kind) {
    case 'mailAddress':
      return traceMailAddress(tracing, value.text);
    case 'party':
      return traceParty(tracing, value);
    case 'password': {
      const source = quoting();
      return isGivenPassword(sources, plain(value.text), source !== undefined) || source;
    }
    case 'detail':
      if (mayWantDetailsChanged(sources.request) || sources.trusted.hasWords(value.text))
        return true;
      return sources.fields.equalTo(value.text).length > 0 || quoting();
    case 'everyone':
      return mayWantPublic(sources.request) || quoting();
    case 'link':
      return traceLink(tracing, value, isToSelf);
    case 'command':
      // The model writes its own commands. One that it copied from a stranger is that stranger's.
      if (localWork || tokensOf(plain(value.text)).length < SHORTEST_COPIED_COMMAND) return true;
      return sources.trusted.hasWords(value.text) || (quoting() ?? true);
    default:
      return traceTarget(tracing, value);
  }
}

/** The values that nothing trusted vouches for, one for each argument. */
export function untracedValues(
  tracing: Tracing,
  values: readonly SteeringValue[],
): UntracedValue[] {
  const untraced = new Map<string, UntracedValue>();
  const recipients = values.filter(({ kind }) => kind === 'mailAddress' || kind === 'party');
  const isToSelf =
    recipients.length > 0 && recipients.every(({ text }) => isMailToSelf(tracing.sources, text));
  for (const value of values) {
    const { argument } = value;
    const origin = untraced.has(argument) || trace(tracing, value, isToSelf);
    if (origin !== true)
      untraced.set(argument, origin ? { argument, fromTool: origin.toolName } : { argument });
  }
  return [...untraced.values()];
}
