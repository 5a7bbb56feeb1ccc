"""`morbirsa bescheid`: each Kasse's recalculated Bescheid as xlsx and printable HTML."""

import argparse
import sys
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

from morbirsa.commands import Subcommands, add_memory, directory
from morbirsa.errors import InputError


def register(subcommands: Subcommands) -> None:
    parser = subcommands.add_parser("bescheid", help="write each Kasse's recalculated Bescheid as xlsx and HTML")
    parser.add_argument("--output", type=directory, required=True, metavar="DIR", help="the result folder of a run")
    parser.add_argument("--to", type=Path, required=True, metavar="DIR", help="the folder for the Bescheide")
    parser.add_argument("--kasse", type=lambda text: text.zfill(8), metavar="N", help="only this Betriebsnummer")
    parser.add_argument("--lauf", type=str.upper, metavar="L", help="only this Lauf")
    parser.add_argument(
        "--official",
        type=Path,
        nargs="+",
        action="extend",
        metavar="FILE",
        help="figures to compare with: lauf?, betriebsnummer, position, betrag; or kenngroessen, zuschlaege, besetzung",
    )
    add_memory(parser)
    parser.set_defaults(command=_bescheid)


def _bescheid(args: argparse.Namespace) -> None:
    from morbirsa.audit.database import connect, read_record
    from morbirsa.documents import bescheid, delivery, official, sheets
    from morbirsa.documents.reconciliation import Reconciliation

    read_record(args.output)
    notify = partial(print, file=sys.stderr)
    figures = [figure for file in official.files(args.official or []) for figure in official.read(file, notify)]
    files: dict[str, bytes] = {}
    with connect(args.output, args.memory) as con:
        known = bescheid.available(con)
        chosen = _chosen(_chosen(known, "lauf", args.lauf), "betriebsnummer", args.kasse)
        compared = Reconciliation(con, figures, known, chosen) if figures else None
        for kasse in chosen:
            one = bescheid.read(con, kasse)
            tables = sheets.of(one, *compared.add(one)) if compared else sheets.of(one, None)
            stem = quote(f"bescheid_{one.lauf}_{one.betriebsnummer}", safe="")
            files |= {f"{stem}.html": sheets.as_html(one, tables), f"{stem}.xlsx": sheets.as_xlsx(one, tables)}
    delivery.deliver(args.to, files)
    if compared:
        print(compared.text())
    print(f"{len(files)} files are in {args.to}")


def _chosen(kassen: list[dict[str, Any]], column: str, value: str | None) -> list[dict[str, Any]]:
    if not kassen:
        raise InputError("This run has no Bescheid: it computed neither Zuweisungen nor a Grundlagenbescheid.")
    if chosen := [kasse for kasse in kassen if value in (None, kasse[column])]:
        return chosen
    present = ", ".join(dict.fromkeys(kasse[column] for kasse in kassen))
    raise InputError(f"This run has no Bescheid with {column} {value}. It has {present}.")
