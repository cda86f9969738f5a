import type { GuardEvent } from '@banister/core';
import { guardMcpClient } from '@banister/tools';
import type { Command } from 'commander';
import { runProxy } from '../mcp/proxy.js';
import { repin } from '../mcp/repin.js';
import { type CommonOptions, pipelineFor } from '../options.js';
import { EXIT, type ExitCode, excerpt, printJson, printLines, type Streams } from '../terminal.js';

interface McpOptions extends CommonOptions {
  readonly pin?: string;
  readonly repin?: boolean;
}

const REPIN_ADVICE = 'If you trust the change, run this command once by hand with --repin.';

function describe({ guard, outcome, observed, stage, toolName, reason }: GuardEvent): string {
  const place = toolName ? `${stage} of ${excerpt(toolName)}` : stage;
  const advice = guard === 'tool_pin' ? `. ${REPIN_ADVICE}` : '';
  return `banister: ${place}: ${guard} (${observed ? 'would ' : ''}${outcome}): ${reason}${advice}`;
}

/** Listing no tools reads the pin file, so a damaged one is reported before the server starts. */
const checkPinFile = (pin: string) =>
  guardMcpClient({ listTools: async () => ({ tools: [] }) }, { pin }).listTools();

async function mcp(
  command: readonly string[],
  options: McpOptions,
  { stdout, stderr }: Streams,
): Promise<number> {
  const { pin, json } = options;
  // Standard output belongs to the protocol, so even with --json a problem goes to standard error.
  function warn(problem: unknown): void {
    const message = problem instanceof Error ? problem.message : String(problem);
    if (json) printJson(stderr, { error: message });
    else printLines(stderr, `banister: ${message}`);
  }
  function onEvent(event: GuardEvent): void {
    if (event.outcome === 'pass' || event.outcome === 'rewrite') return;
    if (json) printJson(stderr, event);
    else printLines(stderr, describe(event));
  }
  try {
    if (options.repin && pin === undefined) throw new Error('--repin needs --pin <file>');
    const settings = { pipeline: await pipelineFor(options, stderr), pin, onEvent };
    if (pin !== undefined) await checkPinFile(pin);
    if (!options.repin) return await runProxy(command, settings, warn);
    printLines(stdout, ...(await repin(command, settings)));
    return EXIT.allowed;
  } catch (error) {
    warn(error);
    return EXIT.error;
  }
}

/** Adds `banister mcp`. `onExit` gets the server's own exit code, which may be any number. */
export function addMcpCommand(
  program: Command,
  streams: Streams,
  onExit: (code: ExitCode) => void,
): void {
  program
    .command('mcp')
    .description('run an MCP server over stdio, and guard what passes between it and its client')
    .usage('[options] -- <command...>')
    .argument('<command...>', "the server's command and its arguments")
    .option('--pin <file>', 'withhold a tool whose definition changed since it was pinned here')
    .option('--repin', "pin the server's tools as they are now, print what changed, and exit")
    .action(async (words: string[], _, command: Command) => {
      onExit((await mcp(words, command.optsWithGlobals(), streams)) as ExitCode);
    });
}
