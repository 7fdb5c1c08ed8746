import { preset } from '../../tooling/build/preset.js';

export default preset(['src/index.ts', 'src/node.ts', 'src/drop-in.ts']);
