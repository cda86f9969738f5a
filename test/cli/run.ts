import { Readable } from 'node:stream';
import { main } from '../../packages/cli/src/program.js';
import { scratch } from '../release/project.js';

/** Runs the command in this process. `@name` in the arguments is the path of one of `files`. */
export async function banister(args, { files = {}, stdin = '', isTTY = false } = {}) {
  const folder = scratch(files);
  const printed = { stdout: '', stderr: '' };
  const output = (name) => ({
    isTTY,
    write(text) {
      printed[name] += text.replaceAll(`${folder}/`, '');
    },
  });
  const code = await main(
    args.split(' ').map((arg) => arg.replace('@', `${folder}/`)),
    {
      stdin: Readable.from(Array.isArray(stdin) ? stdin : [Buffer.from(stdin)]),
      stdout: output('stdout'),
      stderr: output('stderr'),
    },
  );
  return { code, folder, ...printed };
}

export const policy = (stages) => ({ 'policy.json': JSON.stringify(stages) });
