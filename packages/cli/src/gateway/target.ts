// Decides where a request goes. Nothing that a client writes can change the host or leave the base path.

/** The provider that the gateway stands in front of. */
export interface UpstreamAddress {
  readonly origin: string;
  /** It has no slash at its end, and is empty for the root. */
  readonly basePath: string;
}

/** The error never repeats the address, which may hold a password. */
export function parseUpstream(address: string): UpstreamAddress {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) {
    throw new Error('--upstream must be an http or https URL, such as https://api.openai.com');
  }
  const { origin, pathname, username, password, search, hash } = new URL(address);
  if (username || password || search || hash) {
    throw new Error(
      '--upstream takes no user, password, query or fragment. Clients send their own',
    );
  }
  return { origin, basePath: pathname.replace(/\/+$/, '') };
}

/** A server behind other proxies may decode a path more than once. */
const MOST_DECODINGS = 3;
const PLAIN_PATH = /^(?:\/[\w:@-][\w:@.-]*)*\/?$/;
/** `..` and what some servers take for it, such as `..;x` or `.. `. */
const DOT_SEGMENT = /(?:^|[/\\])\s*\.[.\s]*(?:[/\\;?#]|$)/;

function couldLeaveBase(path: string): boolean {
  if (PLAIN_PATH.test(path)) return false;
  let decoded = path;
  for (let round = 0; round <= MOST_DECODINGS; round++) {
    if (DOT_SEGMENT.test(decoded.normalize('NFKC')) || /[\\\p{Cc}]|%u/iu.test(decoded)) return true;
    if (!/%[\da-f]{2}/i.test(decoded)) return false;
    try {
      decoded = decoded.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
    } catch {
      // These bytes are not UTF-8, and a lenient decoder may make a dot or a slash of them.
      return true;
    }
  }
  return true;
}

/** A request's target in two parts. The query keeps its question mark. */
export interface Target {
  readonly path: string;
  readonly query: string;
}

/** Gives nothing for a target that is not a plain path, such as a whole URL or one with `..`. */
export function parseTarget(target: string): Target | undefined {
  if (!/^\/[!"$-~]*$/.test(target)) return undefined;
  const queryStart = target.includes('?') ? target.indexOf('?') : target.length;
  // A base URL that ends in a slash gives two, and after two a server might read a host's name.
  const path = target.slice(0, queryStart).replace(/^\/+/, '/');
  if (couldLeaveBase(path) || /^\/%(?:25)*2f/i.test(path)) return undefined;
  return { path, query: target.slice(queryStart) };
}

/**
 * Where a redirect leads, as a path on the gateway. It gives nothing if that lies outside the
 * upstream, because a client that went there would send its key and its unguarded text.
 */
export function redirectWithin(
  { origin, basePath }: UpstreamAddress,
  from: string,
  location: string,
): string | undefined {
  if (!URL.canParse(location, origin + from)) return undefined;
  const url = new URL(location, origin + from);
  if (url.origin !== origin || !url.pathname.startsWith(`${basePath}/`)) return undefined;
  const target = parseTarget(url.pathname.slice(basePath.length) + url.search);
  return target && target.path + target.query;
}
