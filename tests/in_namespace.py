"""The halves of tests/io/live/test_lsl.py that load liblsl. Anywhere else, this refuses to run."""

import contextlib
import json
import os
import socket
import subprocess
import sys
import time

if [name for _, name in socket.if_nameindex()] != ["lo"]:
    sys.exit("There is a network here.")

NAME = "P's amplifier"


def outlet(began):
    """Sends each sample's number, by a clock of its own, and skips three in every 200."""
    import pylsl

    info = pylsl.StreamInfo(NAME, "EMG", 2, 1000, "int32", "one")
    info.set_channel_labels(["Count", "Biceps"])
    info.set_channel_units(["counts", "millivolts"])
    stream, began = pylsl.StreamOutlet(info), float(began)
    sent, parent = int((time.monotonic() - began) * 1000), os.getppid()
    while os.getppid() == parent:
        time.sleep(0.02)
        due = int((time.monotonic() - began) * 1000)
        for n in range(sent, due):
            if n % 200 > 2 or not stream.have_consumers():
                stream.push_sample([n, n % 7], 1 + n / 1000, n == due - 1)
        sent = due


def addresses(local_network):
    """Where a search sends to. With this route, what is meant for a network shows on loopback."""
    from emgstudio.io.live.sources.lsl import lsl_streams

    subprocess.run(["ip", "route", "add", "default", "dev", "lo"], check=True)
    found = set()
    with socket.socket(socket.AF_PACKET, socket.SOCK_DGRAM, socket.htons(0x0800)) as loopback:
        loopback.setblocking(False)
        lsl_streams(local_network, 0.2)
        with contextlib.suppress(BlockingIOError):
            while True:
                found.add(socket.inet_ntoa(loopback.recv(64)[16:20]))
    return sorted(found)


def search():
    return {"addresses": addresses(True)}


def record(path):
    from live_sources import until

    from emgstudio.io.live.acquisition import Acquisition
    from emgstudio.io.live.sources.lsl import lsl_streams

    assert "pylsl" not in sys.modules
    seen = {"addresses": addresses(False)}
    words = [sys.executable, __file__, "outlet", str(time.monotonic())]
    process = subprocess.Popen(words)
    try:
        seen["streams"] = until(lambda: lsl_streams(wait_s=0.2))
        with Acquisition(f"lsl:{NAME}") as live:
            until(lambda: live.position > 300)
            live.record(path)
            until(lambda: live.recorded_s > 0.7)
            process.kill()
            seen["lost"] = until(lambda: live.status.state == "lost" and live.status.text, 3)
            process = subprocess.Popen(words)
            until(lambda: live.status.state == "running")
            until(lambda goal=live.position + 100: live.position > goal)
            live.stop()
    finally:
        process.kill()
    try:
        lsl_streams(local_network=True)
    except ValueError as error:
        seen["other choice"] = str(error)
    return seen


print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])))
