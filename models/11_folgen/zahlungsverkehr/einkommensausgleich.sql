-- § 22 RSAV: the Einkommensausgleich as first paid (Abs. 2), recalculated (Abs. 3) and final (Abs. 4).
-- depends_on: {{ ref('freigabe_eingabe') }}
with betraege as (
    select
        mitglieder.*,
        saetze.prozent,
        -- Abs. 2 Satz 2: the expected average beitragspflichtige Einnahmen per member, of which a month has a twelfth,
        -- times the Kasse's Zusatzbeitragssatz and the number of its members
        rsa_fn.bekanntgabe(einnahmen.wert / 12 * saetze.prozent / 100) as je_mitglied,
        rsa_fn.auf_cent(je_mitglied * mitglieder.mitglieder) as betrag
    from {{ ref('einkommensausgleich_mitglieder') }} as mitglieder
    inner join {{ eingabe('rsav_werte') }} as einnahmen on einnahmen.name = 'einnahmen_je_mitglied'
    left join {{ eingabe('zusatzbeitraege') }} as saetze
        on
            mitglieder.jahr = saetze.berichtsjahr and mitglieder.monat = saetze.monat
            and mitglieder.kasse_im_monat = saetze.betriebsnummer
)

select
    betraege.lauf,
    betraege.art,
    betraege.monat,
    -- An instalment goes to the Kasse of its month, a balance to the one that it has become since.
    if(betraege.art = 'abschlag', betraege.kasse_im_monat, kassen.betriebsnummer) as betriebsnummer,
    betraege.kasse_im_monat,
    betraege.mitglieder,
    betraege.prozent,
    betraege.betrag,
    -- Abs. 3 Satz 2 with § 16 Abs. 4, Abs. 4 Satz 2 with § 18 Abs. 4: less what was last fixed for the month
    rsa_fn.auf_cent(
        case
            when betraege.art != 'abschlag' and salden.vollstaendig
                then betraege.betrag - lag(betraege.betrag, 1, 0) over (
                    partition by betraege.monat, betraege.kasse_im_monat order by betraege.folge
                )
        end
    ) as saldo
from betraege
inner join {{ ref('kassen_je_lauf') }} as kassen
    on betraege.lauf = kassen.lauf and betraege.kasse_im_monat = kassen.gemeldet
left join {{ ref('salden') }} as salden on betraege.lauf = salden.lauf
