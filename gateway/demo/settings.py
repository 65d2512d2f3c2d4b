"""The demo's settings, which owe nothing to those of a real installation."""

from typing import Any, ClassVar

from pydantic_settings import PydanticBaseSettingsSource

from gateway.settings import Settings


class DemoSettings(Settings):
    """No environment variable is read, so none can lead to a real store or mail server."""

    is_demo: ClassVar[bool] = True

    institution_code: str = "WHT"

    @classmethod
    def settings_customise_sources(
        cls, *_: Any, **sources: Any
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        return (sources["init_settings"],)
