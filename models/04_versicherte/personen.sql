-- § 7 Abs. 3 RSAV: the pseudonyms of the master data, numbered in their order. Later models use the number. Most
-- persons have one record per delivery; the costly handling of several, and of days to deduct, is kept to the others.
-- depends_on: {{ ref('freigabe_eingabe') }}
with pseudonyme as (
    select
        pseudonym,
        bit_or(rsa_fn.bestand_bit(bestand_id)) as bestaende,
        count(*) > bit_count(bestaende) or bool_or(zu_kuerzen) as mehrere_saetze
    from {{ ref('stammsaetze_gemeldet') }}
    group by all
)

select (row_number() over (order by pseudonym))::integer as person_id, pseudonym, bestaende, mehrere_saetze
from pseudonyme
