const MB = 1024 * 1024;

/** The default for `bodyLimit`. */
export const DEFAULT_BODY_LIMIT = 10 * MB;

/** The most that is held of a reply, of one event, or of a request that is the app's own data. */
export const LARGEST_BODY = 64 * MB;

/** The most values in a JSON body that is parsed. Each can take some 60 bytes of memory. */
export const MOST_JSON_VALUES = 1_000_000;
