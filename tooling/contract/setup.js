import { expect } from 'vitest';

// The default compares Buffers through an iterator, which takes seconds for a megabyte.
expect.addEqualityTesters([(a, b) => (Buffer.isBuffer(a) && Buffer.isBuffer(b) ? a.equals(b) : undefined)]);
