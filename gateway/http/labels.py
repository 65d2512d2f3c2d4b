"""Labels as a download."""

from typing import Any

from fastapi import Response

from connectors.labels.stock import Stock, require_room
from gateway.http.caller import Caller
from gateway.http.downloads import download_headers
from repository.circulation.labels import make_labels, things_to_label


def labels_response(
    caller: Caller, stock: Stock, skip: int, all_titles: bool, **chosen: Any
) -> Response:
    from connectors.labels.drawing import draw_labels

    require_room(stock, skip)
    with caller.write() as work:
        labels = make_labels(work, things_to_label(work, **chosen), all_titles=all_titles)
    headers = download_headers("Labels.pdf", "application/pdf")
    return Response(draw_labels(labels, stock, skip), headers=headers)
