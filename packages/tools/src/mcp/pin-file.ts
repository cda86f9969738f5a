// Reads and writes a pin file. Node's modules are fetched on use, so this package loads anywhere.
import * as z from 'zod';

/** For each tool by name, the digest of each of its fields. */
export type Pins = Map<string, Readonly<Record<string, string>>>;

const FORMAT_VERSION = 1;

const versioned = z.object({ version: z.int().positive() });
// A list rather than a record, because a server chooses the names and may choose `__proto__`.
const pinFile = z.object({
  tools: z.array(z.object({ name: z.string(), sha256: z.record(z.string(), z.string()) })),
});

interface FileSystem {
  readFile(path: string): Promise<Uint8Array>;
  writeFile(path: string, text: string): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  realpath(path: string): Promise<string>;
  mkdir(path: string, options: { recursive: true }): Promise<unknown>;
}

function nodeModule<Module>(name: string): Module {
  const module = Reflect.get(globalThis, 'process')?.getBuiltinModule?.(name);
  if (!module) throw new Error('A pin file needs Node 20.16 or later, Bun or Deno');
  return module as Module;
}

/** An editor or a Windows shell may have saved the file with a byte order mark. */
function decode(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

function parse(path: string, text: string): Pins {
  const damaged = (problem: string) =>
    new Error(`The pin file ${path} ${problem}. Restore it, or delete it to pin every tool again`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged(text.trim() === '' ? 'is empty' : 'is not valid JSON');
  }
  const version = versioned.safeParse(json).data?.version;
  if (version === undefined) throw damaged('has no format version');
  if (version > FORMAT_VERSION) {
    throw new Error(
      `The pin file ${path} has format version ${version}. Upgrade Banister to read it`,
    );
  }
  const tools = pinFile.safeParse(json).data?.tools;
  if (!tools) throw damaged('has no valid list of tools');
  return new Map(tools.map(({ name, sha256 }) => [name, sha256]));
}

/** A missing file has no pins. One that cannot be read is an error, never a fresh start. */
export async function readPins(path: string): Promise<Pins> {
  const files = nodeModule<FileSystem>('node:fs/promises');
  const bytes = await files.readFile(path).catch((error) => {
    if (error.code === 'ENOENT') return undefined;
    throw new Error(`The pin file ${path} cannot be read (${error.code})`, { cause: error });
  });
  return bytes ? parse(path, decode(bytes)) : new Map();
}

/** Replaces the file in one step, so that a crash cannot leave half of it. */
export async function writePins(path: string, pins: Pins): Promise<void> {
  const files = nodeModule<FileSystem>('node:fs/promises');
  const { dirname } = nodeModule<{ dirname(path: string): string }>('node:path');
  const tools = [...pins.keys()].sort().map((name) => ({ name, sha256: pins.get(name) }));
  const target = await files.realpath(path).catch(() => path);
  const draft = `${target}.${crypto.randomUUID()}.tmp`;
  try {
    await files.mkdir(dirname(target), { recursive: true });
    await files.writeFile(
      draft,
      `${JSON.stringify({ version: FORMAT_VERSION, tools }, null, 2)}\n`,
    );
    await files.rename(draft, target);
  } catch (error) {
    const { code } = error as { code?: string };
    throw new Error(`The pin file ${path} cannot be written (${code})`, { cause: error });
  }
}
