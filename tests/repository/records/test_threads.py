from itertools import permutations

from repository.records.threads import LONGEST_THREAD, thread_of
from tests.support.office import OPERATOR
from tests.support.samples import mail


def message(name, *earlier):
    references = " ".join(f"<{each}@example.test>" for each in earlier) or None
    return mail(name, message_id=f"<{name}@example.test>", references=references)


def thread(office, item, actor=OPERATOR):
    return sorted(each.title for each in office.do(actor, thread_of, item))


def test_a_thread_is_the_same_in_any_order_of_arrival(office):
    for turn, order in enumerate(permutations(range(3))):
        names = [f"{turn}{letter}" for letter in "abc"]
        chain = [message(names[0]), message(names[1], names[0]), message(names[2], names[1])]
        for item in [office.capture(OPERATOR, chain[index]) for index in order]:
            assert thread(office, item) == [name for name in names if name != item.title]


def test_replies_to_a_message_that_was_never_captured_are_one_thread(office):
    first = office.capture(OPERATOR, message("yes", "question"))
    office.capture(OPERATOR, message("no", "question"))
    office.capture(OPERATOR, message("other"))
    assert thread(office, first) == ["no"]


def test_a_hidden_message_is_neither_shown_nor_a_bridge(office):
    ana, folder = office.user("ana", "user"), office.folder()
    first = office.capture(ana, message("a"))
    office.capture(OPERATOR, message("b", "a"), folder_id=folder, marking="secret")
    office.capture(ana, message("c", "b"))
    assert (thread(office, first), thread(office, first, ana)) == (["b", "c"], [])


def test_documents_and_messages_with_an_empty_id_have_no_thread(office):
    sent = [b"Notes", b"More", *(b"Message-ID: <>\r\n" + mail(each) for each in "ab")]
    items = [office.capture(OPERATOR, each) for each in sent]
    assert [thread(office, each) for each in items] == [[]] * 4


def test_a_very_long_thread_is_cut_short(sqlite_office):
    for number in range(LONGEST_THREAD + 3):
        last = sqlite_office.capture(OPERATOR, message(f"m{number}", "start"))
    assert len(thread(sqlite_office, last)) == LONGEST_THREAD


def test_a_key_that_collides_links_nothing(office):
    first, other = (office.capture(OPERATOR, message(name)) for name in "ab")
    office.sql(
        f"INSERT INTO message_keys SELECT key, {other.stamp.number} FROM message_keys"
        f" WHERE item_number = {first.stamp.number}"
    )
    assert thread(office, first) == []
