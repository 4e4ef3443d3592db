"""The guesser proposes a layout. Each stage is a function, and its words are in `reports/vocabulary/`."""
