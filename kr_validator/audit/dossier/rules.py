"""The rules of a dossier. They can be added to or revised, but never made fewer."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rulebook import Rulebook, built_in_sha256, load_rulebook
from kr_validator.rulebook.folders import HeldRules, hold, read_folder, sha256_of_files
from kr_validator.rulebook.loading import Folder, shipped_packs

HeldPack = HeldRules | str
"""An owner's pack, or the name of one that ships with us."""


@dataclass(frozen=True)
class RuleSet:
    own: HeldRules | None = None
    """The folder that takes the place of the built-in rules."""
    packs: tuple[HeldPack, ...] = ()

    @classmethod
    def named(cls, folder: Path | None = None, added: Sequence[Folder] = ()) -> "RuleSet":
        """Reads what `--rules` and `--add-rules` name."""
        return cls(HeldRules(folder, "", read_folder(folder)) if folder else None, tuple(map(_held, added)))

    @cached_property
    def rulebook(self) -> Rulebook:
        return load_rulebook(self.own, self.packs)

    @property
    def owners(self) -> list[HeldRules]:
        """All that does not ship with us."""
        return [one for one in (self.own, *self.packs) if isinstance(one, HeldRules)]

    def joined(self, given: "RuleSet") -> "RuleSet":
        """A given folder takes the place of the held one, and a given pack that of one with which it shares a rule."""
        if given == RuleSet() or self == RuleSet():
            return self if given == RuleSet() else given
        own, packs = given.own or self.own, list(self.packs)
        for pack in given.packs:
            ids = _ids_in(pack)
            place = next((at for at, held in enumerate(packs) if ids & _ids_in(held)), len(packs))
            packs[place : place + 1] = [pack]
        joined = RuleSet(own, tuple(packs))
        if lacking := self._lacking_in(joined):
            raise InputError(Message("dossier.fewer_rules", count=len(lacking), names=lacking[:10]))
        return joined

    def without_built_in(self) -> "RuleSet":
        """An unchanged copy of the built-in rules need not be kept."""
        return RuleSet(None, self.packs) if self.own and sha256_of_files(self.own.files) == built_in_sha256() else self

    def _lacking_in(self, other: "RuleSet") -> list[str]:
        ours, theirs = self.rulebook, other.rulebook
        lacking = [rule.id for rule in ours.rules.values() if rule.id not in theirs.rules and (self.own or rule.pack)]
        doubts = ours.tables["doubts"].rows if self.own else ()
        return lacking + [name for name in doubts if name not in theirs.tables["doubts"].rows]


def _held(source: Folder) -> HeldPack:
    is_held = isinstance(source, HeldRules) or (isinstance(source, str) and source in shipped_packs())
    return source if is_held else hold(Path(source))  # type: ignore[return-value, arg-type]


def _ids_in(pack: HeldPack) -> set[str]:
    from kr_validator.rulebook.documents import parse

    folder, _, files = hold(shipped_packs()[pack]) if isinstance(pack, str) else pack
    documents = (parse(str(folder / name), data) for name, data in files.items())
    return {str(one["id"]) for one in documents if isinstance(one, dict) and "id" in one}
