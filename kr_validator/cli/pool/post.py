"""Messages between the command and a worker. Nothing heavy is imported here, so that a worker starts at once."""

import io
import pickle
from array import array
from bisect import bisect_right
from collections.abc import Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from threading import Thread
from typing import Any


class Post:
    """One end of a pipe. A thread does the sending, so that neither process ever waits for the other to read."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self._sender = Thread(target=self._send_all, daemon=True)
        self._sender.start()

    def send(self, message: bytes) -> None:
        self._outbox.put(message)

    def close(self) -> None:
        """The other end must be gone or reading."""
        self._outbox.put(None)
        self._sender.join()
        self.connection.close()

    def _send_all(self) -> None:
        with suppress(OSError):
            while (message := self._outbox.get()) is not None:
                self.connection.send_bytes(message)


class Common:
    """Objects that every process has made for itself, in the same order. A message gives only their numbers."""

    def __init__(self, objects: Sequence[object]) -> None:
        self.objects = objects
        # A dict from ids to numbers would take a tenth of the process's memory.
        self._numbers = array("L", sorted(range(len(objects)), key=lambda number: id(objects[number])))
        self._ids = array("Q", (id(objects[number]) for number in self._numbers))
        self._reducers = dict.fromkeys(set(map(type, objects)), self._reduced)

    def dumps(self, message: object) -> bytes:
        pickler = pickle.Pickler(stream := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
        pickler.dispatch_table = self._reducers
        pickler.dump(message)
        return stream.getvalue()

    def loads(self, message: bytes) -> Any:
        return _Unpickler(message, self.objects).load()

    def _reduced(self, one: object) -> Any:
        at = bisect_right(self._ids, id(one)) - 1
        is_common = self._ids[at] == id(one)
        return (_numbered, (self._numbers[at],)) if is_common else one.__reduce_ex__(pickle.HIGHEST_PROTOCOL)


def _numbered(number: int) -> object:
    """Only its name is used: `_Unpickler` puts the list of common objects in its place."""
    raise LookupError(number)


class _Unpickler(pickle.Unpickler):
    def __init__(self, message: bytes, objects: Sequence[object]) -> None:
        super().__init__(io.BytesIO(message))
        self._objects = objects

    def find_class(self, module: str, name: str) -> Any:
        is_common = (module, name) == (__name__, _numbered.__name__)
        return self._objects.__getitem__ if is_common else super().find_class(module, name)
