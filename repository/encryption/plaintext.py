"""What was decrypted is the item's last component, and so is kept, shown and erased as any is."""

from dataclasses import replace

from repository.capture import Component, ComponentRole, Description, Text


def plaintext_of(described: Description) -> Component | None:
    last = described.components[-1] if described.components else None
    return last if last and last.role is ComponentRole.DECRYPTED else None


def as_component(plaintext: Description) -> Component:
    return Component(
        name=plaintext.filename,
        role=ComponentRole.DECRYPTED,
        media_type=plaintext.media_type,
        size=plaintext.size,
        sha256=plaintext.sha256,
        encrypted=plaintext.encrypted,
        message=plaintext.message,
        properties=plaintext.properties,
        components=plaintext.components,
    )


def with_words(text: Text, of_plaintext: Text) -> Text:
    return replace(text, of_components=str(Text(text.of_components, str(of_plaintext))))
