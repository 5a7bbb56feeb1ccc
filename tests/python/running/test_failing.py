"""A run stops at its first failure, and still says all that it knows of the cause."""

from graphlib import TopologicalSorter
from types import SimpleNamespace

import pytest

from morbirsa import build, code
from morbirsa.errors import InputError, RunError, marked


@pytest.fixture(scope="module")
def nodes(tmp_path_factory):
    """In an order in which dbt may build them, the data tests last."""
    manifest = build.parsed(tmp_path_factory.mktemp("parse"), code.checksum(build.PROJECT))
    found = {key: node for key, node in manifest.nodes.items() if node.resource_type != "operation"}
    order = TopologicalSorter({key: sorted(found[key].depends_on_nodes) for key in sorted(found)}).static_order()
    return sorted((found[key] for key in order if key in found), key=lambda node: node.resource_type == "test")


@pytest.fixture
def failing(nodes, tmp_path, monkeypatch):
    """Builds with a stand-in for dbt in which nodes fail with the given texts. Gives the error and what was built."""

    def attempt(**messages):
        built = []

        def invoke(arguments, *_, **__):
            results, stopped = [], False
            for node in (node for node in nodes if "--select" not in arguments or node.name in arguments):
                status = "skipped" if stopped else "error" if node.name in messages else "success"
                results.append(SimpleNamespace(node=node, status=status, message=messages.get(node.name)))
                built.extend([node] * (status == "success"))
                stopped |= status == "error" and "--fail-fast" in arguments
            return SimpleNamespace(success=False, result=results)

        monkeypatch.setattr(build, "invoke", invoke)
        with pytest.raises((InputError, RunError)) as raised:
            build._dbt_build([], tmp_path, None, print)
        first = next(place for place, node in enumerate(nodes) if node.name in messages)
        return raised.value, {node.name for node in built[first:] if node.resource_type == "model"}

    return attempt


@pytest.mark.parametrize(
    ("node", "message"),
    [
        ("freigabe_eingabe", marked("kj1 is missing")),
        ("freigabe_besetzung", marked("kj1 lacks a Kasse")),
        ("regel", "Conversion Error"),
        ("verordnungen", "Conversion Error"),
        ("regression_alle_hmg", "singular matrix"),
        ("icd_regeln", "Out of Memory Error"),
    ],
)
def test_no_model_is_built_after_a_failure_that_no_gate_can_explain(failing, node, message):
    assert failing(**{node: message})[1] == set()


def test_a_model_that_breaks_on_faulty_input_does_not_hide_the_list_of_faults(failing):
    error, built = failing(pzn_regeln="Conversion Error", freigabe_eingabe=marked("first fault\nsecond fault"))
    assert (type(error), str(error)) == (InputError, "first fault\nsecond fault")
    assert "fehler_eingabe" in built and "personen" not in built


def test_all_broken_identities_are_named(failing):
    error, _ = failing(blg_summe_null="Got 1 result", zuweisungen_summe_fonds="Got 2 results")
    assert "blg_summe_null: Got 1 result" in str(error) and "zuweisungen_summe_fonds: Got 2 results" in str(error)
