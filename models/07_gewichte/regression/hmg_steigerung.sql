-- § 19 Abs. 2-6 RSAV: each step of the exclusion of conspicuous HMG. Shares of the HMG are rounded down, and ties go to
-- the lower group.
with alle_hmg as (
    select count(*) as anzahl from {{ ref('gruppen') }}
    where art = 'hmg'
),

belegt as (
    select lauf, risikogruppe, sum(versichertentage) as tage from {{ ref('besetzung') }}
    group by all
),

gesamt as (
    select lauf, sum(tage) as tage from {{ ref('kassentage') }}
    group by all
),

steigerung as (
    select
        laeufe.lauf,
        basis.hmg,
        -- Abs. 3
        basis.versichertentage as tage_basis,
        -- Abs. 2
        coalesce(belegt.tage, 0)::bigint as tage,
        -- Abs. 5: a Zuschlag is its coefficient times a factor common to all HMG, so both rank the volumes alike.
        coalesce(belegt.tage * regression.koeffizient, 0) as volumen,
        -- Abs. 6
        basis.hmg in (select ausnahmen.hmg from {{ eingabe('hmg_ausnahmen') }} as ausnahmen) as ausnahme
    from {{ ref('laeufe_gewichte') }} as laeufe
    cross join {{ eingabe('hmg_basis') }} as basis
    left join belegt on laeufe.lauf = belegt.lauf and basis.hmg = belegt.risikogruppe
    left join {{ ref('regression_alle_hmg') }} as regression
        on laeufe.lauf = regression.lauf and basis.hmg = regression.risikogruppe and regression.letzte_runde
    where laeufe.mit_hmg_ausschluss and basis.versichertentage > 0
),

absatz_4 as (
    select
        steigerung.*,
        regel.ausschluss_anteil_hmg,
        alle_hmg.anzahl as anzahl_hmg,
        sum(steigerung.tage) over je_lauf as summe,
        sum(steigerung.tage_basis) over je_lauf as summe_basis,
        -- Satz 1: among the HMG with the highest growth
        row_number() over (
            partition by steigerung.lauf order by steigerung.tage / steigerung.tage_basis desc, steigerung.hmg asc
        ) as rang_steigerung,
        rang_steigerung <= regel.ausschluss_anteil_steigerung * anzahl_hmg as unter_den_hoechsten,
        -- Satz 1: growth > factor * average growth, multiplied out so that a tie is exact
        (steigerung.tage - steigerung.tage_basis) * summe_basis
        > regel.ausschluss_faktor_steigerung * (summe - summe_basis) * steigerung.tage_basis as ueber_durchschnitt,
        -- Satz 2
        steigerung.tage > regel.ausschluss_mindestbesetzung * gesamt.tage as ueber_mindestbesetzung,
        unter_den_hoechsten and ueber_durchschnitt and ueber_mindestbesetzung and not steigerung.ausnahme as auffaellig
    from steigerung
    inner join gesamt on steigerung.lauf = gesamt.lauf
    cross join alle_hmg
    cross join {{ ref('regel') }} as regel
    window je_lauf as (partition by steigerung.lauf)
)

select
    lauf,
    hmg,
    tage_basis,
    tage,
    rsa_fn.bekanntgabe(tage / tage_basis - 1) as steigerungsrate,
    rsa_fn.bekanntgabe(summe / summe_basis - 1) as durchschnittliche_steigerungsrate,
    rang_steigerung,
    unter_den_hoechsten,
    ueber_durchschnitt,
    ueber_mindestbesetzung,
    ausnahme,
    -- Abs. 5
    if(auffaellig, row_number() over (partition by lauf, auffaellig order by volumen desc, hmg asc), null)
        as rang_volumen,
    coalesce(rang_volumen <= ausschluss_anteil_hmg * anzahl_hmg, false) as ausgeschlossen
from absatz_4
