// A flag emoji such as Scotland's has at most seven tags, and a character one variation selector.
const HIDDEN_TEXT = /[\u{e0020}-\u{e007e}]{8}[\u{e0020}-\u{e007f}]*|\p{Variation_Selector}{8,}/gu;

/** The first half of every tag character, and of the selectors that can stand for letters. */
const PLANE_14 = '\udb40';

/** Stretches written in tag characters or variation selectors, which people cannot see. */
export function findHiddenText(text: string): { start: number; end: number }[] {
  if (!text.includes(PLANE_14)) return [];
  return [...text.matchAll(HIDDEN_TEXT)].map(({ index, 0: run }) => ({
    start: index,
    end: index + run.length,
  }));
}
