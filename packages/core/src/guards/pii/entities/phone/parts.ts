export const MAX_DIGITS = 15;
/** Counted in digits, to bound what a stream holds back. A lone digit is only an inner group. */
export const MORE_GROUPS =
  /(?!\d)(?:(?:(?:[ ./-]| [/-] )(?=\d\d|(?<=\d\d.)\d[ -]\d\d))?\d){0,14}(?:-\d)?/;
export const EXTENSION = /((?: ?[xX]|,? ?(?:[eE]xt(?:ension|n)?|EXT)[.:]? ?)\d{1,6})?/;
/** A label after the number, as in signatures ("… (mobile)") and EDIFACT ("…:TE"). */
export const LABEL_AFTER =
  /(?=((?:[ -]| ?\()(?:office|fax|mobile|cell|home|work|phone|tel)\b(?![.:]| ?\w)|:(?:te|fx)\b)?)/;

export const DATE =
  /^(?:(?:19|20)\d\d([./-])[01]?\d[./-][0-3]?\d|[0-3]?\d[./-][0-3]?\d[./-](?:19|20)?\d\d)(?: |$)/;
/** Decimals, ranges of years, ZIP+4 codes, and round thousands. */
export const OTHER_FIGURE =
  /^\d+\.\d+$|^(?:19|20)\d\d ?[/-] ?(?:19|20)\d\d$|^\d{5}-\d{4}$|^[1-9].*[ .]000$/;

/** The longest run of a candidate's first groups that passes. What follows is another number. */
export function longestHead(value: string, passes: (head: string) => boolean): number {
  for (let end = value.length; end > 0; end = value.lastIndexOf(' ', end - 1)) {
    if (/\d/.test(value[end - 1] as string) && passes(value.slice(0, end))) return end;
  }
  return 0;
}
