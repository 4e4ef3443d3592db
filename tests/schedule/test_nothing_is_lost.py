"""What a schedule says and we do not take in can never leave a pass. Each case spoils one that passes."""

import pytest

import kr_validator
from kr_validator.audit.submission import read_package
from tests.workbooks import answer, as_workbook

GUY = {
    "전주번호": "12-1",
    "전주 규격": "H-250×250×9×14, 9m",
    "용도": "급전선 인류",
    "지선종별": "단지선",
    "지선 재료": "강봉 Φ26",
}
GUY |= {"취부높이(m)": 7, "취부각도": 45, "인류장력(N)": 11760, "지선기초": "2.4톤계"}
BLANK = dict.fromkeys(GUY)


def sheet(*rows, above=(), below=(), **renamed):
    head = list(dict.fromkeys(name for row in rows for name in row))
    body = [[row.get(name) for name in head] for row in rows]
    return [*([text] for text in above), [renamed.get(name, name) for name in head], *body, *([text] for text in below)]


@pytest.fixture
def verdict(cli, saved, tmp_path):
    cli(
        "template", "--for", saved(as_workbook({"조서": sheet(GUY)}), "a.xlsx"), "-o", supplement := tmp_path / "s.xlsx"
    )
    answer(supplement)

    def judge(sheets):
        file = saved(as_workbook(sheets if isinstance(sheets, dict) else {"조서": sheets}), "a.xlsx")
        return kr_validator.check(file, supplement=supplement).verdict

    assert judge(sheet(GUY)) == "pass"
    return judge


OF_THE_TYPE = ("지선종별", "지선 재료", "취부높이(m)", "취부각도", "인류장력(N)", "지선기초")
TYPE = {"형식": "A형"} | {name: GUY[name] for name in OF_THE_TYPE}
TYPED = {name: x for name, x in GUY.items() if name not in OF_THE_TYPE} | {"지선 형식": "A형"}
OF_A_FEEDER = {"인류장력(N)": "급전선 장력(N)"}


def test_a_guy_of_a_type_passes(verdict):
    assert verdict({"조서": sheet(TYPED), "형식": sheet(TYPE, **OF_A_FEEDER)}) == "pass"


# Φ26 holds 83,241 × sin 45° / 2.5 = 23,544 N, of which the pole's wind takes 1,736 N.
FAILS = {
    "two wires, not two rods": sheet(GUY | {"용도": "급전선 2조 인류"}),
    "a tension for each of two wires": sheet(GUY | {"조수": 2}, **{"인류장력(N)": "1조당 장력(N)"}),
    "a second wire on the next row": sheet(GUY, BLANK | {"인류장력(N)": 11760}),
    "a second crossing": sheet(GUY | {"횡단": "보도 3m"}, BLANK | {"횡단": "철도"}),
    "from the ground by its heading": sheet(GUY | {"취부각도": 65}, 취부각도="취부각도(바닥 기준)"),
    "from the ground by a title": sheet(GUY | {"취부각도": 65}, above=["취부각도 : 수평 기준"]),
    "from the ground, not the pole": sheet(GUY | {"취부각도": 65}, below=["※ 각도는 전주가 아닌 지면 기준"]),
    "a pole that looks like a page number": sheet(GUY, GUY | {"전주번호": "12/2", "인류장력(N)": 40000}),
    "a track whose sheet is named as a check": {"상선": sheet(GUY), "하선(검토)": sheet(GUY | {"인류장력(N)": 40000})},
    "a lateral pull beside a tension": sheet(
        GUY | {"인류장력(N)": 20000, "횡장력(N)": 3000}, **{"인류장력(N)": "장력(N)"}
    ),
    "the wind as a force at the guy": sheet(GUY | {"인류장력(N)": 20000, "전주풍압 환산(N)": 4000}),
    "a wire's tension with its unit in the cell": sheet(GUY | {"보호선": "20 kN"}, **OF_A_FEEDER),
    "from the formation": sheet(GUY | {"취부각도": 65}, 취부각도="노반과의 각도(°)"),
    "each tension twice": sheet(GUY | {"인류장력(N)": "11,760×2"}, **OF_A_FEEDER),
    "an existing pole, not an existing guy": sheet(
        GUY | {"지선종별": "2단지선", "취부각도": "45/50", "전주 신설/기설": "기설"}
    ),
    "a force among a wire's words": sheet(GUY | {"인류 전선": "보호선 20kN"}),
    "a second tension": sheet(GUY | {"최대장력 계산(N)": 23520}),
    "another sheet that disagrees": {"조서": sheet(GUY), "강도계산": sheet(GUY | {"취부각도": 20})},
    "guys with no pole numbers": {"조서": sheet(GUY), "하선": sheet(GUY | {"인류장력(N)": 40000}, 전주번호="위치")},
    "kilograms": sheet(GUY | {"인류장력(N)": 2400}, **{"인류장력(N)": "인류장력(kgf)"}),
}
OPEN = {
    "the wind, and no tension": sheet(GUY | {"인류장력(N)": None, "전주풍압 환산(N)": 900}),
    "a crossing's height, which is no anchor's depth": sheet(GUY | {"도로 횡단": "H=3.5"}),
    "a further wire, only named": sheet(GUY | {"보호선": "ACSR 93"}, **OF_A_FEEDER),
    "a wire's name for its tension": sheet(GUY | {"인류장력(N)": "ACSR 288"}),
    "an angle to something else": sheet(GUY, 취부각도="기초와의 각도"),
    "a multiple in a heading": sheet(GUY, **{"인류장력(N)": "인류장력(N) x 2"}),
    "a site in a heading": sheet(GUY, 지선기초="지선기초(연약지반)"),
    "a site in a sheet's name": {"고가구간": sheet(GUY)},
    "a site in a total": sheet(GUY, BLANK | {"전주번호": "소계", "지선기초": "12-1은 연약지반"}),
    "a site in a result": sheet(GUY | {"검토결과": "도로 횡단 높이 부족"}),
    "a remark on a condition": {"조서": sheet(GUY), "설계조건": [["설계풍속", 35, "m/s", "12-1 부근은 45 m/s"]]},
    "a wire that would replace the type's": {
        "조서": sheet(TYPED | {"보호선 장력(N)": 9000}),
        "형식": sheet(TYPE, **OF_A_FEEDER),
    },
    "a type defined twice": {"조서": sheet(TYPED), "당초": sheet(TYPE), "변경": sheet(TYPE | {"취부각도": 35})},
    "the count of another material": {
        "조서": sheet(TYPED | {"지선 재료": "강봉 Φ28"}),
        "형식": sheet(TYPE | {"지선 재료": "강봉 Φ24×2"}),
    },
    "no anchor, though the type has one": {"조서": sheet(TYPED | {"지선기초": "없음"}), "형식": sheet(TYPE)},
    "one of two wires with no tension": sheet(GUY | {"인류 전선": "급전선+보호선"}, **OF_A_FEEDER),
    "a stricter factor": {"조서": sheet(GUY), "설계조건": [["지선 안전율", 3.5]]},
    "a remark": sheet(GUY | {"비고": "도로 횡단"}),
    "a footnote": sheet(GUY, below=["※ 장력은 kgf, 2조임"]),
    "a note among the titles": sheet(GUY, above=["전 개소 연약지반"]),
    "a quantity": sheet(GUY | {"수량": 2}),
    "an unknown column": sheet(GUY | {"부가하중계수": 1.5}),
    "a column on crossings": sheet(GUY | {"도로횡단 판정": "3.0m"}),
    "the designer's own NG": sheet(GUY | {"판정": "NG"}),
    "a hedge in a heading": sheet(GUY, **{"인류장력(N)": "인류장력(N)(×2조)"}),
    "an unknown word": sheet(GUY | {"토양등급": "보통토사"}),
    "a site that is not settled": sheet(GUY | {"지반": "미정"}),
    "a wire with no tension": sheet(GUY, BLANK | {"용도": "조가선"}),
    "a wire above the guy": sheet(GUY | {"조가선 높이(m)": 8.9}),
    "a total that disagrees": sheet(
        GUY | {"전차선 장력(N)": 9800, "조가선 장력(N)": 9800}, **{"인류장력(N)": "장력 합계(N)"}
    ),
    "a new pole": sheet(GUY, GUY | {"전주번호": "12-2"}),
}


@pytest.mark.parametrize("name", FAILS)
def test_what_is_understood_fails(verdict, name):
    assert verdict(FAILS[name]) == "fail"


@pytest.mark.parametrize("name", OPEN)
def test_what_is_not_understood_is_open(verdict, name):
    assert verdict(OPEN[name]) == "open"


def test_the_lower_leg_may_be_named_first(saved):
    v = GUY | {"지선종별": "V지선", "지선 재료": "St 135", "취부각도": "하부 50°, 상부 46°"}
    (guy,) = read_package(saved(as_workbook({"조서": sheet(v)}), "a.xlsx")).package.poles[0].guys
    assert [leg.angle_deg for leg in guy.legs] == [46, 50]


def test_what_does_not_bear_on_the_design_raises_nothing(verdict):
    harmless = {"연번": 1} | GUY | {"km정": "12k100", "수량": 1, "# 메모": "x", "비고": None, "판정": "OK"}
    assert (
        verdict(
            {"표지": [["지선 조서"]], "조서": sheet(harmless, above=["지 선 조 서", "(단위: N, m)"], below=["합계"])}
        )
        == "pass"
    )
