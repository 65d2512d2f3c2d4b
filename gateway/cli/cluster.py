"""`worker` and `move`, which are for running on several machines."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain
from gateway.cli.session import settings


def worker(
    host: Annotated[str, typer.Option(help="The address for --port.")] = "127.0.0.1",
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="Answer /healthz, /readyz and /metrics.")
    ] = None,
) -> None:
    """Sync sources and run jobs and chores, sharing them with other workers."""
    from gateway.worker import run

    run(settings(), host, port)


def move(
    database_url: Annotated[
        str, typer.Option(metavar="URL", help="An empty PostgreSQL database. PGPASSWORD works.")
    ],
    content_url: Annotated[str, typer.Option(metavar="URL", help="s3://bucket/prefix")],
    content_endpoint: Annotated[
        str | None, typer.Option(metavar="URL", help="The S3 server, if it is not Amazon's.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Copy this SQLite installation to PostgreSQL and S3, and verify the copy."""
    from dataclasses import asdict

    from repository.moving import move_store
    from repository.storage.bucket import Bucket

    bucket = Bucket.at(content_url, content_endpoint)
    moved = move_store(settings().location, database_url, bucket)
    for fault in moved.faults:
        complain(fault)
    verdict = (
        "The copy has the faults above. Run `verify` on the original to see whether it has too."
        if moved.faults
        else "The copy is verified. Set the new URLs, with the same secret, and start the service."
    )
    summary = (
        f"Copied {moved.rows:,} rows and {moved.objects:,} large files. Checked {moved.items:,} "
        f"items, {moved.events:,} events and {moved.searches:,} searches. {verdict}"
    )
    answer(as_json, asdict(moved), summary)
    raise typer.Exit(bool(moved.faults))


def add_commands(root: typer.Typer) -> None:
    root.command()(worker)
    root.command()(move)
