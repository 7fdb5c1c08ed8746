import { readFileSync } from 'node:fs';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');

/** The README's table of ready options, by protocol, so that the tests check what users copy. */
export const readyOptions = Object.fromEntries(
  [...readme.matchAll(/^\| ([^|`]+) \| `(\{.*?\})` \|/gm)].map(([, protocol, options]) => [
    protocol,
    JSON.parse(options.replace(/(\w+):/g, '"$1":')),
  ]),
);
