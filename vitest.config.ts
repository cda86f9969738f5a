import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

const OPTIONAL_PEERS = ['@aws-sdk/client-bedrock-runtime', '@huggingface/transformers'];
const testManifest = fileURLToPath(new URL('test/package.json', import.meta.url));

export default defineConfig({
  plugins: [
    {
      // The providers' optional peers are large, so only test/ installs them.
      name: 'optional-peers',
      enforce: 'pre',
      resolveId(name) {
        return OPTIONAL_PEERS.includes(name) ? this.resolve(name, testManifest) : undefined;
      },
    },
  ],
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
    exclude: ['**/node_modules/**', 'test/runtimes/**'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
