import { fileURLToPath } from 'node:url';
import { EdgeVM } from '@edge-runtime/vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { lakeraService } from './stand-ins/services.js';

isolateEnvironment();

const source = (path) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url));

it('bundles without Node or a host package, and runs on an edge runtime', async () => {
  const { outputFiles, metafile } = await build({
    entryPoints: [source('providers/src/index.ts')],
    alias: {
      '@banister/core': source('core/src/index.ts'),
      '@banister/core/internal': source('core/src/internal.ts'),
    },
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'providers',
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).join(' ')).not.toMatch(
    /undici|langchain|ai-sdk|huggingface|onnx|aws-sdk/,
  );

  const { url } = await serve(lakeraService);
  const options = JSON.stringify({ baseUrl: url, apiKey: KEY });
  const output = await new EdgeVM().evaluate(`${outputFiles[0].text};
    providers.lakera(${options}).validate({ text: 'To jo@example.org', stage: 'input' })`);
  expect(output.modifiedText).toBe('To [EMAIL]');

  const warmUp = new EdgeVM().evaluate(`${outputFiles[0].text};
    providers.localModel({ model: './model' }).warmUp().catch(({ message }) => message)`);
  expect(await warmUp).toContain('npm install @huggingface/transformers');
});
