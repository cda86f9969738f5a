import { open, readdir } from 'node:fs/promises';
import { join } from 'node:path';

const SKIPPED_FOLDERS = new Set(['.git', 'node_modules']);
const SNIFFED_BYTES = 4096;

/** Text has no zero byte, unless it is UTF-16 or UTF-32, which start with a byte-order mark. */
async function isBinary(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(SNIFFED_BYTES), 0, SNIFFED_BYTES, 0);
    const start = buffer.subarray(0, bytesRead);
    const head = start.toString('hex', 0, 5);
    return head === '255044462d' || (start.includes(0) && !/^(?:fffe|feff|0000feff)/.test(head));
  } finally {
    await file.close();
  }
}

/** Everything under a folder, by name. What is not to be checked comes with the reason. */
export async function* entriesUnder(
  folder: string,
): AsyncGenerator<{ path: string; skipped?: string }> {
  const entries = await readdir(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      if (SKIPPED_FOLDERS.has(entry.name)) yield { path, skipped: 'name it to check it' };
      else yield* entriesUnder(path);
    } else if (!entry.isFile()) yield { path, skipped: 'it is a link or a device' };
    // A file that cannot be opened is reported when it is checked.
    else if (await isBinary(path).catch(() => false)) yield { path, skipped: 'it is not text' };
    else yield { path };
  }
}
