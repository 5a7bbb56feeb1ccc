-- § 20 Abs. 5-6 RSAV: an audit sample extrapolated to a Korrekturbetrag. The BAS sets the method; this ratio estimator
-- is ours.
select
    kassen.lauf,
    kassen.betriebsnummer,
    stichproben.betriebsnummer as gepruefte_kasse,
    stichproben.pruefung,
    rsa_fn.bekanntgabe(stichproben.fehlerhafte_faelle / stichproben.faelle) as fehlerquote,
    rsa_fn.bekanntgabe(stichproben.zuweisung_fehlerhaft / stichproben.zuweisung_stichprobe) as fehleranteil,
    -- Abs. 5 Satz 3: only if the faulty cases exceed the quota, where one is set
    stichproben.fehlerhafte_faelle > coalesce(stichproben.zulaessige_quote, 0) * stichproben.faelle as hochgerechnet,
    -- Abs. 5 Satz 1, Abs. 6 Satz 1: the Hochrechnung to the Grundgesamtheit
    rsa_fn.auf_cent(if(hochgerechnet, fehleranteil * stichproben.zuweisung_grundgesamtheit, 0)) as korrekturbetrag
from {{ eingabe('stichproben') }} as stichproben
inner join {{ ref('kassen_je_lauf') }} as kassen on stichproben.betriebsnummer = kassen.gemeldet
semi join {{ ref('laeufe_folgen') }} as laeufe on kassen.lauf = laeufe.lauf and laeufe.jahresausgleich
