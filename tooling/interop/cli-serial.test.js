// `frames decode` on a live port.

import { once } from 'node:events';
import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { expect, onTestFinished, test } from 'vitest';
import { hex } from '../contract/helpers.js';
import { cable } from './cable.js';
import { here, start } from './peers.js';

const BIN = here('../../packages/cli/dist/bin.js');

test('--gap reads Modbus RTU from a terminal, and goes on past a damaged frame', async () => {
  const { paths } = await cable();
  const port = await open(paths[0], constants.O_WRONLY | constants.O_NOCTTY);
  onTestFinished(() => port.close());
  const { stdout, stderr } = start(process.execPath, [BIN, 'decode', 'modbus-rtu', '--gap', '20', paths[1]]);
  async function send(bytes, output) {
    const [[line]] = await Promise.all([once(output, 'data'), port.write(hex(bytes))]);
    return String(line);
  }
  expect(JSON.parse(await send('11 03 006b 0003 7687', stdout))).toMatchObject({ offset: 0, size: 6 });
  expect(await send('11 03 006b 0004 7687', stderr)).toMatch(/at offset 8: found the checksum/);
  expect(JSON.parse(await send('01 83 02 c0f1', stdout))).toEqual({ offset: 16, size: 3, base64: 'AYMC' });
});
