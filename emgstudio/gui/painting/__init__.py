"""Drawing one lane: its signal, its bursts and what surrounds them. No widget is here."""
