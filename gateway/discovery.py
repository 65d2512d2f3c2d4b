"""Finds the modules of a package, so that a new route, command or chore needs no list of them."""

import pkgutil
from importlib import import_module
from typing import Any


def offered_by(package: str, name: str) -> list[Any]:
    """The value called `name` in each module of `package` that has one, by the module's name."""
    found = pkgutil.iter_modules(import_module(package).__path__, f"{package}.")
    modules = (import_module(each.name) for each in found)
    return [getattr(module, name) for module in modules if hasattr(module, name)]
