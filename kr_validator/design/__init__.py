"""The package model, its types and conditions, and the subjects that rules judge."""
