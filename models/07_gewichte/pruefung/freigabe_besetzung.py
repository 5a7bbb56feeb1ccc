"""VB S.1, T: stops the build before weights and payments, naming each fault's file."""

from typing import Any

from morbirsa.dbt_models import stop_on


def model(dbt: Any, session: Any) -> Any:
    return stop_on(
        session,
        dbt.ref("morbirsa", "lieferungen"),
        dbt.ref("morbirsa", "fehler_besetzung"),
        dbt.ref("morbirsa", "einstellungen"),
    )
