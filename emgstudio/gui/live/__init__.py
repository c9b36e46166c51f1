"""The Record page: a live source shown, checked, guided and recorded."""
