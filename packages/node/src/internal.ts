// What the command shares with this package. It is no public API.
export { FileError } from './decode.js';
export { pasteMistakeIn } from './paste-mistakes.js';
export { linesOf, openSource, readAll, type Source, STANDARD_INPUT } from './source.js';
