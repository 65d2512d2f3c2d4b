"""Sends records, or drafts a message of them. Nothing leaves before its events have committed."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from email.utils import format_datetime, make_msgid

from connectors.mailing.addresses import addresses_in, checked_address
from connectors.mailing.composing import Cover, compose
from connectors.mailing.server import MailServer, NotSent, Unconfirmed
from repository.access.users import user_named
from repository.errors import Conflict, Invalid, StorageError, TooLarge
from repository.records import sending
from repository.records.sending import Parcel, SentAs
from repository.work import Actor, Event, Store, Work

_LONGEST_SUBJECT, _LONGEST_NOTE = 250, 20_000


@dataclass(frozen=True, slots=True)
class Letter:
    item_ids: Sequence[str]
    forms: frozenset[SentAs]
    #: As typed: each can hold several addresses.
    to: Sequence[str] = ()
    subject: str = ""
    note: str = ""


@dataclass(frozen=True, slots=True)
class Sent:
    message_id: str
    recipients: list[str]
    item_ids: list[str]


@dataclass(frozen=True, slots=True)
class PostRoom:
    store: Store
    actor: Actor
    server: MailServer | None
    #: The gateway's address, for links.
    site: str | None
    most_attached_bytes: int

    def send(self, letter: Letter) -> Sent:
        """Raises `NotSent`, once the trail says so, unless the server has taken the message."""
        if self.server is None:
            raise Conflict("No mail server is set up. Make a draft instead.")
        if not (recipients := addresses_in(letter.to)):
            raise Invalid("Give at least one recipient.")
        message_id = make_msgid(domain=self.server.sender.rpartition("@")[2])
        headers = {"From": self.server.sender, "Message-ID": message_id}
        parcel, message = self._release(letter, recipients, Event.ITEM_SENDING_STARTED, headers)
        try:
            self.server.deliver(recipients, message)
        except NotSent as error:
            is_unknown = isinstance(error, Unconfirmed)
            event = Event.ITEM_SENDING_UNCONFIRMED if is_unknown else Event.ITEM_SENDING_FAILED
            with self.store.write(self.actor) as work:
                sending.record_step(
                    work, event, parcel, recipients, message_id=message_id, cause=str(error)
                )
            raise
        try:
            with self.store.write(self.actor) as work:
                sending.record_sent(work, parcel, recipients, message_id)
        except StorageError as error:
            # As it is, the error would ask the caller to try again.
            raise Conflict(
                f"The message was sent, but the trail shows only that sending started. {error}"
            ) from error
        return Sent(message_id, recipients, [each.stamp.id for each in parcel.records])

    def draft(self, letter: Letter) -> bytes:
        """A message file that Outlook opens unsent. The same markings hold as for sending."""
        recipients = addresses_in(letter.to)
        return self._release(letter, recipients, Event.ITEM_DRAFT_DOWNLOADED, {"X-Unsent": "1"})[1]

    def _release(
        self, letter: Letter, recipients: list[str], event: Event, headers: dict[str, str]
    ) -> tuple[Parcel, bytes]:
        """The message is written outside the transaction that allows it, since that is slow."""
        self._check(letter)
        with self.store.read(self.actor) as work:
            parcel = sending.parcel_of(work, letter.item_ids, letter.forms)
            message = b"" if parcel.refusals else self._write(work, parcel, letter, headers)
        with self.store.write(self.actor) as work:
            now = sending.parcel_of(work, letter.item_ids, letter.forms)
            if now.refusals:
                sending.record_refusal(work, now, recipients)
            elif now != parcel:
                raise Conflict("A record has just been changed. Nothing was sent, so try again.")
            else:
                known = {"message_id": headers["Message-ID"]} if "Message-ID" in headers else {}
                sending.record_step(work, event, parcel, recipients, **known)
        if now.refusals:
            raise Conflict(f"{next(iter(now.refusals.values()))} Send a link instead.")
        return parcel, message

    def _check(self, letter: Letter) -> None:
        if len(letter.subject) > _LONGEST_SUBJECT:
            raise Invalid(f"The subject can have {_LONGEST_SUBJECT} characters at most.")
        if len(letter.note) > _LONGEST_NOTE:
            raise Invalid(f"The note can have {_LONGEST_NOTE:,} characters at most.")
        if SentAs.LINKS in letter.forms and not self.site:
            raise Conflict("Links need the gateway's address. Set CAPTURE_GATEWAY_PUBLIC_URL.")

    def _write(self, work: Work, parcel: Parcel, letter: Letter, given: dict[str, str]) -> bytes:
        headers, sent_by = dict(given), None
        if recipients := addresses_in(letter.to):
            headers["To"] = ", ".join(recipients)
        if "From" in headers:
            user = user_named(work, self.actor.name) if self.actor.user_number else None
            sent_by = (user and user.full_name) or self.actor.name
            headers["Date"] = format_datetime(work.now)
            with suppress(Invalid):
                headers["Reply-To"] = checked_address((user and user.email) or "")
        cover = Cover(letter.subject, letter.note, self.site or "", sent_by)
        return compose(parcel, cover, headers, self._contents(work, parcel))

    def _contents(self, work: Work, parcel: Parcel) -> dict[str, bytes]:
        attached = [
            each
            for each in parcel.records
            if SentAs.ATTACHMENTS in sending.forms_for(each, parcel.forms)
        ]
        if (size := sum(each.size for each in attached)) > self.most_attached_bytes:
            raise TooLarge(
                f"The attachments come to {size:,} bytes, and the limit is "
                f"{self.most_attached_bytes:,}. Send links instead."
            )
        return {each.stamp.id: b"".join(work.stream_content(each.sha256)) for each in attached}
