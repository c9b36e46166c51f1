"""A walk as a laboratory prints it: its charts, its tables, and the words about its strides."""
