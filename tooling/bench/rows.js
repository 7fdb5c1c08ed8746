// The comparisons. In a 'faster' row the target is the least that their time over ours may be; in a 'within' row,
// the most that ours over theirs may be. Where an aim proved out of reach, the target is a floor at 80% of the
// measured speed, so that a miss means a regression.

const ALL = ['32 B', '1 KiB', '16 MiB'];

/** `targets` has one entry for each size in `sizes`, or none. */
function compare(task, ours, theirs, kind, targets, sizes = ALL, crowded = false) {
  return sizes.map((size, index) => ({ task, ours, theirs, size, kind, target: targets[index], crowded }));
}
const decode = (...row) => compare('decode', ...row);
const encode = (...row) => compare('encode', ...row);
/** A drop-in's function is never slower than the original's. */
const call = (task, name) =>
  task(name, `original ${name}`, 'faster', [1, 1], ['32 B', task === encode ? '1 MiB' : '16 KiB']);
const _ = undefined;
const ONE_BUFFER = '200,000 of 32 B in one buffer';
const BARE = ['netstring', 'multibuffer', 'binary-message'];
// At 16 MiB both sides only wait for the allocator's fresh pages, so the target for large input is at 1 MiB.
const WITH_1_MIB = ['32 B', '1 KiB', '1 MiB', '16 MiB'];
const SERIAL = ['32 B', '1 KiB'];

export const rows = [
  ...Object.entries({ netstring: 2.1, multibuffer: 1.5, 'binary-message': 1.9 }).map(([name, most]) =>
    decode(`${name} decoder`, `the limit, ${name}`, 'within', [most, _, 1.25]),
  ),
  decode('netstring Stream', 'original Stream', 'faster', [2.2, 1, 47]),
  decode('unpack', 'original unpack', 'faster', [2, 1, 1], ['32 B', '1 KiB', ONE_BUFFER]),
  call(decode, 'unpack of two'),
  call(decode, 'readPartial'),
  call(decode, 'nsPayload and nsLength'),
  call(decode, 'nsPayloadLength and nsWriteLength'),
  decode('gearman Parser', 'original Parser', 'faster', [1, 1.2, 0.78]),
  decode('gearman decoder', 'original Parser', 'faster', [_, 8.4, _]),
  decode('multibuffer createDecodeStream', 'length-prefixed-stream decode', 'faster', [1.7, 1.3]),
  decode('binary-message createDecodeStream', 'frame-stream decode', 'faster', [2.5, 1.3]),
  decode('binary-message createDecodeStream, LE', 'framed-stream read', 'faster', [2.5, 1.3]),
  decode('multibuffer frames()', 'it-length-prefixed decode', 'faster', [5.2], [...ALL, ONE_BUFFER]),
  decode('netstring frames()', '@endo/netstring reader', 'faster', []),
  decode('compact-mix unpack', 'compact-mix createDecodeStream', 'within', [2], ['32 B']),
  decode('binary-message Parser', 'binary-message createDecodeStream', 'within', [], ['32 B']),
  decode('Rearranger', 'original Rearranger', 'faster', [1, 51], ['32 B', '5,000 reversed']),
  decode('slip decoder', 'slip Decoder', 'faster', [2, 2], SERIAL),
  decode('cobs decoder', 'ucobs createStreamDecoder', 'faster', [2, 2], SERIAL),
  decode('cobs createDecodeStream', 'cobs decodeStream', 'faster', [2, 2], SERIAL),
  // These two copy the frame for each byte, and would take minutes at 1 KiB.
  decode('slip createDecodeStream', 'serialport SlipDecoder', 'faster', [2], ['32 B']),
  decode('marked createDecodeStream', 'serialport PacketLengthParser', 'faster', [2], ['32 B']),

  encode('nsWrite', 'original nsWrite', 'faster', [2, 1, 1], WITH_1_MIB),
  call(encode, 'nsWrite into a target'),
  encode('multibuffer encode', 'original encode', 'faster', [2, 1, 1], WITH_1_MIB),
  call(encode, 'encode with extra'),
  encode('multibuffer pack', 'original pack', 'faster', [2, 1, 1], WITH_1_MIB),
  call(encode, 'pack of two'),
  encode('gearman Emitter', 'original Emitter', 'faster', [2, 1, 1], WITH_1_MIB),
  encode('Sequencify', 'original Sequencify', 'faster', [1.25, 1, 1], WITH_1_MIB),
  encode('multibuffer createEncodeStream', 'length-prefixed-stream encode', 'faster', [1, 0.66, 0.57]),
  encode('binary-message createEncodeStream', 'frame-stream encode', 'faster', [1, 0.73, 1]),
  encode('binary-message createEncodeStream, LE', 'framed-stream write', 'faster', [0.54, 0.74, 1]),
  encode('multibuffer encoder()', 'it-length-prefixed encode', 'faster', [1, 1, 1]),
  encode('netstring encode()', '@endo/netstring writer', 'faster', [1, 1, 1]),
  encode('slip encode()', 'slip encode', 'faster', [1, 1], SERIAL),
  encode('slip createEncodeStream', 'serialport SlipEncoder', 'faster', [1, 1], SERIAL),
  encode('cobs encode()', 'ucobs createStreamEncoder', 'faster', [1, 1], SERIAL),
  encode('cobs encode()', 'cobs encode', 'faster', [1, 1], SERIAL),

  ...BARE.map((name) => decode(`${name} decoder`, `the limit, ${name}`, 'within', [], ['32 B'], true)),
  decode('multibuffer createDecodeStream', 'length-prefixed-stream decode', 'faster', [], ['32 B'], true),
].flat();
