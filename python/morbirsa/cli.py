"""The command line."""

import argparse
import os
import re
import signal
import sys
import tempfile
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from morbirsa.build import Settings, build
from morbirsa.errors import InputError, RunError
from morbirsa.progress import Progress
from morbirsa.results import folder, record
from morbirsa.summary import summary


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    os.umask(0o077)  # health data
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return int(args.command(args) or 0)
    except (InputError, RunError, OSError) as error:
        print(f"morbirsa: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        print("morbirsa: interrupted; earlier results are unchanged.", file=sys.stderr)
        return 130


def _run(args: argparse.Namespace) -> None:
    settings, output = _settings(args), args.output.resolve()
    if output in (settings.input, settings.rules):
        raise InputError("--output must not be the input folder: result tables there would be read as input.")
    with folder.workspace(output) as work:
        seconds = build(settings, work)
        record.write(work, record.read(work) | {"stage_seconds": seconds})
        folder.publish(work, output)
        print(summary(output))


def _check(args: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory(prefix="morbirsa-") as work:
        build(_settings(args), Path(work), ["--select", "+fehler_besetzung", "--indirect-selection", "cautious"])
    print("The input can be run.")


def _synth(args: argparse.Namespace) -> None:
    from morbirsa.synth import generate

    written = 0

    def report(insured: int) -> None:
        nonlocal written
        written += insured
        progress.step = f"Generating: {written:,} of {args.insured:,} insured"

    with Progress("Generating") as progress:
        generate(args.output, args.insured, args.seed, args.lauf, args.format, report)
    print(f"{args.insured:,} synthetic insured with an illustrative classification are in {args.output}")


def _settings(args: argparse.Namespace) -> Settings:
    rules = args.rules and args.rules.resolve()
    return Settings(args.input.resolve(), args.year, args.lauf, rules, args.memory, args.threads)


def _directory(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{text} is not a folder")
    return Path(text)


def _memory(text: str) -> str:
    if not re.fullmatch(r"(?=.*[1-9])\d+(\.\d+)? ?[MGT]i?B", text, re.IGNORECASE):
        raise argparse.ArgumentTypeError(f"{text} is not an amount of memory such as 8GB or 500MB")
    return text


def _year(text: str) -> int:
    if not re.fullmatch(r"[12]\d{3}", text):
        raise argparse.ArgumentTypeError(f"{text} is not a year")
    return int(text)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text} is not a positive whole number")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="morbirsa", description="The German Morbi-RSA, from deliveries to payments.")
    parser.add_argument("--version", action="version", version=version("morbirsa"))
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    reading = argparse.ArgumentParser(add_help=False)
    reading.add_argument("--input", type=_directory, required=True, metavar="DIR", help="the folder of input tables")
    reading.add_argument("--year", type=_year, required=True, help="the Ausgleichsjahr")
    reading.add_argument("--lauf", default="JA", help="a Lauf, a comma-separated list, or all (default: JA)")
    reading.add_argument(
        "--rules", type=_directory, metavar="DIR", help="your own rule rows (default: those in --input)"
    )
    reading.add_argument("--memory", type=_memory, help="DuckDB's memory limit (default: half the machine's)")
    reading.add_argument("--threads", type=_positive, metavar="N", help="DuckDB's threads (default: all cores)")

    run = commands.add_parser("run", parents=[reading], help="compute the Zuweisungen")
    run.add_argument("--output", type=Path, required=True, metavar="DIR", help="the result folder")
    run.set_defaults(command=_run)

    check = commands.add_parser("check", parents=[reading], help="validate an input folder and write nothing")
    check.set_defaults(command=_check)

    synth = commands.add_parser("synth", help="write a synthetic input folder with an illustrative classification")
    synth.add_argument("--output", type=Path, required=True, metavar="DIR", help="the folder to write")
    synth.add_argument("--insured", type=_positive, required=True, metavar="N", help="the size of the population")
    synth.add_argument("--seed", type=int, default=1, metavar="S", help="the same seed gives the same files")
    synth.add_argument("--lauf", default="JA", choices=["JA", "all"], help="the Läufe to write input for")
    synth.add_argument("--format", default="csv", choices=["csv", "parquet"])
    synth.set_defaults(command=_synth)
    return parser
