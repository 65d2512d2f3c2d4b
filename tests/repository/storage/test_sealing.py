import io
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.errors import Damaged
from repository.storage import sealing

KEY = bytes(range(32))
CHUNK = sealing.CHUNK


@given(st.binary(max_size=3000), st.integers(1, 4))
def test_what_is_sealed_comes_back(data, repeats):
    assert sealing.unseal(KEY, sealing.seal(KEY, data * repeats)) == data * repeats


@pytest.mark.parametrize("size", [0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK, 3 * CHUNK + 7])
@pytest.mark.parametrize("compressible", [False, True])
def test_a_stream_comes_back_at_every_size_around_a_chunk(size, compressible):
    noise = random.Random(size).randbytes(size)
    data = noise.hex()[:size].encode() if compressible else noise
    pieces = (data[start : start + 300_000] for start in range(0, size, 300_000))
    assert sealing.unseal(KEY, b"".join(sealing.seal_stream(KEY, pieces))) == data


@given(st.data())
def test_any_changed_bit_is_refused(data):
    sealed = bytearray(sealing.seal(KEY, b"the minutes of the meeting " * 20))
    sealed[data.draw(st.integers(0, len(sealed) - 1))] ^= 1 << data.draw(st.integers(0, 7))
    with pytest.raises(Damaged):
        sealing.unseal(KEY, bytes(sealed))


def test_chunks_cannot_be_dropped_or_swapped():
    header, first, second, last = sealing.seal_stream(KEY, iter([random.randbytes(3 * CHUNK)]))
    for pieces in ([first, second], [second, first, last], [first, last], []):
        with pytest.raises(Damaged):
            sealing.unseal(KEY, header + b"".join(pieces))


def test_highly_compressed_content_is_given_out_in_small_pieces():
    sealed = b"".join(sealing.seal_stream(KEY, iter([bytes(CHUNK)] * 40)))
    sizes = [len(piece) for piece in sealing.unseal_stream(KEY, io.BytesIO(sealed))]
    assert len(sealed) < CHUNK
    assert (sum(sizes), max(sizes) <= CHUNK) == (40 * CHUNK, True)
