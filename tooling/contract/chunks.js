// Ways to cut bytes up. The fuzzer runs outside vitest, so this file must not import it.

export const chunksOf = (bytes, size) => cutUp(bytes, [size]);

/** Cuts `bytes` into pieces of the given sizes, used round and round. */
export function cutUp(bytes, sizes) {
  const chunks = [];
  for (let start = 0; start < bytes.length; start += chunks.at(-1).length) {
    chunks.push(bytes.subarray(start, start + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

/** Whole, bytewise, and in two at every position. */
export function everySplit(bytes) {
  const splits = [[bytes], chunksOf(bytes, 1)];
  for (let at = 1; at < bytes.length; at++) splits.push([bytes.subarray(0, at), bytes.subarray(at)]);
  return splits;
}

/** Feeds a decoder all of a stream and then its end, and passes each frame on as soon as it is read. */
export function decodeChunks(decoder, chunks, onFrame) {
  function readAll() {
    for (let frame = decoder.read(); frame !== undefined; frame = decoder.read()) onFrame(frame);
  }
  for (const chunk of chunks) {
    decoder.push(chunk);
    readAll();
  }
  decoder.pushEnd();
  readAll();
  decoder.end();
}
