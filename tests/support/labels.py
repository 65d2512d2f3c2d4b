"""Reads printed labels back, as a scanner and a passer-by would."""

import subprocess

from tests.support.programs import need_program


def _run(program, package, *args, given):
    command = [need_program(program, package), *args]
    return subprocess.run(command, input=given, capture_output=True, check=True).stdout


def scanned(pdf, page=1):
    """The codes on a page that is printed in black and white at 203 dots to the inch."""
    options = ("-mono", "-r", "203", "-f", str(page), "-l", str(page))
    image = _run("pdftoppm", "poppler-utils", *options, given=pdf)
    lines = _run("zbarimg", "zbar-tools", "-q", "--nodbus", "pbm:-", given=image).decode().split()
    return sorted(each.removeprefix("CODE-128:") for each in lines)


def words_on(pdf):
    return " ".join(_run("pdftotext", "poppler-utils", "-", "-", given=pdf).decode().split())
