"""A made-up schedule of a whole line, as a design office lays it out: every pole, under a merged heading."""

from pathlib import Path
from random import Random

import xlsxwriter

_GROUPS = {
    "순번": [],
    "선별": [],
    "전주번호": [],
    "위치(km)": [],
    "경간(m)": [],
    "곡선반경(m)": [],
    "건식게이지(m)": [],
    "전철주": ["종별", "규격", "길이(m)", "수량"],
    "기초": ["형식", "직경(m)", "깊이(m)"],
    "빔": ["종별", "길이(m)", "수량", "높이(m)"],
    "가동브래킷": ["형식", "수량", "취부높이(m)", "길이(m)", "애자"],
    "전차선": ["높이(m)", "편위(mm)"],
    "지선": ["용도", "종별", "규격", "취부높이(m)", "각도(°)", "인류장력(N)", "기초"],
    "접지": ["형식", "수량", "선종", "길이(m)", "저항(Ω)"],
    "완철": ["형식", "수량", "길이(m)"],
    "애자": ["형식", "수량", "색상", "등급"],
    "비고": [],
}
_SECTIONS = ("H-250×250×9×14", "H-300×300×10×15", "H-350×350×12×19")
_DUTIES = (("전차선 인류", "강봉 Φ30", 23520), ("급전선 인류", "강봉 Φ26", 11760), ("보호선 인류", "강봉 Φ24", 6860))


def write_line(file: Path, poles: int = 3000, guys: int = 600) -> Path:
    """It has 45 columns. Heights and angles vary, so few guys are alike, and one in thirty is too steep."""
    r = Random(3110)
    with xlsxwriter.Workbook(file) as book:
        sheet, head, cell = (
            book.add_worksheet("건식조서"),
            book.add_format({"bold": True}),
            book.add_format({"border": 1}),
        )
        cell.set_align("center")
        sheet.write(0, 0, "전철주 건식조서 (가상 자료)", head)
        at = 0
        for title, parts in _GROUPS.items():
            sheet.merge_range(2, at, 2 if parts else 3, at + max(len(parts), 1) - 1, title, head)
            sheet.write_row(3, at, parts, head)
            at += max(len(parts), 1)
        for number in range(poles):
            sheet.write_row(4 + number, 0, _row(r, number, has_guy=number * guys % poles < guys), cell)
    return file


def _row(r: Random, number: int, *, has_guy: bool) -> list[object]:
    use, material, tension = r.choice(_DUTIES)
    angle = 40 if r.random() < 1 / 30 else r.choice((45, 45, 50, 55))
    guy = [use, "단지선", material, r.randrange(55, 83) / 10, angle, tension, "2.4톤계"] if has_guy else ["-"] * 7
    metres = 12_000 + 50 * number
    place = [number + 1, "상선", f"{metres // 1000}-{metres % 1000 // 50 + 1}", f"{metres // 1000}K{metres % 1000:03}"]
    pole = ["H형강주", r.choice(_SECTIONS), r.choice((9, 9.5, 10)), 1, f"F-{r.randint(1, 3)}", 0.8, 2.6]
    fittings = ["V트러스", 12, 1, 8, r.choice(("I형", "O형")), 1, 6.4, 3.2, "장간", 5.2, r.choice((200, -200))]
    others = ["공용", 1, "GV 70", 6, 10, "단완철", 1, 1.8, "현수", 4, "회색", "A"]
    return [*place, 50, "직선", r.randrange(30, 36) / 10, *pole, *fittings, *guy, *others, None]
