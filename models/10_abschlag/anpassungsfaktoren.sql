-- VB L.1, M.2.d-i, N.2.b-g, N.3.d-i, O.2.b: the Anpassungsfaktoren, computed or given.
with summen as (
    select zeitraum_id, position, sum(betrag) as ist from {{ ref('zeitraum_vorlaeufig') }}
    group by all
),

ziele as (
    select
        zeitraeume.zeitraum_id,
        zeitraeume.lauf,
        summen.position,
        summen.ist,
        rsa_fn.anpassungsfaktor_name(zeitraeume.art, summen.position, zeitraeume.von) as name,
        (zeitraeume.bis - zeitraeume.von + 1) / 12 as jahresanteil,
        (dmp.ist - volumen.volumen_dmp * jahresanteil)
        / nullif(pauschalen.dmp_pauschale_leistung + pauschalen.dmp_pauschale_verwaltung, 0)
            as dmp_ueberhang,
        case summen.position
            when 'leistungsausgaben'
                then
                    volumen.volumen_leistungsausgaben * jahresanteil
                    - coalesce(dmp_ueberhang * pauschalen.dmp_pauschale_leistung, 0)
            when 'verwaltung'
                then
                    volumen.volumen_verwaltung * jahresanteil
                    - coalesce(dmp_ueberhang * pauschalen.dmp_pauschale_verwaltung, 0)
            when 'satzung_ermessen' then volumen.satzung_ermessen * jahresanteil
            when 'mitglieder' then volumen.volumen_mitglieder * jahresanteil
        end as ziel
    from summen
    inner join summen as dmp on summen.zeitraum_id = dmp.zeitraum_id and dmp.position = 'dmp'
    inner join {{ ref('zeitraeume') }} as zeitraeume on summen.zeitraum_id = zeitraeume.zeitraum_id
    inner join {{ ref('laeufe') }} as laeufe on zeitraeume.lauf = laeufe.lauf
    left join {{ ref('bekanntmachung') }} as volumen on laeufe.grundlage = volumen.lauf
    left join {{ ref('pauschalen') }} as pauschalen on laeufe.lauf = pauschalen.lauf
    where summen.position != 'dmp'
)

select
    ziele.* exclude (jahresanteil, dmp_ueberhang, ziel),
    if(bescheid.gegeben or bescheid.faktoren_eins, null, ziele.ziel) as soll,
    rsa_fn.bekanntgabe(case
        when bescheid.faktoren_eins then 1 when bescheid.gegeben then rsa_fn.noetig(bescheid.werte, ziele.name) else
            rsa_fn.faktor(ziele.ziel, ziele.ist)
    end) as faktor
from ziele
inner join {{ ref('bescheidwerte') }} as bescheid on ziele.lauf = bescheid.lauf
