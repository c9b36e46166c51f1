"""Walking: when each foot meets and leaves the ground, and the strides that this makes."""
