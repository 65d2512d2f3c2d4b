import sys

from docs.conformance.marks import marked_tests
from docs.conformance.page import PAGE, page_of
from docs.conformance.rows import excepted, listed, rows_of


def redraw():
    rows, faults = rows_of(listed(), excepted(), marked_tests())
    if faults:
        sys.exit("\n".join(faults))
    PAGE.write_text(page_of(rows), "utf-8")


def show(wanted):
    lines, marks = listed(), marked_tests()
    numbers = [each for each in lines if f"{each}.".startswith(f"{wanted}.")]
    if not numbers:
        sys.exit(f"{wanted} is neither a section nor a requirement.")
    for number in numbers:
        print(number, *marks.get(number, ()), sep="\n    ")
    _, faults = rows_of(lines, excepted(), marks)
    sys.exit(
        "\n".join(each for each in faults if each.split()[0].removesuffix("'s") in numbers) or 0
    )


if __name__ == "__main__":
    show(sys.argv[1]) if len(sys.argv) > 1 else redraw()
