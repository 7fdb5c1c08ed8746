// Each pattern is for the first bytes, in hex. None is a way in which a line of ordinary text starts.
const SIGNATURES: [name: string, start: RegExp][] = [
  ['gzip', /^1f8b/],
  ['zlib', /^78(9c|da)/],
  ['Zstandard', /^28b52ffd/],
  ['bzip2', /^425a683.3141/],
  ['xz', /^fd377a585a/],
  ['LZ4', /^04224d18/],
  ['zip', /^504b0304/],
  ['7z', /^377abcaf/],
  ['Parquet', /^5041523115/],
  ['SQLite', /^53514c69746520666f726d6174203300/],
  ['PDF', /^255044462d3.2e/],
  ['PNG', /^89504e47/],
  ['JPEG', /^ffd8ff/],
  ['TLS', /^16030[0-4]/],
  ['UTF-32', /^(fffe0000|0000feff)/],
  ['UTF-16', /^(fffe|feff|(00)?([2-7].00){3})/],
];

// This runs for each bad line, and nearly all of them match nothing, so one test comes first.
let anySignature: RegExp | undefined;

const DIGITS = '0123456789abcdef';

/**
 * Names what some bytes seem to be, if they start like a common compressed or binary format, or like UTF-16. Use it
 * to explain an error; the names are for people, and more may be added.
 * @example fileTypeOf(gzipSync('hi')); // 'gzip'
 */
export function fileTypeOf(bytes: Uint8Array): string | undefined {
  let start = '';
  for (let index = 0; index < 16 && index < bytes.length; index++) {
    const byte = bytes[index] as number;
    start += DIGITS.charAt(byte >> 4) + DIGITS.charAt(byte & 15);
  }
  anySignature ??= new RegExp(`^(?:${SIGNATURES.map(([, signature]) => signature.source).join('|')})`);
  if (!anySignature.test(start)) return undefined;
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}
