"""The SQL functions `rsa_fn.*` of macros/funktionen/rechenregeln.sql, in cases worked out from the texts."""

import duckdb
import pytest

# Section, call, result. A call may end in a `from`.
CASES = [
    ("VB Vorbemerkungen", "bekanntgabe(0.1234567890125)", "0.123456789013"),
    ("VB Vorbemerkungen", "bekanntgabe(-0.1234567890125)", "-0.123456789013"),
    ("VB Vorbemerkungen", "bekanntgabe(0.12345678901249)", "0.123456789012"),
    ("VB T", "auf_cent(-300000000000.125)", "-300000000000.13"),
    ("VB T", "auf_cent(0.12499)", "0.12"),
    ("§ 6 Abs. 2 RSAV", "teil_in_ganzen_cent(200.03, 3)", "66.67"),
    ("§ 6 Abs. 2 RSAV", "teil_in_ganzen_cent(0.05, 6)", "0.00"),
    ("VB T", "zwischenbetrag(2 / 3)", "0.666666666667"),
    ("VB T", "produkt(7, 0.123456789012, 1.000000000001)", "0.864197523084864197523084"),
    ("VB T", "produkt(null::bigint, 5, 1)", "0.000000000000000000000000"),
    ("VB F.2.c", "je_versicherten(b, 7) from (values (1), (2)) as _ (b)", "0.428571428571"),
    ("VB K", "gewichteter_satz(s, n) from (values (1.0, 2), (2.0, 5)) as _ (s, n)", "1.714285714286"),
    ("VB K", "gewichteter_satz(s, n) from (values (123456.123456789012, 0)) as _ (s, n)", "123456.123456789012"),
    ("calendar", "kalendertage(2020)", "366"),
    ("calendar", "kalendertage(2021)", "365"),
    ("calendar", "tage_im_zeitraum(2020, 'H1')", "182"),
    ("calendar", "tage_im_zeitraum(2021, 'H1')", "181"),
    ("calendar", "tage_im_zeitraum(2021, 'J')", "365"),
    ("calendar", "jahr_des_monats(202012)", "2020"),
    ("calendar", "quartal_des_monats(202000 + m) from generate_series(1, 12) as _ (m)", "1 1 1 2 2 2 3 3 3 4 4 4"),
    ("§ 2 Abs. 2 RSAV", "alter_im_jahr(2021, g) from (values (1950), (2021), (2022)) as _ (g)", "71 0 0"),
    ("FL 1.5", "maennlich(g) from generate_series(1, 4) as _ (g)", "false true false false"),
    ("FL 1.7", "einheitlich(k) from (values (5), (null), (5)) as _ (k)", "5"),
    ("FL 1.7", "einheitlich(k) from (values (5), (6)) as _ (k)", "None"),
    ("FL 1.1", "icd_kode('m16.1 G L')", "M161"),
    ("FL 1.1", "icd_qualifizierung('m16.1 li Verdacht')", "V"),
    ("Kennzahlenbooklet 2016", "betragsklasse(b) from (values (999.99), (1000), (500000)) as _ (b)", "0 1000 500000"),
    (
        "VB L.1, M.1",
        "name_im_zeitraum(a, 'f', 3) from (values ('abschlag'), ('x')) as _ (a)",
        "f_03 rueckwirkender_f_03",
    ),
    ("VB M.1", "anzusetzende_monate(1, 1, [0, 2])", "[0, 2]"),
    ("VB M.1", "anzusetzende_monate(m, 6, [4]) from generate_series(5, 6) as _ (m)", "[5] [5]"),
    ("VB M.1", "anzusetzende_monate(6, 6, [5, 6])", "[6]"),
    ("VB F.1", "faktor(2, i) from (values (7), (1), (0)) as _ (i)", "0.285714285714 2.000000000000 1.000000000000"),
    ("VB J.1", "bescheidfaktor(2, 8, true, true, map {'f': 0.5}, 'f')", "1.000000000000"),
    ("VB J.1", "bescheidfaktor(2, 8, false, true, map {'f': 0.5}, 'f')", "0.500000000000"),
    ("VB J.1", "bescheidfaktor(2, 8, false, false, map {'f': 0.5}, 'f')", "0.250000000000"),
]


@pytest.fixture(scope="module")
def database(small_output):
    with duckdb.connect(small_output / "morbirsa.duckdb", read_only=True) as con:
        yield con


@pytest.mark.parametrize(("call", "expected"), [pytest.param(c, e, id=f"{section}: {c}") for section, c, e in CASES])
def test_a_function_gives_what_the_text_says(database, call, expected):
    found = database.sql(f"select wert::text from (select rsa_fn.{call}) as _ (wert)").fetchall()
    assert " ".join(str(value) for (value,) in found) == expected


def test_a_missing_key_figure_is_named_on_a_line_of_its_own(database):
    with pytest.raises(duckdb.Error, match=r"<input-error>\nkenngroessen has no value named g\.\n</input-error>"):
        database.sql("select rsa_fn.noetig(map {'f': 1}, 'g')").fetchall()
