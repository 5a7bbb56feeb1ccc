select view_name as tabelle from duckdb_views()
where database_name = current_database() and schema_name = (select eingabeschema from einstellungen)
