/** Reverses pack in pack.go. */
export function unpack(packed: string): ReadableStream<Uint8Array> {
  const value = (code: number) => (code === 8 ? 13 : code === 9 ? 60 : code) - 11;
  const zipped = new Uint8Array(Number.parseInt(packed, 10));
  for (let i = packed.indexOf(" ") + 1, n = 0; n < zipped.length; i += 7) {
    let group = 0;
    for (let place = 6; place >= 0; place--) group = group * 116 + value(packed.charCodeAt(i + place));
    const high = Math.floor(group / 2 ** 24); // shifts take only 32 bits
    const low = group - high * 2 ** 24;
    for (let shift = 0; shift < 48; shift += 8) zipped[n++] = shift < 24 ? low >> shift : high >> (shift - 24);
  }
  return new Blob([zipped]).stream().pipeThrough(new DecompressionStream("gzip"));
}
