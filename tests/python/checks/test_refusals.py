"""Bad input stops with exit code 2 and a message that names the cause."""

import pytest
from helpers.support import morbirsa, read_csv, rewrite, write_csv


def refused(folder, *flags, year=2021, command="run"):
    output = folder.parent / "output"
    where = ["--output", output] if command == "run" else []
    done = morbirsa(command, "--input", folder, "--year", year, *where, *flags)
    assert done.returncode == 2, done.stderr
    assert "Traceback" not in done.stderr
    assert not list(output.glob("*.parquet"))
    return done.stderr


def test_check_lists_all_structural_faults_at_once_and_cuts_many_of_one_kind_short(folder):
    (folder / "sa500.csv").unlink()
    rewrite(folder / "sa600.csv", lambda rows: [rows[0] | {"betriebsnummer": "87654321"}, *rows[1:]])
    rewrite(folder / "sa400.csv", lambda rows: [row | {"berichtsjahr": 2019} for row in rows])
    rewrite(folder / "kj1.csv", lambda rows: [*rows, rows[0] | {"betriebsnummer": "76543210"}])
    rewrite(folder / "parameter.csv", lambda rows: [row for row in rows if row["name"] != "ausschuettungen"])
    rewrite(folder / "icd_dxg.csv", lambda rows: [*rows, rows[0] | {"dxg": "DxG9999"}])
    rewrite(folder / "hmg_basis.csv", lambda rows: [rows[0] | {"hmg": f"HMG{9000 + n}"} for n in range(50)])
    kreis = read_csv(folder / "kreis_rgg.csv")[0]["kreis"]
    rewrite(folder / "kreis_rgg.csv", lambda rows: rows[1:])
    pair = read_csv(folder / "hierarchie.csv")[0]
    rewrite(folder / "hierarchie.csv", lambda rows: [*rows, dict(zip(pair, reversed(pair.values()), strict=True))])
    a, b = (row["betriebsnummer"] for row in read_csv(folder / "kassen.csv")[:2])
    mergers = [{"betriebsnummer": x, "nachfolger": y, "datum": "2021-03-01"} for x, y in ((a, b), (b, a))]
    write_csv(folder / "fusionen.csv", mergers)

    message = refused(folder, command="check")
    for cause in [
        "The table sa500 is missing",
        "sa600 names the Kasse 87654321",
        "sa400 has no rows for Berichtsjahr 2020, Meldung KM",
        "kj1 names the Kasse 76543210",
        "parameter has no value named ausschuettungen",
        "icd_dxg names DxG9999",
        "hmg_basis names HMG9000",
        "... and 30 further line(s) like this",
        f"the Kreis {kreis} must have exactly one RGG",
        "hierarchie has a cycle through",
        pair["dominant"],
        f"the mergers of the Kasse {a} run in a cycle",
    ]:
        assert cause in message
    assert message.count("hmg_basis names") == 20


def test_missing_column_unreadable_value_and_unknown_lauf(folder):
    rewrite(folder / "sa100.csv", lambda rows: [{k: v for k, v in row.items() if k != "geburtsjahr"} for row in rows])
    rewrite(folder / "sa703.csv", lambda rows: [*rows[:4], rows[4] | {"hlb3": "viel"}, *rows[5:]])
    message = refused(folder, "--lauf", "JA,x'y")
    assert "has no Lauf X'Y" in message
    assert all(part in message for part in ("sa100.csv", "geburtsjahr", "sa703.csv", "row 6", "hlb3", "viel"))
    assert read_csv(folder / "sa703.csv")[4]["pseudonym"] not in message


def test_a_kasse_without_its_figures_is_never_taken_as_zero(folder):
    merged = {number for row in read_csv(folder / "fusionen.csv") for number in row.values()}
    kasse = next(r["betriebsnummer"] for r in read_csv(folder / "kassen.csv") if r["betriebsnummer"] not in merged)
    for name in ("kj1", "sa701"):
        rewrite(folder / f"{name}.csv", lambda rows: [row for row in rows if row["betriebsnummer"] != kasse])
    rewrite(folder / "sa821.csv", lambda rows: [r for r in rows if (r["betriebsnummer"], r["monat"]) != (kasse, "5")])
    message = refused(folder)
    for cause in ("kj1 has no row of 2021", "sa701 has no row of 2021", "sa821 has 11 of the 12 months of 2021"):
        assert f"{cause} for the Kasse {kasse}" in message


def test_empty_population(folder):
    rewrite(folder / "sa100.csv", lambda rows: [row | {"versichertentage": 0} for row in rows])
    assert "the population is empty" in refused(folder)


def test_every_kasse_excluded_from_the_regression(folder):
    rewrite(folder / "kassen.csv", lambda rows: [row | {"ausschluss_laokg": 1} for row in rows])
    assert "the population of the regression is empty" in refused(folder)


def test_year_without_rules(folder):
    assert "no rules for the year 2019" in refused(folder, year=2019)


def test_person_level_input_for_2016(folder):
    assert "Person-level input is refused for 2016" in refused(folder, year=2016)


@pytest.mark.parametrize("flags", [("--memory", "lots"), ("--threads", "0"), ("--rules", "nowhere")])
def test_bad_usage(folder, flags):
    assert flags[0] in refused(folder, *flags)


def test_output_is_not_the_input_folder(folder):
    done = morbirsa("run", "--input", folder, "--output", folder, "--year", 2021)
    assert (done.returncode, "must not be the input folder" in done.stderr) == (2, True)
