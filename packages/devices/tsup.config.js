import { preset } from '../../tooling/build/preset.js';

// A bundler keeps the table of every CRC that a file imports, used or not. So each source file is built as an entry,
// and becomes a file of its own that a bundler can leave out whole.
const config = preset(['src/*.ts'], { treeshake: { moduleSideEffects: false } });

export default { ...config, dts: { ...config.dts, entry: ['src/index.ts', 'src/codec.ts'] } };
