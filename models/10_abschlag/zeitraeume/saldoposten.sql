-- VB M.3, N.4.c, O.3.b, IX, § 16 Abs. 4, § 18 Abs. 4 RSAV: the items of a balance, each in cents. A Kasse takes over
-- the items of its predecessors.
with zeitraumposten as (select * from {{ ref('zeitraumposten') }}),

posten as (
    -- What the Lauf now fixes for the periods that it corrects
    select lauf as saldiert_in, 1 as vorzeichen, * from zeitraumposten
    where art = 'korrektur'
    union all
    -- Less what the Kasse has received for them
    select abgeloest_durch, -1, * from zeitraumposten
)

select
    salden.lauf,
    kassen.betriebsnummer,
    posten.position,
    'saldo' as schluessel,
    [posten.lauf, posten.art, format('{:02d}', posten.von), format('{:02d}', posten.bis), kassen.gemeldet] as argumente,
    posten.menge,
    posten.einheit,
    posten.vorzeichen * posten.satz as satz,
    posten.faktor,
    'VB M.3, N.4, O.3, IX' as quelle,
    posten.vorzeichen * posten.betrag as betrag
from posten
inner join {{ ref('salden') }} as salden on posten.saldiert_in = salden.lauf and salden.vollstaendig
inner join {{ ref('fusionsstaende') }} as kassen
    on salden.fusionsstand = kassen.fusionsstand and posten.betriebsnummer = kassen.gemeldet
