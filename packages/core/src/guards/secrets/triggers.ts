// Most rules start at one of a few words. One pass finds these words for all of them, and each rule
// then tries its own expression at those places only. Prose has few such places.

const TRIGGER =
  /key|token|secret|pass|pwd|auth|credential|value|default|bearer|basic|cookie|sessi|\.sid|identified|securestring|getconnection|login\(|echo |net use/gi;

/** What stands between a trigger and its value is at most this long, in characters and in words. */
const LONGEST_LEAD = 320;
const MOST_WORDS_IN_LEAD = 16;
/** How far from the end of its header the name of a column may stand. */
export const COLUMN_NAME_REACH = 600;

/** The first index at which a trigger could stand that leads to a value at or after `from`. */
function earliestTrigger(text: string, from: number): number {
  if (from === 0) return 0;
  const mayOpenTable = text.includes('\n', from) || text.includes('(', from);
  if (mayOpenTable) return Math.max(0, from - COLUMN_NAME_REACH);
  const floor = Math.max(0, from - LONGEST_LEAD);
  let start = from;
  for (let words = 0; start > floor && words <= MOST_WORDS_IN_LEAD; start--) {
    if (text.charCodeAt(start - 1) === 0x20 && text.charCodeAt(start) !== 0x20) words++;
  }
  return start;
}

/** Where the words start that may lead to a secret at or after `from`, in ascending order. */
export function findTriggers(text: string, from: number): number[] {
  const triggers: number[] = [];
  TRIGGER.lastIndex = earliestTrigger(text, from);
  for (let found = TRIGGER.exec(text); found; found = TRIGGER.exec(text)) {
    triggers.push(found.index);
  }
  return triggers;
}
