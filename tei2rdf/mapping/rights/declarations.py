"""Which of several statements apply, by TEI's `@decls` and `@default`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from posixpath import basename
from urllib.parse import unquote

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.core.text import attribute
from tei2rdf.mapping.rights.statements import Statement
from tei2rdf.model.tei import TEI, XML_ID, Element, tags

_DOCUMENTS = tags("TEI teiCorpus")
# P4 spelled it YES.
_TRUE = ("true", "1", "yes")


class Declarations:
    """The statements of one file, by owner and by the ids that can select them."""

    def __init__(self, builder: Builder, statements: list[Statement]) -> None:
        self._builder = builder
        self._statements = statements
        self.by_owner: dict[Subject, list[Statement]] = {}
        for statement in statements:
            self.by_owner.setdefault(statement.owner, []).append(statement)

    def applying(self, subject: Subject) -> list[Statement]:
        """The statements that apply to the subject as a whole. With none, a member takes its corpus's rights."""
        own = by_default(self.by_owner.get(subject, []))
        if subject.element.tag not in _DOCUMENTS:
            return own
        texts = list(subject.element.iterchildren(TEI + "text"))
        if subject.element.get("decls") is None and all(text.get("decls") is None for text in texts):
            return own
        whole = self._selected(subject, subject.element) or own or self._inherited(subject)
        chosen = [each for text in texts for each in self._selected(subject, text) or whole] or whole
        return list(dict.fromkeys(chosen))

    def uncertainty(self, document: Subject, applying: list[Statement]) -> str | None:
        """Why we cannot be sure that these are the statements that apply, if we cannot."""
        pointers = [
            pointer
            for element in (document.element, *document.element.iterchildren(TEI + "text"))
            for pointer in element.get("decls", "").split()
        ]
        if not pointers and not self._builder.scheme.header_only:
            return None
        selectable = (each for owner in _with_corpora(document) for each in self._selectable.get(owner, ()))
        has_choice = not all(map(set(applying).__contains__, selectable))
        if has_choice and self._builder.scheme.header_only and document.element.tag == TEI + "TEI":
            return "--header-only leaves out the text, whose @decls may select another rights statement"
        for pointer in pointers:
            file, _, name = pointer.rpartition("#")
            if (has_choice or file) and not self._is_here(file, name):
                return f'@decls points to "{pointer}", which was not found and may be a rights statement'
        return None

    def passages(self) -> Iterator[tuple[Element, list[Statement]]]:
        """Each element whose `@decls` selects rights statements, with those."""
        if len(self._statements) > 1 and self._by_id:
            root = self._builder.tree.root
            for element in (root, *root.iterfind(".//*[@decls]")):
                if element not in self._builder.examples and (named := self._named(element)):
                    yield element, named

    def _selected(self, subject: Subject, element: Element) -> list[Statement]:
        """What the element selects from the subject's header or a corpus's, with what cannot be deselected."""
        owners = _with_corpora(subject)
        named = [each for each in self._named(element) if each.owner in owners]
        always = [each for each in self.by_owner.get(subject, ()) if not _is_declarable(each)]
        return [*named, *always] if named else []

    def _inherited(self, member: Subject) -> list[Statement]:
        corpus = member.parent if member.relation == "member" else None
        return (self.applying(corpus) or self._inherited(corpus)) if corpus else []

    def _named(self, element: Element) -> list[Statement]:
        found: list[Statement] = []
        for pointer in element.get("decls", "").split():
            file, _, name = pointer.rpartition("#")
            found += (each for each in self._by_id.get(name, ()) if self._stands_in(each.element, file))
        return list(dict.fromkeys(found))

    def _is_here(self, file: str, name: str) -> bool:
        return any(self._stands_in(each, file) for each in self._identified.get(name, ()))

    def _stands_in(self, element: Element, file: str) -> bool:
        """An included member may point to its corpus's header by the name of that file."""
        return not file or basename(unquote(file)) == basename(self._builder.tree.file_of(element))

    @cached_property
    def _by_id(self) -> dict[str, list[Statement]]:
        """A statement is selected by its own id or its licence's, or as the default of its `publicationStmt`."""
        found: dict[str, list[Statement]] = {}
        for statements in self.by_owner.values():
            defaults = set(by_default(statements))
            for each in statements:
                parent = each.element.getparent()
                holders = [each.element, *each.licence_elements()]
                if parent is not None and parent.tag == TEI + "publicationStmt" and each in defaults:
                    holders.append(parent)
                for name in {attribute(holder, XML_ID) for holder in holders} - {""}:
                    found.setdefault(name, []).append(each)
        return found

    @cached_property
    def _selectable(self) -> dict[Subject, list[Statement]]:
        named = {each for statements in self._by_id.values() for each in statements}
        return {owner: [each for each in own if each in named] for owner, own in self.by_owner.items()}

    @cached_property
    def _identified(self) -> dict[str, list[Element]]:
        found: dict[str, list[Element]] = {}
        for element in self._builder.tree.root.iter(TEI + "*"):
            if name := attribute(element, XML_ID):
                found.setdefault(name, []).append(element)
        return found


def by_default(statements: list[Statement]) -> list[Statement]:
    """Those marked as the default if there are any, else all."""
    if len(statements) < 2:
        return statements
    marked = {each for each in statements if attribute(each.element, "default").lower() in _TRUE}
    return [each for each in statements if not marked or each in marked or not _is_declarable(each)]


def _is_declarable(statement: Statement) -> bool:
    return statement.element.tag == TEI + "availability"


def _with_corpora(subject: Subject) -> list[Subject]:
    """The subject, and each corpus or document around it."""
    found = [subject]
    while subject.relation in ("member", "section") and subject.parent:
        subject = subject.parent
        found.append(subject)
    return found
