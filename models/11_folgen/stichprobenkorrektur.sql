-- § 20 Abs. 5-6 RSAV: an audit sample extrapolated to a Korrekturbetrag. The BAS sets the method; this ratio estimator
-- is ours.
-- depends_on: {{ ref('freigabe_eingabe') }}
select
    laeufe.lauf,
    kassen.betriebsnummer,
    stichproben.betriebsnummer as gepruefte_kasse,
    stichproben.pruefung,
    rsa_fn.bekanntgabe(stichproben.fehlerhafte_faelle / stichproben.faelle) as fehlerquote,
    rsa_fn.bekanntgabe(stichproben.zuweisung_fehlerhaft / stichproben.zuweisung_stichprobe) as fehleranteil,
    stichproben.fehlerhafte_faelle > coalesce(stichproben.zulaessige_quote, 0) * stichproben.faelle as hochgerechnet,
    rsa_fn.auf_cent(if(hochgerechnet, fehleranteil * stichproben.zuweisung_grundgesamtheit, 0)) as korrekturbetrag
from {{ eingabe('stichproben') }} as stichproben
inner join {{ ref('kassen_je_lauf') }} as kassen on stichproben.betriebsnummer = kassen.gemeldet
inner join {{ ref('laeufe') }} as laeufe on kassen.lauf = laeufe.lauf and laeufe.ist_ja
