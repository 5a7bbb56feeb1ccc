"""`morbirsa explain`."""

import argparse

from morbirsa.commands import Subcommands, add_memory, delivery, directory
from morbirsa.errors import InputError, RunError


def register(subcommands: Subcommands) -> None:
    explain = subcommands.add_parser("explain", help="trace a person's share or the lines of a Kasse's Bescheid")
    explain.add_argument("subject", nargs="?", metavar="PSEUDONYM", help="the person; with --kasse, a position")
    explain.add_argument("--output", type=directory, required=True, metavar="DIR", help="the result folder")
    explain.add_argument("--kasse", metavar="NUMMER", help="explain the Bescheid of this Betriebsnummer")
    explain.add_argument("--position", help="with --kasse: the items of this position, such as hmg or 3, or all")
    explain.add_argument("--lauf", help="default: JA, or else the run's latest")
    explain.add_argument("--json", action="store_true", help="print JSON; decimals are strings")
    explain.add_argument("--input", type=delivery, metavar="DIR", help="where the input is now, if it has moved")
    add_memory(explain)
    explain.set_defaults(command=_explain)


def _explain(args: argparse.Namespace) -> None:
    from morbirsa.audit import explanation_text, kasse, layout, person

    if args.kasse is None:
        if args.subject is None or args.position is not None:
            raise InputError("Give a PSEUDONYM, or --kasse NUMMER with an optional position.")
        found = person.explain(args.output, args.subject, args.lauf, args.input, args.memory)
        print(layout.as_json(found) if args.json else explanation_text.of_person(found))
        return
    if args.subject is not None and args.position is not None:
        raise InputError("Give the position once.")
    position = args.subject or args.position
    found = kasse.explain(args.output, args.kasse, position, args.lauf, args.memory)
    as_text = explanation_text.of_kasse if position else explanation_text.overview
    print(layout.as_json(found) if args.json else as_text(found))
    if open_lines := sorted({line["position"] for line in found["positionen"] if not line["erklaert"]}):
        raise RunError(f"The items do not add up to the stored amount of: {', '.join(open_lines)}.")
