"""Prints what a program may rest on in the morbirsa that Python finds: its names, flags and input columns."""

import argparse
import importlib
import inspect
import json
import pkgutil
import re
from contextlib import suppress
from pathlib import Path
from unittest.mock import patch

import morbirsa
from morbirsa.cli import main
from morbirsa.inputs import TABLES


def parameters(thing):
    """The name, kind and optionality of each, if it can be called."""
    try:
        return [(p.name, p.kind, p.default is not p.empty) for p in inspect.signature(thing).parameters.values()]
    except (TypeError, ValueError):
        return None


def names():
    found = {}
    modules = [info.name for info in pkgutil.walk_packages(morbirsa.__path__, "morbirsa.")]
    for place in (place for place in ("morbirsa", *modules) if "._" not in place):
        module = importlib.import_module(place)
        source = Path(module.__file__).read_text(encoding="utf-8")
        for name in dir(module):
            thing = getattr(module, name)
            if getattr(thing, "__module__", None) == place or name in getattr(module, "__all__", []):
                members = vars(thing).items() if inspect.isclass(thing) else []
                found[f"{place} {name}"] = parameters(thing)
                found |= {f"{place} {name} {m}": parameters(f) for m, f in members if inspect.isfunction(f)}
            elif re.search(rf"\b{name} as {name}\b", source) or (name.isupper() and re.search(rf"\n{name}\b", source)):
                found[f"{place} {name}"] = parameters(thing)
    return {name: value for name, value in found.items() if " _" not in name}


def flags():
    """Whether each is required."""
    with patch.object(argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit) as parse:
        with suppress(SystemExit):
            main([])
        [commands] = [action.choices for action in parse.call_args.args[0]._actions if action.choices]
    return {
        f"{command} {flag}": action.required
        for command, parser in commands.items()
        for action in parser._actions
        for flag in action.option_strings or [action.dest]
    }


def columns():
    """Whether each is required."""
    return {f"{t.name} {name}": not column.optional for t in TABLES.values() for name, column in t.columns.items()}


if __name__ == "__main__":
    print(json.dumps({"names": names(), "flags": flags(), "columns": columns()}))
