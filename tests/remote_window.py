"""The window in a process of its own, which a test can command, starve of disk, or kill."""

import itertools
import json
import multiprocessing
import subprocess
import sys
import time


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

    def ask(self, *words):
        print(json.dumps([str(word) for word in words]), file=self.process.stdin, flush=True)
        return self.reply()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.communicate()


def serve(path):
    from pathlib import Path

    from driving import Driver, choose, press, type_into, wait_until
    from PySide6.QtWidgets import QApplication

    from emgstudio.gui.shell.app import share_the_interpreter

    def label(text):
        app.click(1.4)
        type_into(app.work.edit_bar.label, text)

    def keep_editing():
        """Prints each edit's number, with the time by a clock that all processes share."""
        for number in itertools.count(int(app.bursts()[0].label or 0) + 1):
            label(str(number))
            print(json.dumps([number, time.time()]), flush=True)
            app.drag(app.spans()[1][0] / 1000, 2.8 + number % 2 * 0.3)
            wait_until(lambda: time.sleep(0.02) is None)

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

    application = QApplication([])  # noqa: F841 - it has to stay alive
    share_the_interpreter()
    app = Driver().open(path)
    commands = {
        run.__name__: run for run in (label, keep_editing, fill, free, quit_during, app.open)
    }
    report()
    for line in sys.stdin:
        name, *words = json.loads(line)
        (commands | {"quit": app.window.close})[name](*words)
        report()


if __name__ == "__main__":
    serve(sys.argv[1])
