"""Numbers as people write them: "23,520", "23.52 kN", "2400㎏f", "2.4톤", "700 cm", "45°"."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from kr_validator.language.errors import Unreadable, quoted

_KGF = Decimal("9.8")  # as throughout the code, whose 2.4톤 is 23,520 N
_FORCES = {"n": Decimal(1), "뉴턴": Decimal(1), "dan": Decimal(10), "kn": Decimal(1000)}
_FORCES |= dict.fromkeys(("kgf", "kg"), _KGF) | dict.fromkeys(("tf", "tonf", "ton", "t", "톤"), 1000 * _KGF)
_LENGTHS = {"m": Decimal(1), "미터": Decimal(1), "cm": Decimal("0.01"), "mm": Decimal("0.001")}
_IN_MM = {name: 1000 * size for name, size in _LENGTHS.items()}
_PASCALS = {"pa": Decimal("1e-6"), "kpa": Decimal("1e-3"), "mpa": Decimal(1), "gpa": Decimal(1000)}

# For each unit of the package: how it may be written, and how many of it each spelling is worth.
_UNITS: dict[str, dict[str, Decimal]] = {
    "N": _FORCES,
    "m": _LENGTHS,
    "mm": _IN_MM,
    "N/m": {f"{f}/{m}": force / size for f, force in _FORCES.items() for m, size in _LENGTHS.items()},
    "N·m": {f + m: force * size for f, force in _FORCES.items() for m, size in _LENGTHS.items()},
    "N/mm²": {f"{f}/{m}2": force / size**2 for f, force in _FORCES.items() for m, size in _IN_MM.items()} | _PASCALS,
    "Pa": {f"{f}/{m}2": force / size**2 for f, force in _FORCES.items() for m, size in _LENGTHS.items()}
    | {name: 1_000_000 * size for name, size in _PASCALS.items()},
    "m/s": dict.fromkeys(("m/s", "m/sec", "m/초"), Decimal(1)),
    "mm²": {f"{m}2": size**2 for m, size in _IN_MM.items()} | {"sq": Decimal(1)},
    "cm⁴": {f"{m}4": (100 * size) ** 4 for m, size in _LENGTHS.items()},
    "°": dict.fromkeys(("°", "deg", "degree", "degrees", "도"), Decimal(1)),
    "°C": dict.fromkeys(("°c", "c", "degc", "°", "도"), Decimal(1)),
    "/°C": dict.fromkeys(("/°c", "1/°c", "/c", "/k", "1/k"), Decimal(1)),
    "": {},
}
_NUMBER = re.compile(
    r"(?P<digits>[+-]?(?:[0-9][0-9,. ]*|\.[0-9]+))"
    r"(?:e(?P<e>[+-]?[0-9]{1,3})|\s*[x×*]\s*10\^(?P<power>[+-]?[0-9]{1,3}))?"
    r"\s*(?P<unit>[^0-9].*)?",
    re.DOTALL,
)
_PLAIN = re.compile(r"[+-]?(?:[0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]{0,2}(?: [0-9]{3})+)(?:\.[0-9]*)?")
_MINUTES = re.compile(r"""(\d\d?) ?[°도] ?([0-5]?\d) ?['′분](?: ?([0-5]?\d(?:\.\d+)?) ?(?:"|′′|''|초))?""")
_LOOKALIKES = str.maketrans({"º": "°", "˚": "°", "−": "-", "–": "-"})


def _plain(text: str) -> str:
    """Full-width digits, ㎏ and ㎟ become ordinary letters. An exponent must not join the digits before it."""
    marked = re.sub(r"(?<=\d)(?=[⁻⁰¹²³⁴-⁹¼-¾①-⑳])", "^", text).translate(_LOOKALIKES)
    return unicodedata.normalize("NFKC", marked).translate(_LOOKALIKES).casefold().strip(" \t\r\n\u200b\ufeff")


@lru_cache(maxsize=1024)
def _spelling(unit: str) -> str:
    return re.sub(r"[\s·ㆍᆞ⋅∙*.^\[\]()-]", "", _plain(unit)).replace("∕", "/")


def is_unit(text: str) -> bool:
    return any(_spelling(text) in spellings for spellings in _UNITS.values())


def measures(written: str, unit: str) -> bool:
    return _spelling(written) in _UNITS[unit]


def factor(written: str, unit: str) -> Decimal:
    """How many of the package's `unit` one `written` unit is."""
    if found := _UNITS[unit].get(_spelling(written)):
        return found
    if not unit:
        raise Unreadable("package.takes_no_unit", written=quoted(written))
    raise Unreadable(
        "package.wrong_dimension" if is_unit(written) else "package.unknown_unit", written=quoted(written), unit=unit
    )


@lru_cache(maxsize=4096)
def quantity(text: str, unit: str, bare: Decimal = Decimal(1)) -> float:
    """In the package's `unit`. A number with no unit of its own is multiplied by `bare`, from its column's heading."""
    if unit == "°" and (parts := _MINUTES.fullmatch(_plain(text[:100]))):
        return int(parts[1]) + int(parts[2]) / 60 + float(parts[3] or 0) / 3600
    match = _NUMBER.fullmatch(_plain(text)) if len(text) <= 100 else None
    if match is None or (match["unit"] and not is_unit(match["unit"]) and re.search("[0-9]", match["unit"])):
        raise Unreadable("package.not_a_number", value=quoted(text))
    digits = match["digits"].strip()
    if not _PLAIN.fullmatch(digits):
        raise Unreadable("package.ambiguous_number", value=quoted(text))
    number = Decimal(f"{digits.replace(',', '').replace(' ', '')}e{match['e'] or match['power'] or 0}")
    return float(number * (factor(match["unit"], unit) if match["unit"] else bare))
