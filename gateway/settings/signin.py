"""Settings for signing in."""

from pydantic import BaseModel, PositiveInt


class SignInSettings(BaseModel):
    sign_in_failures: PositiveInt = 10
