/** A way to show both channels as one text. */
export interface Markup {
  start: string;
  mark(text: string, isStderr: boolean): string;
  end: string;
}

export const colour: Markup = {
  start: '',
  mark: (text, isStderr) => (isStderr ? `\x1b[31m${text}\x1b[0m` : text),
  end: '',
};

export function html(title: string): Markup {
  return {
    // A browser drops one newline after <pre>, so it is given one that is not the output's.
    start: `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>
:root { color-scheme: light dark }
pre { white-space: pre-wrap; overflow-wrap: anywhere }
.stderr { color: #e0383e }
</style>
<pre>
`,
    mark: (text, isStderr) =>
      isStderr ? `<span class="stderr">${escapeHtml(text)}</span>` : escapeHtml(text),
    end: '</pre>\n',
  };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CONTROL_PICTURES = 0x2400;

/** A control that a browser would drop or hide becomes its picture, such as ␛. */
function escapeHtml(text: string): string {
  const pictureOf = (control: string): string =>
    String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0));
  return text.replace(
    /[&<>"]|[^\t\n\r -\uffff]/g,
    (character) => ENTITIES[character] ?? pictureOf(character),
  );
}
