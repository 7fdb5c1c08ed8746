import { dropInPreset, exportParser } from '../../tooling/build/drop-in.js';

export default dropInPreset(exportParser);
