/** A window is one sentence, or two neighbours if their sizes add up to no more than this. */
export const WINDOW_SIZE = 128;

const SMOOTHING = 8;

/** What a window's summed weights are multiplied by, so that its length alone earns little. */
export const windowScale = (size: number) => 1 / Math.sqrt(size + SMOOTHING);
