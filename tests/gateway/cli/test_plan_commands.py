def test_an_operator_imports_reshapes_and_exports_a_plan(product):
    product.write("plan.csv", b"Path\nFinance/Tax/2026\nLegal/Cases/Smith\n")
    product.run("scheme", "set", "Main", "--naming", "both", "--folder-pattern", "{NNN}")
    assert product.rows("plan", "import", "plan.csv")[0]["folders"] == 2
    product.run("class", "move", "Finance/Tax", "--to", "Main::", "--reason", "Split")
    [moved] = product.rows("folder", "move", "Smith", "--to", "Tax")
    assert (moved["path"], moved["reference"]) == ("Tax/Smith", "03.002")
    product.run("folder", "amend", "03.002", "--title", "Jones", "--cut-off", "500 records")
    product.run("class", "delete", "Legal")
    product.run("plan", "export", "out.csv")
    assert '"Tax/Jones","\'002"' in (product.home / "out.csv").read_text()
    product.write("bad.csv", b"Path,Marking\nA/B,hush\n")
    failed = product.run("plan", "import", "bad.csv", status=1)
    assert failed.stderr.startswith("Error: Row 2: There is no marking called 'hush'")
