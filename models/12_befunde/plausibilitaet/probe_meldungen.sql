-- § 7 Abs. 1 RSAV: technique. The diagnoses and prescriptions of the sample, counted. Rows that are alike have the same
-- hash.
{{ in_probe() }}

select
    if(gemeldet.stationaer, 'sa500', 'sa600') as tabelle,
    bestand_id,
    gemeldet.betriebsnummer,
    gemeldet.pseudonym,
    count(*) as zeilen,
    list_unique(list(hash(icd, gemeldet.quartal, meldeart))) as verschiedene,
    count_if(faelle.befund = 'icd_unbekannt'::rsa_fn.befund) as unbekannt,
    count_if(faelle.befund = 'anderes_jahr'::rsa_fn.befund) as anderes_jahr,
    count_if(faelle.befund = 'kennzeichen'::rsa_fn.befund) as unzulaessig,
    count_if(faelle.befund = 'gueltig'::rsa_fn.befund) as mit_dxg,
    count_if(meldeart = 'nicht_gesichert'::rsa_fn.meldeart) as nicht_gesichert,
    count_if(meldeart = 'hauptdiagnose'::rsa_fn.meldeart) as hauptdiagnosen
from {{ ref('diagnosen_gemeldet') }} as gemeldet
inner join {{ ref('diagnosefaelle') }} as faelle using (bestand_id, icd, meldeart)
where rsa_fn.in_probe(gemeldet.pseudonym) and bestand_id > {{ bereinigtes_vorjahr() }}
group by all
union all by name
select
    'sa400' as tabelle,
    sa400.bestand_id,
    sa400.betriebsnummer,
    sa400.pseudonym,
    count(*) as zeilen,
    list_unique(list(hash(sa400.pzn, sa400.verordnungsdatum, sa400.packungen))) as verschiedene,
    count_if(pzn.pzn is null) as unbekannt,
    count_if(year(sa400.verordnungsdatum) != sa400.berichtsjahr) as anderes_jahr,
    count(pzn.dxg_id) as mit_dxg,
    sum(sa400.packungen)::double as packungen,
    count_if(sa400.packungen::double * pzn.ddd_je_packung > 10000) as viele_packungen,
    sum(sa400.packungen::double * pzn.ddd_je_packung)::bigint as bt
from {{ ref('verordnungen_gelesen') }} as sa400
left join {{ ref('pzn_regeln') }} as pzn
    on sa400.bestand_id = pzn.bestand_id and sa400.pzn = pzn.pzn and pzn.erste_zeile
where rsa_fn.in_probe(sa400.pseudonym) and sa400.bestand_id > {{ bereinigtes_vorjahr() }}
group by all
