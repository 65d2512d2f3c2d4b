from tests.support.programs import eventually
from tests.support.samples import mail


def test_serve_captures_on_a_notification_and_unsubscribes_when_it_stops(product, exchange):
    product.env["CAPTURE_GATEWAY_POLL_SECONDS"] = "3600"
    url, password = exchange.url(after="flag"), exchange.password.encode()
    product.run("source", "add", "ana", url, "--password-stdin", stdin=password)
    with product.serving():
        # The second pass is the one that the new subscription itself brings on.
        eventually(lambda: exchange.streams and len(exchange.asked("SyncFolderItems")) > 2)
        item = exchange.ana.inbox.add(mail("Offer"))
        eventually(lambda: item.categories == ["Captured"])
    assert (product.count("Offer"), exchange.subscriptions) == (1, {})
