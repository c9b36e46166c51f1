from emgstudio.gui.dialogs.path_field import PathField


def test_a_path_pasted_in_quotes_is_the_path(qtbot, tmp_path):
    qtbot.addWidget(field := PathField("Folder", lambda: None))
    field.edit.setText(f'"{tmp_path / "a b"}" ')
    assert field.path == tmp_path / "a b"
