"""Finds where DuckDB's decimal types lose: casts that silently drop decimals, and products too narrow for the fund."""

import json

import duckdb


def _nodes(node):
    if isinstance(node, dict):
        yield node
    for value in node.values() if isinstance(node, dict) else node if isinstance(node, list) else []:
        yield from _nodes(value)


def _decimal(node):
    """The width and scale of its type, if that is a decimal."""
    kind = node.get("return_type") or {} if isinstance(node, dict) else {}
    return (kind["type_info"]["width"], kind["type_info"].get("scale", 0)) if kind.get("id") == "DECIMAL" else None


def drops_decimals(node):
    """To fit two types into 38 digits."""
    before, after = _decimal(node.get("child") or next(iter(node.get("children") or []), None)), _decimal(node)
    cast = "cast" in f"{node.get('type')} {node.get('name')} {node.get('qname')}".lower()
    return cast and before and after and after[0] == 38 and after[1] < before[1]


def overflows_below_a_trillion(node):
    product = _decimal(node) if (node.get("qname") or {}).get("path", [""])[-1] == "*" else None
    return product and product[0] - product[1] < 12


EXAMPLES = {
    drops_decimals: "select sum(1.5::decimal(18, 4)) union all select sum(1.5::decimal(28, 12))",
    overflows_below_a_trillion: "select sum(1)::decimal(18, 2) * 0.25::decimal(18, 8)",
}


def models_by_fault(database, compiled):
    with duckdb.connect(database, read_only=True) as con:

        def faults(query):
            plan = json.loads(con.execute("select json_serialize_plan(?::varchar)", [query]).fetchall()[0][0])
            assert not plan["error"], query
            return {fault for node in _nodes(plan) for fault in EXAMPLES if fault(node)}

        assert all(fault in faults(query) for fault, query in EXAMPLES.items())
        # `regel` is a pivot, which has no single plan.
        models = [file for file in compiled.glob("morbirsa/models/**/*.sql") if file.stem != "regel"]
        models = [file for file in models if file.parent.suffix != ".yml"]  # those are tests
        assert len(models) > 100
        found = {file.stem: faults(file.read_text()) for file in models}
        return {fault: [name for name in found if fault in found[name]] for fault in EXAMPLES}
