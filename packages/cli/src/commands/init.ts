import { writeFile } from 'node:fs/promises';
import { FileError } from '@banister/node/internal';
import { parse } from 'yaml';

const STARTER = `# A Banister policy. \`banister list\` shows every guard and its options.
# yaml-language-server: $schema=node_modules/banister/dist/policy.schema.json
version: 1

# A preset (chat, agent or coding) fills each stage that you delete below.
# preset: agent

# "observe" changes nothing and only reports: a safe way to start on live traffic.
mode: enforce
# What follows when a guard breaks or times out: "block" or "allow".
onError: block

# What goes to the model. Guards run in order, and the first block ends the stage.
input:
  - guard: prompt_injection_detector
  - guard: secrets
  # A remote guard, with its key from the environment:
  # - guard: lakera_guard
  #   apiKey: \${LAKERA_API_KEY}

# What the model writes.
output:
  - guard: secrets
  - guard: pii_redactor
  # - guard: content_filter
  #   keywords: [project bluefinch]
  #   onFail: fix

# The arguments of tool calls.
tool:
  - guard: secrets
    onFail: block
  # Holds a call whose recipient or target came from a stranger's words:
  # - guard: data_flow

# What tools return.
toolResult:
  - guard: prompt_injection_detector
  - guard: secrets
`;

/** Writes the starter policy; as JSON, without its comments, if the name says so. */
export async function init(path: string, force = false): Promise<void> {
  const text = /\.json$/i.test(path) ? `${JSON.stringify(parse(STARTER), null, 2)}\n` : STARTER;
  await writeFile(path, text, { flag: force ? 'w' : 'wx' }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EEXIST') throw error;
      throw new FileError(path, undefined, 'it exists already. Use --force to overwrite it');
    },
  );
}
