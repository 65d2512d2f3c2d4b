"""WsgiDAV's lock storage, over the caller's locks in the database. It serves one request."""

import time
from typing import Any
from urllib.parse import unquote

from gateway.dav.names import PREFIX, address_of_place
from gateway.http.caller import Caller
from repository.dav.locks import add_lock, extend_lock, own_locks, remove_lock
from repository.work import Work

Held = dict[str, Any]


class LockStorage:
    def __init__(self, caller: Caller) -> None:
        self._caller = caller
        self._held: dict[str, Held] = {}

    def open(self) -> None:
        with self._caller.read() as work:
            self._load(work)

    def close(self) -> None:
        self._held = {}

    def _load(self, work: Work) -> None:
        self._held = {}
        for lock in own_locks(work):
            left = (lock.expires_at - work.now).total_seconds()
            self._held[lock.token] = {
                "token": lock.token,
                "root": address_of_place(lock.place),
                "type": "write",
                "scope": "shared" if lock.shared else "exclusive",
                "depth": "infinity" if lock.deep else "0",
                "owner": lock.holder,
                "principal": work.actor.name,
                "timeout": left,
                "expire": time.time() + left,
            }

    def get(self, token: str) -> Held | None:
        return self._held.get(token)

    def get_lock_list(
        self, path: str, *, include_root: bool, include_children: bool, token_only: bool
    ) -> list[Any]:
        root = path.rstrip("/")
        return [
            token if token_only else lock
            for token, lock in self._held.items()
            if (include_root and lock["root"] == root)
            or (include_children and lock["root"].startswith(f"{root}/"))
        ]

    def create(self, path: str, lock: Held) -> Held:
        with self._caller.write() as work:
            added = add_lock(
                work,
                unquote(path.removeprefix(f"{PREFIX}/")),
                shared=lock["scope"] == "shared",
                deep=lock["depth"] == "infinity",
                holder=lock["owner"],
                seconds=lock["timeout"],
            )
            self._load(work)
        lock.update(self._held[added.token])
        return lock

    def refresh(self, token: str, *, timeout: float) -> Held:
        with self._caller.write() as work:
            extend_lock(work, token, timeout)
            self._load(work)
        return self._held[token]

    def delete(self, token: str) -> None:
        with self._caller.write() as work:
            remove_lock(work, token)
            self._load(work)
