-- § 6 RSAV: claims set off against the monthly Zuweisungen, in equal parts. `verrechnet` is null where the run has no
-- Zuweisung for the month.
-- depends_on: {{ ref('freigabe_eingabe') }}
with zuweisungen as (
    select lauf, monat, betriebsnummer, sum(betrag) as betrag from {{ ref('monatszuweisungen') }}
    group by all
),

teile as (
    select *, (betrag * 100)::bigint as cent, unnest(range(monate)) as nummer from {{ eingabe('forderungen') }}
),

raten as (
    select
        teile.forderung,
        kassen.betriebsnummer,
        teile.erster_monat,
        (teile.erster_monat + teile.nummer)::tinyint as monat,
        -- The last part takes the odd cents.
        rsa_fn.auf_cent((teile.cent - teile.nummer * (teile.cent // teile.monate)) * 0.01) as rueckstand,
        if(teile.nummer = teile.monate - 1, rueckstand, rsa_fn.auf_cent((teile.cent // teile.monate) * 0.01)) as tilgung,
        rsa_fn.auf_cent(if(teile.monate > 1, rueckstand * regel.verrechnung_zuschlag, 0)) as zuschlag,
        rsa_fn.auf_cent(tilgung + zuschlag) as faellig
    from teile
    cross join {{ ref('regel') }} as regel
    inner join {{ ref('fusionsstaende') }} as kassen
        on
            teile.betriebsnummer = kassen.gemeldet
            and kassen.fusionsstand = make_date(regel.jahr, least(teile.erster_monat + teile.nummer, 12), 1)
),

bescheide as (select distinct lauf, monat from zuweisungen),

gedeckt as (
    select
        coalesce(bescheide.lauf, (select arg_max(alle.lauf, alle.monat) from bescheide as alle)) as lauf,
        raten.*,
        case
            when bescheide.lauf is not null
                then coalesce(
                    zuweisungen.betrag,
                    rsa_fn.stopp(format('forderungen: the Kasse {} has no monthly Zuweisung.', raten.betriebsnummer))
                )
        end as zuweisung,
        -- The older claim comes first.
        sum(raten.faellig) over (
            partition by raten.betriebsnummer, raten.monat order by raten.erster_monat, raten.forderung
        ) - raten.faellig as vorrangig
    from raten
    left join bescheide on raten.monat = bescheide.monat
    left join zuweisungen on raten.monat = zuweisungen.monat and raten.betriebsnummer = zuweisungen.betriebsnummer
)

select
    lauf, forderung, betriebsnummer, monat, rueckstand, tilgung, zuschlag, faellig,
    rsa_fn.auf_cent(if(zuweisung is null, null, least(faellig, greatest(zuweisung - vorrangig, 0)))) as verrechnet,
    rsa_fn.auf_cent(faellig - verrechnet) as ungedeckt
from gedeckt
where lauf is not null
