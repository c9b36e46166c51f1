"""The Movements pane: finding segments that span all muscles, and naming them."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QPushButton

from emgstudio.core.classification.features import FEATURE_SETS, lane_of, pooled
from emgstudio.core.classification.model import Model, with_guesses
from emgstudio.core.classification.training import CLASSIFIERS, train
from emgstudio.core.detection.base import METHODS
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.movements import accuracy_result, segmenters_result
from emgstudio.core.review.movement_lane import (
    empty_lane,
    movement_events,
    with_lane,
    with_segments,
)
from emgstudio.core.review.tracks import MOVEMENTS, Track
from emgstudio.core.signal.bursts import Guess
from emgstudio.core.study.study import Study
from emgstudio.gui.dialogs.files import file_to_open, file_to_save, files_to_open
from emgstudio.gui.kit.widgets import button, tip
from emgstudio.gui.panes.pane import PANES, Analysis, Pane
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.storage.model_file import SUFFIX, load_model, save_model

SHOWN = {"accuracy": phrase("Accuracy"), "segmenters": phrase("Compare segmenters")}


@PANES.add
class MovementsPane(Pane):
    name = "movements"
    rank = 90
    title = phrase("Movements")

    def build(self) -> None:
        self._others: list[Study] = []
        find, more = QPushButton(tr("Find movements")), QPushButton(tr("Model"))
        self.finders, models = QMenu(find), QMenu(more)
        for method in (method for method in METHODS if method.joint):
            self.finders.addAction(tr(method.title), partial(self.find_with, method.name))
        self.finders.addSeparator()
        self.finders.addAction(tr("From the file's labels or events"), self.take_events)
        self.finders.addAction(tr("An empty lane, to draw in"), lambda: self.find_with(None))
        models.addAction(tr("Train on other recordings too…"), self.add_recordings)
        models.addAction(tr("Save the model…"), self.save)
        models.addAction(tr("Apply a saved model…"), self.apply_saved)
        find.setMenu(self.finders)
        more.setMenu(models)
        self.classifier = self.chooser(tr("Classifier"), CLASSIFIERS)
        self.features = self.chooser(tr("Features"), FEATURE_SETS, 14)
        self.features.setToolTip(
            tip(
                tr(
                    "Basic: RMS, variance and median frequency of each muscle. Rich adds mean "
                    "frequency, mean rectified value, waveform length, zero crossings and slope "
                    "changes."
                )
            )
        )
        self.shows = self.chooser(tr("Show"), SHOWN)
        self.suggest = button(
            tr("Train and suggest"),
            self._suggest,
            tr("Learns from the labelled movements, and suggests a label for each of the rest."),
        )
        self.add(find, self.classifier, self.features, self.suggest, more, self.shows)

    def selection_used(self) -> object:
        return None

    def analysis(self) -> Analysis:
        lane_of(self.document.study)
        others = list(self._others)
        features = self.features.key
        classifier = self.classifier.key
        if self.shows.key == "segmenters":
            return lambda study: segmenters_result([study, *others], features)
        return lambda study: accuracy_result(study, pooled([study, *others], features), classifier)

    def find_with(self, method: str | None) -> None:
        lane = self._lane()
        if method:
            lane = replace(lane, settings=lane.settings.with_method(method), pending=True)
        self.document.apply(phrase("Find movements"), with_lane(self.document.state, lane))
        self.document.select(MOVEMENTS)

    def take_events(self) -> None:
        study = self.document.study
        events = movement_events(study.events, study.state.find(MOVEMENTS))
        if not events:
            self.document.said.emit(
                tr(
                    "No event has a duration. Find the movements first; each then takes the label "
                    "of the event before it."
                )
            )
            return

        lane = with_segments(self._lane(), events, self.document.review.new_id)
        self.document.apply(phrase("Find movements"), with_lane(study.state, lane))

    def add_recordings(self) -> None:
        paths = files_to_open(self, tr("Recordings with labelled movements"))
        features = self.features.key
        here = self.document.opened.parts[0]

        def load(study: Study, progress: Any) -> list[Study]:
            requests = (
                Request(str(path), default_answers=replace(here.answers, kinds={}))
                for path in paths
            )
            opened = [open_reviewed(request, progress) for request in requests]
            # The same recording twice would be tested on what it was trained on.
            others = {
                one.parts[0].sha256: one.now for one in opened if one.parts[0].sha256 != here.sha256
            }
            pooled([study, *others.values()], features)  # which says so if their channels differ
            return list(others.values())

        if paths:
            title = tr("Reading {name}", name=paths[0].name)
            self.document.run("training", load, self._take_recordings, title)

    def _take_recordings(self, others: list[Study]) -> None:
        self._others = others
        self.document.said.emit(tr("Training uses {count} recordings.", count=len(others) + 1))
        self.refresh()

    def save(self) -> None:
        if path := file_to_save(self, self.document.opened, "movements", SUFFIX):
            self._with_model(
                lambda study, model: save_model(model, path),
                lambda _: self.document.say_saved(path),
            )

    def apply_saved(self) -> None:
        if path := file_to_open(self, tr("Apply a saved model"), f"{tr('Models')} (*.json)"):
            self.document.run(
                "training",
                lambda study, _: load_model(path).guesses(study),
                self._take_guesses,
                tr("Training"),
            )

    def _suggest(self) -> None:
        self._with_model(lambda study, model: model.guesses(study), self._take_guesses)

    def _with_model(
        self, use: Callable[[Study, Model], Any], done: Callable[[Any], object]
    ) -> None:
        others = list(self._others)
        features = self.features.key
        classifier = self.classifier.key
        self.document.run(
            "training",
            lambda study, _: use(study, train(pooled([study, *others], features), classifier)),
            done,
            tr("Training"),
        )

    def _take_guesses(self, guesses: dict[int, Guess]) -> None:
        if lane := self.document.state.find(MOVEMENTS):
            self.document.apply(
                phrase("Suggest labels"),
                self.document.state.with_tracks(with_guesses(lane, guesses)),
            )
        told = tr(
            "Labels suggested: {count}. Accept a movement to keep its suggestion, or type another.",
            count=len(guesses),
        )
        self.document.said.emit(told if guesses else tr("Every movement has a label already."))

    def _lane(self) -> Track:
        return self.document.state.find(MOVEMENTS) or empty_lane(self.document.study.recording)
