"""The container of .xls, .hwp and .doc files, and of an .xlsx with a password."""

import io

from xlrd.compdoc import CompDoc


class CompoundFile:
    def __init__(self, data: bytes) -> None:
        # Some exporters list a sector twice, and Excel opens their files.
        self._file = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
        entries = self._file.dirlist
        self._streams = {entries[at].name.lower(): entries[at] for at in entries[0].children}

    def has(self, name: str) -> bool:
        return name in self._streams

    def stream(self, name: str) -> bytes:
        entry = self._streams[name]
        if entry.tot_size < self._file.min_size_std_stream:
            self._refuse_a_loop(entry.first_SID)
        memory, start, size = self._file.locate_named_stream(entry.name)
        return bytes(memory[start : start + size])

    def _refuse_a_loop(self, sector: int) -> None:
        """xlrd would follow a short stream's sectors round in a circle for ever."""
        for _ in range(len(self._file.SSAT) + 1):
            if sector < 0:
                return
            sector = self._file.SSAT[sector]
        raise ValueError("its sectors run in a circle")
