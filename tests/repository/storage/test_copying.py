from contextlib import closing

from repository.storage import migrate
from repository.storage.copying import columns_by_table, make_room, read_rows, settle, write_rows
from repository.storage.database import open_database
from tests.support.office import OPERATOR
from tests.support.sections import section


def rows_of(db):
    return {
        table: set(read_rows(db, table, sorted(columns), {"indexed": "NULL"}))
        for table, columns in columns_by_table(db).items()
    }


def test_every_row_is_the_same_in_a_copy_on_either_database(office, database_url, tmp_path):
    section(office, "Zürich")
    with closing(open_database(database_url, tmp_path / "copy.db")) as copy:
        with office.read(OPERATOR) as work, copy.writing() as target:
            migrate.upgrade(target)
            for table, columns in make_room(target).items():
                write_rows(target, table, columns, read_rows(work.db, table, columns))
            settle(target)
            expected = rows_of(work.db)
        with copy.reading() as target:
            assert rows_of(target) == expected
    assert expected["items"]
