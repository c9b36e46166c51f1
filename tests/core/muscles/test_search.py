import pytest

from emgstudio.core.muscles.search import as_stored, muscles_like


@pytest.mark.parametrize(
    ("typed", "company", "first"),
    [
        ("ta", [], "Tibialis anterior"),
        ("ta", ["Masseter"], "Temporalis"),
        ("bic", [], "Biceps brachii"),
        ("bic", ["Soleus"], "Biceps femoris"),
        ("gas l", [], "Gastrocnemius lateralis"),
        ("so", [], "Soleus"),
        ("panturrilha", [], "Triceps surae"),
    ],
)
def test_what_is_listed_first(typed, company, first):
    assert muscles_like(typed, company)[0] == first


def test_a_group_lists_its_parts_and_an_unknown_name_nothing():
    assert "Biceps femoris" in muscles_like("hamstrings")
    assert muscles_like("Popliteus") == muscles_like("Soleus distal") == []


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("tibial anterior", ("Tibialis anterior", "")),
        ("r sol", ("Soleus", "right")),
        ("RSOL", ("Soleus", "right")),
        ("sóleo esquerdo", ("Soleus", "left")),
        ("Biceps", ("Biceps", "")),
        ("Gluteus maximus upper", ("Gluteus maximus upper", "")),
        ("Soleus distal", ("Soleus distal", "")),
        ("Multifidus L5", ("Multifidus L5", "")),
        ("Popliteus", ("Popliteus", "")),
        (" ", ("", "")),
    ],
)
def test_typed_text_becomes_a_name_only_if_it_says_just_that(typed, stored):
    assert as_stored(typed) == stored
