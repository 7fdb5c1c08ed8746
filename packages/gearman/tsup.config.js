import { flattenCommonJs } from '../../tooling/build/drop-in.js';
import { preset } from '../../tooling/build/preset.js';

export default preset(['src/index.ts', 'src/codec.ts'], {
  onSuccess: () => flattenCommonJs('dist/index.cjs'),
});
