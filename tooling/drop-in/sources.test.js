// Every drop-in stream, fed by every stream library, for every ending and both speeds of reader.

import { Writable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { recordWarnings, settle } from '../contract/helpers.js';
import { ENDINGS, FAILURE, LIBRARIES } from './libraries.js';
import { SUBJECTS } from './subjects.js';

/** Nothing here has a timer, so ten quiet turns mean that nothing more will happen. */
async function untilQuiet(pieces) {
  for (let count = -1; count !== pieces.length; await settle()) count = pieces.length;
}

async function run(module, { subject, library, ending, isSlow, isFilled }, listens) {
  const { bytesOf = (bytes) => bytes, event } = subject;
  const source = library.create(subject.objectMode).on('error', () => {});
  const fill = () => {
    // The original's Emitter changes the packets that it is given.
    for (const input of ending.isCut ? subject.cutInputs : subject.inputs)
      source.write(input.kind ? { ...input } : input);
  };
  const outcome = { pieces: [], errors: [], hasEnded: false };
  const take = (output) => outcome.pieces.push(bytesOf(output));
  const onEnd = () => Object.assign(outcome, { hasEnded: true });

  // With no queue of its own, netstring's Stream would miss what a filled Minipass emits at once.
  const fillsFirst = isFilled && event !== 'data';
  if (fillsFirst) fill();
  const stream = subject.connect(module, source);
  if (listens) stream.on('error', (error) => outcome.errors.push(error));
  if (isSlow && !event) {
    const write = (output, _encoding, done) => setImmediate(done, void take(output));
    stream.on('end', onEnd).pipe(new Writable({ objectMode: true, highWaterMark: 1, write }));
  } else {
    stream.on(event ?? 'data', take).on(event ? 'finish' : 'end', onEnd);
  }
  if (!fillsFirst) fill();
  if (ending.waits) await untilQuiet(outcome.pieces);
  ending.finish(source);
  await untilQuiet(outcome.pieces);
  return { ...outcome, bytes: Buffer.concat(outcome.pieces) };
}

const endsWell = (library, ending) => ending === ENDINGS.ends || (!ending.isCut && library.outlivesDestroy);

function check(ours, { subject, library, ending }) {
  const expected = ending.isCut ? subject.expectedIfCut : subject.expected;
  expect(ours.bytes.equals(expected.subarray(0, ours.bytes.length)), 'only good output').toBe(true);

  const isWhole = endsWell(library, ending);
  const isCutShort = ending === ENDINGS['ends too soon'];
  if (isWhole || isCutShort || ending.waits) expect(ours.bytes.length, 'all of it').toBe(expected.length);
  if (isWhole || isCutShort) {
    expect(ours.hasEnded, 'the end').toBe(subject.event !== 'data');
    expect(ours.reports).toMatchObject(isCutShort && subject.seesCut ? [{ code: 'FRAME_TRUNCATED' }] : []);
  }
  if (ending === ENDINGS.fails && (subject.readsSource || subject.passesErrorsUp)) {
    expect(ours.reports, "the source's error").toContain(FAILURE);
  } else if (subject.onlyWarnsOfDestroy && ending === ENDINGS['is destroyed']) {
    expect(ours.errors, 'no error').toEqual([]);
    if (library.diesForCertain) expect(ours.hasEnded, 'the end').toBe(true);
  } else if (ending.waits && library.diesForCertain && (subject.seesCut || subject.readsSource)) {
    expect(ours.reports, 'one report').toHaveLength(1);
  }
}

function isComparable({ subject, library, ending }) {
  if (endsWell(library, ending)) return true;
  return (
    !subject.originalCrashesIfCut && !(subject.queuesLess && !ending.waits && library === LIBRARIES.Minipass)
  );
}

const MANNERS = [
  { name: 'a fast reader', isSlow: false, isFilled: false },
  { name: 'a slow reader', isSlow: true, isFilled: false },
  { name: 'a slow reader of a filled source', isSlow: true, isFilled: true },
];

describe.each(Object.entries(SUBJECTS))('%s', (_, subject) => {
  const [module, original] = subject.modules;
  describe.each(Object.entries(LIBRARIES))('when a stream of %s', (_, library) => {
    test.each(Object.entries(ENDINGS))('%s', async (_, ending) => {
      const warnings = recordWarnings();
      for (const manner of MANNERS) {
        const scene = { subject, library, ending, ...manner };
        const unheard = await run(module, scene, false);
        check({ ...unheard, reports: warnings.splice(0) }, scene);
        const heard = await run(module, scene, true);
        check({ ...heard, reports: heard.errors }, scene);

        if (!original || !isComparable(scene)) continue;
        const theirs = await run(original, scene, true);
        warnings.length = 0;
        for (const ours of [heard, unheard]) {
          expect(ours.bytes.length, `no less than the original, for ${manner.name}`).toBeGreaterThanOrEqual(
            theirs.bytes.length,
          );
          if (theirs.hasEnded) expect(ours.hasEnded, `the original's end, for ${manner.name}`).toBe(true);
        }
      }
    });
  });
});
