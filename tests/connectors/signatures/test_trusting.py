import pytest
from asn1crypto import cms
from cryptography import x509
from cryptography.hazmat.primitives import hashes

from tests.support.signing import (
    ANA,
    BEN,
    ROOT,
    Holder,
    ana,
    awaited,
    cms_sign,
    days,
    found_in,
    issue,
    openssl,
    outcomes_in,
    rsa_key,
    signed_mail,
    stamper,
)

AS_FILE = ("-nodetach", "-binary", "-outform", "DER")


def confirmed(by, attribute, value_for):
    """A signed file, with what `value_for` makes of its signature added to it."""
    whole = cms.ContentInfo.load(cms_sign(b"Offer", *AS_FILE, by=[by], carrying=[BEN]))
    signer = whole["content"]["signer_infos"][0]
    value = value_for(signer["signature"].native)
    signer["unsigned_attrs"] = [{"type": attribute, "values": [value]}]
    return whole.dump()


def stamped(by, clock, of=None):
    def token(signature):
        digest = hashes.Hash(hashes.SHA256())
        digest.update(of or signature)
        return awaited(clock.async_timestamp(digest.finalize(), "sha256"))

    return confirmed(by, "signature_time_stamp_token", token)


def test_a_signer_is_trusted_only_through_an_authority_in_the_store():
    raw, namesake = signed_mail(carrying=[ROOT]), issue("Example Root", is_authority=True)
    for trusting in ((), (namesake,), (BEN,)):
        [found] = found_in(raw, trusting=trusting)
        assert (found.outcome, found.intact, found.authority) == ("untrusted", True, None)


def test_the_chain_is_followed_and_kept():
    middle = issue("Example Mail", ROOT, is_authority=True)
    [found] = found_in(signed_mail(by=[ana(middle)], carrying=[middle, BEN]))
    assert (found.outcome, found.authority) == ("valid", "Example Root")
    subjects = [each.subject for each in found.certificates]
    assert subjects == ["Ana Ruiz", "Example Mail", "Example Root"]
    without = signed_mail(by=[ana(middle)])
    assert outcomes_in(without) == ["untrusted"]
    assert outcomes_in(without, trusting=[middle]) == ["valid"]


def test_one_person_can_be_trusted_but_cannot_vouch_for_another():
    alone = ana(None)
    assert outcomes_in(signed_mail(by=[alone]), trusting=[alone]) == ["valid"]
    assert outcomes_in(signed_mail(), trusting=[ANA]) == ["valid"]
    renamed = issue("Ana Ruiz", None, "boss@example.test", key=alone.key)
    assert outcomes_in(signed_mail(by=[renamed]), trusting=[alone]) == ["untrusted"]
    for trusting in ([ROOT], [BEN]):
        raw = signed_mail(by=[ana(BEN)], carrying=[BEN])
        assert outcomes_in(raw, trusting=trusting) == ["untrusted"]


def test_a_certificate_that_says_nothing_of_its_use_is_an_authority_only_if_it_is_a_root(tmp_path):
    def bare(holder, *signing):
        """`openssl x509 -req` adds no extensions, which gives a certificate of version 1."""
        (tmp_path / "own").write_bytes(holder.private())
        (tmp_path / "root").write_bytes(ROOT.pem + ROOT.private())
        request = openssl("req", "-new", "-key", "own", "-subj", "/CN=Bare", cwd=tmp_path)
        made = openssl("x509", "-req", *signing, stdin=request, cwd=tmp_path)
        return Holder(holder.key, x509.load_pem_x509_certificate(made))

    person, root = bare(BEN, "-CA", "root", "-set_serial", 2), bare(BEN, "-signkey", "own")
    assert outcomes_in(signed_mail(by=[person]), trusting=[person]) == ["valid"]
    assert outcomes_in(signed_mail(by=[ana(person)]), trusting=[person]) == ["untrusted"]
    is_old = root.certificate.version is x509.Version.v1
    found = outcomes_in(signed_mail(by=[ana(root)]), trusting=[root])
    assert found == ["valid" if is_old else "untrusted"]


def test_an_authority_vouches_only_within_the_limits_of_its_own_certificate():
    def within(domain):
        return x509.NameConstraints([x509.RFC822Name(domain)], None)

    only_signs = x509.KeyUsage(True, *[False] * 8)
    for limit, outcome in (
        ({"purpose": "EMAIL_PROTECTION"}, "valid"),
        ({"purpose": "SERVER_AUTH"}, "untrusted"),
        ({"extension": within("example.test")}, "valid"),
        ({"extension": within("other.test")}, "untrusted"),
        ({"extension": x509.NameConstraints(None, [x509.RFC822Name("other.test")])}, "valid"),
        ({"extension": x509.NameConstraints(None, [x509.RFC822Name("example.test")])}, "untrusted"),
        ({"extension": only_signs}, "untrusted"),
    ):
        middle = issue("Example Mail", ROOT, is_authority=True, **limit)
        raw = signed_mail(by=[ana(middle)], carrying=[middle])
        found = [outcomes_in(raw, trusting=[each]) for each in (ROOT, middle)]
        assert found == [[outcome]] * 2, limit
    last = issue("Example Last", is_authority=True, depth=0)
    below = issue("Example Below", last, is_authority=True)
    assert outcomes_in(signed_mail(by=[ana(last)]), trusting=[last]) == ["valid"]
    raw = signed_mail(by=[ana(below)], carrying=[below])
    assert outcomes_in(raw, trusting=[last]) == ["untrusted"]


def test_an_authority_for_mail_cannot_make_a_clock_that_turns_time_back():
    for purpose, outcome in (("TIME_STAMPING", "valid"), ("EMAIL_PROTECTION", "expired")):
        other = issue("Other Root", valid=(-900, 900), is_authority=True, purpose=purpose)
        signed = stamped(ana(valid=(-400, -1)), stamper(-30, other))
        assert outcomes_in(signed, "a.p7m", trusting=[ROOT, other]) == [outcome]


def test_expired_is_told_from_untrusted_and_from_altered():
    raw = signed_mail(by=[ana(valid=(-400, -1))])
    assert outcomes_in(raw) == ["expired"]
    assert outcomes_in(raw, trusting=()) == ["untrusted"]
    assert outcomes_in(raw.replace(b"900 euros", b"800 euros")) == ["altered"]
    old = issue("Old Root", valid=(-900, -1), is_authority=True)
    assert outcomes_in(signed_mail(by=[ana(old)]), trusting=[old]) == ["expired"]


def test_what_is_weak_early_or_meant_for_something_else_is_not_trusted():
    for raw, why in (
        (signed_mail("-md", "sha1"), "too weak"),
        (signed_mail(by=[ana(key=rsa_key(1024))]), "too weak"),
        (signed_mail(by=[ana(valid=(2, 400))]), "not valid before"),
        (signed_mail(by=[ana(purpose="SERVER_AUTH")]), "this kind of signing"),
    ):
        [found] = found_in(raw)
        assert (found.outcome, found.intact) == ("untrusted", True)
        assert why in found.reason


def test_a_supplied_list_revokes_a_signer_or_their_issuer_even_when_it_is_old():
    middle = issue("Example Mail", ROOT, is_authority=True)
    signer = ana(middle)
    raw = signed_mail(by=[signer], carrying=[middle])
    for listed in (middle.revoke(signer), ROOT.revoke(middle), middle.revoke(signer, next_due=-1)):
        assert outcomes_in(raw, lists=[listed]) == ["revoked"]
    assert outcomes_in(raw, trusting=[ROOT, middle], lists=[ROOT.revoke(middle)]) == ["revoked"]
    [clear] = found_in(raw, lists=[middle.revoke(BEN)])
    assert (clear.outcome, clear.remarks) == ("valid", ())
    [unknown] = found_in(raw, lists=[issue("Example Mail", is_authority=True).revoke(signer)])
    assert unknown.outcome == "valid"
    assert "Revocation was not checked" in unknown.remarks[0]


def test_only_a_valid_timestamp_carries_a_signature_past_its_certificates_end():
    lapsed = ana(valid=(-400, -10))
    [found] = found_in(stamped(lapsed, stamper(-20)), "a.p7m")
    [stamp] = found.counter_signatures
    assert (found.outcome, stamp.kind, stamp.outcome) == ("valid", "timestamp", "valid")
    assert (stamp.signer, stamp.signed_at.date()) == ("Example Clock", days(-20).date())
    for content, of_the_stamp in (
        (stamped(lapsed, stamper(-5)), "valid"),
        (stamped(lapsed, stamper(-20, by=None)), "untrusted"),
        (stamped(lapsed, stamper(-20), of=b"Something else"), "altered"),
    ):
        [found] = found_in(content, "a.p7m")
        assert (found.outcome, found.counter_signatures[0].outcome) == ("expired", of_the_stamp)


@pytest.mark.parametrize(("revoked_on", "outcome"), [(-10, "valid"), (-30, "revoked")])
def test_a_timestamp_tells_whether_it_was_signed_before_the_revocation(revoked_on, outcome):
    lists = [ROOT.revoke(ANA, on=revoked_on)]
    assert outcomes_in(stamped(ANA, stamper(-20)), "a.p7m", lists=lists) == [outcome]


@pytest.mark.requirement("B.1.4")
@pytest.mark.parametrize("options", [(), ("-noattr",)])
@pytest.mark.parametrize(("extra", "outcome"), [(b"", "valid"), (b"!", "altered")])
def test_a_counter_signature_is_checked_and_kept(options, extra, outcome):
    def counter(signature):
        made = cms_sign(signature + extra, *AS_FILE[1:], *options, by=[BEN])
        return cms.ContentInfo.load(made)["content"]["signer_infos"][0]

    [found] = found_in(confirmed(ANA, "counter_signature", counter), "a.p7m")
    [other] = found.counter_signatures
    assert (found.outcome, other.outcome, other.signer) == ("valid", outcome, "Ben Okafor")
    assert other.certificates[0].pem == BEN.pem.decode()
