"""The steps of the `auto` detector, which `detector.find` runs in this order.

prepare, energy, frames, pace, contour, hills, contractions, steady, edges, doubt, findings
"""
