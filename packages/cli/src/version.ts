import { existsSync, readFileSync } from 'node:fs';

/** The version of the package that this file was installed with, be it `banister` or `@banister/cli`. */
export function installedVersion(): string {
  const manifests = ['../package.json', '../../package.json'].map(
    (path) => new URL(path, import.meta.url),
  );
  const manifest = manifests.find((url) => existsSync(url));
  return manifest ? JSON.parse(readFileSync(manifest, 'utf8')).version : 'unknown';
}
