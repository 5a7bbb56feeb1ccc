"""`morbirsa docs`."""

import argparse
import os
from pathlib import Path

from morbirsa.commands import Subcommands
from morbirsa.errors import InputError

FILE = "lineage.html"


def register(subcommands: Subcommands) -> None:
    docs = subcommands.add_parser("docs", help="write the lineage site of all models as one offline HTML file")
    docs.add_argument("--output", type=Path, required=True, metavar="DIR", help=f"the folder to write {FILE} to")
    docs.set_defaults(command=_docs)


def _docs(args: argparse.Namespace) -> None:
    from morbirsa import lineage

    os.umask(args.umask)  # The site holds no data.
    try:
        args.output.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write to {args.output}: {error.strerror}.") from None
    file = args.output.resolve() / FILE
    file.write_text(lineage.site(), encoding="utf-8")
    print(f"The lineage site is {file}")
