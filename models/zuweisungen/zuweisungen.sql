-- VB T.1-T.6: the Zuweisungen, each position rounded to cents. One row per Lauf, Kasse and position.
with leistungen as (select * from {{ ref('leistungsausgaben') }}),

basis as (select lauf, betriebsnummer, sum(betrag) as betrag from leistungen group by all),

saetze as (select lauf, map(list(name), list(wert)) as satz from {{ ref('kenngroessen') }} group by all),

sonstige as (
    select
        werte.lauf,
        werte.betriebsnummer,
        -- T.2, § 13 Abs. 2 RSAV
        case
            when werte.knappschaft then tage.tage * saetze.satz['verwaltung_je_tag_knappschaft']
            else tage.tage * saetze.satz['verwaltung_je_tag'] + basis.betrag * saetze.satz['verwaltung_je_euro']
        end::decimal(28, 12) as verwaltung_voll,
        verwaltung_voll as verwaltung,
        if(werte.kuerzung_verwaltung, -verwaltung_voll * regel.verwaltung_kuerzung, 0) as verwaltung_kuerzung,
        -- T.3, T.4, T.5
        tage.tage * saetze.satz['satzung_ermessen_je_tag'] as satzung_ermessen,
        tage.tage_dmp * saetze.satz['dmp_pauschale_je_tag'] as dmp,
        coalesce(werte.mitglieder, 0) * saetze.satz['anpassung_je_mitglied'] as mitglieder
    from {{ ref('kassenwerte') }} as werte
    inner join {{ ref('kassentage') }} as tage on werte.lauf = tage.lauf and werte.betriebsnummer = tage.betriebsnummer
    inner join basis on werte.lauf = basis.lauf and werte.betriebsnummer = basis.betriebsnummer
    inner join saetze on werte.lauf = saetze.lauf
    cross join {{ ref('regel') }} as regel
)

select lauf, betriebsnummer, position, auf_cent(betrag) as betrag from leistungen
{% for position in ['verwaltung', 'verwaltung_kuerzung', 'satzung_ermessen', 'dmp', 'mitglieder'] %}
    union all
    select lauf, betriebsnummer, '{{ position }}' as position, auf_cent({{ position }}) as betrag from sonstige
{% endfor %}
