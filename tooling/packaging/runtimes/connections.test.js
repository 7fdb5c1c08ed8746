import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProjectWithEverything } from '../project.js';
import { run } from '../workspace.js';

describe.each([
  ['node@20', []],
  ['node@22', []],
  ['node@24', []],
  ['node@26', []],
  ['bun@1', []],
  ['deno@2', ['run', '--allow-read', '--allow-env', '--allow-net=127.0.0.1']],
])('on %s', (spec, flags) => {
  const [name] = spec.split('@');
  let project;
  beforeAll(() => {
    project = createProjectWithEverything(spec);
  });
  const linesOf = (file) =>
    run(project, join(project, 'node_modules/.bin', name), [...flags, file])
      .trimEnd()
      .split('\n');

  test('connections work over node:net', () => {
    expect(linesOf('sockets.js')).toEqual([
      'half-close',
      'release',
      'release with a full buffer',
      'release after the end',
      'batching',
      'backpressure',
    ]);
  });

  test('connections work over node:http2', () => {
    expect(linesOf('http2.js')).toEqual([
      'half-close',
      'close by the server',
      'close by the client',
      'reset by the server',
      'reset by the client',
    ]);
  });

  test('pipeline takes decodeWebStream()', () => {
    expect(linesOf('web-pipeline.js')).toEqual(['a b c', 'FRAME_MALFORMED']);
  });

  if (name === 'bun') {
    test('a child of Bun.spawn is refused and left unlocked, and what the error advises works', () => {
      expect(linesOf('bun-spawn.js')).toEqual([
        expect.stringMatching(/^TypeError: .* from Bun.spawn: use node:child_process's spawn/),
        'locked: false',
        'echoed',
      ]);
    });
  }

  if (name === 'deno') {
    test("connections work over Deno's own sockets", () => {
      expect(linesOf('deno-sockets.js')).toEqual([
        'half-close by the client',
        'half-close by the server',
        'release',
        'batching',
        'destroy with a stalled write',
      ]);
    });
  }
});
