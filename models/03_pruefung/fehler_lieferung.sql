-- § 7 RSAV: missing tables and deliveries.
with bedarf as (select * from {{ ref('bedarf') }}),

umfang as (select * from {{ ref('lieferumfang') }}),

geliefert as (select if(tabelle = 'kj1_konten', 'kj1', tabelle) as tabelle from {{ ref('lieferungen') }}),

begleiter as (
    select paare.*
    from (
        values
        ('kj1_konten', 'kontenzuordnung'), ('vorsorge', 'vorsorge_leistungen'), ('vorsorge', 'vorsorge_stufen'),
        ('dmp_einschreibungen', 'dmp_dokumentationen'), ('dmp_einschreibungen', 'dmp_zugehoerigkeit')
    ) as paare (gegeben, tabelle)
    semi join {{ ref('lieferungen') }} as lieferungen on paare.gegeben = lieferungen.tabelle
),

-- ist_vorjahr is null for a delivery that no Lauf reads.
gemeldet as (select * from umfang left join bedarf using (tabelle, berichtsjahr, meldung, zeitraum))

select
    rsa_fn.luecke(tabelle, format('The table {} is missing. Lauf {} needs it for {}.', tabelle, lauf, wofuer)) as fehler
from bedarf
anti join geliefert using (tabelle)
union
select rsa_fn.luecke(tabelle, format('{} is given without {} (docs/rsav.md).', gegeben, tabelle))
from begleiter
anti join geliefert using (tabelle)
union
-- A prior year may be empty, unless rows of another year suggest a wrong label or its diagnoses would all be lost.
select
    rsa_fn.luecke(tabelle, format(
        '{} has no rows for Berichtsjahr {}, Meldung {}{}, which Lauf {} needs{}.{}',
        tabelle,
        berichtsjahr,
        meldung,
        if(tabelle = 'sa111', ', zeitraum ' || zeitraum, ''),
        lauf,
        if(ist_vorjahr, '', ': the population is empty'),
        if(
            ist_vorjahr and (tabelle, berichtsjahr, 'EM') in (
                select (erste.tabelle, erste.berichtsjahr, erste.meldung) from umfang as erste
            ),
            ' To take the Erstmeldung until the Korrekturmeldung exists, give --erstmeldung (dbt var erstmeldung).',
            ''
        )
    ))
from bedarf
semi join geliefert using (tabelle)
anti join umfang using (tabelle, berichtsjahr, meldung, zeitraum)
where
    berichtsjahr is not null and (
        ist_vorjahr is not true
        or tabelle in (
            select gemeldet.tabelle from gemeldet
            where gemeldet.ist_vorjahr is not false
        )
        or (
            tabelle in ('sa100', 'sa110')
            and (berichtsjahr, meldung) in (select (gemeldet.berichtsjahr, gemeldet.meldung) from gemeldet)
        )
    )
