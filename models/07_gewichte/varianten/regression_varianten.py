"""VB R.1.b, T.6.c: the WLS regressions of the variants, on all persons and without each fold."""

from typing import Any

from morbirsa.dbt_models import _fit


def model(dbt: Any, session: Any) -> Any:
    return _fit(
        dbt.ref("morbirsa", "normalgleichungen"),
        dbt.ref("morbirsa", "rechnungen_nach_ausschluss").filter("ausgelassen is null and zum_vergleich"),
        dbt.ref("morbirsa", "hierarchiepaare"),
    )
