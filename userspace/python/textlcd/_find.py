# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finds displays in sysfs, which needs no access to the devices."""

from __future__ import annotations

import errno
import os
import re
from pathlib import Path

CLASS = Path("/sys/class/textlcd")


def displays() -> list[str]:
    """The paths of all displays, such as "/dev/lcd0", by their numbers."""
    # A container may have the devices and no sysfs.
    entries = CLASS.glob("lcd*") if CLASS.is_dir() else (
        entry for entry in Path("/dev").glob("lcd*")
        if re.fullmatch("lcd[0-9]+", entry.name) and entry.is_char_device())
    numbers = sorted(int(entry.name[len("lcd"):]) for entry in entries)
    return [f"/dev/lcd{number}" for number in numbers]


def sysfs(path: str) -> Path:
    return CLASS / os.path.basename(path)


def _has_label(path: str, label: str) -> bool:
    return CLASS.is_dir() and (sysfs(path) / "label").read_text() == label + "\n"


def chosen_by_user() -> str | None:
    return os.environ.get("TEXTLCD_DEVICE") or None


def no_display(message: str) -> OSError:
    return FileNotFoundError(errno.ENOENT, message)


def find(name: str | int | os.PathLike[str] | None) -> str:
    """Gives the path for a path, a number or a label."""
    if isinstance(name, os.PathLike):
        return os.fspath(name)
    wanted = chosen_by_user() if name is None or name == "" else str(name)
    if wanted and "/" in wanted:
        return wanted

    present = displays()
    if not present:
        raise no_display("there is no display; 'sudo lcdctl setup' adds one, "
                         "and 'lcdctl doctor' finds out what is wrong. "
                         "To do without one, run this program under 'textlcd-virtual'")
    if not wanted:
        return next((path for path in present if os.path.exists(path)), present[0])

    number = re.fullmatch("(?:lcd)?([0-9]+)", wanted)
    if number:
        found = [path for path in present if path == f"/dev/lcd{int(number[1])}"]
    else:
        found = [path for path in present if _has_label(path, wanted)]
    if not found:
        raise no_display(f"there is no display {wanted!r}; use one of {', '.join(present)}")
    if len(found) > 1:
        raise OSError(errno.ENOTUNIQ,
                      f"several displays have the label {wanted!r}; use one of {', '.join(found)}")
    return found[0]
