"""Tries again what a search engine of another package has not taken."""

from gateway.chores import Chore
from repository.search.engines import catch_up

chore = Chore(lambda repository, _: catch_up(repository), every_seconds=30)
