"""What ships with the program: its version, and the folders of rules, schemas and report templates."""

from pathlib import Path

VERSION = "0.4.0"
STANDARD = "KR E-03110 Rev.4"

_HERE = Path(__file__).parent
# A wheel holds the three folders under `data`; a checkout holds them at its top.
DATA = _HERE / "data" if (_HERE / "data").is_dir() else _HERE.parent

RULES = DATA / "rules"
SCHEMAS = DATA / "schemas"
REPORTS = DATA / "reports"
