// Decodes 32 B frames from 64 KiB chunks through a pair of Web Streams, in a process of its own.
//   web-stream.js <contender>

import assert from 'node:assert/strict';
import { answerCalls } from './child.js';
import { codec, OURS } from './libraries.js';
import { messagesOf } from './loads.js';

const CHUNK_SIZE = 64 * 1024;
const { at, check } = messagesOf({ size: 32 });

/** What a user would write. On an error it loses the frames in its queue. */
function plainStream() {
  const decoder = codec.decoder();
  return new TransformStream({
    transform(chunk, controller) {
      decoder.push(chunk);
      for (let frame = decoder.read(); frame !== undefined; frame = decoder.read()) controller.enqueue(frame);
    },
    flush: () => decoder.end(),
  });
}

const createStream = process.argv[2] === OURS ? codec.decodeWebStream : plainStream;

answerCalls({
  async pass({ count, isChecking }) {
    const wire = codec.encodeAll(Array.from({ length: count }, (_, index) => at(index)));
    let position = 0;
    const source = new ReadableStream({
      pull(controller) {
        controller.enqueue(wire.subarray(position, position + CHUNK_SIZE));
        position += CHUNK_SIZE;
        if (position >= wire.length) controller.close();
      },
    });
    let index = 0;
    const start = performance.now();
    for await (const frame of source.pipeThrough(createStream())) check(frame, index++, isChecking);
    const time = performance.now() - start;
    assert.equal(index, count);
    return time;
  },
});
