"""Short ways to define fields and to read what an object holds."""

from repository.describing.finding import thing_named
from repository.describing.sheets import sheet_of
from repository.metadata import defining
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, RecordType, Term, Vocabulary
from repository.metadata.terms import put_terms
from tests.support.office import OPERATOR


def define(office, name, kind="text", levels=("item",), **rules):
    return office.do(OPERATOR, defining.define_field, Field("", name, kind, levels, **rules))


def define_type(office, name, **rules):
    return office.do(OPERATOR, defining.define_record_type, RecordType("", name, **rules))


def define_topics(office, **rules):
    office.do(OPERATOR, defining.define_vocabulary, Vocabulary("", "Topics", **rules))
    terms = [
        Term("Leases", broader=("property",), related=("Rent",), translations={"FR": "Baux"}),
        Term("Property"),
        Term("Rent"),
        Term("Tenancies", use="leases"),
    ]
    return office.do(OPERATOR, put_terms, "topics", terms)


def id_of(office, path):
    return office.do(OPERATOR, thing_named, path).stamp.id


def held(office, id_or_path):
    with office.read(OPERATOR) as work:
        return sheet_of(Catalogue(work), thing_named(work, id_or_path)).values
