-- VB K, S.2, X: the Kasse that each reporting Kasse has become, by the Fusionsstand of each Lauf and the first of each
-- month. Mergers count from their date on, and chains are followed.
with recursive daten as (
    select fusionsstand from {{ ref('alle_laeufe') }}
    union
    select make_date(regel.jahr, monate.monat, 1) from {{ ref('regel') }} as regel, range(1, 13) as monate (monat)
    union
    -- § 272 Abs. 3, § 272b Abs. 3 SGB V
    select rsa_fn.tag_der_regel(regel.abgabe_fusionsstand) from {{ ref('regel') }} as regel
    where regel.abgabe_fusionsstand is not null
),

ketten as (
    select daten.fusionsstand, kassen.betriebsnummer as gemeldet, kassen.betriebsnummer, [kassen.betriebsnummer] as weg
    from daten, {{ ref('kassenliste') }} as kassen
    union all
    select ketten.fusionsstand, ketten.gemeldet, fusionen.nachfolger, list_append(ketten.weg, fusionen.nachfolger)
    from ketten
    inner join {{ eingabe('fusionen') }} as fusionen
        on ketten.betriebsnummer = fusionen.betriebsnummer and ketten.fusionsstand >= fusionen.datum
    where list_unique(ketten.weg) = len(ketten.weg)
)

select fusionsstand, gemeldet, betriebsnummer, list_unique(weg) < len(weg) as fusion_im_kreis
from ketten
qualify len(weg) = max(len(weg)) over (partition by fusionsstand, gemeldet)
