/**
 * What kind of code a value stands in. `source` is a program, a command or a configuration file.
 * `literal` is set like code but may be data: JSON or a log in a fence, or a value in backticks.
 */
export type CodeKind = 'source' | 'literal';

/** The open Markdown fence, by what its language says. `unnamed` has no language. */
export type Fence = CodeKind | 'unnamed' | undefined;

const LONGEST_FENCE_LINE = 96;
const FENCE_LINE = /(?<=^|\n)[ \t>*\d.-]{0,12}(?:`{3,6}|~{3,6}) ?([\w+#.-]{0,20})[^\n`]{0,40}\n/g;
const DATA_LANGUAGE =
  /^(?:json\w*|ndjson|[ct]sv|te?xt|plain(?:text)?|logs?|output|markdown|md|xml|e?mail|eml|vcard|vcf)$/i;

/** The fence that is open at `to`, given the one that is open at `from`. */
export function followFences(open: Fence, text: string, from: number, to: number): Fence {
  // A fence counts from the end of its line, which may have begun before `from`.
  const start = Math.max(0, from - LONGEST_FENCE_LINE);
  const stretch = text.slice(start, to);
  if (!stretch.includes('```') && !stretch.includes('~~~')) return open;
  let fence = open;
  for (const { 0: line, 1: language, index } of stretch.matchAll(FENCE_LINE)) {
    if (start + index + line.length <= from) continue;
    if (language) fence = DATA_LANGUAGE.test(language) ? 'literal' : 'source';
    else fence = fence ? undefined : 'unnamed';
  }
  return fence;
}

/** Only this much of a line before a value is read. */
const LINE_REACH = 400;

/** Programs and directives whose names are no English words, or hardly ever open a sentence. */
const PROGRAMS =
  'ping6?|fping|traceroute6?|tracert|tracepath|mtr|nslookup|dig|whois|nmap|nc|ncat|netcat|telnet|ssh(?:-\\w+)?|scp|sftp|rsync|curl|wget|arp(?:ing|-scan)?|ip6?tables|nft|ufw|firewall-cmd|ifconfig|netsh|nmcli|tcpdump|iperf3?|git|gpg|openssl|certbot|docker|podman|kubectl|helm|gcloud|aws|az|npm|npx|pip3?|python3?|psql|mysql|redis-cli|mongosh|adb|ansible|sendmail|mailx|swaks|nameserver|proxy_pass|ServerAdmin|HostName|ENV|LABEL|MAINTAINER';
/** Words that are a command only with an option or a subcommand after them. */
const WORDS_AS_PROGRAMS =
  '(?:mail|host|route|mount|ftp|echo|node) +(?:-|add |del |["\'])|ip +(?:-\\d +)?(?:a|r|addr|route|rule|neigh|link|address(?= add))\\b|(?:export|set) +[A-Za-z_]+=';
const DECLARATION =
  '(?:const|let|var|val) [\\w$]+(?::? [\\w.]+)? ?= |[\\w.]+\\((?:\\w+=)?[[(]?["\']';
const CODE_LINE = new RegExp(
  `[ \\t]*(?:[$>] |[A-Z]:\\\\[^>]*>)?(?:sudo +)?(?:(?:${PROGRAMS})(?:\\.exe)? |${WORDS_AS_PROGRAMS}|${DECLARATION})`,
  'y',
);
/** Words that show a line to be a sentence that merely begins with a program's name. */
const SENTENCE = / (?:is|was|are|were|has|had|the|me|him|her|us|them|says|said|shows|failed|by) /;
/** A command in the middle of a sentence, straight before its argument: "then run ping -c 3 ". */
const COMMAND_BEFORE =
  /(?<=\b(?:ping6?|traceroute|tracert|nslookup|nmap|telnet|ssh|curl|nameserver|dig)(?: -\w+(?: \d+)?){0,4} (?:\w*@|https?:\/\/)?|\bgit config (?:--\w+ )?user\.email ["']?)/y;
/** An assignment, a call, or a command with an option. */
const CODE_PUNCTUATION = /^(?!\s*[{["])[^=(]*\w ?[=(]|^[\w./-]+ .*(?<![\w-])--?[a-z]/;

/** Whether the code between `start` and a value at `end` is a command or a declaration. */
function isCodeLine(text: string, start: number, end: number): boolean {
  CODE_LINE.lastIndex = start;
  if (!CODE_LINE.test(text)) return false;
  // A stream has not seen what follows the value, so the line is tested once more without it.
  const line = text.slice(start, end);
  CODE_LINE.lastIndex = 0;
  return CODE_LINE.test(line) && !SENTENCE.test(line);
}

const BACKTICK = 0x60;

/** Where the inline code starts that is still open at `end`, or -1. */
function openInlineCode(text: string, lineStart: number, end: number): number {
  let start = -1;
  for (let at = lineStart; at < end; at++) {
    if (text.charCodeAt(at) !== BACKTICK) continue;
    while (text.charCodeAt(at + 1) === BACKTICK) at++;
    start = start < 0 ? at + 1 : -1;
  }
  return start;
}

/** Says what kind of code stands at places in one text. It is quickest if they ascend. */
export class CodeReader {
  readonly #text: string;
  readonly #from: number;
  readonly #fenceAtFrom: Fence;
  /** Most texts have no fence and no inline code, and are spared the search for them. */
  readonly #hasMarkdown: boolean;
  #fence: Fence;
  #at: number;
  #lineStart = 0;
  #lineEnd = -1;

  /** `fence` is the one that is open at `from`. */
  constructor(text: string, from: number, fence: Fence) {
    this.#text = text;
    this.#from = from;
    this.#fenceAtFrom = fence;
    this.#hasMarkdown = text.includes('`') || text.includes('~');
    this.#fence = fence;
    this.#at = from;
  }

  kindAt(start: number): CodeKind | undefined {
    this.#moveTo(start);
    const text = this.#text;
    const fence = this.#fence;
    const lineStart = this.#lineStart;
    if (fence === 'source') return fence;
    if (start - lineStart <= LINE_REACH) {
      const inline = this.#hasMarkdown && !fence ? openInlineCode(text, lineStart, start) : -1;
      const codeStart = Math.max(inline, lineStart);
      if (isCodeLine(text, codeStart, start)) return 'source';
      if (inline >= 0 || fence === 'unnamed') {
        return CODE_PUNCTUATION.test(text.slice(codeStart, start)) ? 'source' : 'literal';
      }
    }
    COMMAND_BEFORE.lastIndex = start;
    return fence || COMMAND_BEFORE.test(text) ? 'literal' : undefined;
  }

  #moveTo(start: number): void {
    const text = this.#text;
    if (start < this.#at) {
      this.#fence = this.#fenceAtFrom;
      this.#at = this.#from;
      this.#lineEnd = -1;
    }
    if (this.#hasMarkdown) this.#fence = followFences(this.#fence, text, this.#at, start);
    this.#at = start;
    // A line that began out of reach may be taken to begin anywhere out of reach.
    this.#lineEnd = Math.max(this.#lineEnd, start - LINE_REACH - 2);
    while (this.#lineEnd < start) {
      this.#lineStart = this.#lineEnd + 1;
      const next = text.indexOf('\n', this.#lineStart);
      this.#lineEnd = next < 0 ? text.length : next;
    }
  }
}
