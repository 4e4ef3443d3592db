"""Audit the guy wires of an overhead line design against KR E-03110 Rev.4.

The names in `__all__` are the public interface. Every other module may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kr_validator.api import Finding, Report, check
    from kr_validator.language.errors import InputError
    from kr_validator.trace.outcome import Verdict

__all__ = ["Finding", "InputError", "Report", "Verdict", "check"]
_HOMES = {
    "Finding": "api",
    "Report": "api",
    "check": "api",
    "InputError": "language.errors",
    "Verdict": "trace.outcome",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Imported on first use, so that the command line can catch Ctrl-C from its first moment."""
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
