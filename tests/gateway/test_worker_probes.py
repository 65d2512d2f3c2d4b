"""A worker's health and metrics."""

import subprocess

import httpx

from tests.support.programs import eventually, free_port, is_listening


def test_a_worker_answers_for_its_health_and_metrics(product, postgresql_server):
    port, token = free_port(), "m" * 20
    with postgresql_server.database() as url:
        product.env |= {"CAPTURE_GATEWAY_DATABASE_URL": url, "CAPTURE_GATEWAY_METRICS_TOKEN": token}
        worker = product.start("worker", "--port", port, stdout=subprocess.DEVNULL)
        try:
            eventually(lambda: is_listening(port) or worker.poll() is not None)
            with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=60) as client:
                assert client.get("/healthz").json() == {"status": "ok"}
                assert client.get("/readyz").json() == {"status": "ready"}
                assert [client.get(each).status_code for each in ("/metrics", "/login")] == [
                    401,
                    404,
                ]
                metrics = client.get("/metrics", headers={"Authorization": f"Bearer {token}"}).text
                assert "capture_gateway_store_up 1.0" in metrics
                assert 'capture_gateway_jobs_waiting{kind="scrub"} 0.0' in metrics
        finally:
            worker.terminate()
        assert worker.wait(60) == 0
