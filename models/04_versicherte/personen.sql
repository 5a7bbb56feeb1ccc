-- § 7 Abs. 3 RSAV: technique. The pseudonyms of the master data, numbered in their order, since a number is joined and
-- sliced much faster. `bestaende` is the set of deliveries that hold the person (see rsa_fn.im_bestand). Most persons
-- have one record per delivery; `mehrere_saetze` keeps the costly handling of several, and of days to deduct, to the
-- others. `pseudonym_nr` is the number under which the person's diagnoses and prescriptions are stored, if they are.
-- depends_on: {{ ref('freigabe_eingabe') }}
with pseudonyme as (
    select
        pseudonym,
        bit_or(rsa_fn.bestand_bit(bestand_id)) as bestaende,
        count(*) > bit_count(bestaende) or bool_or(zu_kuerzen) as mehrere_saetze
    from {{ ref('stammsaetze_gemeldet') }}
    group by all
)

select
    (row_number() over (order by pseudonym))::integer as person_id, pseudonym, bestaende, mehrere_saetze, pseudonym_nr
from pseudonyme
left join {{ pseudonymnummern() }} using (pseudonym)
