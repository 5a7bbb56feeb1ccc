-- VB T.1, T.4, T.6, Q.4, § 14 RSAV: each person's share in a Kasse's Zuweisungen, beside the spending that it is meant
-- to cover. It has the numbers that `personenkonten` turns into names.
{{ config(materialized='view') }}

with laeufe as (select * from {{ ref('laeufe_controlling') }}),

saetze as (select * from {{ ref('tagessaetze') }}),

je_kreis as (
    select saetze.lauf_id, kreise.kreis_id as rgg_des_kreises, sum(saetze.satz)::decimal(20, 14) as satz
    from {{ ref('kreise') }} as kreise
    inner join saetze on saetze.gruppe_id in kreise.rgg_ids
    group by all
),

-- T.1.a, T.1.c, T.4, T.6.f
zuschlaege as (
    select
        lauf_id, person_id, kasse_id,
        sum(if(saetze.teilt_auf, zeiten.tage, 0)) as tage,
        sum(zeiten.tage * coalesce(saetze.satz, je_kreis.satz, 0))::decimal(28, 14) as zuweisung
    from {{ ref('gruppenzeiten') }} as zeiten
    semi join laeufe using (lauf_id)
    left join saetze using (lauf_id, gruppe_id)
    left join je_kreis using (lauf_id, rgg_des_kreises)
    group by all
),

-- § 14 Abs. 2 RSAV
risikopool as (
    select lauf_id, person_id, kassen.kasse_id, sum(faelle.betrag)::decimal(28, 14) as betrag
    from {{ ref('risikopool_faelle') }} as faelle
    inner join laeufe using (lauf_id)
    inner join {{ ref('kassen') }} as kassen using (lauf, betriebsnummer)
    where rsa_fn.in_scheibe(person_id)
    group by all
),

gemeldet as (
    select lauf_id, person_id, kasse_id, sum(laokg) as laokg, sum(krankengeld) as krankengeld
    from {{ ref('ausgaben') }}
    group by all
),

ausgaben as (
    select
        lauf_id, person_id, kasse_id,
        (
            gemeldet.laokg
            -- A given Risikopool is no part of the share, and so neither is the spending that it covers.
            - if(
                laeufe.risikopool_gegeben,
                rsa_fn.risikopoolbetrag(gemeldet.laokg, regel.risikopool_schwellenwert, regel.risikopool_quote),
                0
            )
        )::decimal(18, 8)
        -- T.1.c: the standardised part of the Krankengeld, net of the Kasse's refunds
        + (
            gemeldet.krankengeld::double * (1 - regel.krankengeld_ist_anteil)
            * (1 - coalesce(faktoren.ekg / nullif(faktoren.krankengeld, 0), 0))
        )::decimal(18, 8) as betrag
    from gemeldet
    inner join laeufe using (lauf_id)
    inner join {{ ref('erstattungsfaktoren') }} as faktoren using (lauf_id, kasse_id)
    cross join {{ ref('regel') }} as regel
),

zugang as (
    select lauf_id, person_id, kasse_id, tage * je_tag as betrag
    from {{ ref('vorgeschichten') }}
    inner join {{ ref('zugangssaetze') }} using (lauf_id, kasse_id, agg_id, luecke)
)

select
    laeufe.lauf,
    lauf_id,
    person_id,
    kasse_id,
    coalesce(zuschlaege.tage, 0)::integer as versichertentage,
    (coalesce(zuschlaege.zuweisung, 0) + coalesce(risikopool.betrag, 0))::decimal(18, 8) as zuweisung,
    if(laeufe.mit_ausgaben, coalesce(ausgaben.betrag, 0), null)::decimal(18, 8) as ausgaben,
    coalesce(zugang.betrag, 0)::decimal(18, 8) as zugangsschaetzung,
    -- Someone who changes Kasse leaves the one and joins the other.
    merkmale.* exclude (lauf_id, person_id, neugeboren) replace (
        rsa_fn.bewegung(merkmale.verstorben = '1', neugeboren, am_ende is not true, not am_anfang) as bewegung
    )
from zuschlaege
full join ausgaben using (lauf_id, person_id, kasse_id)
inner join laeufe using (lauf_id)
inner join {{ ref('merkmale_eingebaut') }} as merkmale using (lauf_id, person_id)
left join risikopool using (lauf_id, person_id, kasse_id)
left join zugang using (lauf_id, person_id, kasse_id)
left join {{ ref('mitgliedschaften') }} using (lauf_id, person_id, kasse_id)
