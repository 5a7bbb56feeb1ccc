-- The input tables that the database does not hold but reads in place. A view of numbered rows is not one of them.
with eingabe as (select current_database() as database_name, eingabeschema as schema_name from einstellungen),

gespeichert as (select table_name from duckdb_tables() natural join eingabe)

select view_name as tabelle from duckdb_views() natural join eingabe
where not starts_with(view_name, '_') and '_' || view_name || '_zeilen' not in (from gespeichert)
