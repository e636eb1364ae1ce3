"""Writing a file so that a failure leaves the old one as it was."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from rmqviz.errors import InputError

_drafts: set[Path] = set()


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path`, and its permissions, only once it is complete."""
    draft = None
    try:
        target = Path(os.path.realpath(path))
        old = target.stat() if target.exists() else None
        if old and not stat.S_ISREG(old.st_mode):
            raise InputError(f"Cannot write {path}: it is a folder or a device, not a file.", "options")
        if old and not (old.st_mode & 0o222 and os.access(target, os.W_OK)):
            raise InputError(f"Cannot write {path}: the file is read-only.", "options")
        draft = target.with_name(f".{os.urandom(6).hex()}.part")
        _drafts.add(draft)
        with draft.open("xb") as file:
            if old:
                _take_after(draft, old)
            yield file
        draft.replace(target)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.", "options") from None
    finally:
        if draft:
            _discard(draft)


def discard_drafts() -> None:
    """For a process that is about to end without unwinding."""
    for draft in list(_drafts):
        _discard(draft)


def _discard(draft: Path) -> None:
    with suppress(OSError):
        draft.unlink()
    _drafts.discard(draft)


def _take_after(draft: Path, old: os.stat_result) -> None:
    with suppress(OSError, AttributeError):  # only the superuser may give a file away, and Windows has no owners
        os.chown(draft, old.st_uid, old.st_gid)
    with suppress(OSError):  # some file systems have no modes
        draft.chmod(stat.S_IMODE(old.st_mode))
