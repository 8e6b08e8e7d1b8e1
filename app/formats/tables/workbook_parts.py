"""The XML parts of an xlsx file, ordinary or Strict, streamed so that only the current rows are in memory."""

import posixpath
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from app.timetabling.errors import InvalidInput

_BLOCK_BYTES = 16_384
_MOST_TAGS_HELD = 100_000  # a full row has half as many
_MOST_LINKS = 10_000


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").lstrip("/").lower(): name for name in archive.namelist()}

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._names

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one points to, by the link's id. The package itself is ""."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        links = {}
        for _, link in self.items(listing, nested=False) if listing in self else ():
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            links[link.get("Id", "")] = link.get("Type", "").rpartition("/")[2], target
            if len(links) > _MOST_LINKS:
                raise too_much()
        return links

    def items(self, part: str, *, nested: bool = True) -> Iterator[tuple[str, Element]]:
        """The root's children or, if `nested`, theirs too. Each comes whole, with its parent's name, and is let go."""
        builder = TreeBuilder()
        holder = builder.start("holder", {})  # shows the root while it is still being built
        parser, tail, held = XMLParser(target=builder), b"", 0
        with self._archive.open(self._names[part.lower()]) as stream:
            while block := stream.read(_BLOCK_BYTES):
                if b"<!ENTITY" in (tail + block).replace(b"\0", b""):
                    raise InvalidInput("the workbook declares XML entities, which no spreadsheet writes")
                parser.feed(block)
                tail, held = block[-16:], held + block.count(b"<") - block.count(b"</")
                for item in _take(holder, 1 + nested, ended=False):
                    held = 0
                    yield item
                if held > _MOST_TAGS_HELD:
                    raise too_much()
        parser.close()
        yield from _take(holder, 1 + nested, ended=True)


def _take(holder: Element, depth: int, *, ended: bool) -> Iterator[tuple[str, Element]]:
    """Until its parent has ended, the last child may be unfinished."""
    for parent in holder:
        done = ended or parent is not holder[-1]
        if depth > 1:
            yield from _take(parent, depth - 1, ended=done)
        name, finished = local_name(parent.tag), slice(None if done else -1)
        for child in parent[finished]:
            yield name, child
        del parent[finished]


def too_much() -> InvalidInput:
    return InvalidInput("the workbook holds too much besides its rows; save the table as CSV")
