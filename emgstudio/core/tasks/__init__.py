"""The assessments: what each needs, how its phases are found, and what it measures."""
