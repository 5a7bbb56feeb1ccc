-- § 7 Abs. 4 RSAV: faults in the user's own Merkmale. No message names a person.
with zeilen as not materialized (
    select * from {{ eingabe('merkmale') }}
    where berichtsjahr = (select einstellungen.jahr from {{ ref('einstellungen') }} as einstellungen)
),

-- These head the rows of other results, or stand for a family of groups in a variant.
vergeben as (
    select unnest({{ eingebaute_merkmale() }} || ['ausgabenklasse', 'zuweisungsklasse', 'kasse', 'gesamt']) as name
    union
    select art from {{ ref('gruppenarten') }}
),

namen as (select distinct merkmal from zeilen),

mehrdeutig as (
    select merkmal, pseudonym from zeilen
    group by all
    having min(auspraegung) != max(auspraegung)
)

select
    rsa_fn.falscher_wert('merkmale', 'merkmal', merkmal, format(
        'the Merkmal {} needs another name: {}.', merkmal,
        if(lower(merkmal) in (select vergeben.name from vergeben), 'this one is built in', '* and = are reserved')
    )) as fehler
from namen
where lower(merkmal) in (select vergeben.name from vergeben) or regexp_matches(merkmal, '[*=]')
union all
select distinct
    rsa_fn.falscher_wert(
        'merkmale', 'auspraegung', auspraegung, '(ohne) stands for those without a row, so leave such rows out.'
    )
from zeilen
where auspraegung = '(ohne)'
union all
select
    rsa_fn.falsche_zeile(
        'merkmale', 'auspraegung', struct_pack(merkmal, pseudonym := min(pseudonym)),
        format('a person has two Ausprägungen of the Merkmal {}. Persons like this: {}.', merkmal, count(*)),
        ['merkmale.berichtsjahr']
    )
from mehrdeutig
group by merkmal
union all
select
    rsa_fn.luecke('merkmale', format(
        'merkmale has no row of {}. Only those of the Ausgleichsjahr count.',
        (select einstellungen.jahr from {{ ref('einstellungen') }} as einstellungen)
    ), ['merkmale.berichtsjahr'])
from {{ eingabe('merkmale') }}
having count(*) > 0 and not exists (select 1 from zeilen)
