"""Replies that judge or describe data."""
import textwrap
from typing import Any

SHOWN_ROWS = 12
SHOWN_COLUMNS = 6
WIDEST_CELL = 60
# The field that holds a reply's table, in the order in which they are looked for.
TABLES = ("groups", "fits", "estimators", "results", "columns")


class Result(dict[str, Any]):
    """The reply's fields, as a dict. It prints as its conclusion and its table."""

    def rows(self) -> list[dict[str, Any]]:
        """A row for each test, law, group, column or step of the day; or one row, of the reply's own figures."""
        if "rates" in self:
            return [{"time": time, "rate": rate} for time, rate in zip(self["times"], self["rates"])]
        table = next((self[name] for name in TABLES if self.get(name)), [self])
        return [{name: value for name, value in row.items() if not isinstance(value, (list, dict))} for row in table]

    def to_frame(self) -> Any:
        """The rows as a pandas DataFrame."""
        import pandas
        return pandas.DataFrame(self.rows())

    def __repr__(self) -> str:
        sentences = [self.get("conclusion"), *self.get("findings", ()),
                     *(f"Warning: {warning}" for warning in self.get("warnings", ()))]
        said = dict.fromkeys(sentence for sentence in sentences if sentence)
        lines = [textwrap.fill(sentence, 100) for sentence in said
                 if sentence == self.get("conclusion") or sentence not in self.get("conclusion", "")]
        return "\n".join([*lines, "", *_table(self.rows())]).strip("\n")


def _table(rows: list[dict[str, Any]]) -> list[str]:
    names = [name for name in dict.fromkeys(name for row in rows for name in row)
             if name not in ("conclusion", "hypothesis", "replay")][:SHOWN_COLUMNS]
    cells = [names, *([_cell(row.get(name)) for name in names] for row in rows[:SHOWN_ROWS])]
    widths = [max(map(len, column)) for column in zip(*cells)]
    lines = ["  ".join(cell.ljust(width) for cell, width in zip(row, widths)).rstrip() for row in cells]
    return lines + [f"and {len(rows) - SHOWN_ROWS} more rows"] * (len(rows) > SHOWN_ROWS)


def _cell(value: object) -> str:
    shown = "" if value is None else f"{value:.5g}" if isinstance(value, float) else str(value)
    shown = "".join(character if character.isprintable() else " " for character in shown)
    return shown if len(shown) <= WIDEST_CELL else shown[:WIDEST_CELL - 1] + "…"
