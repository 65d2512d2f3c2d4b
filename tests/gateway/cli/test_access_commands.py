def test_an_operator_scripts_users_groups_and_controls(product):
    product.run("import", product.write("a.txt", b"Offer"), "--folder", "Finance/Pay")
    product.run("user", "add", "ana", "--full-name", "Ana Ruiz", "--section", "Finance")
    product.run("group", "add", "Board", "--member", "ana")
    [ana] = product.rows("user", "set", "ana", "--clearance", "secret", "--section", "")
    assert [ana[name] for name in ("full_name", "groups", "clearance", "sections")] == [
        "Ana Ruiz",
        ["Board"],
        "secret",
        [],
    ]
    shown = product.run("access", "set", "finance", "--marking", "secret", "--group", "Board")
    assert b"Limited to: members of Board" in shown.stdout
    product.run("group", "delete", "Board")
    [pay] = product.rows("access", "show", "Finance/Pay")
    assert (pay["marking"], pay["inherited"][0]["groups"]) == ("secret", ["Board (deleted)"])
    assert product.rows("access", "set", "Finance", "--group", "")[0]["groups"] == []
    product.run("user", "delete", "ana")
    assert product.rows("user", "list") == []
    product.run("verify")
