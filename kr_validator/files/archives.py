"""A plain .zip as a mapping from names to bytes. Nothing is ever unpacked onto a disk."""

import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Mapping
from contextlib import suppress

from kr_validator.files import limits
from kr_validator.language.errors import Unreadable, quoted

MANIFEST = "dossier.json"
MEMBERS = 10_000
ENCRYPTED = 0x1
PLAIN_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
"""Python unpacks the other methods without a bound on what one read may give."""
_NAME_IS_UTF8 = 0x800
_FIRST_NAME = 30
_ODD_NAME = re.compile(r"(^|/)\.{0,2}(/|$)|^[A-Za-z]:|[\x00-\x1f]")
_NOT_ON_WINDOWS = re.compile(r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]|[. ]$')
_LONGEST_NAME = 80


def is_dossier(data: bytes) -> bool:
    if data.startswith(b"PK"):
        with suppress(Exception), zipfile.ZipFile(io.BytesIO(data)) as archive:
            return dossier_folder(map(_name_of, archive.infolist())) is not None
    return data.startswith(b"PK") and data[_FIRST_NAME:].startswith(MANIFEST.encode())  # one that was cut short


def dossier_folder(names: Iterable[str]) -> str | None:
    """Where the manifest lies: at the top, or in one folder if the dossier was unpacked and packed again."""
    folders = [name.removesuffix(MANIFEST) for name in names if re.fullmatch(rf"([^/]+/)?{re.escape(MANIFEST)}", name)]
    return "" if "" in folders else folders[0] if len(folders) == 1 else None


def unpacked(data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return {name: _content(archive, member) for name, member in _members(archive).items()}
    except Unreadable:
        raise
    except MemoryError as error:
        raise Unreadable("files.out_of_memory") from error
    except Exception as error:  # zipfile and zlib each have their own
        raise Unreadable("dossier.damaged") from error


def _members(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    members = [member for member in archive.infolist() if not _name_of(member).endswith("/")]
    _refuse_too_much(len(members), sum(member.file_size for member in members))
    seen = set()
    for member in members:
        if _ODD_NAME.search(name := _name_of(member)):
            raise Unreadable("dossier.odd_name", name=quoted(name))
        if name.casefold() in seen:  # two programs could each take another of the two
            raise Unreadable("dossier.twice", name=quoted(name))
        if member.flag_bits & ENCRYPTED or member.compress_type not in PLAIN_METHODS:
            raise Unreadable("dossier.not_plain", name=quoted(name))
        seen.add(name.casefold())
    return {_name_of(member): member for member in members}


def _content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more is unpacked than the member declares. If it holds more, its checksum fails."""
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def _name_of(member: zipfile.ZipInfo) -> str:
    """Windows and macOS write Korean names in their own encodings, and do not say so."""
    name = member.orig_filename
    for encoding in () if member.flag_bits & _NAME_IS_UTF8 else ("utf-8", "cp949"):
        with suppress(UnicodeError):
            name = name.encode("cp437").decode(encoding)
            break
    return unicodedata.normalize("NFC", name.replace("\\", "/"))


def packed(members: Mapping[str, bytes]) -> bytes:
    """The same members always give the same bytes. An archive that could not be read again is refused."""
    _refuse_too_much(len(members), sum(map(len, members.values())))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, data in members.items():
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, 0o100644 << 16
            archive.writestr(member, data, zipfile.ZIP_STORED if data.startswith(b"PK") else zipfile.ZIP_DEFLATED)
    if stream.tell() > limits.FILE_MB * limits.MB:
        raise Unreadable("files.too_big", limit=limits.FILE_MB)
    return stream.getvalue()


def _refuse_too_much(count: int, size: int) -> None:
    if count > MEMBERS:
        raise Unreadable("dossier.too_many", limit=f"{MEMBERS:,}")
    if size > limits.UNPACKED_MB * limits.MB:
        raise Unreadable("dossier.unpacks_too_big", limit=limits.UNPACKED_MB)


def portable(name: str) -> str:
    """The nearest file name that any system can unpack. It keeps its extension."""
    stem, dot, suffix = _NOT_ON_WINDOWS.sub("_", unicodedata.normalize("NFC", name) or "_").rpartition(".")
    return stem[:_LONGEST_NAME] + dot + suffix[:_LONGEST_NAME]
