-- § 7 Abs. 1 RSAV: the means and shares of each Kasse's diagnoses, prescriptions and spending, and whether what belongs
-- to one person fits together. A check that the seed does not have for a table is not made.
with lieferungen as (select * from {{ ref('probe_lieferungen') }}),

personen as (select * from {{ ref('probe_personen') }}),

je_kasse as (
    select
        lieferung_id, betriebsnummer,
        [
            rsa_fn.messwert(tabelle || '_zeilen', sum(zeilen), count(*)),
            rsa_fn.messwert(tabelle || '_versicherte', count_if(zeilen > 0), count(*)),
            rsa_fn.messwert(tabelle || '_gemischt', sum(gemischt), sum(kodes))
        ] as werte
    from personen
    group by lieferung_id, betriebsnummer, tabelle
    union all
    select
        lieferung_id, betriebsnummer,
        [
            rsa_fn.messwert(tabelle || '_wiederholt', sum(zeilen - verschiedene), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_unbekannt', sum(if(zulaessig is null, zeilen, 0)), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_unzulaessig', sum(if(not zulaessig, zeilen, 0)), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_anderes_jahr', sum(anderes_jahr), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_mit_dxg', sum(if(dxg is null, 0, zeilen)), sum(if(zulaessig, zeilen, 0))),
            rsa_fn.messwert(tabelle || '_nicht_gesichert', sum(if(art = 'G', 0, zeilen)), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_hauptdiagnosen', sum(if(art = '1', zeilen, 0)), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_packungen', sum(packungen), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_bt', sum(bt::bigint), sum(if(zulaessig, zeilen, 0))),
            rsa_fn.anteil(tabelle || '_ohne_stammsatz', schicht is null),
            rsa_fn.messwert('muss_fehler', count_if(unpassend), count(if(tabelle = 'sa400', null, dxg)))
        ]
    from {{ ref('probe_meldungen') }}
    group by lieferung_id, betriebsnummer, tabelle
    union all
    select
        lieferung_id, betriebsnummer,
        [
            rsa_fn.messwert(tabelle || '_quartale', sum(quartale), count_if(quartale > 0)),
            rsa_fn.messwert(tabelle || '_auch_ambulant', count_if(stationaer and quartale > 0), count_if(stationaer)),
            rsa_fn.messwert(
                tabelle || '_behandelt', count_if(behandelt > 0 and quartale > 1 and mit_arzneimittel),
                count_if(quartale > 1 and mit_arzneimittel)
            )
        ]
    from {{ ref('probe_krankheiten') }}
    inner join lieferungen using (stamm_id)
    inner join {{ ref('dxg_regeln') }} using (dxg_id)
    group by lieferung_id, betriebsnummer, tabelle
    union all
    -- The same persons in two years
    select
        jetzt.lieferung_id, jetzt.betriebsnummer,
        [
            rsa_fn.messwert('krankheiten_zum_vorjahr', sum(jetzt.krankheiten), sum(davor.krankheiten)),
            rsa_fn.messwert('kodes_wie_im_vorjahr', count_if(jetzt.kodes = davor.kodes), count(*))
        ]
    from personen as jetzt
    inner join lieferungen on jetzt.lieferung_id = lieferungen.lieferung_id and jetzt.tabelle = 'sa600'
    inner join personen as davor on lieferungen.davor_id = davor.lieferung_id and jetzt.pseudonym = davor.pseudonym
    where jetzt.bleibt
    group by all
    union all
    -- The costliest row is left out, since one case may outweigh a small Kasse's sample.
    select
        ausgaben.lieferung_id, ausgaben.betriebsnummer,
        [
            {% for bereich in ['hlb1', 'hlb2', 'hlb3', 'hlb4', 'hlb5', 'hlb6', 'hlb6b', 'hlb7'] %}
                rsa_fn.messwert('{{ bereich }}', sum({{ bereich }}) - max({{ bereich }}), count(*)),
            {% endfor %}
            rsa_fn.anteil('ausgaben_negativ', least(hlb1, hlb2, hlb3, hlb4, hlb5, hlb6, hlb7) < 0),
            rsa_fn.messwert('ausgaben_wiederholt', count(*) - count(distinct ausgaben.pseudonym), count(*)),
            rsa_fn.anteil('ausgaben_ohne_stammsatz', ausgaben.schicht is null),
            rsa_fn.anteil('krankengeld_ohne_anspruch', if(hlb6 > 0, not ausgaben.anspruch, null)),
            rsa_fn.messwert('ausgaben_zu_krankheiten', round(count(krankheiten) * greatest(0, least(
                {% for nr in '1345' %}
                    corr(ln(100 + abs(hlb{{ nr }})), sqrt(krankheiten)){{ ',' if not loop.last }}
                {% endfor %}
            )), 3), count(krankheiten))
        ]
    from {{ ref('probe_ausgaben') }} as ausgaben
    left join personen on ausgaben.diagnosen_id = personen.lieferung_id and ausgaben.pseudonym = personen.pseudonym
    group by ausgaben.lieferung_id, ausgaben.betriebsnummer
),

messwerte as (select lieferung_id, betriebsnummer, unnest(werte, recursive := true) from je_kasse)

select
    unnest(laeufe) as lauf, tabelle, bezug, jetzt.* exclude (lieferung_id), davor.nenner as nenner_davor,
    davor.zaehler / nullif(davor.nenner, 0) as wert_davor
from messwerte as jetzt
inner join lieferungen using (lieferung_id)
left join messwerte as davor
    on
        (lieferungen.davor_id, jetzt.betriebsnummer, jetzt.pruefung)
        = (davor.lieferung_id, davor.betriebsnummer, davor.pruefung)
        and not list_contains(lieferungen.nachfolger, jetzt.betriebsnummer)
