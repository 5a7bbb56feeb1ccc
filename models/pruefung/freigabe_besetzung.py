"""VB S.1, T: stops the build before weights and payments, naming each fault's file. One row."""

from typing import Any

from morbirsa.dbt_models import stop_on


def model(dbt: Any, session: Any) -> Any:
    return stop_on(session, dbt.ref("lieferungen"), dbt.ref("fehler_besetzung"))
