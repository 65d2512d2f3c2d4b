import pytest

from tests.support.product import Product, counts
from tests.support.samples import mail


@pytest.mark.requirement("B.1.9")
def test_a_bag_is_exported_checked_with_only_the_key_and_imported(product, tmp_path):
    product.run("import", product.write("a.eml", mail("Offer")), "--folder", "Finance/Contracts")
    bag, key = tmp_path / "bag", product.data / "checkpoints" / "public-key.pem"
    [made] = product.rows("export", "Finance/Contracts", bag)
    (tmp_path / "other").mkdir()
    other = Product(tmp_path / "other")
    [checked] = other.rows("bag", "check", bag, "--key", key)
    assert (checked["sha256"], checked["records"]) == (made["sha256"], 1)
    assert not other.data.exists()
    assert other.rows("import", bag, other.write("b.eml", mail("More")))[-1] == counts(captured=2)
    next(bag.glob("data/records/*/original-*")).write_text("Something else")
    assert "has been altered" in other.run("import", bag, status=1).stderr
