-- § 19 Abs. 5 RSAV: the excluded HMG.
select lauf, hmg from {{ ref('hmg_steigerung') }}
where ausgeschlossen
