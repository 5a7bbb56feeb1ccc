"""What `--merkmale` adds, checked from the files alone, and that it costs the user no file of their own."""

import duckdb
import pytest

from morbirsa.cli import main
from morbirsa.errors import InputError
from morbirsa.synth import generate, generator

INSURED = 20_000


def contents(folder):
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("merkmale")
    generate(folder / "mit", INSURED, seed=1, file_format="parquet", merkmale=True)
    generate(folder / "ohne", INSURED, seed=1, file_format="parquet")
    return folder


@pytest.fixture(scope="module")
def db(folder):
    db = duckdb.connect(config={"threads": 1})
    for name in ("merkmale", "sa100", "sa703", "wahre_effekte"):
        db.execute(f"create view {name} as from '{folder}/mit/{name}.parquet'")
    db.execute(f"create view sa703_ohne as from '{folder}/ohne/sa703.parquet'")
    db.execute("create view tarife as select pseudonym, auspraegung as tarif from merkmale where merkmal = 'tarif'")
    return db


def test_the_people_and_their_diagnoses_stay(folder):
    mit, ohne = contents(folder / "mit"), contents(folder / "ohne")
    changed = {name.split(".")[0] for name in mit if mit[name] != ohne.get(name)}
    assert changed == {"", "README", "merkmale", "wahre_effekte", "sa100", "sa703", "sa701", "kj1", "parameter"}


def test_everybody_has_one_tarif_and_one_zufall(db):
    found = db.sql("""
        select berichtsjahr, merkmal, count(*), count(distinct pseudonym), count(distinct auspraegung)
        from merkmale semi join sa100 using (berichtsjahr, pseudonym) group by all order by all
    """)
    assert found.fetchall() == [(2021, "tarif", INSURED, INSURED, 2), (2021, "zufall", INSURED, INSURED, 50)]
    assert db.sql("select count(*) from merkmale").fetchall() == [(2 * INSURED,)]


def test_shares_differ_between_kassen_and_pensions_are_of_working_age(db):
    shares = db.sql("""
        select avg((tarif = 'wahl')::int), avg((tage_erwerbsminderung > 0)::int)
        from sa100 join tarife using (pseudonym) where berichtsjahr = 2021
        group by betriebsnummer having count(*) > 1000
    """).fetchall()
    for share in zip(*shares, strict=True):
        assert max(share) > 1.5 * min(share) > 0
    pensions = db.sql("""
        select berichtsjahr, min(berichtsjahr - geburtsjahr) >= 20, max(berichtsjahr - geburtsjahr),
            bool_and(tage_erwerbsminderung <= versichertentage)
        from sa100 where tage_erwerbsminderung > 0 group by all order by all
    """)
    assert pensions.fetchall() == [(2020, True, 65, True), (2021, True, 65, True)]


def test_spending_rises_by_the_true_effects_and_for_nobody_else(db):
    rows = db.sql("""
        with vorjahr as (
            select pseudonym from sa100 where berichtsjahr = 2020 group by all
            having sum(tage_erwerbsminderung) >= 183 and sum(tage_ausland) < 183 and count(distinct geschlecht) = 1
        ),
        personen as (
            select pseudonym, sum(versichertentage) as tage, 2021 - min(geburtsjahr) as jahre,
                if(pseudonym in (from vorjahr) and jahre <= 65,
                    1 + 3 * (min(geschlecht) = 2)::int + (jahre > 45)::int + (jahre > 55)::int, 0) as emg
            from sa100 where berichtsjahr = 2021 group by pseudonym
        ),
        mehr as (
            select pseudonym, sum(vorzeichen * (hlb1 + hlb2 + hlb3 + hlb4 + hlb5 + hlb7)) as betrag
            from (select 1 as vorzeichen, * from sa703 union all select -1, * from sa703_ohne) group by all
        )
        select tarif, emg, sum(betrag) / sum(tage), max(abs(betrag))
        from personen join tarife using (pseudonym) join mehr using (pseudonym) group by all
    """).fetchall()
    true = dict(db.sql("from wahre_effekte").fetchall())
    per_day = {(tarif, emg): value for tarif, emg, value, _ in rows}
    assert next(largest for *key, _, largest in rows if key == ["basis", 0]) < 0.001
    assert per_day["wahl", 0] == pytest.approx(true["tarif=wahl"], rel=0.15)
    ratios = [per_day["basis", emg] / true[f"emg=EMG{emg:04}"] for emg in range(1, 7)]
    assert min(ratios) > 0.3 and sum(ratios) / 6 == pytest.approx(1, abs=0.3)


def test_every_format_and_shape_has_the_same_rows(tmp_path, monkeypatch):
    monkeypatch.setattr(generator, "CHUNK_INSURED", 400)
    ways = [(".csv", []), ("/*.parquet", ["--format", "parquet"]), (".csv", ["--shape", "delivery"])]
    found = []
    for ending, flags in ways:
        assert (
            main(["synth", "--output", str(tmp_path), "--insured", "200", "--lauf", "all", "--merkmale", *flags]) == 0
        )
        rows = f"select * replace (pseudonym[:19] as pseudonym) from '{tmp_path}/merkmale{ending}' order by all"
        found.append(duckdb.connect().sql(rows).fetchall())
    assert found[0] == found[1] == found[2] and len(found[0]) == 400
    assert (tmp_path / "merkmale.csv").read_text().startswith("berichtsjahr;pseudonym;merkmal;auspraegung\n")
    assert "tage_erwerbsminderung" in (tmp_path / "sa110.csv").read_text()


@pytest.mark.parametrize("file_format", ["csv", "parquet"])
def test_its_own_merkmale_go_with_the_rest(tmp_path, monkeypatch, file_format):
    monkeypatch.setattr(generator, "CHUNK_INSURED", 60)
    generate(tmp_path / "fresh", 100, seed=1)
    generate(tmp_path / "reused", 100, seed=2, file_format=file_format, merkmale=True)
    generate(tmp_path / "reused", 100, seed=1)
    assert contents(tmp_path / "reused") == contents(tmp_path / "fresh")
    assert not (tmp_path / "reused/merkmale").exists()


@pytest.mark.parametrize(
    ("name", "over_its_own"), [("merkmale.csv", False), ("merkmale.csv", True), ("Merkmale.xlsx", True)]
)
def test_the_users_merkmale_and_varianten_stay(tmp_path, name, over_its_own):
    generate(tmp_path, 100, seed=1, merkmale=over_its_own)
    mine = {name: b"mine", "varianten.csv": b"mine too"}
    for file, content in mine.items():
        (tmp_path / file).write_bytes(content)
    before = contents(tmp_path)
    with pytest.raises(InputError, match=name):
        generate(tmp_path, 100, seed=2, merkmale=True)
    assert contents(tmp_path) == before
    generate(tmp_path, 100, seed=2)
    assert contents(tmp_path).items() >= mine.items()
    (tmp_path / name).unlink()
    generate(tmp_path, 100, seed=2, merkmale=True)
    assert (tmp_path / "varianten.csv").read_bytes() == b"mine too"
