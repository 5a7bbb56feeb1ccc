"""`morbirsa bescheid`, and that names from the input stay text in every kind of file."""

import re
import shutil
from decimal import Decimal

import duckdb
import openpyxl
import pytest
from helpers.builds import NAMES
from helpers.support import morbirsa, payments, read_csv, table, write_csv

from morbirsa.documents import notes, report
from morbirsa.documents.rendering import english, german

LAEUFE = ["GB1", "GB2", "GB3H1", "GB3H2", "GB4", "JA", "KJA"]


@pytest.fixture(scope="module")
def output(all_laeufe):
    return all_laeufe / "output"


@pytest.fixture(scope="module")
def kassen(output):
    return [row["betriebsnummer"] for row in read_csv(output.parent / "input/kassen.csv")[:2]]


@pytest.fixture(scope="module")
def written(output, kassen):
    for kasse in kassen:
        done = bescheid(output, output.parent / "bescheide", "--kasse", kasse)
        assert done.returncode == 0, done.stderr
    return output.parent / "bescheide"


def bescheid(output, to, *flags):
    return morbirsa("bescheid", "--output", output, "--to", to, *flags)


def sheet(file, name):
    """The rows below the heading."""
    rows = list(openpyxl.load_workbook(file, data_only=True)[name].values)
    start = next(index for index, row in enumerate(rows) if row[0] in ("Pos.", "Position", "Risikogruppe"))
    return [row for row in rows[start + 1 :] if any(isinstance(cell, int | float) for cell in row)]


def by_number(file):
    return {row[0] or row[2]: row[4] if row[3] is None else row[3] for row in sheet(file, "Bescheid")}


@pytest.mark.parametrize("lauf", ["JA", "KJA"])
def test_jahresausgleich_adds_up_to_what_is_paid(output, written, kassen, lauf):
    file = written / f"bescheid_{lauf}_{kassen[0]}.xlsx"
    paid = {key[2]: amount for key, amount in payments(output).items() if key[:2] == (lauf, kassen[0])}
    paid["summe"] = sum(paid.values())
    assert {row[2]: Decimal(str(row[4])) for row in sheet(file, "Bescheid") if row[4] is not None} == paid
    page = file.with_suffix(".html").read_text(encoding="utf-8")
    assert all(f">{german(amount, 2)}<" in page for amount in paid.values())
    assert "kein amtlicher Bescheid des" in page and "ILLUSTRATIVE" in page

    pos = by_number(file)
    # § 23 RSAV: the Kassen's amount by insured days, and the sum less it
    fund = {row["name"]: float(row["wert"]) for row in read_csv(output.parent / "input/rsav_werte.csv")}
    days = [row for row in table(output, "besetzung") if row["lauf"] == lauf and row["risikogruppe"][0] == "A"]
    share = fund["innovationsfonds"] * pos["1b"] / sum(row["versichertentage"] for row in days)
    assert pos["innovationsfonds"] == pytest.approx(-share, abs=0.005)
    assert pos["zuweisungen_nach_abzug"] == pytest.approx(pos["summe"] - share, abs=0.005)
    base = (pos["8"] - pos["5"] + pos["8a"]) * pos["8b"] + (pos["5"] + pos["8c"]) * pos["8d"] + pos["risikopool"]
    derived = {
        "1": pos["1a"] * pos["1b"],
        "5": (pos["5a"] + pos["5b"]) / 2 + pos["5c"],
        "9": pos["9a"] * pos["1b"] * pos.get("9c", 1) + pos["9b"] * base * pos.get("9d", 1),
        "10": pos["10a"] * pos["1b"] * pos.get("10b", 1),
        "11": pos["11a"] * pos["11b"],
        "12": pos["12a"] * pos["12b"],
        "3": sum(row[2] * row[4] for row in sheet(file, "Anlage 1") if row[0].startswith("HMG")),
    }
    assert derived == pytest.approx({number: pos[number] for number in derived}, abs=0.01)


def test_lines_5b_and_5c_hold_a_kj1_that_is_given_by_account(output, kassen, tmp_path):
    merger = min(read_csv(output.parent / "input/fusionen.csv"), key=lambda row: row["datum"])
    into = {row["betriebsnummer"]: row["nachfolger"] for row in read_csv(output.parent / "input/fusionen.csv")}
    kj1 = [row for row in read_csv(output.parent / "kj1.csv") if row["berichtsjahr"] == "2021"]
    for kasse in {kassen[0], merger["nachfolger"]}:
        assert bescheid(output, tmp_path, "--kasse", kasse, "--lauf", "KJA").returncode == 0
        pos = by_number(tmp_path / f"bescheid_KJA_{kasse}.xlsx")
        own = [row for row in kj1 if into.get(row["betriebsnummer"], row["betriebsnummer"]) == kasse]
        assert len(own) > (kasse == merger["nachfolger"])
        expected = [float(sum(Decimal(row[name]) for row in own)) for name in ("krankengeld_44", "krankengeld_45")]
        assert [pos["5b"], pos["5c"]] == expected


@pytest.mark.parametrize("lauf", LAEUFE[:5])
def test_grundlagenbescheid_derives_its_rates(output, written, kassen, lauf):
    file = written / f"bescheid_{lauf}_{kassen[0]}.xlsx"
    pos = by_number(file)
    [own] = [
        row for row in table(output, "grundlagenbescheide") if (row["lauf"], row["betriebsnummer"]) == (lauf, kassen[0])
    ]
    hmg = [row for row in sheet(file, "Anlage 1") if row[0].startswith("HMG")]
    derived = {
        "1": pos["1a"] * pos["1b"],
        "3": sum(row[1] * row[3] if own["einheit"] == "monat" else row[2] * row[4] for row in hmg),
        "hmg": pos["3"] * pos["3a"],
        "summe": pos["10"] * pos["1b"],
    }
    assert derived == pytest.approx({number: pos[number] for number in derived}, abs=0.02)
    assert pos["10"] == float(own["risikoadjustierte_grundpauschale"])
    assert pos["11"] == pytest.approx((pos["11a"] + pos["11b"] * pos["10"]) * pos["11d"])
    assert pos["12"] == pytest.approx(pos["12a"] * pos["12b"])


def test_names_stay_text(output, written, kassen):
    for page in (output / "report.html", written / f"bescheid_JA_{kassen[0]}.html"):
        text = page.read_text(encoding="utf-8")
        assert "&lt;b&gt;Fett&lt;/b&gt;" in text and "<b>" not in text
    for kasse, name in zip(kassen, NAMES, strict=True):
        book = openpyxl.load_workbook(written / f"bescheid_JA_{kasse}.xlsx")
        assert {cell.data_type for page in book for row in page for cell in row if cell.value == name} == {"s"}
    assert {"<b>Fett</b>", "'=SUM(A1)"} <= {row["name"] for row in read_csv(output / "risikofaktoren.csv")}


def test_report_shows_the_year(output):
    text = (output / "report.html").read_text(encoding="utf-8")
    assert f">{english(sum(row['betrag'] for row in table(output, 'monatszuweisungen')), 2)}<" in text
    assert re.findall(r">Balance (\w+)<", text) == LAEUFE[1:] * 2  # for the screen, and for paper


def test_files_are_private_and_foreign_ones_are_kept(output, kassen, tmp_path):
    flags = ("--kasse", kassen[0], "--lauf", "JA")
    assert [bescheid(output, tmp_path, *flags).returncode for _ in range(2)] == [0, 0]
    assert {file.stat().st_mode & 0o777 for file in tmp_path.iterdir()} == {0o600}
    edited = tmp_path / f"bescheid_JA_{kassen[0]}.xlsx"
    edited.write_text("mine")
    done = bescheid(output, tmp_path, "--kasse", kassen[0])
    assert (done.returncode, edited.name in done.stderr, edited.read_text()) == (2, True, "mine")
    assert len(list(tmp_path.glob("bescheid*"))) == 2


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_differences_from_the_official_figures(output, kassen, tmp_path, suffix):
    kasse, paid = kassen[0], payments(output)
    figures = {"2": paid["JA", kasse, "agg"], "HMG": paid["JA", kasse, "hmg"] + Decimal("1000.01")}
    file = tmp_path / f"amtlich.{suffix}"
    if suffix == "csv":
        lines = (f"{kasse};{position};{german(amount, 2)}\n" for position, amount in figures.items())
        file.write_text("Betriebsnummer;Position;Betrag\n" + "".join(lines), encoding="cp1252")
    else:
        book = openpyxl.Workbook()
        book.active.append(["betriebsnummer", "position", "betrag"])
        for position, amount in figures.items():
            book.active.append([int(kasse), position, float(amount)])
        book.save(file)
    done = bescheid(output, tmp_path / "to", "--lauf", "JA", "--kasse", kasse, "--official", file)
    assert done.returncode == 0, done.stderr
    assert "difference -1,000.01\n1 of 2 compared figures differ." in done.stdout
    compared = sheet(tmp_path / f"to/bescheid_JA_{kasse}.xlsx", "Abgleich")
    assert {row[0]: row[4] for row in compared} == {"2": 0, "3": -1000.01}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (",{},hmg,1", "names no Lauf"),
        ("JA,99999999,hmg,1", "Kasse 99999999"),
        ("JA,{},hmg,1\nJAA,,hmg0001,1", "the Lauf JAA, which is none of"),
        ("JA,{},hmgs,1", "no position 'hmgs'"),
        ("JA,{0},hmg,1\nJA,{0},3,1", "given twice"),
        ("JA,{},hmg,viel", "betrag"),
        ("", "no figures"),
    ],
)
def test_official_figures_that_fit_nothing_are_refused(output, kassen, tmp_path, rows, message):
    (tmp_path / "amtlich.csv").write_text(f"lauf,betriebsnummer,position,betrag\n{rows.format(kassen[0])}\n")
    done = bescheid(output, tmp_path / "to", "--kasse", kassen[0], "--official", tmp_path / "amtlich.csv")
    assert (done.returncode, message in done.stderr, (tmp_path / "to").exists()) == (2, True, False), done.stderr


def test_a_lauf_without_bescheid_is_refused(output, tmp_path):
    done = bescheid(output, tmp_path, "--lauf", "KG")
    assert (done.returncode, ", ".join(LAEUFE) in done.stderr) == (2, True)


def test_a_position_that_vb_x_lacks_is_shown_and_summed(output, written, kassen, tmp_path):
    changed = shutil.copytree(output, tmp_path / "output")
    with duckdb.connect(changed / "morbirsa.duckdb") as con:
        con.execute("insert into zuweisungen values ('JA', ?, 'neu', 1234.56)", [kassen[0]])
        assert '<th class="n">neu</th>' in report.html(con)
    assert bescheid(changed, tmp_path, "--kasse", kassen[0], "--lauf", "JA").returncode == 0
    before, after = (by_number(folder / f"bescheid_JA_{kassen[0]}.xlsx") for folder in (written, tmp_path))
    assert (after["neu"], after["summe"] - before["summe"]) == pytest.approx((1234.56, 1234.56))


@pytest.mark.parametrize("lauf", ["JA", "KJA", "GB1"])
def test_the_workbook_sums_by_formulas_and_cites_each_line(written, kassen, lauf):
    file = written / f"bescheid_{lauf}_{kassen[0]}.xlsx"
    formulas, values = (openpyxl.load_workbook(file, data_only=only)["Bescheid"] for only in (False, True))
    sums = {row[2].value: cell for row in formulas for cell in row if cell.data_type == "f"}
    assert sums.keys() == {"summe"} | (
        {"summe_sla", "bas_korrekturen_mit_blg", "zuweisungen_nach_abzug"} if "JA" in lauf else set()
    )
    for cell in sums.values():
        terms, cents = re.fullmatch(r"=SUM\((.*)\)(.*)", cell.value).groups()
        computed = sum(Decimal(str(values[term].value)) for term in terms.split(",")) + Decimal(cents or 0)
        assert computed == Decimal(str(values[cell.coordinate].value))
        assert abs(Decimal(cents or 0)) <= (0 if "JA" in lauf else Decimal("0.04"))
    assert all(re.match(r"VB [A-T]|VB IX|§ \d", row[5]) for row in sheet(file, "Bescheid"))
    assert not re.search(
        r"\b(the|not|of|is)\b", re.sub(r"(?s)<style>.*</style>", "", file.with_suffix(".html").read_text("utf-8"))
    )


def test_the_figures_in_a_note_are_written_the_german_way():
    assert notes.in_german("Own rule: regeln risikopool_quote = 0.5.") == "Eigene Regel: regeln risikopool_quote = 0,5."
    assert "um 660.000.000 EUR erhöht" in notes.in_german(
        {"schluessel": "volumen_erhoehung", "argumente": ["660,000,000"]}
    )


def test_official_rates_and_days_explain_the_euros(output, kassen, tmp_path):
    """The BAS pays 1 EUR a day less for one AGG, counts 100 days fewer in it, and has 2 EUR less per member."""
    kasse, paid = kassen[0], payments(output)
    key = {row["name"]: row["wert"] for row in table(output, "kenngroessen") if row["lauf"] == "JA"}
    rates = {
        row["risikogruppe"]: row["zu_abschlag_je_tag"] for row in table(output, "zuschlaege") if row["lauf"] == "JA"
    }
    [days] = [
        row["versichertentage"]
        for row in table(output, "besetzung")
        if (row["lauf"], row["betriebsnummer"], row["risikogruppe"]) == ("JA", kasse, "AGG0010")
    ]
    (tmp_path / "bas").mkdir()
    theirs = rates | {"AGG0010": rates["AGG0010"] - 1}
    write_csv(
        tmp_path / "bas/zuschlaege.csv", [{"risikogruppe": g, "zu_abschlag_je_tag": z} for g, z in theirs.items()]
    )
    write_csv(
        tmp_path / "bas/besetzung.csv",
        [{"betriebsnummer": kasse, "risikogruppe": "AGG0010", "versichertentage": days - 100}],
    )
    announced = {"anpassung_je_mitglied": key["anpassung_je_mitglied"] - 2, "korrekturbetraege_20_rsav": 0}
    write_csv(tmp_path / "werte.csv", [{"name": name, "wert": value} for name, value in announced.items()])
    in_agg = 100 * rates["AGG0010"] + days - 100
    write_csv(
        tmp_path / "amtlich.csv",
        [{"betriebsnummer": kasse, "position": 2, "betrag": paid["JA", kasse, "agg"] - in_agg - 7}],
    )
    files = [tmp_path / name for name in ("bas", "werte.csv", "amtlich.csv")]
    done = bescheid(output, tmp_path / "to", "--lauf", "JA", "--kasse", kasse, "--official", *files)
    assert done.returncode == 0, done.stderr
    assert f"explain {english(in_agg, 2)}, and leave 7.00" in done.stdout
    assert (
        f"3 of {len(rates) + 2} compared figures differ." in done.stdout and "korrekturbetraege_20_rsav" in done.stdout
    )
    file = tmp_path / f"to/bescheid_JA_{kasse}.xlsx"
    expected = {
        "Satz AGG0010": days - 100,
        "Menge AGG0010": 100 * rates["AGG0010"],
        "Menge grundpauschale_je_tag": 100 * key["grundpauschale_je_tag"],
        "Menge verwaltung_je_tag": 100 * key["verwaltung_je_tag"],
        "Menge satzung_ermessen_je_tag": 100 * key["satzung_ermessen_je_tag"],
        "Bemessungsgrundlage verwaltung_je_euro": (in_agg + 100 * key["grundpauschale_je_tag"])
        * key["verwaltung_je_euro"],
        "Satz anpassung_je_mitglied": 2 * by_number(file)["12b"],
    }
    found = {row[1]: row[4] for row in sheet(file, "Ursachen")}
    assert found == pytest.approx({name: float(euros) for name, euros in expected.items()}, abs=0.0051)


def test_an_official_angleichungsfaktor_also_moves_the_grundpauschalen(output, written, kassen, tmp_path):
    pos = by_number(written / f"bescheid_GB2_{kassen[0]}.xlsx")
    heads = sum(row[1] for row in sheet(written / f"bescheid_GB2_{kassen[0]}.xlsx", "Anlage 1") if row[0][:3] == "AGG")
    (tmp_path / "amtlich.csv").write_text(
        f"betriebsnummer,position,betrag\n,angleichungsfaktor_agg,{pos['2a'] - 0.01:.12f}\n"
    )
    assert (
        bescheid(
            output, tmp_path / "to", "--lauf", "GB2", "--kasse", kassen[0], "--official", tmp_path / "amtlich.csv"
        ).returncode
        == 0
    )
    [cause] = sheet(tmp_path / f"to/bescheid_GB2_{kassen[0]}.xlsx", "Ursachen")
    assert cause[4] == pytest.approx(0.01 * (pos["2"] + heads * pos["1a"]), abs=0.0051)
