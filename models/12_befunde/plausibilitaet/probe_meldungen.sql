-- § 7 Abs. 1 RSAV: the diagnoses and prescriptions of the sample, by person and code, with what the catalogues say of
-- the code. `kode` is the ICD code, or the ATC code of the PZN.
with je_kode as (
    {% for tabelle, kode, art, quartal, jahr in [
        ('sa600', 'icd', 'qualifizierung', 'quartal', 'berichtsjahr'),
        ('sa500', 'icd', 'art', 'rsa_fn.quartal_des_monats(entlassungsmonat)', 'entlassungsmonat // 100'),
        ('sa400', 'pzn', 'null', 'quarter(verordnungsdatum)', 'year(verordnungsdatum)'),
    ] %}
        select
            lieferung_id, stamm_id, bestand_id, '{{ tabelle }}' as tabelle, betriebsnummer, pseudonym,
            {{ kode }} as schreibweise, {{ art }}::text as angabe, count(*) as zeilen,
            {% if tabelle == 'sa400' %}
                list_unique(list(verordnungsdatum)) as tage, sum(packungen)::double as packungen,
                max(packungen)::double as hoechstens, min(day(verordnungsdatum) + 6) // 7 as woche,
            {% endif %}
            rsa_fn.quartale_sammeln({{ quartal }}) as quartale, count_if({{ jahr }} != berichtsjahr) as anderes_jahr
        from {{ von_personen(kompakt(tabelle), ref('probe')) }} as gemeldet
        inner join {{ ref('probe_lieferungen') }} as lieferungen using (berichtsjahr, meldung)
        where lieferungen.tabelle = '{{ tabelle }}'
        group by all
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

-- FL 1.1: a code has the BfArM's limits, and the widest of its lines in Anlage 1.
katalog as (
    select
        bestand_id, unnest(['sa500', 'sa600']) as tabelle, icd as schreibweise, kode, qualifizierung,
        unnest([stationaer_zulaessig, ambulant_zulaessig]) as zulaessig, [zeile.dxg_id for zeile in anlage_1] as dxg,
        coalesce(muss_maennlich, if(len(anlage_1) = 1, anlage_1[1].maennlich, null)) as maennlich,
        greatest(muss_alter_min, list_min([coalesce(zeile.alter_min, 0) for zeile in anlage_1])) as alter_min,
        least(muss_alter_max, list_max([coalesce(zeile.alter_max, 999) for zeile in anlage_1])) as alter_max
    from {{ ref('icd_schreibweisen') }}
    inner join {{ ref('icd_regeln') }} using (kode)
    union all by name
    select
        bestand_id, 'sa400' as tabelle, pzn as schreibweise, atc as kode, ddd_je_packung, true as zulaessig,
        list(dxg_id) filter (dxg_id is not null) as dxg
    from {{ ref('pzn_regeln') }}
    group by all
)

select
    lieferung_id, stamm_id, tabelle, je_kode.betriebsnummer, stelle, schicht, kode, dxg, zulaessig, zeilen, quartale,
    coalesce(tage, rsa_fn.anzahl_quartale(quartale)) as verschiedene, anderes_jahr, packungen, hoechstens, woche,
    packungen * ddd_je_packung as bt, coalesce(nullif(angabe, ''), qualifizierung) as art,
    (geschlecht = 2) != maennlich or lebensalter not between alter_min and alter_max as unpassend
from je_kode
left join katalog using (bestand_id, tabelle, schreibweise)
left join {{ ref('probe_versicherte') }} using (stamm_id, pseudonym)
