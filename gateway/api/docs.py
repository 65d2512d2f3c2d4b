"""The interactive API reference at /docs. Its files come from a package, not from a CDN."""

from fastapi import FastAPI
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles

_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API · Capture Gateway</title>
<link rel="icon" href="/static/icon.svg">
<link rel="stylesheet" href="/static/swagger/swagger-ui.css">
<div id="reference"></div>
<script src="/static/swagger/swagger-ui-bundle.js"></script>
<script src="/static/api-reference.js"></script>
</html>
"""


def add_to(app: FastAPI) -> None:
    app.mount("/static/swagger", StaticFiles(packages=[("fastapi_swagger", "resources")]))
    app.add_route("/docs", lambda request: HTMLResponse(_PAGE), include_in_schema=False)
