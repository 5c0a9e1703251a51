import os

import pytest
from svod import storage


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SVOD_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_what_is_written_is_read(cache):
    assert storage.read("a") is None
    storage.write("a", b"one")
    storage.write("a", b"two")
    assert storage.read("a") == b"two"
    assert len(list(cache.iterdir())) == 1


@pytest.mark.parametrize("damage", [lambda b: b[:-1], lambda b: b"", lambda b: b[:-1] + b"X"])
def test_a_damaged_entry_is_absent(cache, damage):
    storage.write("a", b"payload")
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert storage.read("a") is None


def test_an_entry_under_another_key_is_absent(cache):
    storage.write("a", b"payload")
    (entry,) = cache.iterdir()
    entry.rename(entry.with_stem("b"))
    assert storage.read("b") is None


def test_an_unusable_folder_raises_nothing(cache):
    cache.write_text("a file in the folder's place")
    storage.write("a", b"payload")
    assert storage.read("a") is None


def test_pruning_drops_only_our_oldest_entries(cache, monkeypatch):
    for age, key in enumerate("abc"):
        storage.write(key, b"payload")
        os.utime(next(cache.glob(f"{key}.*")), (1e9 - age, 1e9 - age))
    (cache / "notes.txt").write_text("not ours")
    monkeypatch.setattr(storage, "MAX_ENTRIES", 2)
    storage.prune()
    assert sorted(path.stem for path in cache.iterdir()) == ["a", "b", "notes"]
