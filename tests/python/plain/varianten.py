"""Variants of the Jahresausgleich's regression, fitted and cross-validated on the dense person-level design matrix.

For a person, a is the spending net of refunds and Risikopool, d the insured days and p the sum of the coefficients.
"""

from dataclasses import dataclass
from hashlib import md5
from itertools import combinations, product

import numpy as np

from .arithmetic import by, sums
from .gruppen import RGG_VARIABLES, in_band, kind
from .jahresausgleich import YEAR, Jahresausgleich
from .regression import TOLERANCE
from .versicherte import age, erwerbsgemindert, kassen, leading, one_kreis

ALTERSKLASSEN = {"0-17": 17, "18-44": 44, "45-64": 64, "65-79": 79, "80+": 999}
EMG = {
    f"EMG{number:04}": (sex, *ages)
    for number, (sex, ages) in enumerate(product("WM", [(0, 45), (46, 55), (56, 65)]), start=1)
}
FAMILIES = ("RGG", "HMG", "KEG", "EMG")
SCHWELLE = 100_000
QUOTE = 0.8
RANK_TOLERANCE = 1e-10


def compare(folder):
    """Table -> key -> column -> value, for the Lauf JA. The keys are

    varianten_guete          (variante, stichprobe)
    varianten_koeffizienten  (variante, risikogruppe)
    varianten_deckung        (variante, stichprobe, merkmal, auspraegung)
    """
    population = Population(Jahresausgleich(folder))
    guete, koeffizienten, deckung = {}, {}, {}
    for name, variant in population.variants().items():
        fit = variant.fit(np.full(len(population.persons), True))
        for group, value in fit.coefficients.items():
            koeffizienten[name, group] = {"regressionskoeffizient": value}
        for stichprobe, predicted in (("schaetzung", fit.predicted), ("kreuzvalidiert", variant.cross_validated())):
            guete[name, stichprobe] = {"regressoren": fit.regressoren} | variant.measures(predicted)
            deckung |= {(name, stichprobe, *key): row for key, row in variant.deckungsquoten(predicted).items()}
    return {"varianten_guete": guete, "varianten_koeffizienten": koeffizienten, "varianten_deckung": deckung}


def hashed_fold(pseudonym):
    return int(md5(pseudonym.encode()).hexdigest()[:8], 16) % 5 + 1


def _bewegung(records, prior):
    if any(record["verstorben"] for record in records):
        return "tod"
    if age(records, YEAR) == 0:
        return "geburt"
    if not any(record["letzter_tag"] for record in records):
        return "abgang"
    return "zugang" if kassen(records) - kassen([record for record in prior if record["letzter_tag"]]) else "bestand"


def _built_in(person, records, gruppierung):
    """Nobody in the regression is abroad or has a sex conflict, so the EMG needs only the days."""
    prior, years = gruppierung.prior.get(person.pseudonym, []), age(records, YEAR)
    hmg = sum(kind(group) == "hmg" for group in person.groups)
    emg = in_band(EMG, leading(records)["geschlecht"], years) if erwerbsgemindert(prior) else []
    kreis = one_kreis(records, gruppierung.kreise)
    return {
        "agg": person.groups[0],
        "altersklasse": next(name for name, last in ALTERSKLASSEN.items() if years <= last),
        "anzahl_hmg": str(hmg) if hmg < 10 else "10+",
        "emg": emg[0] if emg else None,
        "kreis": kreis if kreis in gruppierung.kreise else "unbekannt",
        "land": kreis[:2] if kreis in gruppierung.kreise else "unbekannt",
        "verstorben": str(int(any(record["verstorben"] for record in records))),
        "bewegung": _bewegung(records, prior),
    }


class Population:
    """The persons of the final regression. Lists and arrays are in their order; None is no Ausprägung."""

    def __init__(self, jahresausgleich):
        self.jahresausgleich = jahresausgleich
        self.persons = persons = jahresausgleich.in_regression
        self.days = np.array([person.days for person in persons], float)
        self.before_risikopool = np.array([float(person.before_risikopool) for person in persons])
        records = [jahresausgleich.current[person.pseudonym] for person in persons]

        built_in = [_built_in(*each, jahresausgleich.gruppierung) for each in zip(persons, records, strict=True)]
        self.merkmale = {name: [values[name] for values in built_in] for name in built_in[0]}
        for name, rows in by(jahresausgleich.folder.rows("merkmale", YEAR), "merkmal").items():
            values = {row["pseudonym"]: row["auspraegung"] for row in rows}
            self.merkmale[name] = [values.get(person.pseudonym) for person in persons]
        self.folds = self.merkmale.get("falte") or [hashed_fold(person.pseudonym) for person in persons]
        assert None not in self.folds, "somebody has no falte"

        self.kassen_shares = [
            (index, record["betriebsnummer"], record["versichertentage"] / self.days[index])
            for index, own in enumerate(records)
            for record in own
        ]

    def variants(self):
        rows = {"geltend": []} | by(self.jahresausgleich.folder.rows("varianten"), "variante")
        return {name: Variant(self, [(row["aktion"], row["wert"]) for row in own]) for name, own in rows.items()}

    def having(self, merkmal):
        """Ausprägung -> who has it."""
        values = np.array(self.merkmale[merkmal], object)
        return {value: values == value for value in dict.fromkeys(values)}


def lexicographic(problems, size):
    """Minimise |Ax - b| for each (A, b) in turn, among the x that are best for all before it. The shortest x wins."""
    solution, free = np.zeros(size), np.eye(size)
    for matrix, target in problems:
        if len(matrix) and free.shape[1]:
            left, singular, right = np.linalg.svd(matrix @ free, full_matrices=len(matrix) < free.shape[1])
            rank = int((singular > RANK_TOLERANCE * np.linalg.norm(matrix)).sum())
            step = left[:, :rank].T @ (target - matrix @ solution) / singular[:rank]
            solution, free = solution + free @ (right[:rank].T @ step), free @ right[rank:].T
    return solution


@dataclass
class Fit:
    coefficients: dict
    regressoren: int
    predicted: np.ndarray  # d p of every person, in the fit or not


class Variant:
    def __init__(self, population, rows):
        self.population = population
        ohne, mit, deckung, schwelle = (
            [wert for aktion, wert in rows if aktion == name] for name in ("ohne", "mit", "deckung", "schwelle")
        )
        self.excluded = set() if "ausschluss" in ohne else population.jahresausgleich.hmg_ausschluss
        [threshold] = schwelle or [SCHWELLE]
        gross = population.before_risikopool
        self.spending = gross - QUOTE * np.maximum(gross - float(threshold), 0)
        self.covered = [members for wert in deckung for members in self._covered(wert)]

        added = [[group for wert in mit for group in self._added(wert, index)] for index in range(len(gross))]
        self.added = {group for groups in added for group in groups}
        statutory = {group for person in population.persons for group in person.groups}
        self.groups = sorted(statutory | self.added)
        families = {wert.lower() for wert in ohne if wert in FAMILIES}
        self.left_out = self.excluded | set(ohne) | {group for group in statutory if kind(group) in families}
        self.position = {group: number for number, group in enumerate(self.groups)}
        self.design = np.zeros((len(gross), len(self.groups)))
        for index, person in enumerate(population.persons):
            self.design[index, [self.position[group] for group in (*person.groups, *added[index])]] = 1

    def _members(self, factor, index):
        if factor in ("HMG", "KEG"):
            groups = self.population.persons[index].groups
            return sorted(group for group in groups if kind(group) == factor.lower() and group not in self.excluded)
        value = self.population.merkmale[factor][index]
        return [] if value is None else [f"{factor}={value}"]

    def _added(self, wert, index):
        members = [self._members(factor, index) for factor in wert.split("*")]
        return ["*".join(each) for each in (combinations(members[0], 2) if wert == "HMG*HMG" else product(*members))]

    def _covered(self, wert):
        """The persons of each constraint that a row `deckung` sets."""
        merkmal, _, wanted = wert.partition("=")
        if merkmal not in self.population.merkmale:
            return [np.array([wert in person.groups for person in self.population.persons])]
        having = self.population.having(merkmal)
        return [members for value, members in having.items() if value is not None and wanted in ("", value)]

    def _regressors(self, among):
        occupied = {group for group, count in zip(self.groups, self.design[among].sum(axis=0), strict=True) if count}
        references = {
            min((group for group in occupied - self.added if group.startswith(f"RGG{variable:02}")), default=None)
            for variable in RGG_VARIABLES
        }
        return sorted(occupied - references - self.left_out)

    def _solve(self, among, columns):
        """One round. A column is a set of merged groups."""
        days, spending = self.population.days[among], self.spending[among]
        rows = self.design[among].T
        design = np.array([sum(rows[self.position[group]] for group in column) for column in columns]).T

        covered = np.array([members[among] for members in self.covered if members[among].any()], float)
        covered = covered.reshape(-1, len(days))
        constraints = (covered * days) @ design / (covered @ days)[:, None], covered @ spending / (covered @ days)
        least_squares = design * np.sqrt(days)[:, None], spending / np.sqrt(days)
        is_added = np.array([column <= self.added for column in columns])
        least_added = np.diag(np.sqrt(days @ design))[is_added], np.zeros(is_added.sum())

        solution = lexicographic([constraints, least_squares, least_added], len(columns))
        assert np.allclose(constraints[0] @ solution, constraints[1], rtol=1e-9), "the constraints contradict"
        return dict(zip(columns, solution.tolist(), strict=True))

    def fit(self, among):
        """VB R.1.b.v to vii on the persons `among`."""
        column_of = {group: frozenset([group]) for group in self._regressors(among)}
        hierarchie = self.population.jahresausgleich.gruppierung.morbiditaet.hierarchie
        pairs = [(upper, lower) for upper, lower in hierarchie if upper in column_of and lower in column_of]
        signed = self.added | {group for group in column_of if kind(group) == "rgg"}
        zeroed = set()
        while True:
            solution = self._solve(among, [each for each in dict.fromkeys(column_of.values()) if each not in zeroed])
            negative = {column for column, value in solution.items() if value < -TOLERANCE and not column <= signed}
            zeroed |= negative
            value = {group: 0.0 if column in zeroed else solution[column] for group, column in column_of.items()}
            violated = [(upper, lower) for upper, lower in pairs if value[lower] > value[upper] + TOLERANCE]
            if not negative and not violated:
                per_day = self.design @ np.array([value.get(group, 0) for group in self.groups])
                return Fit(value, len(set(column_of.values())), self.population.days * per_day)
            for upper, lower in violated:
                merged = column_of[upper] | column_of[lower]
                column_of |= dict.fromkeys(merged, merged)

    def cross_validated(self):
        folds = np.array(self.population.folds)
        return sum(self.fit(folds != fold).predicted * (folds == fold) for fold in np.unique(folds))

    def measures(self, predicted):
        population, days = self.population, self.population.days
        errors, insured_years = self.spending - predicted, days.sum() / 365
        spread, gross_spread = (a - days * a.sum() / days.sum() for a in (self.spending, population.before_risikopool))
        by_kasse = sums((kasse, errors[index] * share) for index, kasse, share in population.kassen_shares)
        by_kreis = sums(zip(population.merkmale["kreis"], errors, strict=True))
        measures = {
            "r2": 1 - (errors**2 / days).sum() / (spread**2 / days).sum(),
            "r2_mit_risikopool": 1 - (errors**2 / days).sum() / (gross_spread**2 / days).sum(),
            "cpm": 1 - np.abs(errors).sum() / np.abs(spread).sum(),
            "mape": np.abs(errors).sum() / insured_years,
            "mape_kassen": sum(map(abs, by_kasse.values())) / insured_years,
            "mape_kreise": sum(map(abs, by_kreis.values())) / insured_years,
        }
        return {name: float(value) for name, value in measures.items()}

    def deckungsquoten(self, predicted):
        rows = {}
        for merkmal in self.population.merkmale:
            for value, members in self.population.having(merkmal).items():
                spent = self.spending[members].sum()
                rows[merkmal, "(ohne)" if value is None else value] = {
                    "versichertentage": int(self.population.days[members].sum()),
                    "deckungsquote": float(predicted[members].sum() / spent) if spent else None,
                }
        return rows
