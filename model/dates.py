"""Dates, however a layer stores them. All are in UTC, so that a result is the same in every time zone."""

from __future__ import annotations

import re
from datetime import date, datetime, timedelta, timezone
from typing import Any

import numpy as np

from .arrays import Array
from .column import Column

# What spreadsheets and Esri tools write for "no date".
NO_DATE = np.datetime64("1899-12-30", "D")

_DAY = (
    r"(?:(?P<year>\d{4})(?P<mark>[-/.]?)(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)"
    r"|(?P<us_month>\d\d?)[-/](?P<us_day>\d\d?)[-/](?P<us_year>\d{4}))"
)
_TIME = r"(?:[T ](?P<hour>\d\d?):?(?P<minute>\d\d)(?::?(?P<second>\d\d(?:\.\d+)?))? ?(?P<half>[AP]M)?)?"
_ZONE = r"(?: ?(?:Z|UTC|GMT|(?P<sign>[+-])(?P<zone_hour>\d\d):?(?P<zone_minute>\d\d)?))?"
_MOMENT = re.compile(_DAY + _TIME + _ZONE, re.ASCII | re.IGNORECASE)


def now() -> np.datetime64:
    return np.datetime64(datetime.now(timezone.utc).replace(tzinfo=None), "ms")


def parse_moment(value: Any) -> datetime | None:
    """Reads ISO 8601, `2019/04/02 10:55:15.295`, `20190402` and the US `4/2/2019`."""
    if isinstance(value, datetime):
        return value
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day)
    found = _MOMENT.fullmatch(str(value))
    if not found or (found["year"] and not found["mark"] and len(found["month"] + found["day"]) < 4):
        return None
    year, month, day = (int(found[part] or found["us_" + part]) for part in ("year", "month", "day"))
    hour = int(found["hour"] or 0)
    if found["half"]:
        hour = hour % 12 + (12 if found["half"].upper() == "PM" else 0)
    offset = timedelta(hours=int(found["zone_hour"] or 0), minutes=int(found["zone_minute"] or 0))
    try:
        moment = datetime(year, month, day, hour, int(found["minute"] or 0))
        return moment + timedelta(seconds=float(found["second"] or 0)) + (offset if found["sign"] == "-" else -offset)
    except (ValueError, OverflowError):
        return None


def moments(column: Column) -> Array:
    """Each row as datetime64[ms]: NaT for null and for what is not a date."""
    if column.distinct.dtype.kind == "M":
        distinct = column.distinct.astype("datetime64[ms]")
        distinct[0] = np.datetime64("NaT", "ms")
        return np.asarray(distinct[column.codes])
    text = column.text
    parsed = np.array([None, *map(parse_moment, text.values[1:])], "datetime64[ms]")
    return np.asarray(parsed[text.codes])


def is_no_date(stamps: Array) -> Array:
    return np.asarray(stamps.astype("datetime64[D]") == NO_DATE)
