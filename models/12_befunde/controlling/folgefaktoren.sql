-- VB T.1.b, T.2, § 270 Abs. 3 SGB V: what a Kasse gets for one more euro of Zuschlag: the Korrekturfaktor, and the
-- Verwaltung that follows spending, less a cut.
{{ config(materialized='view') }}

with verwaltung as (
    select
        lauf, betriebsnummer,
        max(satz::double * faktor) filter (schluessel = 'verwaltung_je_euro')
        * (1 + coalesce(max(satz) filter (schluessel = 'verwaltung_kuerzung'), 0)) as je_euro
    from {{ ref('sonstige_posten') }}
    where menge is not null
    group by all
)

select lauf, betriebsnummer, faktoren.faktor * (1 + coalesce(verwaltung.je_euro, 0)) as faktor
from verwaltung
inner join {{ ref('korrekturfaktoren') }} as faktoren using (lauf)
where faktoren.bereich = 'laokg'
