"""Temporary files, for values that a command reads from a file."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ._errors import Error

PREFIX = "zetalift-"


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A folder that errors do not name, as the user never saw it."""
    with tempfile.TemporaryDirectory(prefix=PREFIX) as folder:
        try:
            yield Path(folder)
        except Error as refusal:
            refusal.args = (str(refusal).replace(folder + os.sep, ""),)
            raise
