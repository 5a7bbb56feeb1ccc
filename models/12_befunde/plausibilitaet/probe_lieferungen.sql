-- § 7 Abs. 1 RSAV: the person-level deliveries that the run reads, and those of the year before each, which it may not
-- read otherwise.
with lieferungen as (
    select
        row_number() over (order by tabelle, berichtsjahr, meldung, zeitraum) as lieferung_id,
        tabelle, berichtsjahr, meldung, zeitraum, berichtsjahr || ' ' || meldung as bezug,
        list_distinct(list(if(angeschnitten, null, lauf))) as laeufe
    from {{ ref('lieferumfang') }}
    left join {{ ref('bedarf') }} using (tabelle, berichtsjahr, meldung, zeitraum)
    group by tabelle, berichtsjahr, meldung, zeitraum
),

-- Where several deliveries would fit, one of the same Lauf comes first, then the same Meldung.
paare as (
    select
        eine.*, andere, eine.berichtsjahr - andere.berichtsjahr as abstand,
        (eine = andere, list_has_any(eine.laeufe, andere.laeufe), eine.meldung = andere.meldung, -andere.lieferung_id)
            as rang
    from lieferungen as eine, lieferungen as andere
),

verbunden as (
    select
        lieferung_id, tabelle, berichtsjahr, meldung, zeitraum, bezug, laeufe,
        arg_max(andere.lieferung_id, rang) filter (abstand = 0 and andere.tabelle like 'sa1%') as stamm_id,
        arg_max(andere.lieferung_id, rang) filter (abstand = 1 and andere.tabelle = 'sa600') as diagnosen_id,
        arg_max(andere.lieferung_id, rang)
        filter (abstand = 1 and (andere.tabelle, andere.zeitraum) = (tabelle, zeitraum) and laeufe != []) as davor_id
    from paare
    group by all
)

select
    verbunden.*,
    (
        select arg_min(bestand_id, (abs(bestaende.berichtsjahr - verbunden.berichtsjahr), bestand_id))
        from {{ ref('bestaende') }} as bestaende
        where mit_diagnosen
    ) as bestand_id,
    -- A Kasse that has taken over another is not like its own past.
    array(
        select nachfolger from {{ eingabe('fusionen') }}
        where year(datum) >= berichtsjahr - 1
    ) as nachfolger
from verbunden
where laeufe != [] or lieferung_id in (
    select unnest([andere.lieferung_id, andere.stamm_id]) from verbunden as andere
    semi join verbunden as spaetere on andere.lieferung_id = spaetere.davor_id
)
