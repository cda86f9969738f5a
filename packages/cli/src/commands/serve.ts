import { type Command, Option } from 'commander';
import { wholeNumber } from '../option-values.js';
import type { Streams } from '../terminal.js';

export function addServeCommand(program: Command, streams: Streams): void {
  program
    .command('serve')
    .description('run a gateway that guards the traffic to a model provider')
    .requiredOption('--upstream <url>', "the provider's address; each request's path is appended")
    .option(
      '--port <number>',
      'the port to listen on; 0 picks a free one',
      wholeNumber(0, 65_535),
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
      wholeNumber(0, 100),
    )
    .option('--body-limit-mb <size>', 'the largest request that is read', wholeNumber(1, 500), 64)
    .addOption(
      new Option('--redis <url>', "share the remote guards' outputs through this Redis").env(
        'BANISTER_REDIS_URL',
      ),
    )
    .option(
      '--drain-seconds <time>',
      'how long requests may go on after SIGTERM',
      wholeNumber(0, 86_400),
      30,
    )
    .action(async (_, command: Command) => {
      // The other commands start faster without undici.
      const { serve } = await import('../gateway/serve.js');
      await serve(command.optsWithGlobals(), streams);
    });
}
