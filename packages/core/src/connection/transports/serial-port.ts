// A port of the `serialport` package. It is a Node duplex, but neither ending nor destroying it touches the device.

import type { Duplex } from 'node:stream';
import { NodeInlet, NodeOutlet } from './node-stream.js';
import { has } from './transport.js';

interface SerialPort extends Duplex {
  readonly isOpen: boolean;
  readonly opening: boolean;
  drain(callback: (error: Error | null) => void): void;
  close(callback: () => void): void;
}

export function isSerialPort(stream: unknown): boolean {
  return has(stream, 'drain') && has(stream, 'close') && 'isOpen' in (stream as object);
}

export class SerialInlet extends NodeInlet {
  /** The device stays open, and locked against every other program, until `close`. */
  override async destroy(reason: unknown): Promise<void> {
    const port = this.stream as SerialPort;
    super.destroy(reason);
    if (port.opening) await opened(port);
    if (port.isOpen) await new Promise<void>((resolve) => port.close(resolve));
  }
}

/** Resolves on a failure to open too. */
function opened(port: SerialPort): Promise<void> {
  return new Promise((resolve) => {
    function settle(): void {
      port.off('open', settle).off('error', settle);
      resolve();
    }
    port.on('open', settle).on('error', settle);
  });
}

export class SerialOutlet extends NodeOutlet {
  /** The system has the bytes, but closing the device may discard those that are not yet on the wire. */
  protected override onFinish(): void {
    const port = this.stream as SerialPort;
    if (port.isOpen) port.drain((error) => (error ? this.listener.onFailure(error) : this.onClose()));
    else this.onClose();
  }
}
