"""`morbirsa run`; `forecast`, which is a run of another Lauf; and `check`, which is a run that keeps nothing."""

import argparse
import sys
from dataclasses import fields

from morbirsa import scratch
from morbirsa.build import Settings, _full_disk_named, build_from
from morbirsa.commands import Subcommands, delivery, directory, memory, path, positive, year
from morbirsa.digest import sha256
from morbirsa.errors import InputError
from morbirsa.results import folder, record, summary

_UNCHECKED = """\
The files can be read, and nothing that is needed is missing. --quick has not checked:
  - plausibility, or anything else that gives a warning, such as dropped rows or a missing quarter
  - whether each Kasse and group that turns out to have insured days has its figures and weights
  - the regression, the payments and their identities"""


def register(subcommands: Subcommands) -> None:
    reading = argparse.ArgumentParser(add_help=False)
    reading.add_argument("--input", type=delivery, required=True, metavar="DIR", help="the input folder or zip archive")
    reading.add_argument("--year", type=year, required=True, help="the Ausgleichsjahr")
    reading.add_argument(
        "--rules", type=directory, metavar="DIR", help="your own rule rows (default: those in --input)"
    )
    reading.add_argument("--memory", type=memory, help="DuckDB's memory limit (default: half the machine's)")
    reading.add_argument("--threads", type=positive, metavar="N", help="DuckDB's threads (default: all cores)")
    reading.add_argument("--strict", action="store_true", help="refuse the input, with exit code 2, on any warning")

    settling = argparse.ArgumentParser(add_help=False)
    settling.add_argument(
        "--lauf",
        default="JA",
        help="JA (default), KJA, GB1, GB2, GB3H1, GB3H2, GB4, KG, a comma-separated list, or all",
    )
    settling.add_argument("--variante", metavar="NAME", help="settle by this variant of the table varianten")
    settling.add_argument(
        "--erstmeldung", action="store_true", help="take the prior year's Erstmeldung if it has no Korrekturmeldung"
    )
    settling.add_argument(
        "--controlling", action="store_true", help="fill deckungsbeitraege in a large national run too"
    )
    writing = argparse.ArgumentParser(add_help=False)
    writing.add_argument("--output", type=path, required=True, metavar="DIR", help="the result folder")
    writing.add_argument(
        "--reuse", type=directory, metavar="DIR", help="take what is unchanged from this earlier result"
    )
    writing.add_argument("--shared", action="store_true", help="let the group read and write, as the umask allows")

    run = subcommands.add_parser("run", parents=[reading, settling, writing], help="compute the Zuweisungen")
    run.set_defaults(command=_run)
    forecast = subcommands.add_parser("forecast", parents=[reading, writing], help="forecast one Kasse's Zuweisungen")
    forecast.set_defaults(command=_run, lauf="VS", variante=None, erstmeldung=False, controlling=False)
    check = subcommands.add_parser("check", parents=[reading, settling], help="list the problems of an input folder")
    check.add_argument("--quick", action="store_true", help="stop before the costly stages; gives no warnings")
    check.set_defaults(command=_check)


def _run(args: argparse.Namespace) -> None:
    output = args.output.resolve()
    folder.keep_apart(output, args.input, args.rules)
    group = 0o070 & ~args.umask if args.shared else 0
    if args.shared and group != 0o070:
        print(f"Your umask, {args.umask:03o}, limits what --shared gives the group; 007 gives it all.", file=sys.stderr)
    with folder.workspace(output, group) as work, _full_disk_named(work):
        folder.refuse_in_use(output)
        with folder.building_site(work) as site:
            built = build_from(args.reuse, _settings(args), site)
        text = "\n".join(filter(None, [summary.of_run(work / record.DATABASE, args.output), built.note]))
        origin = {"code": built.code, "database_sha256": sha256(work / record.DATABASE), "reused": built.reused}
        record.write(work, record.read(work) | {"stage_seconds": built.seconds, "build": origin})
        folder.publish(work, output, group)
    print(f"{text}\nResults are in {output}")


def _check(args: argparse.Namespace) -> None:
    if args.quick and args.strict:
        raise InputError("--quick stops before the warnings that --strict refuses. Give one of the two.")
    with scratch.folder() as work:
        if args.quick:
            build_from(None, _settings(args), work, ["--select", "+freigabe_eingabe", "--indirect-selection=cautious"])
            print(_UNCHECKED)
        else:
            build_from(None, _settings(args), work, ["--exclude", "ergebnisdateien"])
            print(summary.of_check(work / record.DATABASE), "The input can be run.", sep="\n")


def _settings(args: argparse.Namespace) -> Settings:
    return Settings(**{field.name: getattr(args, field.name) for field in fields(Settings)})
