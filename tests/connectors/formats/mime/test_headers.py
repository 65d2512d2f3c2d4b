from datetime import UTC, datetime

import pytest

from connectors.formats.mime.addresses import parse_addresses
from connectors.formats.mime.dates import parse_date
from connectors.formats.mime.parameters import parse_field
from connectors.formats.mime.words import header_text
from connectors.formats.reading import APPLICATION
from repository.capture import Person
from tests.support.mime import reading
from tests.support.samples import mail


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        (r"Ana(a \) b) <ana(work)@x.test(host)>", [("Ana", "ana@x.test")]),
        ("Ana <a@x.test> Ben <b@x.test>", [("Ana", "a@x.test"), ("Ben", "b@x.test")]),
        ("Sales: Ana <a@x.test>", [("Sales: Ana", "a@x.test")]),
        ("Team: a@x.test, Ben <b@x.test>", [(None, "a@x.test"), ("Ben", "b@x.test")]),
        ('"Ana <a@x.test', [("Ana", "a@x.test")]),
        ("Ana <<a@x.test>>", [("Ana", "a@x.test")]),
        ("Ana <'a@x.test'>", [("Ana", "a@x.test")]),
        ("<a@x.test, b@x.test>", [(None, "a@x.test"), (None, "b@x.test")]),
        ("Ana [mailto:a@x.test]", [("Ana", "a@x.test")]),
        (", ana @ x . test,,", [(None, "ana@x.test")]),
        ("MAILER-DAEMON (Mail System)", [("Mail System", "MAILER-DAEMON")]),
        ("Ana; Ben Okafor", [("Ana", None), ("Ben Okafor", None)]),
        ("=?utf-8?q?Zo=C3=AB_<z@x.test>?=", [("Zoë", "z@x.test")]),
    ],
)
def test_damaged_and_obsolete_addresses(header, expected):
    assert parse_addresses(header) == [Person(*each) for each in expected]


@pytest.mark.parametrize(
    "header",
    [
        "25.03.2026 10:15 +0100",
        "3/25/2026 4:15 AM -0500",
        "25 Mrz 2026 10.15.00 +0100",
        "Wed, 25 Mar 2026 04:15:00 +-0500",
        "Wed, 25 Mar 2026 05:15:00 Eastern Daylight Time",
        "Wed, 25 Mar 2026 09(hour): 15 : 00 -0000",
    ],
)
def test_odd_dates_with_one_meaning(header):
    assert parse_date(header) == (datetime(2026, 3, 25, 9, 15, tzinfo=UTC), True)


@pytest.mark.parametrize("zone", ["IST", "+9900", "AUS Eastern Standard Time"])
def test_a_zone_that_is_not_known_for_certain_is_not_applied(zone):
    assert not parse_date(f"25 Mar 2026 09:15:00 {zone}").has_zone


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ("=?utf-8?q?=C3?= =?UTF-8?b?pA==?=", "ä"),
        ("=?utf-8?b?w6?= =?utf-8?b?Q=?=", "ä"),
        ("=?utf-8?b?YQ?= =?utf-8?b?Yg?=", "ab"),
        ("Re: =?utf-8?b?w6Q", "Re: ä"),
        ("=?utf-8*de?q?Wie?=3F?=", "Wie??"),
        ("=?utf-8?q?a==b?=", "a==b"),
        ("=?utf-16?b?/v8AYQ==?= =?utf-16?b?/v8AYg==?=", "ab"),
        ("Is 2+2=? Yes", "Is 2+2=? Yes"),
    ],
)
def test_encoded_words_that_break_the_rules(header, text):
    assert header_text(header) == text


@pytest.mark.parametrize(
    ("parameters", "name"),
    [
        ('name="The "best" offer.txt"', 'The "best" offer.txt'),
        ('name="a.txt" size="3"', "a.txt"),
        ("charset=utf-8 name=a b.txt size=3", "a b.txt"),
        ("name==?utf-8?q?a;b?=", "a;b"),
        ('name="a.txt', "a.txt"),
        ('name*0="=?utf-8?b?w6"; name*1="Q=?="', "ä"),
        ("name*1*=utf-8''%C3; name*2*=utf-8''%A4", "ä"),
    ],
)
def test_file_names_that_break_the_rules(parameters, name):
    assert parse_field(f"a/b; {parameters}").text("name") == name


@pytest.mark.parametrize(
    "head", [b"To  : Ben\n__\n <b@x.test>\nSubject  : Here\n", b"junk line\nSubject: Here\n"]
)
def test_a_stray_line_hides_no_header(head):
    found = reading(head + b"\nBody")
    assert (found.message.subject, found.text) == ("Here", "Body")


def test_a_second_subject_is_reported():
    found = reading(b"Subject: One\r\n" + mail("Two"))
    assert found.message.subject == "One"
    assert found.warnings == ["The message has more than one subject, and the first is taken."]


@pytest.mark.parametrize("header", ["x_mailer", "user_agent"])
def test_the_mail_program_is_the_application(header):
    assert reading(mail(**{header: "Mutt/2.2"})).properties == {APPLICATION: "Mutt/2.2"}


def test_a_stray_carriage_return_in_the_first_header_hides_no_other():
    assert reading(b"X-Note: a\rb\r\n" + mail()).message == reading(mail()).message
