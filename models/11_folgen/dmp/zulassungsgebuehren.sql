-- § 26 Abs. 1 RSAV: the fee for deciding on a DMP, or for the work until its withdrawal.
select
    lauf,
    antrag,
    betriebsnummer,
    gebuehr,
    auslagen,
    -- Satz 5: Auslagen are added in their actual amount.
    rsa_fn.auf_cent(gebuehr + auslagen) as betrag
from {{ ref('gebuehren_je_antrag') }}
