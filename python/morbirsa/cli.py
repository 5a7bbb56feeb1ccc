"""The command line. Each module in `commands` adds its own subcommands."""

import argparse
import os
import pkgutil
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from importlib.metadata import version

from morbirsa import commands
from morbirsa.errors import InputError, RunError


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="morbirsa", description="The German Morbi-RSA, from deliveries to payments.")
    parser.add_argument("--version", action="version", version=version("morbirsa"))
    subcommands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in pkgutil.iter_modules(commands.__path__):
        import_module(f"{commands.__name__}.{module.name}").register(subcommands)
    args = parser.parse_args(argv)

    os.umask(0o077)  # health data
    try:
        with _interruptible():
            return int(args.command(args) or 0)
    except (InputError, RunError, OSError) as error:
        print(f"morbirsa: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        print("morbirsa: interrupted.", file=sys.stderr)
        return 130


@contextmanager
def _interruptible() -> Iterator[None]:
    """Ends in KeyboardInterrupt after SIGINT or SIGTERM, although DuckDB turns that into an error of its query."""
    interrupted = False

    def interrupt(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        raise KeyboardInterrupt

    signal.signal(signal.SIGTERM, interrupt)
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:  # as it is for a shell's background job
        signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        if interrupted:
            raise KeyboardInterrupt
