"""What Qt needs from a Linux system, checked before it can abort for the lack of it.

This uses the standard library only: packaging/run.py loads it before anything is installed.
"""

import ctypes
import os
import shutil
import sys

# Each library's package for apt, dnf, pacman and zypper.
BASIC = {
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd", "Mesa-libGL1"),
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd", "Mesa-libEGL1"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2", "libglib-2_0-0"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig", "fontconfig"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus", "libdbus-1-3"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon", "libxkbcommon0"),
}
X11 = {
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11", "libX11-xcb1"),
    "libxkbcommon-x11.so.0": (
        "libxkbcommon-x11-0",
        "libxkbcommon-x11",
        "libxkbcommon-x11",
        "libxkbcommon-x11-0",
    ),
    "libxcb-cursor.so.0": (
        "libxcb-cursor0",
        "xcb-util-cursor",
        "xcb-util-cursor",
        "libxcb-cursor0",
    ),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm", "libxcb-icccm4"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image", "libxcb-image0"),
    "libxcb-keysyms.so.1": (
        "libxcb-keysyms1",
        "xcb-util-keysyms",
        "xcb-util-keysyms",
        "libxcb-keysyms1",
    ),
    "libxcb-render-util.so.0": (
        "libxcb-render-util0",
        "xcb-util-renderutil",
        "xcb-util-renderutil",
        "libxcb-render-util0",
    ),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util", "xcb-util", "libxcb-util1"),
    **{
        f"libxcb-{name}.so.{version}": (
            f"libxcb-{name}{version}",
            "libxcb",
            "libxcb",
            f"libxcb-{name}{version}",
        )
        for name, version in (
            ("randr", 0),
            ("render", 0),
            ("shape", 0),
            ("shm", 0),
            ("sync", 1),
            ("xfixes", 0),
            ("xkb", 1),
        )
    },
}
INSTALLERS = {
    "apt-get": "apt-get update && {sudo}apt-get install -y",
    "dnf": "dnf install -y",
    "pacman": "pacman -S --needed",
    "zypper": "zypper install",
}


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_libraries(on_screen: bool) -> str | None:
    """A message with the command that installs them, if any are missing."""
    if not sys.platform.startswith("linux"):
        return None
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    uses_x11 = on_screen and (
        platform == "xcb" or not (platform or os.environ.get("WAYLAND_DISPLAY"))
    )
    needed = BASIC | X11 if uses_x11 else BASIC
    missing = [library for library in needed if not _loads(library)]
    if not missing:
        return None
    tools = list(INSTALLERS)
    tool = next((tool for tool in tools if shutil.which(tool)), tools[0])
    packages = " ".join(dict.fromkeys(needed[library][tools.index(tool)] for library in missing))
    sudo = "sudo " if os.geteuid() else ""
    return (
        "The window needs system libraries that are missing. Install them with: "
        f"{sudo}{INSTALLERS[tool].format(sudo=sudo)} {packages}"
    )


def missing_display() -> str | None:
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if not sys.platform.startswith("linux") or platform not in ("", "xcb"):
        return None
    if (os.environ.get("WAYLAND_DISPLAY") and not platform) or _x_server_answers():
        return None
    return "There is no display for the window. For commands that need none, see: emgstudio --help"


def _x_server_answers() -> bool:
    if not os.environ.get("DISPLAY") or not _loads("libxcb.so.1"):
        return bool(os.environ.get("DISPLAY"))
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # It is left open: a bare X server resets when its last client goes, and would refuse Qt.
    return not xcb.xcb_connection_has_error(connection)
