"""Times `morbirsa run` on synthetic populations. Each case gives a ratio within one benchmark run."""

import argparse
import shutil
import subprocess
import sys
import time
from pathlib import Path

from morbirsa.synth import generate
from tools.benchmarks import forms
from tools.benchmarks.timing import floor, print_stages, run, size, timed

INSURED = {
    "delivery": 2_000_000,
    "forms": 1_000_000,
    "parquet": 10_000_000,
    "reuse": 3_000_000,
    "small": 3_000,
    "variants": 2_000_000,
}
VARIANTS = """\
variante,aktion,wert
ohne_rgg,ohne,RGG
ohne_keg,ohne,KEG
alle_hmg,ohne,ausschluss
mit_emg,mit,emg
mit_tarif,mit,tarif
mit_zufall,mit,zufall
hmg_alter,mit,HMG*altersklasse
tarif_emg,mit,tarif*emg
wahl_gedeckt,deckung,tarif=wahl
schwelle,schwelle,50000
"""


def generated(args: argparse.Namespace, insured: int, shape: str) -> Path:
    folder: Path = args.data / f"{shape}-{args.lauf}-{insured}"
    if not any(folder.glob("kassen.*")):
        start = time.perf_counter()
        generate(folder, insured, 1, args.lauf, "csv" if shape == "delivery" else "parquet", shape=shape)
        print(f"  generated in {time.perf_counter() - start:.1f} s", flush=True)
    return folder


def against_floor(args: argparse.Namespace, folder: Path) -> None:
    output, least = args.data / "output", floor(folder)
    shutil.rmtree(output, ignore_errors=True)
    took = run(folder, output, "--memory", args.memory, "--lauf", args.lauf)
    print(f"  floor {least:.1f} s, run {took.seconds:.1f} s = {took.seconds / least:.1f} x floor")
    print(
        f"  peak RSS {took.rss:.1f} GB; input {size(folder):.1f}, peak {took.disk:.1f}, results {size(output):.2f} GB"
    )
    print_stages(output)


def delivery(args: argparse.Namespace, insured: int) -> None:
    against_floor(args, generated(args, insured, "delivery"))


def parquet(args: argparse.Namespace, insured: int) -> None:
    against_floor(args, generated(args, insured, "tidy"))
    if args.rivals:
        subprocess.run([sys.executable, Path(__file__).with_name("rivals.py"), args.data / "output"], check=True)


def other_forms(args: argparse.Namespace, insured: int) -> None:
    given, other, flags = generated(args, insured, "delivery"), args.data / "form", ["--memory", args.memory]
    first = run(given, args.data / "output", *flags).seconds
    print(f"  UTF-8 {first:.1f} s", flush=True)
    for name, rewrite in {"cp1252": forms.in_cp1252, "fixed width": forms.in_fixed_width}.items():
        shutil.rmtree(other, ignore_errors=True)
        rewrite(given, other)
        seconds = run(other, args.data / "other", *flags).seconds
        print(f"  {name} {seconds:.1f} s = {seconds / first:.2f} x", flush=True)
        _equal(args.data / "output", args.data / "other")
    shutil.rmtree(other)


def reuse(args: argparse.Namespace, insured: int) -> None:
    given, rules = generated(args, insured, "tidy"), args.data / "rules"
    rules.mkdir(exist_ok=True)
    (rules / "regeln.csv").write_text("name,von,bis,wert\nrisikopool_schwellenwert,2021,2021,50000\n")
    flags: list[str | Path] = ["--memory", args.memory, "--rules", rules]
    run(given, args.data / "earlier", *flags[:2])
    full = run(given, args.data / "output", *flags).seconds
    again = run(given, args.data / "other", *flags, "--reuse", args.data / "earlier").seconds
    print(f"  full {full:.1f} s, with --reuse {again:.1f} s = {again / full:.2f} x")
    print_stages(args.data / "other")
    _equal(args.data / "output", args.data / "other")


def variants(args: argparse.Namespace, insured: int) -> None:
    """The plain run has the same insured, but neither `varianten` nor `merkmale`."""
    given, plain = args.data / f"merkmale-{insured}", args.data / "plain"
    if not any(given.glob("kassen.*")):
        generate(given, insured, 1, file_format="parquet", merkmale=True)
    (given / "varianten.csv").write_text(VARIANTS)
    shutil.rmtree(plain, ignore_errors=True)
    shutil.copytree(given, plain, ignore=shutil.ignore_patterns("varianten*", "merkmale*"))
    least = run(plain, args.data / "other", "--memory", args.memory).seconds
    took = run(given, args.data / "output", "--memory", args.memory)
    print(f"  plain {least:.1f} s, with variants {took.seconds:.1f} s = {took.seconds / least:.2f} x")
    print(f"  peak RSS {took.rss:.1f} GB")
    print_stages(args.data / "output")


def small(args: argparse.Namespace, insured: int) -> None:
    """The fastest of five runs each, taken in turn, so not the first on this machine."""
    given, project = args.small or generated(args, insured, "tidy"), args.data / "one-model"
    (project / "models").mkdir(parents=True, exist_ok=True)
    (project / "models/one.sql").write_text("select 1 as one")
    (project / "dbt_project.yml").write_text("name: one\nprofile: one\nflags: {send_anonymous_usage_stats: false}")
    (project / "profiles.yml").write_text(
        f"one: {{outputs: {{default: {{type: duckdb, path: {project}/one.duckdb}}}}}}"
    )
    dbt: list[str | Path] = [Path(sys.executable).with_name("dbt"), "build", "--no-partial-parse"]
    dbt += ["--project-dir", project, "--profiles-dir", project]
    pairs = [(timed(dbt, project).seconds, run(given, args.data / "output", year=args.year).seconds) for _ in range(5)]
    least, seconds = map(min, zip(*pairs, strict=True))
    print(f"  one model {least:.1f} s, run {seconds:.1f} s = {seconds / least:.2f} x")


def _equal(a: Path, b: Path) -> None:
    subprocess.run([sys.executable, "-m", "morbirsa", "diff", a, b], check=True, stdout=subprocess.DEVNULL)


def main() -> None:
    cases = dict(zip(INSURED, (delivery, other_forms, parquet, reuse, small, variants), strict=True))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", nargs="+", choices=cases, default=list(cases))
    parser.add_argument("--insured", type=int, nargs="+", help="in place of each case's own size")
    parser.add_argument("--lauf", default="JA", choices=["JA", "all"], help="for the cases delivery and parquet")
    parser.add_argument("--memory", default="6GB")
    parser.add_argument("--rivals", action="store_true", help="after the case parquet, time other regression libraries")
    parser.add_argument("--small", type=Path, metavar="DIR", help="the input of the case small")
    parser.add_argument("--year", type=int, default=2021, help="of that input")
    parser.add_argument("--data", type=Path, default=Path("benchmark-data"), help="generated input is kept and reused")
    args = parser.parse_args()
    for case in args.cases:
        for insured in args.insured or [INSURED[case]]:
            print(f"\n{case}: {args.small if case == 'small' and args.small else f'{insured:,} insured'}", flush=True)
            cases[case](args, insured)


if __name__ == "__main__":
    main()
