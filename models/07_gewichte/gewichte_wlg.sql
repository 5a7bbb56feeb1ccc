-- § 269 Abs. 3 Satz 2, Abs. 4 SGB V, § 8 Abs. 6 RSAV: the Gewichtungsfaktoren of the WLG. The statute names two bases
-- and no formula, and the BAS's is not known to us. Ours adds the two, each per insured day, and treats the sum as the
-- average Zuschlag of an AusAGG is treated (VB R.2.d).
with laeufe as (
    select * from {{ ref('laeufe_gewichte') }}
    where regression
),

personen as (
    select
        versicherte.lauf_id,
        versicherte.wlg,
        sum(versicherte.versichertentage) as tage,
        -- VB Q.1, Q.2.a, R.1.b.i: those with a spending row, after the Kassenausschluss and less the Risikopool
        sum(ausgaben.laokg) filter (not versicherte.ausschluss_laokg) as ausgaben,
        sum(ausgaben.versichertentage) filter (not versicherte.ausschluss_laokg) as tage_mit_ausgaben
    from {{ ref('auslandsversicherte') }} as versicherte
    left join {{ ref('vollerhebung') }} as ausgaben
        on versicherte.lauf_id = ausgaben.lauf_id and versicherte.person_id = ausgaben.person_id and ausgaben.ausland
    group by all
),

-- § 269 Abs. 4 SGB V, § 8 Abs. 6 Satz 2 RSAV: the invoices of the Berichtsjahr
abgerechnet as (
    select
        gemeldet.berichtsjahr,
        coalesce(gelistet.wlg, uebrige.wlg, rsa_fn.stopp(
            'auslandsrechnungen names the wohnstaat ' || gemeldet.wohnstaat || ', which has no WLG in wohnstaat_wlg.'
        )) as wlg,
        sum(gemeldet.betrag) as betrag
    from {{ eingabe('auslandsrechnungen') }} as gemeldet
    semi join laeufe on gemeldet.berichtsjahr = laeufe.berichtsjahr and exists (select 1 from personen)
    left join {{ eingabe('wohnstaat_wlg') }} as gelistet on gemeldet.wohnstaat = gelistet.wohnstaat
    left join {{ eingabe('wohnstaat_wlg') }} as uebrige on uebrige.wohnstaat is null
    group by all
)

select
    laeufe.lauf,
    rechnungen.rechnung,
    gruppen.risikogruppe,
    gruppen.art,
    -- § 269 Abs. 3 Satz 2 Nr. 1 SGB V: the Kassen's average spending
    personen.ausgaben / nullif(personen.tage_mit_ausgaben, 0) as ausgaben_je_tag,
    -- § 269 Abs. 3 Satz 2 Nr. 2 SGB V: the average invoices
    abgerechnet.betrag / nullif(personen.tage, 0) as rechnungen_je_tag,
    rsa_fn.bekanntgabe(coalesce(ausgaben_je_tag, 0) + coalesce(rechnungen_je_tag, 0)) as durchschnittlicher_zuschlag,
    rsa_fn.bekanntgabe(durchschnittlicher_zuschlag / werte.hundert_prozent_wert_laokg) as gewichtungsfaktor
from laeufe
inner join {{ ref('rechnungen') }} as rechnungen on laeufe.lauf = rechnungen.lauf
inner join {{ ref('vollerhebung_kenngroessen') }} as werte on laeufe.lauf = werte.lauf
inner join {{ ref('gruppen') }} as gruppen on gruppen.art = 'wlg'
left join personen on laeufe.lauf_id = personen.lauf_id and gruppen.risikogruppe = personen.wlg
left join abgerechnet on laeufe.berichtsjahr = abgerechnet.berichtsjahr and gruppen.risikogruppe = abgerechnet.wlg
