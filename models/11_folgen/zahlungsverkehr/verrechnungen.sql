-- § 6 RSAV: claims set off against the monthly Zuweisungen, in equal parts. `verrechnet` is null where the run has no
-- Zuweisung for the month.
with regel as (select * from {{ ref('regel') }}),

zuweisungen as (
    select lauf, monat, betriebsnummer, sum(betrag) as betrag from {{ ref('monatszuweisungen') }}
    group by all
),

bescheide as (select distinct lauf, monat from zuweisungen),

letzter_bescheid as (select arg_max(lauf, monat) as lauf from bescheide),

-- Abs. 2 Satz 1: the set-off may be spread over several months.
verteilt as (
    select
        *,
        rsa_fn.teil_in_ganzen_cent(betrag, monate) as teil,
        unnest(range(monate))::tinyint as fruehere_teile
    from {{ eingabe('forderungen') }}
),

raten as (
    select
        forderung,
        betriebsnummer as gemeldet,
        erster_monat,
        (erster_monat + fruehere_teile)::tinyint as monat,
        rsa_fn.auf_cent(betrag - fruehere_teile * teil) as rueckstand,
        -- The last part takes the odd cents.
        if(fruehere_teile = monate - 1, rueckstand, teil) as tilgung,
        -- Abs. 2 Satz 3: if it is spread, each month begun adds 0.5 % of the amount outstanding.
        rsa_fn.auf_cent(if(monate > 1, rueckstand * regel.verrechnung_zuschlag, 0)) as zuschlag,
        rsa_fn.auf_cent(tilgung + zuschlag) as faellig
    from verteilt, regel
),

-- A part is owed by the Kasse as merged on the first of its month, or of December for a month of the next year.
je_kasse as (
    select
        raten.*,
        kassen.betriebsnummer,
        -- The older claim comes first.
        sum(raten.faellig) over (
            partition by kassen.betriebsnummer, raten.monat order by raten.erster_monat, raten.forderung
        ) - raten.faellig as vorrangig
    from raten
    cross join regel
    inner join {{ ref('fusionsstaende') }} as kassen
        on raten.gemeldet = kassen.gemeldet and kassen.fusionsstand = make_date(regel.jahr, least(raten.monat, 12), 1)
),

mit_zuweisung as (
    select
        coalesce(bescheide.lauf, letzter_bescheid.lauf) as lauf,
        je_kasse.*,
        case
            when bescheide.lauf is not null
                then coalesce(
                    zuweisungen.betrag,
                    rsa_fn.stopp(format('forderungen: the Kasse {} has no monthly Zuweisung.', je_kasse.betriebsnummer))
                )
        end as zuweisung
    from je_kasse
    inner join letzter_bescheid on letzter_bescheid.lauf is not null
    left join bescheide on je_kasse.monat = bescheide.monat
    left join zuweisungen on je_kasse.monat = zuweisungen.monat and je_kasse.betriebsnummer = zuweisungen.betriebsnummer
)

select
    lauf, forderung, betriebsnummer, monat, rueckstand, tilgung, zuschlag, faellig,
    -- Abs. 1 Satz 1: set off as far as the two claims cover each other
    rsa_fn.auf_cent(if(zuweisung is null, null, least(faellig, greatest(zuweisung - vorrangig, 0)))) as verrechnet,
    rsa_fn.auf_cent(faellig - verrechnet) as ungedeckt
from mit_zuweisung
