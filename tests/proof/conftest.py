import pytest

from app.timetabling.engines.allocation import prepare


@pytest.fixture(scope="session", autouse=True)
def compiled_kernels():
    prepare()
