"""The project as a whole: 경과조치, and what the submission says beside its figures."""

from collections.abc import Iterator

from kr_validator.calculators.registry import calculator
from kr_validator.design.package import Remark
from kr_validator.design.subjects import AtGuess, Subject
from kr_validator.language.wording import Message, Worded
from kr_validator.trace.outcome import FAIL, MISSING, PASS, REVIEW, Outcome
from kr_validator.trace.slate import Slate

_VALUES_QUOTED = 6


@calculator
def approved_edition(s: Slate, at: Subject) -> Outcome:
    earlier = at.project.earlier_edition
    if earlier is None:
        return Outcome(PASS, "edition.current")
    values = {"edition": s.stated(earlier, "edition", best="")}
    # An approval is a claim, like an exception's reason: where nobody is named there is none.
    if not (earlier.approved_by or "").strip():
        return Outcome(FAIL, "edition.unapproved", values=values)
    return Outcome(REVIEW, "edition.approved", values=values | {"by": s.stated(earlier, "approved_by", best="")})


@calculator
def unread_remarks(s: Slate, at: Subject) -> Outcome:
    if not at.has_remarks:
        return Outcome(PASS, "remarks.none")
    return Outcome(
        REVIEW, "remarks.unread", values={"remarks": [quotation(one) for one in _gathered(at.project.remarks)]}
    )


@calculator
def open_guess(s: Slate, at: AtGuess) -> Outcome:
    return Outcome(MISSING, "reading.open", values={"question": Worded(ko=at.guess.ko, en=at.guess.en)})


def _gathered(remarks: list[Remark]) -> Iterator[Remark]:
    """A column that was not understood is quoted once, with its first few values."""
    groups: dict[object, list[Remark]] = {}
    for one in remarks:
        groups.setdefault(one.text.rpartition(": ")[0] or id(one) if one.about == "column" else id(one), []).append(one)
    for first, *others in groups.values():
        values = [one.text.rpartition(": ")[2] for one in others[: _VALUES_QUOTED - 1]] + ["…"] * (
            len(others) >= _VALUES_QUOTED
        )
        poles = list(dict.fromkeys(pole for one in (first, *others) for pole in one.poles))
        yield first.model_copy(update={"text": ", ".join([first.text, *values]), "poles": poles})


def quotation(remark: Remark) -> Message:
    about = (
        ""
        if remark.about == "note"
        else Message("findings.remarks.about", about=Message(f"values.remark.about.{remark.about}"))
    )
    poles = Message("findings.remarks.poles", poles=remark.poles) if remark.poles else ""
    cell = f" [{remark.cell}]" if remark.cell else ""
    return Message("findings.remarks.one", about=about, text=remark.text, poles=poles, cell=cell)
