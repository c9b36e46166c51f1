raise ImportError("Tests load pylsl only inside a network namespace of their own.")
