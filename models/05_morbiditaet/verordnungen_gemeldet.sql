-- FL 1.3.2.4.1: whether a prescription counts, and its Behandlungstage (BT).
{{ config(materialized='view') }}

select
    sa400.bestand_id,
    sa400.betriebsnummer,
    sa400.pseudonym,
    if(rsa_fn.im_bestand(sa400.bestaende, sa400.bestand_id), sa400.person_id, null) as person_id,
    sa400.verordnungsdatum,
    quarter(sa400.verordnungsdatum)::tinyint as quartal,
    sa400.pzn,
    pzn.atc,
    pzn.erste_zeile,
    pzn.dxg_id,
    sa400.packungen,
    -- "Produkt aus Anzahl Packungen und DDD je Packung"; dxg_pruefung annualises it.
    sa400.packungen * pzn.ddd_je_packung::decimal(24, 6) as bt,
    case
        when rsa_fn.im_bestand(sa400.bestaende, sa400.bestand_id) is not true
            then 'ohne_stammsatz'::rsa_fn.befund
        -- § 7 Abs. 1 Satz 2 RSAV
        when year(sa400.verordnungsdatum) != sa400.berichtsjahr then 'anderes_jahr'::rsa_fn.befund
        -- The PZN has no row in the catalogue.
        when pzn.erste_zeile is null then 'pzn_unbekannt'::rsa_fn.befund
        else 'gueltig'::rsa_fn.befund
    end as befund,
    -- It counts for no quarter, but its negative BT still lower the sum.
    storniert.zeilen is not null as storniert
from {{ mit_person(ref('verordnungen_gelesen')) }} as sa400
left join {{ ref('verordnungen_storniert') }} as storniert
    using (bestand_id, pseudonym_nr, pseudonym_text, pzn, verordnungsdatum)
left join {{ ref('pzn_regeln') }} as pzn on sa400.bestand_id = pzn.bestand_id and sa400.pzn = pzn.pzn
