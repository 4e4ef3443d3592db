"""Reading one YAML file of a rules folder."""

import re
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

import yaml

from kr_validator.files.decoding import decode
from kr_validator.language.errors import InputError
from kr_validator.language.parsed import parsed
from kr_validator.language.wording import Message

if TYPE_CHECKING:
    _SafeLoader = yaml.SafeLoader
else:
    _SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _Loader(_SafeLoader):
    """YAML would let the second of two equal keys win in silence."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise _RepeatedKey(key.value, key.start_mark.line + 1)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


# YAML 1.1 reads 045 as 37, 45:30 as 2,730 and 5.5468e4 as text. Numbers are read as an engineer writes them.
_TAG = "tag:yaml.org,2002:"
_Loader.yaml_implicit_resolvers = {
    first: [(tag, pattern) for tag, pattern in resolvers if tag.removeprefix(_TAG) not in ("int", "float", "timestamp")]
    for first, resolvers in _SafeLoader.yaml_implicit_resolvers.items()
}
_WHOLE = r"[-+]?[0-9]+(_[0-9]{3})*"
_DECIMAL = rf"(({_WHOLE}(\.[0-9_]*)?|[-+]?\.[0-9]+)([eE][-+]?[0-9]+)?|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))"
for _name, _pattern in (("int", _WHOLE), ("float", _DECIMAL)):
    _Loader.add_implicit_resolver(_TAG + _name, re.compile(_pattern + "$"), list("-+.0123456789"))
_Loader.add_constructor(_TAG + "int", lambda _, node: int(node.value))


class _RepeatedKey(Exception):
    pass


def parse(file: str, data: bytes) -> Any:
    try:
        return parsed(data, lambda data: yaml.load(decode(data), _Loader))
    except _RepeatedKey as error:
        raise InputError(Message("rulebook.repeated_key", file=file, name=error.args[0], line=error.args[1])) from None
    except (yaml.YAMLError, ValueError) as error:
        cause = " ".join(str(error).replace('in "<unicode string>",', "at").split())
        raise InputError(Message("rulebook.not_yaml", file=file, cause=cause)) from error
