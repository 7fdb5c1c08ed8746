import { createDecodeStream, createEncodeStream, multibuffer } from '@frames/multibuffer';
import lengthPrefixed from 'length-prefixed-stream';
import protobuf from 'protobufjs';
import { expect, test } from 'vitest';
import { chunksOf } from '../contract/helpers.js';
import { expectSameWire } from './stream-peer.js';

const Note = protobuf.parse('syntax = "proto3"; message Note { string text = 1; }').root.lookupType('Note');
const notes = [{ text: 'café' }, {}, { text: 'x'.repeat(200) }, { text: 'y'.repeat(70_000) }];

test("reads protobufjs's delimited messages", async () => {
  const wire = Buffer.concat(notes.map((note) => Note.encodeDelimited(note).finish()));
  const received = [];
  for await (const frame of multibuffer().frames(chunksOf(wire, 7)))
    received.push(Note.decode(frame).toJSON());
  expect(received).toEqual(notes);
});

test('writes delimited messages that protobufjs reads', () => {
  const reader = protobuf.Reader.create(
    multibuffer().encodeAll(notes.map((note) => Note.encode(note).finish())),
  );
  expect(notes.map(() => Note.decodeDelimited(reader).toJSON())).toEqual(notes);
  expect(reader.pos).toBe(reader.len);
});

test('shares its wire with length-prefixed-stream', () =>
  expectSameWire({ encode: createEncodeStream, decode: createDecodeStream }, lengthPrefixed));
