import { corePreset } from '../../tooling/build/drop-in.js';

export default corePreset(['src/index.ts', 'src/node.ts', 'src/drop-in.ts']);
