// The search for markers: its cost on the worst input, and on the GNSS protocols.

import { crc32 } from 'node:zlib';
import { binaryMessage, marked } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { contentLength } from '@frames/content-length/codec';
import { mllp, nmea, oneOf, rtcm3, ubx, xbee } from '@frames/devices/codec';
import { delimited, lines, ndjson } from '@frames/lines/codec';
import { slip } from '@frames/slip/codec';
import { chunksOf, decodeChunks } from '../contract/chunks.js';
import { median, show } from './figures.js';

const marker = '~';
const checksum = { size: 4, compute: (bytes) => crc32(bytes) };
const onSkip = () => {};
const gnss = oneOf({ nmea: nmea(), ubx: ubx(), rtcm3: rtcm3() }, { onSkip });

function nanosecondsFor(codec, chunks, onFrame = () => {}) {
  const start = performance.now();
  decodeChunks(codec.decoder(), chunks, onFrame);
  return (performance.now() - start) * 1e6;
}

/** The median time of each task, over rounds in which they take turns. The first rounds warm the compiler up. */
function race(tasks, rounds) {
  const times = Array.from({ length: rounds + 2 }, () => tasks.map((task) => task())).slice(2);
  return tasks.map((_, index) => median(times.map((round) => round[index])));
}

/** Whatever a peer sends, a byte must cost little, and about the same in a long stream as in a short one. */
function* worstInput() {
  const over = (inner, options) => marked(inner, { marker, onSkip, ...options });
  for (const [name, codec, filler] of [
    ['only markers, with a delimiter', over(delimited({ delimiter: '\x1c\r' })), marker],
    ['only markers, with a list of delimiters', over(delimited({ delimiter: ['\r', '\n'] })), marker],
    ['only markers, with a length and a CRC', over(binaryMessage({ lengthSize: 2 }), { checksum }), marker],
    ['only markers, with a length over the limit', xbee({ onSkip }), marker],
    ['only markers, over `contentLength`', over(contentLength()), marker],
    ['only markers, to `mllp`', mllp({ onSkip }), '\x0b'],
    ['only `$`, to the GNSS codecs', gnss, '$'],
    ['only `!`, to the GNSS codecs', gnss, '!'],
    ['only `d3`, to the GNSS codecs', gnss, 0xd3],
    ['blank lines behind one marker', over(ndjson()), '\n'],
  ]) {
    const [, short, long] = [2 ** 15, 2 ** 18, 2 ** 20].map((size) => {
      const wire = Buffer.alloc(size, filler);
      if (filler === '\n') wire.write(marker);
      return nanosecondsFor(codec, chunksOf(wire, 1024)) / size;
    });
    const cells = [name, `${show(short)} ns`, `${show(long)} ns`];
    yield [cells, '≤ 1,000 ns, and ≤ 1.5× the first', long > 1000 || long / short > 1.5];
  }
}

function* damagedFrames() {
  const count = 50_000;
  const damaged = (codec) => codec.encode('abcd').with(2, 0x7a);
  const packets = marked(binaryMessage({ lengthSize: 1 }), { marker, checksum, onSkip });
  for (const [name, codec, bytes] of [
    ['`slip`, a bad escape', slip({ onSkip }), Uint8Array.of(0xdb, 0xc0)],
    ['`cobs`, a short block', cobs({ onSkip }), Uint8Array.of(0x05, 0x00)],
    ['`cobs`, a wrong checksum', cobs({ checksum, onSkip }), damaged(cobs({ checksum }))],
    [
      '`marked`, a wrong checksum and a good frame',
      packets,
      Buffer.concat([damaged(packets), packets.encode('a')]),
    ],
  ]) {
    const chunks = chunksOf(Buffer.alloc(count * bytes.length, bytes), 65_536);
    const [time] = race([() => nanosecondsFor(codec, chunks) / count / 1000], 3);
    yield [[name, `${show(time)} µs`], '≤ 3 µs', time > 3];
  }
}

/** As a program would check a line that is a sentence. */
function checkByHand(line) {
  const star = line.length - 3;
  let sum = 0;
  for (let index = 1; index < star; index++) sum ^= line.charCodeAt(index);
  if (line[0] !== '$' || line[star] !== '*' || Number.parseInt(line.slice(star + 1), 16) !== sum) {
    throw new Error(`bad sentence: ${line}`);
  }
}

function* gnssProtocols() {
  // Four sentences to each binary frame, as in a real receiver's log.
  const payload = (size) => Uint8Array.from({ length: size }, (_, index) => index * 37);
  const second = [
    ...Array(4).fill({
      type: 'nmea',
      frame: '$GNGGA,221745.00,4404.13387,N,12118.85628,W,2,12,0.54,1129.9,M,-21.3,M,,',
    }),
    { type: 'ubx', frame: { messageClass: 1, messageId: 7, payload: payload(200) } },
    { type: 'rtcm3', frame: payload(150) },
  ];
  const messages = Array(10_000).fill(second).flat();
  const mixed = chunksOf(gnss.encodeAll(messages), 65_536);
  const alone = Object.entries({ nmea: nmea(), ubx: ubx(), rtcm3: rtcm3() }).map(([name, codec]) => {
    const own = messages.filter(({ type }) => type === name).map(({ frame }) => frame);
    return [codec, chunksOf(codec.encodeAll(own), 65_536)];
  });
  const sentences = alone[0][1];
  const [together, nmeaAlone, ubxAlone, rtcmAlone, byHand] = race(
    [
      () => nanosecondsFor(gnss, mixed),
      ...alone.map((each) => () => nanosecondsFor(...each)),
      () => nanosecondsFor(lines(), sentences, checkByHand),
    ],
    15,
  );
  for (const [name, ours, other, count, target] of [
    [
      '`oneOf`, against each on its own frames',
      together,
      nmeaAlone + ubxAlone + rtcmAlone,
      messages.length,
      1.5,
    ],
    ['`nmea`, against `lines` and a check by hand', nmeaAlone, byHand, 40_000, 1],
  ]) {
    const cells = [name, `${show(ours / count)} ns`, `${show(other / count)} ns`, `${show(ours / other)}×`];
    yield [cells, `≤ ${target}×`, ours / other > target];
  }
}

// The worst input comes last, as it leaves the compiler tuned for false markers.
const tables = [
  [['GNSS protocols on one port', 'a frame', 'the other way', 'ratio'], gnssProtocols],
  [['damaged frames on a serial line', 'each'], damagedFrames],
  [['marked, on the worst input', 'a byte of 256 KiB', 'of 1 MiB'], worstInput],
];

/** Prints the tables whose title matches, and returns how many targets were missed. */
export function measureMarkers(filter) {
  let missed = 0;
  for (const [[title, ...columns], rows] of tables.filter(([[title]]) => filter.test(title))) {
    console.log(
      `\n| ${title} | ${columns.join(' | ')} | target |\n|---|${'--:|'.repeat(columns.length)}---|`,
    );
    for (const [cells, target, isMissed] of rows()) {
      missed += isMissed;
      console.log(`| ${cells.join(' | ')} | ${target}${isMissed ? ', **missed**' : ''} |`);
    }
  }
  return missed;
}
