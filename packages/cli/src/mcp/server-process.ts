import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';

export interface ServerProcess {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  /** The exit code, or the signal that ended the server. */
  readonly exit: Promise<number | NodeJS.Signals>;
}

const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Starts the server without a shell. Until it exits, it gets the signals that this process gets. */
export async function startServer([
  program = '',
  ...args
]: readonly string[]): Promise<ServerProcess> {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  try {
    await once(child, 'spawn');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot start ${program}: ${code === 'ENOENT' ? 'it was not found' : code}`);
  }
  // Writing to a server that has gone fails, and its exit is what gets reported.
  child.stdin.on('error', () => {});
  const forward = (signal: NodeJS.Signals) => child.kill(signal);
  const stop = () => child.kill();
  for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);
  process.on('exit', stop);
  const exit = once(child, 'exit').then(([code, signal]) => {
    for (const name of FORWARDED_SIGNALS) process.off(name, forward);
    process.off('exit', stop);
    return code ?? signal;
  });
  return { child, exit };
}
