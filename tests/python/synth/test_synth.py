"""The synthetic data generator, checked from its files alone."""

import csv
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

import duckdb
import pyarrow.parquet
import pytest
from helpers.support import SHARED, needs_shared, read_csv

from morbirsa.synth import _core, generate, generator
from morbirsa.synth.classification import AUSNAHME_DXG, SONDERFAELLE

INSURED = 40_000
MONTHLY_INSURED = 8_000

# FL 1 in plain SQL, for the diagnoses of 2020 (KM). Creates `person` (prior-year facts) and `found` (pseudonym, hmg).
GROUPER = """
create table person as
select pseudonym, 2020 - min(geburtsjahr) as age, if(min(geschlecht) = 2, 'M', 'W') as sex,
    least(sum(versichertentage), 366) as days, max(blutreinigung) = 1 as dialysis,
    count(distinct geschlecht) > 1 or greatest(
        sum(tage_ausland), sum(tage_kostenerstattung_13), sum(tage_kostenerstattung_53)) >= 183 as without_hmg
from sa100 where (berichtsjahr, meldung) = (2020, 'KM') group by all;

create macro years(bound) as case bound[1] when 'j' then bound[2:]::int when 't' then 0 end;

create table diagnosis as
with reported as (
    select pseudonym, icd, quartal, 0 as art, false as star from sa600
    where (berichtsjahr, meldung, qualifizierung) = (2020, 'KM', 'G')
    union all
    select pseudonym, rtrim(icd, '*'), (entlassungsmonat % 100 + 2) // 3, art, suffix(icd, '*') from sa500
    where (berichtsjahr, meldung) = (2020, 'KM')
)
select pseudonym, dxg, krankheit, quartal, art > 0 as inpatient,
    art = 1 or art = 2 and (star and kennzeichen_301 = 'O' or dxg in (select dxg from named where rule = 0)
        or verlauf is not distinct from 'akut' or stationaer_erforderlich = 1) as principal
from reported join person using (pseudonym) join icd_meta m using (icd) join icd_dxg x using (icd) join dxg using (dxg)
where if(art = 0, kennzeichen_295, kennzeichen_301) <> 'V'
    and not (geschlecht_fehler = 'M' and m.geschlecht <> sex)
    and not (alter_fehler = 'M' and age not between years(m.alter_min) and years(m.alter_max))
    and age between coalesce(x.alter_min, 0) and coalesce(x.alter_max, 999) and coalesce(x.geschlecht, sex) = sex
    and (art > 0 or stationaer_erforderlich = 0);

create table candidate as
with listed as (select distinct pzn, dxg, ddd_je_packung from pzn join dxg_atc on starts_with(pzn.atc, dxg_atc.atc)),
drugs as (
    select pseudonym, dxg, sum(packungen * ddd_je_packung) as bt, bit_or(1 << quarter(verordnungsdatum)) as prescribed
    from sa400 join listed using (pzn) where (berichtsjahr, meldung) = (2020, 'KM') group by all
),
illness as (select pseudonym, krankheit, count(distinct quartal) > 1 as repeated from diagnosis group by all),
evidence as (
    select pseudonym, dxg, bit_or(1 << quartal) as diagnosed, bool_or(inpatient) as inpatient,
        bool_or(principal) as principal, bool_or(repeated) as repeated
    from diagnosis join illness using (pseudonym, krankheit) group by all
),
facts as (
    select *, repeated or days < 92 as m2q, age < 12 as child, diagnosed & prescribed > 0 as same_quarter,
        bt * 366 / days + if(inpatient and verlauf = 'chronisch', 8, 0) as credit,
        principal or m2q or arzneimittel = 'obligat' as relevant
    from evidence join person using (pseudonym) join dxg using (dxg)
    left join drugs using (pseudonym, dxg) left join named using (dxg)
)
select pseudonym, hmg, without_hmg, coalesce(case
    when rule = 1 then relevant and same_quarter and credit >= if(child, 92, 183)
    when rule = 2 then relevant and same_quarter and credit >= if(child, 21, 42)
    when rule = 3 then relevant and (principal or same_quarter) and bit_count(prescribed) > 1
    when rule = 4 and not dialysis then false
    when principal then true
    when child or arzneimittel = 'keine' then m2q
    else relevant and same_quarter and credit >= if(verlauf = 'akut', 10, 183) end, false) as passes
from facts;

create table found as
with passed as (select distinct pseudonym, hmg from candidate where passes and not without_hmg)
from passed except select pseudonym, dominiert from passed join hierarchie on hmg = dominant;
"""

# VB C.4, per sa703 row of 2021.
NET_SPENDING = """
create table net as
with sums as (
    select betriebsnummer, sum(hlb4) as hospital, sum(hlb1 + hlb2 + hlb3 + hlb4 + hlb5 + hlb7) as gross
    from sa703 where berichtsjahr = 2021 group by all
)
select pseudonym, betriebsnummer,
    (hlb1 + hlb2 + hlb3 + hlb4 * (1 - kr / hospital) + hlb5 + hlb7) * (gross - kr + rvz + ivkur - eoekg) / (gross - kr)
        as amount
from sa703 join sums using (betriebsnummer) join sa701 using (berichtsjahr, betriebsnummer) where berichtsjahr = 2021
"""


class Data:
    """A Parquet output, grouped, with a view per table."""

    def __init__(self, folder: Path):
        self.folder = folder
        self.db = duckdb.connect(config={"threads": 2})
        for entry in folder.iterdir():
            if entry.is_dir() or entry.suffix == ".parquet":
                files = entry / "*.parquet" if entry.is_dir() else entry
                self.db.execute(f"create view {entry.stem} as from read_parquet('{files}')")
        named = [
            f"('DxG{number:04d}', {rule})"
            for rule, numbers in {0: AUSNAHME_DXG, **SONDERFAELLE}.items()
            for number in numbers
        ]
        self.db.execute(f"create table named as from (values {', '.join(named)}) t(dxg, rule)")
        self.db.execute(GROUPER)
        self.db.execute(NET_SPENDING)
        self.db.execute("create view current as from sa100 where berichtsjahr = 2021")

    def rows(self, sql):
        return self.db.execute(sql).fetchall()

    def value(self, sql):
        return self.rows(sql)[0][0]

    def count(self, source):
        return self.value(f"select count(*) from {source}")


@pytest.fixture(scope="module")
def ja(tmp_path_factory) -> Data:
    folder = tmp_path_factory.mktemp("ja")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(generator, "CHUNK_INSURED", 15_000)
        generate(folder, INSURED, seed=1, file_format="parquet")
    return Data(folder)


@pytest.fixture(scope="module")
def monthly(tmp_path_factory) -> Data:
    folder = tmp_path_factory.mktemp("all")
    generate(folder, MONTHLY_INSURED, seed=2, lauf="all", file_format="parquet")
    return Data(folder)


@pytest.fixture(params=["ja", "monthly"])
def data(request) -> Data:
    return request.getfixturevalue(request.param)


def test_grouping_finds_exactly_the_intended_hmg(data):
    found = data.rows("select hmg, sum(versichertentage) from found join current using (pseudonym) group by all")
    assert dict(found) == dict(data.rows("from wahre_besetzung where versichertentage > 0"))


def test_rows_per_insured_are_realistic(ja):
    assert ja.value("select count(distinct pseudonym) from current") == INSURED
    assert ja.count("sa600") / INSURED == pytest.approx(28, rel=0.05)
    assert ja.count("sa500") / INSURED == pytest.approx(1.6, rel=0.05)
    assert ja.count("sa400") / INSURED == pytest.approx(9, rel=0.05)
    assert 2 < ja.count("found") / INSURED < 3
    assert 5 < ja.count("candidate") / INSURED < 7
    assert ja.count("candidate where not passes") > ja.count("found")
    by_age = ja.rows(
        "select count(hmg) / count(distinct pseudonym) from person left join found using (pseudonym) "
        "group by age // 30 order by age // 30 limit 3"
    )
    assert by_age == sorted(by_age)


@pytest.mark.parametrize(
    ("table", "oddity"),
    [
        ("sa600", "icd not in (select icd from icd_meta)"),
        ("sa600", "pseudonym not in (select pseudonym from sa100)"),
        ("sa400", "pzn not in (select pzn from pzn)"),
        ("sa100", "ags[:5] not in (select kreis from kreis_rgg)"),
        ("sa100", "pseudonym in (select pseudonym from sa100 group by all having count(distinct geschlecht) > 1)"),
        ("current", "pseudonym in (select pseudonym from current group by all having sum(versichertentage) > 365)"),
    ],
)
def test_implausible_records_are_present_but_rare(ja, table, oddity):
    assert 0 < ja.count(f"{table} where {oddity}") / ja.count(table) < 0.006


def test_classification_has_the_real_shape(ja):
    assert ja.value("select count(distinct hmg) from dxg") == 495
    assert ja.value("select count(distinct krankheit) from icd_dxg") == 360
    assert ja.count("named anti join dxg using (dxg)") == 0
    assert ja.count("icd_meta") == ja.value("select count(distinct icd) from icd_meta")
    assert ja.rows("select count(distinct kreis), count(distinct rgg), count(*) from kreis_rgg") == [(401, 80, 3208)]
    implied = "select a.dominant, b.dominiert from hierarchie a join hierarchie b on a.dominiert = b.dominant"
    assert ja.count(f"({implied} except from hierarchie)") == 0
    assert not ja.count(
        "hierarchie join wahre_effekte a on a.risikogruppe = dominant "
        "join wahre_effekte b on b.risikogruppe = dominiert where a.euro_je_tag <= b.euro_je_tag"
    )
    assert ("klassifikation", "illustrativ") in ja.rows("from herkunft")


def test_spending_averages_the_true_effects(ja):
    ratios = ja.rows("""
        with effect as (select risikogruppe as name, euro_je_tag from wahre_effekte),
        insured as (
            select pseudonym, sum(versichertentage) as days, arg_max(ags[:5], letzter_tag) as kreis,
                printf('AGG%04d', 20 * (min(geschlecht) = 2)::int + len(list_filter(
                    [0, 1, 6, 13, 18] || range(25, 100, 5), lambda edge: edge <= 2021 - min(geburtsjahr)))) as agg
            from current anti join (from person where without_hmg) using (pseudonym) group by pseudonym
        ),
        member as (
            select pseudonym, agg as name from insured
            union all select pseudonym, coalesce(rgg, 'RGG0000') from insured left join kreis_rgg using (kreis)
            union all from found
        ),
        expected as (select pseudonym, sum(euro_je_tag) as per_day from member join effect using (name) group by all),
        actual as (select pseudonym, sum(amount) as amount from net group by all)
        select avg(amount / days / per_day), median(amount / days / per_day)
        from insured join expected using (pseudonym) join actual using (pseudonym)
        group by case when per_day < 3 then 0 when per_day < 10 then 1 else 2 end
    """)
    assert len(ratios) == 3
    for mean, median in ratios:
        assert mean == pytest.approx(1, abs=0.06)
        assert median < 0.7
    assert 0.0002 < ja.count("net where amount > 100000") / INSURED < 0.0012


def test_accounts_agree_with_the_person_level_data(data):
    quotas = data.rows(
        "select sum(amount) / any_value(leistungsausgaben - krankengeld_44 - krankengeld_45 - nicht_morbiditaet) "
        "from net join kj1 using (betriebsnummer) where berichtsjahr = 2021 group by betriebsnummer"
    )
    assert len(quotas) == data.count("kassen") == data.count("sa821") / 12
    assert all(0.98 < quota <= 1 for (quota,) in quotas)
    assert 7 < data.value("select wert from parameter where name = 'grundpauschale_je_tag'") < 9  # 7.96 in 2016
    keys = "select betriebsnummer, pseudonym from {} where berichtsjahr = 2021 order by all"
    assert data.rows(keys.format("sa703")) == data.rows(keys.format("sa100"))


def test_a_few_hmg_grow_conspicuously(ja):
    both = "hmg_basis earlier join wahre_besetzung later on hmg = risikogruppe"
    assert 3 < ja.count(f"{both} where later.versichertentage > 1.1 * earlier.versichertentage") < 12


def test_pseudonyms_are_unique_across_chunks_and_plain_strings(ja):
    assert ja.count("current where not regexp_full_match(pseudonym, '[0-9A-F]{19}')") == 0
    assert ja.value("select count(distinct pseudonym[:16]) from current") == INSURED
    schema = pyarrow.parquet.read_schema(ja.folder / "sa400" / "part-00002.parquet")
    types = ["int16", "string", "string", "string", "date32[day]", "string", "double"]
    assert [str(column.type) for column in schema] == types


def test_all_laeufe_get_their_meldungen(monthly):
    def deliveries(table):
        return {f"{year} {meldung}" for year, meldung in monthly.rows(f"select berichtsjahr, meldung from {table}")}

    morbidity = {"2018 KM", "2019 EM", "2019 KM", "2020 EM", "2020 KM"}
    assert deliveries("sa100") == morbidity | {"2021 EM"}
    assert deliveries("sa500") == morbidity
    assert deliveries("sa700") == {"2019 EM"}
    assert deliveries("sa703") == deliveries("sa111") == {"2020 EM", "2021 EM"}
    assert deliveries("sa110") == {"2020 KM", "2021 EM"}
    kassen = monthly.count("kassen")
    sizes = {"km1": 13, "km6": 1, "km7": 11, "kv45": 1, "kj1": 2, "sa701": 3}
    assert {table: monthly.count(table) / kassen for table in sizes} == sizes


@pytest.mark.parametrize("table", ["sa100", "sa110", "sa111"])
def test_every_earlier_delivery_has_a_suspended_person_who_is_otherwise_unknown(monthly, table):
    """§ 2 Abs. 5 RSAV"""
    deliveries = f"select distinct berichtsjahr, meldung from {table}"
    assert set(monthly.rows(f"{deliveries} where ruhend = 1")) == set(
        monthly.rows(f"{deliveries} where berichtsjahr < 2021")
    )
    known = f"select pseudonym from {table} where ruhend = 0 union select pseudonym from sa703"
    assert not monthly.count(f"{table} where ruhend = 1 and pseudonym in ({known})")


def test_the_years_describe_one_population(monthly):
    assert monthly.count("(select 1 from sa100 group by pseudonym having count(distinct geburtsjahr) > 1)") == 0
    assert not monthly.count(
        "sa100 a join sa100 b using (pseudonym) where a.verstorben = 1 and b.berichtsjahr > a.berichtsjahr"
    )
    rows = "select * exclude (meldung) from sa600 where berichtsjahr = 2020 and meldung = '{}'"
    early, late = rows.format("EM"), rows.format("KM")
    assert monthly.count(f"({early} except all {late})") == 0
    assert 0.97 < monthly.count(f"({early})") / monthly.count(f"({late})") < 1
    kept = monthly.count(
        "found semi join (from sa600 join icd_dxg using (icd) join dxg using (dxg) where berichtsjahr = 2019) "
        "using (pseudonym, hmg)"
    )
    assert kept / monthly.count("found") > 0.7


def test_head_counts_agree_with_the_master_records(monthly):
    days = "select sum(versichertentage) from"
    whole_year = monthly.value(f"{days} sa111 where berichtsjahr = 2021 and zeitraum = 'GJ'")
    assert whole_year == monthly.value(f"{days} current")
    assert 0.999 < monthly.value(f"{days} sa110 where berichtsjahr = 2021") / whole_year < 1
    first_half = "select berichtsjahr, max(versichertentage) from sa111 where zeitraum = 'H1' group by all"
    assert dict(monthly.rows(first_half)) == {2020: 182, 2021: 181}
    assert not monthly.count(
        "(select 1 from sa111 group by berichtsjahr, zeitraum, pseudonym having sum(letzter_tag) > 1)"
    )
    heads = monthly.value("select sum(versicherte) / 12 from km1 where berichtsjahr = 2021")
    assert heads == pytest.approx(whole_year / 365, rel=0.005)


def test_grundpauschale_follows_from_the_forecast(monthly):
    def announced(value):
        return value.quantize(Decimal("1e-12"), ROUND_HALF_UP)

    given = dict(monthly.rows("from prognose union all from parameter"))
    spending = given["leistungsausgaben"] - given["dmp_tage"] * announced(given["dmp_pauschale_leistung"] / 365)
    assert given["grundpauschale_je_tag"] == announced(announced(spending / given["versichertenjahre"]) / 365)


def test_no_kasse_of_the_smallest_population_is_empty(tmp_path):
    generate(tmp_path, generator.MIN_INSURED, seed=3, lauf="all")
    query = f"select min(least(leistungsausgaben, krankengeld_44, verwaltung)) from '{tmp_path}/kj1.csv'"
    assert duckdb.sql(query).fetchall()[0][0] > 0
    assert duckdb.sql(f"select min(mitglieder) from '{tmp_path}/km1.csv'").fetchall()[0][0] > 0


def test_every_group_has_a_name_that_says_what_it_is(ja):
    names = "select hmg, gruppennamen.bezeichnung as name from dxg left join gruppennamen on hmg = risikogruppe"
    labelled = "coalesce(name like '% (illustrativ)' or name like 'Erfundene %', false)"
    assert not ja.count(f"({names} union all select hmg, bezeichnung from dxg) where not {labelled}")
    assert ja.value("select count(distinct bezeichnung) from gruppennamen") == 495


def test_made_up_groups_have_only_codes_that_cannot_be_real(ja):
    made_up = "join dxg using (dxg) where (bezeichnung like 'Erfundene %')"
    assert not ja.count(f"icd_dxg {made_up} != regexp_full_match(icd, 'U[234]\\d\\.\\d\\d')")
    assert not ja.count(f"dxg_atc {made_up} != starts_with(atc, 'X')")
    for (pzn,) in ja.rows("select pzn from pzn"):
        assert sum(place * int(digit) for place, digit in enumerate(pzn[:7], 1)) % 11 != int(pzn[7])


@needs_shared
def test_the_real_codes_are_those_of_the_icd_10_gm_and_cover_their_diseases(ja):
    real = {row["icd"]: row for row in read_csv(SHARED / "data/reference/icd_meta.csv")}
    ours = {icd: marks for icd, *marks in ja.rows("select icd, kennzeichen_295, kennzeichen_301 from icd_meta")}
    made_up = {icd for icd in ours if icd[0] == "U"}
    assert not {icd[:3] for icd in made_up} & {icd[:3] for icd in real if real[icd]["kennzeichen_295"] != "V"}
    published = {icd: [row["kennzeichen_295"], row["kennzeichen_301"]] for icd, row in real.items()}
    assert [(icd, ours[icd]) for icd in ours.keys() - made_up if ours[icd] != published.get(icd)] == []
    # A category of chapter Z is no disease.
    scoring = {icd for (icd,) in ja.rows("select icd from icd_dxg where icd[1] not in ('U', 'Z')")}
    categories = {icd[:3] for icd in scoring}
    assert scoring == {icd for icd, row in real.items() if icd[:3] in categories and row["kennzeichen_295"] != "V"}


def test_the_real_diseases_are_as_common_as_their_table_says_and_lead_by_cost(ja):
    found = dict(
        ja.rows("select hmg[4:]::int - 1, count(*) from found join person using (pseudonym) group by all order by all")
    )
    lines = Path(_core.__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader((line for line in lines if line[0] != "#"), delimiter=";")
    for index, row in enumerate(rows):
        expected = float(row["percent"]) / 100 * INSURED
        assert found.get(index, 0) == pytest.approx(expected, abs=0.1 * expected + 4 * expected**0.5), row["name"]
    costliest = ja.rows(
        "select bezeichnung from wahre_besetzung join wahre_effekte using (risikogruppe) "
        "join gruppennamen using (risikogruppe) order by versichertentage * euro_je_tag desc limit 40"
    )
    assert [name for (name,) in costliest if name.startswith("Erfundene")] == []
