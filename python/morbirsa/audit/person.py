"""A person's way from diagnoses to euros, read from the views of the run."""

from collections.abc import Collection
from itertools import groupby
from pathlib import Path

from duckdb import DuckDBPyConnection, Error

from morbirsa.audit import criteria
from morbirsa.audit.amounts import ZERO, priced
from morbirsa.audit.database import Row, choose_lauf, connect, query, read_record
from morbirsa.audit.inputs import states
from morbirsa.errors import InputError, RunError
from morbirsa.inputs.sql import file_list
from morbirsa.queries import group_names


def explain(
    output: Path, pseudonym: str, wanted_lauf: str | None, moved_input: Path | None = None, memory: str | None = None
) -> Row:
    run = read_record(output)
    with connect(output, memory) as con:
        lauf = choose_lauf(con, wanted_lauf, "mit_personen", "person-level grouping")
        lost, remarks = _lost_inputs(con, run, moved_input)
        return account(con, lauf | {"hinweise": [*lauf["hinweise"], *remarks]}, pseudonym, lost)


def account(con: DuckDBPyConnection, lauf: Row, pseudonym: str, lost: Collection[str] = ()) -> Row:
    """`lost` are the input tables that can no longer be read."""
    prior = {"vorjahr_id": lauf["vorjahr_id"]}
    found = query(con, "person", pseudonym=pseudonym, lauf_id=lauf["lauf_id"], **prior)
    if not found:
        raise InputError(f"The master data of this run have no pseudonym {pseudonym}.")
    person = found[0]
    restrict_to(con, person["person_id"])

    notes = list(lauf["hinweise"])
    if "sa500" in lost or "sa600" in lost:
        diagnoses = query(con, "diagnosen_gespeichert", **prior)
        notes.append(
            "The diagnoses are the stored ones: those rejected by their code or qualifier alone are missing, and "
            "codes that count alike are not told apart. DxG, HMG and amounts are not affected."
        )
    else:
        diagnoses = query(con, "diagnosen", pseudonym=pseudonym, **prior)
    if "sa400" in lost:
        prescriptions = None
        notes.append("The single prescriptions cannot be shown. Their BT per DxG are stored and not affected.")
    else:
        prescriptions = query(con, "verordnungen", pseudonym=pseudonym, **prior)

    kassen = shares(con, lauf)
    hmg = [row["hmg"] for row in query(con, "hmg", lauf=lauf["lauf"], pseudonym=pseudonym)]
    dxg = [criteria.describe(row, person["m2q_mindesttage"]) for row in query(con, "dxg", **prior)]
    groups = hmg + [item["posten"] for kasse in kassen for item in kasse["posten"]]
    named = {*groups, *(row["dxg"] for row in diagnoses), *(row[kind] for row in dxg for kind in ("dxg", "hmg"))}
    amounts = [kasse["betrag"] for kasse in kassen]
    return {
        "pseudonym": pseudonym,
        "lauf": lauf["lauf"],
        "jahr": lauf["jahr"],
        "vorjahr": person["vorjahr"],
        "lebensalter": person["lebensalter"],
        "maennlich": person["maennlich"],
        "hinweise": notes,
        "diagnosen": diagnoses,
        "verordnungen": prescriptions,
        "dxg": dxg,
        "ohne_hmg": _why_no_hmg(person),
        "hierarchie": query(con, "hierarchie", **prior),
        "hmg": hmg,
        "regression": query(con, "regression", lauf=lauf["quelle_gewichte"], gruppen=groups),
        "zuschlaege": derivations(con, lauf["lauf"], groups),
        "kassen": kassen,
        "betrag": sum(amounts, ZERO) if _has_rates(lauf) and None not in amounts else None,
        "namen": {group: name for group, name in group_names(con).items() if group in named},
        "umfang": _scope(lauf),
    }


def derivations(con: DuckDBPyConnection, lauf: str, groups: list[str]) -> dict[str, list[Row]]:
    """Each group's steps from its coefficient to its Zuschlag."""
    steps = query(con, "zuschlaege", lauf=lauf, gruppen=groups)
    return {group: list(own) for group, own in groupby(steps, lambda step: step.pop("risikogruppe"))}


def restrict_to(con: DuckDBPyConnection, person_id: int) -> None:
    """Makes the person the slice of the run's views."""
    con.execute("set variable scheibe_von = $id", {"id": person_id})
    con.execute("set variable scheibe_bis = $id", {"id": person_id})


def shares(con: DuckDBPyConnection, lauf: Row) -> list[Row]:
    """The quantities of the person in the slice, at the rates and factors of each of their Kassen.

    Amounts per group may lack the Grundpauschale, and then have no sum, or the DMP-Pauschale.
    """
    kassen = []
    for kasse, rows in groupby(query(con, "mengen", lauf=lauf["lauf"]), lambda row: row.pop("betriebsnummer")):
        quantities, total = {_key(row): row for row in rows}, None
        if _has_rates(lauf):
            rates = {_key(item): item for item in _rates(con, lauf, kasse)}
            missing = quantities.keys() - rates.keys()
            if lauf.get("nur_gruppen"):
                refuse_unpriced({label for key, label in missing if key == "gruppe"})
            elif missing:
                labels = ", ".join(sorted(label for _, label in missing))
                raise RunError(f"The run has no rate for {labels} at Kasse {kasse}.")
            items = [priced(rates[key] | row) for key, row in quantities.items() if key in rates]
            if not any(key == "grundpauschale" for key, _ in missing):
                total = sum((item["betrag"] for item in items), ZERO)
        else:
            items = [{name: row[name] for name in ("posten", "einheit", "menge")} for row in quantities.values()]
        name = next((row["name"] for row in query(con, "kassen", lauf=lauf["lauf"], kasse=kasse)), "")
        kassen.append({"betriebsnummer": kasse, "name": name, "posten": items, "betrag": total})
    return kassen


def refuse_unpriced(items: set[str]) -> None:
    """`items` are the groups without a Zuschlag."""
    if items:
        raise InputError(f"The Zuschläge that the run was given have no value for {', '.join(sorted(items))}.")


def _key(item: Row) -> tuple[str, str]:
    """A variant's group may bear the name of another item."""
    return item["schluessel"], item["posten"]


def _has_rates(lauf: Row) -> bool:
    return bool(lauf["mit_betraegen"] or lauf.get("nur_gruppen"))


def _rates(con: DuckDBPyConnection, lauf: Row, kasse: str) -> list[Row]:
    if lauf.get("nur_gruppen"):
        return query(con, "saetze", lauf=lauf["lauf"])
    source = "bescheidpositionen" if lauf["ist_gb"] else "zuweisungen"
    return [item for item in query(con, "posten", lauf=lauf["lauf"], kasse=kasse) if item["tabelle"] == source]


def _lost_inputs(con: DuckDBPyConnection, run: Row, moved_to: Path | None) -> tuple[set[str], list[str]]:
    """The tables that the database reads in place but no longer finds as the run did, and what to say of such input."""
    in_place = {row["tabelle"] for row in query(con, "im_eingang_gelesen")} & {"sa400", "sa500", "sa600"}
    files = states([row for row in run["inputs"] if row["table"] in in_place], moved_to)
    if moved_to and files:
        _read_from(con, files)
    found: list[tuple[str, Path | str, str]] = [*files]
    found += [
        (row["table"], row["relation"], "not checked" if _readable(con, row["relation"]) else "absent")
        for row in run.get("input_relations", [])
        if row["table"] in in_place
    ]
    doubtful = [(table, source, state) for table, source, state in found if state != "unchanged"]
    return (
        {table for table, _, state in doubtful if state != "not checked"},
        [f"INPUT {state.upper()}: {source}, which the database reads in place." for _, source, state in doubtful],
    )


def _read_from(con: DuckDBPyConnection, files: list[tuple[str, Path, str]]) -> None:
    """Makes the views of the input read these files. The database is not written to, so a macro shadows the reader."""
    recorded = "select unnest(list_sort(dateien)) from lieferungen where list_contains(?, tabelle) order by tabelle, 1"
    before = [file for (file,) in con.execute(recorded, [[table for table, _, _ in files]]).fetchall()]
    places = dict(zip(before, (file for _, file, _ in files), strict=False))
    moves = f"map({file_list(places)}, {file_list(places.values())})"
    con.execute(
        "create temp macro read_parquet(files, _) as table from system.main.read_parquet("
        f"list_transform(files, lambda file: coalesce({moves}[file], file)), hive_partitioning := false)"
    )


def _readable(con: DuckDBPyConnection, relation: str) -> bool:
    """A relation in another database is not, since that was attached for the build only."""
    try:
        con.table(relation)
    except Error:
        return False
    return True


def _why_no_hmg(person: Row) -> str | None:
    year = person["vorjahr"]
    if not person["versichert"]:
        return "no master record in the period of this Lauf (VB S.1)"
    if not person["mit_vorjahr"]:
        return f"no master record in {year}, the year of the diagnoses (FL 1.1)"
    if person["konflikt_geschlecht"]:
        return f"different sexes were reported for {year} (VB S.1.a)"
    if person["ausland"]:
        wlg = f"a WLG instead, here {person.get('wlg')} by the state {person.get('wohnstaat') or 'unknown'}"
        group = f"{wlg} (§ 269 Abs. 3 SGB V)" if person.get("wlg") else "an AusAGG instead (FL 1.8)"
        return (
            f"{person['tage_ausland']} days abroad in {year}; from {person['ausland_mindesttage']} days a person has "
            f"{group}"
        )
    if person["kostenerstattung"]:
        return (
            f"{person['tage_kostenerstattung']} days of Kostenerstattung under § {person['kostenerstattung']} SGB V in "
            f"{year}; from {person['keg_mindesttage']} days a person has a KEG instead (FL 1.6)"
        )
    return None


def _scope(lauf: Row) -> str:
    if not _has_rates(lauf):
        return "This run only groups: it has no Zuschläge and no amounts."
    if lauf["ist_gb"]:
        period = "one month" if lauf["zaehlung"] == "koepfe" else "its period"
        return f"This is the share in the Bescheid's sums for {period}. They give the Kasse's rates and are not paid."
    if lauf.get("nur_gruppen"):
        return (
            "Not in the share: the Risikopool, which needs the person's spending, and what is fixed per Kasse: its own "
            "Krankengeld, Korrekturen, Verwaltung, Satzungs- und Ermessensleistungen and the amount per member."
        )
    return (
        "Not in the share, since they are fixed per Kasse: its own Krankengeld, a given Risikopool, BAS-Korrekturen, "
        "Korrekturfaktoren, Verwaltung, Satzungs- und Ermessensleistungen and the amount per member. See --kasse."
    )
