"""Acknowledges each HL7 message that comes over MLLP."""

import asyncio
import sys

from hl7.mllp import start_hl7_server


async def acknowledge(reader, writer):
    try:
        while True:
            message = await reader.readmessage()
            writer.writemessage(message.create_ack())
            await writer.drain()
    except asyncio.IncompleteReadError:
        writer.close()


async def serve():
    server = await start_hl7_server(acknowledge, "127.0.0.1", int(sys.argv[1]), encoding="utf-8", limit=1 << 20)
    await server.serve_forever()


asyncio.run(serve())
