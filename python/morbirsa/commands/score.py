"""`morbirsa score`."""

import argparse
import json

from morbirsa.commands import Subcommands, directory, year

_DAYS = {
    "versichertentage": "insured days (default: the whole year)",
    "tage_krankengeld": "days with a claim to Krankengeld",
    "tage_dmp": "days in a DMP",
    "versichertentage_vorjahr": "insured days of the prior year (default: all)",
    "tage_ausland": "days abroad in the prior year",
    "tage_kostenerstattung_13": "days with Kostenerstattung under § 13 Abs. 2 SGB V in the prior year",
    "tage_kostenerstattung_53": "the same under § 53 Abs. 4 SGB V",
}
_DIAGNOSES = {"ambulant": "a confirmed outpatient", "hauptdiagnose": "a main", "nebendiagnose": "a secondary inpatient"}


def register(subcommands: Subcommands) -> None:
    score = subcommands.add_parser("score", help="group and price one made-up person by a run's rules and Zuschläge")
    score.add_argument("--output", type=directory, required=True, metavar="DIR", help="the result folder")
    score.add_argument("--geburtsjahr", type=year, metavar="YEAR", help="default: 60 years before the run's year")
    score.add_argument("--geschlecht", metavar="w|m|d|x", help="default: w")
    for name, words in _DIAGNOSES.items():
        about = f"{words} diagnosis and its quarters in the prior year, such as E11.90:1,2"
        score.add_argument(f"--{name}", type=_diagnoses, nargs="+", action="extend", metavar="ICD:Q,Q", help=about)
    score.add_argument(
        "--verordnung",
        dest="verordnungen",
        type=_prescriptions,
        nargs="+",
        action="extend",
        metavar="PZN:Q,Q[:PACKS]",
        help="a prescription in each of these quarters, or on these days, of the prior year",
    )
    score.add_argument("--kreis", help="of the place of residence; without it, the person is in RGG0000")
    score.add_argument("--wohnstaat", metavar="XX", help="the state of residence abroad, for the WLG from 2023")
    for name, about in _DAYS.items():
        score.add_argument(f"--{name.replace('_', '-')}", type=int, metavar="N", help=about)
    score.add_argument("--blutreinigung", action="store_true", help="extrakorporale Blutreinigung in the prior year")
    score.add_argument("--json", action="store_true", help="print JSON; decimals are strings")
    score.set_defaults(command=_score)


def _diagnoses(text: str) -> list[tuple[str, ...]]:
    icd, _, quarters = text.partition(":")
    if not icd or not quarters:
        raise argparse.ArgumentTypeError(f"{text} is not a code with its quarters, such as E11.90:1,2")
    return [(icd, quarter) for quarter in quarters.split(",")]


def _prescriptions(text: str) -> list[tuple[str, ...]]:
    pzn, *rest = text.split(":")
    if len(rest) not in (1, 2):
        raise argparse.ArgumentTypeError(f"{text} is not a PZN with its quarters and packs, such as 01234567:1,2:3")
    return [(pzn, day, *rest[1:]) for day in rest[0].split(",")]


def _score(args: argparse.Namespace) -> None:
    from morbirsa.api import Result

    facts = {
        name: getattr(args, name)
        for name in (*_DAYS, "kreis", "wohnstaat", "blutreinigung")
        if getattr(args, name) is not None
    }
    for name in (*_DIAGNOSES, "verordnungen"):
        facts[name] = [entry for entries in getattr(args, name) or [] for entry in entries]
    with Result(args.output) as result:
        account = result.score_person(args.geburtsjahr, args.geschlecht, **facts)
    print(json.dumps(account, indent=2, ensure_ascii=False) if args.json else account)
