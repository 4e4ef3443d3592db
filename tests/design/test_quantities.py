import pytest

from kr_validator.design.values import plain_value
from kr_validator.language.errors import Unreadable


@pytest.mark.parametrize(
    ("field", "written", "meant"),
    [
        *(
            ("load.tension_n", text, 23520)
            for text in ("23,520", " 23 520 N ", "23.52 kN", "23.52KN", "2400㎏f", "2,400 kg")
        ),
        *(
            ("load.tension_n", text, 23520)
            for text in ("2.4톤", "2.4 tf", "２３，５２０", "2.352e4", "23520\u00a0[N]", "+23520.")
        ),
        *(("leg.height_m", text, 7) for text in ("700 cm", "7m", "7,000㎜", "７ ｍ", 7)),
        *(("leg.angle_deg", text, 45) for text in ("45°", "45º", "45˚", "45도", "45 deg")),
        *(
            ("load.modulus_mpa", text, 82320)
            for text in ("82.32×10³", "82.32 x 10^3 N/㎟", "82.32 GPa", "8400 kgf/mm2")
        ),
        *(("load.expansion_per_c", text, 1.9e-5) for text in ("1.9×10⁻⁵", "1.9E-05", "0.000019 /℃")),
        *(("load.lowest_temperature_c", text, -20) for text in ("-20℃", "−20 °C", "－20도")),
        *(("pole.wind_moment_nm", text, 49000) for text in ("49 kN·m", "49kN-m", "5 tf.m", "5000 kgf m")),
        *(("pole.wind_n_per_m", text, 294) for text in ("30 kgf/m", "0.294 kN/m", "2.94 N/cm")),
        ("pole.inertia_cm4", "1.08e8 mm⁴", 10800),
        ("load.area_mm2", "93㎟", 93),
        ("bolt.gap_mm", "4 cm", 40),
        ("anchor.rod", "5호", 5),
        ("site.soil_class", 2.0, 2),
        ("pole.id", 12.0, "12"),
        *(("leg.material", text, "st135") for text in ("St 135㎟", "ST-135", "아연도 강연선 135mm²", "st135 mm^2")),
        *(
            ("leg.material", text, "rod28")
            for text in ("Φ28", "강봉 Ø28", "ROD28", "φ 28 mm", "∅28 강봉", "Φ28 rod", "ｒｏｄ２８")
        ),
        ("leg.material", "기타", "other"),
        *(("pole.strut", text, True) for text in ("예", "O", "○", "Yes", "TRUE", "있음")),
        *(("pole.strut", text, False) for text in ("아니오", "x", "×", "No", "없음", "Ｘ")),
        ("pole.role", "인 류 주", "anchor"),
        ("guy.shape", "v 지선", "v"),
        ("guy.shape", "Two Tier", "two_tier"),
        ("anchor.size", "5호 블록", "block5"),
    ],
)
def test_understood(field, written, meant):
    assert plain_value(field, written) == meant


@pytest.mark.parametrize(
    ("field", "written", "why"),
    [
        *(
            ("leg.height_m", text, "ambiguous")
            for text in ("6,4", "0,125", "1.234,5", "23,52", "1.2.3", "7 5", "1234,567")
        ),
        *(
            ("leg.height_m", text, "not a number")
            for text in ("없음", "nan", "inf", "5²", "7½", "6~7", "7/2", "1_000", "٧", "45°30′")
        ),
        ("leg.height_m", "7 kN", "measures something else"),
        ("load.tension_n", "23.52 MN", "not a known unit"),
        ("load.tension_n", "5%", "not a known unit"),
        ("pole.wind_n_per_m", "745 N/m²", "measures something else"),
        ("anchor.k", "1 m", "has no unit"),
        ("leg.count", 1.5, "not a whole number"),
        ("leg.count", True, "yes or no"),
        ("leg.height_m", float("inf"), "not a finite"),
        ("leg.height_m", [7], "single value"),
        ("pole.strut", 1, "not yes or no"),
        ("pole.strut", "△", "not yes or no"),
        *(("leg.material", text, "not clear") for text in ("28", "135㎟", "St Φ28", "강봉", "st 1 35", "Φ28㎟", "st0")),
        ("pole.role", "ancor", "Did you mean “anchor”"),
    ],
)
def test_refused_by_name(field, written, why):
    with pytest.raises(Unreadable) as error:
        plain_value(field, written)
    assert why in error.value.cause.text("en")
