"""The figures that the code prints, each as the expected value, with what explains any difference."""

import pytest

import kr_validator
from tests.designs import BLOCK, design, example, finding, step


def worked(pole, rule):
    return next(f for f in kr_validator.check(example("worked-examples")).findings if (f.pole, f.rule) == (pole, rule))


@pytest.mark.parametrize(("pole", "printed"), [("EX-3-1", 83155), ("EX-3-2", 60699), ("EX-4", 79591)])
def test_required_strength_which_the_code_cuts_to_whole_newtons(pole, printed):
    assert int(worked(pole, "strength").demand) == printed


def test_two_wires_brought_to_one_height():
    assert step(worked("EX-4", "strength"), "T")["value"] == pytest.approx(22512)


def test_conductor_differs_because_the_code_cuts_the_sag():
    found = worked("EX-5", "strength")
    assert int(100 * step(found, "D")["value"]) == 52
    assert step(found, "Tc")["value"] == pytest.approx(6821, rel=0.007)
    assert found.demand == pytest.approx(24115, rel=0.007)
    assert step(found, "q")["value"] == pytest.approx(34_738_011_000, rel=0.002)  # the code cuts W to 6.6


def test_conductor_agrees_once_given_the_sag_that_the_code_uses():
    # A standard tension of 3,966.3 N gives W = 6.6 a sag of 0.52 m; 0.318 °C less cooling takes the 46.3 N back out.
    wire = example("worked-examples")["poles"][3]["guys"][0]["legs"][0]["loads"][0]
    wire |= {"wind_n_per_m": 5.0224, "standard_tension_n": 3966.3, "lowest_temperature_c": -19.682}
    found = finding(design(loads=[wire], pole__wind_n_per_m=0), "strength")
    assert step(found, "p")["value"] == pytest.approx(6075, abs=1)
    assert step(found, "Tc")["value"] == pytest.approx(6821, abs=1.5)
    assert found.demand == pytest.approx(24115, abs=5)


@pytest.mark.parametrize(("pole", "weight", "ratio"), [("EX-3-1", 100326, 2.13), ("EX-8", 54878, 1.4)])
def test_uplift(pole, weight, ratio):
    found = worked(pole, "foundation-uplift")
    assert int(step(found, "Wf")["value"]) == weight
    assert round(found.capacity / found.demand, 2) == ratio


@pytest.mark.parametrize(("pole", "moment", "ratio"), [("EX-3-1", 150479, 1.99), ("EX-8", 81722, 1.66)])
def test_overturning_where_the_code_rounds_the_cube_root_and_cuts_the_ratio(pole, moment, ratio):
    found = worked(pole, "foundation-overturning")
    assert found.capacity == pytest.approx(moment, abs=2)
    assert int(100 * found.capacity / found.demand) / 100 == ratio


def test_block_where_the_code_takes_the_resistance_from_its_table():
    found = worked("EX-12", "block-pullout")
    assert int(found.demand) == 27718
    assert 2 * found.capacity == pytest.approx(81242, rel=0.001)
    assert round(2 * found.capacity / found.demand, 1) == 2.9


@pytest.mark.parametrize(
    ("material", "printed"),
    [("st135", 86730), ("st90", 55468), ("rod24", 70932), ("rod26", 83241), ("rod28", 102194), ("rod30", 110838)],
)
def test_breaking_strengths(material, printed):
    assert finding(design(material=material), "strength").capacity == printed


@pytest.mark.parametrize(("rod", "printed"), [(3, 44100), (4, 44100), (5, 58800), (6, 76440)])
def test_table_3(rod, printed):
    assert finding(design(guy__anchor=BLOCK | {"rod": rod}), "anchor-rod").capacity == printed


# For soil classes 3, 2 and 1, each at depths of 1.5, 1.7, 1.9 and 2.1 m.
TABLE_2 = {
    "block3": (13132, 16268, 19894, 23912, 27244, 35574, 45374, 57232, 51058, 68698, 89866, 114954),
    "block4": (15582, 19208, 23324, 27832, 30870, 39886, 50470, 62818, 56056, 74774, 97118, 123578),
    "block5": (18424, 22540, 27048, 32144, 34790, 44590, 56056, 69286, 61348, 81242, 104860, 132594),
    "block6": (24794, 29890, 35574, 41748, 43414, 54880, 68012, 83104, 72814, 94962, 121226, 151802),
    "log1": (16660, 20874, 25578, 30968, 34986, 45472, 57820, 72030, 64092, 85358, 110740, 140532),
    "log2": (23128, 28420, 34202, 40670, 43022, 54978, 68796, 84574, 74088, 97314, 124656, 156604),
    "log3": (29694, 35966, 42826, 50372, 51156, 64582, 79870, 97216, 84084, 109172, 138572, 172676),
}
CELLS = [
    (size, 3 - i // 4, (1.5, 1.7, 1.9, 2.1)[i % 4], cell) for size, row in TABLE_2.items() for i, cell in enumerate(row)
]


@pytest.mark.parametrize(("size", "soil", "depth", "printed"), CELLS)
def test_table_2_which_is_rounded_to_ten_kilograms(size, soil, depth, printed):
    package = design(guy__anchor=BLOCK | {"size": size, "depth_m": depth}, site__soil_class=soil)
    resistance = 2 * finding(package, "block-pullout").capacity
    if printed == 57232:  # a misprint, 0.7 % above the equation
        assert resistance == pytest.approx(431.2 + 14700 * 2.1 * (0.245 + 0.802554 + 0.778949), abs=0.1)
    else:
        assert resistance == pytest.approx(printed, rel=0.003)
