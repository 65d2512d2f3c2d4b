"""The controls on classes, folders and items, and the markings and policy behind them."""

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.views.access import (
    AccessBody,
    AccessView,
    MarkingReviewView,
    WithheldView,
    access_view,
    review_view,
)
from repository.access import defining, descriptors
from repository.access.markings import get_markings
from repository.access.policy import Policy, get_policy, set_policy
from repository.protection import changing, reading, reviews, withheld

router = api_router("Access")


class NewDescriptor(Body):
    name: str


class NewMarking(Body):
    name: str
    above: str


class PolicyChanges(Body):
    record_below_folder: bool | None = None
    record_above_folder: bool | None = None
    folder_below_class: bool | None = None
    one_group_suffices: bool | None = None
    show_withheld: bool | None = None
    custodians_decide: bool | None = None
    limit_encrypted: bool | None = None


@router.get("/access/{object_id}")
def get_access(caller: Calling, object_id: str) -> AccessView:
    """The controls on a class, a folder or an item."""
    with caller.read() as work:
        return access_view(work, reading.get_access(work, object_id))


@router.patch("/access/{object_id}", status_code=204)
def change_access(caller: Calling, object_id: str, body: AccessBody) -> None:
    """There is no reply, since a custodian who hands over may no longer see the thing."""
    with caller.write() as work:
        changing.change_access(work, object_id, body.given())


@router.get("/marking-reviews")
def list_marking_reviews(caller: Calling, limit: Limit = 100) -> list[MarkingReviewView]:
    """The markings that are due for review, and that the caller could lower."""
    with caller.read() as work:
        return list(map(review_view, reviews.markings_to_review(work, limit)))


@router.get("/withheld")
def list_withheld(
    caller: Calling, q: str | None = None, inside: str | None = None, limit: Limit = 100
) -> list[WithheldView]:
    """What the caller may not open: with `q` in its title, or else `inside` a class or folder.

    It is empty unless the policy has `show_withheld`.
    """
    with caller.read() as work:
        if q is None:
            return list(map(WithheldView.of, withheld.withheld_in(work, inside, limit)))
        return list(map(WithheldView.of, withheld.find_withheld(work, q, limit)))


@router.get("/markings")
def list_markings(caller: Calling) -> list[str]:
    """Lowest first."""
    with caller.read() as work:
        return list(get_markings(work).names)


@router.post("/markings", status_code=201)
def define_marking(caller: Calling, body: NewMarking) -> list[str]:
    with caller.write() as work:
        defining.define_marking(work, body.name, body.above)
        return list(get_markings(work).names)


@router.delete("/markings/{name}", status_code=204)
def delete_marking(caller: Calling, name: str) -> None:
    with caller.write() as work:
        defining.delete_marking(work, name)


@router.get("/descriptors")
def list_descriptors(caller: Calling) -> list[str]:
    with caller.read() as work:
        return descriptors.list_descriptors(work)


@router.post("/descriptors", status_code=201)
def define_descriptor(caller: Calling, body: NewDescriptor) -> list[str]:
    with caller.write() as work:
        descriptors.define_descriptor(work, body.name)
        return descriptors.list_descriptors(work)


@router.delete("/descriptors/{name}", status_code=204)
def delete_descriptor(caller: Calling, name: str) -> None:
    with caller.write() as work:
        descriptors.delete_descriptor(work, name)


@router.get("/access-policy")
def get_access_policy(caller: Calling) -> Policy:
    with caller.read() as work:
        return get_policy(work)


@router.patch("/access-policy")
def set_access_policy(caller: Calling, body: PolicyChanges) -> Policy:
    with caller.write() as work:
        return set_policy(work, **body.model_dump(exclude_none=True))
