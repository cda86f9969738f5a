import { guardHandler } from 'banister/http';
import { httpDrivers } from './http-clients.js';
import { describeConformance } from './suite.js';

async function forward(request: Request) {
  const { url, method, headers } = request;
  return fetch(url, { method, headers, body: await request.text() });
}

const connect = async ({ server, options }) => ({
  origin: server.origin,
  fetch: (url, init) => guardHandler(forward, options)(new Request(url, init)),
});

const lacks = { asksAgain: 'The handler calls the model, and the wrapper cannot.' };
for (const driver of httpDrivers('guardHandler', connect, lacks)) describeConformance(driver);
