"""Biofeedback: its settings, the exercise as it runs, and what the patient sees and hears."""
