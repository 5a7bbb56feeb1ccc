"""§ 7 Abs. 4 RSAV: stops the build before the person-level work, naming each fault's file and rows."""

from typing import Any

from morbirsa.dbt_models import stop_on


def model(dbt: Any, session: Any) -> Any:
    return stop_on(
        session,
        dbt.ref("morbirsa", "lieferungen"),
        dbt.ref("morbirsa", "fehler_eingabe"),
        dbt.ref("morbirsa", "einstellungen"),
    )
