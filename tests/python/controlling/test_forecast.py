"""docs/forecast.md as its reader would follow it, and the forecast against what the generator's Kasse is then paid."""

import shutil
from decimal import Decimal

import openpyxl
import pytest
from helpers.pages import follow
from helpers.support import copy_of, morbirsa, payments, read_csv, rewrite, run, table, write_csv

from morbirsa.documents.rendering import german
from morbirsa.synth._history import View
from morbirsa.synth._kasse import generate_kasse

KASSE = "00900001"


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forecast")
    reader = follow("docs/forecast.md", folder)
    return folder / "plan", reader.printed, reader.rows


def forecast(folder, year=2024):
    done = morbirsa("forecast", "--input", folder, "--output", folder.parent / "output", "--year", year)
    assert done.returncode == 0, done.stderr
    return folder.parent / "output", done.stdout


def amounts(output, szenario="mitte"):
    return {row["position"]: row["betrag"] for row in table(output, "vorausschau") if row["szenario"] == szenario}


def assumed(output):
    return {row["name"]: row["wert"] for row in table(output, "vorausschau_annahmen")}


def days(output):
    return {row["risikogruppe"]: row["versichertentage"] for row in table(output, "vorausschau_gruppen")}


def test_it_says_that_it_is_a_forecast_and_pays_nothing(page):
    folder, printed, [steps] = page
    low, middle, high = (sum(amounts(folder / "2024", name).values()) for name in ("unten", "mitte", "oben"))
    assert low < middle == sum(value for _, value in steps) < high
    assert "FORECAST for 2024" in printed[1] and f"{middle:,}" in printed[1] and "Warning" not in printed[1]
    assert payments(folder / "2024") == {} and morbirsa("verify", folder / "2024").returncode == 0
    text = (folder / f"bericht/vorausschau_2024_{KASSE}.html").read_text(encoding="utf-8")
    assert "VORAUSSCHAU für 2024" in text and all(f">{german(value)}<" in text for value in (low, middle, steps[0][1]))
    book = openpyxl.load_workbook(folder / f"bericht/vorausschau_2024_{KASSE}.xlsx", data_only=True)
    assert float(middle) in {cell for sheet in book for row in sheet.values for cell in row}


def test_the_days_are_priced_as_a_jahresausgleich_prices_them(page, tmp_path):
    """Given as `besetzung`, with the forecast's own figures, they make the same Bescheid."""
    folder, output = page[0] / "input", page[0] / "2024"
    given = copy_of(folder, tmp_path / "input", only=["kassen", "zuschlaege", "kenngroessen", "regeln"])
    rewrite(
        given / "zuschlaege.csv",
        lambda rows: [r | {"zu_abschlag_je_tag": 0} if r["risikogruppe"] == "HMG0131" else r for r in rows],
    )
    key, values, found = {"betriebsnummer": KASSE, "berichtsjahr": 2024}, assumed(output), days(output)
    write_csv(
        given / "besetzung.csv",
        [{"betriebsnummer": KASSE, "risikogruppe": g, "versichertentage": d} for g, d in found.items()],
    )
    write_csv(
        given / "sa821.csv", [key | {"monat": month, "mitglieder": int(values["mitglieder"])} for month in range(1, 13)]
    )
    write_csv(given / "risikopool.csv", [{"betriebsnummer": KASSE, "betrag": amounts(output)["risikopool"]}])
    earlier, last = read_csv(folder / "kj1.csv")
    insured = [
        sum(int(r["versichertentage"]) for r in read_csv(folder / "sa100.csv") if r["berichtsjahr"] == y)
        for y in ("2021", "2022")
    ]
    rise = float(last["leistungsausgaben"]) / insured[1] / float(earlier["leistungsausgaben"]) * insured[0]
    entitled = [row for row in table(output, "vorausschau_gruppen") if row["risikogruppe"].startswith("KAGG")]
    scale = rise**2 * sum(row["versichertentage"] for row in entitled) / sum(row["tage_basis"] for row in entitled)
    own = {name: round(float(last[name]) * scale, 2) for name in ("krankengeld_44", "krankengeld_45")}
    write_csv(given / "kj1.csv", [last | key | own])
    run(given, tmp_path / "output", year=2024)
    paid = {position: amount for (_, _, position), amount in payments(tmp_path / "output").items()}
    assert amounts(output) == pytest.approx(paid, abs=Decimal("0.011"))


def test_a_given_growth_is_met_and_an_exclusion_costs_its_days(page):
    folder, output = page[0] / "input", page[0] / "2024"
    so_far = sum(int(row["versichertentage"]) + 184 * int(row["letzter_tag"]) for row in read_csv(folder / "sa111.csv"))
    assert float(assumed(output)["versichertentage"]) / 366 == pytest.approx(1.02 * so_far / 365, rel=1e-5)
    [rate] = [
        row["zu_abschlag_je_tag"] for row in read_csv(folder / "zuschlaege.csv") if row["risikogruppe"] == "HMG0131"
    ]
    cost = days(output)["HMG0131"] * Decimal(rate) * (1 + assumed(output)["verwaltung_je_euro"])
    assert dict(page[2][0])["hmg_ausschluss"] == pytest.approx(-cost, abs=Decimal("0.01"))


def test_the_running_year_comes_near_its_outcome(page, tmp_path):
    """A Kasse of 10,000 is good for about 2 %. The backtest has the measured figures."""
    generate_kasse(tmp_path / "true", 10_000, 1, "parquet", "stabil", View(2023, with_histories=True))
    run(tmp_path / "true", tmp_path / "paid", year=2023)
    assert [row["betrag"] for row in table(tmp_path / "paid", "zugangsschaetzung")] == [0]
    paid = sum(payments(tmp_path / "paid").values())
    folder = copy_of(
        page[0] / "input", tmp_path / "input", without=["annahmen", "ausgeschlossene_hmg", "zuschlaege", "kenngroessen"]
    )
    for name in ("zuschlaege", "kenngroessen", "regeln_sonderfaelle"):
        (folder / f"{name}.csv").unlink(missing_ok=True)
        shutil.copy(tmp_path / f"true/{name}.parquet", folder)
    write_csv(
        folder / "abschlaege.csv",
        [{"betriebsnummer": KASSE, "monat": m, "betrag": 2_000_000 + m} for m in range(1, 11)],
    )
    output, printed = forecast(folder, 2023)
    total = sum(amounts(output).values())
    assert float(total / paid) == pytest.approx(1, abs=0.02) and "on 4 quarter(s) of the claims of 2022" in printed
    [settlement] = [row for row in table(output, "vorausschau_ausgleich") if row["szenario"] == "mitte"]
    assert settlement["ausgleich"] == total - 20_000_055 - 2 * 2_000_010
    assert (
        morbirsa(
            "report", "--output", output, "--kasse", KASSE, "--to", tmp_path, "--previous", tmp_path / "paid"
        ).returncode
        == 0
    )
    text = (tmp_path / f"vorausschau_2023_{KASSE}.html").read_text(encoding="utf-8")
    assert f">{german(paid)}<" in text and "Erwarteter Ausgleich" in text


def test_a_grundlagenbescheids_prices_a_later_year_and_lacking_input(page, tmp_path):
    """The same Kasse four years on, whose 2028 has no rules, at 5 % more, and without its own amounts."""
    folder = copy_of(page[0] / "input", tmp_path / "input", without=["kj1", "sa703", "sa701", "regeln"])
    dated = ("berichtsjahr", "geburtsjahr", "verordnungsdatum", "entlassungsmonat", "von", "bis")
    for name in ("sa100", "sa111", "sa400", "sa500", "sa600", "sa821", "regeln_sonderfaelle"):
        rewrite(
            folder / f"{name}.csv",
            lambda rows: [row | {k: f"{int(v[:4]) + 4}{v[4:]}" for k, v in row.items() if k in dated} for row in rows],
        )
    yearly = {row["name"]: Decimal(row["wert"]) for row in read_csv(folder / "kenngroessen.csv")}
    monthly = {f"{name}_je_monat": yearly[f"{name}_je_tag"] * 366 / 12 for name in ("grundpauschale", "verwaltung")}
    monthly |= {"dmp_pauschale_je_monat": Decimal("145.8") / 12, "angleichungsfaktor_hmg": Decimal("0.9")}
    monthly |= {
        "anpassung_je_mitglied": yearly["anpassung_je_mitglied"] / 12,
        "verwaltung_je_euro": yearly["verwaltung_je_euro"],
    }
    write_csv(folder / "kenngroessen.csv", [{"name": name, "wert": f"{value:.12f}"} for name, value in monthly.items()])
    rewrite(
        folder / "zuschlaege.csv",
        lambda rows: [
            row
            | {
                "zu_abschlag_je_monat": f"{Decimal(row['zu_abschlag_je_tag']) * 366 / 12:.12f}",
                "zu_abschlag_je_tag": "",
            }
            for row in rows
        ],
    )
    rewrite(folder / "annahmen.csv", lambda rows: [*rows, {"name": "preisveraenderung", "wert": "0.05"}])
    output, printed = forecast(folder, 2028)
    found, before = amounts(output), amounts(page[0] / "2024")
    assert before.keys() - found.keys() == {"krankengeld", "risikopool", "satzung_ermessen"}
    assert all(f"Left out: {name}, which needs" in printed for name in before.keys() - found.keys())
    for position in ("grundpauschale", "agg", "hmg", "dmp", "mitglieder"):
        assert found[position] == pytest.approx(before[position] * Decimal("1.05"), abs=Decimal("0.02")), position
    assert "read as those of a Grundlagenbescheid" in printed and "positions left out" in printed


def without(name, year):
    return lambda folder: rewrite(folder / f"{name}.csv", lambda rows: [r for r in rows if r["berichtsjahr"] != year])


def nine_months(folder):
    def cut(row):
        return row | {name: min(int(value), 273) for name, value in row.items() if "tage" in name}

    rewrite(folder / "sa100.csv", lambda rows: [cut(row) if row["berichtsjahr"] == "2022" else row for row in rows])
    without("sa100", "2020")(folder)


def assuming(*rows):
    return lambda folder: write_csv(folder / "annahmen.csv", [{"name": name, "wert": value} for name, value in rows])


@pytest.mark.parametrize(
    ("change", "messages"),
    [
        (nine_months, ["two whole years in a row", "Whole in sa100: 2021."]),
        (without("sa111", "2023"), ["needs the insured of 2023 or 2024: sa111"]),
        (assuming(("diagnosequartale", 4)), ["claims of 2023 for 4 quarter(s)", "in full for 3."]),
        (assuming(("wachstum", 0), ("preisveraenderung", 4)), ["no assumption wachstum", "between -0.5 and 0.5"]),
    ],
    ids=["nine months", "no sa111", "quarters", "assumptions"],
)
def test_too_little_history_and_odd_assumptions_are_refused(page, tmp_path, change, messages):
    change(copy_of(page[0] / "input", tmp_path / "input"))
    done = morbirsa("check", "--input", tmp_path / "input", "--year", 2024, "--lauf", "VS", "--quick")
    assert done.returncode == 2 and all(message in done.stderr for message in messages), done.stderr
