/** An entry of a host list. Without a `host` it stands for every host. */
export interface HostPattern {
  readonly host?: string;
  readonly subdomains: boolean;
  readonly port?: number;
}

export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

const MAPPED_IPV4 = /^\[::ffff:([\da-f]{1,4}):([\da-f]{1,4})\]$/;

/** The one spelling of a host: lower case, Punycode, no final dot, IPv4 as four numbers. */
export function hostOf({ hostname }: URL): string {
  const [, high, low] = MAPPED_IPV4.exec(hostname) ?? [];
  if (high && low) return new URL(`http://0x${high}${low.padStart(4, '0')}`).hostname;
  let end = hostname.length;
  while (hostname[end - 1] === '.') end--;
  return hostname.slice(0, end);
}

const ENTRY = /^(\*\.)?(\[[\da-f:.]+\]|[^\s/\\?#@:*]+)(?::(\d{1,5}))?$/i;

/** Reads `example.com`, `*.example.com`, `localhost:3000` or `*`. */
export function parseHostPattern(entry: string): HostPattern | undefined {
  if (entry === '*') return { subdomains: true };
  const [, wildcard, name, port] = ENTRY.exec(entry) ?? [];
  const url = name && parseUrl(`http://${name}:${port ?? ''}`);
  const host = url && hostOf(url);
  if (!host || !/^(?:\[|[\w-]+(?:\.[\w-]+)*$)/.test(host)) return undefined;
  return { host, subdomains: wildcard !== undefined, port: port ? Number(port) : undefined };
}

export function isListed(list: readonly HostPattern[], host: string, port?: number): boolean {
  return list.some((entry) => {
    if (entry.port !== undefined && entry.port !== port) return false;
    if (entry.host === undefined) return true;
    return entry.subdomains ? host.endsWith(`.${entry.host}`) : host === entry.host;
  });
}
