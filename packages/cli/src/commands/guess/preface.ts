const HTTP2 = Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n');

/** A length, and then version 3 of the protocol or a request for encryption. */
const POSTGRESQL_START_UP = /^0000(?!000[0-7]).{4}(0003000.|04d2162f|04d21630)$/;

/** The size of what a well-known client sends ahead of its frames. */
export function prefaceOf(bytes: Buffer): number {
  if (bytes.subarray(0, HTTP2.length).equals(HTTP2)) return HTTP2.length;
  let size = 0;
  while (POSTGRESQL_START_UP.test(bytes.toString('hex', size, size + 8))) size += bytes.readUInt32BE(size);
  // Unless a typed message follows, the start-up messages are the frames.
  return /^[A-Za-z]\0/.test(bytes.toString('latin1', size, size + 2)) ? size : 0;
}
