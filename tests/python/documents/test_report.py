"""report.html: what it shows and hides, and how it behaves in a browser."""

import json
import re
import shutil
from collections import Counter
from decimal import Decimal

import duckdb
import pytest
from helpers.support import browser_page, read_csv, table

from morbirsa.documents import report
from morbirsa.documents.positions import LABELS
from morbirsa.documents.rendering import english, german
from morbirsa.documents.suppression import MIN_DAYS, MIN_PERSONS, hidden_parts, with_complements
from morbirsa.results.checksums import sha256


@pytest.fixture(scope="module")
def text(small_output):
    return (small_output / "report.html").read_text(encoding="utf-8")


def cells(text, start):
    """The rows of the first table after `start`, by their first cell."""
    rows = re.findall(r"<tr.*?</tr>", text.split(start)[1].split("</table>")[0], re.DOTALL)
    return {first: rest for first, *rest in (re.findall(r"<t[dh]\b[^>]*>(.*?)</t[dh]>", row) for row in rows)}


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
    amounts = {}
    for part in text.split('id="payments"')[1].split("</details>")[0].split('class="matrix"')[1:]:
        shown = cells(part, "<thead>")
        positions = shown.pop("Kasse")
        amounts |= {
            (name[:8], key): cell for name, row in shown.items() for key, cell in zip(positions, row, strict=True)
        }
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
    assert {cell for group in small for cell in shown[group][1:]} == {"\N{MULTIPLICATION SIGN}"}
    rates = {row["risikogruppe"]: row["zu_abschlag_je_tag"] for row in table(small_output, "zuschlaege")}
    assert shown["AGG0010"][:3] == ["weiblich, 45\N{EN DASH}49", english(days["AGG0010"]), english(rates["AGG0010"], 6)]


def test_charts_hide_what_tables_hide(small_output, text):
    shown = cells(text, 'id="coverage-agg"')
    del shown["Age and sex"]
    hidden = {label for label, row in shown.items() if row[0] == "\N{MULTIPLICATION SIGN}"}
    rows = [row for row in table(small_output, "deckungsquoten") if row["merkmal"] == "agg"]
    small = {label for label, row in zip(shown, rows, strict=True) if row["versichertentage"] < MIN_DAYS}
    assert small and small <= hidden
    assert set(re.findall(r"<title>((?:fe)?male [^:]*):", text)) == shown.keys() - hidden


def test_a_total_does_not_give_a_hidden_cell_away():
    assert hidden_parts({"a": 365, "b": 9000, "c": 5000, "d": 0}) == {"a", "c"}
    assert hidden_parts({"b": 9000, "c": MIN_DAYS}) == set()
    amounts = {(row, column): Decimal(int(row) * int(column)) for row in "123" for column in "123"}
    assert with_complements(amounts, {("3", "3")}) == {("3", "3"), ("3", "1"), ("1", "3"), ("1", "1")}


@pytest.mark.skipif(not shutil.which("chromium"), reason="there is no chromium on PATH")
def test_in_a_browser(small_output):
    with browser_page(small_output / "report.html") as page:

        def column(index):
            return page.locator(f"#groups tbody tr:not([hidden]) td:nth-child({index})").all_text_contents()

        before = column(4)
        rates = [number(cell) for cell in before if "." in cell]
        assert min(rates) < 0 < max(rates)
        for descending in (False, True):
            page.get_by_role("button", name="Zuschlag").click()
            assert [number(cell) for cell in column(4)[: len(rates)]] == sorted(rates, reverse=descending)
        page.fill("#search", "agg männlich 65-69")
        assert column(1) == ["AGG0034"]
        assert page.text_content("#count") == f"1 of {len(before)} groups"
        page.fill("#search", "")
        assert len(column(1)) == len(before)
        assert page.locator("figure svg").count() == 7
        assert page.evaluate(
            "[...document.querySelectorAll('.scroll')].every(box => box.scrollWidth <= box.clientWidth)"
        )
        quotas = [number(cell) for cell in page.locator("#kassen span:nth-of-type(2)").all_text_contents()]
        assert len(quotas) > 5 and quotas == sorted(quotas, reverse=True)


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
    assert shown["0"][shown["HMG"].index("50-54")] == english(quote)
    assert "\N{MULTIPLICATION SIGN}" in shown["10+"]
