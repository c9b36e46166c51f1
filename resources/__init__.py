"""Data files of EMG Studio; installed as the package `emgstudio_resources`."""
