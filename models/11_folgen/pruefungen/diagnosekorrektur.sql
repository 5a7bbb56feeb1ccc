-- § 21 Abs. 2 RSAV: the Korrekturbetrag for unlawful reports.
with kassen as (
    select lauf, betriebsnummer from {{ ref('beanstandete_versicherte') }}
    union
    select lauf, betriebsnummer from {{ ref('geschaetzte_tage') }}
),

erhoehungen as (
    select
        lauf,
        betriebsnummer,
        sum(versichertentage * zuschlag_gezahlt) as gezahlt,
        sum(versichertentage * zuschlag_ohne_ausschluss) as ohne_ausschluss
    from {{ ref('diagnosekorrektur_gruppen') }}
    group by all
)

select
    lauf,
    betriebsnummer,
    rsa_fn.auf_cent(coalesce(erhoehungen.gezahlt, 0)) as erhoehung_gezahlt,
    -- Satz 1 Nr. 3: the amount by which the unlawful report raised the Zuweisungen
    rsa_fn.auf_cent(coalesce(erhoehungen.ohne_ausschluss, 0)) as erhoehung,
    -- Satz 5: a Strafzuschlag of 25 % is added. A report that lowered the Zuweisungen earns no refund.
    rsa_fn.auf_cent(greatest(erhoehung, 0) * regel.strafzuschlag) as zuschlag,
    rsa_fn.auf_cent(greatest(erhoehung, 0) + zuschlag) as korrekturbetrag
from kassen
left join erhoehungen using (lauf, betriebsnummer)
cross join {{ ref('regel') }} as regel
