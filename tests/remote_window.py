"""The window in a process of its own, which a test can command, starve of disk, or kill."""

import importlib.util
import itertools
import json
import multiprocessing
import select
import subprocess
import sys
import time


def decided(state):
    """What the edits of `keep_editing` change, as text."""
    bursts = [[(b.span, b.status, b.label) for b in track.bursts] for track in state.tracks]
    footfalls = [(one.time_s, one.side, one.kind) for one in state.gait.footfalls or ()]
    phases = [(one.time_s, one.duration_s) for one in state.assessment.phases or ()]
    return json.dumps([bursts, footfalls, phases, state.assessment.task])


class Remote:
    """`prefix` is a command to run the process under."""

    def __init__(self, path, prefix=()):
        self.process = subprocess.Popen(
            [*map(str, prefix), sys.executable, __file__, str(path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.opening = self.reply()

    def reply(self):
        return json.loads(self.process.stdout.readline())

    def tell(self, *words):
        print(json.dumps([str(word) for word in words]), file=self.process.stdin, flush=True)

    def ask(self, *words):
        self.tell(*words)
        return self.reply()

    def read_until(self, last):
        """The replies before it, or before the process was killed."""
        lines = itertools.takewhile(lambda line: line.endswith("\n"), self.process.stdout)
        return list(itertools.takewhile(lambda reply: reply != last, map(json.loads, lines)))

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.communicate()


def serve(path):
    from pathlib import Path

    from driving import LEFT, PLAIN, Driver, choose, press, type_into, wait_until
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from emgstudio.gui.kit import preferences
    from emgstudio.gui.shell.app import share_the_interpreter

    def label(text):
        app.click(1.4)
        type_into(app.work.edit_bar.label, text)

    def drag_in(strip, start, stop):
        QTest.mousePress(strip, LEFT, PLAIN, start.toPoint())
        QTest.mouseMove(strip, stop.toPoint())
        QTest.mouseRelease(strip, LEFT, PLAIN, stop.toPoint())

    def in_viewer(number):
        if number % 2:
            label(str(number))
        else:
            app.drag(app.spans()[1][0] / 1000, 2.8 + number % 4 * 0.15)

    def in_stack(number):
        if not app.work.view.is_stacked:
            app.keys("V", "N")
        app.keys("RA"[number % 2])

    def in_walk(number):
        app.hover(0.5 + number * 0.37 % 6)
        app.keys(["J", "K", "Shift+J", "Shift+K"][number % 4])

    def in_task(number):
        if not app.document.task:
            choose(app.work.task.chooser, "endurance")
            app.settle()
        strip, start_s = app.work.viewer.phases, app.document.phases[0].time_s
        drag_in(strip, strip.point_of(start_s), strip.point_of(0.3 + number % 5 * 0.1))

    def keep(step):
        """Prints what each step gives, with the time by a clock that all processes share."""
        print(json.dumps("begun"), flush=True)
        for number in itertools.count():
            print(json.dumps([time.time(), *step(number)]), flush=True)
            if select.select([sys.stdin], [], [], 0.08)[0]:
                return
            wait_until(lambda: True)

    def keep_editing(scene, path):
        def step(number):
            edits[scene](number)
            return len(app.document.review.log), decided(app.document.state)

        edits = {"viewer": in_viewer, "stack": in_stack, "walk": in_walk, "task": in_task}
        app.open(path).work.view.set(is_stacked=False)
        app.canvas.setFocus()
        keep(step)

    def keep_recording(path):
        """A replay, for the patient whose recording is open."""
        preferences.put("source", f"replay:{path}")
        preferences.put("recordings", str(Path(path).parent))
        app.keys("Ctrl+R")
        studio = app.page.studio
        wait_until(studio.transport.start.isEnabled)
        app.keys("Ctrl+R")
        wait_until(lambda: studio.feed.acquisition.recorded_s)
        keep(lambda _: [studio.feed.acquisition.recorded_s])

    def fill(folder):
        with open(Path(folder) / "ballast", "wb", 0) as file:  # noqa: PTH123
            while file.write(bytes(1_000_001)) == 1_000_001:
                pass

    def free(folder):
        (Path(folder) / "ballast").unlink()
        wait_until(lambda: not app.window.session.autosave.failure)

    def quit_during(work):
        """Start some long work, quit at once, and let the process end by itself."""
        if work == "detection":
            choose(app.work.method.method, "edta")
        elif work == "export":
            app.answer(
                lambda dialog: (choose(dialog.format, "segments"), press(dialog, "Export")),
                lambda box: press(box, "Stop it"),
            )
            app.window.menus.actions["export"].trigger()
        else:
            app.window.opener.show_batch()
            batch = app.window.opener.batch
            type_into(batch.folder.edit, str(Path(path).parent), enter=False)
            press(batch, "Start")
            wait_until(multiprocessing.active_children)
        print(json.dumps(app.window.close()), flush=True)
        sys.exit()

    def report():
        app.settle()
        told = app.messages + (app.window.session.notices if app.work else [])
        state = {"told": " ".join(told), "saved": app.window.status.saved.text()}
        if app.work:
            state |= {"label": app.bursts()[0].label, "alarm": app.work.alarm.words.text()}
        print(json.dumps(state), flush=True)

    assert "without_lsl" in importlib.util.find_spec("pylsl").origin  # found, but never loaded
    application = QApplication([])  # noqa: F841 - it has to stay alive
    share_the_interpreter()
    app = Driver().open(path)
    commands = {
        run.__name__: run
        for run in (label, keep_editing, keep_recording, fill, free, quit_during, app.open)
    }
    report()
    for line in sys.stdin:
        name, *words = json.loads(line)
        (commands | {"quit": app.window.close})[name](*words)
        if name != "keep_editing":  # which ends when the next command comes
            report()


if __name__ == "__main__":
    serve(sys.argv[1])
