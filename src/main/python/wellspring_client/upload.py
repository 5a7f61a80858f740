"""Python's data as a body that the service reads with no doubt."""
import csv
import io
import os
from pathlib import Path
from typing import Any

import numpy as np

from .transport import Body, Query

CSV: Query = {"delimiter": "comma", "decimal": "point"}
COLUMN_OPTIONS = {"column", "against", "until", "upper", "weights", "by", "where", "censored"}


def body_of(data: Any, options: Query) -> tuple[Body, Query]:
    """The body, and the options that say how it is written. A str is a path."""
    if isinstance(data, (str, os.PathLike)):
        return Path(data), {}
    if isinstance(data, (bytes, bytearray, memoryview)):
        return bytes(data), {}
    if hasattr(data, "to_frame") and data.name is not None:
        data = data.to_frame()
    # A frame whose columns are only numbered is an array, unless an option may name one of those numbers.
    if hasattr(data, "columns") and (COLUMN_OPTIONS & set(options) or any(isinstance(name, str) for name in data)):
        return _frame(data), {**CSV, "header": True}
    return _array(np.asanyarray(data))


def _frame(frame: Any) -> bytes:
    """An index is data only where it has a name or holds times."""
    if any(frame.index.names) or frame.index.dtype.kind in "Mm":
        frame = frame.reset_index()
    frame = frame.copy()
    for name in frame.columns[[kind.kind == "m" for kind in frame.dtypes]]:
        frame[name] = frame[name].dt.total_seconds().map("{:.6f} s".format, na_action="ignore")
    return str(frame.to_csv(index=False, na_rep="NA")).encode()


def _array(array: Any) -> tuple[Body, Query]:
    if np.ma.isMaskedArray(array):
        # A masked value is no observation. In a table its cell must stay, or the columns would slip.
        if array.ndim > 1 and np.ma.is_masked(array):
            return _lines(array.reshape(len(array), -1).astype(object).filled("NA").tolist()), {**CSV, "header": False}
        array = array.compressed() if array.ndim < 2 else array.data
    if array.dtype.kind == "m":
        return _lines([[f"{seconds:.6f} s" if seconds == seconds else "NA"]
                       for seconds in (array.ravel() / np.timedelta64(1, "s")).tolist()]), {**CSV, "header": False}
    if array.dtype.kind in "MOSU":
        cells = array.astype(str).reshape(len(array), -1 if array.size else 1)
        return _lines(np.where(np.isin(cells, ("NaT", "None")), "NA", cells).tolist()), {**CSV, "header": False}
    file = io.BytesIO()
    np.save(file, array, allow_pickle=False)
    return file.getvalue(), {}


def _lines(rows: list[list[object]]) -> bytes:
    file = io.StringIO()
    csv.writer(file, lineterminator="\n").writerows(rows)
    return file.getvalue().encode()
