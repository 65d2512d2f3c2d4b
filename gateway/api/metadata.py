"""The metadata of classes, folders, parts and items."""

from typing import Any

from pydantic import Field

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.base import View
from gateway.views.metadata import MetadataView, metadata_view
from repository.describing import plan
from repository.describing.items import describe_item
from repository.describing.sheets import sheet_of, sheets_of_parts
from repository.fileplan.classes import get_class
from repository.fileplan.folders import get_folder
from repository.metadata.catalogue import Catalogue
from repository.records.items import get_item
from repository.work import Work

router = api_router("Metadata")


class MetadataChanges(Body):
    metadata: dict[str, Any] = Field(
        {},
        description="By field key. Null clears a field; one that is left out stays as it is.",
        examples=[{"description": "Leases of the north site", "keywords": ["lease", "estate"]}],
    )


class FolderMetadataChanges(MetadataChanges):
    inherit: list[str] = Field([], description="Fields that are to follow the class above again.")


class ClassMetadataChanges(FolderMetadataChanges):
    retrospective: bool = Field(True, description="Pass the fields on to all that is below.")


class BulkMetadataChanges(FolderMetadataChanges):
    folder_ids: list[str] = Field(max_length=10_000)


class ItemMetadataChanges(MetadataChanges):
    record_type: str | None = None
    title: str | None = None
    author: str | None = Field(None, description="Empty text clears it.")
    dated: str | None = Field(None, description="A date, or a time with its zone.")
    reason: str = Field("", max_length=1000)


class FoldersAmended(View):
    changed: int


@router.get("/classes/{class_id}/metadata")
def get_class_metadata(caller: Calling, class_id: str) -> MetadataView:
    with caller.read() as work:
        return metadata_view(sheet_of(Catalogue(work), get_class(work, class_id)))


@router.patch("/classes/{class_id}/metadata")
def describe_class(caller: Calling, class_id: str, body: ClassMetadataChanges) -> MetadataView:
    with caller.write() as work:
        plan.describe_class(
            work, class_id, body.metadata, inherit=body.inherit, retrospective=body.retrospective
        )
        return metadata_view(sheet_of(Catalogue(work), get_class(work, class_id)))


@router.get("/folders/{folder_id}/metadata")
def get_folder_metadata(caller: Calling, folder_id: str) -> MetadataView:
    with caller.read() as work:
        return metadata_view(sheet_of(Catalogue(work), get_folder(work, folder_id)))


@router.patch("/folders/{folder_id}/metadata")
def describe_folder(caller: Calling, folder_id: str, body: FolderMetadataChanges) -> MetadataView:
    with caller.write() as work:
        plan.describe_folders(work, [folder_id], body.metadata, inherit=body.inherit)
        return metadata_view(sheet_of(Catalogue(work), get_folder(work, folder_id)))


@router.post("/metadata/folders")
def describe_folders(caller: Calling, body: BulkMetadataChanges) -> FoldersAmended:
    """Make one amendment to all the folders, or to none."""
    with caller.write() as work:
        changed = plan.describe_folders(work, body.folder_ids, body.metadata, inherit=body.inherit)
    return FoldersAmended(changed=changed)


def _of_part(work: Work, folder_id: str, ordinal: int) -> MetadataView:
    folder = get_folder(work, folder_id)
    [sheet] = sheets_of_parts(Catalogue(work), folder, [plan.get_part(work, folder, ordinal)])
    return metadata_view(sheet)


@router.get("/folders/{folder_id}/parts/{ordinal}/metadata")
def get_part_metadata(caller: Calling, folder_id: str, ordinal: int) -> MetadataView:
    with caller.read() as work:
        return _of_part(work, folder_id, ordinal)


@router.patch("/folders/{folder_id}/parts/{ordinal}/metadata")
def describe_part(
    caller: Calling, folder_id: str, ordinal: int, body: MetadataChanges
) -> MetadataView:
    with caller.write() as work:
        plan.describe_part(work, folder_id, ordinal, body.metadata)
        return _of_part(work, folder_id, ordinal)


@router.get("/items/{item_id}/metadata")
def get_item_metadata(caller: Calling, item_id: str) -> MetadataView:
    with caller.read() as work:
        return metadata_view(sheet_of(Catalogue(work), get_item(work, item_id)))


@router.patch("/items/{item_id}/metadata")
def amend_item_metadata(caller: Calling, item_id: str, body: ItemMetadataChanges) -> MetadataView:
    """Edit a document, or amend a record. Transmission data never changes."""
    with caller.write() as work:
        item = describe_item(work, item_id, body.metadata, **body.model_dump(exclude={"metadata"}))
        return metadata_view(sheet_of(Catalogue(work), item))
