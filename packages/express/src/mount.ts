import type { Next, NodeRequest } from './types.js';

/** Route paths that match every request: `*`, `/*`, `/*splat`, `/{*splat}` and `(.*)`. */
const CATCH_ALL = /^\/?(?:\{?\/?\*\w*\}?|\(\.\*\))$/;

/** Whether the middleware was mounted on the whole app, and not on a path or a route. */
export function isAppWide(request: NodeRequest, next: Next): boolean {
  if (request.baseUrl) return false;
  // `req.route` outlives its route, but only a route's handlers get a `next` of their own.
  const isInRoute = request.route !== undefined && next !== request.next;
  return !isInRoute || CATCH_ALL.test(String(request.route?.path));
}
