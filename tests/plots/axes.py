"""Reads places on a plot by the numbers that are written along its axes."""

import numpy as np
from PySide6.QtGui import QImage, QPainter

from tests.drawing.recorder import numbers_in


def ruler(axis):
    """A function from pixels of the plot to the axis's values."""
    image = QImage(1, 1, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        _, _, labels = axis.generateDrawSpecs(painter)
    places = [axis.mapToScene(rect.center()) for rect, _, _ in labels]
    along_px = [place.x() if axis.orientation == "bottom" else place.y() for place in places]
    assert len(labels) >= 2
    return np.poly1d(np.polyfit(along_px, [numbers_in(text)[0] for _, _, text in labels], 1))
