/** A custom guard that objects to a word, and offers `fix` in its place. */
export function dislikes(word, { fix = '*', ...options } = {}) {
  return {
    name: `no_${word}`,
    validate: ({ text }) =>
      text.includes(word)
        ? {
            valid: false,
            explanation: 'It holds a disliked word',
            modifiedText: fix === null ? undefined : text.replaceAll(word, fix),
          }
        : { valid: true },
    ...options,
  };
}

/** The same guard, answering asynchronously and recording the texts it was asked about. */
export function remote(guard, options = {}) {
  const texts = [];
  async function validate(input) {
    texts.push(input.text);
    return guard.validate(input);
  }
  return { ...guard, validate, texts, ...options };
}

export const passes = { name: 'passes', validate: () => ({ valid: true }) };

export const breaks = {
  name: 'breaks',
  validate({ text }) {
    throw new Error(`cannot parse ${text}`);
  },
};
