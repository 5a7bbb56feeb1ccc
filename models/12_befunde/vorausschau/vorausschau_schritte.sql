-- VB T: the way from the year that a forecast learns from, at the given prices, to the forecast. Each step includes the
-- Verwaltung that follows from it.
with summen as (
    select betriebsnummer, sum(if(lauf = 'VS', 0, betrag)) as basis, sum(if(lauf = 'VS', betrag, 0)) as ziel
    from {{ ref('vorausschau_betraege') }}
    group by all
),

kassen as (
    select
        betriebsnummer, summen.basis, summen.ziel,
        max(tage) filter (lauf = 'VS') / max(tage) filter (lauf = 'VS_BASIS') as wachstum,
        max(preisniveau) filter (lauf = 'VS') as preisniveau
    from summen
    inner join {{ ref('vorausschau_kassen') }} using (betriebsnummer)
    inner join {{ ref('vorausschau_laeufe') }} using (lauf)
    group by betriebsnummer, summen.basis, summen.ziel
),

saetze as (
    select betriebsnummer, argumente[1] as risikogruppe, posten.satz::double * posten.faktor * folgen.faktor as satz
    from {{ ref('leistungsposten') }} as posten
    semi join {{ ref('vorausschau_betraege') }} using (lauf, betriebsnummer, position)
    inner join {{ ref('folgefaktoren') }} as folgen using (lauf, betriebsnummer)
    where lauf = 'VS_BASIS' and schluessel = 'gruppe'
),

gruppen as (
    select
        betriebsnummer, arten.ursache,
        rsa_fn.zwischenbetrag(tage_zugang * satz) as zugang,
        rsa_fn.zwischenbetrag((versichertentage - (tage_basis + tage_zugang) * wachstum) * satz) as struktur,
        rsa_fn.zwischenbetrag(if(ausgeschlossen.hmg is null, 0, -versichertentage * satz * preisniveau)) as ausschluss
    from {{ ref('vorausschau_gruppen') }}
    inner join saetze using (betriebsnummer, risikogruppe)
    inner join kassen using (betriebsnummer)
    inner join {{ ref('gruppen') }} using (risikogruppe)
    inner join {{ ref('gruppenarten') }} as arten using (art)
    left join {{ eingabe('ausgeschlossene_hmg') }} as ausgeschlossen on risikogruppe = ausgeschlossen.hmg
),

schritte as (
    select
        betriebsnummer,
        basis,
        rsa_fn.auf_cent(sum(gruppen.zugang)) as zugaenge,
        rsa_fn.auf_cent((basis + zugaenge) * (wachstum - 1)) as bestand,
        {% for ursache in ['demografie', 'region', 'morbiditaet'] %}
            rsa_fn.auf_cent(sum(if(ursache = '{{ ursache }}', struktur, 0))) as {{ ursache }},
        {% endfor %}
        basis + zugaenge + bestand + demografie + region + morbiditaet as vor_preisen,
        rsa_fn.auf_cent(vor_preisen * (preisniveau::double - 1)) as preise,
        rsa_fn.auf_cent(sum(gruppen.ausschluss)) as hmg_ausschluss,
        ziel - vor_preisen - preise - hmg_ausschluss as sonstiges
    from kassen
    inner join gruppen using (betriebsnummer)
    group by betriebsnummer, basis, ziel, wachstum, preisniveau
)

{% set namen = ['basis', 'zugaenge', 'bestand', 'demografie', 'region', 'morbiditaet', 'preise', 'hmg_ausschluss',
    'sonstiges'] %}
select
    betriebsnummer,
    unnest(range({{ namen | length }})) as folge,
    unnest({{ namen }}) as schritt,
    rsa_fn.auf_cent(unnest([{{ namen | join(', ') }}])) as betrag
from schritte
