import os
import socket
import threading
import time
from pathlib import Path

import numpy as np
import polars as pl
import psutil
import pytest
import svod
from distributed import Client, LocalCluster
from svod.batch import partitions

RULES = """
input G: kN
[R 1] require G > 0 for F
[F 1] F: kN = G / 2
[F 2] check strength: F <= 400 kN
"""
AMENDMENT = """
amendment demo_1 "Heavier" amends demo from 2999-01-01
clause 1
  replace [F 1] F: kN = 0.6 * G
"""
PARTS, ROWS = 12, 20_000


@pytest.fixture(scope="module")
def cluster():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(Path(svod.__file__).parents[1]), prepend=os.pathsep)
        options = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50}
        options["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
        with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
            yield cluster


@pytest.fixture
def job(write, tmp_path):
    (tmp_path / "in").mkdir()
    for part in range(PARTS):
        frame = pl.DataFrame({"G [kN]": np.random.default_rng(part).uniform(-10, 1000, ROWS if part else 0)})
        path = tmp_path / "in" / f"part-{part:02}.{'csv' if part % 2 else 'parquet'}"
        (frame.write_csv if part % 2 else frame.write_parquet)(path)
    amendment = write(AMENDMENT, "changes/one.clause")
    return "batch", write(RULES), tmp_path / "in", "--with", amendment, "--format", "json", "-o"


def tables(folder):
    return {p.name: p.read_bytes() if p.suffix == ".csv" else pl.read_parquet(p).rows() for p in folder.iterdir()}


def test_a_folder_on_this_machine(cli, job, tmp_path):
    assert cli(*job, tmp_path / "out").json["rows"] == (PARTS - 1) * ROWS
    found = pl.read_parquet(tmp_path / "out" / "part-02.parquet").filter(pl.col("G [kN]") > 0)
    np.testing.assert_allclose(found["F [kN]"], 0.6 * found["G [kN]"])
    assert "not a new or empty folder" in cli(*job, tmp_path / "out").err
    assert "among its own inputs" in cli(*job, tmp_path / "in" / "out").err


def test_one_bad_partition_leaves_no_output(cli, job, cluster, tmp_path):
    (tmp_path / "in" / "part-05.csv").write_text("weight\n1\n")
    run = cli(*job, tmp_path / "out", "--scheduler", cluster.scheduler_address)
    assert (run.status, "part-05.csv" in run.err, (tmp_path / "out").exists()) == (2, True, False)


def test_the_output_is_that_of_a_local_run_though_a_worker_is_killed(cli, job, cluster, tmp_path):
    local = cli(*job, tmp_path / "local").json
    with Client(cluster, set_as_default=False) as client:
        client.wait_for_workers(2)
        victim = psutil.Process(next(iter(client.run(os.getpid).values())))
    done_by_then = []

    def kill_while_it_writes():
        deadline = time.monotonic() + 60
        while time.monotonic() < deadline:
            if any(".svod-" in file.path for file in victim.open_files()):
                victim.kill()
                done_by_then.append(len(list(tmp_path.glob(".svod-*/output/part-*"))))
                return

    killer = threading.Thread(target=kill_while_it_writes)
    killer.start()
    remote = cli(*job, tmp_path / "remote", "--scheduler", cluster.scheduler_address).json
    killer.join()
    assert done_by_then and done_by_then[0] < PARTS
    assert remote | {"output": ""} == local | {"output": ""}
    assert tables(tmp_path / "remote") == tables(tmp_path / "local")


def test_a_scheduler_that_does_not_answer(cli, job, tmp_path, monkeypatch):
    monkeypatch.setattr(partitions, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        run = cli(*job, tmp_path / "out", "--scheduler", f"tcp://127.0.0.1:{ours.getsockname()[1]}")
    assert (run.status, "cannot reach" in run.err) == (2, True)
