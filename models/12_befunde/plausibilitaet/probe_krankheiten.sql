-- FL 1.2, 1.3.2: the DxG to which the diagnoses and prescriptions of the sample's persons point, whether or not they
-- meet its criteria.
with hinweise as (
    select stamm_id, stelle, tabelle, art, quartale, unnest(dxg) as dxg_id from {{ ref('probe_meldungen') }}
    where tabelle != 'sa600' or art = 'G'
)

select
    stamm_id, stelle, betriebsnummer, schicht, dxg_id,
    rsa_fn.anzahl_quartale(rsa_fn.quartale_vereinigen(if(tabelle = 'sa600', quartale, 0))) as quartale,
    rsa_fn.anzahl_quartale(rsa_fn.quartale_vereinigen(if(tabelle = 'sa400', quartale, 0))) as behandelt,
    bool_or(tabelle = 'sa500') as stationaer, bool_or(art = '1') as hauptdiagnose
from hinweise
inner join {{ ref('probe_versicherte') }} using (stamm_id, stelle)
group by all
having bool_or(tabelle != 'sa400')
