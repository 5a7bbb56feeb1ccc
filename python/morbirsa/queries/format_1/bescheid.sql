-- VB X: the lines of one Kasse's Bescheid, as the view erklaerung_bescheid of later formats has them.
with positionen as (from read_csv($positionen, types = {'nummer': 'text'})),

saetze as (from grundlagenbescheide where lauf = $lauf and betriebsnummer = $kasse),

kasse as (
    select kassen.knappschaft, tage, tage_dmp, mitglieder, coalesce((select einheit from saetze), 'jahr') as bescheid
    from kassen
    inner join kassentage using (lauf, betriebsnummer)
    left join kassenwerte using (lauf, betriebsnummer)
    where lauf = $lauf and betriebsnummer = $kasse
),

bekannt as (select map(list(name), list(wert)) as werte from kenngroessen where lauf = $lauf),

betraege as (
    select
        position, betrag, vor_angleichung, angleichungsfaktor, nummer, teil_von,
        coalesce(bezeichnung, position) as bezeichnung,
        if(position = 'krankengeld', (select bezeichnung from positionen where position = 'kagg'), null) as kagg,
        coalesce(folge, (select min(folge) - 1 from positionen where position = 'summe')) as folge
    from (from zuweisungen union all by name from bescheidpositionen)
    left join (from positionen where art = 'betrag') using (position)
    where lauf = $lauf and betriebsnummer = $kasse
),

summen as (
    select
        sum(betrag) as summe,
        sum(if(teil_von = 'summe_sla', betrag, 0)) as summe_sla,
        sum(if(teil_von = 'bas_korrekturen_mit_blg', betrag, 0)) as bas_korrekturen_mit_blg
    from betraege
),

anlage as (
    select coalesce(sum(betrag), 0) as kagg from zuweisungen_je_gruppe
    where lauf = $lauf and betriebsnummer = $kasse and art in ('kagg', 'kemg')
),

kj1 as (
    select sum(krankengeld_44) as krankengeld_44, sum(krankengeld_45) as krankengeld_45
    from kassen_je_lauf as kassen
    inner join laeufe using (lauf)
    inner join jahresrechnung on kassen.gemeldet = jahresrechnung.betriebsnummer and jahr = jahresrechnung.berichtsjahr
    where lauf = $lauf and kassen.betriebsnummer = $kasse
),

breit as (
    select
        summen.*, anlage.*, kj1.*, saetze.* exclude (lauf, betriebsnummer, einheit),
        tage as versichertentage, tage_dmp as versichertentage_dmp, mitglieder as mitgliederzahl,
        if(knappschaft, null, werte['verwaltung_je_tag']) as verwaltung_je_tag,
        if(knappschaft, werte['verwaltung_je_tag_knappschaft'], null) as verwaltung_je_tag_knappschaft,
        if(knappschaft, 0, werte['verwaltung_je_euro']) as verwaltung_je_euro
    from kasse cross join bekannt cross join summen cross join anlage cross join kj1 left join saetze on true
),

eigene as (from (select columns(*)::decimal(30, 12) from breit) unpivot (wert for position in (columns(*)))),

zeilen as (
    select folge, nummer, position, bezeichnung, art, if(art = 'kenngroesse', werte[position], wert) as wert
    from positionen cross join kasse cross join bekannt left join eigene using (position)
    where art != 'betrag' and kasse.bescheid in string_split(positionen.bescheid, ' ')
    union all
    select folge, nummer, position, bezeichnung, 'betrag', betrag from betraege where angleichungsfaktor is null
    union all
    select
        folge, unnest([nummer, nummer || 'a', null]),
        unnest([position || '_vor_angleichung', 'angleichungsfaktor_' || position, position]),
        unnest([coalesce(kagg, bezeichnung), 'Angleichungsfaktor', coalesce(kagg, bezeichnung) || ' nach Angleichung']),
        unnest(['summe', 'satz', 'betrag']), unnest([vor_angleichung, angleichungsfaktor, betrag])
    from betraege where angleichungsfaktor is not null
    union all
    select (select folge + 1 from positionen where nummer = '8b'), nummer, position, bezeichnung, 'summe', 0
    from positionen cross join kasse anti join betraege using (position)
    where nummer = '8c' and kasse.bescheid = 'jahr'
)

select nummer, position, bezeichnung, art, wert::decimal(30, 12) as wert from zeilen
where wert is not null
order by folge, list_position(['summe', 'satz', 'betrag'], art), position
