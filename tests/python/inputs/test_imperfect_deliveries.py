"""The shared folder's readable imperfect deliveries, all laid over one copy of the example, give its result."""

import shutil
import zipfile
from collections import defaultdict
from decimal import Decimal

import pytest
from helpers.support import SHARED, copy_of, needs_shared, payments, read_csv, rewrite, run, table, write_csv

pytestmark = needs_shared
EXAMPLE = SHARED / "data/example_2021/input"
FAULTS = SHARED / "data/imperfect_deliveries"


def overlaid(name, *faults):
    """The example's rows with every cell that one of the faults changes."""
    original = read_csv(EXAMPLE / name)
    rows = [dict(row) for row in original]
    for fault in faults:
        for row, before, after in zip(rows, original, read_csv(FAULTS / fault / name), strict=True):
            row.update({column: value for column, value in after.items() if value != before[column]})
    return rows


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = copy_of(EXAMPLE, tmp_path_factory.mktemp("imperfect") / "input", without=["sa400"])
    shutil.copy(FAULTS / "ags_exponent/kreis_rgg.csv", folder)
    shutil.copy(FAULTS / "pzn_ohne_ddd/pzn.csv", folder)
    write_csv(folder / "sa100.csv", overlaid("sa100.csv", "ags_ars_ohne_null", "ags_exponent"))

    diagnoses = overlaid("sa600.csv", "qualifizierung_wort", "icd_mit_zusatz")
    for row in diagnoses:
        if row["betriebsnummer"] == "20000002":  # The qualifier stands only after the code, with a side.
            row.update(icd=f"{row['icd']} {row['qualifizierung'].lower()} L", qualifizierung="")
    suspected = next(row for row in diagnoses if (row["betriebsnummer"], row["qualifizierung"]) == ("40000004", "V"))
    diagnoses += [suspected | {"qualifizierung": "fraglich"}] * 3 + [suspected | {"icd": suspected["icd"] + "G"}] * 2
    write_csv(folder / "sa600.csv", diagnoses)
    rewrite(folder / "sa500.csv", lambda rows: [row | {"icd": row["icd"] + " R"} for row in rows])

    # Spending that is booked and cancelled
    def cancelled(rows):
        return [
            row
            | {"hlb4": sign + "250000", "hlb1": 0, "hlb2": 0, "hlb3": 0, "hlb5": 0, "hlb6a": 0, "hlb6b": 0, "hlb7": 0}
            for row in rows[:9]
            for sign in ("", "-")
        ]

    rewrite(folder / "sa703.csv", lambda rows: rows + cancelled(rows))

    original = read_csv(EXAMPLE / "sa400.csv")
    storno = read_csv(FAULTS / "storno/sa400.csv")[len(original) :]
    (folder / "sa400").mkdir()
    write_csv(folder / "sa400/storno.csv", storno + [original[0] | {"pzn": "09999011", "packungen": 1}] * 4)
    shutil.copy(FAULTS / "datum_oracle/sa400.csv", folder / "sa400/oracle.csv")
    with zipfile.ZipFile(folder / "sa400/weitere.zip", "w") as archive:
        archive.write(FAULTS / "teil_doppelt/sa400/lieferung - Kopie.csv", "Kopie.csv")
    run(folder, folder.parent / "output")
    return folder.parent / "output"


def test_the_payments_and_groups_are_the_examples(output, example_2021):
    assert payments(output) == {key: amount for key, amount in payments(example_2021).items() if key[0] == "JA"}
    expected = read_csv(EXAMPLE.parent / "expected/hmg_zuordnung.csv")
    assert {(row["pseudonym"], row["hmg"]) for row in table(output, "hmg_zuordnung")} == {
        (row["pseudonym"], row["hmg"]) for row in expected
    }


@pytest.mark.parametrize(
    ("name", "reason", "count", "warning"),
    [
        ("sa100", "ags written with an exponent", 116, False),
        ("sa400", "parts with the same rows: sa400/oracle.csv and sa400/weitere.zip/Kopie.csv", 10436, True),
        ("sa600", "qualifier that is not G, V, Z or A, by Kasse 40000004: FRAGLICH", 3, True),
        ("sa600", "qualifier after the code that differs from the column qualifizierung, by Kasse 40000004", 2, True),
        ("pzn", "PZN without ATC code, such as 09999011", 1, False),
        ("pzn", "PZN without DDD, such as 07654321", 1, False),
    ],
)
def test_each_is_counted(output, name, reason, count, warning):
    rows = [
        row for row in table(output, "datenqualitaet") if row["tabelle"] == name and row["grund"].startswith(reason)
    ]
    assert (sum(row["anzahl"] for row in rows), {row["warnung"] for row in rows}) == (count, {warning})


def test_cancelled_prescriptions_are_counted(output):
    packs = defaultdict(list)
    for row in read_csv(FAULTS / "storno/sa400.csv"):
        packs[row["pseudonym"], row["pzn"], row["verordnungsdatum"]].append(Decimal(row["packungen"]))
    [counted] = [row["anzahl"] for row in table(output, "datenqualitaet") if row["grund"].startswith("cancelled")]
    assert counted == sum(len(rows) for rows in packs.values() if sum(rows) <= 0) > 4000
