-- § 21 Abs. 2 Satz 1 Nr. 2, Satz 2, 4 RSAV: the estimated days that a Kasse reported unlawfully in a group. The BAS
-- sets the method (Abs. 3 Satz 2); this one is ours.
with besetzung as (select * from {{ ref('besetzung') }}),

gkv as (
    select lauf, risikogruppe, sum(versichertentage) as tage from besetzung
    group by all
),

vergleich as (
    select
        laeufe.lauf,
        kassen.betriebsnummer,
        schaetzung.risikogruppe,
        -- Nr. 2: the Kasse's last report that was not contested
        sum(schaetzung.tage_damals) as tage_damals,
        max(schaetzung.tage_gkv_damals) as tage_gkv_damals,
        max(if(laeufe.tage_aller_kassen_aus = 'kassentage', coalesce(gkv.tage, 0), schaetzung.tage_gkv)) as tage_gkv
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
    -- Satz 4: carried forward by the average development of all Kassen
    round(vergleich.tage_damals * vergleich.tage_gkv / vergleich.tage_gkv_damals)::bigint as tage_erwartet,
    coalesce(besetzung.versichertentage, 0) - tage_erwartet as tage
from vergleich
left join besetzung using (lauf, betriebsnummer, risikogruppe)
