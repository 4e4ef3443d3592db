"""Small schedules in an office's words, and what is read from them."""

import kr_validator
from kr_validator.audit.submission import read_package
from kr_validator.files.received import Received
from kr_validator.schedule.layout_file import layout_bytes
from tests.designs import CASES
from tests.workbooks import as_workbook

SUPPLEMENT = CASES / "misreads/supplement.xlsx"
SOUND = {"전주번호": "12-1", "전주규격": "H-300×300×10×15, 9m", "용도": "인류", "지선종별": "단지선"}
SOUND |= {"지선재료": "강봉 Φ30", "취부높이(m)": 6.5, "각도(°)": 45, "지선기초": "2.4톤계", "인류장력(kN)": 19.6}


def table(*rows, above=(), below=()):
    """Each row is given as its cells by heading. A heading whose cells are all `...` is left out."""
    head = [
        name
        for name in dict.fromkeys(name for row in rows for name in row)
        if any(row.get(name) is not ... for row in rows)
    ]
    body = [[None if row.get(name) is ... else row.get(name) for name in head] for row in rows]
    return [*([text] for text in above), head, *body, *([text] for text in below)]


def workbook(sheets):
    if isinstance(sheets, bytes):
        return Received("a.xlsx", sheets)
    return Received("a.xlsx", as_workbook(sheets if isinstance(sheets, dict) else {"조서": sheets}))


def guys_in(file, layout=None):
    """Gives each guy as its pole, and for each leg its material, count, height, angle and pulls."""
    return [
        (pole.id, *((x.material, x.count or 1, x.height_m, x.angle_deg, pulls(x)) for x in guy.legs))
        for pole in read_package(file, None, layout).package.poles
        for guy in pole.guys
    ]


def pulls(leg):
    return tuple(
        sorted(getattr(load, "tension_n", None) or getattr(load, "force_n", None) or 0 for load in leg.loads or ())
    )


def report_on(file, layout=None):
    written = layout and Received("layout.json", layout_bytes(layout, ".json", "en"))
    return kr_validator.check(file, supplement=SUPPLEMENT, layout=written, all=True)


def said(report, rule):
    return [f for f in report.findings if f.rule == rule and f.verdict not in ("pass", "not_applicable")]
