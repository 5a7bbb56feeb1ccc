"""The generator against the published 2016: GKV-Spitzenverband, RSA-Kennzahlenbooklet 2016, tables 35 and 47."""

import duckdb
import numpy as np
import pytest

from morbirsa.synth import generate

# AGG0001 to AGG0040
MILLION_DAYS = np.fromstring(
    """
    60.6 561.9 772.8 599.2 976.4 858.3 843.1 827.9 780.0 1014.3
    1142.2 1024.6 869.3 764.3 633.6 804.6 545.2 341.8 164.0 43.8
    63.7 592.8 815.6 634.8 1038.7 893.7 856.9 804.6 732.1 935.7
    1054.2 926.5 757.0 639.7 504.3 598.6 353.6 171.1 50.7 9.0
    """,
    sep=" ",
)
EUROS_PER_DAY = np.fromstring(
    """
    12.54 2.69 2.83 4.26 3.74 4.79 5.78 5.56 5.22 5.62
    6.53 7.50 8.65 10.07 12.26 14.54 17.08 18.64 18.77 17.67
    14.42 3.37 3.65 3.58 2.60 2.66 3.05 3.60 4.17 5.01
    6.14 7.98 10.09 12.27 15.03 17.58 19.80 21.02 21.00 20.75
    """,
    sep=" ",
)
CLASSES = [0, 1_000, 2_500, 5_000, 10_000, 25_000, 50_000, 100_000]
INSURED_BY_CLASS = np.array([43_178_812, 14_697_499, 7_205_552, 4_370_324, 2_878_977, 740_594, 225_258, 56_024])


@pytest.fixture(scope="module")
def insured(tmp_path_factory):
    """Each insured's AGG, counted from 0, days and spending."""
    folder = tmp_path_factory.mktemp("calibration")
    generate(folder, 1_000_000, 1, "JA", "parquet")
    return duckdb.sql(f"""
        with days as (
            select pseudonym, sum(versichertentage)::int as days, 20 * (min(geschlecht) = 2)::int + len(list_filter(
                [1, 6, 13, 18] || range(25, 100, 5), lambda edge: edge <= 2021 - min(geburtsjahr))) as agg
            from '{folder}/sa100/*.parquet' where berichtsjahr = 2021 group by pseudonym
        ),
        spent as (
            select pseudonym, sum(hlb1 + hlb2 + hlb3 + hlb4 + hlb5 + hlb7)::double as euros
            from '{folder}/sa703/*.parquet' where berichtsjahr = 2021 group by pseudonym
        )
        select agg, days, euros from days join spent using (pseudonym)
    """).fetchnumpy()


def test_at_most_2_percent_of_the_days_lie_in_another_agg(insured):

    days = np.bincount(insured["agg"], insured["days"])
    assert np.abs(days / days.sum() - MILLION_DAYS / MILLION_DAYS.sum()).sum() / 2 < 0.02


def test_each_larger_agg_costs_its_published_multiple_of_the_mean_within_a_tenth(insured):
    days, euros = (np.bincount(insured["agg"], insured[name]) for name in ("days", "euros"))
    ours = euros / days / (euros.sum() / days.sum())
    published = EUROS_PER_DAY / np.average(EUROS_PER_DAY, weights=MILLION_DAYS)
    large = 0.01 * MILLION_DAYS.sum() < MILLION_DAYS
    assert ours[large] == pytest.approx(published[large], rel=0.1)


def test_the_classes_of_spending_have_their_published_shares_within_a_fifth(insured):
    ours = np.bincount(np.digitize(insured["euros"], CLASSES[1:]))
    assert ours / ours.sum() == pytest.approx(INSURED_BY_CLASS / INSURED_BY_CLASS.sum(), rel=0.2)
