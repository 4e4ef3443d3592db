"""The rule files and the code's tables, loaded and ready to select from."""

from kr_validator.rulebook.book import Rulebook
from kr_validator.rulebook.loading import load_rulebook
from kr_validator.rulebook.rule import Force, Rule

__all__ = ["Force", "Rule", "Rulebook", "load_rulebook"]
