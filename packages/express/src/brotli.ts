/**
 * Undoes Brotli, which `compression()` prefers and older versions of Node lack in
 * `DecompressionStream`. The module is looked up when it is needed, because this package's entry
 * point must also load where there is no Node.
 */
export function decompressBrotli(
  bytes: Uint8Array,
  limit: number,
): Promise<Uint8Array> | undefined {
  const zlib = globalThis.process?.getBuiltinModule?.('node:zlib');
  if (!zlib) return undefined;
  return new Promise((resolve, reject) => {
    zlib.brotliDecompress(bytes, { maxOutputLength: limit }, (error, result) =>
      error ? reject(error) : resolve(result),
    );
  });
}
