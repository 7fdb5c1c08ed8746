// Tells JSON that was cut off from text that could never have been JSON. `JSON.parse` says so only in its wording,
// which differs from one engine to the next.

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4}|(?:u[\da-fA-F]{0,3})?$)/g;

// Punctuation, a string, or any other word. A string may be cut off.
const TOKEN = /[[\]{},:]|"[^"]*"?|[^[\]{},:" \t\r\n]+/g;

const STRING = /^"[ -[\]-\uffff]*$/;
const SCALAR = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;

/** The tokens that start a value, each by its first character. `0` stands for any number, boolean or null. */
const VALUE = '{["0';

/** Whether `text` is JSON, or could become JSON if more were added. */
export function isJsonStart(text: string): boolean {
  const plain = text.replace(ESCAPE, '_');
  const closers: string[] = [];
  let allowed = VALUE;
  for (const { 0: token, index } of plain.matchAll(TOKEN)) {
    const kind = kindOf(token, index + token.length === plain.length);
    if (!kind || !allowed.includes(kind)) return false;
    if (kind === '{' || kind === '[') closers.push(kind === '{' ? '}' : ']');
    else if (kind === '}' || kind === ']') closers.pop();
    const isKey = kind === '"' && !allowed.includes('0');
    allowed = isKey ? ':' : allowedAfter(kind, closers.at(-1));
  }
  return true;
}

function kindOf(token: string, mayGoOn: boolean): string | undefined {
  if ('[]{},:'.includes(token)) return token;
  if (token[0] === '"') return STRING.test(token) ? '"' : undefined;
  const isStart =
    mayGoOn && (SCALAR.test(`${token}0`) || ['true', 'false', 'null'].some((word) => word.startsWith(token)));
  return isStart || SCALAR.test(token) ? '0' : undefined;
}

function allowedAfter(kind: string, closer: string | undefined): string {
  if (kind === '{') return '"}';
  if (kind === '[') return `${VALUE}]`;
  if (kind === ':') return VALUE;
  if (kind === ',') return closer === '}' ? '"' : VALUE;
  return closer ? `,${closer}` : '';
}
