"""A run on synthetic data finds the generator's groups exactly and its effects within sampling error."""

import json
import shlex
from decimal import Decimal
from pathlib import Path

import duckdb
import numpy as np
import pytest
from helpers.support import SHARED, morbirsa, needs_shared, payments, read_csv, run, table, write_csv
from scipy import sparse

from morbirsa.synth import generate


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Without the Risikopool and the exclusion of HMG, which take spending away from the effects."""
    folder = tmp_path_factory.mktemp("effects")
    generate(folder / "input", 150_000, seed=5, file_format="parquet")
    rules = [
        {"name": name, "von": 2021, "bis": 2021, "wert": 0} for name in ("risikopool_quote", "ausschluss_anteil_hmg")
    ]
    write_csv(folder / "input/regeln.csv", rules)
    (folder / "summary.txt").write_text(run(folder / "input", folder / "output").stdout, encoding="utf-8")
    return folder


def test_every_hmg_has_its_true_days(folder):
    found = duckdb.read_parquet(str(folder / "output/besetzung.parquet"))
    days = found.filter("risikogruppe like 'HMG%'").aggregate("risikogruppe, sum(versichertentage)").fetchall()
    true = {row["risikogruppe"]: row["versichertentage"] for row in table(folder / "input", "wahre_besetzung")}
    assert dict(days) == {group: n for group, n in true.items() if n}


def test_clean_input_raises_no_plausibility_warning(folder):
    assert [row["grund"] for row in table(folder / "output", "warnungen") if row["pruefung"]] == []


def test_a_real_code_alone_is_scored_with_its_name_and_the_assumptions(folder):
    """The generator's table gives a severe Herzinsuffizienz 3,400 EUR; the standard error is about a tenth of that."""
    done = morbirsa("score", "--output", folder / "output", "--ambulant", "I50.13:1,2", "K35.8:1", "--json")
    found = json.loads(done.stdout)
    [hmg] = found["hmg"]
    amounts = {item["posten"]: float(item["betrag"]) for item in found["kassen"][0]["posten"]}
    assert "Herzinsuffizienz" in found["namen"][hmg] and amounts[hmg] == pytest.approx(3400, rel=0.35)
    assert (found["lebensalter"], found["maennlich"]) == (60, False)
    notes = "\n".join(found["hinweise"])
    assert notes.count("was given. Assumed") == 3
    assert "illustrative catalogues lack most real codes" in notes and "wrong year" not in notes


def test_the_summary_of_many_kassen_fits_on_a_screen_and_says_where_to_look(folder):
    lines = (folder / "summary.txt").read_text(encoding="utf-8").splitlines()
    assert len(table(folder / "input", "kassen")) > 50 and len(lines) <= 24
    figures = [line.split() for line in lines[1 : lines.index("")]]
    *kassen, total = (Decimal(words[-1].replace(",", "")) for words in figures)
    assert sum(kassen) == total == sum(payments(folder / "output").values())
    days = duckdb.sql(f"""
        select betriebsnummer from '{folder}/input/sa100/*.parquet' where berichtsjahr = 2021
        group by all order by sum(versichertentage) desc limit 5
    """)
    assert [(words[0],) for words in figures[:5]] == days.fetchall()
    report, command = lines[lines.index("Where to look next:") + 1 : -1]
    assert Path(report.strip()).is_file()
    assert morbirsa(*shlex.split(command)[1:]).returncode == 0


def test_coefficients_are_the_true_effects_within_sampling_error(folder):
    """The noise grows with a person's expected spending, so the errors are White's, taken at the true effects."""
    true = {row["risikogruppe"]: float(row["euro_je_tag"]) for row in table(folder / "input", "wahre_effekte")}
    with duckdb.connect(folder / "output/morbirsa.duckdb", read_only=True) as con:
        estimates = con.sql(
            "select risikogruppe, koeffizient::double from regression_alle_hmg where runde = 1"
        ).fetchall()
        persons = con.sql(
            "select versichertentage, laokg::double from vollerhebung where in_regression order by person_id"
        )
        days, spending = persons.fetchnumpy().values()
        members = con.sql("""
            with personen as (
                select *, row_number() over (order by person_id) - 1 as zeile from vollerhebung where in_regression
            ),
            merkmale as (
                select zeile, unnest([agg_id] || rgg_ids) as gruppe_id
                from personen join kreise using (kreis_id)
                union all
                select zeile, hmg_id from personen join hmg using (person_id)
                union all
                select zeile, versicherte.keg_id from personen join versicherte using (person_id)
            )
            select zeile, risikogruppe from merkmale join gruppen using (gruppe_id)
        """).fetchall()
    column = {group: number for number, (group, _) in enumerate(estimates)}
    rows, columns = zip(*((row, column[group]) for row, group in members if group in column), strict=True)
    design = sparse.csr_array((np.ones(len(rows)), (rows, columns)))
    effects, found = np.array([true[group] for group in column]), np.array([value for _, value in estimates])

    bread = np.linalg.inv((design.T @ (design * days[:, None])).toarray())
    residuals = spending - days * (design @ effects)
    errors = np.sqrt(np.diag(bread @ (design.T @ (design * residuals[:, None] ** 2)).toarray() @ bread))
    large = design.sum(axis=0) >= 200
    scores = ((found - effects) / errors)[large]
    assert large.sum() > 300
    assert np.abs(scores).max() < 4.5
    assert 0.8 < scores.std() < 1.3
    assert np.corrcoef(found[large], effects[large])[0, 1] > 0.9


def test_the_population_is_like_that_of_2016(folder):
    """GKV-Spitzenverband, RSA-Kennzahlenbooklet 2016, table 47, and the Deckungsquote of the deceased."""
    published = {
        "0": 43178812,
        "1000": 14697499,
        "2500": 7205552,
        "5000": 4370324,
        "10000": 2878977,
        "25000": 740594,
        "50000": 225258,
    }
    rows = {(row["merkmal"], row["auspraegung"]): row for row in table(folder / "output", "deckungsquoten")}
    [fit] = table(folder / "output", "modellguete")
    shares = {low: rows["ausgabenklasse", low]["versicherte"] / fit["versicherte"] for low in published}
    assert shares == pytest.approx({low: count / 73_353_040 for low, count in published.items()}, rel=0.2)
    assert float(rows["verstorben", "1"]["deckungsquote"]) == pytest.approx(0.34, abs=0.05)
    assert float(fit["r2_adjustiert"]) == pytest.approx(0.249, abs=0.04)


@needs_shared
def test_days_and_spending_by_agg_are_like_those_of_2016(folder):
    """At this size, an AGG with 1 % of the days has a standard error of 6 % in its spending."""
    published = read_csv(SHARED / "data/reference/agg_2016.csv")
    ours = {row["auspraegung"]: row for row in table(folder / "output", "deckungsquoten")}
    real, made = (
        np.array([[float(row["versichertentage"]), float(row["ausgaben"])] for row in rows])
        for rows in (published, [ours[row["risikogruppe"]] for row in published])
    )
    real, made = real / real.sum(axis=0), made / made.sum(axis=0)
    assert np.abs(real[:, 0] - made[:, 0]).sum() / 2 < 0.02
    errors = (made[:, 1] / made[:, 0] / (real[:, 1] / real[:, 0]) - 1)[real[:, 0] > 0.01]
    assert np.sqrt((errors**2).mean()) < 0.06
