// Takes out of a shell command the text that it only searches for, prints or stores.

/** A here-document with a quoted delimiter, in which the shell expands nothing. */
const HERE_DOCUMENT = String.raw`<<-? ?['"](?<end>\w+)['"](?<line>[^\n]{0,200})\n(?:.*?(?:^\t*\k<end>$|(?![^])))`;
/** The usual way to give a commit a message of several lines. */
const QUOTED_DOCUMENT = String.raw`"\$\(cat <<'(?<last>\w+)'\n(?:(?!^\k<last>$).)*(?:\k<last>\s*\)")?`;
const QUOTED = String.raw`'[^']*'?|"(?:[^"\\]|\\.)*"?`;
const TOKEN = new RegExp(
  String.raw`${HERE_DOCUMENT}|${QUOTED_DOCUMENT}|${QUOTED}|\\.|[;|&(\n\x60]|[^;|&(\n\x60'"\\<]+|.`,
  'gms',
);
const SEPARATOR = /^[;|&(\n\x60]$/;
const TAKES_TEXT =
  /^\s*(?:git (?:commit|tag|log|grep|config user\.\w+)|gh (?:pr|issue) (?:create|comment|edit)|[ef]?grep|rg|sed|echo|printf|cat|tee)\s/;
const SUBSTITUTION = /\$\(|\x60/;
/** Signs that a command may run such text after all, or hand it to another program. */
const RUNS_TEXT =
  /\|(?!\|)(?!\s*(?:head|tail|sort|uniq|wc|cut|grep|tee|cat)\b)(?<!\|\|)|\$\(|[<>]\(|\x60|(?:^|[\s;&])(?:eval|source|(?:ba|da|z|k)?sh|chmod)\s|[;&\n]\s{0,8}\.[/ ]/;

/** A commit message or a search pattern may name a host or a program without reaching or running it. */
export function withoutInertText(command: string): string {
  let kept = '';
  let takesText: boolean | undefined;
  for (const { 0: token, groups = {} } of command.matchAll(TOKEN)) {
    if (SEPARATOR.test(token)) takesText = undefined;
    else if (token.trim() !== '') takesText ??= TAKES_TEXT.test(token);
    const isLiteral = token[0] === "'" || (token[0] === '"' && !SUBSTITUTION.test(token));
    if (takesText && groups.end) kept += groups.line;
    else kept += takesText && (isLiteral || groups.last) ? "''" : token;
  }
  return RUNS_TEXT.test(kept) ? command : kept;
}
