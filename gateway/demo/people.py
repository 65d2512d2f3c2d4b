"""Who works for the Wrenmouth Harbour Trust, which does not exist."""

from dataclasses import dataclass

from repository.access.roles import Role


@dataclass(frozen=True, slots=True)
class Person:
    name: str
    full_name: str
    role: Role
    department: str
    clearance: str
    #: What there is for them to try.
    errand: str

    @property
    def email(self) -> str:
        return f"{self.name}@harbour.example.test"


PEOPLE = {
    each.name: each
    for each in (
        Person("uma", "Uma Castell", Role.USER, "Finance", "restricted", "File the waiting mail"),
        Person("ben", "Ben Okafor", Role.USER, "Works", "unclassified", "See less than Uma does"),
        Person("ravi", "Ravi Lindqvist", Role.REVIEWER, "Legal", "confidential", "Review a folder"),
        Person(
            "olga", "Olga Brandt", Role.RECORDS_OFFICER, "Records", "restricted", "Place a hold"
        ),
        Person(
            "mei", "Mei Tanaka", Role.RECORDS_MANAGER, "Records", "confidential", "Run disposal"
        ),
        Person("adam", "Adam Ferreira", Role.ADMINISTRATOR, "IT", "restricted", "Clear quarantine"),
        Person("audrey", "Audrey Nkemelu", Role.AUDITOR, "Audit", "confidential", "Read the trail"),
    )
}
GROUPS = {"Personnel": ("mei", "ravi", "audrey"), "Works": ("ben", "uma")}
