"""The caller's favourite folders."""

from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.views.base import View
from repository.fileplan.favourites import favourite_folders, set_favourite

router = api_router("Favourites")


class FavouriteView(View):
    id: str
    title: str
    path: str
    is_closed: bool


@router.get("/favourites")
def list_favourites(caller: Calling) -> list[FavouriteView]:
    with caller.read() as work:
        return list(map(FavouriteView.of, favourite_folders(work)))


@router.put("/favourites/{folder_id}", status_code=204)
def add_favourite(caller: Calling, folder_id: str) -> None:
    with caller.write() as work:
        set_favourite(work, folder_id, True)


@router.delete("/favourites/{folder_id}", status_code=204)
def remove_favourite(caller: Calling, folder_id: str) -> None:
    with caller.write() as work:
        set_favourite(work, folder_id, False)
