"""The type of a setting that names a web hook."""

from typing import Annotated

from pydantic import AfterValidator, SecretStr


def _on_the_web(url: SecretStr | None) -> SecretStr | None:
    if url and not url.get_secret_value().startswith(("https://", "http://")):
        raise ValueError("give an address that starts with https:// or http://")
    return url


#: A secret, since such an address is often all that is needed to post to a channel.
WebHook = Annotated[SecretStr | None, AfterValidator(_on_the_web)]
