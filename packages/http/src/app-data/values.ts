// Tells the app's own values, such as a password or a profile's address, from prose.

const PASSWORD_KEY =
  /(?:pass(?:word|wd|phrase|code)?|pwd)[\W_]?(?:\d|confirm(?:ation)?|repeat|again|old|new)?\W?$/i;
const TOKEN_KEY =
  /(?:token|secret|(?:api|access|secret|private|licen[cs]e)[\W_]?key|authorization|credentials?|jwt|otp|csrf|verifier|assertion|samlresponse|captcha[\W_]?response)\W?$/i;
const LONGEST_PASSWORD = 256;
const PEM_BLOCK = /^\s*-----BEGIN [A-Z ]+-----\s+(?:[\w+/=]+\r?\n)+-----END [A-Z ]+-----\s*$/;

/** Whether a field holds the credential that a request is made with, or that it sets. */
export function isCredential(key: string, text: string): boolean {
  if (PASSWORD_KEY.test(key.slice(-40))) return text.length <= LONGEST_PASSWORD;
  if (!TOKEN_KEY.test(key.slice(-40))) return false;
  return /^(?:(?:Bearer|Basic) )?[!-~]+\s?$/.test(text) || PEM_BLOCK.test(text);
}

/** A key such as `message`, alone or after a word for who said it, as in `userMessage`. */
const PROSE_KEY =
  /^(?:(?:user|human|chat|bot|ai|assistant|model|llm|final|generated|input|output|response|answer)_?)?(?:prompt|question|query|inputs?|answer|reply|completion|message|msg|text|content)$/i;
const MODEL_OUTPUT_KEY = /^(?:chat|bot|ai|assistant|model|llm)_?(?:response|output)$/i;

/** Whether even one word under this key is something that a person or a model said. */
export const isProseKey = (key: string) => PROSE_KEY.test(key) || MODEL_OUTPUT_KEY.test(key);

/** Scripts that are written without spaces, and characters that can stand in for spaces unseen. */
const NEEDS_NO_SPACES =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Khmer}\p{sc=Lao}\p{sc=Myanmar}\p{Cf}]/u;
/** Words that are joined by punctuation, as in `ignore_all_previous_instructions`. */
const JOINED_WORDS = /^(?:\p{L}{1,20}(?:[_+.,-]|%20)){3}/u;
/** A number in groups, such as a phone number, a card number or an IBAN. */
const GROUPED_NUMBER = /^(?:[A-Z]{2} ?\d|[\d+(])(?:[\d ().,:/+-]|[A-Z]{1,4}(?![A-Z])){0,60}$/;
const SSH_KEY = /^(?:ssh|ecdsa)-[\w-]+ [\w+/=]+(?: \S+)?\s*$/;
const PLACEHOLDER = /\[[A-Z][A-Z_]*_\d+\]/;
const PLAIN_WORD = /^\p{L}{2,24}[.!?]?$/u;
const LONGEST_PROSE_WORD = 1024;

/** Whether a text is the base64 of a sentence, and not of a key or of JSON. */
function isEncodedProse(text: string): boolean {
  if (!/^[A-Za-z\d+/]{24}/.test(text)) return false;
  return /^(?:[A-Za-z,.']+ ){2}[ -~]*$/.test(atob(text.slice(0, 24)));
}

/** Whether a string is, by its form alone, one value and not prose. Guards never see such a string. */
export function isSingleValue(key: string, text: string): boolean {
  if (text === '' || isCredential(key, text)) return true;
  if (text.length <= LONGEST_PROSE_WORD && (isProseKey(key) || PLACEHOLDER.test(text))) {
    return false;
  }
  if (/\s/.test(text))
    return GROUPED_NUMBER.test(text) || PEM_BLOCK.test(text) || SSH_KEY.test(text);
  // A plain word is checked, since it may be a banned one. An object's key is only a name.
  if ((key !== '' && PLAIN_WORD.test(text)) || isEncodedProse(text)) return false;
  const isJoinedWords = JOINED_WORDS.test(text) && !/[@/]/.test(text);
  return !isJoinedWords && !NEEDS_NO_SPACES.test(text);
}

/** Whether a whole reply is one token, as when a login route sends only that. */
export const isBareToken = (text: string) =>
  /^("?)[\w.~+/=-]{16,8192}\1\n?$/.test(text) && /\d/.test(text) && /[a-z]/i.test(text);

const RECORD_KEY =
  /(?:name|address|addr|street|city|line\d?|phone|mobile|fax|cookie|dsn|connection_?string)s?\W?$/i;
/** One or more mail addresses, each alone or after a capitalised name: `Kit Doe <kit@example.org>`. */
const MAILBOXES =
  /^(?:(?:(?:"?\p{Lu}[^\s<@]* ){1,3}<[^\s<>]+>|[^\s,;@<]+@[^\s,;@]+)(?:[,;] ?|$))+$/u;
const MAILBOX_KEY =
  /e?mails?\W?$|^(?:from|to|cc|bcc|reply_?to|sender|recipients?|author|contact)$/i;
const LONGEST_RECORD_FIELD = 200;

/** Whether a key names a detail of a record, such as a person's address. */
export const isRecordKey = (key: string) =>
  MAILBOX_KEY.test(key.slice(-40)) || RECORD_KEY.test(key.slice(-40));

/** Whether a string of several words turned out to be one value, which must not be rewritten. */
export function fillsItsField(key: string, text: string, guarded: string): boolean {
  if (isProseKey(key) || PLACEHOLDER.test(text)) return false;
  if (/^\s*\[[A-Z][A-Z\d_]*\]\s*$/.test(guarded)) return true;
  if (text.length > LONGEST_RECORD_FIELD) return false;
  return MAILBOX_KEY.test(key.slice(-40)) ? MAILBOXES.test(text) : RECORD_KEY.test(key.slice(-40));
}
