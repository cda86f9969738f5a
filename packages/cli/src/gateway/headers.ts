// Which headers cross the gateway.
import type { CallReply } from '@banister/http';

export type HeaderMap = Record<string, string | string[] | undefined>;

/** These describe one connection, and end with it. */
const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
];

/** A server may let these overrule the host, the path or the method that the gateway judged. */
const REROUTING = [
  'forwarded',
  'x-forwarded-host',
  'x-forwarded-prefix',
  'x-forwarded-uri',
  'x-host',
  'x-http-method-override',
  'x-original-uri',
  'x-original-url',
  'x-rewrite-url',
];

const NOT_FOR_UPSTREAM = new Set([...HOP_BY_HOP, ...REROUTING, 'host', 'expect', 'http2-settings']);
/** `alt-svc` would invite the client to reach the provider by itself. */
const NOT_FOR_CLIENT = new Set([...HOP_BY_HOP, 'alt-svc']);

/** The further headers that a `connection` header declares to end with the connection. */
function namedIn(connection: HeaderMap[string]): string[] {
  if (connection === undefined || connection === 'keep-alive') return [];
  return String(connection)
    .toLowerCase()
    .split(/\s*,\s*/);
}

function without(dropped: ReadonlySet<string>, headers: CallReply['headers']): HeaderMap {
  const named = namedIn(headers.connection);
  const kept: HeaderMap = {};
  for (const name in headers) {
    const value = headers[name];
    if (value !== undefined && !dropped.has(name) && !named.includes(name)) kept[name] = value;
  }
  return kept;
}

export function headersForUpstream(headers: HeaderMap): HeaderMap {
  const kept = without(NOT_FOR_UPSTREAM, headers);
  // Guards read plain text, and compression would make the provider hold back a stream's chunks.
  kept['accept-encoding'] = 'identity';
  return kept;
}

export const headersForClient = (headers: CallReply['headers']) => without(NOT_FOR_CLIENT, headers);
