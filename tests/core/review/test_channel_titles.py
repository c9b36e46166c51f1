import pytest

from emgstudio.core.review.tracks import Setup


@pytest.mark.parametrize(
    ("name", "muscle", "side", "title"),
    [
        ("CH2", "", "", "CH2"),
        ("CH2", "Biceps", "right", "R Biceps (CH2)"),
        ("CH3", "Biceps", "right", "R Biceps (CH3)"),
        ("CH2", "Biceps", "", "Biceps (CH2)"),
        ("CH2", "", "left", "CH2 (left)"),
        ("Biceps", "biceps", "left", "Biceps (left)"),
        ("R Gastrocnemius", "Gastrocnemius", "right", "R Gastrocnemius"),
        ("R Gastrocnemius", "Gastrocnemius", "left", "R Gastrocnemius (left)"),
        ("Vastus_lat_R", "Vastus lat", "right", "Vastus_lat_R"),
        ("Bíceps direito", "", "right", "Bíceps direito"),
        ("LSOL", "Sol", "left", "LSOL"),
        ("LSOL", "Soleus", "left", "L Soleus (LSOL)"),
        ("LSOL", "Sol", "right", "R Sol (LSOL)"),
        ("R_GL", "Gastrocnemius lateralis", "right", "R Gastrocnemius lateralis (R_GL)"),
        ("LJUM", "Gastrocnemius", "left", "L Gastrocnemius (LJUM)"),
        ("BICEPS FEM. RT", "Biceps femoris", "right", "BICEPS FEM. RT"),
        ("Vasto Medial D", "Vastus medialis", "right", "Vasto Medial D"),
        ("Biceps", "Biceps brachii", "", "Biceps"),
        ("Biceps", "Biceps femoris", "", "Biceps femoris (Biceps)"),
        ("L Vastus mediali", "Vastus medialis", "left", "L Vastus medialis"),
        ("R Vastus lateral", "Vastus lateralis", "right", "R Vastus lateralis"),
        ("Data 1", "TA", "", "TA (Data 1)"),
        ("CH2", "{a} (b", "left", "L {a} (b (CH2)"),
    ],
)
def test_a_title_adds_what_the_name_does_not_say(name, muscle, side, title):
    assert Setup(name, "emg", "µV", muscle=muscle, side=side).title == title
