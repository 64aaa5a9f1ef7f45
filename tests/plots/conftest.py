import pytest

from diecut_gui.plots.panel import Panel
from diecut_gui.widgets.theme import LIGHT
from tests.gestures import settle


@pytest.fixture
def open_panel(qt, qtbot):
    def build(name, result, keys=None, baseline=None, size=(640, 320), **options):
        panel = Panel(name, LIGHT, **options)
        qtbot.addWidget(panel)
        panel.resize(*size)
        panel.show_result(result, baseline, keys)
        panel.show()
        settle(qtbot, panel)
        return panel

    return build
