"""Vocabularies: everybody can browse them, and those who define metadata can change them."""

from dataclasses import asdict, replace
from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.definitions import Posting, defining_page
from gateway.web.forms import CORRECTABLE
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Conflict, Invalid
from repository.metadata import defining
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Term, Vocabulary
from repository.metadata.spelling import quoted
from repository.metadata.terms import put_terms
from repository.text import name_key

router = page_router()

_TERMS_SHOWN = 500


@router.get("/vocabularies")
def vocabularies_page(request: Request, caller: Calling) -> Response:
    return defining_page(request, caller, "vocabularies.html")


@router.get("/new-vocabulary")
@router.get("/vocabularies/{key}/settings")
def settings_page(request: Request, caller: Calling, key: str = "") -> Response:
    with caller.read() as work:
        chosen = Catalogue(work).vocabulary(key) if key else Vocabulary("", "")
    return defining_page(
        request, caller, "vocabulary_settings.html", key=chosen.key, typed=asdict(chosen)
    )


@router.post("/new-vocabulary")
@router.post("/vocabularies/{key}/settings")
def save_settings(request: Request, caller: Calling, form: Posting, key: str = "") -> Response:
    typed: dict[str, Any] = {
        "name": form.text("name"),
        "description": form.text("description"),
        "titles": form.all("titles"),
        "follows_hierarchy": form.ticked("follows_hierarchy"),
    }
    try:
        with caller.write() as work:
            if key:
                saved = defining.amend_vocabulary(work, key, **typed)
            else:
                saved = defining.define_vocabulary(work, Vocabulary("", **typed))
    except CORRECTABLE as error:
        return defining_page(
            request, caller, "vocabulary_settings.html", error, key=key, typed=typed
        )
    return redirect(request, f"/vocabularies/{saved.key}", f"{saved.name} is saved.")


def _terms(
    request: Request, caller: Caller, key: str, words: str = "", status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        thesaurus = Catalogue(work).thesaurus(key)
    found = [
        term
        for term in thesaurus.terms.values()
        if any(
            name_key(words) in name_key(each) for each in (term.name, *term.translations.values())
        )
    ]
    shown = {"terms": found[:_TERMS_SHOWN], "total": len(found), "words": words}
    return render(request, "vocabulary.html", status, thesaurus=thesaurus, **shown, **more)


@router.get("/vocabularies/{key}")
def vocabulary_page(request: Request, caller: Calling, key: str, words: str = "") -> Response:
    return _terms(request, caller, key, words)


@router.post("/vocabularies/{key}")
def add_terms(request: Request, caller: Calling, key: str, form: Posting) -> Response:
    try:
        with caller.write() as work:
            thesaurus = Catalogue(work).thesaurus(key)
            if not (names := form.lines("names")):
                raise Invalid("Type at least one term.")
            if known := next(filter(None, map(thesaurus.find, names)), None):
                raise Conflict(f"{known.name} is a term already.")
            put_terms(work, key, (Term(name, broader=form.lines("broader")) for name in names))
    except CORRECTABLE as error:
        typed = {name: form.text(name) for name in ("names", "broader")}
        return _terms(request, caller, key, "", failure_of(error).status, error=error, typed=typed)
    return redirect(request, f"/vocabularies/{thesaurus.vocabulary.key}", "The terms are added.")


@router.get("/vocabularies/{key}/term")
def term_page(request: Request, caller: Calling, key: str, name: str = "") -> Response:
    with caller.read() as work:
        term = Catalogue(work).thesaurus(key).find(name) or Term(name)
    lines = [f"{code}: {words}" for code, words in term.translations.items()]
    return defining_page(
        request, caller, "term.html", key=key, typed=asdict(term) | {"translations": lines}
    )


def _translations(lines: tuple[str, ...]) -> dict[str, str]:
    found: dict[str, str] = {}
    for line in lines:
        code, colon, words = line.partition(":")
        if not colon or name_key(code) in found:
            raise Invalid(f"{quoted(line)}: write one line for each language, as in fr: Contrats.")
        found[name_key(code)] = words
    return found


@router.post("/vocabularies/{key}/term")
def save_term(request: Request, caller: Calling, key: str, form: Posting) -> Response:
    typed: dict[str, Any] = {
        **{name: form.text(name).strip() for name in ("name", "note", "use")},
        **{name: form.lines(name) for name in ("broader", "related", "translations")},
        "retired": form.ticked("retired"),
    }
    try:
        term = replace(Term(**typed), translations=_translations(typed["translations"]))
        with caller.write() as work:
            saved = put_terms(work, key, [term]).vocabulary
    except CORRECTABLE as error:
        return defining_page(request, caller, "term.html", error, key=key, typed=typed)
    return redirect(request, f"/vocabularies/{saved.key}", "The term is saved.")
