"""Reports the keys whose exponent leaves digits out."""

from duckdb import DuckDBPyConnection

from morbirsa.inputs.findings import Finding
from morbirsa.inputs.kinds import AGS
from morbirsa.inputs.staging import Staged, read_staged
from morbirsa.inputs.tables import Table


def lost_digits(cursor: DuckDBPyConnection, table: Table, staged: list[Staged], kreise: list[Staged]) -> list[Finding]:
    """A warning, unless each is an AGS that is a listed Kreis with zeros after it, as R writes Berlin and Hamburg."""
    findings = []
    kasse = "betriebsnummer" if table.person_level and "betriebsnummer" in table.columns else "null"
    for name, column in table.columns.items():
        if not (noted := [part for part in staged if name in part.keys]):
            continue
        whole = "false"
        if column.kind == AGS and kreise:
            listed = f"select kreis from {read_staged(kreise)}"
            whole = f"trim({name}[6:], '0') = '' and {name}[:5] in ({listed})"
        query = f"""
            select {kasse}, count(*), bool_and({whole}), arg_min(_short_{name}, ({whole}, {name}))
            from {read_staged(noted)}
            where _short_{name} is not null and {name} is not null
            group by 1
            order by 1
        """
        for number, rows, harmless, example in cursor.execute(query).fetchall():
            grund = f"{name} written with an exponent, such as {example}" + (f", by Kasse {number}" if number else "")
            folge = "read with zeros for the digits left out" + (
                "" if harmless else "; an export as numbers may have rounded them, so export the column as text"
            )
            findings.append(Finding(grund, folge, rows, not harmless, number))
    return findings
