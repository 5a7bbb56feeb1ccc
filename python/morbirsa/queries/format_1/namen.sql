-- Only the groups by age and sex have a name.
select
    risikogruppe,
    concat_ws(
        ', ',
        case geschlecht when 'W' then 'weiblich' when 'M' then 'männlich' end,
        case
            when alter_von = alter_bis then alter_von::text
            when alter_bis < 120 then alter_von || '–' || alter_bis
            else 'ab ' || alter_von
        end
    ) as bezeichnung
from gruppen
where alter_von is not null
order by risikogruppe
