"""The muscles that surface EMG records, and how laboratories label them."""
