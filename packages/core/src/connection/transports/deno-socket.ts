// A socket from `Deno.connect`. Deno closes the whole socket when its `readable` or `writable` ends, which rules out
// a half-close. So we make streams of our own from the socket's methods.

import { has, type TransportAdapter } from './transport.js';
import { WebInlet, WebOutlet, type WebStreams } from './web-stream.js';

interface DenoSocket {
  read(buffer: Uint8Array): Promise<number | null>;
  write(bytes: Uint8Array): Promise<number>;
  closeWrite(): Promise<void>;
  close(): void;
}

export function isDenoSocket(transport: unknown): transport is DenoSocket {
  return has(transport, 'closeWrite') && has(transport, 'read');
}

export function openDenoSocket(socket: DenoSocket): TransportAdapter {
  const { readable, writable } = streamsOf(socket);
  return {
    // No reading ahead: Deno cannot cancel a read, and `Deno.startTls` refuses a socket that has one waiting.
    inlet: new WebInlet(readable, { readsAhead: false }),
    outlet: new WebOutlet(writable),
    resetsOnClose: true,
    rejoin: (rest) => ({ readable: rest, writable }),
  };
}

function streamsOf(socket: DenoSocket): WebStreams {
  const buffer = new Uint8Array(64 * 1024);
  let openSides = 2;
  function close(): void {
    openSides = 0;
    try {
      socket.close();
    } catch {
      // It was closed already.
    }
  }
  function closeOneSide(): void {
    if (--openSides === 0) close();
  }
  const readable = new ReadableStream(
    {
      async pull(controller): Promise<void> {
        const size = await socket.read(buffer);
        if (size !== null) return controller.enqueue(buffer.slice(0, size));
        controller.close();
        closeOneSide();
      },
      cancel: close,
    },
    { highWaterMark: 0 },
  );
  const writable = new WritableStream<Uint8Array>({
    // A sink's `abort` method is not called until a stalled write is over, but the signal fires at once.
    start: (controller) => (controller as { signal?: AbortSignal }).signal?.addEventListener('abort', close),
    async write(bytes): Promise<void> {
      for (let done = 0; done < bytes.length; ) done += await socket.write(bytes.subarray(done));
    },
    close: () => socket.closeWrite().then(closeOneSide),
  });
  return { readable, writable };
}
