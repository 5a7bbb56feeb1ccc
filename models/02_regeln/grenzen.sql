-- § 7 Abs. 6 RSAV: the plausibility checks that hold in the Ausgleichsjahr, with their limits. What a user's row leaves
-- empty stays as the seed has it.
with geltende as ({{ geltende_regeln('regeln_plausibilitaet', 'pruefung') }})

select
    seed.* exclude (von, bis) replace (
        {% for spalte in ['unten', 'oben', 'faktor', 'streuung'] %}
            coalesce(geltende.{{ spalte }}, seed.{{ spalte }})::double as {{ spalte }}{{ ',' if not loop.last }}
        {% endfor %}
    )
from geltende
inner join {{ ref('regeln_plausibilitaet') }} as seed using (pruefung)
