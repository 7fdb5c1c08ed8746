import { binaryMessage } from '@frames/binary-message/codec';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { everySplit, hex, thrownBy } from '../../../tooling/contract/helpers.js';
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
  // A line on stderr.
  'Docker attach': ['02 000000', '00000003', '68690a'],
};

// The largest value that each protocol allows in its length field.
const largestLengths = {
  // RFC 5246, section 6.2.3.
  'TLS records': 2 ** 14 + 2048,
  // SETTINGS_MAX_FRAME_SIZE.
  'HTTP/2': 2 ** 24 - 1,
  // GRPC_DEFAULT_MAX_RECV_MESSAGE_LENGTH.
  gRPC: 4 * 1024 * 1024,
  // MaxAllocSize, and the field itself.
  PostgreSQL: 2 ** 30 - 1 + 4,
  // MAX_STARTUP_PACKET_LENGTH, and the field itself.
  'PostgreSQL start-up': 10_000 + 4,
  MySQL: 2 ** 24 - 1,
  'DNS over TCP': 2 ** 16 - 1,
  // The unit id and a PDU.
  'Modbus TCP': 1 + 253,
  'Browser native messaging': 64 * 1024 * 1024,
  'Docker attach': 2 ** 32 - 1,
};

test('every row of the table has a message and a largest length here', () => {
  expect(Object.keys(readyOptions)).toEqual(Object.keys(messages));
  expect(Object.keys(readyOptions)).toEqual(Object.keys(largestLengths));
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

test.each(Object.entries(largestLengths))('%s allows a length of %d, and no more', (protocol, largest) => {
  const options = readyOptions[protocol];
  const { lengthOffset = 0, lengthSize, lengthAdjustment = 0, littleEndian } = options;
  function readHeader(length) {
    const header = Buffer.alloc(lengthOffset + lengthSize);
    header[littleEndian ? 'writeUIntLE' : 'writeUIntBE'](length, lengthOffset, lengthSize);
    const decoder = binaryMessage(options).decoder();
    decoder.push(header);
    return decoder.read();
  }
  expect(options.maxFrameSize).toBe(largest + lengthAdjustment);
  expect(readHeader(largest)).toBeUndefined();
  const fieldHoldsMore = largest + 1 < 256 ** lengthSize;
  if (fieldHoldsMore) expect(thrownBy(() => readHeader(largest + 1)).code).toBe('FRAME_TOO_LARGE');
});

test.each([
  ['HTTP/2', 'ffffff 00 00 00000001', 2 ** 24 - 1],
  ['Browser native messaging', '00004001', 20 * 1024 * 1024],
])('%s passes a message over the default limit in both directions', (protocol, header, size) => {
  const codec = binaryMessage(readyOptions[protocol]);
  const wire = Buffer.concat([hex(header), Buffer.alloc(size, 'x')]);
  expect(wire.equals(codec.encodeAll(codec.decodeAll(wire)))).toBe(true);
});

test('MySQL gives a continued payload as a frame for each packet', () => {
  const wire = Buffer.concat([hex('ffffff 00'), Buffer.alloc(2 ** 24 - 1), hex('000000 01')]);
  const frames = binaryMessage(readyOptions.MySQL).decodeAll(wire);
  expect(frames.map((frame) => [frame[0], frame.length - 1])).toEqual([
    [0, 2 ** 24 - 1],
    [1, 0],
  ]);
});
