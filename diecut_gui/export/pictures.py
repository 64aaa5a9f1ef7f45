"""The drawing and the panels as pictures: PNG, SVG and an animated GIF. They are always in the light colours."""

import io
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from diecut_gui.drawing.scene import Options, Scene
from diecut_gui.export.request import DRAWING, Request
from diecut_gui.plots.panel import Panel
from diecut_gui.plots.speed_chart import SpeedPlots
from diecut_gui.widgets import theme
from mechanics.base.progress import Progress
from mechanics.base.writing import write_bytes
from mechanics.formats.exports.literal import writable
from mechanics.studies.vibration.speeds import Vibration

_DRAWING_SIZE, _PANEL_SIZE, _GIF_SIZE = QSize(900, 720), QSize(800, 400), QSize(720, 600)
_PIXELS_PER_POINT, _GIF_FRAMES, _GIF_FRAME_MS = 2, 90, 40


def _scene(request: Request, size: QSize) -> Scene:
    options = Options(request.colouring, request.forces, viewpoint=request.viewpoint)
    return Scene(
        request.result, QRectF(QRect(0, 0, size.width(), size.height())), theme.LIGHT, options, request.baseline
    )


def paint_view(painter: QPainter, request: Request, view: str, size: QSize) -> None:
    """``view`` is the drawing or a panel's name."""
    if view == DRAWING:
        _scene(request, size).paint(painter, request.result.step_at(request.angle_deg))
        return
    panel = Panel(view, theme.LIGHT, for_export=True)
    panel.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    panel.show_result(request.result, request.baseline, request.channels)
    panel.resize(size)
    panel.show()
    panel.paint_onto(painter)
    panel.close()
    panel.deleteLater()


def paint_vibration(painter: QPainter, study: Vibration, size: QSize) -> None:
    plots = SpeedPlots(theme.LIGHT, has_rollers=study.responses[0].has_rollers)
    plots.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    plots.show_study(study)
    plots.resize(size)
    plots.show()
    plots.paint_onto(painter)
    plots.close()
    plots.deleteLater()


def _size(request: Request) -> QSize:
    return _DRAWING_SIZE if request.view == DRAWING else _PANEL_SIZE


def view_image(request: Request) -> QImage:
    image = QImage(_size(request) * _PIXELS_PER_POINT, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_PIXELS_PER_POINT)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        paint_view(painter, request, request.view, _size(request))
    return image


def memory_file() -> QBuffer:
    """Qt's writers do not report a full disk, so they write here and the bytes are saved by our own code."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def save_buffer(buffer: QBuffer, path: Path) -> None:
    write_bytes(path, bytes(buffer.data().data()))


def save_png(image: QImage, path: Path) -> None:
    buffer = memory_file()
    QImageWriter(buffer, b"png").write(image)
    save_buffer(buffer, path)


def save_svg(request: Request, path: Path) -> None:
    buffer = memory_file()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    size = _size(request)
    generator.setOutputDevice(buffer)
    generator.setSize(size)
    generator.setResolution(96)
    generator.setViewBox(QRect(0, 0, size.width(), size.height()))
    generator.setTitle("".join(filter(str.isprintable, request.result.design.name)))
    with QPainter(generator) as painter:
        paint_view(painter, request, request.view, size)
    write_bytes(path, writable(bytes(buffer.data().data()).decode(errors="replace")).encode())


def save_gif(request: Request, path: Path, progress: Progress) -> None:
    """One turn of the shaft."""
    from PIL import Image

    scene, image = _scene(request, _GIF_SIZE), QImage(_GIF_SIZE, QImage.Format.Format_RGBX8888)

    def frame(angle_deg: float) -> Image.Image:
        with QPainter(image) as painter:
            scene.paint(painter, request.result.step_at(angle_deg))
        return Image.frombytes("RGBX", (image.width(), image.height()), bytes(image.constBits())).convert("RGB")

    # One palette for every frame, or the fixed parts would flicker. At the top, every colour is in the picture.
    palette, frames = frame(request.result.top_angle_deg).quantize(255), []
    for index in range(_GIF_FRAMES):
        progress(index / _GIF_FRAMES)
        frames.append(frame(360 * index / _GIF_FRAMES).quantize(palette=palette, dither=Image.Dither.NONE))
    gif = io.BytesIO()
    frames[0].save(gif, "GIF", save_all=True, append_images=frames[1:], duration=_GIF_FRAME_MS, loop=0, optimize=False)
    write_bytes(path, gif.getvalue())
