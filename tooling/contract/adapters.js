// Every way to decode and to encode, each as (subject, options, inputs) => { outputs, error }.

import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { next, turn } from './helpers.js';

async function collect(fill) {
  const outputs = [];
  try {
    await fill((output) => outputs.push(output));
  } catch (error) {
    return { outputs, error };
  }
  return { outputs };
}

const readSlowly = (iterable) =>
  collect(async (add) => {
    await turn();
    for await (const output of iterable) {
      add(output);
      await turn();
    }
  });

async function* arriveLater(inputs) {
  for (const input of inputs) yield await input;
}

const webStreamOf = (inputs) => ReadableStream.from(inputs);

function writeAll(stream, inputs) {
  for (const input of inputs) stream.write(input);
  return stream.end();
}

const nodeReaders = (create) => ({
  'a flowing Node stream': (subject, options, inputs) =>
    collect(async (add) => {
      const stream = subject[create](options).on('data', add);
      const closed = next(
        stream.on('error', () => {}),
        'close',
      );
      writeAll(stream, inputs);
      await closed;
      if (stream.errored) throw stream.errored;
    }),
  'a Node stream with a slow reader': (subject, options, inputs) =>
    readSlowly(
      writeAll(
        subject[create](options).on('error', () => {}),
        inputs,
      ),
    ),
  'a Node pipeline into a slow Writable': (subject, options, inputs) =>
    collect((add) => {
      const write = (output, _encoding, done) => {
        add(output);
        setImmediate(done);
      };
      return pipeline(
        Readable.from(inputs),
        subject[create](options),
        new Writable({ objectMode: true, write }),
      );
    }),
});

export function decodeWith(decoder, chunks, pushesEnd = false) {
  const outputs = [];
  const readAll = () => {
    for (let frame = decoder.read(); frame !== undefined; frame = decoder.read()) outputs.push(frame);
  };
  try {
    for (const chunk of chunks) {
      decoder.push(chunk);
      readAll();
    }
    if (pushesEnd) {
      decoder.pushEnd?.();
      readAll();
    }
    decoder.end();
  } catch (error) {
    return { outputs, error };
  }
  return { outputs };
}

const framesOf = (toSource) => (subject, options, chunks) =>
  readSlowly(subject.codec(options).frames(toSource(chunks)));

const needsEnd = (subject) => subject.hasOpenEnd || subject.recovers;

// Only some formats need `pushEnd`. The others get it in the adapters, and go without it by hand.
export const decoders = {
  'the decoder': (subject, options, chunks) =>
    decodeWith(subject.codec(options).decoder(), chunks, needsEnd(subject)),
  'the decoder, read only at the end': (subject, options, chunks) => {
    const decoder = subject.codec(options).decoder();
    for (const chunk of chunks.slice(0, -1)) decoder.push(chunk);
    return decodeWith(decoder, chunks.slice(-1), needsEnd(subject));
  },
  'frames() of an array': framesOf((chunks) => chunks),
  'frames() of an async iterable': framesOf(arriveLater),
  'frames() of a ReadableStream': framesOf(webStreamOf),
  'frames() of a Node stream': framesOf(Readable.from),
  'a Web Stream': (subject, options, chunks) =>
    readSlowly(webStreamOf(chunks).pipeThrough(subject.codec(options).decodeWebStream())),
  ...nodeReaders('createDecodeStream'),
};

export const encoders = {
  'encode()': (subject, options, frames) =>
    collect((add) => {
      const codec = subject.codec(options);
      for (const frame of frames) add(codec.encode(frame));
    }),
  'a Web Stream': (subject, options, frames) =>
    readSlowly(webStreamOf(frames).pipeThrough(subject.codec(options).encodeWebStream())),
  ...nodeReaders('createEncodeStream'),
};
