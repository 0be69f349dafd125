# SPDX-License-Identifier: LGPL-2.1-or-later
"""Gives a script stand-ins when it imports certain modules."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Mapping
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Optional

# It gets the real module, or None if that cannot be imported here.
Maker = Callable[[Optional[ModuleType]], ModuleType]


def stand_in(name: str, real: ModuleType | None, members: Mapping[str, object]) -> ModuleType:
    """A module with these members, and with the real one's others"""
    module = ModuleType(name)
    vars(module).update({**(vars(real) if real else {}), **members})
    return module


def package(name: str) -> Maker:
    """For the parent of a stand-in"""
    return lambda real: real or stand_in(name, None, {"__path__": []})


class _Importer:
    def __init__(self, makers: Mapping[str, Maker]) -> None:
        self._makers = makers
        self._wanted_as_they_are: set[str] = set()

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self._makers or name in self._wanted_as_they_are:
            return None
        return ModuleSpec(name, self)  # type: ignore[arg-type]

    def _real(self, name: str) -> ModuleType | None:
        """RPi.GPIO and Blinka raise RuntimeError on a computer that they do not know."""
        self._wanted_as_they_are.add(name)
        try:
            return importlib.import_module(name)
        except (ImportError, RuntimeError):
            return None
        finally:
            self._wanted_as_they_are.remove(name)
            sys.modules.pop(name, None)

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return self._makers[spec.name](self._real(spec.name))

    def exec_module(self, module: ModuleType) -> None:
        """create_module() has done it all."""


def install(makers: Mapping[str, Maker]) -> None:
    sys.meta_path.insert(0, _Importer(makers))
