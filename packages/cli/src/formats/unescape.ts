const ESCAPES: Record<string, number> = { '0': 0, t: 0x09, n: 0x0a, r: 0x0d, '\\': 0x5c };

/** The bytes of a flag's value. An argument cannot hold a NUL, so the escapes of `printf` are read. */
export function unescaped(option: string, text: string): Buffer {
  const parts = text.split(/\\(x[\da-fA-F]{2}|0\d*|.?)/).map((part, index) => {
    if (index % 2 === 0) return Buffer.from(part);
    const byte = /^x../.test(part) ? Number(`0${part}`) : ESCAPES[part];
    if (byte === undefined)
      throw new TypeError(`${option} must use only \\0, \\t, \\n, \\r, \\\\ and \\xNN, got \\${part}`);
    return Buffer.of(byte);
  });
  return Buffer.concat(parts);
}
