import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run against the source; test/release checks the built and packed form.
    alias: [
      { find: /^banister$/, replacement: `${packages}/core/src/index.ts` },
      {
        find: /^(?:banister|@banister\/core)\/(adapter|names)$/,
        replacement: `${packages}/core/src/$1/index.ts`,
      },
      { find: /^@banister\/(\w+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@?banister\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
