"""The files that the page saves or shows. Each is written by the function that writes it for the command."""

from io import BytesIO
from pathlib import Path

from kr_validator.audit.dossier.archive import dossier_bytes
from kr_validator.audit.submission import read_package
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Language, say
from kr_validator.page.desk import Desk, Judge
from kr_validator.rendering.filing import filed, view_of
from kr_validator.rendering.formats import write_diff, write_report

_SUFFIXES = {"brief": "html", "changes": "html", "supplement": "xlsx", "template": "xlsx", "dossier": "zip"}
_SUFFIXES |= {"decisions": "json", "layout": "json"}


def file_name(kind: str, desk: Desk | None, lang: Language) -> str:
    is_a_report = kind in ("json", "brief", "changes")
    stem = Path(desk.dossier.latest.name).stem if desk else ""
    name = say("page.file.report" if is_a_report else f"page.file.{kind}", lang, stem=stem)
    return f"{name}.{_SUFFIXES.get(kind, kind)}"


def template(lang: Language) -> bytes:
    from kr_validator.schedule.writing.formats import write_design
    from kr_validator.schedule.writing.starter import starter_package

    write_design(read_package(starter_package(lang)).design, ".xlsx", lang, stream := BytesIO())
    return stream.getvalue()


def made(kind: str, desk: Desk, judge: Judge, lang: Language) -> bytes:
    """The desk must be settled, since reports hold the supplement's hash and its cells."""
    dossier, stream = desk.dossier, BytesIO()
    if kind == "decisions":
        return dossier.papers["decisions"].data
    if kind == "supplement":
        return _supplement(desk, judge, lang)
    if kind == "dossier":
        return _dossier(desk, judge, lang)
    view = view_of(dossier, desk.judged, lang, progress=judge.progress, brief=kind == "brief")
    if kind == "changes":
        from kr_validator.audit.diff import compare
        from kr_validator.rendering.changes import DiffView

        write_diff(DiffView(compare(dossier.audit(judge.progress, -2), desk.judged), view), "html", stream)
    else:
        write_report(view, _SUFFIXES.get(kind, kind), stream)
    return stream.getvalue()


def _supplement(desk: Desk, judge: Judge, lang: Language) -> bytes:
    """Reports have the hash of the one that is held, so it is given as it is unless it lacks a question."""
    held = desk.dossier.papers.get("supplement")
    is_current = held and ("supplement" in desk.dossier.typed or not judge.questions(desk).unanswered)
    return held.data if held and is_current else judge.supplement_file(desk, lang).data


def _dossier(desk: Desk, judge: Judge, lang: Language) -> bytes:
    try:
        if desk.audit is None:
            return dossier_bytes(desk.dossier)
        return filed(desk.dossier, view_of(desk.dossier, desk.audit, lang, progress=judge.progress)).data
    except Unreadable as error:
        raise InputError(error.cause) from error
