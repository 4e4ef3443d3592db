import json

import kr_validator
from tests.designs import design


def test_alike_poles_each_say_where_their_own_values_stand():
    pole = {name: value for name, value in design()["poles"][0].items() if name != "id"}
    poles = [{"type": "A"}, pole, {"type": "B"}, {"type": "A"}]
    package = {"format": 2, "types": {"poles": {"A": pole, "B": pole}}}
    package["poles"] = [one | {"id": str(number)} for number, one in enumerate(poles)]
    findings = json.loads(kr_validator.check(package).to_json())["findings"]
    angles = [
        one for found in findings if found["rule"] == "angle" for one in found["inputs"] if one["field"] == "angle_deg"
    ]
    assert [one["origin"].split("/")[2] for one in angles] == ["0", "1", "2", "3"]
    assert [one.get("stands", {}).get("type") for one in angles] == ["A", None, "B", "A"]
