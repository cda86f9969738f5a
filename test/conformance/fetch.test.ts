import { guardFetch } from 'banister/http';
import { owningDrivers } from './owning-drivers.js';
import { describeConformance } from './suite.js';

// The gateway's driver runs the same guard with the default `blockAs`.
const connect = async ({ server, options }) => ({
  origin: server.origin,
  fetch: guardFetch({ ...options, blockAs: 'refusal' }),
});

for (const driver of owningDrivers('guardFetch', connect)) describeConformance(driver);
