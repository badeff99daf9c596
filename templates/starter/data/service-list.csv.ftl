name,email
[To complete: a row for each interested party],name@example.com
