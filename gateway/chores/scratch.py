"""Removes what office programs have left behind on the WebDAV drive."""

from gateway.chores import Chore
from repository.dav.scratch import sweep_scratch

chore = Chore(lambda repository, _: sweep_scratch(repository), every_seconds=900)
