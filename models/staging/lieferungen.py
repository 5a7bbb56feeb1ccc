"""§ 7 RSAV: reads the input folder into the source tables. One row per table delivered.

`probleme` says what could not be read, and `unlesbar` names the tables and columns that have gaps from it.
"""

from typing import Any

from morbirsa.dbt_models import load_input


def model(dbt: Any, session: Any) -> Any:
    return load_input(session)
