import io
import os

from hypothesis import given
from hypothesis import strategies as st

from gateway.http.spool import spool


@given(st.lists(st.tuples(st.integers(0, 99), st.binary(max_size=70)), max_size=6))
def test_a_spool_reads_back_as_any_file_does(writes):
    with spool() as file:
        plain = io.BytesIO()
        for at, data in writes:
            for each in (file, plain):
                each.seek(min(at, len(plain.getvalue())))
                each.write(data)
                each.flush()
        file.seek(0)
        assert file.read() == plain.getvalue()


def test_nothing_readable_reaches_the_disk():
    with spool() as file:
        file.write(b"nightjar " * 100)
        file.flush()
        stored = os.pread(file.raw._file.fileno(), 2000, 0)
    assert (len(stored), b"nightjar" in stored) == (900, False)
