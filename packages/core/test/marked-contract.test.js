import { binaryMessage } from '@frames/binary-message/codec';
import { marked } from '@frames/core';
import { createDecodeStream, createEncodeStream } from '@frames/core/node';
import { delimited } from '@frames/lines/codec';
import { describeContract, filled } from '../../../tooling/contract/contract.js';
import { hex } from '../../../tooling/contract/helpers.js';
import { CRC_32 } from '../../../tooling/contract/serial.js';

function describeMarked(createInner, layout, description) {
  const codec = ({ maxFrameSize, onSkip } = {}) => marked(createInner(maxFrameSize), { ...layout, onSkip });
  describeContract({
    codec,
    createDecodeStream: (options) => createDecodeStream(codec(options), options),
    createEncodeStream: (options) => createEncodeStream(codec(options), options),
    recovers: true,
    ...description,
  });
}

describeMarked(
  (maxFrameSize) => binaryMessage({ lengthSize: 4, maxFrameSize }),
  { marker: hex('aa 55'), checksum: CRC_32 },
  { name: 'binary-message', malformed: [hex('aa55 00000001 61 00000000'), hex('aa aa')] },
);

describeMarked(
  (maxFrameSize) => delimited({ delimiter: '\x1c\r', maxFrameSize }),
  { marker: '\x0b' },
  {
    name: 'delimited',
    malformed: [hex('61 1c 0d')],
    fill: (size) => filled(size).map((byte) => byte | 0x20),
  },
);
