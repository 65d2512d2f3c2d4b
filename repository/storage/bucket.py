"""Objects in an S3 bucket. Only the answer that a key does not exist counts against an object."""

import base64
import hashlib
import io
import itertools
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from typing import Any, BinaryIO
from urllib.parse import urlsplit

from repository.errors import Invalid, StorageError, cause_of
from repository.storage.objects import Listed

#: S3 takes 10,000 parts, so the largest object is over 80 GB.
_PART = 8 << 20
_RESUMPTIONS = 2
_URL = re.compile(r"s3://([a-zA-Z0-9][\w.-]*)((?:/(?!\.\.?(?:/|$))[\w.=+-]+)*)/?", re.ASCII)


@cache
def _client(endpoint: str | None, process: int) -> Any:
    """One for each process, since a forked one must not share its parent's connections."""
    try:
        from boto3.session import Session
        from botocore.config import Config
    except ImportError as error:
        raise StorageError("S3 needs the boto3 client: install the 's3' extra.") from error
    config = Config(
        connect_timeout=5,
        read_timeout=30,
        retries={"mode": "standard", "total_max_attempts": 3},
        max_pool_connections=50,
        # Not every server knows the newer checksums. Uploads carry MD5, and reads are sealed.
        request_checksum_calculation="when_required",
        response_checksum_validation="when_required",
    )
    return Session().client("s3", endpoint_url=endpoint, config=config)


@dataclass(frozen=True, slots=True)
class Bucket:
    """It can be sent to another process. Credentials come from where AWS's tools look for them."""

    name: str
    #: Empty, or it ends in a slash.
    prefix: str = ""
    endpoint: str | None = None

    @classmethod
    def at(cls, url: str, endpoint: str | None = None) -> "Bucket":
        if not (found := _URL.fullmatch(url)):
            raise Invalid(
                "An S3 address must look like s3://bucket/prefix, "
                "in plain letters and digits, with no credentials."
            )
        if endpoint is not None and not _is_web_address(endpoint):
            raise Invalid("The S3 endpoint must look like https://host:port, with no credentials.")
        return cls(found[1], found[2] and f"{found[2][1:]}/", endpoint)

    def __str__(self) -> str:
        return f"s3://{self.name}/{self.prefix}".rstrip("/")

    @contextmanager
    def _asking(self, doing: str) -> Iterator[Any]:
        try:
            yield _client(self.endpoint, os.getpid())
        except StorageError:
            raise
        except Exception as error:
            answer = getattr(error, "response", None)
            if isinstance(answer, dict) and answer.get("Error", {}).get("Code") == "NoSuchKey":
                raise FileNotFoundError(f"it is not in {self}") from error
            raise StorageError(f"Could not {doing} {self}: {cause_of(error)}.") from error

    def _place(self, name: str) -> dict[str, str]:
        return {"Bucket": self.name, "Key": self.prefix + name}

    def _write(self, operation: str, name: str, **arguments: Any) -> Any:
        if "Body" in arguments:
            digest = hashlib.md5(arguments["Body"], usedforsecurity=False).digest()
            arguments["ContentMD5"] = base64.b64encode(digest).decode()
        with self._asking("write to") as s3:
            return getattr(s3, operation)(**self._place(name), **arguments)

    def put(self, name: str, chunks: Iterable[bytes]) -> None:
        parts = _parts(chunks)
        first = next(parts, b"")
        if len(first) < _PART:
            self._write("put_object", name, Body=first)
            return
        upload = {"UploadId": self._write("create_multipart_upload", name)["UploadId"]}
        try:
            sent = []
            for number, part in enumerate(itertools.chain([first], parts), 1):
                answer = self._write("upload_part", name, PartNumber=number, Body=part, **upload)
                sent.append({"PartNumber": number, "ETag": answer["ETag"]})
            self._write(
                "complete_multipart_upload", name, MultipartUpload={"Parts": sent}, **upload
            )
        except BaseException:
            with suppress(StorageError):
                self._write("abort_multipart_upload", name, **upload)
            raise

    def open(self, name: str) -> BinaryIO:
        return io.BufferedReader(_Download(self, name))

    def remove(self, name: str) -> None:
        with suppress(FileNotFoundError), self._asking("remove an object from") as s3:
            s3.delete_object(**self._place(name))

    def list(self, within: str = "", after: str = "") -> Iterator[Listed]:
        """In the order of their names, from those that follow `after`."""
        wanted = {"Bucket": self.name, "Prefix": self.prefix + (within and f"{within}/")}
        wanted |= {"StartAfter": self.prefix + after} if after else {}
        while True:
            with self._asking("list") as s3:
                page = s3.list_objects_v2(**wanted)
            for each in page.get("Contents", ()):
                yield Listed(each["Key"][len(self.prefix) :], each["Size"], each["LastModified"])
            if not page.get("IsTruncated"):
                return
            wanted["ContinuationToken"] = page["NextContinuationToken"]

    def has(self, name: str) -> bool:
        """It asks for a byte, because the answer to HEAD does not tell a lost bucket apart."""
        with suppress(FileNotFoundError), self._asking("read from") as s3:
            s3.get_object(**self._place(name), Range="bytes=0-0")["Body"].read()
            return True
        return False


class _Download(io.RawIOBase):
    """It goes on where it was if the connection drops, as it does when the reader is slow."""

    _body: Any = None

    def __init__(self, bucket: Bucket, name: str) -> None:
        self._bucket, self._place, self._done = bucket, bucket._place(name), 0
        with bucket._asking("read from") as s3:
            answer = s3.get_object(**self._place)
        self._body, self._size, self._tag = answer["Body"], answer["ContentLength"], answer["ETag"]

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if self._done == self._size:
            return 0
        for _ in range(_RESUMPTIONS):
            with suppress(StorageError):
                return self._fill(buffer)
            self._body.close()
            with self._bucket._asking("read from") as s3:
                rest = {"Range": f"bytes={self._done}-", "IfMatch": self._tag}
                self._body = s3.get_object(**self._place, **rest)["Body"]
        return self._fill(buffer)

    def _fill(self, buffer: Any) -> int:
        with self._bucket._asking("read from"):
            if not (data := self._body.read(len(buffer))):
                raise EOFError("the connection ended early")
        buffer[: len(data)] = data
        self._done += len(data)
        return len(data)

    def close(self) -> None:
        if self._body is not None:
            self._body.close()
        super().close()


def _parts(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Each but the last has at least `_PART` bytes."""
    held = bytearray()
    for chunk in chunks:
        held += chunk
        if len(held) >= _PART:
            yield bytes(held)
            held.clear()
    if held:
        yield bytes(held)


def _is_web_address(text: str) -> bool:
    try:
        url = urlsplit(text)
        is_plain = url.hostname is not None and url.username is None and url.port != 0
        return is_plain and url.scheme in ("http", "https")
    except ValueError:
        return False
