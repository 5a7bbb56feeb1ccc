-- VB T.1.a, T.1.c, T.6.f, FL 2.6.1, 2.6.3: the Zuweisungen for standardised spending with the BAS-Korrekturen, before
-- the Korrekturfaktoren and unrounded.
with werte as (select * from {{ ref('kassenwerte') }}),

je_art as (
    select lauf, betriebsnummer, art, sum(betrag) as betrag from {{ ref('zuweisungen_je_gruppe') }}
    group by all
),

krankengeld as (
    select lauf, betriebsnummer, sum(betrag)::decimal(28, 12) as betrag
    from je_art
    where art in ('kagg', 'kemg')
    group by all
),

arten as (
    select distinct art from {{ ref('gruppen') }}
    where art not in ('kagg', 'kemg', 'dmp')
),

positionen as (
    select
        werte.lauf,
        werte.betriebsnummer,
        'grundpauschale' as position,
        tage.tage * pauschalen.grundpauschale_je_tag as betrag
    from werte
    inner join {{ ref('kassentage') }} as tage on werte.lauf = tage.lauf and werte.betriebsnummer = tage.betriebsnummer
    inner join {{ ref('pauschalen') }} as pauschalen on werte.lauf = pauschalen.lauf
    union all
    select werte.lauf, werte.betriebsnummer, arten.art as position, coalesce(je_art.betrag, 0) as betrag
    from werte
    cross join arten
    left join
        je_art
        on werte.lauf = je_art.lauf and werte.betriebsnummer = je_art.betriebsnummer and arten.art = je_art.art
    union all
    select
        werte.lauf,
        werte.betriebsnummer,
        'krankengeld' as position,
        (
            (1 - regel.krankengeld_ist_anteil) * coalesce(krankengeld.betrag, 0)
            + regel.krankengeld_ist_anteil * coalesce(werte.krankengeld - werte.krankengeld_voll, 0)
            + coalesce(werte.krankengeld_voll, 0)
        )::decimal(28, 12) as betrag
    from werte
    cross join {{ ref('regel') }} as regel
    left join krankengeld on werte.lauf = krankengeld.lauf and werte.betriebsnummer = krankengeld.betriebsnummer
    union all
    select
        lauf, betriebsnummer, 'bas_korrektur_laokg' as position,
        bas_korrektur_laokg::decimal(28, 12) as betrag
    from werte
    qualify bool_or(bas_korrektur_laokg != 0) over (partition by lauf)
    union all
    select
        lauf, betriebsnummer, 'bas_korrektur_krankengeld' as position,
        bas_korrektur_krankengeld::decimal(28, 12) as betrag
    from werte
    qualify bool_or(bas_korrektur_krankengeld != 0) over (partition by lauf)
)

select
    lauf,
    betriebsnummer,
    position,
    if(position like '%krankengeld', 'krankengeld', 'laokg') as bereich,
    betrag::decimal(28, 12) as betrag
from positionen
