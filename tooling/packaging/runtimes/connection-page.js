// Runs in the browser.

const load = () => import('/netstring.js');

async function collect(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}

/** Two transports, joined crosswise. */
function openPair(onWrite = () => {}) {
  const up = new TransformStream({
    transform(chunk, controller) {
      onWrite();
      controller.enqueue(chunk);
    },
  });
  const down = new TransformStream();
  return [
    { readable: down.readable, writable: up.writable },
    { readable: up.readable, writable: down.writable },
  ];
}

export async function talk() {
  const { framed, json, netstring } = await load();
  let writes = 0;
  const [client, server] = openPair(() => writes++).map((transport) => framed(transport, json(netstring())));
  const first = server.receive();
  for (let number = 0; number < 1000; number++) await client.send(number);
  // Nothing has asked for a flush yet.
  const numbers = [await first];
  await client.end();
  numbers.push(...(await collect(server)));
  await server.send({ sum: numbers.reduce((sum, number) => sum + number), text: 'é' });
  await server.end();
  return { writes, replies: await collect(client) };
}

export async function abortAndRelease() {
  const { framed, netstring, text } = await load();
  const [near, far] = openPair();
  const connection = framed(far, text(netstring()));
  const writer = near.writable.getWriter();
  const write = (piece) => writer.write(new TextEncoder().encode(piece));
  await write('5:he');
  const aborted = await connection.receive({ signal: AbortSignal.timeout(20) }).catch(({ name }) => name);
  await write('llo,raw');
  const frame = await connection.receive();
  const { readable } = await connection.release();
  write(' bytes').then(() => writer.close());
  return { aborted, frame, rest: await new Response(readable).text() };
}

/** Sends frames to a server that gives the bytes back, cut elsewhere. */
export async function overWebSocket() {
  const { netstring } = await load();
  const codec = netstring();
  const socket = Object.assign(new WebSocket(`ws://${location.host}`), { binaryType: 'arraybuffer' });
  socket.onopen = () => socket.send(codec.encodeAll(['one', new TextEncoder().encode('two').buffer]));
  const messages = new ReadableStream({
    start(controller) {
      socket.onmessage = ({ data }) => controller.enqueue(data);
      socket.onclose = () => controller.close();
    },
  });
  const chunks = await collect(messages);
  const decoder = codec.decoder();
  for (const chunk of chunks) decoder.push(chunk);
  const ways = [
    [decoder.read(), decoder.read()],
    await collect(codec.frames(chunks)),
    await collect(
      new ReadableStream({
        start(controller) {
          for (const chunk of chunks) controller.enqueue(chunk);
          controller.close();
        },
      }).pipeThrough(codec.decodeWebStream()),
    ),
  ];
  return {
    chunks: chunks.map((chunk) => chunk.constructor.name),
    frames: ways.map((frames) => frames.map((frame) => new TextDecoder().decode(frame))),
  };
}

export async function overWebSocketStream() {
  const { framed, netstring, text } = await load();
  const connection = framed(await new WebSocketStream(`ws://${location.host}`).opened, text(netstring()));
  await connection.send('one');
  await connection.send('two');
  return collect(connection);
}

export async function roundTrip(name) {
  const [factory, options, frame, , payloadOf] = (await import('/samples.js')).samples[name];
  const codec = (await import(`/${name}.js`))[factory](options);
  const [decoded] = await collect(codec.frames([codec.encode(frame)]));
  if (typeof decoded === 'string') return decoded;
  return `${payloadOf(decoded).constructor.name} ${new TextDecoder().decode(payloadOf(decoded))}`;
}
