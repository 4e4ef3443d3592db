"""From cells and a layout to a package. Nothing here guesses: whatever is open to doubt is looked up in the layout."""
