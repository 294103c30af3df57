const value = (code: number) => (code === 8 ? 13 : code === 9 ? 60 : code) - 11;

function decode(packed: string, from: number, length: number) {
  const bytes = new Uint8Array(length);
  for (let i = from, n = 0; n < length; i += 7) {
    let group = 0;
    for (let place = 6; place >= 0; place--) group = group * 116 + value(packed.charCodeAt(i + place));
    const high = Math.floor(group / 2 ** 24); // shifts take only 32 bits
    const low = group - high * 2 ** 24;
    for (let shift = 0; shift < 48 && n < length; shift += 8) bytes[n++] = shift < 24 ? low >> shift : high >> (shift - 24);
  }
  return bytes;
}

/** Reverses pack in pack.go, a part at a time, so that the browser compiles meanwhile. */
export function unpack(packed: string): ReadableStream<Uint8Array> {
  const groups = 20_000;
  let [from, left] = [packed.indexOf(" ") + 1, Number.parseInt(packed, 10)];
  const zipped = new ReadableStream<BufferSource>({
    pull(stream) {
      stream.enqueue(decode(packed, from, Math.min(left, 6 * groups)));
      from += 7 * groups;
      left -= 6 * groups;
      if (left <= 0) stream.close();
    },
  });
  return zipped.pipeThrough(new DecompressionStream("gzip"));
}
