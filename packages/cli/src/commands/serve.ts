import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Streams } from '../terminal.js';

const between = (least: number, most: number) => (text: string) => {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
};

export function addServeCommand(program: Command, streams: Streams): void {
  program
    .command('serve')
    .description('run a gateway that guards the traffic to a model provider')
    .requiredOption('--upstream <url>', "the provider's address; each request's path is appended")
    .option(
      '--port <number>',
      'the port to listen on; 0 picks a free one',
      between(0, 65_535),
      8787,
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(
      new Option('--block-as <form>', 'answer a block with status 400, or as a reply that refuses')
        .choices(['error', 'refusal'])
        .default('error'),
    )
    .option('--refusal <text>', 'the words of a refusal')
    .addOption(
      new Option('--unreadable <action>', 'log a body that cannot be guarded, or refuse it')
        .choices(['skip', 'refuse'])
        .default('skip'),
    )
    .option('--no-trust-system', "guard the client's system messages and tool definitions too")
    .option(
      '--max-denials <count>',
      'how often a model may go on after denied calls',
      between(0, 100),
    )
    .option('--body-limit-mb <size>', 'the largest request that is read', between(1, 500), 64)
    .addOption(
      new Option('--redis <url>', "share the remote guards' outputs through this Redis").env(
        'BANISTER_REDIS_URL',
      ),
    )
    .option(
      '--drain-seconds <time>',
      'how long requests may go on after SIGTERM',
      between(0, 86_400),
      30,
    )
    .action(async (_, command: Command) => {
      // The other commands start faster without undici.
      const { serve } = await import('../gateway/serve.js');
      await serve(command.optsWithGlobals(), streams);
    });
}
