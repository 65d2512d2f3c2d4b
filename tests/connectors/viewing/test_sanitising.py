import re

import pytest
import tinycss2
from hypothesis import given
from hypothesis import strategies as st
from selectolax.lexbor import LexborHTMLParser

from connectors.formats.reading import Part
from connectors.formats.showing.pictures import Pictures
from connectors.formats.showing.sanitising import sanitise
from repository.storage.blob import Blob
from tests.support.viewing import picture, prying_html

THERE = "http://outside.test"
ACTIVE = "script, iframe, object, embed, form, input, link, meta, base, svg, math, video, template"


def loads_of(tokens):
    for token in tokens:
        if token.type == "url" or (token.type == "at-keyword" and token.lower_value != "media"):
            yield token.value
        elif token.type == "function" and token.lower_name in ("url", "image-set", "src"):
            yield tinycss2.serialize(token.arguments).strip('"')
        else:
            yield from loads_of(getattr(token, "content", getattr(token, "arguments", ())))


def assert_inert(fragment):
    tree = LexborHTMLParser(f"<body>{fragment}<p id=after>")
    assert tree.css(ACTIVE) == []
    assert tree.css_first("body > #after") is not None
    (sheet,) = tree.css("style")
    addresses = list(loads_of(tinycss2.parse_component_value_list(sheet.text())))
    for element in tree.css("*"):
        own = element.attributes
        assert not [name for name in own if name.startswith("on") or name in ("srcset", "ping")]
        assert re.match("https?://|mailto:|tel:|#", own.get("href", "tel:"))
        addresses += [own[name] for name in ("src", "background") if name in own]
        addresses += loads_of(tinycss2.parse_component_value_list(own.get("style") or ""))
    assert [each for each in addresses if not each.startswith("data:image/")] == []


def test_nothing_that_runs_or_loads_is_left_and_remote_pictures_are_counted():
    clean = sanitise([prying_html(THERE)])
    assert_inert(clean.fragment)
    assert "Dear Ben" in clean.fragment
    assert clean.remote_pictures == 5  # Those of the body, paragraph, banner, table and cell.


PIECES = [
    *re.findall(r"<[^<>]*>|[^<>]+", prying_html(THERE)),
    *("<style>", "</style>", '<p style="', '">', "p{background:", "}", "{", ";", "(", ")", '"'),
    *("url", "u", "rl", "/**/", "\\", "\n", f"({THERE})", "@media ", "<!--", "-->", "image-set"),
]


@given(st.lists(st.sampled_from(PIECES), max_size=25))
def test_no_jumble_of_markup_comes_out_active(pieces):
    assert_inert(sanitise(["".join(pieces)]).fragment)


@given(st.lists(st.sampled_from(PIECES[-22:]), max_size=12))
def test_no_jumble_of_css_comes_out_loading_something(pieces):
    css = "".join(pieces)
    page = f"<style>p{{background:{css}}}</style><p style='background:{css}'>"
    assert_inert(sanitise([page]).fragment)


@pytest.mark.parametrize("parted", ["//**/*", "@/**/import", "u/**/rl", "</**/!--"])
def test_what_only_a_comment_parted_is_not_joined(parted):
    css = f'color:{parted} "*/;background:url(/print/list);"'
    for page in (f"<p style='{css}'>x</p>", f"<style>p{{{css}}}</style>"):
        fragment = sanitise([page]).fragment
        joined = f"color:{parted.replace('/**/', '')}"
        assert ("color:" in fragment, joined in fragment) == (True, False)


def test_the_look_of_a_message_is_kept():
    fragment = sanitise(
        [
            "<style><!-- body {margin: 2px} p.body > b {color: #f00} "
            "@media screen and (max-width: 600px) {td {width: 100% !important}} --></style>"
            '<body bgcolor="#eee" dir="rtl"><table cellpadding="4"><tr><td bgcolor="navy" '
            'style="font: 12pt \'Segoe UI\'; mso-x: 1; height: 100vh"><font size="2">Hi<o:p></o:p>'
        ]
    ).fragment
    for kept in (
        ".captured-body {margin:2px}",
        "p.body > b {color:#f00}",
        "all and (max-width: 600px) {td {width:100%!important}}",
        'style="background-color:#eee" dir="rtl"',
        '<td bgcolor="navy" style="font:12pt &quot;Segoe UI&quot;"><font size="2">Hi</font>',
    ):
        assert kept in fragment


@pytest.mark.parametrize(
    "address", ["cid:Logo@host", "cid:logo%40host", "logo.png", "cid:logo.png@1"]
)
def test_a_picture_that_came_with_the_page_is_put_in_it(address):
    logo = Part(Blob(picture()), "logo.png", content_id="logo@host")
    clean = sanitise([f'<img src="{address}">'], Pictures([logo]))
    assert '<img src="data:image/png;base64,' in clean.fragment
    assert (clean.shown, clean.missing_pictures) == ({logo.blob.sha256}, 0)


def test_no_file_stands_in_for_a_picture_that_it_may_not_be():
    twins = [Part(Blob(picture(colour=colour)), "a.png") for colour in ("red", "blue")]
    page = Part(Blob(b"<html><script>1</script>"), "p.html", content_id="page")
    html = f'<img src="a.png"><img src="cid:page"><img src="{THERE}/b.png">'
    clean = sanitise([html], Pictures([*twins, page, Part(Blob(picture()), "b.png")]))
    assert (clean.shown, clean.missing_pictures, clean.remote_pictures) == (set(), 2, 1)
