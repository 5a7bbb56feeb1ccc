"""The command line. Each module in `commands` adds its own subcommands."""

import argparse
import atexit
import gc
import os
import pkgutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from importlib.metadata import version

from morbirsa import commands, scratch, stopping, terminal
from morbirsa.errors import InputError, RunError, _refusal


def main(argv: Sequence[str] | None = None) -> int:
    atexit.register(gc.freeze)  # Python would take a second to collect dbt's objects before it exits.
    with terminal.harmless(), _private() as umask:
        try:
            with stopping.on_signals():
                args = _parser().parse_args(argv, argparse.Namespace(umask=umask))
                if getattr(args, "json", False):
                    terminal.in_utf_8()
                scratch.sweep()
                return int(args.command(args) or 0)
        except (InputError, RunError, OSError) as error:
            print(f"morbirsa: {_refusal(error) if isinstance(error, PermissionError) else error}", file=sys.stderr)
            return 2 if isinstance(error, InputError) else 1
        except KeyboardInterrupt:
            with suppress(OSError):  # After SIGHUP there is no terminal.
                print(stopping.MESSAGE, file=sys.stderr)
            return stopping.EXIT_CODE


@contextmanager
def _private() -> Iterator[int]:
    """What a command writes is health data. Yields the user's own umask."""
    own = os.umask(0o077)
    try:
        yield own
    finally:
        os.umask(own)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="morbirsa", description="The German Morbi-RSA, from deliveries to payments.")
    parser.add_argument("--version", action="version", version=version("morbirsa"))
    subcommands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in pkgutil.iter_modules(commands.__path__):
        import_module(f"{commands.__name__}.{module.name}").register(subcommands)
    return parser
