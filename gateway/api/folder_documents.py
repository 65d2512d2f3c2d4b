"""Documents that are kept in folders without being declared."""

from fastapi import Request
from pydantic import Field

from gateway.api.items import ItemPage, item_page
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.parameters import After, Limit
from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from repository.erasure import left_documents
from repository.erasure.left_documents import Fate, Rule
from repository.fileplan.folders import get_folder
from repository.records.folder_documents import documents_in, keep_in_folder, take_out_of_folder

router = api_router("Documents in folders")


class Keeping(Body):
    folder_id: str


class DocumentRule(Body):
    action: Fate
    days: int = Field(description="How long a document must have lain there unchanged.")


class Settling(Body):
    folder_ids: list[str]
    action: Fate
    days: int = Field(0, description="Only those that have lain there unchanged for this long.")


class SettledView(View):
    done: int
    left: list[str] = Field(description="Why each of the others was left as it was.")


@router.put("/items/{item_id}/folder")
def keep_document(caller: Calling, item_id: str, body: Keeping) -> ItemView:
    """Keep a document in a folder, in place of any that it was in. It is not declared."""
    with caller.write() as work:
        return item_views(work, [keep_in_folder(work, item_id, body.folder_id)])[0]


@router.delete("/items/{item_id}/folder", status_code=204)
def take_document_out(caller: Calling, item_id: str) -> None:
    """Send a document back to its owner's inbox."""
    with caller.write() as work:
        take_out_of_folder(work, item_id)


@router.get("/folders/{folder_id}/documents")
def list_folder_documents(
    request: Request, caller: Calling, folder_id: str, limit: Limit = 50, after: After = None
) -> ItemPage:
    with caller.read() as work:
        page = documents_in(work, get_folder(work, folder_id), limit=limit, after=after)
        return item_page(request, work, page)


@router.get("/folders/{folder_id}/document-rule")
def get_document_rule(caller: Calling, folder_id: str) -> DocumentRule | None:
    with caller.read() as work:
        rule = left_documents.rule_of(work, get_folder(work, folder_id))
    return DocumentRule(action=rule.action, days=rule.days) if rule else None


@router.put("/folders/{folder_id}/document-rule")
def set_document_rule(caller: Calling, folder_id: str, body: DocumentRule) -> DocumentRule:
    """Have the service declare or delete the documents that are left in the folder."""
    with caller.write() as work:
        left_documents.set_rule(work, [folder_id], Rule(body.action, body.days))
    return body


@router.delete("/folders/{folder_id}/document-rule", status_code=204)
def remove_document_rule(caller: Calling, folder_id: str) -> None:
    with caller.write() as work:
        left_documents.set_rule(work, [folder_id], None)


@router.post("/folder-documents/settle")
def settle_documents(caller: Calling, body: Settling) -> SettledView:
    """Declare or delete the documents in some folders now. Deleting cannot be undone."""
    rule = Rule(body.action, body.days)
    settled = left_documents.settle(caller.repository, caller.actor, body.folder_ids, rule)
    return SettledView.of(settled)
