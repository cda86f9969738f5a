import { cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { ENTRIES, manifestOf, PACKAGES, pack, root, run, scratch, tsc } from './project.js';

const SLOW = { timeout: 600_000 };

/** Loads every entry but LangChain's, which needs its host, and takes one text through core. */
const program = (name) => `
import { GuardrailBlockedError, createGuard, defaultPipeline, type Verdict } from '${name('core')}';
import { guardrails } from '${name('ai-sdk')}';
import { guardHandler } from '${name('express')}';
import { loadPipeline } from '${name('cli')}';
import { registerProviders } from '${name('providers')}';
import { guardTool } from '${name('tools')}';

const pipeline = defaultPipeline();
const verdict: Verdict<string> = await pipeline.validateOutput('mail kit@example.org');
// @ts-expect-error the types are real, not any
verdict.nothing;
// A guard registered by one entry is known to another only if they share one core.
registerProviders();
const { name } = createGuard('llm_guard', { baseUrl: 'http://127.0.0.1:1' });
const kinds = [guardrails({ pipeline }), guardHandler, guardTool, loadPipeline, GuardrailBlockedError].map((one) => typeof one);
console.log(JSON.stringify([verdict.allowed && verdict.value, name, kinds.join()]));
`;

/** Uses a pipeline of each module format in an adapter of the other. */
const bothFormats = (name) => `
const required = [require('${name('core')}'), require('${name('tools')}'), require('${name('http')}')];
Promise.all([import('${name('core')}'), import('${name('tools')}'), import('${name('http')}')]).then(async (imported) => {
  const results = [required[0].createPipeline === imported[0].createPipeline];
  for (const [[core], [other, tools, http]] of [[required, imported], [imported, required]]) {
    const pipeline = core.defaultPipeline({ tool: [core.toolPolicy({ deny: ['wipe'] })] });
    const handler = http.guardHandler(() => Response.json({ text: 'mail kit@example.org' }), { pipeline });
    results.push((await (await handler(new Request('http://127.0.0.1/'))).json()).text);
    const error = await tools.guardTool('wipe', () => 'ran', { pipeline })({}).catch((thrown) => thrown);
    results.push(core.GuardrailBlockedError.isInstance(error) && other.GuardrailBlockedError.isInstance(error));
  }
  console.log(JSON.stringify(results));
});
`;

const allInOne = (folder) =>
  ({ core: 'banister', cli: 'banister/node' })[folder] ?? `banister/${folder}`;

async function installAndUse(specifiers, name) {
  const app = scratch({
    'package.json': '{"type":"module"}',
    'app.ts': program(name),
    // These need no other types, not even Node's.
    'bare.ts': ['core', 'ai-sdk', 'tools'].map((folder) => `import '${name(folder)}';`).join('\n'),
    'both.cjs': bothFormats(name),
    'note.txt': 'kit@example.org',
  });
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', ...specifiers);
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2023'];
  await tsc(app, ...flags, 'bare.ts');
  await tsc(
    app,
    ...flags,
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
    'app.ts',
  );
  expect(JSON.parse(await run(app, process.execPath, 'app.js'))).toEqual([
    'mail [EMAIL]',
    'llm_guard',
    'object,function,function,function,function',
  ]);
  expect(await run(app, 'npx', '--no', 'banister', 'check', 'note.txt', '--stage=output')).toBe(
    '[EMAIL]',
  );

  // Node 20 before 20.19 has no such flag, and cannot require an ES module anyway.
  const noFallback = process.features.require_module ? ['--no-experimental-require-module'] : [];
  expect(JSON.parse(await run(app, process.execPath, ...noFallback, 'both.cjs'))).toEqual([
    false,
    'mail [EMAIL]',
    true,
    'mail [EMAIL]',
    true,
  ]);

  const owner = name('cli').replace(/\/node$/, '');
  expect(existsSync(join(app, 'node_modules', owner, 'dist/policy.schema.json'))).toBe(true);

  const coreSchema = join(app, 'node_modules', name('core'), 'dist/guard-output.schema.json');
  expect(existsSync(coreSchema)).toBe(true);

  const hosts = ['ai', 'express', 'langchain', '@langchain'];
  expect(hosts.filter((host) => existsSync(join(app, 'node_modules', host)))).toEqual([]);
  symlinkSync(
    join(root, 'test/node_modules/@langchain'),
    join(app, 'node_modules/@langchain'),
    'junction',
  );
  writeFileSync(
    join(app, 'chain.js'),
    `console.log(typeof (await import('${name('langchain')}')).guardRunnable.invoke)`,
  );
  expect(await run(app, process.execPath, 'chain.js')).toBe('function\n');
}

describe('in an empty folder', () => {
  it('the packed tarball installs and works, with types', SLOW, async () => {
    await installAndUse(await pack('.'), allInOne);
  });

  it(
    'the tarball installs beside hosts that are too old, for an app that only wants Express',
    SLOW,
    async () => {
      const old = (name, version) =>
        `file:${scratch({ 'package.json': JSON.stringify({ name, version }) })}`;
      const dependencies = {
        ai: old('ai', '4.3.0'),
        '@langchain/core': old('@langchain/core', '0.3.0'),
      };
      const app = scratch({ 'package.json': JSON.stringify({ dependencies }) });
      await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', ...(await pack('.')));
      const script = "console.log(typeof require('banister/express').guardMiddleware)";
      expect(await run(app, process.execPath, '-e', script)).toBe('function\n');
      expect(existsSync(join(app, 'node_modules/banister/docs/streams.md'))).toBe(true);
    },
  );

  it('a git URL installs and works, with types', SLOW, async () => {
    // A repository of the working tree, so that what is not committed yet is tested too.
    const repository = scratch();
    const isSource = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
    cpSync(root, repository, { recursive: true, filter: isSource });
    const git = (...args) =>
      run(
        repository,
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.org',
        '-c',
        'commit.gpgsign=false',
        ...args,
      );
    await git('init', '--quiet');
    await git('add', '.');
    await git('commit', '--quiet', '--no-verify', '--message=test');
    await installAndUse([`git+${pathToFileURL(repository)}`], allInOne);
  });

  it('the separate packages install and work, with types', SLOW, async () => {
    const tarballs = await pack(...PACKAGES.map((folder) => `packages/${folder}`));
    await installAndUse(tarballs, (folder) => `@banister/${folder}`);
  });
});

describe('the all-in-one manifest', () => {
  it.each(['dependencies', 'peerDependencies'])("lists the packages' %s", (field) => {
    const all = PACKAGES.flatMap((folder) =>
      Object.entries(manifestOf(`packages/${folder}`)[field] ?? {}),
    );
    const outside = all.filter(([name]) => !name.startsWith('@banister/'));
    expect(manifestOf('.')[field]).toEqual(Object.fromEntries(outside));
  });

  it('offers every package', () => {
    expect(Object.keys(manifestOf('.').exports)).toEqual(
      expect.arrayContaining(ENTRIES.map((entry) => `./${entry}`)),
    );
  });
});
