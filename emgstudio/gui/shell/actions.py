"""Everything the user can do: one table for the menus, the toolbar and the shortcut sheet."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, Protocol

from emgstudio.core.foundation.text import phrase
from emgstudio.gui.shell.opener import Opener

if TYPE_CHECKING:  # it is loaded only once a recording is open
    from emgstudio.gui.shell.workspace import Workspace

Need = Literal[
    "",
    "recording",
    "file",
    "bursts",
    "settled",
    "muscle",
    "selection",
    "burst",
    "marker",
    "timed",
    "task",
    "phases",
    "proposal",
    "marked_phases",
    "history",
    "undo",
    "redo",
    "queue",
    "filed",
    "lone",
]
MENUS = {
    "file": phrase("&File"),
    "edit": phrase("&Edit"),
    "review": phrase("&Review"),
    "view": phrase("&View"),
    "analyse": phrase("&Analyse"),
    "help": phrase("&Help"),
}


class Shell(Protocol):
    """What actions and menus act on."""

    opener: Opener
    workspace: "Workspace | None"

    @property
    def work(self) -> "Workspace": ...
    def perform(self, action: "Action") -> None: ...
    def prefer(self, key: str, value: str) -> None: ...
    def ask_name(self) -> None: ...
    def save_elsewhere(self) -> None: ...
    def record(self) -> None: ...
    def close_recording(self) -> None: ...
    def file_recording(self) -> None: ...
    def export_study_table(self) -> None: ...
    def close(self) -> bool: ...
    def show_manual(self) -> None: ...
    def show_shortcuts(self) -> None: ...
    def show_about(self) -> None: ...


@dataclass(frozen=True)
class Action:
    name: str
    text: str
    run: Callable[[Shell], object]
    keys: str = ""
    """Shortcuts, parted by spaces."""
    needs: Need = "recording"
    icon: str = ""
    help: str = ""
    checked: Callable[[Shell], bool] | None = None
    in_viewer: bool = False
    """Whether its keys work only while the viewer has the focus, since lists need them too."""


def _toggle(
    name: str, text: str, option: str, keys: str = "", icon: str = "", help: str = ""
) -> Action:
    def flip(window: Shell) -> None:
        window.work.view.set(**{option: not getattr(window.work.view, option)})

    return Action(
        name, text, flip, keys, icon=icon, help=help, checked=lambda w: getattr(w.work.view, option)
    )


def _tool(tool: str, text: str, keys: str, icon: str, help: str) -> Action:
    return Action(
        f"tool_{tool}",
        text,
        lambda w: w.work.view.set(tool=tool),
        keys,
        icon=icon,
        help=help,
        checked=lambda w: w.work.view.tool == tool,
    )


def _nudge(name: str, text: str, onset: int, offset: int, keys: str) -> Action:
    return Action(name, text, lambda w: w.work.corrections.nudge(onset, offset), keys, "marker")


def _foot(
    name: str, text: str, side: str, kind: Literal["contact", "toe_off"], keys: str
) -> Action:
    return Action(name, text, lambda w: w.work.viewer.mark_footfall(side, kind), keys)


# None is a separator; a word is a submenu that the window fills.
TABLE: dict[str, list[Action | str | None]] = {
    "file": [
        Action("open", phrase("Open…"), lambda w: w.opener.browse(), "Ctrl+O", "",
               "folder-open-outline"),
        "recent", "demos",
        Action("record", phrase("Record"), lambda w: w.record(), "Ctrl+R", "",
               help=phrase("Shows the live signals. There it starts and stops a recording.")),
        Action("import_options", phrase("How to read this file…"), lambda w: w.opener.ask_again(),
               needs="file", help=phrase("Rate, unit, time column and channel kinds.")),
        None,
        Action("add_recording", phrase("Add a recording…"),
               lambda w: w.work.dialogs.add_recording(), needs="file"),
        Action("events_file", phrase("Events from a file…"),
               lambda w: w.work.dialogs.events_from_file()),
        Action("import_bursts", phrase("Import bursts…"),
               lambda w: w.work.dialogs.import_bursts(), needs="bursts"),
        None,
        Action("export", phrase("Export…"), lambda w: w.work.dialogs.export(), "Ctrl+E", "settled",
               "table-arrow-right"),
        Action("report", phrase("Report…"), lambda w: w.work.dialogs.report(), "Ctrl+P", "settled",
               "file-document-outline"),
        Action("save_elsewhere", phrase("Save the review elsewhere…"),
               lambda w: w.save_elsewhere(), "Ctrl+Shift+S"),
        Action("second_rater", phrase("Review as a second rater…"),
               lambda w: w.opener.as_second_rater()),
        None,
        Action("file_it", phrase("File under a patient…"), lambda w: w.file_recording(),
               needs="lone", help=phrase("Copies it, with your corrections, into a visit.")),
        Action("study_table", phrase("Export all patients' measures…"),
               lambda w: w.export_study_table(), needs="",
               help=phrase("One table for a study, with codes and no names.")),
        None,
        Action("batch", phrase("Process a folder…"), lambda w: w.opener.show_batch(), "Ctrl+B", ""),
        Action("next_file", phrase("Next file"), lambda w: w.opener.next_file(), "Ctrl+N", "queue",
               "page-next-outline"),
        None,
        Action("patient", phrase("Back to the patient"), lambda w: w.close_recording(), "Alt+Left",
               "filed", "arrow-left"),
        Action("close", phrase("Close"), lambda w: w.close_recording(), "Ctrl+W"),
        Action("quit", phrase("Quit"), lambda w: w.close(), "Ctrl+Q", ""),
    ],
    "edit": [
        Action("undo", phrase("Undo"), lambda w: w.work.corrections.travel(back=True), "Ctrl+Z",
               "undo", "undo"),
        Action("redo", phrase("Redo"), lambda w: w.work.corrections.travel(back=False),
               "Ctrl+Shift+Z Ctrl+Y", "redo", "redo"),
        None,
        Action("add", phrase("New burst"), lambda w: w.work.corrections.add(), "B", "bursts",
               "plus"),
        Action("delete", phrase("Delete"), lambda w: w.work.corrections.delete(),
               "Delete Backspace", "selection", "trash-can-outline"),
        Action("split", phrase("Split"), lambda w: w.work.corrections.split(), "S", "burst",
               "content-cut", phrase("At the pointer, or else at the burst's quietest point.")),
        Action("merge", phrase("Merge"), lambda w: w.work.corrections.merge(), "M", "burst",
               "arrow-collapse-horizontal",
               phrase("The selected bursts, or this one with the next.")),
        Action("snap", phrase("Snap to the signal"), lambda w: w.work.corrections.snap(), "G",
               "burst", "magnet", phrase("Moves each marker to the nearest clear change.")),
        Action("onset_here", phrase("Onset to the pointer"),
               lambda w: w.work.corrections.edge_to_pointer(True), "I", "bursts"),
        Action("offset_here", phrase("Offset to the pointer"),
               lambda w: w.work.corrections.edge_to_pointer(False), "O", "bursts"),
        "nudges", "feet", "phases",
        Action("times", phrase("Type the times"), lambda w: w.work.edit_bar.focus("onset"), "T",
               "timed"),
        Action("label", phrase("Type a label"), lambda w: w.work.edit_bar.focus("label"), "L",
               "timed"),
        None,
        Action("exclude", phrase("Exclude as artefact"), lambda w: w.work.corrections.exclude(),
               "X", icon="cancel"),
        Action("exclude_all", phrase("Exclude on all channels"),
               lambda w: w.work.corrections.exclude(everywhere=True), "Shift+X"),
        Action("include", phrase("Include again"), lambda w: w.work.corrections.include(), "Alt+X"),
        None,
        Action("select_all", phrase("Select the channel's bursts"),
               lambda w: w.work.corrections.select_all(), "Ctrl+A"),
        Action("deselect", phrase("Select nothing"), lambda w: w.work.deselect(), "Esc"),
        None,
        Action("name_muscles", phrase("Name the muscles…"),
               lambda w: w.work.channels.name_muscles()),
        Action("pair", phrase("Bipolar pair…"), lambda w: w.work.dialogs.add_pair(),
               help=phrase("Adds the difference of two electrodes as a muscle.")),
        Action("events_channel", phrase("Events from a channel…"),
               lambda w: w.work.dialogs.events_from_channel()),
        Action("name_events", phrase("Name events…"), lambda w: w.work.dialogs.name_events(),
               help=phrase("Gives event codes names, and pools several under one.")),
    ],
    "nudges": [
        _nudge("onset_earlier", phrase("Onset earlier"), -1, 0, "Ctrl+Left"),
        _nudge("onset_later", phrase("Onset later"), 1, 0, "Ctrl+Right"),
        _nudge("offset_earlier", phrase("Offset earlier"), 0, -1, "Shift+Left"),
        _nudge("offset_later", phrase("Offset later"), 0, 1, "Shift+Right"),
        _nudge("burst_earlier", phrase("Whole burst earlier"), -1, -1, "Ctrl+Shift+Left"),
        _nudge("burst_later", phrase("Whole burst later"), 1, 1, "Ctrl+Shift+Right"),
    ],
    "feet": [
        _foot("left_contact", phrase("Left contact"), "left", "contact", "J"),
        _foot("right_contact", phrase("Right contact"), "right", "contact", "K"),
        _foot("left_toe_off", phrase("Left toe-off"), "left", "toe_off", "Shift+J"),
        _foot("right_toe_off", phrase("Right toe-off"), "right", "toe_off", "Shift+K"),
    ],
    "phases": [
        Action("next_phase", phrase("Next phase"), lambda w: w.work.corrections.phases.step(1),
               "Shift+N", "phases"),
        Action("previous_phase", phrase("Previous phase"),
               lambda w: w.work.corrections.phases.step(-1), "Shift+P", "phases"),
        Action("add_phase", phrase("New phase"),
               lambda w: w.work.corrections.phases.add(w.work.viewer.pointed_s), "Shift+B",
               "phases", "plus", phrase("Over the selected span, or else from the pointer.")),
        Action("accept_phases", phrase("Accept the phases"),
               lambda w: w.work.corrections.phases.accept(), needs="proposal", icon="check",
               help=phrase("Keeps the proposed phases as they are shown.")),
        Action("propose_phases", phrase("Propose the phases again"),
               lambda w: w.work.corrections.phases.propose_again(), "Shift+F5", "marked_phases",
               "refresh", phrase("Sets aside your corrections to them. Undo brings those back.")),
    ],
    "review": [
        _toggle("stacked", phrase("Repetitions"), "is_stacked", "V", "format-align-justify",
                phrase("Each stride, trial or burst as a row, so that the odd one stands out.")),
        None,
        Action("next", phrase("Next burst"), lambda w: w.work.corrections.step(1), "N", "bursts",
               "chevron-right"),
        Action("previous", phrase("Previous burst"), lambda w: w.work.corrections.step(-1), "P",
               "bursts", "chevron-left"),
        Action("doubtful", phrase("Next doubtful"), lambda w: w.work.corrections.next_doubtful(),
               "D", "bursts", "help-circle-outline",
               phrase("Goes through the bursts from the least sure.")),
        None,
        Action("accept", phrase("Accept"), lambda w: w.work.corrections.judge(True), "A",
               "selection", "check"),
        Action("reject", phrase("Reject"), lambda w: w.work.corrections.judge(False), "R",
               "selection", "close",
               phrase("It stays in view, but is left out of measures and exports.")),
        Action("accept_screen", phrase("Accept this screen"),
               lambda w: w.work.corrections.accept_screen(), "Space", "settled", "check-all",
               phrase("Accepts the bursts in view, and brings the next that are unchecked."),
               in_viewer=True),
        Action("accept_rest", phrase("Accept the rest"),
               lambda w: w.work.corrections.accept_rest(), "Shift+A", "settled", "check-all",
               phrase("Accepts every unchecked burst on all channels, except the doubtful ones.")),
        Action("history", phrase("History of this burst…"), lambda w: w.work.dialogs.history(),
               "H", "history"),
        None,
        Action("detect", phrase("Detect again"), lambda w: w.work.detect_again(), "F5", "bursts",
               help=phrase("Keeps every correction.")),
        Action("fit", phrase("Fit to my corrections…"), lambda w: w.work.fit_to_corrections(),
               "C", "muscle",
               help=phrase("Does the same in the other repetitions, or tunes the method.")),
        Action("expect", phrase("Find a known number of bursts…"),
               lambda w: w.work.dialogs.fit(True), needs="muscle",
               help=phrase("Tunes the method to find that many.")),
        None,
        Action("name", phrase("My name…"), lambda w: w.ask_name(), needs=""),
    ],
    "view": [
        _tool("correct", phrase("Correct"), "1", "cursor-default-outline",
              phrase("Dragging moves markers and draws bursts.")),
        _tool("span", phrase("Select a span"), "2", "select",
              phrase("Dragging selects a stretch, to exclude or to analyse.")),
        _tool("pan", phrase("Pan"), "3", "hand-back-right-outline",
              phrase("Dragging moves the view.")),
        None,
        Action("zoom_in", phrase("Zoom in"), lambda w: w.work.stage.zoom(2), "+ =",
               icon="magnify-plus-outline"),
        Action("zoom_out", phrase("Zoom out"), lambda w: w.work.stage.zoom(0.5), "-",
               icon="magnify-minus-outline"),
        Action("zoom_all", phrase("Whole recording"), lambda w: w.work.stage.zoom(1e-12), "0",
               icon="arrow-expand-horizontal"),
        "moves",
        None,
        "modes",
        _toggle("envelope", phrase("Envelope and threshold"), "shows_envelope", "E",
                "chart-bell-curve"),
        _toggle("events", phrase("Events"), "shows_events"),
        _toggle("one_channel", phrase("One channel at a time"), "one_channel", "F",
                "view-day-outline"),
        Action("side", phrase("Side panel"), lambda w: w.work.toggle_side(), "F9",
               checked=lambda w: not w.work.side.isHidden()),
        None,
        "themes", "languages",
        Action("clear_cache", phrase("Free some memory"), lambda w: w.work.clear_cache(),
               help=phrase("They are only in memory, and are worked out again when needed.")),
    ],
    "moves": [
        Action("left", phrase("A little earlier"), lambda w: w.work.stage.pan(-0.2), "Left",
               in_viewer=True),
        Action("right", phrase("A little later"), lambda w: w.work.stage.pan(0.2), "Right",
               in_viewer=True),
        Action("page_left", phrase("A page earlier"), lambda w: w.work.stage.pan(-1), "PgUp",
               in_viewer=True),
        Action("page_right", phrase("A page later"), lambda w: w.work.stage.pan(1), "PgDown",
               in_viewer=True),
        Action("channel_up", phrase("Channel above"),
               lambda w: w.work.stage.go_down(-1), "Up", in_viewer=True),
        Action("channel_down", phrase("Channel below"),
               lambda w: w.work.stage.go_down(1), "Down", in_viewer=True),
        Action("taller", phrase("Taller signal"), lambda w: w.work.magnify(1.5), "Ctrl+Up"),
        Action("flatter", phrase("Flatter signal"), lambda w: w.work.magnify(1 / 1.5), "Ctrl+Down"),
    ],
    "analyse": [
        "panes",
        None,
        Action("task", phrase("Choose the task"), lambda w: w.work.choose_task(), "Ctrl+T"),
        Action("instructions", phrase("How to record this task…"), lambda w: w.work.show_guide(),
               needs="task", icon="information-outline",
               help=phrase("Where the electrodes go, what the patient does, and a demo.")),
        Action("simulate", phrase("Simulate bursts…"), lambda w: w.opener.simulate(), needs=""),
    ],
    "help": [
        Action("manual", phrase("Manual"), lambda w: w.show_manual(), needs=""),
        Action("shortcuts", phrase("Keys and mouse"), lambda w: w.show_shortcuts(), "F1", ""),
        Action("about", phrase("About EMG Studio"), lambda w: w.show_about(), needs=""),
    ],
}  # fmt: skip
SUBMENUS = {
    "recent": phrase("Open recent"),
    "demos": phrase("Open a demo"),
    "nudges": phrase("Nudge"),
    "feet": phrase("Mark at the pointer"),
    "phases": phrase("Phases"),
    "moves": phrase("Move"),
    "modes": phrase("Show"),
    "themes": phrase("Theme"),
    "languages": phrase("Language"),
}
# With text beside the icon; with an icon alone; None is a separator.
TOOLBAR: list[tuple[str, bool] | str | None] = [
    ("patient", True),
    ("open", True),
    None,
    ("undo", False),
    ("redo", False),
    None,
    ("tool_correct", False),
    ("tool_span", False),
    ("tool_pan", False),
    None,
    ("zoom_out", False),
    ("zoom_in", False),
    ("zoom_all", False),
    None,
    "modes",
    ("envelope", False),
    ("one_channel", False),
    None,
    ("stacked", True),
    ("doubtful", True),
    ("accept_rest", True),
    None,
    ("export", True),
    ("report", True),
    ("next_file", True),
]
