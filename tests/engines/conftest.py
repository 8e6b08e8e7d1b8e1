import pytest


@pytest.fixture(scope="session", autouse=True)
def compiled_kernels():
    from app.timetabling.engines.allocation import prepare  # late, so that a test can say why this import fails

    prepare()
