/** Reverses pack in pack.go. */
export function unpack(packed: string): ReadableStream<Uint8Array> {
  const value = (code: number) => (code === 126 ? 60 : code) - 35;
  const digits = new TextEncoder().encode(packed);
  const zipped = new Uint8Array(Number.parseInt(packed, 10));
  for (let i = packed.indexOf(" ") + 1, n = 0, queue = 0, bits = 0; n < zipped.length; i += 2) {
    queue |= (value(digits[i]) + 91 * value(digits[i + 1])) << bits;
    for (bits += 13; bits >= 8; bits -= 8, queue >>= 8) zipped[n++] = queue;
  }
  return new Blob([zipped]).stream().pipeThrough(new DecompressionStream("gzip"));
}
