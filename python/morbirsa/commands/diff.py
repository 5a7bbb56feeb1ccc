"""`morbirsa diff`."""

import argparse

from morbirsa.commands import Subcommands, add_memory, directory
from morbirsa.errors import InputError


def register(subcommands: Subcommands) -> None:
    diff = subcommands.add_parser("diff", help="compare two result folders; exit 0 if equal, 1 if not")
    diff.add_argument("a", type=directory, metavar="OUTPUT_A")
    diff.add_argument("b", type=directory, metavar="OUTPUT_B")
    diff.add_argument("--json", action="store_true", help="print JSON; decimals are strings")
    add_memory(diff)
    diff.set_defaults(command=_diff)


def _diff(args: argparse.Namespace) -> int:
    from morbirsa.audit import difference, difference_text, layout

    try:
        found = difference.compare(args.a, args.b, args.memory)
    except OSError as error:  # would exit with 1, which here means "different"
        raise InputError(str(error)) from None
    print(layout.as_json(found) if args.json else difference_text.of_difference(found))
    return 0 if found["gleich"] else 1
