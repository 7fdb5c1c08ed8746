import { next, record } from '../../../tooling/contract/helpers.js';

/** A packet's bytes, built without the code under test. `fields` is Latin-1, so it can hold any byte. */
export function raw(id, fields = '', magic = 'REQ') {
  const header = Buffer.from(`\0${magic}........`);
  header.writeUInt32BE(id, 4);
  header.writeUInt32BE(fields.length, 8);
  return Buffer.concat([header, Buffer.from(fields, 'latin1')]);
}

/** Everything that a parser makes of some chunks, in order, with each body read into a Buffer. */
export async function parse(parser, chunks) {
  const events = record(parser, 'error');
  const bodies = [];
  parser.on('data', (packet) => {
    const copy = { ...packet };
    events.push(copy);
    if (!packet.body) return;
    const pieces = record(packet.body, 'data');
    bodies.push(next(packet.body, 'end').then(() => Object.assign(copy, { body: Buffer.concat(pieces) })));
  });
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  await next(parser, 'end');
  await Promise.all(bodies);
  return events;
}

export async function emit(emitter, packets) {
  const [chunks, errors] = [record(emitter, 'data'), record(emitter, 'error')];
  for (const packet of packets) emitter.write(packet);
  emitter.end();
  await next(emitter, 'end');
  return { bytes: Buffer.concat(chunks), errors };
}
