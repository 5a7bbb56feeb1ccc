"""docs/controlling.md as its reader would follow it, the Kasse's report, and the ways to a first run."""

import json
import re
import shutil
from decimal import Decimal

import duckdb
import openpyxl
import pytest
from helpers.pages import follow
from helpers.support import browser_page, copy_of, morbirsa, payments, read_csv, rewrite, run, table, write_csv

import morbirsa as library
from morbirsa.documents.rendering import german

KASSE = "00900001"


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    folder = tmp_path_factory.mktemp("controlling")
    reader = follow("docs/controlling.md", folder)
    return folder, reader.printed, reader.rows


def test_the_estimate_stands_beside_the_total_and_sizes_the_warning(page):
    folder, printed, _ = page
    [estimate] = table(folder / "kasse/2022", "zugangsschaetzung")
    total = sum(payments(folder / "kasse/2022").values())
    assert re.search(f"{total:,} +{estimate['betrag']:,}", printed[3])
    [warning] = table(folder / "kasse/2022", "warnungen")
    assert float(warning["betrag"]) == pytest.approx(float(estimate["betrag"]), rel=0.05)
    assert f"A further {estimate['mit_teil_des_vorjahres']} have only part" in warning["folge"]
    assert 0.01 < estimate["betrag"] / total < 0.02


def test_the_estimate_takes_most_of_the_joiners_loss_away(page):
    """The generator's Zuschläge are its true effects, so with their history the joiners would about break even.

    Chance moves the spending of so few by some 100,000 EUR. With the page's seed it is within 3 % of its expectation.
    """
    [(_, _, without, estimated)] = [row for row in page[2][1] if row[0] == "zugang"]
    assert without < 0 and abs(estimated) < -without / 2


def test_diff_opens_with_the_causes_and_lists_no_rule_that_differs_only_in_its_year(page, tmp_path):
    folder, printed, _ = page
    assert printed[4].startswith(f"Why zuweisungen changed, Lauf JA, Kasse {KASSE}")
    assert re.search(r"klassifikation +0\.00", printed[4]) and printed[4].count("Note:") < 8
    later = shutil.copytree(folder / "kasse/2022", tmp_path / "later")
    record = json.loads((later / "run.json").read_text())
    record["rule_overrides"] = [rule | {"von": 2023, "bis": 2023} for rule in record["rule_overrides"]]
    (later / "run.json").write_text(json.dumps(record))
    assert record["rule_overrides"] and "rule" not in morbirsa("diff", folder / "kasse/2022", later).stdout


def test_the_report_has_the_figures_of_the_tables(page):
    folder = page[0]
    text = (folder / f"kasse/bericht/bericht_2022_{KASSE}.html").read_text(encoding="utf-8")
    [kj1] = read_csv(folder / "kasse/in2022/kj1.csv")
    before, now = (sum(payments(folder / f"kasse/{year}").values()) for year in (2021, 2022))
    result = now - sum(Decimal(kj1[name]) for name in ("leistungsausgaben", "verwaltung", "satzung_ermessen"))
    assert all(f">{german(value)}<" in text for value in (before, now, result)) and "Unterdeckung<strong>" in text
    book = openpyxl.load_workbook(folder / f"kasse/bericht/bericht_2022_{KASSE}.xlsx", data_only=True)
    cells = {cell for sheet in book for row in sheet.values for cell in row}
    margins = [row for row in table(folder / "kasse/2022", "deckungsbeitraege") if row["merkmal"] != "gesamt"]
    assert {float(value) for value in (before, now, result, *(row["zuweisung"] for row in margins))} <= cells
    small = {german(row["zuweisung"]) for row in margins if row["versicherte"] < 10 and row["zuweisung"] > 10_000}
    large = {german(row[name]) for row in margins if row["versicherte"] >= 10 for name in ("zuweisung", "ausgaben")}
    assert len(small) > 100 and [value for value in small - large if f">{value}<" in text] == []


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_the_report_prints_on_a_few_pages_of_a4(page):
    with browser_page(page[0] / f"kasse/bericht/bericht_2022_{KASSE}.html") as shown:
        pages = len(re.findall(rb"/Type /Page\b", shown.pdf(prefer_css_page_size=True)))
        shown.emulate_media(media="print")
        shown.set_viewport_size({"width": 672, "height": 1000})  # 178 mm
        assert shown.evaluate("document.documentElement.scrollWidth") <= 672
    assert 2 <= pages <= 5


def test_the_report_refuses_what_it_cannot_show(page, small_output, tmp_path):
    output = page[0] / "kasse/2022"
    unknown = morbirsa("report", "--output", output, "--kasse", 7, "--to", tmp_path)
    assert (unknown.returncode, f"no Kasse 00000007 with insured. It has {KASSE}" in unknown.stderr) == (2, True)
    with pytest.raises(library.InputError, match="needs Zuweisungen of the Kasse 01800002"):
        library.open(small_output).report("1800002", tmp_path, previous=output)
    assert list(tmp_path.iterdir()) == []


def test_official_days_of_another_year_are_doubted_and_a_row_counts_once(page, tmp_path):
    folder = copy_of(page[0] / "kasse/in2022", tmp_path / "input")
    days = table(page[0] / "kasse/2021", "besetzung")
    days = [row for row in days if row["risikogruppe"] != "HMG0131" and not row["risikogruppe"].startswith("BLG")]
    write_csv(folder / "amtliche_tage.csv", days + [row | {"lauf": "", "versichertentage": 1} for row in days])
    done = run(folder, tmp_path / "output", year=2022)
    assert "differ by more than 1 %" in done.stdout and re.search("does not list: .*HMG0131", done.stdout)
    found = [row for row in table(tmp_path / "output", "zugang_je_gruppe") if row["amtlich"]]
    official = {row["risikogruppe"]: row["versichertentage"] + row["fehlende_tage"] for row in found}
    assert len(official) > 400 and official.items() <= {(row["risikogruppe"], row["versichertentage"]) for row in days}


def test_init_writes_every_table_that_the_generators_kasse_has(page):
    folder = page[0]
    names = {file.stem for file in (folder / "mine").iterdir()}
    assert {file.stem for file in (folder / "kasse/in2022").glob("*.csv")} - names == {"herkunft", "gruppennamen"}
    done = morbirsa("check", "--input", folder / "mine", "--year", 2025, "--quick")
    assert done.returncode == 2 and "kenngroessen.csv, row 2, column wert" in done.stderr


def test_the_erstmeldung_serves_on_request_and_nine_months_are_no_year(page, tmp_path):
    folder = copy_of(page[0] / "kasse/in2021", tmp_path / "input", without=["sa703"])
    for name in ("sa100", "sa400", "sa500", "sa600"):
        rewrite(folder / f"{name}.csv", lambda rows: [row | {"meldung": "EM"} for row in rows])
    refused = morbirsa("check", "--input", folder, "--year", 2021, "--quick")
    assert refused.returncode == 2 and "give --erstmeldung" in refused.stderr

    def cut(row):
        days = {name: min(int(value), 273) for name, value in row.items() if "tage" in name}
        return row | days if row["berichtsjahr"] == "2021" else row

    rewrite(folder / "sa100.csv", lambda rows: [cut(row) for row in rows])
    [kasse] = read_csv(folder / "kassen.csv")
    write_csv(folder / "kassen.csv", [kasse | {"name": "<b>=1+1"}])
    done = run(folder, tmp_path / "output", "--erstmeldung")
    assert table(tmp_path / "output", "hmg_zuordnung") == table(page[0] / "kasse/2021", "hmg_zuordnung")
    for words in ("PRELIMINARY", "INCOMPLETE YEAR", "the year 2021 is incomplete", "no spending per person"):
        assert words in done.stdout

    compared = json.loads(morbirsa("diff", page[0] / "kasse/2021", tmp_path / "output", "--json").stdout)
    assert compared["ursachen"] == [] and "only one of the runs has its zuweisungen" in compared["hinweise"][-1]
    assert [note[:10] for note in compared["hinweise"][:3]] == ["B: Amounts", "B: INCOMPL", "B: PRELIMI"]

    # Without spending there are the Zuweisungen by Merkmal, and a report of them.
    margins = table(tmp_path / "output", "deckungsbeitraege")
    assert {row["ausgaben"] for row in margins} == {None} and payments(tmp_path / "output") == {}
    with duckdb.connect(tmp_path / "output/morbirsa.duckdb", read_only=True) as con:
        halved = "if(risikogruppe like 'KAGG%', 0.5, 1)"
        [(scored,)] = con.sql(f"select sum(betrag * {halved}) from bewertung").fetchall()
    by_age = sum(row["zuweisung"] for row in margins if row["merkmal"] == "altersklasse")
    assert by_age == pytest.approx(scored, abs=Decimal("0.03")) and "it needs sa703, and sa701" in done.stdout
    html, _ = library.open(tmp_path / "output").report(KASSE, tmp_path / "bericht")
    text = html.read_text(encoding="utf-8")
    assert "Zuweisungen nach Alter" in text and "UNVOLLSTÄNDIGES JAHR" in text and "<b>" not in text
