// Bundles the compiled packages: as CommonJS beside each of them, and together as `banister`.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rolldown } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import { root } from './pnpm.mjs';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const isDependency = (id) => !id.startsWith('.') && !isAbsolute(id);

/** The modules that a manifest exports, as paths under `dist` without their ending. */
const entriesOf = (manifest) =>
  Object.values(manifest.exports).flatMap(
    (target) => target.import?.types.slice('./dist/'.length, -'.d.ts'.length) ?? [],
  );

/** The compiled file behind one of our own specifiers, such as `@banister/core/adapter`. */
function compiledFile(specifier, condition) {
  const [, name, ...entry] = specifier.split('/');
  const folder = join(root, 'packages', name);
  return join(folder, manifestIn(folder).exports[['.', ...entry].join('/')].import[condition]);
}

/**
 * Resolves imports between our packages to their compiled files, so that there is one core. Other
 * packages stay imports, unless they are `inlined`.
 */
const ownPackages = (condition, inlined = []) => ({
  name: 'own-packages',
  resolveId: {
    order: 'pre',
    handler(id) {
      if (id.startsWith('@banister/')) return compiledFile(id, condition);
      return isDependency(id) && !inlined.includes(id.split('/')[0])
        ? { id, external: true }
        : null;
    },
  },
});

async function bundle(options, ...outputs) {
  const build = await rolldown({
    checks: { pluginTimings: false },
    platform: 'neutral',
    tsconfig: false,
    ...options,
  });
  for (const output of outputs) {
    const comments = { jsdoc: false };
    await build.write({
      chunkFileNames: 'chunks/[name]-[hash].js',
      comments,
      minifyInternalExports: false,
      ...output,
    });
  }
  await build.close();
}

/** Marks a folder as CommonJS, and gives it a copy of the declarations, which then count as that too. */
function finishCommonJs(dist) {
  const folder = join(dist, 'cjs');
  const isDeclaration = (path) => path.endsWith('.d.ts') || statSync(path).isDirectory();
  for (const name of readdirSync(dist).filter((one) => one !== 'cjs' && one !== 'modules')) {
    cpSync(join(dist, name), join(folder, name), { recursive: true, filter: isDeclaration });
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
}

// With `import()`, a CommonJS app would get a second copy of its host, without its settings.
const commonJsIn = (dist) => ({
  dir: join(dist, 'cjs'),
  format: 'cjs',
  esModule: true,
  dynamicImportInCjs: false,
});

/** Adds `dist/cjs` to one compiled package. */
export async function addCommonJs(folder) {
  const dist = join(folder, 'dist');
  rmSync(join(dist, 'cjs'), { recursive: true, force: true });
  const input = entriesOf(manifestIn(folder)).map((entry) => [entry, join(dist, `${entry}.js`)]);
  await bundle({ input: Object.fromEntries(input), external: isDependency }, commonJsIn(dist));
  finishCommonJs(dist);
}

/** Writes the all-in-one package's `dist`. Its entry `core/names/index` comes from core's `names/index`. */
export async function bundleAllInOne(dist) {
  const compiled = (entry, ending) => {
    const [name, ...path] = entry.split('/');
    return join(root, 'packages', name, 'dist', path.join('/') + ending);
  };
  const entries = entriesOf(manifestIn(root));
  const inputs = (names, ending, suffix = '') =>
    Object.fromEntries(names.map((entry) => [entry + suffix, compiled(entry, ending)]));
  const treeshake = { moduleSideEffects: false };
  // Node loads every file that is imported, so it gets a few large ones, with only the parts of zod
  // and @noble/hashes that are used. Loading those whole would take as long as loading Banister.
  const forNode = { treeshake, plugins: [ownPackages('default', ['zod', '@noble'])] };

  rmSync(dist, { recursive: true, force: true });
  await bundle(
    { input: inputs([...entries, 'cli/bin'], '.js'), ...forNode },
    { dir: dist, format: 'es' },
  );
  await bundle({ input: inputs(entries, '.js'), ...forNode }, commonJsIn(dist));
  // An app's bundler gets one file for each module, so that it can leave out those that are not used.
  await bundle(
    { input: inputs(entries, '.js'), treeshake, plugins: [ownPackages('default')] },
    {
      dir: join(dist, 'modules'),
      format: 'es',
      preserveModules: true,
      preserveModulesRoot: join(root, 'packages'),
      entryFileNames: ({ name }) => `${name.replace('/dist/', '/')}.js`,
    },
  );
  await bundle(
    {
      input: inputs(entries, '.d.ts', '.d'),
      treeshake,
      plugins: [ownPackages('types'), dts({ dtsInput: true, emitDtsOnly: true, tsconfig: false })],
    },
    { dir: dist, format: 'es', comments: true },
  );
  finishCommonJs(dist);
}
