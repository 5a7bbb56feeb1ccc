-- VB L.1, M.2.d-i, N.2.b-g, N.3.d-i, O.2.b: the Anpassungsfaktoren, computed or given. There is no target where the
-- factor is given or fixed at 1.
with summen as (
    select zeitraum_id, position, sum(betrag) as ist from {{ ref('zeitraumposten_vorlaeufig') }}
    group by all
),

zeitraeume as (
    select
        zeitraeume.zeitraum_id, zeitraeume.lauf, zeitraeume.art, zeitraeume.von,
        bescheid.faktoren_berechnet, bescheid.faktoren_eins, bescheid.gegeben, bescheid.werte,
        -- M.2.d, N.2.b: a twelfth of the year's volume for each month
        (zeitraeume.bis - zeitraeume.von + 1) / 12 as jahresanteil,
        volumen.volumen_leistungsausgaben * jahresanteil as leistungsausgaben,
        volumen.volumen_verwaltung * jahresanteil as verwaltung,
        volumen.satzung_ermessen * jahresanteil as satzung_ermessen,
        volumen.volumen_mitglieder * jahresanteil as mitglieder,
        -- L.1.a, M.2.e: what the DMP draws beyond its volume, split as the Pauschale is (A.2.b, A.2.c)
        dmp.ist - volumen.volumen_dmp * jahresanteil as anpassungsbetrag_dmp,
        anpassungsbetrag_dmp / nullif(pauschalen.dmp_pauschale_leistung + pauschalen.dmp_pauschale_verwaltung, 0)
            as dmp_pauschalen,
        coalesce(dmp_pauschalen * pauschalen.dmp_pauschale_leistung, 0) as dmp_anteil_leistung,
        coalesce(dmp_pauschalen * pauschalen.dmp_pauschale_verwaltung, 0) as dmp_anteil_verwaltung
    from summen as dmp
    inner join {{ ref('zeitraeume') }} as zeitraeume on dmp.zeitraum_id = zeitraeume.zeitraum_id
    inner join {{ ref('bescheidwerte') }} as bescheid on zeitraeume.lauf = bescheid.lauf
    left join {{ ref('pauschalen') }} as pauschalen on zeitraeume.lauf = pauschalen.lauf
    left join {{ ref('bekanntmachung') }} as volumen on bescheid.bekanntmachung = volumen.lauf
    where dmp.position = 'dmp'
)

select
    zeitraum_id,
    zeitraeume.lauf,
    summen.position,
    summen.ist,
    rsa_fn.name_im_zeitraum(zeitraeume.art, 'anpassungsfaktor_' || summen.position, zeitraeume.von) as name,
    if(faktoren_berechnet, zeitraeume.anpassungsbetrag_dmp, null) as anpassungsbetrag_dmp,
    case
        when not faktoren_berechnet then null
        when summen.position = 'leistungsausgaben' then leistungsausgaben - dmp_anteil_leistung  -- L.1.b, M.2.f
        when summen.position = 'verwaltung' then verwaltung - dmp_anteil_verwaltung  -- L.1.c, M.2.g
        when summen.position = 'satzung_ermessen' then satzung_ermessen  -- L.1.d, M.2.h
        when summen.position = 'mitglieder' then mitglieder  -- L.1.e, M.2.i
    end as soll,
    rsa_fn.bescheidfaktor(soll, summen.ist, faktoren_eins, gegeben, werte, name) as faktor
from summen
inner join zeitraeume using (zeitraum_id)
where summen.position != 'dmp'
