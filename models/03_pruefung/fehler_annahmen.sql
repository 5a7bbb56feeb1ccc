-- § 7 Abs. 4 RSAV: assumptions that are unknown or out of range.
with standard as (select * from {{ ref('annahmen_standard') }})

select
    rsa_fn.falsche_zeile(
        'annahmen', if(standard.name is null, 'name', 'wert'), struct_pack(name := eigene.name),
        if(
            standard.name is null,
            format(
                'there is no assumption {}. There are: {}.', eigene.name,
                (select string_agg(alle.name, ', ' order by alle.name) from standard as alle)
            ),
            format('{} must lie between {:g} and {:g}.', eigene.name, standard.mindestens, standard.hoechstens)
        )
    ) as fehler
from {{ eingabe('annahmen') }} as eigene
left join standard on eigene.name = standard.name
where standard.name is null or eigene.wert not between standard.mindestens and standard.hoechstens
