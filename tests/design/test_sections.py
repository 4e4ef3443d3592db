"""A section's name is understood whole, as a person would read it, or it is only a label."""

import pytest

from kr_validator.design.sections import HSection, Pipe, read_section
from tests.designs import design, finding, step

H200, H300, PIPE = HSection(200, 200, 8, 12), HSection(300, 300), Pipe(267.4, 6)
NAMES = {
    H200: [
        *("H-200×200×8×12 (9m)", "H-200×200×8×12 9m", "H-200×200×8×12,9m", "H-200×200×8×12-9.5m", "H200*200*8/12"),
        *("H-200×200×8×12×9,000", "H-200×200×8×12×9000L", "H형강 200 x 200 x 8 x 12 L=9000", "H-200×200 (8×12)"),
        *(
            "H-200×200×8×12 약축",
            "철주 H-200×200×8×12 (용융아연도금)",
            "H형강주(H-200×200×8t×12t) SS275 H=9m",
            "SS275 200×200×8×12",
            "Ｈ－２００×２００×８×１２",
        ),
    ],
    H300: ["H-300×300 10m", "H-300×300(10m)", "H-300×300×10m", "H-300×300×10", "H300", "H-300 10m", "H-300×300×10000"],
    PIPE: ["Φ267.4×6t", "Φ267.4 6t", "강관주 Φ267.4(t=6) 10m", "Φ267.4mm×6.0mm×9m", "STK400 267.4x6.0", "P-267.4-6"],
    Pipe(267.4): ["Φ267.4", "Φ267.4 9m", "Φ267.4(10m)", "Φ267.4×9000"],
    None: [
        *("10-35-N5000", "H-300×300 10", "Φ267.4 6", "2H-250×250×9×14", "H-250×250×9×14×2본", "H-250×250×9×14 보강"),
        *("H-250×250×9×14×9", "H-250×250 Φ267.4", "H-250×250×9×14 강축 약축", "SS275 250×250", "H", "H-2 50×250"),
        *("H-9", "P-12"),
        "H-250×250×9×14" + " " * 200 + "부식",
    ],
}


@pytest.mark.parametrize(("name", "section"), [(name, section) for section in NAMES for name in NAMES[section]])
def test_a_name(name, section):
    assert read_section(name) == section


@pytest.mark.parametrize(("word", "published"), [("약축", 3650), ("(weak axis)", 3650), ("강축", 10800)])
def test_a_name_may_give_the_axis(word, published):
    package = design(site__viaduct=True, pole__section=f"H-250×250×9×14 {word}") | {"format": 2}
    package["conditions"] = {"wire_pressure_pa": 745, "standard_temperature_c": 10, "lowest_temperature_c": -20}
    assert step(finding(package, "viaduct-strength"), "Ip")["value"] == pytest.approx(published, rel=0.005)
