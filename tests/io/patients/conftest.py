from datetime import date

import pytest

from emgstudio.io.patients.chosen import choose_clinic


@pytest.fixture
def clinic(tmp_path):
    return choose_clinic(tmp_path / "clinic")


@pytest.fixture
def patient(clinic):
    return clinic.add_patient("", "Inês da Conceição", 1961, "left", "Neighbour of Quintino")


@pytest.fixture
def visit(clinic, patient):
    return clinic.add_visit(patient.id, date(2026, 3, 2))


@pytest.fixture
def file(clinic, patient, visit):
    """Files recordings in the visit, and gives the paths of the copies."""

    def filed(*paths, mvc=False, into=visit):
        recordings = clinic.file_recordings(patient.id, into.id, paths)
        for one in recordings if mvc else ():
            clinic.mark_mvc(patient.id, into.id, one)
        return [clinic.path_of(patient.id, into.id, one) for one in recordings]

    return filed
