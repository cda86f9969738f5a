// Runs the gateway as a process: its policy, its signals and its end.
import { type CallGuardOptions, createCallGuard } from '@banister/http';
import { loadPipeline } from '@banister/node';
import { type CommonOptions, pipelineFor } from '../options.js';
import { printLines, type Streams } from '../terminal.js';
import { createLog, type Log } from './log.js';
import { connectRedis } from './redis.js';
import { reloadOnChange } from './reload.js';
import { type Gateway, startGateway } from './server.js';
import { parseUpstream } from './target.js';

export interface ServeOptions
  extends CommonOptions,
    Pick<
      CallGuardOptions<never>,
      'blockAs' | 'refusal' | 'unreadable' | 'trustSystem' | 'maxDenials'
    > {
  readonly upstream: string;
  readonly host: string;
  readonly port: number;
  readonly redis?: string;
  readonly bodyLimitMb: number;
  readonly drainSeconds: number;
}

const STOP_SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** The first signal drains the gateway. A second one, or the end of the time allowed, cuts it off. */
async function runUntilStopped(gateway: Gateway, drainSeconds: number, log: Log): Promise<void> {
  const cut = () => log('drain_cut', { requests: gateway.cut() });
  let onSignal = () => {};
  const listener = () => onSignal();
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  await new Promise<void>((resolve) => {
    onSignal = resolve;
  });
  onSignal = cut;
  log('draining');
  const timer = setTimeout(cut, drainSeconds * 1000);
  await gateway.drain();
  clearTimeout(timer);
  for (const signal of STOP_SIGNALS) process.off(signal, listener);
}

export async function serve(options: ServeOptions, { stdout, stderr }: Streams): Promise<void> {
  const { config, host, port, blockAs, refusal, unreadable, trustSystem, maxDenials } = options;
  const address = parseUpstream(options.upstream);
  // Node takes an empty host to mean every interface.
  if (host.trim() === '') throw new Error('--host is empty. Leave it out to listen on loopback');
  const log = createLog(stdout);
  const cache = options.redis ? await connectRedis(options.redis, log) : undefined;
  const bodyLimit = options.bodyLimitMb * 1024 * 1024;

  async function loadGuard() {
    const pipeline = await (config
      ? loadPipeline(config, { cache })
      : pipelineFor(options, stderr));
    return createCallGuard<undefined>(
      { pipeline, blockAs, refusal, unreadable, trustSystem, maxDenials, bodyLimit },
      'serve',
    );
  }

  let stopReloading: (() => void) | undefined;
  try {
    let guard = await loadGuard();
    const gateway = await startGateway({ address, host, port, log, currentGuard: () => guard });
    const replaceGuard = async () => {
      guard = await loadGuard();
    };
    if (config) stopReloading = reloadOnChange(config, replaceGuard, log);
    // The signals are handled before the address is out, since a script may send one right away.
    const stopped = runUntilStopped(gateway, options.drainSeconds, log);
    printLines(stderr, `Banister is listening on ${gateway.url}`);
    log('listening', { url: gateway.url, pid: process.pid });
    await stopped;
    log('stopped');
  } finally {
    stopReloading?.();
    cache?.close();
    log.flush();
  }
}
