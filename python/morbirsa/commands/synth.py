"""`morbirsa synth`."""

import argparse
from datetime import date
from pathlib import Path

from morbirsa.commands import Subcommands, positive, year
from morbirsa.errors import InputError
from morbirsa.progress import Progress

_SECONDS_PER_INSURED = 1.5e-5


def register(subcommands: Subcommands) -> None:
    synth = subcommands.add_parser("synth", help="write a synthetic input folder with an illustrative classification")
    synth.add_argument("--output", type=Path, required=True, metavar="DIR", help="the folder to write")
    synth.add_argument("--insured", type=positive, required=True, metavar="N", help="the size of the population")
    synth.add_argument("--seed", type=int, default=1, metavar="S", help="the same seed gives the same files")
    synth.add_argument("--year", type=year, default=2021, help="the Ausgleichsjahr, 2021 to 2026")
    synth.add_argument("--lauf", default="JA", choices=["JA", "all"], help="the Läufe to write input for")
    synth.add_argument("--format", default="csv", choices=["csv", "parquet"])
    synth.add_argument(
        "--shape",
        default="tidy",
        choices=["tidy", "delivery"],
        help="delivery: as Kassen send it, with `;`, decimal commas, pseudonyms of 38 characters and unsorted rows",
    )
    synth.add_argument(
        "--merkmale",
        action="store_true",
        help="add the table merkmale and days of Erwerbsminderung, with known effects for variants to find",
    )
    own = synth.add_argument_group("one Kasse")
    own.add_argument("--kasse", action="store_true", help="write one Kasse's own rows, and the published Zuschläge")
    own.add_argument(
        "--trend", choices=["stabil", "kodierung", "wachstum", "abwanderung"], help="how that Kasse develops"
    )
    own.add_argument("--stichtag", type=date.fromisoformat, metavar="YYYY-MM-DD", help="write what it has on this day")
    synth.set_defaults(command=_synth)


def _synth(args: argparse.Namespace) -> None:
    from morbirsa.synth import generate

    if args.kasse or args.trend or args.stichtag:
        _kasse(args)
        return
    written = 0

    def report(insured: int) -> None:
        nonlocal written
        written += insured
        progress.begin(f"Generating: {written:,} of {args.insured:,} insured", insured * _SECONDS_PER_INSURED)

    with Progress("Generating", args.insured * _SECONDS_PER_INSURED) as progress:
        generate(
            args.output, args.insured, args.seed, args.lauf, args.format, report, args.shape, args.year, args.merkmale
        )
    print(f"{args.insured:,} synthetic insured with an illustrative classification are in {args.output}")


def _kasse(args: argparse.Namespace) -> None:
    from morbirsa.synth._history import View
    from morbirsa.synth._kasse import generate_kasse

    if not args.kasse:
        raise InputError("--trend and --stichtag need --kasse.")
    if args.lauf != "JA" or args.shape != "tidy" or args.merkmale:
        raise InputError("--kasse goes with none of --lauf, --shape and --merkmale.")
    view = View(args.year, args.stichtag)
    generate_kasse(args.output, args.insured, args.seed, args.format, args.trend or "stabil", view)
    print(f"The Kasse 00900001, with about {args.insured:,} synthetic insured, is in {args.output}")
