"""Files that have a look: pictures, HTML mail and documents that point elsewhere."""

import base64
import io
import threading
from contextlib import contextmanager
from socketserver import BaseRequestHandler, ThreadingTCPServer

from PIL import Image

from tests.support.samples import multipart


def picture(kind="PNG", size=(40, 20), colour="red", mode="RGB", **options):
    file = io.BytesIO()
    Image.new(mode, size, colour).save(file, kind, **options)
    return file.getvalue()


def encoded_part(content_type, content, *headers):
    head = [f"Content-Type: {content_type}", *headers, "Content-Transfer-Encoding: base64", "", ""]
    return "\r\n".join(head).encode() + base64.encodebytes(content)


def html_mail(html, *parts, subject="Newsletter"):
    body = encoded_part("text/html; charset=utf-8", html.encode())
    headers = f"From: Ana Ruiz <ana@example.test>\r\nSubject: {subject}\r\n".encode()
    return multipart(body, *parts, subtype="related", headers=headers)


@contextmanager
def outside():
    """A listener on loopback that stands for the Internet: its address, and who connected."""
    connections = []

    class Noting(BaseRequestHandler):
        def handle(self):
            connections.append(self.client_address)

    with ThreadingTCPServer(("127.0.0.1", 0), Noting) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_address[1]}", connections
        finally:
            server.shutdown()


def prying_svg(there):
    return f"""<svg xmlns="http://www.w3.org/2000/svg" width="60" height="60" onload="alert(1)">
    <style>@import url({there}/in-svg.css);</style><script>fetch("{there}/svg"); alert(2)</script>
    <image href="{there}/in-svg.png"/><circle cx="30" cy="30" r="20" fill="teal"/></svg>"""


def prying_html(there):
    """It tries many ways to load something from `there`, or to run."""
    return f"""<html><head><base href="{there}/"><meta http-equiv="refresh" content="0;{there}/r">
    <link rel="stylesheet" href="{there}/a.css"><link rel="preconnect" href="{there}">
    <link rel="prefetch" href="{there}/p"><script src="{there}/a.js"></script>
    <style>@import "{there}/b.css"; @font-face {{ font-family: x; src: url({there}/x.woff) }}
    p {{ font-family: x; background: u\\72l({there}/c.png); cursor: url({there}/d.cur), auto }}
    li {{ list-style-image: image-set("{there}/e.png" 1x) }} :host {{ position: fixed }}
    body {{ color: rgb(0, 0, 128) }} .toolbar, h1 {{ display: none }}
    p::after {{ content: "</template><img src=x onerror=alert(3)>" }}</style></head>
    <body background="{there}/f.png" onload="alert(4)"><p>Dear Ben</p><ul><li>One</ul>
    <img src="cid:logo" alt="Logo"><img src="{there}/g.png" srcset="{there}/h.png 2x" alt="Banner">
    <img src="x" onerror="alert(5)"><picture><source srcset="{there}/i.png"></picture>
    <table background="{there}/j.png"><tr><td style="background:url('{there}/k.png')">Cell</table>
    <video poster="{there}/l.png" src="{there}/m.mp4" autoplay></video>
    <iframe src="{there}/n"></iframe><object data="{there}/o"></object><embed src="{there}/q">
    <form action="{there}/s"><input type="image" src="{there}/t.png"><button>Go</button></form>
    <a href="javascript:alert(6)">Run</a> <a href="{there}/page" ping="{there}/u">Visit</a>
    </template></div></div><script>alert(7)</script>{prying_svg(there)}
    <noscript><p title="</noscript><img src=x onerror=alert(8)>"></noscript>
    <math><mtext><table><mglyph><style><img src=x onerror=alert(9)></style></table></math>"""
