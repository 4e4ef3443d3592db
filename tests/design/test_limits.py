"""What is far beyond any real design gets a clear refusal."""

import pytest

import kr_validator
from tests.designs import design, tension

GUY = design(angle_deg=40)["poles"][0]["guys"][0]
CROSSING = {"over": "road", "height_m": 6}


@pytest.mark.parametrize(
    ("make", "most"),
    [
        (lambda n: design(pole__guys=[GUY | {"id": f"G{at}"} for at in range(n)]), 50),
        (lambda n: design(loads=[tension(900)] * n), 100),
        (lambda n: design(guy__crossings=[CROSSING] * n), 50),
    ],
)
def test_at_a_limit_there_is_a_report_and_beyond_it_a_refusal(make, most):
    assert '"findings"' in kr_validator.check(make(most)).to_json()
    with pytest.raises(kr_validator.InputError, match=f"{most}"):
        kr_validator.check(make(most + 1))


def test_too_many_poles():
    package = design() | {"poles": [{"id": str(n), "kind": "steel", "role": "intermediate"} for n in range(200_001)]}
    with pytest.raises(kr_validator.InputError, match="200,000"):
        kr_validator.check(package)
