import io
from dataclasses import replace

import pytest
from PIL import Image, ImageDraw, ImageFont

from connectors.formats import Limits, readers
from connectors.formats.reading import Reading
from connectors.upkeep.text import reindex
from gateway.jobs import JobRunner
from gateway.settings import Settings
from repository.errors import Forbidden
from repository.jobs.queue import JobKind, waiting_jobs
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail, pdf

MESSAGE = mail(attachments={"offer.pdf": pdf("escrow")})


def without_a_pdf_reader(patch):
    def read_as(media_type, material):
        if media_type == "application/pdf":
            return Reading(warnings=["Kept without its text."])
        return readers.read_as(media_type, material)

    patch.setattr("connectors.formats.capture.read_as", read_as)


def test_reindex_takes_an_improved_readers_text_and_leaves_the_record_as_it_was(
    office, monkeypatch
):
    with monkeypatch.context() as patch:
        without_a_pdf_reader(patch)
        record = office.capture(OPERATOR, MESSAGE, folder_id=office.folder())
    assert office.find("escrow") == []
    assert [reindex(office, OPERATOR, Limits(), record.stamp.id) for _ in range(2)] == [True, False]
    assert office.find("escrow attached") == [replace(record, warnings=())]
    assert (office.actions(record).count("item.reindexed"), office.faults()) == (1, [])
    with pytest.raises(Forbidden):
        reindex(office, office.user("ana"), Limits(), record.stamp.id)


def test_a_reader_that_fails_this_time_does_not_cost_the_text(sqlite_office, monkeypatch):
    item = sqlite_office.capture(OPERATOR, MESSAGE)
    without_a_pdf_reader(monkeypatch)
    assert not reindex(sqlite_office, OPERATOR, Limits(), item.stamp.id)
    assert sqlite_office.find("escrow") == [item]


def scan(words):
    image, file = Image.new("L", (1240, 1754), "white"), io.BytesIO()
    ImageDraw.Draw(image).text((100, 200), words, font=ImageFont.load_default(60))
    image.save(file, "PNG")
    return file.getvalue()


def run_jobs(office, **settings):
    return [error for _, error in JobRunner(office, Settings(**settings), OPERATOR).run()]


@pytest.mark.requirement("A.2.1", "A.2.4")
def test_a_scan_becomes_searchable_through_a_job_and_stays_so(office):
    need_program("tesseract", "tesseract-ocr")
    item = office.capture(OPERATOR, mail(attachments={"scan.png": scan("Planning permission")}))
    assert office.find("permission") == []
    assert (run_jobs(office), run_jobs(office)) == ([None], [])
    reindex(office, OPERATOR, Limits(), item.stamp.id)
    assert office.find("planning permission attached") == [item]
    assert (office.actions(item)[-1], run_jobs(office)) == ("item.text-recognised", [])


def test_a_job_waits_for_its_tool_and_backs_off_when_it_fails(sqlite_office, monkeypatch):
    need_program("tesseract", "tesseract-ocr")
    sqlite_office.capture(OPERATOR, scan("Planning permission"))
    with monkeypatch.context() as patch:
        patch.setenv("PATH", "")
        assert run_jobs(sqlite_office) == []
    [error] = run_jobs(sqlite_office, ocr_languages="zzz")
    [job] = sqlite_office.do(OPERATOR, waiting_jobs, list(JobKind))
    assert ("zzz" in error, job.last_error, run_jobs(sqlite_office)) == (True, error, [])
