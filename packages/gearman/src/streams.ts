import * as node from '@frames/core/node';
import { type GearmanOptions, gearman, type Packet } from './codec.js';

/**
 * Creates a Transform from bytes to packets. Pass the options of `gearman`, or a codec.
 * @example socket.pipe(createDecodeStream()).on('data', (packet) => console.log(packet));
 */
export const createDecodeStream: node.CreateDecodeStream<GearmanOptions | undefined, Packet> =
  /* @__PURE__ */ node.defineDecodeStream(gearman);

/**
 * Creates a Transform from packets to bytes. Pass the options of `gearman`, or a codec.
 * @example createEncodeStream().pipe(socket);
 */
export const createEncodeStream: node.CreateEncodeStream<GearmanOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(gearman);
