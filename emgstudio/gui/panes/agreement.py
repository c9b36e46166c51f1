"""The Raters pane: two reviews compared, and their disagreements settled one by one."""

from dataclasses import replace
from functools import partial
from typing import Any

from emgstudio.core.analysis.agreement import CONSENSUS, Difference, agreement, midway, resolved
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.agreement import agreement_result
from emgstudio.core.review.review import Review
from emgstudio.core.review.tracks import State
from emgstudio.gui.document.reviewer import named_log
from emgstudio.gui.kit.prompts import reporting_errors
from emgstudio.gui.kit.widgets import button
from emgstudio.gui.panes.pane import PANES, Analysis, Pane
from emgstudio.io.reviews.format import Saved
from emgstudio.io.reviews.raters import other_reviews, rater_name, start_consensus


def _name(saved: Saved) -> str:
    return rater_name(replace(saved, log=named_log(saved.log)))


@PANES.add
class AgreementPane(Pane):
    name = "agreement"
    rank = 110
    title = phrase("Compare raters")

    def build(self) -> None:
        opened = self.document.opened
        self._reviews = {
            path: saved for path, saved in other_reviews(opened).items() if saved.rater != CONSENSUS
        }
        self._is_consensus = opened.rater == CONSENSUS
        self._place = -1
        names: dict[Any, str] = (
            {}
            if self._is_consensus
            else {"own": tr("{name} (this review)", name=_name(opened.saved()))}
        )
        names |= {path: _name(saved) for path, saved in self._reviews.items()}
        self.first = self.chooser(tr("Rater A"), width=12)
        self.second = self.chooser(tr("Rater B"), width=12)
        self.first.offer(names)
        self.second.offer(names, list(names)[1] if len(names) > 1 else None)
        self.add("A", self.first, "B", self.second)
        self.add(button(tr("Next disagreement"), self.step))
        choices = {
            "first": tr("Take A"),
            "second": tr("Take B"),
            "midway": tr("Midway"),
            "neither": tr("Neither"),
        }
        self.verdicts = {
            key: button(text, partial(self.settle, key)) for key, text in choices.items()
        }
        if self._is_consensus:
            self.add(*self.verdicts.values())
        else:
            for unused in self.verdicts.values():
                unused.deleteLater()
            self.add(
                button(
                    tr("Build a consensus"),
                    self.begin_consensus,
                    tr("Opens a third review, leaving both raters' as they are."),
                )
            )

    def selection_used(self) -> object:
        return None

    def analysis(self) -> Analysis:
        states = self._states()
        names = (self.first.currentText(), self.second.currentText())
        return lambda study: agreement_result(agreement(*states), *names)

    def step(self) -> None:
        with reporting_errors(self):
            differences = [d for found in agreement(*self._states()) for d in found.differences()]
            later = [
                (n, d)
                for n, d in enumerate(differences)
                if not self._is_consensus or self._is_open(d)
            ]
            if not later:
                self.document.said.emit(tr("No disagreement is left."))
                return
            self._place, difference = next(
                (item for item in later if item[0] > self._place), later[0]
            )
            self.go_to((difference.key, difference.span))
            self.document.said.emit(
                tr(
                    "Disagreement {number} of {count}",
                    number=self._place + 1,
                    count=len(differences),
                )
            )

    def settle(self, verdict: str) -> None:
        """For the disagreement that the selected burst lies in."""
        burst, key = self.document.burst, self.document.selection.key
        with reporting_errors(self):
            differences = (d for found in agreement(*self._states()) for d in found.differences())
            here = next(
                (
                    d
                    for d in differences
                    if burst and d.key == key and d.span[0] < burst.stop and d.span[1] > burst.start
                ),
                None,
            )
            if here and verdict == "midway" and not len(here.first) == len(here.second) == 1:
                raise AnalysisError(tr("Midway needs one burst from each rater here."))
            if here:
                chosen = (
                    (midway(here.first[0], here.second[0]),)
                    if verdict == "midway"
                    else getattr(here, verdict, ())
                )

                def change(review: Review) -> None:
                    track = resolved(review.state.track(key), here.span, chosen, review.new_id)
                    review.apply(phrase("Settle disagreement"), review.state.with_tracks(track))

                self.document.edit(change)
            self.step()

    def begin_consensus(self) -> None:
        with reporting_errors(self):
            self.document.reopen.emit(
                start_consensus(self.document.opened, *self._states()), self.name
            )

    def _is_open(self, difference: Difference) -> bool:
        track = self.document.state.find(difference.key)
        return bool(
            track
            and any(
                track.bursts[index].status == "detected"
                for index in track.between(*difference.span)
            )
        )

    def _states(self) -> tuple[State, State]:
        if self.first.key == self.second.key:
            raise AnalysisError(
                tr(
                    "This needs two people's reviews. The second starts with File > Review as a "
                    "second rater."
                )
            )
        first, second = (
            self.document.state if c.key == "own" else self._reviews[c.key].state
            for c in (self.first, self.second)
        )
        return first, second
