import { expect, test } from 'vitest';
import { bundleCodec } from './bundle.js';

// Text that only one codec has. A CRC is known by the second entry of its table.
const TRACES = {
  nmea: [/"nmea"/],
  ubx: [/"ubx"/],
  rtcm3: [/"rtcm3"/, new RegExp(`\\b${0x864cfb}\\b`)],
  xbee: [/"xbee"/],
  mllp: [/"mllp"/],
  untilGap: [/"until-gap"/],
  modbusRtu: [/"modbus-rtu"/, new RegExp(`\\b${0xc0c1}\\b`)],
};

test.each(Object.keys(TRACES))(
  'a bundle of %s holds no other device codec, and no CRC but its own',
  (name) => {
    const bundle = bundleCodec('devices', [name]);
    expect(
      Object.values(TRACES)
        .flat()
        .filter((trace) => trace.test(bundle)),
    ).toEqual(TRACES[name]);
  },
);
