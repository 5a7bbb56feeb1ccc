-- FL 1.3: the criteria of each DxG for which the person in the slice has a valid diagnosis.
select * from dxg_pruefung
where bestand_id = $vorjahr_id
order by dxg
