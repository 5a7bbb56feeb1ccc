-- § 7 Abs. 6 RSAV: the classes of which a Kasse has far more or less than its ages and sexes lead one to expect. It is
-- pooled once with the other Kassen, and once with its own year before.
with lieferungen as (
    select * from {{ ref('probe_lieferungen') }}
    where laeufe != []
),

-- Kassen may be regional. `menge` numbers a pool's distribution.
zellen as (
    select *, dense_rank() over (order by lieferung_id, pool, pruefung, merkmal) as menge
    from (
        select lieferungen.lieferung_id, '' as pool, betriebsnummer as kasse, verteilungen.* exclude (lieferung_id)
        from {{ ref('verteilungen') }} as verteilungen
        inner join lieferungen using (lieferung_id)
        where pruefung != 'verteilung_kreise'
        union all
        select
            lieferungen.lieferung_id, betriebsnummer, if(verteilungen.lieferung_id = davor_id, 'davor', betriebsnummer),
            verteilungen.* exclude (lieferung_id)
        from {{ ref('verteilungen') }} as verteilungen
        inner join lieferungen on verteilungen.lieferung_id in (lieferungen.lieferung_id, lieferungen.davor_id)
        where davor_id is not null and not list_contains(lieferungen.nachfolger, betriebsnummer)
    ) as beide
),

gewichte as (
    select
        menge, schicht, kasse, sum(anzahl) / sum(sum(anzahl)) over (partition by menge, schicht) as gewicht,
        sum(sum(anzahl)) over (partition by menge, kasse) as nenner
    from zellen
    group by menge, schicht, kasse
),

summen as (
    select menge, schicht, klasse, sum(anzahl) as anzahl, sum(sum(anzahl)) over (partition by menge, klasse) as alle
    from zellen
    group by menge, schicht, klasse
),

ist as (
    select menge, klasse, kasse, sum(anzahl) as gezaehlt from zellen
    group by all
),

mengen as (select distinct menge, lieferung_id, pool, pruefung, merkmal from zellen),

-- `soll` is what falls to the Kasse if each band of age and sex shares out its count of the class by size.
je_klasse as (
    select erwartung.*, coalesce(gezaehlt, 0) as zaehler
    from (
        select menge, klasse, kasse, nenner, alle, round(sum(gewicht * anzahl), 6) as soll
        from gewichte
        inner join summen using (menge, schicht)
        where kasse != 'davor' and nenner >= 100 and alle >= 20
        group by all
    ) as erwartung
    left join ist using (menge, klasse, kasse)
),

-- One faulty delivery moves the pool, but not the median of the nine largest Kassen.
ueblich as (
    select menge, klasse, list_median(arg_max(zaehler / soll, (nenner, kasse), 9)) as quote from je_klasse
    group by all
    having count(*) > 2
),

-- A class that is lacking altogether, or changes within one Kasse, is allowed the root of the factor.
beurteilt as (
    select
        *, (alle - zaehler) * soll / (alle - soll) as bei_anderen,
        pow(pow(faktor, if(pool = '', 1, 0.5) * if(zaehler = 0, 0.5, 1)), sign(zaehler - soll)) as spielraum,
        rsa_fn.abweichung_anteil(zaehler, alle, spielraum * soll / (alle - soll), streuung) as sigma
    from je_klasse
    inner join mengen using (menge)
    inner join {{ ref('grenzen') }} using (pruefung)
    left join ueblich using (menge, klasse)
    where soll < alle - 0.001
)

select
    unnest(laeufe) as lauf, tabelle, pruefung, bezug, kasse as betriebsnummer, replace(merkmal, '{}', klasse) as teil,
    zaehler / nenner as wert, bei_anderen / nenner as erwartet, nenner, abs(sigma) as staerke,
    if(pool = '', 'at the other Kassen', 'in the year before') as gegen
from beurteilt
inner join lieferungen using (lieferung_id)
where
    sigma * sign(zaehler - soll) > 5 and abs(wert - erwartet) > 0.003
    and coalesce(rsa_fn.abweichung(zaehler, soll * quote * spielraum, streuung) * sign(zaehler - soll) > 5, true)
qualify row_number() over (partition by lieferung_id, kasse, pruefung order by staerke desc, teil asc, pool asc) = 1
