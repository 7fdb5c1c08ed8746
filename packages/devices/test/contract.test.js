import { createDecodeStream, createEncodeStream, mllp, nmea, oneOf, rtcm3, ubx, xbee } from '@frames/devices';
import { expect, test } from 'vitest';
import { describeContract, filled } from '../../../tooling/contract/contract.js';
import { hex, text } from '../../../tooling/contract/helpers.js';

function describeDevice(codec, description) {
  describeContract({
    codec,
    createDecodeStream: (options) => createDecodeStream(codec(options), options),
    createEncodeStream: (options) => createEncodeStream(codec(options), options),
    recovers: true,
    ...description,
  });
}

test.each([createDecodeStream, createEncodeStream])('%o has no default protocol', (create) => {
  for (const given of [undefined, {}, nmea]) expect(() => create(given)).toThrow(/needs a codec/);
});

const letters = (size) => filled(size).map((byte) => 0x61 + (byte % 26));

const ubxFrames = {
  frame: (payload) => ({ messageClass: 1, messageId: 0xfe, payload }),
  payloadOf: ({ payload }) => payload,
  malformed: [hex('b562 0a04 0000 0e35'), hex('b5 b5')],
  defaultLimit: 8192,
  largest: 65_535,
};
describeDevice(ubx, { name: 'ubx', ...ubxFrames });

describeDevice((options) => oneOf({ rtcm3: rtcm3({ maxFrameSize: 0 }), ubx: ubx(options) }, options), {
  ...ubxFrames,
  name: 'ubx',
  frame: (payload) => ({ type: 'ubx', frame: ubxFrames.frame(payload) }),
  payloadOf: ({ frame }) => frame.payload,
});

describeDevice(rtcm3, {
  name: 'rtcm3',
  malformed: [hex('d3 0000 47ea4c'), hex('d3 0400')],
  defaultLimit: 1023,
  largest: 1023,
});

const radio = { name: 'xbee', hasEmptyFrame: false, defaultLimit: 2048, largest: 65_535 };
describeDevice(xbee, { ...radio, malformed: [hex('7e 0001 08 00'), hex('7e 0000 ff')] });
describeDevice((options) => xbee({ ...options, escaped: true }), {
  ...radio,
  malformed: [hex('7e 0001 7d31 00'), hex('7e 0000 ff')],
});

describeDevice(mllp, { name: 'mllp', malformed: [hex('61 1c 0d')], fill: letters });

// The contract's payload is the text between `$` and `*hh`, so the limit is four bytes more.
describeDevice(
  ({ maxFrameSize, onSkip } = {}) =>
    nmea({
      onSkip,
      maxFrameSize: Number.isInteger(maxFrameSize) && maxFrameSize >= 0 ? maxFrameSize + 4 : maxFrameSize,
    }),
  {
    name: 'nmea',
    frame(payload) {
      if (typeof payload === 'number') return payload;
      const sum = text(payload).reduce((xor, byte) => xor ^ byte, 0);
      return `$${payload}*${sum.toString(16).padStart(2, '0')}`;
    },
    payloadOf: (sentence) => text(sentence.slice(1, -3)),
    fill: letters,
    malformed: [text('$GP*00\r\n'), text('$GP\r\n')],
    hasEmptyFrame: false,
    defaultLimit: 1020,
    isText: true,
    isAscii: true,
    unawaited: 1,
  },
);
