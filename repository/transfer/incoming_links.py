"""Links between imported records. Both ends carry a link, so it is made when the second arrives."""

from collections.abc import Sequence

from sqlalchemy import insert, select

from repository.records.item import Item
from repository.records.items import with_components
from repository.records.links import INVERSE, Relation, title_to_keep
from repository.records.tables import item_links, items
from repository.text import utc_text
from repository.transfer import model
from repository.transfer.reception import Reception
from repository.work import Event, Work
from repository.work.rows import rows_for


def receive_links(
    work: Work, reception: Reception, added: Sequence[tuple[Item, model.Record]]
) -> None:
    ends = {item.stamp.id: item for item, _ in added}
    others = {link.other_id for _, sent in added for link in sent.links} - ends.keys()
    standing = reception.standing(work, "item", list(others))
    rows = rows_for(work, select(items), items.c.id, filter(standing.may_extend, standing.held))
    ends |= {item.stamp.id: item for item in with_components(work, list(rows))}
    made = set()
    for item, sent in added:
        for link in sent.links:
            if (other := ends.get(link.other_id)) is None:
                continue
            forth = Relation(link.relation)
            for here, relation, there in ((item, forth, other), (other, INVERSE[forth], item)):
                if (key := (here.stamp.number, relation, there.stamp.number)) not in made:
                    made.add(key)
                    _link(work, here, relation, there, link)


def _link(work: Work, item: Item, relation: Relation, other: Item, sent: model.Link) -> None:
    ends = {"item_number": item.stamp.number, "other_number": other.stamp.number}
    told = {"relation": relation.value, "reason": sent.reason}
    made = {"linked_at": sent.linked_at, "linked_by": sent.linked_by}
    work.db.execute(insert(item_links), ends | told | made)
    work.record(
        Event.ITEM_LINKED,
        item,
        folder=None,
        **told,
        other_id=other.stamp.id,
        other=title_to_keep(relation, other.title),
        made=(utc_text(sent.linked_at), sent.linked_by),
    )
