"""The unit in which a DXF is drawn."""

from mechanics.base.text import Text
from mechanics.base.units import MM_PER_INCH
from mechanics.formats.layouts.dxf_records import Records
from mechanics.layout.geometry import Pieces
from mechanics.layout.lines import extent

# By $INSUNITS. From 21 on they are US survey units, which are two parts in a million longer.
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 9: "mil", 10: "yd", 13: "um", 14: "dm", 21: "ft", 22: "in", 23: "yd"}  # fmt: skip
_MM_PER_MILE = 63360 * MM_PER_INCH
_RARE_UNITS_MM = {
    3: ("mi", _MM_PER_MILE), 7: ("km", 1e6), 8: ("µin", 1e-6 * MM_PER_INCH), 11: ("Å", 1e-7), 12: ("nm", 1e-6),
    15: ("dam", 1e4), 16: ("hm", 1e5), 17: ("Gm", 1e12), 18: ("au", 1.495978707e14), 19: ("ly", 9.4607304725808e18),
    20: ("pc", 3.0856775814914e19), 24: ("mi", _MM_PER_MILE / 0.999998),
}  # fmt: skip
_SMALLEST_DRAWING_MM, _LARGEST_DRAWING_MM = 20.0, 10_000.0  # a die, with its frame and notes
_SMALLEST_IF_METRIC = 40.0  # programs mark inch drawings as metric too, and a smaller blank is likelier in inches


def in_declared_units(pieces: Pieces, records: Records) -> tuple[Pieces, str, list[Text]]:
    """The pieces and the name of their unit, which is empty if the file declares none that can be believed."""
    code = records.header_number(b"$INSUNITS")
    if code in _UNITS:
        return pieces, _UNITS[code], []
    if code:
        name, mm = _RARE_UNITS_MM.get(code, (str(code), 0.0))
        if _SMALLEST_DRAWING_MM <= extent(pieces) * mm <= _LARGEST_DRAWING_MM:
            notice = Text("The file's units, “{units}”, are converted to millimetres.", units=name)
            return pieces.mapped(mm, 1j * mm), "mm", [notice]
        return pieces, "", [Text("The file's units, “{units}”, fit no die and are set aside.", units=name)]
    return pieces, "", []


def metric_doubt(pieces: Pieces, records: Records) -> Text | None:
    """The notice, if the drawing is to be taken in mm only because it is marked as metric."""
    # "Imperial" is what CAD writes when nobody chose, so it tells nothing.
    is_metric = records.header_number(b"$MEASUREMENT") == 1 and not records.header_number(b"$INSUNITS")
    if is_metric and extent(pieces) >= _SMALLEST_IF_METRIC:
        return Text("The file declares no units, but is marked as metric. “mm” is assumed: confirm the units.")
    return None
