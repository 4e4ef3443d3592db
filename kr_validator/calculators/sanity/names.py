"""A pole's section, held against the rest of what is said of the pole."""

from kr_validator.calculators.registry import Limit, calculator
from kr_validator.design.sections import HSection, named_kinds, named_length_m, section_within
from kr_validator.design.subjects import AtPole
from kr_validator.language.comparing import within
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS, REVIEW, Outcome
from kr_validator.trace.slate import Slate


@calculator
def section_fits_pole(s: Slate, at: AtPole, *, deepest_m: Limit, thickest_share: Limit) -> Outcome:
    pole, found = at.pole, []
    if pole.section is None:
        return Outcome(NOT_APPLICABLE, "does_not_apply")
    name = s.stated(pole, "section", best="")
    if (kinds := named_kinds(name)) and pole.kind and s.stated(pole, "kind", best="") not in kinds:
        found.append(Message("findings.section.kind", kind=Message(f"values.pole.kind.{pole.kind}")))
    length = named_length_m(name)
    if length and pole.height_m and not within(length - deepest_m, s.given(pole, "height_m", "H")):
        found.append(Message("findings.section.length", length=f"{length:g}", height=f"{pole.height_m:g}"))
    if section := section_within(name):
        sides, plates = (section[:2], section[2:]) if isinstance(section, HSection) else (section[:1], section[1:])
        if not within(thickest := max(plate or 0 for plate in plates), thickest_share * max(sides)):
            found.append(Message("findings.section.plate", thickness=f"{thickest:g}"))
    if found:
        return Outcome(REVIEW, "contradiction.section", values={"section": name, "oddities": found})
    return Outcome(PASS, "contradiction.none")
