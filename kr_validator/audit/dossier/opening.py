"""A package or a dossier, taken alike."""

from kr_validator.audit.dossier.contents import Dossier
from kr_validator.files.archives import is_dossier
from kr_validator.files.received import AnyFile, received


def opened(file: AnyFile) -> Dossier:
    """The dossier that the file is, or else a new one with the file as its only revision."""
    file = received(file)
    if not is_dossier(file.data):
        return Dossier((file,))
    from kr_validator.audit.dossier.archive import read_dossier  # a check of a package does not wait for it

    return read_dossier(file)
