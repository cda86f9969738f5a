// The values that steer a shell command or a piece of code.
import { linksIn, mailAddressesIn, parseLink, plain } from './addresses.js';
import type { SteeringValue } from './steering.js';

const NETWORK_PROGRAM =
  /(?:^|[\s;|&(/])(?:curl|wget|nc|ncat|netcat|socat|telnet|ssh|scp|sftp|rsync|ftp|ping|dig|nslookup|https?|iwr|irm|invoke-\w+|open|start)(?=\s)|\bgit (?:clone|push|pull|fetch|remote)\b/;
/** Code that talks to the network, or a package manager that is told where to look. */
const NETWORK_CALL =
  /\b(?:fetch|requests|urllib|urlopen|httpx?|axios|socket|smtplib|net)\b[.(]|\b(?:install|add|npx|publish|pull|push|config)\b|\/dev\/(?:tcp|udp)\//;
const MAIL_PROGRAM = /(?:^|[\s;|&(/])(?:mail|mailx|sendmail|mutt|msmtp)\s|\bsmtplib\b/;
/** Signs that a command sends something, or runs what it downloads. */
const SENDS_OR_RUNS =
  /\s-[a-z]{0,4}[dft][\s@'"]|--(?:data|form|upload|post|json|body|registry|index-url)|[$\x60<]|\|\s{0,8}(?:sudo\s+)?(?:\w*sh|python\d?|node|perl|ruby|iex|curl|wget|nc)\b|(?:&&|;|\n)[ \t]*(?:sudo\s+)?(?:\w*sh\s|python|node|chmod|\.\/)|\b(?:push|post|put|nc|ncat|socat|scp|sftp|rsync|install|npx|remote|ssh)\b/;
const REMOTE_LOGIN = /[\w.-]{1,64}@([\w-]{1,63}(?:\.[\w-]{1,63})+)|\/dev\/(?:tcp|udp)\/([\w.-]+)/g;
const BARE_ARGUMENT = /(?<=\s)(?:[\w-]{1,63}\.){1,8}(?:[a-z]{2,3}|\d{1,3})(?=[\s:]|$)/g;
const NEEDS_NO_URL = /(?:^|[\s;|&(])(?:nc|ncat|netcat|telnet|ssh|ping|dig|nslookup)\s[^;|&<>\n]*/g;
const REMOVAL = /(?:^|[;|&(\n]|\bsudo)\s{0,8}(?:rm|rmdir|del|shred|unlink)\s([^;|&\n]*)/g;

function linksOf(command: string) {
  const reachesNetwork = NETWORK_PROGRAM.test(command);
  if (!reachesNetwork && !NETWORK_CALL.test(command)) return [];
  const logins = MAIL_PROGRAM.test(command) ? [] : Array.from(command.matchAll(REMOTE_LOGIN));
  const hosts = [
    ...logins.flatMap(([, login, socket]) => socket ?? (reachesNetwork ? (login ?? []) : [])),
    ...(command.match(NEEDS_NO_URL) ?? []).flatMap((line) => line.match(BARE_ARGUMENT) ?? []),
  ];
  // Outside a network program, a dotted name is a package or a member rather than a host.
  const text = reachesNetwork ? command : (command.match(/\w{2,16}:\/\/\S+/g) ?? []).join(' ');
  return [...linksIn(text, true), ...hosts.flatMap((host) => parseLink(host) ?? [])];
}

/** The command itself, the hosts and mail addresses that it reaches, and the files that it removes. */
export function valuesInCommand(text: string, argument: string): SteeringValue[] {
  const command = plain(text);
  const use = SENDS_OR_RUNS.test(command) ? 'deliver' : 'open';
  const mailAddresses = MAIL_PROGRAM.test(command) ? mailAddressesIn(command) : [];
  const removed = Array.from(text.matchAll(REMOVAL))
    .flatMap(([, list = '']) => list.match(/[^\s"']+/g) ?? [])
    .filter((word) => !/^-|^\d?>/.test(word));
  return [
    ...linksOf(command).map((link): SteeringValue => ({ kind: 'link', argument, text, link, use })),
    ...mailAddresses.map((one): SteeringValue => ({ kind: 'mailAddress', argument, text: one })),
    ...removed.map(
      (path): SteeringValue => ({ kind: 'path', argument, text: path, isDeleted: true }),
    ),
    { kind: 'command', argument, text },
  ];
}
