-- VB F-K, M-O, X: the Läufe that issue a Grundlagenbescheid or correct earlier amounts.
select
    lauf,
    fusionsstand,
    ist_gb as mit_bescheid,
    if(ist_gb, grundlage, null) as bekanntmachung,
    zuschlaege_gegeben as werte_gegeben,
    zaehlung = 'koepfe' as je_kopf,
    -- J.1, O.2.b: the last Bescheid's factors are fixed at 1.
    istwerte as faktoren_eins,
    -- F.0, H.0: the period whose insured the Bescheid counts
    rsa_fn.tage_im_zeitraum(berichtsjahr, zeitraum) as berichtstage,
    if(zeitraum = 'H1', 6, 12) as berichtsmonate
from {{ ref('laeufe') }}
where ist_gb or korrektur_von is not null
