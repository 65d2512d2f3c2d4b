import subprocess
import sys
import zipfile
from pathlib import Path

import httpx

from tests.support.samples import word

ROOT = Path(__file__).parents[2]


def test_the_wheel_works_whole_away_from_the_checkout(product, tmp_path):
    build = [sys.executable, "-m", "build", "--no-isolation", "--wheel", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    product.env["PYTHONPATH"] = str(tmp_path / "site")
    where = [sys.executable, "-c", "import gateway; print(gateway.__file__)"]
    assert b"/site/gateway/" in subprocess.check_output(where, env=product.env, cwd=tmp_path)

    product.run("import", product.write("a.docx", word("escrow")))
    assert product.count("escrow") == 1
    with (
        product.serving() as service,
        httpx.Client(base_url=service.address, trust_env=False) as client,
    ):
        for address in ("/login", "/static/base.css", "/docs", "/static/swagger/swagger-ui.css"):
            assert client.get(address).status_code == 200
