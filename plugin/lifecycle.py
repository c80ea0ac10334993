"""What QGIS calls when it loads and unloads the plugin."""

from __future__ import annotations

import html
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import Qt, QTranslator, QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QFileDialog

from ..geophysics.errors import FirnlineError
from ..geophysics.wording import Wording
from ..processing_provider.core.algorithm import ICON
from ..processing_provider.core.compat import tr
from ..processing_provider.core.job import explained
from ..processing_provider.core.spelling import ByLabel
from ..processing_provider.provider import FirnlineProvider
from .dialogs import show_in_designer
from .manual import Manual
from .radargram_folders import Keeper

MENU = "&Firnline"


class FirnlinePlugin:
    """The dock and the sample are imported when first asked for, since they need scipy."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: FirnlineProvider | None = None
        self.actions: list[QAction] = []
        self.dock: Any = None
        self.sample: Any = None
        self.keeper: Any = None
        self.manual: Any = None
        self.designer: Any = None
        self.factories: list[Any] = []
        self.translator = QTranslator()
        if self.translator.load(
            f"firnline_{QgsApplication.locale()}", str(Path(__file__).parents[1] / "i18n")
        ):
            QgsApplication.installTranslator(self.translator)

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = FirnlineProvider()
            self.provider.register()

    def initGui(self) -> None:
        from .parameters.factories import registered_factories

        Wording.usual, self.factories = ByLabel(), registered_factories()
        self.initProcessing()
        for title, slot in (
            (tr("Radargram"), self.show_dock),
            (tr("Lay out the map"), self.lay_out_map),
            (tr("Make the sample project…"), self.ask_for_sample),
            (tr("Manual"), self.show_manual),
        ):
            self.actions.append(action := QAction(QIcon(str(ICON)), title, self.iface.mainWindow()))
            action.triggered.connect(slot)
            self.iface.addPluginToMenu(MENU, action)
        self.iface.addToolBarIcon(self.actions[0])
        self._add_models()
        self.keeper, self.manual = Keeper(), Manual(self.iface.mainWindow())
        self.keeper.said.connect(self._tell)
        QgsProject.instance().writeProject.connect(self._save_dock)
        self.iface.projectRead.connect(self._restore_dock)

    def _add_models(self) -> None:
        for model in self.provider.algorithms() if self.provider else ():
            if isinstance(model, QgsProcessingModelAlgorithm):
                title = tr("Open in the designer: {}").format(model.displayName())
                self.actions.append(action := QAction(title, self.iface.mainWindow()))
                action.triggered.connect(partial(self.open_model, model.id()))
                self.iface.addPluginToMenu(MENU, action)

    def open_model(self, model_id: str, _checked: bool = False) -> None:
        try:
            self.designer = show_in_designer(model_id)
        except FirnlineError as error:
            self._tell(explained(error), True)

    def _tell(self, text: str, is_warning: bool) -> None:
        bar = self.iface.messageBar()
        (bar.pushWarning if is_warning else bar.pushInfo)("Firnline", html.escape(text))

    def _save_dock(self) -> None:
        if self.dock is not None:
            from .dock import state

            state.write(self.dock)

    def _restore_dock(self) -> None:
        if QgsProject.instance().readEntry("Firnline", "dock")[0]:
            self.show_dock()
            if self.dock is not None:
                from .dock import state

                self.dock.slot(state.read, 1)(self.dock)

    def show_dock(self) -> None:
        if self.dock is None:
            try:
                from .dock.dock import RadargramDock
            except ImportError as error:
                self.iface.messageBar().pushCritical("Firnline", explained(error))
                return
            self.dock = RadargramDock(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.dock)
        self.dock.setUserVisible(True)

    def lay_out_map(self) -> None:
        try:
            from .map_layout import add_survey_layout

            layout = add_survey_layout(QgsProject.instance(), self.iface.activeLayer())
        except (ImportError, FirnlineError) as error:
            self._tell(explained(error), True)
        else:
            self.iface.openLayoutDesigner(layout)

    def show_manual(self) -> None:
        self.manual.open(QUrl("index.md"))

    def ask_for_sample(self) -> None:
        if folder := QFileDialog.getExistingDirectory(
            self.iface.mainWindow(), tr("Where to put the sample project")
        ):
            self.make_sample(Path(folder))

    def make_sample(self, parent_folder: Path) -> None:
        if self.sample:
            self.sample.cancel()
        try:
            from .sample_run import SampleRun

            self.sample = SampleRun(self.iface, parent_folder)
        except (ImportError, OSError) as error:
            self.iface.messageBar().pushCritical("Firnline", html.escape(explained(error)))

    def unload(self) -> None:
        if self.sample:
            self.sample.cancel()
        if self.dock is not None:
            self.dock.remove()
        if self.keeper is not None:
            self.keeper.release()
            self.manual.release()
            QgsProject.instance().writeProject.disconnect(self._save_dock)
            self.iface.projectRead.disconnect(self._restore_dock)
            self.keeper = self.manual = None
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
            self.iface.removeToolBarIcon(action)
            action.deleteLater()
        while self.factories:
            QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self.factories.pop())
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("firnline")
        QgsApplication.removeTranslator(self.translator)
        Wording.usual = Wording()
        self.provider, self.dock, self.sample, self.actions = None, None, None, []
