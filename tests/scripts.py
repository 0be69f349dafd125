# SPDX-License-Identifier: GPL-2.0
"""Runs a few lines as an old script would be run, beside modules of the test's own."""

import os
import subprocess
import sys
import tempfile
import textwrap
from contextlib import contextmanager
from pathlib import Path

from tap import expect

RUNNER = "-m", "textlcd.run"
PREAMBLE = "import os, sys, time; from old_library import *\n"


def saved(source, modules=None):
    directory = Path(tempfile.mkdtemp())
    for name, text in {"script.py": source, **(modules or {})}.items():
        (directory / name).parent.mkdir(exist_ok=True)
        (directory / name).write_text(textwrap.dedent(text))
    return directory


@contextmanager
def started(source, options="", modules=None):
    """Debian's own modules are out of its sight, as are the places where pip installs."""
    directory = saved(PREAMBLE + textwrap.dedent(source), modules)
    path = os.pathsep.join([os.environ.get("PYTHONPATH", "/usr/lib/python3/dist-packages"),
                            os.path.dirname(__file__)])
    with subprocess.Popen([sys.executable, "-BS", *RUNNER, *options.split(), "script.py"],
                          cwd=directory, env={**os.environ, "PYTHONPATH": path}, text=True,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as script:
        try:
            yield script
        finally:
            script.kill()


def outcome(source, options="", modules=None):
    with started(source, options, modules) as script:
        return (*script.communicate(timeout=120), script.returncode)


def printed(source, options="", modules=None):
    output, errors, status = outcome(source, options, modules)
    expect((errors, status), ("", 0))
    return output


def advice(source, options="", modules=None):
    """The runner's message, and the options that it advises"""
    errors = outcome(source, options, modules)[1]
    assert errors.count("textlcd.run: nothing is shown") == 1, errors
    return errors, errors.split("put '")[1].split("'")[0]
