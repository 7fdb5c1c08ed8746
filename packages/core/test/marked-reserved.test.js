import { binaryMessage } from '@frames/binary-message/codec';
import { marked } from '@frames/core';
import { delimited, lines } from '@frames/lines/codec';
import { describe, expect, test } from 'vitest';
import { chunksOf, everySplit, hex, text } from '../../../tooling/contract/helpers.js';
import { eventsOf } from '../../../tooling/contract/serial.js';

const stretch = ({ code, offset, size }) => [code, offset, size];

describe.each(['~', '<<>'])('the reserved marker %s', (marker) => {
  const createFor = (inner) => (onSkip) => marked(inner, { marker, reservedMarker: true, onSkip });

  describe.each([
    ['a length', binaryMessage({ lengthSize: 1 }), text],
    ['a delimiter', delimited({ delimiter: ';;' }), text],
    ['a list of delimiters, which is read with checkpoints', delimited({ delimiter: [';', ','] }), text],
    ['lines', lines(), String],
  ])('over %s', (_, inner, frameOf) => {
    const create = createFor(inner);
    const [cut, whole] = ['a long frame', 'b'].map(create().encode);

    test('starts afresh where a frame is cut off, in every split', () => {
      // A length that lacked fewer bytes than the marker has would take them from its start.
      for (let size = marker.length; size <= cut.length - marker.length; size++) {
        for (const chunks of everySplit(Buffer.concat([cut.subarray(0, size), whole]))) {
          expect(eventsOf(create, chunks, stretch)).toEqual([['FRAME_TRUNCATED', 0, size], frameOf('b')]);
        }
      }
    });

    test('gives the next frame without waiting for the end of the first', () => {
      const decoder = create().decoder();
      const frames = chunksOf(Buffer.concat([cut.subarray(0, marker.length + 2), whole]), 1).map((byte) => {
        decoder.push(byte);
        return decoder.read();
      });
      expect(frames.filter(Boolean)).toEqual([frameOf('b')]);
    });

    test('cannot be in a payload', () => {
      expect(() => create().encode(`a${marker}`)).toThrow(/would find the marker/);
    });
  });

  test('may follow a delimiter that could have gone on', () => {
    const create = createFor(delimited({ delimiter: ['\r', '\r\n'] }));
    for (const chunks of everySplit(text(`${marker}a\r${marker}b\r\n`))) {
      expect(eventsOf(create, chunks)).toEqual(['a', 'b'].map(text));
    }
  });

  test('loses no large frame behind any number of markers', () => {
    const create = createFor(delimited({ delimiter: ';' }));
    const wire = Buffer.concat([text(marker.repeat(100_000)), create().encode(Buffer.alloc(100_000))]);
    const [dropped, frame] = eventsOf(create, [wire], stretch);
    expect([dropped, frame.length]).toEqual([['FRAME_TRUNCATED', 0, marker.length * 100_000], 100_000]);
  });
});

test('a reserved marker may be the checksum', () => {
  const checksum = { size: 1, compute: () => 0x02 };
  const create = (onSkip) =>
    marked(delimited({ delimiter: '\x03' }), { marker: '\x02', reservedMarker: true, checksum, onSkip });
  expect(create().encode('a')).toEqual(hex('02 61 03 02'));
  for (const chunks of everySplit(create().encodeAll(['a', 'b']))) {
    expect(eventsOf(create, chunks)).toEqual(['a', 'b'].map(text));
  }
});
