"""The compiled project: its nodes in their order, and the SQL functions."""

from dataclasses import dataclass, replace

from morbirsa.build import Settings
from morbirsa.inputs.sql import literal


@dataclass(frozen=True)
class Node:
    """A seed, a model or a data test. `form` is seed, table, view, python or test."""

    name: str
    form: str
    code: str
    parents: tuple[str, ...]
    column_types: tuple[tuple[str, str], ...]
    contract: bool
    tags: tuple[str, ...]


@dataclass(frozen=True)
class Program:
    nodes: dict[str, Node]
    functions: str

    def under(self, settings: Settings) -> "Program":
        """Only the models `einstellungen` and `ausgabe` depend on the settings."""
        laeufe = sorted(literal(name.strip().upper()) for name in settings.lauf.split(","))
        columns = {
            "einstellungen": f"""
                {settings.year}::smallint as jahr, [{", ".join(laeufe)}] as laeufe, false as synthetisch,
                {literal(str(settings.input))} as input, {literal(str(settings.rules or ""))} as rules,
                {literal(settings.variante or "geltend")} as variante,
                {settings.erstmeldung} as erstmeldung, {settings.controlling} as controlling
            """,
            "ausgabe": f"{settings.strict} as streng",
        }
        changed = {
            name: replace(self.nodes[name], code=f"select * replace ({own}) from ({self.nodes[name].code}\n)")
            for name, own in columns.items()
        }
        return replace(self, nodes=self.nodes | changed)

    def selected(self, selection: tuple[str, ...]) -> "Program":
        """Knows the selections of `morbirsa check`: `--exclude NAME`, and `--select +NAME` with its cautious tests."""
        match selection:
            case ():
                return self
            case ("--exclude", name):
                kept = self.nodes.keys() - {name}
            case ("--select", name, "--indirect-selection=cautious") if name.startswith("+"):
                kept = {name[1:]}
                for node in reversed(self.nodes.values()):
                    kept |= set(node.parents if node.name in kept else ())
            case _:
                raise ValueError(f"The builder does not know the selection {selection}.")
        return replace(self, nodes={name: node for name, node in self.nodes.items() if name in kept})
