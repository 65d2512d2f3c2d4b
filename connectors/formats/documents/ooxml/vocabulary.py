"""The elements that hold a Word document's text, in a package or in a single XML file."""

from connectors.formats.documents.markup import Vocabulary

WORD = Vocabulary(
    text=("t",),
    # Tab stops, text that was moved elsewhere, and the sounds that are printed over Japanese.
    skipped=("pPr", "moveFrom", "rt"),
    before={"txbxContent": "\n"},
    after={
        **dict.fromkeys(("p", "br", "cr"), "\n"),
        **dict.fromkeys(("tab", "ptab"), "\t"),
        "noBreakHyphen": "-",
    },
)
