"""A WebDAV client."""

from urllib.parse import quote, unquote
from xml.etree import ElementTree

from fastapi.testclient import TestClient

LOCK = (
    '<lockinfo xmlns="DAV:"><lockscope><exclusive/></lockscope><locktype><write/></locktype>'
    "<owner><href>ana</href></owner></lockinfo>"
)


def patch_of(name, namespace="urn:schemas-microsoft-com:", value="00000020"):
    prop = f'<prop><{name} xmlns="{namespace}">{value}</{name}></prop>'
    return f'<propertyupdate xmlns="DAV:"><set>{prop}</set></propertyupdate>'


class Dav:
    def __init__(self, app, name, token):
        self.token = token
        self.http = TestClient(app, "http://gateway")
        self.http.auth = (name, token)

    def ask(self, method, path, content=None, to=None, status=None, **headers):
        """It must succeed, unless `status` says otherwise."""
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        if to:
            headers["Destination"] = f"http://gateway/dav/{quote(to)}"
        response = self.http.request(
            method, f"/dav/{quote(path)}", content=content, headers=headers
        )
        assert response.status_code == status if status else response.is_success, response.text
        return response

    def names(self, path):
        listing = ElementTree.fromstring(self.ask("PROPFIND", path, Depth="1").content)
        hrefs = [each.text for each in listing.iterfind("{DAV:}response/{DAV:}href")]
        return sorted(unquote(href.rstrip("/").rpartition("/")[2]) for href in hrefs[1:])

    def lock(self, path, **headers):
        return self.ask("LOCK", path, LOCK, **headers).headers["Lock-Token"]
