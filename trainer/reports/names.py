"""Packs and codes as people read them, including those that are no longer in effect."""

from collections import Counter
from datetime import datetime

from trainer.records.catalog import all_packs
from trainer.reports.counts import Confusion
from trainer.reports.levels import codes_by_topic
from trainer.reports.sheet import Cell


class Names:
    def __init__(self, now: datetime) -> None:
        self.packs = {pack.id: pack for pack in all_packs(now)}

    def pack(self, pack_id: str) -> str:
        return self.packs[pack_id].name if pack_id in self.packs else pack_id

    def topics(self, pack_id: str) -> Counter[str]:
        return codes_by_topic(self.packs[pack_id]) if pack_id in self.packs else Counter()

    def has(self, pack_id: str, code: str) -> bool:
        return pack_id in self.packs and code in self.packs[pack_id].table

    def code(self, pack_id: str, code: str) -> Cell:
        label = self.packs[pack_id].table[code].label if self.has(pack_id, code) else ""
        return Cell(code, note="" if label.casefold() == code.casefold() else label)

    def topic(self, pack_id: str, code: str) -> str:
        return self.packs[pack_id].table[code].topic if self.has(pack_id, code) else ""

    def chosen(self, confusion: Confusion) -> Cell:
        if confusion.chosen == confusion.code:
            return Cell("Right code, wrong response")
        return self.code(confusion.pack, confusion.chosen)

    def drill_codes(self, confusion: Confusion) -> list[str]:
        both = dict.fromkeys((confusion.code, confusion.chosen))
        return [code for code in both if self.has(confusion.pack, code)]
