"""docs/variants.md, as its reader would follow it, and the generator's true effects that its variants recover."""

import re
from decimal import Decimal

import pytest
from helpers.pages import follow
from helpers.support import ROOT, payments, table

PAGE = (ROOT / "docs/variants.md").read_text(encoding="utf-8")
MORE = "tarif,mit,tarif\ntarif,ohne,tarif=basis\ntarif,mit,emg\nzufall,mit,zufall\n"


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """The page's folder, with two further variants, and the rows of its query."""
    folder, last = tmp_path_factory.mktemp("page"), "beides,ohne,ausschluss\n"
    [rows] = follow("docs/variants.md", folder, lambda text: text.replace(last, last + MORE)).rows
    return folder / "study", rows


def test_the_page_shows_what_its_steps_give(study):
    folder, rows = study
    shown = re.findall(r"^\| `(\w+)` \| (\d+) \| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \|$", PAGE, re.MULTILINE)
    assert [(name, *map(Decimal, figures)) for name, *figures in shown] == [
        row for row in rows if row[0] not in ("tarif", "zufall")
    ]
    assert 'id="variants"' in (folder / "output/report.html").read_text(encoding="utf-8")
    assert "eigene" in {position for _, _, position in payments(folder / "beides")}


def test_a_variant_recovers_the_true_effects(study):
    """Spending per day scatters by some 30 euros among full-year insured, which gives each group's standard error."""
    folder = study[0]
    true = {row["risikogruppe"]: float(row["euro_je_tag"]) for row in table(folder / "input", "wahre_effekte")}
    years = {
        f"{row['merkmal']}={row['auspraegung']}": row["versichertentage"] / 365
        for row in table(folder / "output", "varianten_deckung")
    }
    found = [row for row in table(folder / "output", "varianten_koeffizienten") if row["variante"] == "tarif"]
    added = {row["risikogruppe"]: float(row["regressionskoeffizient"]) for row in found if "=" in row["risikogruppe"]}
    assert len(added) == 7
    for group, value in added.items():
        assert value == pytest.approx(true[group], abs=3 * 30 / years[group] ** 0.5), group


def test_noise_raises_r2_in_sample_only(study):
    r2 = {(row["variante"], row["stichprobe"]): row["r2"] for row in table(study[0] / "output", "varianten_guete")}
    assert r2["zufall", "schaetzung"] > r2["geltend", "schaetzung"]
    assert r2["zufall", "kreuzvalidiert"] < r2["geltend", "kreuzvalidiert"] < r2["tarif", "kreuzvalidiert"]
