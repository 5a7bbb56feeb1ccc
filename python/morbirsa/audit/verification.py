"""Checks a result folder against its run.json, and its amounts against the accounting identities."""

from pathlib import Path

import duckdb

from morbirsa.audit import inputs
from morbirsa.audit.database import _OpenElsewhereError, connect, query, read_record
from morbirsa.audit.tables import mismatch, read
from morbirsa.errors import InputError


def verify(output: Path, moved_input: Path | None, memory: str | None = None) -> tuple[list[str], list[str]]:
    """Returns what was found in order or could not be checked, and the faults."""
    run = read_record(output)
    results = {name: inputs.state(output / name, checksum) for name, checksum in run["results"].items()}
    faults = [f"Result file {state}: {name}" for name, state in results.items() if state != "unchanged"]
    intact = [name for name, state in results.items() if state == "unchanged"]
    remarks = [f"{len(intact)} of {len(results)} result files match run.json."]

    equal, tables = 0, [Path(name) for name in results if name.endswith(".parquet")]
    identities = []
    try:
        with connect(output, memory) as con:
            for file in (file for file in tables if file.name in intact):
                try:
                    stored, written = con.table(file.stem), read(con, output / file)
                    fault = mismatch(con, stored, written, ("the database", file.name))
                except duckdb.OutOfMemoryException:
                    raise
                except duckdb.Error as error:
                    fault = str(error).splitlines()[0]
                if fault:
                    faults.append(f"Database table {file.stem}: {fault}")
                equal += not fault
            identities = query(con, "identitaeten")
    except _OpenElsewhereError:
        raise
    except InputError as error:
        faults.append(str(error))
    remarks.append(f"{equal} of {len(tables)} result tables in the database equal their Parquet files.")
    broken = [row["identitaet"] for row in identities if row["verstoesse"]]
    faults += [f"Identity broken: {name}" for name in broken]
    if identities:
        remarks.append(f"{len(identities) - len(broken)} of {len(identities)} accounting identities hold.")

    states = inputs.states(run["inputs"], moved_input)
    remarks.append(f"{sum(state == 'unchanged' for *_, state in states)} of {len(states)} input files match run.json.")
    for _, file, state in states:
        if state == "absent" and moved_input is None:
            remarks.append(f"Input file absent, not checked: {file}")
        elif state != "unchanged":
            faults.append(f"Input file {state}: {file}")
    remarks += [f"Input relation, not checked: {row['relation']}" for row in run.get("input_relations", [])]
    return remarks, faults
