-- VB P, S.1.e: the Jahresrechnung (KJ1), members and BAS-Korrekturen.
with kassen as (
    select
        je_lauf.*,
        laeufe.jahr,
        laeufe.grundlage
    from {{ ref('kassen_je_lauf') }} as je_lauf
    inner join {{ ref('laeufe') }} as laeufe on je_lauf.lauf = laeufe.lauf
    where laeufe.zahlungen
),

-- A correction keeps the members of its Jahresausgleich, which were rounded per Kasse of that Fusionsstand.
gerundet as (
    select
        kassen.lauf,
        kassen.betriebsnummer,
        damals.betriebsnummer as damals,
        sum(sa821.mitglieder)::bigint as mitgliedermonate,
        count(distinct sa821.monat) as monate
    from kassen
    inner join
        kassen as damals
        on coalesce(kassen.grundlage, kassen.lauf) = damals.lauf and kassen.gemeldet = damals.gemeldet
    inner join {{ eingabe('sa821') }} as sa821
        on kassen.gemeldet = sa821.betriebsnummer and kassen.jahr = sa821.berichtsjahr
    group by all
),

mitglieder as (
    select
        lauf,
        betriebsnummer,
        sum(gerundet.mitgliedermonate)::bigint as mitgliedermonate,
        min(monate) as monate,
        sum(round(gerundet.mitgliedermonate / 12)::bigint)::bigint as mitglieder
    from gerundet
    group by all
)

select
    kassen.lauf,
    kassen.betriebsnummer,
    kassen.knappschaft,
    kassen.kuerzung_verwaltung,
    mitglieder.mitgliedermonate,
    mitglieder.monate,
    mitglieder.mitglieder,
    sum(kj1.leistungsausgaben) as leistungsausgaben,
    sum(kj1.krankengeld_44 + kj1.krankengeld_45) as krankengeld,
    -- § 269 Abs. 2 SGB V: the part of the Krankengeld that is paid in full and not standardised.
    sum(case when regel.krankengeld_45_voll = 1 then kj1.krankengeld_45 else 0 end) as krankengeld_voll,
    sum(kj1.nicht_morbiditaet) as nicht_morbiditaet,
    sum(kj1.ausland) as ausland,
    sum(kj1.verwaltung) as verwaltung,
    sum(kj1.satzung_ermessen) as satzung_ermessen,
    coalesce(sum(korrekturen.laokg), 0) as bas_korrektur_laokg,
    coalesce(sum(korrekturen.krankengeld), 0) as bas_korrektur_krankengeld
from kassen
cross join {{ ref('regel') }} as regel
left join {{ ref('jahresrechnung') }} as kj1 on kassen.gemeldet = kj1.betriebsnummer and kassen.jahr = kj1.berichtsjahr
left join {{ eingabe('bas_korrekturen') }} as korrekturen on kassen.gemeldet = korrekturen.betriebsnummer
left join mitglieder on kassen.lauf = mitglieder.lauf and kassen.betriebsnummer = mitglieder.betriebsnummer
group by all
