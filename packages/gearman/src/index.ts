import * as api from './api.js';

export * from './api.js';

// The original is CommonJS, where a default import gives the whole module.
export default { ...api };
