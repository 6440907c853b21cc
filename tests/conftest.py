import pytest
from mechcells.workbooks import examples
from support.office import Office


@pytest.fixture(scope="session")
def written(tmp_path_factory):
    """The folder that `mechcells examples` fills."""
    folder = tmp_path_factory.mktemp("examples")
    examples(folder)
    return folder


@pytest.fixture(scope="session")
def bare_office():
    office = Office()
    yield office
    office.close()


@pytest.fixture(scope="session")
def office():
    """With the extension."""
    office = Office().install()
    yield office
    office.close()
