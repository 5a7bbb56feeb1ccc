{# VB IX, S.1, T: what the given results of skipped stages lack for the Kassen with insured. One row per fault. #}
{% macro was_vorgaben_fehlt(bestand) %}
    with laeufe as (select * from {{ ref('laeufe') }}),

    je_lauf as (select * from {{ ref('kassen_je_lauf') }}),

    pool as (
        select je_lauf.lauf, je_lauf.betriebsnummer, count(*) = count(gegeben.betrag_ausland) as mit_ausland
        from {{ eingabe('risikopool') }} as gegeben
        inner join je_lauf
            on je_lauf.lauf = coalesce(gegeben.lauf, je_lauf.lauf) and gegeben.betriebsnummer = je_lauf.gemeldet
        semi join laeufe on je_lauf.lauf = laeufe.lauf and (laeufe.ist_ja or gegeben.lauf is not null)
        group by all
    ),

    kassen as (
        select laeufe.*, betriebsnummer, bestand.* exclude (lauf, betriebsnummer), pool.mit_ausland as pool_mit_ausland
        from laeufe
        inner join {{ ref('kassen') }} using (lauf)
        left join {{ bestand }} as bestand using (lauf, betriebsnummer)
        left join pool using (lauf, betriebsnummer)
    )

    select rsa_fn.luecke('risikopool', format('risikopool has no row for the Kasse {}.', betriebsnummer)) as fehler
    from kassen
    where risikopool_gegeben and tage > 0 and pool_mit_ausland is null
    union
    select rsa_fn.falsche_zeile(
        'risikopool', 'betrag_ausland', { 'betriebsnummer': je_lauf.gemeldet, 'betrag_ausland': null::text },
        format('risikopool has no betrag_ausland for the Kasse {}.', betriebsnummer), ['risikopool.betrag_ausland']
    )
    from kassen
    inner join je_lauf using (lauf, betriebsnummer)
    where risikopool_gegeben and zuschlaege and tage_ausland > 0 and not pool_mit_ausland
    union
    select rsa_fn.falsche_zeile(
        'besetzung', 'versicherte', struct_pack(betriebsnummer),
        format('besetzung has no versicherte for the Kasse {}.', betriebsnummer), ['besetzung.versicherte']
    )
    from kassen
    where zaehlung = 'koepfe' and besetzung_gegeben and tage > 0 and menge = 0
    union
    select rsa_fn.luecke(
        'besetzung',
        format(
            'besetzung has {} days in BLG but {} in AGG and AusAGG for the Kasse {}.', tage_blg, tage, betriebsnummer
        ),
        ['besetzung.versichertentage']
    )
    from kassen
    where mit_blg and tage_blg != tage
    union
    -- Computed from one Kasse, the factors would only restore its own Jahresausgleich.
    select rsa_fn.luecke(
        'kenngroessen',
        format(
            'Lauf {} has one Kasse only, so kenngroessen must give its five zuweisungsfaktor_ values (VB IX).', lauf
        ),
        [satzart, satzart || '.versichertentage', 'besetzung.versichertentage']
    )
    from kassen
    where verfahren = 'korrektur' and tage > 0 and grundlage in (select lauf from laeufe where zuschlaege_gegeben)
    group by lauf, satzart
    having count(*) = 1 and (
        select count(*) from {{ ref('gegebene_werte') }} as werte
        where werte.lauf = kassen.lauf and werte.name like 'zuweisungsfaktor%'
    ) < 5
{% endmacro %}
