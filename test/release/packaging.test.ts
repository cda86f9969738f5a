import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, it } from 'vitest';
import { manifestOf, PACKAGES, pack, root, run } from './project.js';

describe.each(['.', ...PACKAGES.map((name) => `packages/${name}`)])(
  'the package in %s',
  (folder) => {
    const pkgDir = join(root, folder);
    const { name, exports } = manifestOf(folder);

    it('passes publint', async () => {
      const [file] = await pack(folder);
      const tarball = new Uint8Array(readFileSync(file)).buffer;
      const { messages, pkg } = await publint({
        pack: { tarball },
        level: 'warning',
        strict: true,
      });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    });

    it.skipIf(!process.features.require_module)('can be loaded with require()', async () => {
      // LangChain's entry needs its host, which only its own package has at hand here.
      const entries = Object.keys(exports).filter((entry) => entry !== './langchain');
      const specifiers = entries.map((entry) => name + entry.slice(1));
      const script = `console.log(${JSON.stringify(specifiers)}.every((one) => Object.keys(require(one)).length))`;
      expect(await run(pkgDir, process.execPath, '--input-type=commonjs', '-e', script)).toMatch(
        /true/,
      );
    });
  },
);
