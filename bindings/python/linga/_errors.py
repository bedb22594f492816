"""The one exception that is not Python's own."""


class LineError(ValueError):
    """A line of a pack, a dictionary, a rule file or structured input is wrong."""

    def __init__(self, file: str, line: int, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.cause}"
