-- § 16, § 18 Abs. 3 RSAV: the settlement that a forecast leads one to expect, given the instalments. A month that is
-- not given is taken to bring what the last given one did.
with monate as (
    select kassen.betriebsnummer, abschlaege.monat, sum(abschlaege.betrag) as betrag
    from {{ eingabe('abschlaege') }} as abschlaege
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on abschlaege.betriebsnummer = kassen.gemeldet and kassen.lauf = 'VS'
    group by all
),

abschlaege as (
    select
        betriebsnummer, rsa_fn.auf_cent(sum(betrag)) as erhalten,
        rsa_fn.auf_cent((12 - count(*)) * arg_max(betrag, monat)) as ausstehend
    from monate
    group by all
),

luecken as (
    select * from {{ ref('vorausschau_luecken') }}
    where position != 'blg'
),

summen as (
    select betriebsnummer, szenario, rsa_fn.auf_cent(sum(betrag)) as zuweisungen from {{ ref('vorausschau') }}
    group by all
)

select
    summen.*, erhalten, ausstehend,
    -- The instalments pay for all positions.
    if(
        betriebsnummer in (select luecken.betriebsnummer from luecken),
        null,
        rsa_fn.auf_cent(zuweisungen - erhalten - ausstehend)
    ) as ausgleich
from summen
inner join abschlaege using (betriebsnummer)
