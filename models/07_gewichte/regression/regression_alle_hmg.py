"""§ 19 Abs. 2 RSAV, VB R.1.b: the WLS regression with all HMG."""

from typing import Any

from morbirsa.dbt_models import regress


def model(dbt: Any, session: Any) -> Any:
    return regress(
        dbt.ref("morbirsa", "normalgleichungen"),
        dbt.ref("morbirsa", "regressionsumfang"),
        dbt.ref("morbirsa", "rechnung_alle_hmg").filter("ausgelassen is null"),
        dbt.ref("morbirsa", "hierarchiepaare"),
    )
