"""The steps of the `auto` detector, in the order of `detector.find`."""
