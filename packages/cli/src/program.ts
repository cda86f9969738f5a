import { policyJsonSchema, STAGES } from '@banister/core/internal';
import { registerProviders } from '@banister/providers';
import { Command, CommanderError, Option } from 'commander';
import { check } from './commands/check.js';
import { evaluate } from './commands/eval.js';
import { init } from './commands/init.js';
import { list } from './commands/list.js';
import { addMcpCommand } from './commands/mcp.js';
import { addServeCommand } from './commands/serve.js';
import { rate, wholeNumber } from './option-values.js';
import { DEFAULT_POLICY_FILE } from './options.js';
import { EXIT, type ExitCode, printable, printJson, printLines, type Streams } from './terminal.js';
import { installedVersion } from './version.js';

function withStageOptions(command: Command, usualStage: string): Command {
  return command
    .addOption(new Option('--stage <stage>', `the stage to run; ${usualStage}`).choices(STAGES))
    .option('--tool <name>', "the tool's name, at the tool stages", 'tool')
    .option('--encoding <name>', 'the encoding, where it cannot be detected');
}

/** Runs the command line and gives the exit code. */
export async function main(args: readonly string[], streams: Streams): Promise<ExitCode> {
  const { stdout, stderr } = streams;
  let exitCode: ExitCode = EXIT.allowed;

  const program = new Command('banister')
    .description('Check text against a guardrail policy, and measure the policy on your own data.')
    .version(installedVersion())
    .option('-c, --config <file>', 'a YAML or JSON policy; without it, the default pipeline')
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExit codes: 0 allowed, 1 blocked or a gate missed, 2 error.')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(printable(text)),
    })
    .exitOverride();

  function reportError(error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    printLines(stderr, `banister: ${message}`);
    if (program.opts().json) printJson(stdout, { error: message });
  }

  withStageOptions(program.command('check'), 'input by default')
    .description('print the guarded text, and the findings on standard error')
    .argument('[file...]', 'files or folders to check; without any, standard input')
    .option('--text <text>', 'check this text')
    .action(async (files: string[], _, command: Command) => {
      exitCode = await check(files, command.optsWithGlobals(), streams, reportError);
    });

  withStageOptions(program.command('eval'), 'by default input, or output for span rows')
    .description('measure precision, recall, false alarms and latency on labelled data')
    .argument('<file>', 'JSONL, a JSON array or CSV: texts with a label or spans, or conversations')
    .option('--min-recall <rate>', 'exit with 1 below this recall', rate)
    .option('--max-fpr <rate>', 'exit with 1 above this false-alarm rate', rate)
    .option('--text-column <name>', 'the column or key with the text', 'text')
    .option('--label-column <name>', 'the column or key with the label', 'label')
    .option(
      '--labels <names>',
      'count only spans with these labels, separated by commas',
      (names) => names.split(',').map((name) => name.trim()),
    )
    .option('--worst <count>', 'how many misses and false alarms to show', wholeNumber(0, 1000), 5)
    .option(
      '--concurrency <count>',
      'rows checked at once, for remote guards',
      wholeNumber(1, 64),
      1,
    )
    .action(async (file: string, _, command: Command) => {
      exitCode = await evaluate(file, command.optsWithGlobals(), streams);
    });

  addServeCommand(program, streams);

  program
    .command('list')
    .description('show the guards and their options')
    .argument('[guard]', 'show only this one')
    .action((guard: string | undefined) => list(guard, program.opts(), stdout));

  program
    .command('init')
    .description('write a commented starter policy')
    .argument('[file]', `where to write it; by default --config, or ${DEFAULT_POLICY_FILE}`)
    .option('--force', 'overwrite the file if it exists')
    .action(async (given: string | undefined, { force }: { force?: boolean }) => {
      const { config, json } = program.opts<{ config?: string; json?: boolean }>();
      const file = given ?? config ?? DEFAULT_POLICY_FILE;
      await init(file, force);
      if (json) printJson(stdout, { file });
      else
        printLines(stdout, `Wrote ${file}. Try it: echo hello | banister check --config ${file}`);
    });

  program
    .command('schema')
    .description('print the JSON Schema of policy files, for editors')
    .action(() => {
      registerProviders();
      printLines(stdout, JSON.stringify(policyJsonSchema(), null, 2));
    });

  addMcpCommand(program, streams, (code) => {
    exitCode = code;
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.allowed : EXIT.error;
    reportError(error);
    return EXIT.error;
  }
}
