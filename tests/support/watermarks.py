"""A Word document with a shape in its header, as Word writes a watermark."""

import docx
from docx.oxml import parse_xml

from tests.support.samples import saved


def word_with(shape, text="DRAFT"):
    document = docx.Document()
    document.add_paragraph("Terms")
    run = document.sections[0].header.paragraphs[0].add_run()
    run.element.append(
        parse_xml(
            '<w:pict xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
            f'xmlns:v="urn:schemas-microsoft-com:vml"><v:shape id="{shape}" type="#_x0000_t136" '
            f'style="position:absolute;width:400pt;height:100pt"><v:textpath string="{text}"/>'
            "</v:shape></w:pict>"
        )
    )
    return saved(document)
