// Holds this build to what each release exported and wrote. A failure here is a break: mend the code.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../contract/helpers.js';
import { ROOT, run } from '../packaging/workspace.js';
import { createOwnCodecFolder } from './own-codec.js';

const SNAPSHOTS = join(ROOT, 'tooling/released/snapshots');
const cwd = createOwnCodecFolder(ROOT);
afterAll(() => rmSync(cwd, { recursive: true }));

/** Each name with its entry, as in `import @frames/core: FrameError`. */
function namesIn(text) {
  return text
    .trimEnd()
    .split('\n')
    .flatMap((line) => {
      const [entry, names] = line.split(': ');
      return names.split(', ').map((name) => `${entry}: ${name}`);
    });
}

// In latin1 each byte is a character, so a comparison is exact and its diff can be read.
function frames(args, input) {
  const bin = join(ROOT, 'packages/cli/dist/bin.js');
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    input,
    encoding: 'latin1',
  });
  return { status, stdout, stderr };
}

function entriesIn(log, direction) {
  const lines = readFileSync(log, 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line)).filter((entry) => entry.direction === direction);
}

describe.each(readdirSync(SNAPSHOTS))('release %s', (release) => {
  const path = (file) => join(SNAPSHOTS, release, file);
  const read = (file) => readFileSync(path(file), 'latin1');
  const samples = readdirSync(path('.'))
    .filter((file) => file.endsWith('.jsonl'))
    .map((file) => basename(file, '.jsonl'));

  test('every entry still exports every name', () => {
    const current = new Set(namesIn(run(ROOT, process.execPath, ['tooling/released/print-names.js', ROOT])));
    expect(namesIn(read('names.txt')).filter((name) => !current.has(name))).toEqual([]);
  });

  test('its record log replays whole', () => {
    expect(frames(['replay', path('record.log')])).toEqual({
      status: 0,
      stdout: read('record.stdout'),
      stderr: read('record.stderr'),
    });
  });

  // The first release had no tap.
  if (existsSync(path('tap.log'))) {
    describe.each(['to-server', 'to-client'])('its tap log, %s', (direction) => {
      const entries = entriesIn(path('tap.log'), direction);

      test('has frames that encode to the same bytes', () => {
        const lines = entries.filter(({ event }) => !event).map((entry) => `${JSON.stringify(entry)}\n`);
        const { stdout } = frames(['encode', 'netstring'], Buffer.from(lines.join('')));
        expect(stdout).toBe(read('netstring.bin'));
      });

      test('is what the same traffic gives today, but for times and wording', () => {
        const log = join(scratchFolder(), 'tap.log');
        frames(['tap', 'netstring', '--output', log, '--', 'cat'], readFileSync(path('tap.stdin')));
        const anyText = (key, entry) => key in entry && { [key]: expect.any(String) };
        expect(entriesIn(log, direction)).toMatchObject(
          entries.map((entry) => ({ ...entry, ...anyText('time', entry), ...anyText('message', entry) })),
        );
      });
    });
  }

  describe.each(samples)('%s', (name) => {
    const flags = read(`${name}.flags`).trim().split(' ');
    const printed = (file) => ({ status: 0, stdout: read(file), stderr: '' });

    test('its JSON Lines encode to the same bytes', () => {
      expect(frames(['encode', ...flags, path(`${name}.jsonl`)])).toEqual(printed(`${name}.bin`));
    });

    test('its bytes decode to the same JSON Lines', () => {
      expect(frames(['decode', ...flags, '--json', path(`${name}.bin`)])).toEqual(printed(`${name}.jsonl`));
    });
  });
});
