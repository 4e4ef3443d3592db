"""Reading one YAML file of a rules folder."""

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

import yaml

from kr_validator.files.decoding import decode
from kr_validator.language.errors import InputError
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


class _RepeatedKey(Exception):
    pass


def parse(file: str, data: bytes) -> Any:
    try:
        return yaml.load(decode(data), _Loader)
    except _RepeatedKey as error:
        raise InputError(Message("rulebook.repeated_key", file=file, name=error.args[0], line=error.args[1])) from None
    except (yaml.YAMLError, ValueError) as error:
        cause = " ".join(str(error).replace('in "<unicode string>",', "at").split())
        raise InputError(Message("rulebook.not_yaml", file=file, cause=cause)) from error
