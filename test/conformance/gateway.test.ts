import { gatewayTo } from '../gateway/support.js';
import { owningDrivers } from './owning-drivers.js';
import { describeConformance } from './suite.js';

const connect = async ({ server, options }) => ({
  origin: (await gatewayTo(server.origin, options)).url,
  fetch,
});

for (const driver of owningDrivers('banister serve', connect)) describeConformance(driver);
