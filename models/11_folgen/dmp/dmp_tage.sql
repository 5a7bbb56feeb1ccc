-- § 15 Abs. 5, § 20 Abs. 4 RSAV: the DMP days that the dates support, each day once whatever the number of
-- programmes, beside the reported ones.
with zeitraeume as (
    select
        *,
        max(bis) over (
            partition by lauf, betriebsnummer, pseudonym order by von, bis
            rows between unbounded preceding and 1 preceding
        ) as gezaehlt_bis,
        greatest(von, gezaehlt_bis + 1) as erster_neuer_tag
    from {{ ref('dmp_zeitraeume') }}
),

-- § 15 Abs. 5 Satz 2: a further programme earns no further Zuweisung, so a day already counted is not counted again.
tage as (
    select lauf, betriebsnummer, pseudonym, sum(greatest(bis - erster_neuer_tag + 1, 0))::integer as tage_dmp
    from zeitraeume
    group by all
),

-- § 20 Abs. 4: the reported days, which are to be checked against § 15 Abs. 7
gemeldet as (
    select lauf, betriebsnummer, pseudonym, sum(saetze.tage_dmp)::integer as tage_dmp_gemeldet
    from tage
    inner join {{ ref('laeufe_folgen') }} using (lauf)
    inner join {{ ref('kassen') }} using (lauf, betriebsnummer)
    inner join {{ ref('personen') }} using (pseudonym)
    inner join {{ ref('stammsaetze') }} as saetze using (bestand_id, person_id, kasse_id)
    group by all
)

select * from tage left join gemeldet using (lauf, betriebsnummer, pseudonym)
