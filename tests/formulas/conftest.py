import pytest

from xlgeo.core import recording


@pytest.fixture
def monkeypatch(monkeypatch):
    """A solver remembers its answers. A test that watches or replaces a part of one must not meet or leave any."""
    recording._solve_packed.cache_clear()
    yield monkeypatch
    recording._solve_packed.cache_clear()
