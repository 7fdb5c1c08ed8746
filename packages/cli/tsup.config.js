import { preset } from '../../tooling/build/preset.js';

export default preset(['src/bin.ts'], { format: ['esm'], dts: false });
