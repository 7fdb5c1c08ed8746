import { binaryMessage } from '@frames/binary-message/codec';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { everySplit, hex } from '../../../tooling/contract/helpers.js';
import { readyOptions } from './ready-options.js';

// Each message is [what comes ahead of the length, the length, what comes after it].
const messages = {
  // A close_notify alert.
  'TLS records': ['15 0303', '0002', '0100'],
  // A PING.
  'HTTP/2': ['', '000008', '06 00 00000000 0102030405060708'],
  gRPC: ['00', '00000003', '089601'],
  // ReadyForQuery, idle.
  PostgreSQL: ['5a', '00000005', '49'],
  // SSLRequest.
  'PostgreSQL start-up': ['', '00000008', '04d2162f'],
  // COM_PING.
  MySQL: ['', '010000', '00 0e'],
  // A query for the root's name servers.
  'DNS over TCP': ['', '0011', '1234 0100 0001 0000 0000 0000 00 0002 0001'],
  // Read two holding registers.
  'Modbus TCP': ['0007 0000', '0006', '01 03 0010 0002'],
  'Browser native messaging': ['', '02000000', '7b7d'],
};

test('every row of the table has a message here', () => {
  expect(Object.keys(readyOptions)).toEqual(Object.keys(messages));
});

test.each(Object.entries(messages))(
  '%s has exact bytes in both directions',
  (protocol, [before, length, after]) => {
    const options = readyOptions[protocol];
    const codec = binaryMessage(options);
    const wire = hex(before + length + after);
    const frame = options.keepHeader ? wire : hex(after);
    for (const chunks of everySplit(Buffer.concat([wire, wire]))) {
      expect(decodeWith(codec.decoder(), chunks)).toEqual({ outputs: [frame, frame] });
    }
    expect(
      codec.encode(options.keepHeader ? hex(before + 'f'.repeat(length.length) + after) : frame),
    ).toEqual(wire);
  },
);
