-- VB T.1, T.6, § 14 Abs. 3 RSAV: the Zuweisungen for spending, unrounded; their sum is the base of T.2.
with vorlaeufig as (select * from {{ ref('leistungsausgaben_vorlaeufig') }})

select lauf, betriebsnummer, position, betrag from vorlaeufig
union all
select
    vorlaeufig.lauf,
    vorlaeufig.betriebsnummer,
    'korrekturfaktor_' || vorlaeufig.bereich as position,
    (sum(vorlaeufig.betrag) * (max(faktoren.faktor) - 1))::decimal(28, 12) as betrag
from vorlaeufig
inner join {{ ref('korrekturfaktoren') }} as faktoren
    on vorlaeufig.lauf = faktoren.lauf and vorlaeufig.bereich = faktoren.bereich
where faktoren.faktor != 1
group by all
union all
select kassen.lauf, kassen.betriebsnummer, 'risikopool' as position, coalesce(pool.betrag, 0)::decimal(28, 12) as betrag
from {{ ref('kassen') }} as kassen
inner join {{ ref('laeufe') }} as laeufe on kassen.lauf = laeufe.lauf and laeufe.mit_risikopool
left join {{ ref('risikopool') }} as pool on kassen.lauf = pool.lauf and kassen.betriebsnummer = pool.betriebsnummer
