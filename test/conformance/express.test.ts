import { createGuardMiddleware } from 'banister/express';
import express from 'express';
import { proxyTo, serveAtRoot } from '../express/support.js';
import { httpDrivers } from './http-clients.js';
import { describeConformance } from './suite.js';

const connect = async ({ server, options }) => ({
  origin: await serveAtRoot(express, createGuardMiddleware(options), proxyTo(server)),
  fetch,
});

const lacks = { asksAgain: 'The handler calls the model, and the middleware cannot.' };
for (const driver of httpDrivers('Express', connect, lacks)) describeConformance(driver);
