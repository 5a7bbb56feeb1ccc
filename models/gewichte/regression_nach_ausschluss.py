"""VB R.1.b, T.6.c: the WLS regressions without the excluded HMG. One row per Lauf, calculation, round and group."""

from typing import Any

from morbirsa.dbt_models import regress


def model(dbt: Any, session: Any) -> Any:
    return regress(
        dbt.ref("normalgleichungen"),
        dbt.ref("regressionsumfang"),
        dbt.ref("rechnungen_nach_ausschluss"),
        dbt.ref("hierarchiepaare"),
    )
