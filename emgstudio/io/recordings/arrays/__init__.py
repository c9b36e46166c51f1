"""The named arrays of MATLAB, HDF5 and NumPy files, and what each of them is."""
