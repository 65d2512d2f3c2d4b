"""Settings for signing in."""

from typing import Self

from pydantic import BaseModel, PositiveInt, SecretStr, field_validator, model_validator

from repository.errors import Invalid


def pairs_in(mapping: str) -> list[tuple[str, str]]:
    """Reads `theirs=ours; theirs=ours`. Their name may hold `=` itself, as a directory's do."""
    split = (each.rpartition("=") for each in mapping.split(";") if each.strip())
    return [(theirs.strip(), ours.strip()) for theirs, _, ours in split]


class SignInSettings(BaseModel):
    sign_in_failures: PositiveInt = 10

    oidc_issuer: str | None = None
    oidc_client_id: str | None = None
    oidc_client_secret: SecretStr | None = None
    oidc_scopes: str = "openid profile email"
    oidc_username_claim: str = "preferred_username"
    oidc_groups_claim: str = "groups"
    oidc_required_group: str | None = None
    oidc_roles: str | None = None
    oidc_groups: str | None = None
    oidc_clearances: str | None = None
    oidc_link_by_name: bool = False

    @field_validator("oidc_roles", "oidc_groups", "oidc_clearances")
    @classmethod
    def _is_a_mapping(cls, mapping: str | None) -> str | None:
        if not all(theirs and ours for theirs, ours in pairs_in(mapping or "")):
            raise ValueError("write it as the provider's group=ours, with ; between pairs")
        return mapping

    @model_validator(mode="after")
    def _names_its_client(self) -> Self:
        if self.oidc_issuer and not self.oidc_client_id:
            raise Invalid("CAPTURE_GATEWAY_OIDC_ISSUER needs CAPTURE_GATEWAY_OIDC_CLIENT_ID too.")
        return self
