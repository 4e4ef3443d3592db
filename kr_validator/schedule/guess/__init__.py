"""From cells to a layout. Each stage is a function, and the words that it goes by are in `reports/vocabulary/`."""
