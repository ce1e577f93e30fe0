"""Small documents with more of a header than `support.tei` writes."""

from support import Converted, tei, write


def header(
    agents="", *, file="", source="<p/>", rest="", after="", back="", titles=None, root="", body="<p/>"
):
    """`agents` ends the titleStmt, `file` follows it, `rest` follows the fileDesc and `after` the header."""
    text = tei(source=source, root=root, body=body).replace("</titleStmt>", f"{agents}</titleStmt>{file}")
    if titles is not None:
        text = text.replace("<title>Marsh papers</title>", titles)
    text = text.replace("</teiHeader>", f"{rest}</teiHeader>{after}")
    return text.replace("</body>", f"</body><back>{back}</back>")


def described(agents="", *, options=None, **parts):
    return Converted(header(agents, **parts), **(options or {}))


def mapping(folder, text):
    """The options for a mapping file with this text."""
    return {"mapping": [write(folder, {"mapping.toml": text}) / "mapping.toml"]}


def names(found, subject, predicate):
    return sorted(name for node in found[subject, predicate] for name in found[node, "schema:name"])
