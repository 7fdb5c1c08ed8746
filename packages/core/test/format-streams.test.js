import * as binaryMessage from '@frames/binary-message';
import * as compactMix from '@frames/compact-mix';
import * as contentLength from '@frames/content-length';
import * as gearman from '@frames/gearman';
import * as lines from '@frames/lines';
import * as multibuffer from '@frames/multibuffer';
import * as netstring from '@frames/netstring';
import * as sequencer from '@frames/sequencer';
import { describe, expect, test } from 'vitest';

const packages = {
  binaryMessage,
  compactMix,
  contentLength,
  gearman,
  lines,
  multibuffer,
  netstring,
  sequencer,
};

describe.each(Object.entries(packages))(
  'the streams of %s',
  (_, { createDecodeStream, createEncodeStream }) => {
    test('use a codec that is given in place of options', async () => {
      expect(await createDecodeStream(lines.ndjson()).end('{"id":1}\n[2]').toArray()).toEqual([
        { id: 1 },
        [2],
      ]);
      const encoding = createEncodeStream(lines.ndjson()).end({ id: 1 });
      expect(encoding.readableObjectMode).toBe(false);
      expect((await encoding.toArray()).join('')).toBe('{"id":1}\n');
    });

    test('take the stream’s options after the codec', async () => {
      for (const create of [createDecodeStream, createEncodeStream]) {
        const stream = create(lines.ndjson(), { highWaterMark: 3, signal: AbortSignal.abort() });
        expect(stream.writableHighWaterMark).toBe(3);
        await expect(stream.toArray()).rejects.toMatchObject({ name: 'AbortError' });
      }
    });

    test('keep the boundaries of a codec for whole messages', async () => {
      const codec = sequencer.sequencer({ instanceID: 7 });
      const encoding = createEncodeStream(codec);
      encoding.write('a');
      encoding.end('b');
      const [first, second] = await encoding.toArray();
      expect(second.toString('hex')).toBe('000000070000000162');
      const decoding = createDecodeStream(codec);
      decoding.write(second);
      expect((await decoding.end(first).toArray()).map(String)).toEqual(['a', 'b']);
    });

    test('refuse a codec’s factory that was not called', () => {
      expect(() => createDecodeStream(lines.ndjson)).toThrow(TypeError);
      expect(() => createEncodeStream(lines.ndjson)).toThrow(TypeError);
    });
  },
);
