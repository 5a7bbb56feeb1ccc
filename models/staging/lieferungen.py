"""§ 7 RSAV: reads the input folder into the source tables. One row per table delivered."""

from typing import Any

from morbirsa.dbt_models import load_input


def model(dbt: Any, session: Any) -> Any:
    return load_input(session)
