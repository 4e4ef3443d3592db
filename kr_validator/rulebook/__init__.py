"""The rule files and the code's tables, loaded and ready to select from."""

from kr_validator.rulebook.book import Rulebook
from kr_validator.rulebook.loading import built_in_sha256, load_rulebook
from kr_validator.rulebook.rule import Force, Rule

__all__ = ["Force", "Rule", "Rulebook", "built_in_sha256", "load_rulebook"]
