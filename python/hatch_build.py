"""Puts the dbt project into the wheel, as `morbirsa/dbt`."""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PROJECT = ("dbt_project.yml", "macros", "models", "profiles/profiles.yml", "seeds", "tests/data", "tests/reproduction")
READINGS = ("docs/method.md", "docs/rsav.md", "docs/years.md")  # which the lineage site shows


class DbtProject(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            build_data["force_include"].update({path: f"morbirsa/dbt/{path}" for path in (*PROJECT, *READINGS)})
