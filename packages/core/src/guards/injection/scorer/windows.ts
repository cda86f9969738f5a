/** Evidence adds up over neighbouring sentences, up to this many and this much `Sentence.size`. */
export const WINDOW_SENTENCES = 3;
export const WINDOW_SIZE = 128;

const SMOOTHING = 16;

/** What a window's summed weights are multiplied by, so that length alone earns nothing. */
export const windowScale = (size: number) => 1 / Math.sqrt(size + SMOOTHING);
