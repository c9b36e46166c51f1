"""From a file of any format to a `Recording`, by way of a reader and the checks."""
