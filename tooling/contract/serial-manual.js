// The programs in docs/serial.md, so that the tests check what users copy.

import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/serial.md', import.meta.url), 'utf8');

/** The first program under a heading. */
export function programUnder(heading) {
  const [, section] = page.split(`# ${heading}\n`);
  return section.match(/^```[jt]s\n(.*?)^```/ms)[1];
}

/** The codec that the program under a heading calls `name`. `imports` holds what the program imports. */
export function readyCodec(heading, name, imports) {
  const body = `${programUnder(heading).replace(/^import .*/gm, '')}; return ${name};`;
  const scope = { ...imports, console: { log() {} } };
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}
