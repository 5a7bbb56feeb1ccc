-- VB P, T: a Kasse's Zuweisungen against its Jahresrechnung (KJ1), by kind of spending.
with zuweisungen as (
    select
        lauf,
        betriebsnummer,
        case
            when position like '%krankengeld' then 'krankengeld'
            when position like 'verwaltung%' then 'verwaltung'
            when position in ('satzung_ermessen', 'mitglieder', 'vorsorge') then position
            else 'leistungen'
        end as bereich,
        betrag as zuweisung
    from {{ ref('zuweisungen') }}
),

-- P.1.a, P.2.a: the DMP-Pauschale has a part for Verwaltung.
dmp as (
    select
        lauf, betriebsnummer, unnest(['verwaltung', 'leistungen']) as bereich,
        rsa_fn.auf_cent(tage.tage_dmp * pauschalen.dmp_verwaltung_je_tag) * unnest([1, -1]) as zuweisung
    from {{ ref('kassenwerte') }}
    inner join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
    inner join {{ ref('pauschalen') }} as pauschalen using (lauf)
),

ausgaben as (
    select
        lauf, betriebsnummer, unnest(['leistungen', 'krankengeld', 'verwaltung', 'satzung_ermessen']) as bereich,
        unnest([leistungsausgaben - krankengeld, krankengeld, verwaltung, satzung_ermessen]) as ausgaben
    from {{ ref('kassenwerte') }}
),

alle as (
    select * from zuweisungen
    union all by name
    select * from dmp
    union all by name
    select * from ausgaben
),

summen as (
    select
        lauf, betriebsnummer, bereich,
        rsa_fn.auf_cent(coalesce(sum(zuweisung), 0)) as zuweisung,
        rsa_fn.auf_cent(coalesce(sum(ausgaben), 0)) as ausgaben
    from alle
    group by all
)

select *, rsa_fn.auf_cent(zuweisung - ausgaben) as deckungsbeitrag from summen
