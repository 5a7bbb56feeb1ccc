"""The measures of fit against a dense calculation on the plain Jahresausgleich."""

import numpy as np
import pytest
from helpers.support import table
from plain.arithmetic import total
from plain.erstattungen import with_net_spending
from plain.gruppen import kind
from plain.jahresausgleich import YEAR, Jahresausgleich
from plain.versicherte import insured, one_kreis
from plain.vollerhebung import after_kassenausschluss, vollerhebung

SIX_DECIMALS = 1e-6


@pytest.fixture(scope="module")
def plain(small_input):
    return Jahresausgleich(small_input)


@pytest.fixture(scope="module")
def population(plain):
    """Those in the regression, each with the Land."""
    current = insured(plain.folder, "sa100", YEAR, "EM")
    sa703 = [row for row in plain.folder.rows("sa703", YEAR, "EM") if row["pseudonym"] in current]
    spending = {}
    for row in with_net_spending(sa703, plain.folder.per_kasse("sa701", YEAR)):
        spending.setdefault(row["pseudonym"], []).append(row)
    excluded = plain.folder.flagged("ausschluss_laokg")
    return [
        (person, one_kreis(current[pseudonym], plain.gruppierung.kreise))
        for pseudonym, rows in spending.items()
        for person in after_kassenausschluss(vollerhebung(plain.gruppierung, current, rows, ["hlb6a"], True), excluded)
        if not person.abroad
    ]


@pytest.fixture(scope="module")
def dense(plain, population):
    """Days, spending and predicted spending."""
    persons = [person for person, _ in population]
    days = np.array([person.days for person in persons], float)
    per_day = [float(sum(plain.regressionskoeffizienten.get(group, 0) for group in p.groups)) for p in persons]
    return days, np.array([float(person.laokg) for person in persons]), days * per_day


def test_r2_cpm_and_mape(small_output, dense):
    days, actual, predicted = dense
    y, fitted, weights = actual / days * 365, predicted / days * 365, days / 365
    mean = np.average(y, weights=weights)
    mape = np.average(abs(y - fitted), weights=weights)
    r2 = 1 - np.average((y - fitted) ** 2, weights=weights) / np.average((y - mean) ** 2, weights=weights)
    [row] = table(small_output, "modellguete")
    assert (row["versicherte"], row["versichertentage"]) == (len(days), days.sum())
    assert float(row["r2"]) == pytest.approx(r2, abs=SIX_DECIMALS)
    k = len({each["geschaetzt_mit"] or each["risikogruppe"] for each in table(small_output, "standardfehler")})
    assert float(row["r2_adjustiert"]) == pytest.approx(
        1 - (1 - r2) * (len(days) - 1) / (len(days) - k), abs=SIX_DECIMALS
    )
    assert any("fewer than 100 insured per regressor" in each["grund"] for each in table(small_output, "warnungen"))
    assert float(row["cpm"]) == pytest.approx(1 - mape / np.average(abs(y - mean), weights=weights), abs=SIX_DECIMALS)
    assert float(row["mape"]) == pytest.approx(mape, abs=0.0051)


def number_of_hmg(person):
    count = sum(kind(group) == "hmg" for group in person.groups)
    return str(count) if count < 10 else "10+"


def amount_class(euros):
    return str(
        max(low for low in (0, 1000, 2500, 5000, 10_000, 25_000, 50_000, 100_000, 500_000) if low <= max(euros, 0))
    )


def quotas(output, merkmal):
    rows = table(output, "deckungsquoten")
    return {row["auspraegung"]: float(row["deckungsquote"]) for row in rows if row["merkmal"] == merkmal}


@pytest.mark.parametrize("merkmal", ["agg", "anzahl_hmg", "land", "ausgabenklasse", "zuweisungsklasse"])
def test_deckungsquoten_of_the_regression(small_output, plain, population, dense, merkmal):
    _, actual, predicted = dense
    cells = np.array(
        [
            {
                "agg": person.groups[0],
                "anzahl_hmg": number_of_hmg(person),
                "land": kreis[:2] if kreis in plain.gruppierung.kreise else "unbekannt",
                "ausgabenklasse": amount_class(spent),
                "zuweisungsklasse": amount_class(paid),
            }[merkmal]
            for (person, kreis), spent, paid in zip(population, actual, predicted, strict=True)
        ]
    )
    expected = {str(cell): predicted[cells == cell].sum() / actual[cells == cell].sum() for cell in set(cells)}
    assert len(expected) > 5
    assert quotas(small_output, merkmal) == pytest.approx(expected, rel=1e-5, abs=SIX_DECIMALS)


def test_deckungsquoten_of_the_kassen(small_output, plain):
    other = {"verwaltung", "verwaltung_kuerzung", "satzung_ermessen", "dmp", "mitglieder"}
    expected = {}
    for kasse, kj1 in plain.kj1.items():
        paid = sum(amount for (own, name), amount in plain.zuweisungen.items() if own == kasse and name not in other)
        dmp = plain.besetzung.get((kasse, "DMP"), 0) * plain.parameter["dmp_pauschale_leistung"] / 365
        expected[kasse] = float(paid / (total(kj1, "leistungsausgaben") - dmp))
    assert quotas(small_output, "kasse") == pytest.approx(expected, abs=2 * SIX_DECIMALS)


def test_risk_factors(small_output, plain):
    weighted = dict.fromkeys(plain.kasse_days, 0)
    for cell in plain.cells:
        weights = sum(plain.gewichtungsfaktoren[group] for group in cell["groups"] if kind(group) != "kagg")
        weighted[cell["betriebsnummer"]] += cell["versichertentage"] * weights
    mean = sum(weighted.values()) / plain.days
    expected = {kasse: float(weighted[kasse] / days / mean) for kasse, days in plain.kasse_days.items()}
    actual = {row["betriebsnummer"]: float(row["risikofaktor"]) for row in table(small_output, "risikofaktoren")}
    assert actual == pytest.approx(expected, abs=SIX_DECIMALS)


def test_standard_errors(small_output, population, dense):
    days, actual, predicted = dense
    rows = [row for row in table(small_output, "standardfehler") if row["standardfehler"] is not None]
    variable = {row["risikogruppe"]: row["geschaetzt_mit"] or row["risikogruppe"] for row in rows}
    columns = {name: index for index, name in enumerate(sorted(set(variable.values())))}
    design = np.zeros((len(days), len(columns)))
    for index, (person, _) in enumerate(population):
        for group in variable.keys() & person.groups:
            design[index, columns[variable[group]]] += 1
    gram = design.T @ (design * days[:, None])
    variance = ((actual - predicted) ** 2 / days).sum() / (len(days) - np.linalg.matrix_rank(gram))
    errors = np.sqrt(variance * np.diag(np.linalg.pinv(gram, rcond=1e-12)))
    found = {row["risikogruppe"]: row["standardfehler"] for row in rows if not row["unbestimmt"]}
    assert len(found) > 100
    assert found == pytest.approx({group: errors[columns[variable[group]]] for group in found}, rel=1e-6)
