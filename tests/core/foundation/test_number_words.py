from emgstudio.core.foundation.text import number, quantity, tr


def test_people_are_shown_no_exponents():
    assert number(-6.6e-5, 2) == "−0.000066"
    assert quantity(1.5e6, "a.u.").split() == ["1", "500", "000", "a.u."]
    assert tr("{level:g} here", level=2e-7) == "0.0000002 here"
    assert number(1.234e-15) == "1.23×10⁻¹⁵"
