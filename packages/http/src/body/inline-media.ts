const SHORTEST_MEDIA = 1024;
/** Under a key that says little, such as `data`, base64 this short may be encoded text. */
const SHORTEST_UNLABELLED_MEDIA = 64 * 1024;

const MEDIA_KEY = /b64|base64|image|img|photo|picture|screenshot|audio|video|bytes|blob|embedding/i;
const VAGUE_KEY = /data|result|file|content|payload|attachment/i;
const DATA_URL = /^data:(?!text\/)[\w.+/-]{1,100}(?:;[\w=.-]{1,50}){0,3};base64,/;
/** How PNG, JPEG, GIF, WebP and WAV, PDF, MP3, Ogg and FLAC files start in base64. */
const FILE_START = /^(?:iVBORw0KGg|\/9j\/|R0lGOD|UklGR|JVBERi0|SUQz|T2dnUw|ZkxhQw)/;
const NOT_BASE64 = /[^\w+/=\r\n-]/;

/** Whether a field holds a picture, a sound or a file in base64, which is not text to be guarded. */
export function isInlineMedia(key: string, text: string): boolean {
  if (text.length < SHORTEST_MEDIA) return false;
  const prefix = DATA_URL.exec(text)?.[0] ?? '';
  const isLabelled =
    prefix !== '' ||
    MEDIA_KEY.test(key) ||
    FILE_START.test(text) ||
    (text.length >= SHORTEST_UNLABELLED_MEDIA && VAGUE_KEY.test(key));
  return isLabelled && !NOT_BASE64.test(text.slice(prefix.length));
}
