-- § 18 Abs. 2 RSAV, VB T.1.c, T.6: whether the Zuweisungen add up to the fund's volume and to the Krankengeld of KJ1,
-- and the BLG adjustments to 0. `grenze` is what rounding can leave, as macros/rundungsgrenze.sql derives it.
with gkv as (
    select
        gkv.lauf, gkv.krankengeld,
        gkv.zuweisungsvolumen + gkv.anpassung_je_mitglied * (
            (select sum(mitglieder) from kassenwerte where lauf = gkv.lauf) - gkv.mitglieder
        ) as fonds,
        0.5e-12 * (
            (select sum(versichertentage) from besetzung where lauf = gkv.lauf) + 8 * gkv.tage + 2 * gkv.mitglieder
            + gkv.leistungsausgaben * (
                select 4 + sum(1 / wert) from kenngroessen
                where lauf = gkv.lauf and name in ('korrekturfaktor_laokg', 'korrekturfaktor_kg')
            )
        ) as grenze
    from kenngroessen_gkv as gkv
),

summen as (
    select
        identitaet,
        case identitaet when 'zuweisungen_summe_fonds' then fonds when 'blg_summe_null' then 0 else krankengeld end
            as soll,
        abs(coalesce(sum(betrag), 0) - soll) <= grenze + 0.005 * count(*) as stimmt
    from unnest(['blg_summe_null', 'krankengeld_summe_kj1', 'zuweisungen_summe_fonds']) as _ (identitaet)
    cross join gkv
    left join zuweisungen
        on
            gkv.lauf = zuweisungen.lauf
            and case identitaet
                when 'zuweisungen_summe_fonds' then position != 'verwaltung_kuerzung'
                when 'blg_summe_null' then position = 'blg'
                else position like '%krankengeld'
            end
    group by identitaet, gkv.lauf, soll, grenze
)

select identitaet, count(*) filter (stimmt is not true) as verstoesse from summen
group by identitaet
order by identitaet
