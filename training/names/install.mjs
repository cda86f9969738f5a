import { fileURLToPath } from 'node:url';
import { pnpm } from '../../scripts/pnpm.mjs';

const folder = fileURLToPath(new URL('.', import.meta.url));
pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--silent'], folder);
