"""Checkpoints that are sent elsewhere, and checks that run on a schedule."""

import json
from datetime import timedelta

import pytest

from gateway.chores.checkpoint_copies import send_checkpoint
from gateway.chores.fixity import check_on_schedule
from gateway.outside_checkpoints import checkpoints_in
from gateway.settings import Settings
from repository.audit.provenance import latest_findings
from repository.errors import GatewayError
from tests.support.office import OPERATOR
from tests.support.tampering import tamper


def test_a_checkpoint_goes_once_to_each_place_and_can_be_read_back(office, hook, postbox, tmp_path):
    (copies := tmp_path / "copies").mkdir()
    places = {"checkpoint_copies": copies, "checkpoint_webhook": hook.url}
    settings = Settings(**places, **postbox.settings, checkpoint_to="audit@example.test")
    signed, hook.failures = office.checkpoint(), 1
    with pytest.raises(GatewayError, match="checkpoint webhook answered 500"):
        send_checkpoint(office, settings)
    send_checkpoint(office, settings)
    office.user("ana")
    newer = office.checkpoint()
    send_checkpoint(office, settings)

    ([posted], [mailed]) = hook.posted, postbox.envelopes
    (tmp_path / "posted.json").write_text(json.dumps(posted))
    (tmp_path / "mailed.eml").write_bytes(mailed.content)
    kept = [copies, tmp_path / "posted.json", tmp_path / "mailed.eml"]
    assert [c.hash for c in checkpoints_in(kept, office.checkpoints.public_key)] == [
        signed.hash
    ] * 3
    for _ in range(2):
        send_checkpoint(office, Settings(**places, checkpoint_send_seconds=1e-9))
    assert [each["hash"] for each in hook.posted] == [signed.hash, newer.hash]


def test_a_share_that_is_not_mounted_is_an_error(office, tmp_path):
    with pytest.raises(GatewayError, match="No such file"):
        send_checkpoint(office, Settings(checkpoint_copies=tmp_path / "share"))


def on_day(office, days, settings):
    office.ahead = timedelta(days=days)
    check_on_schedule(office, settings)
    return [(e.action, e.details["faults"]) for e in office.events() if "faults" in e.details]


def test_checks_are_spread_over_a_round_and_alert_without_names(office, hook, postbox, signed_in):
    *_, last = (office.capture(OPERATOR, b"%d" % n, title="Nightjar") for n in range(10))
    sound = office.sql(f"SELECT sealed FROM contents WHERE sha256 = '{last.sha256}'")[0][0]
    tamper(office, f"UPDATE contents SET sealed = x'00' WHERE sha256 = '{last.sha256}'")
    settings = Settings(alert_webhook=hook.url, alert_to="ops@example.test", **postbox.settings)
    assert on_day(office, 0, settings) == on_day(office, 15, settings) == []

    hook.failures = 1
    with pytest.raises(GatewayError, match="alert webhook answered 500"):
        on_day(office, 30, settings)
    assert on_day(office, 30, settings) == [("audit.alerted", 1), ("fixity.finished", 1)]
    [posted], [mailed] = hook.posted, postbox.messages
    assert posted["alert"] == "integrity"
    assert "Nightjar" not in f"{posted}{mailed}"
    assert office.do(OPERATOR, latest_findings, last)[0][0].outcome == {"intact": False}
    assert "something altered or lost" in signed_in("aud", "auditor").get("/audit").text

    tamper(office, f"UPDATE contents SET sealed = x'{sound.hex()}' WHERE sha256 = '{last.sha256}'")
    assert on_day(office, 61, settings)[-1] == ("fixity.finished", 0)
    assert office.do(OPERATOR, latest_findings, last)[0][0].outcome == {"intact": True}
    assert "found no fault" in signed_in("eve", "auditor").get("/audit").text
