"""§ 7 RSAV: checks and types the delivered files and tables, and fills the sources with them."""

from typing import Any

from morbirsa.dbt_models import load_input


def model(dbt: Any, session: Any) -> Any:
    return load_input(session, dbt.ref("morbirsa", "einstellungen"))
