import io

import pytest
from PIL import Image

from connectors.formats import Limits
from connectors.formats.outlook.mapi import Tag
from connectors.viewing.shown import Extent
from connectors.viewing.viewer import Viewer
from repository.errors import NotFound
from tests.support import outlook
from tests.support.office import OPERATOR
from tests.support.samples import mail, multipart, pdf
from tests.support.viewing import encoded_part, html_mail, picture

LOGO = encoded_part("image/png", picture(), "Content-ID: <logo>")


@pytest.fixture
def viewer_of(sqlite_office):
    def viewer(content, name=""):
        item = sqlite_office.capture(OPERATOR, content, name)
        return Viewer(sqlite_office, OPERATOR, Limits(), item.stamp.id)

    return viewer


def drawn(viewer, number=1, position=0):
    return Image.open(io.BytesIO(viewer.picture(position, number).content)).convert("RGB")


@pytest.mark.requirement("A.3.21", "A.3.22")
def test_a_message_and_all_that_is_inside_it_are_one_unit(viewer_of):
    inner = html_mail('<b>Forwarded</b><img src="cid:logo">', LOGO, subject="Earlier")
    files = {"earlier.eml": inner, "offer.pdf": pdf("Ten crates"), "a.txt": b"Notes"}
    viewer = viewer_of(mail(body="See below.", attachments=files | {"x.bin": bytes(range(200))}))
    showing = viewer.show()
    assert (showing.main.html, showing.main.text) == (None, "See below.")
    assert len(showing.inside) == 5
    earlier, offer, notes = showing.shown.values()
    assert earlier.file.message.subject == "Earlier"
    assert '<b>Forwarded</b><img src="data:image/png' in earlier.html.fragment
    assert (offer.page_count, offer.pages[0].text, notes.text) == (1, "Ten crates", "Notes")
    page = drawn(viewer, position=offer.file.position)
    assert abs(page.width - offer.pages[0].width) <= 1
    assert page.convert("L").getextrema() == (0, 255)
    with pytest.raises(NotFound, match="no page 2"):
        viewer.picture(offer.file.position, 2)


def test_html_is_preferred_and_text_beside_it_is_not_lost(viewer_of):
    forms = (encoded_part("text/plain", b"Plain form"), encoded_part("text/html", b"<i>Rich</i>"))
    choice = multipart(*forms, subtype="alternative", headers=b"", edge=b"inner")
    viewer = viewer_of(multipart(choice, encoded_part("text/plain", b"Footer <b>")))
    fragment = viewer.body().fragment
    assert "Plain form" not in fragment
    assert fragment.index("<i>Rich</i>") < fragment.index("Footer &lt;b&gt;")
    assert "Plain form" in viewer.show(plain=True).main.text


def test_html_without_words_does_not_hide_the_plain_form(viewer_of):
    forms = (encoded_part("text/plain", b"Pay by Friday"), encoded_part("text/html", b"<p> </p>"))
    assert "Pay by Friday" in viewer_of(multipart(*forms, subtype="alternative")).body().fragment


@pytest.mark.parametrize(("write", "name"), [(outlook.msg, "a.msg"), (outlook.tnef, "winmail.dat")])
def test_an_outlook_item_shows_its_html_with_its_pictures(viewer_of, write, name):
    logo = outlook.attachment("logo.png", picture(), {Tag.ATTACH_CONTENT_ID: "logo"})
    item = outlook.mail({Tag.HTML: b'<u>Agreed</u><img src="cid:logo">'}, attachments=[logo])
    showing = viewer_of(write(item), name).show()
    assert '<u>Agreed</u><img src="data:image/png' in showing.main.html.fragment
    assert showing.shown == {}


def test_an_attachment_is_read_in_the_character_set_that_its_message_gives(viewer_of):
    attached = "Content-Disposition: attachment; filename=a.txt"
    text = encoded_part("text/plain; charset=iso-8859-15", "5 €".encode("iso-8859-15"), attached)
    assert viewer_of(html_mail("Price", text)).show(1).main.text == "5 €"


def test_each_page_of_a_tiff_is_drawn_and_a_fax_is_stretched(viewer_of):
    more = [Image.new("1", (40, 20), 1)]
    fax = picture("TIFF", colour=0, mode="1", save_all=True, append_images=more, dpi=(204, 98))
    viewer = viewer_of(fax, "fax.tif")
    assert [(page.width, page.height) for page in viewer.show().main.pages] == [(40, 40)] * 2
    assert [drawn(viewer, number).getpixel((9, 9))[0] for number in (1, 2)] == [0, 255]


@pytest.mark.parametrize("kind", ["JPEG", "TIFF", "PNG", "WEBP"])
def test_a_photograph_is_drawn_upright(viewer_of, kind):
    sideways, exif, file = Image.new("L", (40, 20), "white"), Image.Exif(), io.BytesIO()
    sideways.paste(0, (0, 0, 20, 20))
    exif[0x0112] = 6
    sideways.save(file, kind, exif=exif)
    upright = drawn(viewer_of(file.getvalue(), "photo"))
    assert upright.size == (20, 40)
    assert upright.getpixel((18, 5))[0] < 30 < 220 < upright.getpixel((2, 35))[0]


def test_a_damaged_file_says_so_and_hides_no_other(viewer_of):
    showing = viewer_of(mail(attachments={"a.pdf": b"%PDF-1.4 no more", "b.txt": b"Fine"})).show()
    assert "it is damaged" in showing.shown[1].note
    assert showing.shown[2].text == "Fine"


def test_files_that_there_is_no_room_for_are_named(viewer_of):
    files = {f"{number}.txt": b"File %d" % number for number in range(4)}
    showing = viewer_of(mail(attachments=files)).show(extent=Extent(files=3))
    assert (list(showing.shown), [file.name for file in showing.left_out]) == ([1, 2, 3], ["3.txt"])
