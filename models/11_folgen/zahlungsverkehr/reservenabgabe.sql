-- § 272, § 272b SGB V: the part of each Kasse's reserves that goes to the Gesundheitsfonds in 2021 or 2023.
-- depends_on: {{ ref('freigabe_eingabe') }}
with regel as (select * from {{ ref('regel') }}),

-- § 272b Abs. 3 Satz 1: Kassen that merged by that day are assessed together. Satz 2: later ones owe the sum.
kassen as (
    select
        stand.betriebsnummer,
        sum(gemeldet.finanzreserven)::decimal(19, 4) as finanzreserven,
        sum(gemeldet.monatsausgabe)::decimal(19, 4) as monatsausgabe,
        max(gemeldet.bescheid_monat) as bescheid_monat
    from {{ eingabe('finanzreserven') }} as gemeldet
    cross join regel
    inner join {{ ref('fusionsstaende') }} as stand
        on
            gemeldet.betriebsnummer = stand.gemeldet
            and stand.fusionsstand = rsa_fn.tag_der_regel(regel.abgabe_fusionsstand)
    group by all
),

stufen as (
    select
        kassen.*,
        -- § 272b Abs. 1 Satz 1: the reserves less 4 million euros
        kassen.finanzreserven - regel.abgabe_freibetrag as reserven,
        kassen.monatsausgabe * regel.abgabe_schwelle_unten as unten,
        -- § 272 Abs. 1 Satz 2: a fifth of a month and 3 million euros, where that takes less
        greatest(kassen.monatsausgabe * regel.abgabe_schwelle_oben, unten + regel.abgabe_sockel) as oben,
        -- § 272 Abs. 1 Satz 1, § 272b Abs. 1 Satz 1 Nr. 1
        rsa_fn.zwischenbetrag(greatest(reserven - oben, 0)) * regel.abgabe_quote_oben as aus_oberer_stufe,
        -- § 272b Abs. 1 Satz 1 Nr. 2
        rsa_fn.zwischenbetrag(greatest(least(reserven, oben) - unten, 0)) * regel.abgabe_quote_unten
            as aus_unterer_stufe
    from kassen, regel
)

select
    betriebsnummer,
    rsa_fn.auf_cent(finanzreserven) as finanzreserven,
    rsa_fn.auf_cent(monatsausgabe) as monatsausgabe,
    rsa_fn.auf_cent(aus_oberer_stufe + aus_unterer_stufe) as betrag,
    -- § 272 Abs. 2 Satz 3, § 272b Abs. 2 Satz 3: in all months of the year after that of the Bescheid
    (bescheid_monat + 1)::tinyint as erster_monat,
    (12 - bescheid_monat)::tinyint as monate
from stufen
