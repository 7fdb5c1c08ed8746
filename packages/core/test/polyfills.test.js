import { expect, onTestFinished, test, vi } from 'vitest';

test('text is written with no Buffer and a TextEncoder that has no encodeInto, as in React Native', async () => {
  const encoder = new TextEncoder();
  onTestFinished(() => vi.unstubAllGlobals());
  // The package takes the class as it loads. The test runner needs it meanwhile, so only `allocUnsafe` is hidden.
  vi.stubGlobal(
    'Buffer',
    new Proxy(Buffer, { get: (real, name) => (name === 'allocUnsafe' ? undefined : real[name]) }),
  );
  const { netstring } = await import('@frames/netstring/codec');
  vi.unstubAllGlobals();
  vi.stubGlobal(
    'TextEncoder',
    class {
      encode = (text) => encoder.encode(text);
    },
  );
  expect(netstring().encode('é')).toStrictEqual(encoder.encode('2:é,'));
});
