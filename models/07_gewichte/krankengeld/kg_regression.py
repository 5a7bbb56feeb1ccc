"""ÄB IV Nr. 3, 4: the Krankengeld regression."""

from typing import Any

from morbirsa.dbt_models import regress


def model(dbt: Any, session: Any) -> Any:
    return regress(
        dbt.ref("morbirsa", "kg_normalgleichungen"),
        dbt.ref("morbirsa", "kg_umfang"),
        dbt.ref("morbirsa", "kg_regressoren"),
    )
