import tempfile


def test_an_upload_that_the_disk_will_not_hold_can_be_sent_again(api_of, monkeypatch, tmp_path):
    api, files = api_of("ana"), {"file": ("scan.bin", bytes(2 << 20))}
    with monkeypatch.context() as patch:
        patch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
        reply = api.post("/captures", files=files)
    assert (reply.status_code, reply.headers["Retry-After"]) == (503, "60")
    assert reply.json()["detail"] == "Could not hold the upload: No such file or directory."
    assert api.post("/captures", files=files).status_code == 201
