-- VB T.1-T.6, IX: the Zuweisungen of the Jahresausgleich and of its correction, each position rounded to cents.
with sonstige as (
    select
        teile.lauf,
        teile.betriebsnummer,
        if(teile.teil like 'verwaltung%', 'verwaltung', teile.teil) as position,
        sum((teile.betrag * coalesce(faktoren.faktor, 1))::decimal(28, 12)) as betrag
    from {{ ref('sonstige_vorlaeufig') }} as teile
    left join {{ ref('sonstige_faktoren') }} as faktoren on teile.lauf = faktoren.lauf and teile.teil = faktoren.teil
    group by all
)

select lauf, betriebsnummer, position, rsa_fn.auf_cent(betrag) as betrag from {{ ref('leistungsausgaben') }}
union all
select lauf, betriebsnummer, position, rsa_fn.auf_cent(betrag) from sonstige
union all
-- § 15 Abs. 1 RSAV
select lauf, betriebsnummer, 'vorsorge', rsa_fn.auf_cent(sum(betrag)) from {{ ref('vorsorge_zuweisungen') }}
group by all
union all
-- T.2, § 270 Abs. 3 SGB V
select
    lauf,
    betriebsnummer,
    'verwaltung_kuerzung',
    rsa_fn.auf_cent(if(kassen.kuerzung_verwaltung, -sonstige.betrag * regel.verwaltung_kuerzung, 0))
from sonstige
inner join {{ ref('kassen') }} as kassen using (lauf, betriebsnummer)
cross join {{ ref('regel') }} as regel
where sonstige.position = 'verwaltung'
