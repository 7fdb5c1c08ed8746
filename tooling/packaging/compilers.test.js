// The declarations under each TypeScript that we support.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProjectWithEverything, NODE_TYPES, npmInstall } from './project.js';
import { FORMATS, manifestIn, ROOT, run } from './workspace.js';

const versions = manifestIn(join(ROOT, 'tooling/interop')).devDependencies;
const LIBRARIES = ['zod', 'valibot', 'protobufjs'].map((name) => `${name}@${versions[name]}`);

const importsOf = (entries) =>
  entries.map((entry, index) => `import * as entry${index} from '@frames/${entry}';\n`).join('');

describe.each(['5.4', '5.9', '6'])('TypeScript %s', (version) => {
  let project;
  beforeAll(() => {
    project = createProjectWithEverything(`typescript@${version}`);
  });

  function compile(files, options) {
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: false, target: 'es2022', ...options };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    return run(project, 'node_modules/.bin/tsc', []);
  }

  test('compiles a browser project, which has no @types/node', () => {
    writeFileSync(
      join(project, 'portable.mts'),
      importsOf(['core', ...FORMATS.map((name) => `${name}/codec`)]),
    );
    const options = { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] };
    expect(compile(['portable.mts', 'web-types.mts'], options)).toBe('');
  });

  describe('with @types/node', () => {
    const options = { module: 'nodenext', lib: ['es2022', 'dom', 'esnext.disposable'], types: ['node'] };
    beforeAll(() => void npmInstall(project, NODE_TYPES, ...LIBRARIES));

    test("compiles every entry, and gives the Node streams' frames to the Web's APIs", () => {
      const files = ['entries.mts', 'entries.cts'];
      for (const file of files)
        writeFileSync(join(project, file), importsOf(['core/node', 'core/drop-in', ...FORMATS]));
      expect(compile([...files, 'node-web-types.mts'], options)).toBe('');
    });

    // Before 5.7 a Uint8Array has no type argument, and the exact types cannot be spelt.
    if (version !== '5.4') {
      test('infers the types of connections and typed messages', () => {
        expect(compile(['connection-types.mts'], { ...options, skipLibCheck: true })).toBe('');
      });
    }
  });
});
