"""The dossier: one .zip that holds the whole audit of a section."""
