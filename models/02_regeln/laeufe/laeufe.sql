-- VB II-IX, ÄB IV: the plan of this run, which says what each Lauf computes. The stages read it through their own small
-- tables, `laeufe_*`.
with geliefert as (
    select
        -- Input without any of these is only grouped.
        count(*) filter (
            tabelle in (
                'sa700', 'sa703', 'sa701', 'kj1', 'kj1_konten', 'besetzung', 'gewichtungsfaktoren', 'zuschlaege'
            )
        ) > 0 as betraege,
        count(*) filter (tabelle in ('sa700', 'sa703', 'sa701', 'kj1', 'kj1_konten', 'sa821', 'risikopool')) > 0
            as kassenzahlen,
        count(*) filter (tabelle in ('sa700', 'sa703')) > 0 as ausgaben,
        count(*) filter (tabelle in ('sa100', 'sa400', 'sa500', 'sa600', 'besetzung')) > 0 as versicherte
    from {{ ref('lieferungen') }}
),

noetige as (select * from {{ ref('noetige_laeufe') }}),

korrekturen as (select bool_or(verfahren = 'korrektur') as vorhanden from noetige),

-- § 18 Abs. 5 Satz 2 RSAV: by a rule, a correction is computed as a Jahresausgleich is, and takes nothing from its own.
-- It reads the Korrekturmeldung of the spending if there is one.
neuberechnungen as (
    select
        korrektur.lauf,
        damals.ausgaben,
        (
            select count(*) > 0 from {{ ref('lieferumfang') }} as umfang
            where (umfang.tabelle, umfang.berichtsjahr, umfang.meldung) = (damals.ausgaben, damals.berichtsjahr, 'KM')
        ) as mit_korrekturmeldung
    from noetige as korrektur
    inner join noetige as damals on korrektur.grundlage = damals.lauf
    inner join {{ ref('regel') }} as regel on regel.korrektur_neuberechnung = 1
    anti join {{ eingabe('zuschlaege') }} as gegeben on korrektur.lauf = gegeben.lauf
    where
        korrektur.verfahren = 'korrektur'
        and not (korrektur.besetzung_gegeben or damals.besetzung_gegeben)
        and not (damals.gewichte_gegeben or damals.zuschlaege_gegeben)
),

laeufe as (
    select
        noetige.* replace (
            if(neu.lauf is null, noetige.grundlage, null) as grundlage,
            coalesce(neu.ausgaben, noetige.ausgaben) as ausgaben
        ),
        neu.lauf is not null as neu_berechnet,
        if(neu.mit_korrekturmeldung, 'KM', noetige.meldung) as ausgaben_meldung
    from noetige
    left join neuberechnungen as neu on noetige.lauf = neu.lauf
)

select
    laeufe.* exclude (risikopool_gegeben),
    nummern.* exclude (lauf),
    laeufe.verfahren = 'jahresausgleich' as ist_ja,
    ist_ja or laeufe.neu_berechnet as wie_ja,
    laeufe.verfahren = 'grundlagenbescheid' as ist_gb,
    -- FL 1: diagnoses and prescriptions are grouped into HMG.
    laeufe.verfahren != 'krankengeld' and not laeufe.besetzung_gegeben as gruppierung,
    -- F.0, S.1, IX: a Bescheid has insured and days per Kasse and group.
    laeufe.verfahren in ('grundlagenbescheid', 'jahresausgleich', 'korrektur') as mit_besetzung,
    -- X Anlage 1: given Zuschläge yield the amounts per group and no Zuweisungen, if the input has none of a Kasse's
    -- own figures, or nothing for the Risikopool.
    ist_ja and laeufe.zuschlaege_gegeben and not korrekturen.vorhanden and (
        not geliefert.kassenzahlen
        or (regel.risikopool_quote != 0 and not (geliefert.ausgaben or laeufe.risikopool_gegeben))
    ) as nur_gruppen,
    -- Such a Lauf may even do without insured, to score people later.
    nur_gruppen and not (geliefert.versicherte or geliefert.kassenzahlen) as ohne_versicherte,
    -- T, IX: the Jahresausgleich and its correction pay Zuweisungen.
    laeufe.verfahren in ('jahresausgleich', 'korrektur') and geliefert.betraege and not nur_gruppen as zahlungen,
    -- T.6: they include the BLG in a year that has them.
    (zahlungen or (nur_gruppen and laeufe.blg_gegeben)) and regel.blg_faktor != 0 and regel.regionalgruppen = 1
        as mit_blg,
    -- § 14 RSAV: they include the Risikopool in a year that has it. The Jahresausgleich takes it as given or
    -- computes it.
    zahlungen and regel.risikopool_quote != 0 as mit_risikopool,
    mit_risikopool and laeufe.risikopool_gegeben as risikopool_gegeben,
    mit_risikopool and wie_ja and not laeufe.risikopool_gegeben as risikopool,
    -- § 15 Abs. 1, § 27 Abs. 1 Nr. 3 RSAV: it pays Pauschalen for Vorsorge in a year that has them.
    wie_ja and zahlungen and regel.vorsorge_pauschalen = 1 as mit_vorsorge,
    -- P, R.5, R.6: the Jahresausgleich derives key figures and Zuschläge.
    wie_ja and zahlungen and not laeufe.zuschlaege_gegeben as zuschlaege,
    -- D.1, R.1: it estimates the weights, and so does a Bekanntmachung.
    (zuschlaege and gruppierung and not laeufe.gewichte_gegeben) or laeufe.verfahren = 'bekanntmachung' as regression,
    -- C, Q: any weights need the spending of the Vollerhebung.
    regression or laeufe.verfahren = 'krankengeld' as vollerhebung,
    -- ÄB IV Nr. 3: those for Krankengeld come from a regression of their own, not from averages (R.3).
    laeufe.verfahren = 'krankengeld' and regel.krankengeld_regression = 1 as krankengeld_regression
from laeufe
inner join {{ ref('laufnummern') }} as nummern on laeufe.lauf = nummern.lauf
cross join {{ ref('regel') }} as regel
cross join geliefert
cross join korrekturen
