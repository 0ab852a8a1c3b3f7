iban: DE89370400440532013000
currency: EUR
country: DE
email: billing@example.com
