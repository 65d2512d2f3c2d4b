import pytest
from fastapi.testclient import TestClient

from tests.support.samples import mail


@pytest.mark.requirement("A.9.20")
def test_a_remote_query_gets_one_compressed_page_and_nothing_if_that_is_unchanged(api_of):
    ana, query = api_of("ana", "user"), "/search?q=lease&limit=5"

    def capture(number):
        file = {"file": ("a.eml", mail(f"Lease {number}", "The whole long text. " * 500))}
        assert ana.post("/captures", files=file).status_code == 201

    for number in range(8):
        capture(number)
    reply = ana.get(query)
    assert (len(reply.json()["items"]), reply.json()["total"]) == (5, 8)
    assert "long text" not in reply.text
    assert int(reply.headers["Content-Length"]) < len(reply.content) / 3
    known = {"If-None-Match": reply.headers["ETag"]}
    again = ana.get(query, headers=known)
    assert (again.status_code, again.content) == (304, b"")
    assert ana.get(query, headers=known | {"Authorization": "Bearer wrong"}).status_code == 401
    capture(8)
    assert ana.get(query, headers=known).json()["total"] == 9


@pytest.mark.parametrize(
    ("headers", "encoding"),
    [
        ({"Sec-Fetch-Site": "same-origin"}, "gzip"),
        ({"Sec-Fetch-Site": "none", "Accept-Encoding": "br, GZIP;q=0.5"}, "gzip"),
        ({"Sec-Fetch-Site": "none", "Accept-Encoding": "gzip;q=0.0, br"}, None),
        ({"Sec-Fetch-Site": "cross-site"}, None),
        ({"Sec-Fetch-Site": "same-site"}, None),
        ({}, None),
    ],
)
def test_a_page_is_compressed_only_if_no_other_site_can_have_asked(visitor, headers, encoding):
    reply = visitor.get("/login", headers=headers)
    assert (reply.headers.get("Content-Encoding"), "</html>" in reply.text) == (encoding, True)


def test_downloads_and_replies_to_this_machine_are_not_compressed(app, api_of):
    ana, content = api_of("ana", "user"), b'{"words": "%s"}' % (b"again " * 1000)
    item = ana.post("/captures", files={"file": ("a.json", content)}).json()
    reply = ana.get(f"/items/{item['id']}/original")
    assert (reply.content, reply.headers.get("Content-Encoding")) == (content, None)
    local = TestClient(app, client=("127.0.0.1", 1), headers={"Sec-Fetch-Site": "none"})
    assert "Content-Encoding" not in local.get("/login").headers
