// npm shows a README apart from its repository, where a relative link leads nowhere.

import { posix } from 'node:path';

/** A fenced block, inline code, or the target of a link. Code is matched so that `list[0](x)` is left alone. */
const CODE_OR_TARGET = /^```[\s\S]*?^```|`[^`\n]*`|(?<=\]\()(?<target>[^)\s]+)/gm;

/** Makes the relative links absolute. The page is in `folder` of the repository, whose files are under `filesUrl`. */
export function withAbsoluteLinks(markdown, folder, filesUrl) {
  return markdown.replace(CODE_OR_TARGET, (match, target) => {
    if (!target || target.startsWith('#') || URL.canParse(target)) return match;
    return `${filesUrl}/${posix.join(folder, target)}`;
  });
}
