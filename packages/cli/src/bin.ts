#!/usr/bin/env node
import { main } from './program.js';

// A reader such as `head` may close the pipe early; the verdict still decides the exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await main(process.argv.slice(2), process);
