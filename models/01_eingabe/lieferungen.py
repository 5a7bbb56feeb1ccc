"""§ 7 RSAV: checks and types the delivered files and tables, and fills the sources with them."""

from importlib.metadata import version
from typing import Any

from morbirsa.dbt_models import load_input

VERSION = "0.3.1"  # of these models, as in pyproject.toml


def model(dbt: Any, session: Any) -> Any:
    if (installed := version("morbirsa")) != VERSION:  # Checked here, since an older package would not.
        raise RuntimeError(
            f"morbirsa's models have the version {VERSION}, but its Python package {installed}. Install the same "
            "with pip as with dbt deps; in a checkout, run make install."
        )
    return load_input(session, dbt.ref("morbirsa", "einstellungen"), dbt.this.schema)
