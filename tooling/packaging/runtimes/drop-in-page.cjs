// biome-ignore-all lint/style/useNodejsImportProtocol: bundlers have polyfills only for the bare names
// Programs for a page, written against the originals' names. Each first does what its original's README shows.
// They give a list of lines, in which a Buffer is its hex and a bare Uint8Array would show as one.

const { EventEmitter } = require('events');
const { PassThrough, Transform, Writable } = require('stream');

const hex = (text) => Buffer.from(text, 'hex');
const show = (value) => (Buffer.isBuffer(value) ? value.toString('hex') : JSON.stringify(value));
const next = (emitter, event) => new Promise((resolve) => emitter.once(event, resolve));
const quiet = () => new Promise((resolve) => setTimeout(resolve, 50));

function sink(take) {
  return new Writable({
    objectMode: true,
    highWaterMark: 1,
    write: (value, _encoding, done) => setTimeout(done, 0, void take(value)),
  });
}

function writeAll(stream, values) {
  for (const value of values) stream.write(value);
  stream.end();
  return stream;
}

const readAll = (stream, take) => next(stream.pipe(sink(take)), 'finish');

module.exports = {
  async netstring({ Stream, nsWrite, nsPayload }, log) {
    const source = new EventEmitter();
    new Stream(source).on('data', (payload) => log(payload.toString()));
    for (const chunk of ['3:abc,', '12:hello', ' world!,', '5:café,', '1:a,1:b,1:c,'])
      source.emit('data', Buffer.from(chunk));

    log(show(nsWrite('é')), show(nsPayload('1:a,')));
    source.emit('data', Buffer.from('5:ab'));
    source.emit('end');
  },

  async multibuffer({ pack, unpack, readPartial }, log) {
    const packed = pack([Buffer.from('Hi there'), Buffer.from('BYE')]);
    log(show(packed), ...unpack(packed).map(String));

    log(...readPartial(packed).map(show));
  },

  async 'compact-mix'({ pack, unpack }, log) {
    const outputs = [writeAll(new PassThrough(), ['May', '2019']), writeAll(new PassThrough(), ['ls: no'])];
    const colour = new Transform({
      objectMode: true,
      transform: (row, _encoding, done) => done(null, `${['green', 'red'][row.channel]} ${row.data}`),
    });
    await readAll(pack(outputs).pipe(unpack(2)).pipe(colour), log);

    await readAll(writeAll(unpack(1), [hex('01610561')]), (row) => log(show(row.data)));
  },

  async 'binary-message'(Parser, log) {
    const wire = hex('00000008000000050000000800010000');
    const parser = new Parser(Parser.HeaderExtractorInt32BE);
    parser.on('message', (message) => log(`size ${message.readInt32BE(0)} data ${message.readInt32BE(4)}`));
    parser.parseBytes(wire);
    await next(writeAll(new PassThrough(), [wire]).pipe(parser), 'finish');

    const strict = new Parser(Parser.HeaderExtractorUInt8);
    strict
      .on('message', (message) => log(show(message)))
      .on('error', (_, { size }) => log(`bad size ${size}`));
    strict.write(hex('026100'));
    await quiet();
  },

  async sequencer({ Sequencify, Rearranger, DuplexSequencer }, log) {
    const logShown = (value) => log(show(value));
    await readAll(writeAll(new Sequencify({ instanceID: 0xbabebabe }), ['aaaa', 'bbbb'].map(hex)), logShown);
    const messages = ['babebabe00000001bbbb', '8badf00d00000000dddd', 'babebabe00000000aaaa'].map(hex);
    await readAll(writeAll(new Rearranger({ instanceID: 0xbabebabe }), messages), logShown);
    const options = { encoding: 'utf8', decodeStrings: false, instanceID: 0xbabebabe };
    await readAll(
      writeAll(new DuplexSequencer(new PassThrough({ objectMode: true }), options), ['Hi!']),
      logShown,
    );
    await readAll(writeAll(new Sequencify({ objectMode: true }), [{ foo: 'bar' }, 'hello']), logShown);

    await readAll(writeAll(new Rearranger(), messages.slice(0, 1)), logShown);
    const stop = new AbortController();
    const stopped = new Rearranger({ signal: stop.signal });
    stop.abort();
    log((await next(stopped, 'error')).name);
  },

  async gearman({ Emitter, Parser, types }, log) {
    const body = writeAll(new PassThrough(), Array(30).fill(Buffer.alloc(10_000)));
    const emitter = writeAll(new Emitter(), [
      {
        kind: 'request',
        type: types.SUBMIT_JOB,
        args: { function: 'é', uniqueid: hex('ff') },
        body: 'hello',
      },
      { kind: 'request', type: types.ECHO_REQ, body, bodySize: 300_000 },
    ]);
    const bodies = [];
    await readAll(emitter.pipe(new Parser()), (packet) => {
      log([packet.type.name, ...Object.values(packet.args).map(show)].join(' '));
      const pieces = [];
      bodies.push(
        readAll(packet.body, (piece) => pieces.push(piece)).then(() => Buffer.concat(pieces).length),
      );
    });
    log(`bodies of ${await Promise.all(bodies)}`);

    emitter.on('error', (error) => log(error.message)).write({ kind: 'request', type: 'NOOP' });
    const parser = new Parser();
    parser.write(hex('005245530000000600000000'.repeat(2)));
    parser.destroy();
    await quiet();
    await readAll(parser, (packet) => log(packet.type.name));
  },
};
