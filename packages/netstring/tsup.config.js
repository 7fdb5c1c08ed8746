import { dropInPreset } from '../../tooling/build/drop-in.js';

export default dropInPreset();
