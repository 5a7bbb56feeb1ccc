-- § 21 Abs. 2 Satz 1 Nr. 2, Satz 2, 4 RSAV: the estimated days that a Kasse reported unlawfully in a group. The BAS
-- sets the method (Abs. 3 Satz 2); this one is ours.
with besetzung as (select * from {{ ref('besetzung') }}),

gkv as (
    select lauf, risikogruppe, sum(versichertentage) as tage from besetzung
    group by all
),

erwartet as (
    select
        laeufe.lauf,
        kassen.betriebsnummer,
        schaetzung.risikogruppe,
        -- Nr. 2: the last report that was not contested. Satz 4: carried forward by the development of all Kassen.
        round(sum((
            schaetzung.tage_damals
            * if(laeufe.tage_aller_kassen_aus = 'kassentage', coalesce(gkv.tage, 0), schaetzung.tage_gkv)
            / schaetzung.tage_gkv_damals
        )::decimal(28, 8)))::bigint as tage_erwartet
    from {{ eingabe('geschaetzte_gruppen') }} as schaetzung
    inner join {{ ref('kassen_je_lauf') }} as kassen on schaetzung.betriebsnummer = kassen.gemeldet
    inner join {{ ref('laeufe_folgen') }} as laeufe on kassen.lauf = laeufe.lauf and laeufe.mit_diagnosekorrektur
    left join gkv on laeufe.lauf = gkv.lauf and schaetzung.risikogruppe = gkv.risikogruppe
    group by all
)

select
    lauf,
    betriebsnummer,
    risikogruppe,
    erwartet.tage_erwartet,
    coalesce(besetzung.versichertentage, 0) - erwartet.tage_erwartet as tage
from erwartet
left join besetzung using (lauf, betriebsnummer, risikogruppe)
