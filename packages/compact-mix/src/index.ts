import * as api from './api.js';
import { createDecodeStream } from './streams.js';

export * from './api.js';

// The original is CommonJS, where a default import gives the whole module.
// The cast keeps `Uint8Array<…>`, which TypeScript before 5.7 cannot read, out of the declarations.
export default { ...api, createDecodeStream: createDecodeStream as typeof createDecodeStream };
