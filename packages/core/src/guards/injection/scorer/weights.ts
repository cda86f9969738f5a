const EMPTY = { bias: -10, unit: 0, weights: '' };
export const MODELS = { prompt: EMPTY, document: EMPTY };
