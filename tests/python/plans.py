"""Finds the casts by which DuckDB silently drops decimals to fit two types into 38 digits."""

import json

import duckdb


def _lossy_casts(node):
    if isinstance(node, dict):
        child = node.get("child") or next(iter(node.get("children") or []), None)
        if "cast" in f"{node.get('type')} {node.get('name')}".lower() and isinstance(child, dict):
            source, target = child.get("return_type") or {}, node.get("return_type") or {}
            if source.get("id") == target.get("id") == "DECIMAL":
                before, after = source["type_info"], target["type_info"]
                yield after["width"] == 38 and after.get("scale", 0) < before.get("scale", 0)
    for value in node.values() if isinstance(node, dict) else node if isinstance(node, list) else []:
        yield from _lossy_casts(value)


def models_that_drop_decimals(database, compiled):
    with duckdb.connect(database, read_only=True) as con:

        def drops(query):
            plan = json.loads(con.execute("select json_serialize_plan(?::varchar)", [query]).fetchall()[0][0])
            assert not plan["error"], query
            return any(_lossy_casts(plan))

        assert drops("select sum(1.5::decimal(18, 4)) union all select sum(1.5::decimal(28, 12))")
        # `regel` is a pivot, which has no single plan.
        models = [file for file in compiled.glob("morbirsa/models/**/*.sql") if file.stem != "regel"]
        models = [file for file in models if file.parent.suffix != ".yml"]  # those are tests
        assert len(models) > 100
        return [file.stem for file in models if drops(file.read_text())]
