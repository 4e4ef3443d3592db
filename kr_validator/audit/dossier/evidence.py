"""What a report is held against, when it is verified against a dossier."""

from kr_validator.audit.dossier.contents import Dossier
from kr_validator.audit.verification import Evidence


def evidence_in(dossier: Dossier, *, is_whole: bool = True) -> Evidence:
    """A whole dossier has every decision that there is, so none is taken on the report's own word."""
    decisions = dossier.decisions if is_whole or "decisions" in dossier.papers else None
    rules = dossier.rules
    return Evidence(dossier.latest, dossier.supplement, rules.own, rules.packs, decisions, dossier.layout)
