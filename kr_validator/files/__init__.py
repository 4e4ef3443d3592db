"""Bytes, encodings and safe writes; JSON, CSV and xlsx as cells and back. Nothing here knows of guys."""
