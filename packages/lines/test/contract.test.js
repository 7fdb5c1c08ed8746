import { createDecodeStream, createEncodeStream } from '@frames/lines';
import { delimited, lines, ndjson } from '@frames/lines/codec';
import { describeContract, filled } from '../../../tooling/contract/contract.js';
import { hex, text } from '../../../tooling/contract/helpers.js';

const letters = (size) => filled(size).map((byte) => 0x61 + (byte % 26));
const LINE = { isText: true, hasOpenEnd: true, delimiter: text('\n') };

const withStreams = (codec) => ({
  codec,
  createDecodeStream: (options) => createDecodeStream(codec(options), options),
  createEncodeStream: (options) => createEncodeStream(codec(options), options),
});

describeContract({
  ...LINE,
  name: 'lines',
  codec: lines,
  createDecodeStream,
  createEncodeStream,
  fill: letters,
  frame: (payload) => (Buffer.isBuffer(payload) ? String(payload) : payload),
  payloadOf: text,
  malformed: [hex('61 ff 0a'), hex('e2 82 0d 0a')],
});

// A payload's first and last bytes stand for a string's quotes, and one byte alone for a digit.
function valueOfSize(payload) {
  if (typeof payload === 'number') return Symbol('no JSON value');
  return payload.length === 1 ? 7 : String(Buffer.from(payload).subarray(1, -1));
}

describeContract({
  ...LINE,
  ...withStreams(ndjson),
  name: 'ndjson',
  hasEmptyFrame: false,
  fill: (size) => text(JSON.stringify(valueOfSize(letters(size)))),
  frame: valueOfSize,
  payloadOf: (value) => text(JSON.stringify(value)),
  malformed: [text('{"a":\n'), hex('22 ff 22 0a')],
});

for (const [delimiter, ...others] of [[hex('00')], [hex('00 01 00')], [hex('00 01'), hex('00 02')]]) {
  describeContract({
    ...withStreams((options) => delimited({ delimiter: [delimiter, ...others], ...options })),
    name: 'delimited',
    delimiter,
    fill: (size) => filled(size).map((byte) => byte || 0xff),
    malformed: [],
  });
}
