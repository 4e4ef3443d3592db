"""The facts that a rule's `when` may name. They are all categorical: numbers are the calculators' job."""

from operator import attrgetter
from typing import NamedTuple, get_args

from kr_validator.design.package import Guy, Part, Pole, Site
from kr_validator.design.subjects import AtCrossing, AtGuy, AtLeg, AtPole, Subject
from kr_validator.trace.slate import Absence

Value = str | int | bool
_YES_NO = (True, False)


class Fact(NamedTuple):
    subject: type[Subject]
    """Known for this subject and all within it."""
    attribute: str
    """Of the subject. `None` there means that the package does not say."""
    values: tuple[Value, ...]
    field: str = ""
    """The package's field behind it, where that is not the attribute itself."""

    def place(self, subject: Subject) -> tuple[Part, str]:
        owner, _, field = (self.field or self.attribute).rpartition(".")
        return attrgetter(owner)(subject), field

    def absence(self, subject: Subject) -> Absence:
        return Absence(*self.place(subject))


def _choices(model: type[Part], field: str) -> tuple[str, ...]:
    members = get_args(model.model_fields[field].annotation)
    return members if isinstance(members[0], str) else get_args(members[0])


FACTS = {
    "electrified": Fact(Subject, "package.project.electrified", _YES_NO),
    "earlier_edition": Fact(Subject, "names_earlier_edition", _YES_NO, "project.earlier_edition"),
    "remarks": Fact(Subject, "has_remarks", _YES_NO, "project.remarks"),
    "kind": Fact(AtPole, "pole.kind", _choices(Pole, "kind")),
    "role": Fact(AtPole, "pole.role", _choices(Pole, "role")),
    "strut": Fact(AtPole, "pole.strut", _YES_NO),
    "guyed": Fact(AtPole, "guyed", _YES_NO, "pole.guys"),
    "use": Fact(AtGuy, "guy.use", _choices(Guy, "use")),
    "shape": Fact(AtGuy, "guy.shape", _choices(Guy, "shape")),
    "serves": Fact(AtGuy, "guy.serves", _choices(Guy, "serves")),
    "existing": Fact(AtGuy, "guy.existing", _YES_NO),
    "in_right_of_way": Fact(AtGuy, "guy.site.in_right_of_way", _YES_NO),
    "exposed_to_traffic": Fact(AtGuy, "guy.site.exposed_to_traffic", _YES_NO),
    "ground": Fact(AtGuy, "guy.site.ground", _choices(Site, "ground")),
    "soil_class": Fact(AtGuy, "guy.site.soil_class", (1, 2, 3, 4)),
    "viaduct": Fact(AtGuy, "guy.site.viaduct", _YES_NO),
    "anchor": Fact(AtGuy, "anchor_type", ("foundation", "block", "structure"), "guy.anchor"),
    "bolt": Fact(AtLeg, "has_bolt", _YES_NO, "leg.bolt"),
    "stated_figure": Fact(AtLeg, "has_stated_figure", _YES_NO, "leg.stated_required_n"),
    "over": Fact(AtCrossing, "over", ("road", "sidewalk", "railway", "nothing"), "guy.crossings"),
}
