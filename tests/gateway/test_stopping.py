"""SIGTERM."""

import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx

from tests.support.programs import eventually, is_listening


def test_a_stop_ends_readiness_then_finishes_the_request_in_hand_and_signs_it(product):
    token, begun, may_end = product.token("ana"), threading.Event(), threading.Event()
    settings = {"DRAIN_SECONDS": "2", "STOP_SECONDS": "60", "CHECKPOINT_SECONDS": "3600"}
    product.env |= {f"CAPTURE_GATEWAY_{name}": value for name, value in settings.items()}

    def slowly():
        yield b"The first half, "
        begun.set()
        may_end.wait(60)
        yield b"and the second."

    with product.serving() as service, ThreadPoolExecutor() as pool:
        address = f"{service.address}/dav/drafts/slow.txt"
        upload = pool.submit(httpx.put, address, content=slowly(), auth=("ana", token), timeout=60)
        begun.wait(60)
        service.process.terminate()
        eventually(lambda: httpx.get(f"{service.address}/readyz").json() == {"status": "stopping"})
        eventually(lambda: not is_listening(int(service.address.rpartition(":")[2])))
        may_end.set()
        assert upload.result().status_code == 201
        assert service.process.wait(60) == 0

    signed = (product.data / "checkpoints" / "checkpoints.jsonl").read_text().splitlines()[-1]
    assert json.loads(signed)["sequence"] == len(product.rows("audit", "list"))
    assert product.count("second") == 1


def test_a_request_that_outlasts_the_stop_time_is_told_to_try_again(product):
    product.env["CAPTURE_GATEWAY_STOP_SECONDS"] = "1"
    head = "POST /login HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: 9\r\n"
    head += "Content-Type: application/x-www-form-urlencoded\r\n\r\n"
    with product.serving() as service, socket.socket() as link:
        link.connect(("127.0.0.1", int(service.address.rpartition(":")[2])))
        link.sendall(head.encode())
        assert link.recv(100).startswith(b"HTTP/1.1 100")
        service.process.terminate()
        assert link.recv(1000).startswith(b"HTTP/1.1 503")
        assert service.process.wait(60) == 0


def test_a_stop_during_a_pass_commits_the_batch_in_hand(product, mailbox):
    mailbox.append(*(f"Subject: Note {n}\r\n\r\nText {n}".encode() for n in range(3)))
    secret = mailbox.password.encode()
    product.run("source", "add", "post", mailbox.url(), "--password-stdin", stdin=secret)
    signalling = (
        "import os, time, gateway.cli, connectors.sync.passes as passes\n"
        "commit = passes.commit\n"
        "def late(*args, **named):\n"
        "    while not os.path.exists('go'): time.sleep(0.05)\n"
        "    os.kill(os.getpid(), 15); time.sleep(1.5); return commit(*args, **named)\n"
        "passes.commit = late\n"
        "gateway.cli.main()"
    )
    plain, product.command = product.command, [product.command[0], "-c", signalling]
    with product.serving() as service:
        product.write("go", b"")
        assert service.process.wait(60) == 0
    product.command = plain
    assert product.count() == 3
