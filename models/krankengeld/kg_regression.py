"""ÄB IV Nr. 3, 4: the Krankengeld regression. One row per Lauf, round and group."""

from typing import Any

from morbirsa.dbt_models import regress


def model(dbt: Any, session: Any) -> Any:
    return regress(dbt.ref("kg_normalgleichungen"), dbt.ref("kg_umfang"), dbt.ref("kg_regressoren"))
