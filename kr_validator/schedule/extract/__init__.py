"""The extractor makes a package of cells and a layout. It looks up in the layout whatever is open to doubt."""
