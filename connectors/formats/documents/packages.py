"""What Word and Excel files share: both are zip packages."""

import zipfile
from typing import BinaryIO

from connectors.formats.limits import Limits


def check_unpacked_size(file: BinaryIO, limits: Limits) -> None:
    """`zipfile` never inflates a member past its stated size, so those sizes can be trusted."""
    with zipfile.ZipFile(file) as package:
        if sum(member.file_size for member in package.infolist()) > limits.unpacked_bytes:
            raise ValueError(f"it unpacks to more than {limits.unpacked_bytes:,} bytes")
    file.seek(0)
