"""Settings, from environment variables. docs/configuration.md lists each one."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, Literal
from urllib.parse import unquote, urlsplit

from pydantic import Field, PositiveFloat, PositiveInt, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from gateway.settings.addins import AddInSettings
from gateway.settings.audit import AuditSettings
from gateway.settings.backup import BackupSettings
from gateway.settings.mailing import MailSettings
from gateway.settings.operating import OperatingSettings
from gateway.settings.signin import SignInSettings
from gateway.settings.sources import SourceSettings
from repository.errors import Invalid
from repository.storage.bucket import Bucket
from repository.store import Location, Repository
from repository.text import checked_name
from repository.work.installation import Institution

if TYPE_CHECKING:
    from connectors.checks.clamd import Scanner
    from connectors.formats.limits import Limits
    from connectors.preparing import Preparer

PREFIX = "CAPTURE_GATEWAY_"


def _default_data() -> Path:
    shared = os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share"
    return Path(shared) / "capture-gateway"


class Settings(
    AddInSettings,
    AuditSettings,
    BackupSettings,
    MailSettings,
    OperatingSettings,
    SignInSettings,
    SourceSettings,
    BaseSettings,
):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    #: Not a setting: only the class that `demo` uses has it true.
    is_demo: ClassVar[bool] = False

    data: Path = Field(default_factory=_default_data)
    database_url: SecretStr | None = None
    content_url: str | None = None
    content_endpoint: str | None = None
    content_cache_bytes: int = Field(default=1 << 30, ge=0)
    secret_file: Path | None = None
    checkpoints: Path | None = None
    search_engine: str | None = None
    web_only: bool = False

    institution_code: str = Institution().code
    department: str = Institution().department

    checkpoint_seconds: PositiveFloat = 10
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    clamd: str | None = None
    ocr_languages: str = Field(default="eng", pattern=r"^\w+(\+\w+)*$")

    max_message_bytes: PositiveInt = 200 << 20
    max_file_bytes: PositiveInt = 10 << 30
    max_nesting: int = Field(default=50, ge=1, le=100)
    max_parts: PositiveInt = 5000
    max_unpacked_bytes: PositiveInt = 1 << 30
    max_extraction_seconds: PositiveFloat = 60
    max_text_characters: int = Field(default=10_000_000, ge=1000)

    @field_validator("log_level", mode="before")
    @classmethod
    def _in_any_case(cls, level: str) -> str:
        return level.strip().lower()

    @field_validator("data", "secret_file", "checkpoints")
    @classmethod
    def _from_home(cls, path: Path | None) -> Path | None:
        return path and Path(os.path.expanduser(path))

    @property
    def location(self) -> Location:
        content = bucket = None
        if self.content_url is not None and self.content_url.startswith("s3:"):
            bucket = Bucket.at(self.content_url, self.content_endpoint)
        elif self.content_url is not None:
            url = urlsplit(self.content_url)
            if url.scheme != "file" or url.netloc or not url.path:
                raise Invalid(
                    f"{PREFIX}CONTENT_URL must name a directory, as file:///path does, "
                    "or a bucket, as s3://bucket/prefix does."
                )
            content = Path(unquote(url.path))
        database_url = self.database_url.get_secret_value() if self.database_url else None
        files = (content, self.secret_file, self.checkpoints)
        return Location(
            self.data,
            database_url,
            *files,
            self.search_engine,
            bucket,
            self.copy_before_upgrade,
            self.journal_directory,
            self.content_cache_bytes,
        )

    @property
    def secrets(self) -> list[str]:
        values = (getattr(self, name) for name in type(self).model_fields)
        return [each.get_secret_value() for each in values if isinstance(each, SecretStr)]

    @property
    def limits(self) -> "Limits":
        from connectors.formats.limits import Limits

        names = (name for name in type(self).model_fields if name.startswith("max_"))
        return Limits(**{name.removeprefix("max_"): getattr(self, name) for name in names})

    @property
    def scanner(self) -> "Scanner | None":
        from connectors.checks.clamd import Scanner

        return None if self.clamd is None else Scanner.at(self.clamd)

    def preparer(self, repository: Repository) -> "Preparer":
        from connectors.preparing import preparer_for

        return preparer_for(repository, self.limits, self.scanner)

    @property
    def institution(self) -> Institution:
        return Institution(
            checked_name(self.institution_code, f"{PREFIX}INSTITUTION_CODE"),
            checked_name(self.department, f"{PREFIX}DEPARTMENT"),
        )

    def open_repository(self) -> Repository:
        return Repository(self.location, self.institution)


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        first = error.errors()[0]
        raise Invalid(f"{PREFIX}{str(first['loc'][0]).upper()}: {first['msg']}.") from error
