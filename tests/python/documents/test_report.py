"""report.html: what it shows and hides, and how it behaves in a browser."""

import json
import re
import shutil
from collections import Counter
from decimal import Decimal
from itertools import product
from math import inf

import duckdb
import pytest
from helpers.support import browser_page, fits, morbirsa, payments, printed, read_csv, table
from scipy.optimize import linprog

from morbirsa.documents import report
from morbirsa.documents.positions import LABELS
from morbirsa.documents.rendering import english, german
from morbirsa.documents.suppression import MIN_DAYS, MIN_PERSONS, _protected, hidden_parts, with_complements
from morbirsa.results.checksums import sha256

UNBOUNDED = 3
SPENDING = {LABELS[name] for name in ("agg", "hmg", "keg", "ausagg", "rgg", "blg", "krankengeld", "risikopool")}
HIDDEN = "\N{MULTIPLICATION SIGN}"
needs_browser = pytest.mark.skipif(not shutil.which("chromium"), reason="there is no chromium on PATH")


@pytest.fixture(scope="module")
def text(small_output):
    return (small_output / "report.html").read_text(encoding="utf-8")


def cells(text, start):
    """The rows of the first table after `start`, by their first cell."""
    rows = re.findall(r"<tr.*?</tr>", text.split(start)[1].split("</table>")[0], re.DOTALL)
    return {first: rest for first, *rest in (re.findall(r"<t[dh]\b[^>]*>(.*?)</t[dh]>", row) for row in rows)}


def matrices(text):
    """Each table by Kasse and position."""
    tables = [cells(part, "<thead>") for part in text.split('class="matrix"')[1:]]
    return [
        {
            (name[:8], key): cell
            for name, row in [*shown.items()][1:]
            for key, cell in zip(shown["Kasse"], row, strict=True)
        }
        for shown in tables
    ]


def number(text):
    return Decimal(text.replace(",", ""))


def test_each_language_has_its_number_format():
    values = [(Decimal("-1234567.125"), 2), (Decimal("-0.004"), 2), (1000, 0), (None, 2)]
    assert [german(*value) for value in values] == ["-1.234.567,13", "0,00", "1.000", ""]
    assert [english(*value) for value in values] == ["-1,234,567.13", "0.00", "1,000", ""]


def test_report_is_recorded_reproducible_and_without_pseudonyms(small_input, small_output, text):
    assert json.loads((small_output / "run.json").read_text())["results"]["report.html"] == sha256(
        small_output / "report.html"
    )
    with duckdb.connect(small_output / "morbirsa.duckdb", read_only=True) as con:
        assert report.html(con) == text
    assert not any(row["pseudonym"] in text for row in read_csv(small_input / "sa100.csv"))
    assert '<p class="banner">ILLUSTRATIVE' in text


def test_payments_are_those_of_the_result_table(small_output, text):
    amounts = matrices(text)[0]
    expected = Counter()
    for row in table(small_output, "zuweisungen"):
        for kasse in (row["betriebsnummer"], "All Kass"):
            for position in (LABELS[row["position"]], "Total"):
                expected[kasse, position] += row["betrag"]
    visible = {key: number(cell) for key, cell in amounts.items() if cell != "\N{MULTIPLICATION SIGN}"}
    assert amounts.keys() == expected.keys()
    assert visible == {key: expected[key] for key in visible}
    assert len(visible) > len(amounts) / 2
    few = [row["betriebsnummer"] for row in table(small_output, "risikopool") if 0 < row["versicherte"] < MIN_PERSONS]
    assert few
    assert not any((kasse, "Risikopool") in visible for kasse in few)


def test_small_groups_show_no_figure(small_output, text):
    days = Counter()
    for row in table(small_output, "besetzung"):
        days[row["risikogruppe"]] += row["versichertentage"]
    shown = cells(text, 'id="groups"')
    small = [group for group, count in days.items() if group.startswith("HMG") and 0 < count < MIN_DAYS]
    assert len(small) > 10
    assert {cell for group in small for cell in shown[group][1:-1]} == {"\N{MULTIPLICATION SIGN}"}
    rates = {row["risikogruppe"]: row["zu_abschlag_je_tag"] for row in table(small_output, "zuschlaege")}
    assert shown["AGG0010"][:3] == ["weiblich, 45\N{EN DASH}49", english(days["AGG0010"]), english(rates["AGG0010"], 6)]


def test_charts_hide_what_tables_hide(all_laeufe):
    """This run has set an AGG to zero, without which there is no chart by age."""
    text = (all_laeufe / "output/report.html").read_text(encoding="utf-8")
    shown = cells(text, 'id="coverage-agg"')
    del shown["Age and sex"]
    hidden = {label for label, row in shown.items() if row[0] == "\N{MULTIPLICATION SIGN}"}
    rows = [
        row for row in table(all_laeufe / "output", "deckungsquoten") if (row["lauf"], row["merkmal"]) == ("JA", "agg")
    ]
    small = {label for label, row in zip(shown, rows, strict=True) if row["versichertentage"] < MIN_DAYS}
    assert small and small <= hidden
    assert set(re.findall(r"<title>((?:fe)?male [^:]*):", text)) == shown.keys() - hidden


def test_a_total_does_not_give_a_hidden_cell_away():
    assert hidden_parts({"a": 365, "b": 9000, "c": 5000, "d": 0}) == {"a", "c"}
    assert hidden_parts({"b": 9000, "c": MIN_DAYS}) == set()
    amounts = {(row, column): Decimal(int(row) * int(column)) for row in "123" for column in "123"}
    assert with_complements(amounts, {("3", "3")}) == {("3", "3"), ("3", "1"), ("1", "3"), ("1", "1")}


def room(shown, true, cell, known):
    """How far a hidden amount can be from the truth, down and up, to one who knows all signs and `known` cells."""
    keys = list(true)
    rows, columns = (list(dict.fromkeys(key[side] for key in keys)) for side in (0, 1))
    sums = [[(key[0] == row) * (-1 if key[1] == "Total" else 1) for key in keys] for row in rows]
    sums += [[(key[1] == column) * (-1 if key[0] == "All Kass" else 1) for key in keys] for column in columns]
    for row in (row for row in rows if shown[row, LABELS["verwaltung"]] != HIDDEN):
        sums.append([key[0] == row and key[1] in SPENDING for key in keys])
    bounds = [
        (0, 0) if shown[key] != HIDDEN or known(key) else (-float(v), None) if v > 0 else (None, -float(v))
        for key, v in true.items()
    ]
    aims = ([sign * (key == cell) for key in keys] for sign in (1, -1))
    found = [linprog(aim, A_eq=sums, b_eq=[0] * len(sums), bounds=bounds) for aim in aims]
    return [inf if each.status == UNBOUNDED else abs(each.fun) for each in found]


@pytest.mark.parametrize("run", ["small_output", "all_laeufe"])
def test_subtraction_does_not_narrow_a_small_amount_down(run, request):
    """The reader also computes what is paid per day, and from the Verwaltung the sum of the positions for spending."""
    output = request.getfixturevalue(run) / ("output" if run == "all_laeufe" else "")
    text = (output / "report.html").read_text(encoding="utf-8")
    kassen = {name[:8]: row for name, row in cells(text, 'id="kassen"').items()}
    free = {*SPENDING, LABELS["dmp"], LABELS["mitglieder"], "Total", LABELS["verwaltung"]}
    for lauf, shown in zip(("JA", "KJA"), matrices(text.split('id="coverage"')[0]), strict=False):
        true = Counter()
        for row in (row for row in table(output, "zuweisungen") if row["lauf"] == lauf):
            for key in product((row["betriebsnummer"], "All Kass"), (LABELS[row["position"]], "Total")):
                true[key] += row["betrag"]
        pool = [row for row in table(output, "risikopool") if row["lauf"] == lauf]
        small = [(row["betriebsnummer"], "Risikopool") for row in pool if 0 < row["versicherte"] < MIN_PERSONS]
        for kind in ("KEG", "AusAGG", "DMP"):
            days = Counter()
            for row in table(output, "besetzung"):
                days[row["betriebsnummer"]] += (
                    row["versichertentage"] * (row["lauf"] == lauf) * row["risikogruppe"].startswith(kind)
                )
            small += [(kasse, LABELS[kind.lower()]) for kasse, count in days.items() if 0 < count < MIN_DAYS]

        def known(key):
            return key[1] not in free and kassen.get(key[0], [HIDDEN])[0] != HIDDEN

        assert len(small) > 5 and LABELS["dmp"] in {position for _, position in small}
        for cell in small:
            assert min(room(shown, true, cell, known)) >= 0.999 * abs(float(true[cell])), cell
        for kasse in (kasse for kasse, position in small if position == "Risikopool"):
            assert kassen[kasse][3] == HIDDEN or {shown[kasse, "Summe AGG"], shown[kasse, "Summe HMG"]} != {HIDDEN}
            assert kassen[kasse][3] == HIDDEN or shown[kasse, LABELS["krankengeld"]] == HIDDEN


def test_no_table_of_days_hides_so_little_that_its_total_gives_it_away(small_output, text):
    quotas = table(small_output, "deckungsquoten")
    for merkmal in {row["merkmal"] for row in quotas} & {*re.findall(r'id="coverage-(\w+)"', text), "kasse"}:
        rows = list(cells(text, 'id="kassen"' if merkmal == "kasse" else f'id="coverage-{merkmal}"').values())[1:]
        shown = sum(number(cell) for row in rows if (cell := row[4 if merkmal == "kasse" else 0]) != HIDDEN)
        rest = sum(row["versichertentage"] for row in quotas if row["merkmal"] == merkmal) - shown
        assert rest == 0 or rest >= MIN_DAYS, merkmal


def test_a_case_that_outweighs_its_kasse_hides_its_total():
    given = {"A": (900, 40), "B": (1000, 5000), "C": (2000, 9000), "": (3900, 14040)}
    amounts = {
        (kasse, position): Decimal(amount)
        for kasse, row in given.items()
        for position, amount in zip(("risikopool", "hmg", ""), (*row, sum(row)), strict=True)
    }
    assert _protected(amounts, {("A", "risikopool")}, set(), ["hmg"]) == set(product("AB", ("risikopool", "")))
    assert _protected(amounts, {("B", "risikopool")}, set(), ["hmg"]) == set(product("BC", ("risikopool", "hmg")))


def test_a_group_says_why_it_has_no_coefficient_and_what_it_pays_a_year(small_output, text):
    shown = cells(text, 'id="groups"')
    excluded = {row["hmg"] for row in table(small_output, "hmg_ausschluss")}
    assert {group for group, row in shown.items() if row[-1] == "excluded (§ 19 RSAV)"} == excluded != set()
    assert "set to 0" in {row[-1] for row in shown.values()}
    assert abs(number(shown["AGG0010"][3]) - 365 * number(shown["AGG0010"][2])) < Decimal("0.006")


def test_it_says_where_names_come_from_only_if_some_are_lacking(text, worked_run):
    hint = "groups have no name. The input table <code>gruppennamen</code>"
    assert hint in (worked_run / "output/report.html").read_text(encoding="utf-8") and hint not in text


def test_the_data_quality_has_a_verdict_and_a_base(small_input, small_output, text):
    assert f'class="banner">{len(table(small_output, "warnungen"))} warnings: the results may be wrong' in text
    diagnoses = read_csv(small_input / "sa600.csv")
    unconfirmed = cells(text, 'id="routine"')["outpatient diagnosis without qualifier G"]
    assert unconfirmed[-1] == english(len(diagnoses))


@needs_browser
@pytest.mark.parametrize("width", [1400, 375])
def test_in_a_browser(small_output, width):
    with browser_page(small_output / "report.html") as page:
        page.set_viewport_size({"width": width, "height": 800})

        def column(index):
            return page.locator(f"#groups tbody tr:not([hidden]) td:nth-child({index})").all_text_contents()

        before = column(4)
        rates = [number(cell) for cell in before if "." in cell]
        assert min(rates) < 0 < max(rates)
        for descending in (False, True):
            page.get_by_role("button", name="Zuschlag").click()
            assert [number(cell) for cell in column(4)[: len(rates)]] == sorted(rates, reverse=descending)
        for words in ("agg männlich 65-69", "AGG34", "agg 34", "aennlich 65-69 agg"):
            page.fill("#search", words)
            assert column(1) == ["AGG0034"], words
        assert page.text_content("#count") == f"1 of {len(before)} groups"
        page.fill("#search", "")
        assert len(column(1)) == len(before)
        assert (page.locator("figure svg").count(), fits(page)) == (5, True)  # none by age: all are at 100 %

        quotas = [row for row in table(small_output, "deckungsquoten") if row["merkmal"] == "kasse"]
        [own] = [row for row in quotas if row["auspraegung"] == "00900001"]
        rank = 1 + sum(row["deckungsquote"] > own["deckungsquote"] for row in quotas)
        page.select_option("#kasse", "00900001")
        card = " ".join(page.inner_text("#card").split())
        assert f"Rank {rank} of {len(quotas)} Surplus, € {english(own['deckung'] - own['ausgaben'])}" in card
        assert all(LABELS[row["position"]] in card for row in table(small_output, "zuweisungen"))
        assert {row.get_attribute("data-kasse") for row in page.locator("[data-kasse]:visible").all()} == {"00900001"}
        assert fits(page)


@needs_browser
def test_the_printed_report_has_every_figure(all_laeufe):
    file = all_laeufe / "output/report.html"
    text = file.read_text(encoding="utf-8")
    with browser_page(file) as page:
        pages = printed(page)
        page.emulate_media(media="print")
        page.set_viewport_size({"width": 703, "height": 900})  # A4 within its margins
        assert fits(page)
    for number_, own in enumerate(pages, 1):
        assert f"not an official result. Page {number_} of {len(pages)}" in own
        assert "Zuschlag" in own or not re.search(r"\d\.\d{6}", own)
    whole = " ".join(pages)
    assert [cell for shown in matrices(text) for cell in shown.values() if cell not in whole] == []
    assert [
        age for age, row in cells(text, 'id="heat"').items() if " ".join(f"{age} {' '.join(row)}".split()) not in whole
    ] == []


@needs_browser
def test_the_bescheid_shows_its_amounts_on_a_phone_and_on_paper(small_output, tmp_path):
    assert morbirsa("bescheid", "--output", small_output, "--to", tmp_path, "--kasse", "00900001").returncode == 0
    paid = [german(amount, 2) for key, amount in payments(small_output).items() if key[1] == "00900001"]
    with browser_page(tmp_path / "bescheid_JA_00900001.html") as page:
        page.set_viewport_size({"width": 375, "height": 800})
        seen = "cells => cells.filter(cell => cell.getBoundingClientRect().right <= 375).map(cell => cell.textContent)"
        assert fits(page) and {*paid} <= {*page.locator("#sheet-1 td:visible").evaluate_all(seen)}
        assert "Position 5 = 50 % von 5a + 50 % von 5b + 5c in voller Höhe." in page.inner_text("body")
        pages = printed(page)
    assert all(amount in pages[0] for amount in paid) and all("Risikogruppe" in own for own in pages[1:])
    assert all(f"kein amtlicher Bescheid. Seite {n} von {len(pages)}" in own for n, own in enumerate(pages, 1))


def test_a_count_is_shown_where_its_list_gives_it_away():
    def shown(tabelle, grund, anzahl):
        row = {"warnung": True, "laeufe": "JA", "folge": "", "betrag": 1, "pruefung": None}
        return report._finding(row | {"tabelle": tabelle, "grund": grund, "anzahl": anzahl})["anzahl"]

    assert shown("regression", "collinear groups: HMG0001, HMG0002", 2) == shown("sa100", "kinds: kagg, kemg", 2) == 2
    assert shown("sa703", "no master record in its year", 2) is None


def test_the_heat_map_has_the_deckungsquoten_of_its_cells(small_output, text):
    with duckdb.connect(small_output / "morbirsa.duckdb", read_only=True) as con:
        cell = "from guete_zellen join gruppen on agg_id = gruppe_id where alter_von = 50 and anzahl_hmg = 0"
        [(quote,)] = con.sql(f"select 100 * sum(vorhersage) / sum(ausgaben) {cell}").fetchall()
    shown = cells(text, 'id="heat"')
    assert shown["50-54"][0] == english(quote)
    assert "\N{MULTIPLICATION SIGN}" in [row[-1] for row in shown.values()]


def test_the_deckungsquoten_have_a_legend_for_their_colours(text):
    legend = re.search(r'<p class="legend">.*?</p>', text.split('id="coverage"')[1])[0]
    assert re.findall(r'<i class="(\w+)"></i> ([^<]+)', legend) == [("above", "above 100 %"), ("below", "below 100 %")]
