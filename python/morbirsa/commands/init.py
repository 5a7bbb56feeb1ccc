"""`morbirsa init`."""

import argparse

from morbirsa.commands import Subcommands, directory
from morbirsa.errors import InputError


def register(subcommands: Subcommands) -> None:
    init = subcommands.add_parser("init", help="propose a mapping.toml for the files in a folder")
    init.add_argument("folder", type=directory, metavar="DIR", help="the input folder")
    init.set_defaults(command=_init)


def _init(args: argparse.Namespace) -> None:
    from morbirsa.inputs.mapping import MAPPING_FILE
    from morbirsa.inputs.proposal import propose

    if existing := [entry for entry in args.folder.iterdir() if entry.name.lower() == MAPPING_FILE]:
        raise InputError(f"{existing[0]} exists and is never overwritten. Rename it to get a new proposal.")
    proposal = propose(args.folder)
    if not proposal.found:
        raise InputError(
            "\n".join([f"No table is recognised in {args.folder}, so nothing is written.", *proposal.doubts])
        )
    target = args.folder / MAPPING_FILE
    with target.open("x", encoding="utf-8") as file:
        file.write(proposal.text)
    found = [
        f"{name}: {'; '.join(files[:3])}" + (f" and {len(files) - 3} more" if len(files) > 3 else "")
        for name, files in proposal.found.items()
    ]
    for title, lines in {"Recognised": found, "Unsure": proposal.doubts, "Missing": proposal.missing}.items():
        if lines:
            print("\n  ".join([f"{title}:", *lines]), end="\n\n")
    print(f"{target} is written. Amounts are read as euros unless it says otherwise. Read it, then run morbirsa check.")
