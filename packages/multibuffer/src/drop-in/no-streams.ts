// The original runs in browsers. There the manifest's `browser` field puts this in place of @frames/core/node.

function refuse(): never {
  throw new Error(
    'A browser has no Node streams: use decodeWebStream() or encodeWebStream() of multibuffer()',
  );
}

const defineRefusal = (): typeof refuse => refuse;

export { defineRefusal as defineDecodeStream, defineRefusal as defineEncodeStream };
