"""The rules of the package's layout that the import contracts cannot state."""

import ast
import graphlib

import pytest
from support import ROOT

FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "emgstudio").rglob("*.py")
}
FOLDERS = sorted({path.parent for path in FILES.values()})


def imported_by(path):
    """Wherever the import stands: at the top, in a function, or for typing alone."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                yield name if (name := f"{node.module}.{alias.name}") in FILES else node.module


def test_no_files_import_each_other_in_a_circle():
    graph = {name: set(imported_by(path)) & FILES.keys() for name, path in FILES.items()}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(FILES)


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_folder_is_small_and_says_what_belongs_in_it(folder):
    most = {"core": 3, "io": 3, "gui": 3, "commands": 99}.get(folder.name, 18)
    assert len(list(folder.glob("*.py"))) <= most
    assert ast.get_docstring(ast.parse((folder / "__init__.py").read_bytes()))
