"""`morbirsa init`."""

import argparse
from pathlib import Path

from morbirsa.commands import Subcommands, path, year
from morbirsa.errors import InputError


def register(subcommands: Subcommands) -> None:
    init = subcommands.add_parser("init", help="propose a mapping.toml for the files in a folder")
    init.add_argument("folder", type=path, nargs="?", default=Path(), metavar="DIR", help="the input folder")
    init.add_argument("--year", type=year, help="instead, write templates of the tables that this year needs anew")
    init.add_argument("--kasse", action="store_true", help="with --year: also those that a single Kasse fills")
    init.set_defaults(command=_init)


def _init(args: argparse.Namespace) -> None:
    if args.kasse and not args.year:
        raise InputError("--kasse needs --year, the Ausgleichsjahr that the tables are for.")
    if args.year and not args.folder.is_file():
        _templates(args.folder.resolve(), args.year, args.kasse)
    elif args.folder.is_dir():
        _mapping(args.folder.resolve())
    else:
        raise InputError(f"{args.folder} is not a folder")


def _templates(folder: Path, year: int, kasse: bool) -> None:
    from morbirsa import scratch
    from morbirsa.inputs.discovery import discover
    from morbirsa.inputs.templates import write_templates

    try:
        folder.mkdir(parents=True, exist_ok=True)
        with scratch.folder() as work:
            present = discover(folder, None, lambda _: None, {}, work).parts
        written = write_templates(folder, year, present, kasse)
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error.strerror}.") from None
    for name, file in written.items():
        print(f"{name}: fill in {file}" if file else f"{name}: is there already; see that it holds for {year}")
    page = "docs/inputs.md" if kasse else "docs/years.md"
    print(f"{page} says what each needs. Delete a template if you have that table in another file.")


def _mapping(folder: Path) -> None:
    from morbirsa.inputs.mapping import MAPPING_FILE
    from morbirsa.inputs.proposal import propose

    if existing := [entry for entry in folder.iterdir() if entry.name.lower() == MAPPING_FILE]:
        raise InputError(f"{existing[0]} exists and is never overwritten. Rename it to get a new proposal.")
    proposal = propose(folder)
    if not proposal.found:
        raise InputError("\n".join([f"No table is recognised in {folder}, so nothing is written.", *proposal.doubts]))
    target = folder / MAPPING_FILE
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
