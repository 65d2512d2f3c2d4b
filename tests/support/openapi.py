"""Makes a valid request for each route in the OpenAPI document, from values given by name."""

import json


class Route:
    def __init__(self, document, verb, path):
        self.document, self.verb = document, verb.upper()
        self.path = path.removeprefix("/api/v1")
        self.operation = document["paths"][path][verb]

    def __str__(self):
        return f"{self.verb} {self.path}"

    def _resolved(self, schema):
        name = schema.get("$ref", "").rpartition("/")[2]
        return self.document["components"]["schemas"][name] if name else schema

    def _filled(self, names, required, values):
        """What is required, and whatever else can name a class, a folder or an item."""
        wanted = [n for n in names if n in required or is_id(n)]
        missing = [name for name in wanted if name not in values]
        assert not missing, f"{self} cannot be exercised: give the test a value for {missing}."
        return {name: values[name] for name in wanted if values[name] is not None}

    def request(self, values):
        """The arguments for `client.request`. A value of None leaves its field out."""
        given = {}
        for place in ("path", "query"):
            found = [p for p in self.operation.get("parameters", ()) if p["in"] == place]
            required = [each["name"] for each in found if each["required"]]
            given[place] = self._filled([each["name"] for each in found], required, values)
        request = {"method": self.verb, "url": self.path.format(**given["path"])}
        request["params"] = given["query"]
        for media_type, content in self.operation.get("requestBody", {}).get("content", {}).items():
            schema = self._resolved(content["schema"])
            body = self._filled(schema.get("properties", ()), schema.get("required", ()), values)
            if media_type == "application/json":
                request["json"] = values.get("body", [] if schema.get("type") == "array" else body)
            else:
                files = {n: body.pop(n) for n in list(body) if isinstance(body[n], tuple)}
                request |= {"files": files, "data": body}
        return request


def is_id(name):
    return name.endswith(("_id", "_ids"))


def routes_of(app):
    document = app.openapi()
    paths = [path for path in document["paths"] if path.startswith("/api/v1")]
    assert set(document["paths"]) - set(paths) == {"/healthz"}
    return [Route(document, verb, path) for path in paths for verb in document["paths"][path]]


def ids_in(request, ids):
    text = json.dumps({name: value for name, value in request.items() if name != "files"})
    return [each for each in ids if each in text]


def with_id_replaced(request, old, new):
    plain = {name: value for name, value in request.items() if name != "files"}
    return request | json.loads(json.dumps(plain).replace(old, new))
