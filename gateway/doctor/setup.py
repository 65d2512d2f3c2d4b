"""The settings and the secret, which are looked at before the store is opened."""

import os
import stat
from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches

from gateway.doctor import Finding, Reach, Verdict, examine
from gateway.settings import PREFIX, Settings, load_settings
from repository.errors import GatewayError, cause_of


def diagnose() -> Iterator[Finding]:
    """Every finding. It creates no store, and goes as far as what is broken lets it."""
    check, advice = "settings", "Correct it, where the service's environment is set."
    try:
        yield from _unknown_settings()
        yield from _settings(settings := load_settings())
        check, advice = "secret", "Run this as the service's user, with the service's settings."
        secret = settings.secret_file or settings.data / "secret.key"
        if not (secret.exists() or (settings.data / "locks").exists()):
            summary = "There is no store yet, so nothing more was checked."
            advice = f"Check {PREFIX}DATA, or run `capture-gateway serve` to create one."
            yield Finding(Verdict.WARNING, summary, advice, str(settings.data), check="database")
            return
        if settings.data.exists() and settings.data.stat().st_uid != os.geteuid() == 0:
            # Opening the store would leave files that the service could not write.
            summary = "The data directory belongs to another user, so nothing more was checked."
            yield Finding(Verdict.PROBLEM, summary, advice, str(settings.data), check=check)
            return
        yield from (replace(each, check=check) for each in _secret(settings))
        check, advice = "database", "Mend the cause that is named, and run this again."
        with settings.open_repository() as repository:
            yield from examine(repository, settings, Reach.DOCTOR)
    except (GatewayError, OSError) as error:
        summary = f"The {check} cannot be used."
        yield Finding(Verdict.PROBLEM, summary, advice, cause_of(error), check=check)


def _unknown_settings() -> Iterator[Finding]:
    known = [name.upper() for name in Settings.model_fields]
    for name in sorted(each for each in os.environ if each.upper().startswith(PREFIX)):
        if (short := name.upper().removeprefix(PREFIX)) not in known:
            near = get_close_matches(short, known, 1)
            advice = f"Did you mean {PREFIX}{near[0]}?" if near else "Remove it."
            summary = f"{name} is not a setting, and is ignored."
            yield Finding(Verdict.WARNING, summary, advice, subject=name, check="settings")


def _settings(settings: Settings) -> Iterator[Finding]:
    _ = settings.location, settings.scanner
    if settings.mail_server is None and (settings.alert_to or settings.checkpoint_to):
        summary = "Alerts or checkpoints are to be mailed, but no mail server is set."
        yield Finding(Verdict.PROBLEM, summary, f"Set {PREFIX}MAIL_URL.", check="settings")
    elif not (settings.alert_to or settings.alert_webhook):
        summary = "Alerts are only logged and shown on the pages."
        advice = f"Set {PREFIX}ALERT_TO or {PREFIX}ALERT_WEBHOOK."
        yield Finding(Verdict.WARNING, summary, advice, check="settings")
    else:
        yield Finding(Verdict.OK, "The settings are valid.", check="settings")


def _secret(settings: Settings) -> Iterator[Finding]:
    file = settings.secret_file or settings.data / "secret.key"
    if not file.exists():
        advice = f"Put its copy back, or correct {PREFIX}SECRET_FILE. Nothing opens without it."
        yield Finding(Verdict.PROBLEM, "The secret is missing.", advice, str(file))
    elif (mode := file.stat().st_mode) & (stat.S_IRWXO | stat.S_IWGRP):
        summary, advice = "Other users can read or change the secret.", "Give it mode 600."
        yield Finding(Verdict.PROBLEM, summary, advice, str(file))
    elif mode & stat.S_IRGRP:
        summary, advice = "The secret's group can read it.", "Give it mode 600."
        yield Finding(Verdict.WARNING, summary, advice, str(file))
    else:
        yield Finding(Verdict.OK, "Only its owner can read the secret.", detail=str(file))
    if settings.data.exists() and settings.data.stat().st_mode & stat.S_IRWXO:
        summary, advice = "Other users can enter the data directory.", "Give it mode 700."
        yield Finding(Verdict.WARNING, summary, advice, str(settings.data), "data")
