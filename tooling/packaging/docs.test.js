// Every `ts` block in the manual is type-checked and run, and must print what its `// →` lines say.
// Every `console` block must print what it shows.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProjectWithEverything, NODE_TYPES, typeCheck } from './project.js';
import { manifestIn, PACKAGES, ROOT, run } from './workspace.js';

const pages = [
  'README.md',
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs')).map((file) => `docs/${file}`),
];

function blocksOf(language) {
  return pages.flatMap((page) =>
    [
      ...readFileSync(join(ROOT, page), 'utf8').matchAll(
        new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'),
      ),
    ].map(([, code], index) => [`${page.replace(/\W/g, '-')}-${index + 1}`, code]),
  );
}

const { zod, ws } = manifestIn(join(ROOT, 'tooling/interop')).devDependencies;
const programs = blocksOf('ts');
let project;

beforeAll(() => {
  project = createProjectWithEverything(NODE_TYPES, `zod@${zod}`, `ws@${ws}`, '@types/ws@8');
  for (const [name, code] of programs) writeFileSync(join(project, `${name}.mts`), code);
  typeCheck(
    project,
    programs.map(([name]) => `${name}.mts`),
  );
});

test.each(programs)('%s', (name, code) => {
  const expected = [...code.matchAll(/^\/\/ → (.*)/gm)].map(([, line]) => `${line}\n`).join('');
  expect(expected).not.toBe('');
  expect(run(project, process.execPath, [`${name}.mjs`])).toBe(expected);
});

test.each(blocksOf('console'))('%s, on a terminal', (_, block) => {
  const [command, ...output] = block.split('\n');
  // `script` gives the command a terminal.
  const line = `export PATH=node_modules/.bin:$PATH NO_COLOR=1; ${command.slice('$ '.length)}`;
  expect(run(project, 'script', ['-qc', line, '/dev/null']).split('\r\n')).toEqual(output);
});

test.each([...pages, 'CONTRIBUTING.md'])('every link in %s leads somewhere', (page) => {
  const links = readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https:)([^)#\s]*)(?:#([\w-]+))?\)/g);
  const broken = [...links].filter(([, path, anchor]) => {
    const target = join(ROOT, path ? join(dirname(page), path) : page);
    if (!anchor || !existsSync(target)) return !existsSync(target);
    const headings = readFileSync(target.endsWith('.md') ? target : join(target, 'README.md'), 'utf8').match(
      /^#+ .*/gm,
    );
    return !headings.some(
      (each) =>
        each
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-') === anchor,
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
