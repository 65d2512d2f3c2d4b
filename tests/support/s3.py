"""moto, a stand-in for S3, on loopback. Faults are made by a proxy in front of it."""

import http.client
import os
import subprocess
import sys
import threading
import uuid
from contextlib import contextmanager
from dataclasses import dataclass, replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from repository.storage.bucket import Bucket
from tests.support.programs import eventually, free_port, is_listening

ENVIRONMENT = {
    "AWS_ACCESS_KEY_ID": "testing",
    "AWS_SECRET_ACCESS_KEY": "testing",
    "AWS_DEFAULT_REGION": "us-east-1",
    "AWS_EC2_METADATA_DISABLED": "true",
    "AWS_CONFIG_FILE": os.devnull,
    "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
}


@dataclass
class Server:
    port: int

    def new_bucket(self):
        name = uuid.uuid4().hex
        assert _ask(self.port, "PUT", f"/{name}")[0].status == 200
        return Bucket.at(f"s3://{name}/records", f"http://127.0.0.1:{self.port}")


def _ask(port, *request):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        connection.request(*request)
        return (answer := connection.getresponse()), answer.read()
    finally:
        connection.close()


@contextmanager
def running():
    port = free_port()
    command = [sys.executable, "-m", "moto.server", "-H", "127.0.0.1", "-p", str(port)]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(command, env=os.environ | ENVIRONMENT, **quiet)
    try:
        eventually(lambda: process.poll() is not None or is_listening(port))
        assert process.poll() is None, "moto did not start"
        yield Server(port)
    finally:
        process.terminate()
        process.wait(30)


class _Passing(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def _pass(self):
        proxy, sent = self.server, self.rfile.read(int(self.headers.get("Content-Length", 0)))
        proxy.watch(self.command, self.path)
        if proxy.refusing:
            self.send_error(proxy.refusing)
            return
        headers = {name: value for name, value in self.headers.items() if name != "Expect"}
        answer, body = _ask(proxy.behind, self.command, self.path, sent, headers)
        self.send_response_only(answer.status)
        for name, value in answer.getheaders():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body[: proxy.longest_answer])

    do_GET = do_PUT = do_POST = do_DELETE = _pass

    def log_message(self, *_):
        pass


@contextmanager
def proxy_for(bucket):
    """Reach it as `.bucket`. Set `refusing` to a status, `longest_answer` or `watch`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Passing) as proxy:
        proxy.behind = int(bucket.endpoint.rpartition(":")[2])
        proxy.bucket = replace(bucket, endpoint=f"http://127.0.0.1:{proxy.server_port}")
        proxy.refusing, proxy.longest_answer, proxy.watch = None, None, lambda verb, path: None
        threading.Thread(target=proxy.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield proxy
        finally:
            proxy.shutdown()
