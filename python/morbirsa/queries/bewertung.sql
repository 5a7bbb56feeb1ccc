select * exclude (lauf) from bewertung
