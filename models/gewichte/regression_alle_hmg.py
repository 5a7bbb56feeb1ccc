"""§ 19 Abs. 2 RSAV, VB R.1.b: the WLS regression with all HMG. One row per Lauf, calculation, round and group."""

from typing import Any

from morbirsa.dbt_models import regress


def model(dbt: Any, session: Any) -> Any:
    return regress(
        dbt.ref("normalgleichungen"),
        dbt.ref("regressionsumfang"),
        dbt.ref("rechnung_alle_hmg"),
        dbt.ref("hierarchiepaare"),
    )
