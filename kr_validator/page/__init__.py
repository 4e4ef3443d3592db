"""The offline page: its markup and scripts, and the Python that they call. `scripts/build_page.py` packs them."""
