"""VB R.1.b, T.6.c: the WLS regressions without the excluded HMG."""

from typing import Any

from morbirsa.dbt_models import regress


def model(dbt: Any, session: Any) -> Any:
    return regress(
        dbt.ref("morbirsa", "normalgleichungen"),
        dbt.ref("morbirsa", "regressionsumfang"),
        dbt.ref("morbirsa", "rechnungen_nach_ausschluss").filter("ausgelassen is null and not zum_vergleich"),
        dbt.ref("morbirsa", "hierarchiepaare"),
    )
