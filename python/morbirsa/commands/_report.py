"""`morbirsa report`."""

import argparse
from pathlib import Path

from morbirsa.commands import Subcommands, add_memory, directory


def register(subcommands: Subcommands) -> None:
    parser = subcommands.add_parser("report", help="write one Kasse's report in German, as HTML and xlsx")
    parser.add_argument("--output", type=directory, required=True, metavar="DIR", help="the result folder of a run")
    parser.add_argument("--kasse", required=True, metavar="N", help="the Betriebsnummer")
    parser.add_argument("--to", type=Path, required=True, metavar="DIR", help="the folder for the report")
    parser.add_argument("--previous", type=directory, metavar="DIR", help="an earlier result, to show the change since")
    add_memory(parser)
    parser.set_defaults(command=_report)


def _report(args: argparse.Namespace) -> None:
    from morbirsa.audit import _reporting

    print("Written:", *_reporting.write(args.output, args.kasse, args.to, args.previous, args.memory), sep="\n  ")
