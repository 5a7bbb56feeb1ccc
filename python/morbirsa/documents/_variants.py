"""The report's comparison of the risk model's variants."""

from duckdb import DuckDBPyConnection

from morbirsa.documents.charts import Column, chart
from morbirsa.documents.rendering import Row, english, rows
from morbirsa.documents.suppression import MIN_DAYS, hidden_parts

_LABEL = 12  # characters that fit below a column
_MODELS = """
    select
        kreuzvalidiert.*,
        schaetzung.r2 as r2_schaetzung,
        (
            select string_agg(aktion || ' ' || wert, ', ' order by aktion, wert) from variantenschritte as schritte
            where schritte.variante = kreuzvalidiert.variante
        ) as schritte,
        (
            select sum(greatest(betrag, 0)) from varianten_wirkung as wirkung
            where wirkung.lauf = $lauf and wirkung.variante = kreuzvalidiert.variante
        ) as umverteilt
    from varianten_guete as kreuzvalidiert
    inner join varianten_guete as schaetzung using (lauf, variante)
    inner join modellguete using (lauf)
    where
        lauf = $lauf and kreuzvalidiert.stichprobe = 'kreuzvalidiert' and schaetzung.stichprobe = 'schaetzung'
        and modellguete.versichertentage >= $tage
    order by variante != 'geltend', variante
"""
_EFFECTS = "from varianten_wirkung inner join kassentage using (lauf, betriebsnummer) where lauf = $lauf and tage > 0"


def comparison(con: DuckDBPyConnection, lauf: str) -> Row | None:
    """None unless there is a variant beside the model in force."""
    models = rows(con, _MODELS, lauf=lauf, tage=MIN_DAYS)
    if len(models) < 2:
        return None
    effects = rows(con, _EFFECTS, lauf=lauf)
    hidden = hidden_parts({row["betriebsnummer"]: row["tage"] for row in effects})
    charts = [
        chart(f"{title} against geltend, cross-validated", _changes(models, measure, scale), least_span=0.01)
        for title, measure, scale in (
            ("R² with Risikopool, percentage points", "r2_mit_risikopool", 100),
            ("MAPE of the Kassen, € per insured year", "mape_kassen", 1),
        )
    ]
    return {
        "models": models,
        "charts": [each for each in charts if each],
        "kassen": sorted({row["betriebsnummer"] for row in effects}),
        "effects": {
            (row["betriebsnummer"], row["variante"]): row["je_versichertenjahr"]
            for row in effects
            if row["betriebsnummer"] not in hidden
        },
    }


def _changes(models: list[Row], measure: str, scale: int) -> list[Column]:
    in_force, *variants = models
    columns = []
    for variant in variants:
        if variant[measure] is not None and in_force[measure] is not None:
            name, change = variant["variante"], (variant[measure] - in_force[measure]) * scale
            label = name if len(name) <= _LABEL else name[: _LABEL - 1] + "…"
            columns.append(Column(label, f"{name}: {english(change, 3)}", change))
    return columns
