import { gatewayTo } from '../gateway/support.js';
import { owningDrivers } from './owning-drivers.js';
import { describeConformance } from './suite.js';

/** A client hangs up at an error event, and the driver would lose its copy of the stream with it. */
async function readingAhead(url, init) {
  const response = await fetch(url, init);
  return new Response(await response.text(), response);
}

const connect = async ({ server, options }) => ({
  origin: (await gatewayTo(server.origin, options)).url,
  fetch: readingAhead,
});

for (const driver of owningDrivers('banister serve', connect)) describeConformance(driver);
