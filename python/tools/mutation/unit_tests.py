"""Runs dbt's unit tests on a mutant, with the dbt that is kept in memory."""

import copy
from typing import Any

import duckdb
from dbt.task.test import TestRunner
from dbt_common.exceptions import DbtRuntimeError

from tools.builder.compiler import Dbt


def define(dbt: Dbt, functions: str) -> None:
    """Creates the SQL functions in the database of the unit tests."""
    with dbt.adapter.connection_named("mutation"):
        dbt.adapter.execute(functions)


def first_failure(dbt: Dbt, name: str, source: str | None = None) -> str | None:
    """Among a model's unit tests, with the source text given or its own."""
    model = dbt.parsed[name]
    own, model.raw_code = model.raw_code, source or model.raw_code
    try:
        tests = (test for test in dbt.manifest.unit_tests.values() if test.model == name)
        return next((f"unit test {test.name}" for test in tests if not _passes(dbt, test)), None)
    finally:
        model.raw_code = own


def _passes(dbt: Dbt, test: Any) -> bool:
    runner = TestRunner(dbt.adapter.config, dbt.adapter, test, 1, 1)
    try:
        with dbt.adapter.connection_named("mutation"):
            return not runner.execute_unit_test(copy.deepcopy(test), dbt.manifest)[1].should_error
    except (DbtRuntimeError, duckdb.Error):  # dbt does not wrap an error that arises while it fetches the rows.
        return False
