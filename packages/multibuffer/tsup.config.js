import { dropInPreset, leaveOutStreams } from '../../tooling/build/drop-in.js';

export default dropInPreset(leaveOutStreams);
