"""The folder of patients: their records, their visits, and the recordings filed under them."""
