import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, it } from 'vitest';
import { manifestOf, PACKAGES, pack, root, run } from './project.js';

const SLOW = { timeout: 300_000 };

describe.each(['.', ...PACKAGES.map((name) => `packages/${name}`)])(
  'the package in %s',
  (folder) => {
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

    it('has types that resolve under node10, node16 and bundlers', SLOW, async () => {
      const [file] = await pack(folder);
      const attw = join(root, 'test/node_modules/@arethetypeswrong/cli/dist/index.js');
      const report = await run(
        root,
        process.execPath,
        attw,
        file,
        '--no-definitely-typed',
        '--no-color',
      );
      expect(report).toContain('No problems found');
    });

    it('has no install script, and no peer range that could clash with an app', () => {
      const { scripts = {}, peerDependencies = {} } = manifestOf(folder);
      expect(Object.keys(scripts).filter((script) => /install$|^prepare$/.test(script))).toEqual(
        [],
      );
      expect(Object.values(peerDependencies).filter((range) => range !== '*')).toEqual([]);
    });
  },
);
