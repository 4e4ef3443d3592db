"""A dossier from the bytes of its .zip, and back."""

from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import Path

from kr_validator.audit.dossier.contents import PAPERS, Dossier
from kr_validator.audit.dossier.manifest import FORMAT, Manifest, RevisionEntry, RulesEntry
from kr_validator.audit.dossier.rules import HeldPack, RuleSet
from kr_validator.audit.forms import filled_in
from kr_validator.files.archives import MANIFEST, dossier_folder, packed, portable, unpacked
from kr_validator.files.received import AnyFile, Received, received
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.rulebook.folders import HeldRules, sha256_of_files
from kr_validator.rulebook.loading import shipped_packs

_OUR_FOLDERS = tuple(f"{name}/" for name in ("revisions", "rules", "packs", *PAPERS))
_LITTER = ("thumbs.db", "desktop.ini", ".ds_store")


def read_dossier(file: AnyFile) -> Dossier:
    file = received(file)
    try:
        members = unpacked(file.data)
        if (folder := dossier_folder(members)) is None:
            raise Unreadable("dossier.not_one")
        inside = {x.removeprefix(folder) if x.startswith(folder) else f"beside/{x}": members[x] for x in members}
        return _Shelves(file.name, inside).dossier()
    except Unreadable as error:
        raise error.in_file(file.name) from error


class _Shelves:
    """The files of an archive, from which each that the manifest lists is taken."""

    def __init__(self, name: str, members: Mapping[str, bytes]) -> None:
        self._name, self._left = name, dict(members)

    def dossier(self) -> Dossier:
        manifest = filled_in(Manifest, self._file(MANIFEST), FORMAT)
        revisions = tuple(map(self._revision, manifest.revisions))
        papers = {kind: self._file(path) for kind, path in manifest.papers.items()}
        rules = RuleSet(self._rules(manifest.rules) if manifest.rules else None, tuple(map(self._pack, manifest.packs)))
        for name in self._left:
            # It looks like a part of the audit, and would count for nothing.
            if name.casefold().startswith(_OUR_FOLDERS) and not name.casefold().endswith(_LITTER):
                raise Unreadable("dossier.unlisted", name=quoted(name))
        return Dossier(revisions, papers, rules, manifest.basis, others=self._left)

    def _file(self, path: str) -> Received:
        if path not in self._left:
            raise Unreadable("dossier.lacks", name=quoted(path))
        return Received(f"{self._name}/{path}", self._left.pop(path))

    def _revision(self, entry: RevisionEntry) -> Received:
        if (file := self._file(entry.path)).sha256 != entry.sha256:
            raise Unreadable("dossier.altered", name=quoted(entry.path))
        return file

    def _rules(self, entry: RulesEntry) -> HeldRules:
        folder = f"{entry.path}/"
        names = sorted(x for x in self._left if x.startswith(folder) and x.lower().endswith((".yaml", ".yml")))
        files = {name.removeprefix(folder): self._left.pop(name) for name in names}
        if sha256_of_files(files) != entry.sha256:
            raise Unreadable("dossier.altered", name=quoted(entry.path))
        return HeldRules(Path(self._name, entry.path), entry.name, files)

    def _pack(self, entry: RulesEntry | str) -> HeldPack:
        if isinstance(entry, RulesEntry):
            return self._rules(entry)
        if entry not in shipped_packs():
            raise Unreadable("dossier.unknown_pack", name=quoted(entry))
        return entry


def dossier_bytes(dossier: Dossier) -> bytes:
    """Raises `Unreadable` for a dossier that would be too big to open again."""
    members: dict[str, bytes] = {}

    def shelve(folder: str, file: Received) -> str:
        members[path := f"{folder}/{portable(file.bare_name)}"] = file.data
        return path

    def shelve_rules(folder: str, rules: HeldRules) -> RulesEntry:
        members.update({f"{folder}/{name}": data for name, data in rules.files.items()})
        return RulesEntry(path=folder, name=rules.name, sha256=sha256_of_files(rules.files))

    rules = dossier.rules.without_built_in()
    manifest = Manifest(
        format=FORMAT,
        revisions=[
            RevisionEntry(path=shelve(f"revisions/{number}", file), sha256=file.sha256)
            for number, file in enumerate(dossier.revisions, 1)
        ],
        papers={kind: shelve(kind, dossier.papers[kind]) for kind in PAPERS if kind in dossier.papers},
        basis=dossier.basis,
        rules=rules.own and shelve_rules("rules", rules.own),
        packs=[x if isinstance(x, str) else shelve_rules(f"packs/{at}", x) for at, x in enumerate(rules.packs, 1)],
    )
    listing = manifest.model_dump_json(indent=2).encode() + b"\n"
    return packed({MANIFEST: listing, **members, **dossier.others, **dict(_earlier(dossier))})


def _earlier(dossier: Dossier) -> Iterator[tuple[str, bytes]]:
    """Each superseded paper goes into the next free folder of `earlier/`."""
    taken = {name.split("/")[1] for name in dossier.others if name.casefold().startswith("earlier/")}
    free = (number for number in map(str, count(1)) if number not in taken)
    for (kind, files), number in zip(dossier.superseded, free, strict=False):
        for name, data in files.items():
            yield "/".join(["earlier", number, kind, *map(portable, name.split("/"))]), data
