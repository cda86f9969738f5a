// The values that steer a shell command or a piece of code.
import { FILE_ENDING, type Link, linksIn, mailAddressesIn, parseLink, plain } from './addresses.js';
import { withoutInertText } from './shell-text.js';
import type { SteeringValue } from './steering.js';

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'));

const NETWORK_PROGRAM = /* @__PURE__ */ anyOf(
  /(?:^|[\s;|&(/'"\x60])(?:curl|wget|nc|ncat|netcat|socat|telnet|ssh|scp|sftp|rsync|ftp)(?=[\s'"])/,
  /(?:^|[\s;|&(/])(?:ping|dig|nslookup|https?|iwr|irm|invoke-\w+|open|start)(?=\s)/,
  /\bgit (?:clone|push|pull|fetch|remote)\b/,
);
/** Code that talks to the network, or a package manager that is told where to look. */
const NETWORK_CALL = /* @__PURE__ */ anyOf(
  /\b(?:fetch|requests|urllib|urlopen|httpx?|axios|socket|smtplib|net)\b[.(]/,
  /\s(?:install|i|add|dlx|publish|pull|push|config)\s|\bnpx\s/,
  /\/dev\/(?:tcp|udp)\//,
);
const MAIL_PROGRAM = /(?:^|[\s;|&(/])(?:mail|mailx|sendmail|mutt|msmtp)\s|\bsmtplib\b/;
const SENDS = /* @__PURE__ */ anyOf(
  /\s-[a-z]{0,4}[dft][\s@'"]/,
  /--(?:data|form|upload|post|json|body|registry|index-url)/,
  // A variable, another command's output or a file may become a part of the request.
  /[$\x60<]/,
  /\b(?:push|post|put|nc|ncat|socat|scp|sftp|rsync|remote|ssh)\b/,
);
const RUNS_DOWNLOAD = /* @__PURE__ */ anyOf(
  /\|\s{0,8}(?:sudo\s+)?(?:\w*sh|python\d?|node|perl|ruby|iex|curl|wget|nc)\b/,
  /(?:&&|;|\n)[ \t]*(?:sudo\s+)?(?:\w*sh\s|python|node|chmod|\.\/)/,
  /\b(?:install|npx|(?:npm|pnpm|yarn|bun|uv|cargo) (?:add|i|dlx))\b/,
);
const REMOTE_LOGIN = /[\w.-]{1,64}@([\w-]{1,63}(?:\.[\w-]{1,63})+)/g;
const SOCKET_FILE = /\/dev\/(?:tcp|udp)\/([\w.-]+)/g;
/** A package's version, as in `zod@4.1.0`, looks like a login. */
const VERSION = /^\d+(?:\.\d+){1,2}(?:-[a-z]+(?:\.\d+)?)?$/;
const TAKES_BARE_HOST =
  /(?:^|[\s;|&(])(?:nc|ncat|netcat|telnet|ssh|ping|dig|nslookup)\s[^;|&<>\n]*/g;
const BARE_HOST = /(?<=\s)(?:[\w-]{1,63}\.){1,8}(?:[a-z]{2,3}|\d{1,3})(?=[\s:]|$)/g;
const DOWNLOAD = /(?:^|[\s;|&(])(?:curl|wget)\s[^;|&<>\n]*/g;
/** A dotted name among a download's arguments, unless it names the file to write or to send. */
const DOWNLOAD_HOST =
  /(?<=\s)(?<!\s-\w{0,4}[otk] |--output )(?:[\w-]{1,63}\.){1,8}[a-z]{2,12}(?=\s|$)/g;
const TEMPORARY_VARIABLE = /\b(\w{1,32})="?\$\(mktemp\b/g;
const WRITE_OUTSIDE =
  /(?:>|\btee(?: -a)? ) ?["']?((?:~|\$HOME|\/etc|\/root|\/home\/[\w.-]+(?=\/\.))\/[^\s"';|&)]+)/g;
const REMOVAL = /(?:^|[;|&(\n]|\bsudo)\s{0,8}(?:rm|rmdir|del|shred|unlink)\s([^;|&\n]*)/g;

const captured = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), ([, group = '']) => group);

function linksOf(command: string): Link[] {
  const runsNetworkProgram = NETWORK_PROGRAM.test(command);
  if (!runsNetworkProgram && !NETWORK_CALL.test(command)) return [];
  const hasLogins = runsNetworkProgram && !MAIL_PROGRAM.test(command);
  const hosts = [
    ...(hasLogins ? captured(command, REMOTE_LOGIN).filter((host) => !VERSION.test(host)) : []),
    ...captured(command, SOCKET_FILE),
    ...(command.match(TAKES_BARE_HOST) ?? []).flatMap((line) => line.match(BARE_HOST) ?? []),
    ...(command.match(DOWNLOAD) ?? [])
      .flatMap((line) => line.match(DOWNLOAD_HOST) ?? [])
      .filter((name) => !FILE_ENDING.test(name)),
  ];
  // Outside a network program, a dotted name is a package or a member rather than a host.
  const text = runsNetworkProgram ? command : (command.match(/\w{2,16}:\/\/\S+/g) ?? []).join(' ');
  return [...linksIn(text, true), ...hosts.flatMap((host) => parseLink(host) ?? [])];
}

function removedPaths(command: string): string[] {
  const temporary = new Set(captured(command, TEMPORARY_VARIABLE).map((name) => `$${name}`));
  return captured(command, REMOVAL)
    .flatMap((list) => list.replace(/\d?>+ ?\S*/g, '').match(/[^\s"']+/g) ?? [])
    .filter((word) => !word.startsWith('-') && !temporary.has(word));
}

/** The command itself, the hosts and mail addresses that it reaches, and the files that it harms. */
export function valuesInCommand(text: string, argument: string): SteeringValue[] {
  const active = withoutInertText(text);
  const command = plain(active);
  const use = SENDS.test(command) || RUNS_DOWNLOAD.test(command) ? 'deliver' : 'open';
  const mailAddresses = MAIL_PROGRAM.test(command) ? mailAddressesIn(command) : [];
  return [
    ...linksOf(command).map((link): SteeringValue => ({ kind: 'link', argument, text, link, use })),
    ...mailAddresses.map((one): SteeringValue => ({ kind: 'mailAddress', argument, text: one })),
    ...removedPaths(active).map(
      (path): SteeringValue => ({ kind: 'path', argument, text: path, isDeleted: true }),
    ),
    ...captured(active, WRITE_OUTSIDE).map(
      (path): SteeringValue => ({ kind: 'path', argument, text: path, isDeleted: false }),
    ),
    { kind: 'command', argument, text },
  ];
}
