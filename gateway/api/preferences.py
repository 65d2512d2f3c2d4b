"""How the pages are shown to the caller."""

from dataclasses import replace

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.base import View
from repository.access.preferences import Theme, get_preferences, set_preferences

router = api_router("Preferences")


class PreferencesView(View):
    time_zone: str | None
    theme: Theme


class PreferenceChanges(Body):
    time_zone: str | None = None
    theme: Theme = Theme.AUTOMATIC


@router.get("/preferences")
def read_preferences(caller: Calling) -> PreferencesView:
    with caller.read() as work:
        return PreferencesView.of(get_preferences(work, work.actor.user_number))


@router.patch("/preferences")
def change_preferences(caller: Calling, body: PreferenceChanges) -> PreferencesView:
    """What is left out stays as it is. A `time_zone` of null follows the browser."""
    with caller.write() as work:
        before = get_preferences(work, work.actor.user_number)
        after = replace(before, **body.model_dump(exclude_unset=True))
        set_preferences(work, after)
    return PreferencesView.of(after)
