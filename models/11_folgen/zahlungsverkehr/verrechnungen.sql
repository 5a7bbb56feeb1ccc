-- § 6 RSAV: claims set off against the monthly Zuweisungen, in equal parts, until they are settled. `verrechnet` is
-- null where the run has no Zuweisung for the month; that part is then taken as paid.
with recursive regel as (select * from {{ ref('regel') }}),

zuweisungen as (
    select lauf, monat, betriebsnummer, sum(betrag) as betrag from {{ ref('monatszuweisungen') }}
    group by all
),

bescheide as (select distinct lauf, monat from zuweisungen),

letzter_bescheid as (select arg_max(lauf, monat) as lauf from bescheide),

-- Abs. 2 Satz 1: the set-off may be spread over several months.
forderungen as (select *, rsa_fn.teil_in_ganzen_cent(betrag, monate) as teil from {{ ref('offene_forderungen') }}),

-- Each round is a month, for all claims together. `rest` is what is outstanding at its end.
verlauf as (
    select
        forderung, betriebsnummer, 0 as monat, rsa_fn.auf_cent(0) as rueckstand, rsa_fn.auf_cent(0) as tilgung,
        rsa_fn.auf_cent(0) as zuschlag, rsa_fn.auf_cent(0) as faellig, rsa_fn.auf_cent(0) as verrechnet,
        rsa_fn.auf_cent(0) as ungedeckt, rsa_fn.auf_cent(betrag) as rest
    from forderungen
    union all
    (
        with raten as (
            select
                forderungen.*,
                vormonat.monat + 1 as laufender_monat,
                laufender_monat >= forderungen.erster_monat as begonnen,
                vormonat.rest as offen,
                case
                    when not begonnen then 0
                    -- The last part takes all that is left, the odd cents too.
                    when laufender_monat >= forderungen.erster_monat + forderungen.monate - 1 then offen
                    else forderungen.teil + coalesce(vormonat.ungedeckt, 0)
                end as rate,
                -- Abs. 2 Satz 3: if it is spread, each month begun adds 0.5 % of the amount outstanding.
                rsa_fn.auf_cent(if(begonnen, offen * forderungen.zuschlagssatz, 0)) as zuschlag
            from verlauf as vormonat
            inner join forderungen on vormonat.forderung = forderungen.forderung
            where vormonat.rest > 0
        ),

        -- A part is owed by the Kasse as merged on the first of its month, or of December for a month of the next year.
        je_kasse as (
            select
                raten.* replace (kassen.betriebsnummer as betriebsnummer),
                raten.rate + raten.zuschlag as faellig,
                -- The older claim comes first.
                sum(faellig) over (partition by kassen.betriebsnummer order by raten.erster_monat, raten.forderung)
                - faellig as vorrangig,
                case
                    when raten.begonnen and bescheide.lauf is not null then coalesce(
                        zuweisungen.betrag,
                        rsa_fn.stopp('forderungen: the Kasse ' || kassen.betriebsnummer || ' has no monthly Zuweisung.')
                    )
                end as zuweisung
            from raten
            cross join regel
            inner join {{ ref('fusionsstaende') }} as kassen
                on
                    raten.betriebsnummer = kassen.gemeldet
                    and kassen.fusionsstand = make_date(regel.jahr, least(raten.laufender_monat, 12), 1)
            left join bescheide on raten.laufender_monat = bescheide.monat
            left join zuweisungen
                on raten.laufender_monat = zuweisungen.monat and kassen.betriebsnummer = zuweisungen.betriebsnummer
        )

        select
            forderung, betriebsnummer, laufender_monat, offen, rate, zuschlag, faellig,
            -- Abs. 1 Satz 1: set off as far as the two claims cover each other
            if(zuweisung is null, null, least(faellig, greatest(zuweisung - vorrangig, 0))) as verrechnet,
            faellig - verrechnet as ungedeckt,
            offen - rate + coalesce(ungedeckt, 0) as rest
        from je_kasse
    )
)

select
    coalesce(bescheide.lauf, letzter_bescheid.lauf) as lauf, verlauf.forderung, verlauf.betriebsnummer,
    verlauf.monat::tinyint as monat, verlauf.rueckstand, verlauf.tilgung, verlauf.zuschlag, verlauf.faellig,
    verlauf.verrechnet, verlauf.ungedeckt
from verlauf
inner join forderungen on verlauf.forderung = forderungen.forderung and verlauf.monat >= forderungen.erster_monat
inner join letzter_bescheid on letzter_bescheid.lauf is not null
left join bescheide on verlauf.monat = bescheide.monat
