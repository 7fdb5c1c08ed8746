/** The text of UTF-8 bytes that may stop inside a character. */
export function utf8Of(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/** Whether the bytes are UTF-8 with no controls but white space and the escape that starts a colour. */
export function isPlainText(bytes: Uint8Array): boolean {
  const text = utf8Of(bytes);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  return text !== undefined && !/(?![\t\n\r]|\x1b\[)[\0-\x1f\x7f]/.test(text);
}
