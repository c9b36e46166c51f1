from driving import choose

from emgstudio.core.detection.settings import Settings


def test_the_method_in_use_is_offered_as_published_and_back(arm):
    panel = arm.work.method
    assert panel.preset.findText("As published") < 0
    choose(panel.band, (10.0, 500.0))
    choose(panel.method, "adaptive")
    before = arm.document.track.settings
    assert panel.preset.currentText() == "Method's defaults"
    choose(panel.preset, (False, "published"))
    arm.settle()
    published = before.detecting_like(Settings.named("variance+adaptive:published"))
    assert [track.settings for track in arm.document.state.tracks] == [published] * 2
    assert panel.preset.currentText() == "As published" and len(arm.bursts()) >= 3
    choose(panel.conditioner, "tke")
    assert panel.preset.currentText() == "Custom"
    choose(panel.conditioner, "variance")
    choose(panel.preset, (False, "defaults"))
    assert arm.document.track.settings == before


def test_the_comparison_can_show_the_published_forms(arm):
    pane = arm.pane("comparison")
    pane.published.trigger()
    arm.settle()
    assert "tke+adaptive:published" in {row["other"] for row in pane.result.rows}
