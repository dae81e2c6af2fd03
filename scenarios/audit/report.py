"""What an audit found."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Fault:
    check: str
    place: str
    message: str

    def __str__(self) -> str:
        return f"{self.check}: {self.place}: {self.message}"


@dataclass
class Report:
    pack: str
    targets: bool
    figures: dict[str, str] = field(default_factory=dict)
    unasked: dict[str, str] = field(default_factory=dict)
    """Each code that cannot be asked, or not in every task, with the reason."""
    _faults: dict[tuple[str, str], Fault] = field(default_factory=dict)

    @property
    def faults(self) -> list[Fault]:
        return list(self._faults.values())

    def __str__(self) -> str:
        by_reason: dict[str, list[str]] = {}
        for code, reason in self.unasked.items():
            by_reason.setdefault(reason, []).append(code)
        return "\n".join(
            [
                f"{self.pack}: {len(self.faults) or 'no'} fault{'s' * (len(self.faults) != 1)}",
                *(f"  {name}: {figure}" for name, figure in self.figures.items()),
                *(f"  {why} [{', '.join(codes)}]" for why, codes in by_reason.items()),
                *(f"  FAULT {fault}" for fault in self.faults),
            ]
        )

    def fault(self, check: str, place: str, message: str) -> None:
        """Keeps the first fault of each kind in each place."""
        self._faults.setdefault((check, place), Fault(check, place, message))

    def share(
        self, name: str, part: float, whole: int, *, at_least: float = 0, at_most: float = 1
    ) -> None:
        if not whole:
            return
        self.figures[name] = f"{part / whole:.1%} of {whole}"
        if self.targets and not at_least <= part / whole <= at_most:
            bar = f"at least {at_least:.0%}" if at_least else f"at most {at_most:.0%}"
            self.fault("target", name, f"{self.figures[name]}; should be {bar}")
