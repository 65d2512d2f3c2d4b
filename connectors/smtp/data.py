"""Reading what follows DATA, exactly as it was sent."""

import asyncio
from collections.abc import AsyncIterator

END = b"\r\n.\r\n"


async def pieces_of(reader: asyncio.StreamReader) -> AsyncIterator[bytes]:
    """The message with its closing dot, in pieces of bounded size, and nothing that follows it.

    Only CRLF ends a line. Otherwise text inside one message could pass for a second message.
    """
    tail = b"\r\n"
    while tail != END:
        try:
            piece = await reader.readuntil(b".\r\n")
        except asyncio.LimitOverrunError as overrun:
            piece = await reader.readexactly(overrun.consumed)
        tail = (tail + piece[-len(END) :])[-len(END) :]
        yield piece


def unstuffed(sent: bytes | bytearray) -> bytes:
    """Without the closing dot, and the one that the sender put before any line's own."""
    start = 1 if sent.startswith(b".") else 0
    return bytes(memoryview(sent)[start:-3]).replace(b"\r\n.", b"\r\n")
