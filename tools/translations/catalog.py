"""One language's .ts file, which Qt Linguist can edit too."""

from __future__ import annotations

import shutil
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass, replace
from hashlib import blake2b
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from ng911_qa.model.language import CONTEXT
from plugin_zip import ROOT

FOLDER = ROOT / "i18n"


@dataclass(frozen=True)
class Message:
    source: str
    file: str
    translation: str = ""
    finished: bool = False
    comment: str = ""  # the translator's

    @property
    def key(self) -> str:
        """Stands for the source text on the command line."""
        return blake2b(self.source.encode(), digest_size=3).hexdigest()

    @property
    def fits(self) -> bool:
        """Whether the translation takes the values that the source takes. One that does not would crash its rule."""
        try:
            return _placeholders(self.translation) == _placeholders(self.source)
        except ValueError:
            return False


@dataclass
class Catalog:
    path: Path
    language: str  # which may be narrower than the file's name: fr_CA serves every reader of French
    credit: str  # who made the translation
    messages: list[Message]

    @classmethod
    def read(cls, path: Path) -> Catalog:
        root = ElementTree.parse(path).getroot()
        messages = [
            Message(
                source=one.findtext("source", ""),
                file=next((place.get("filename", "") for place in one.iter("location")), "").removeprefix("../"),
                translation=one.findtext("translation", ""),
                finished=bool(one.findtext("translation")) and one.find("translation[@type]") is None,
                comment=one.findtext("translatorcomment", ""),
            )
            for one in root.iter("message")
        ]
        return cls(path, root.get("language", ""), root.findtext("extra-credit", ""), messages)

    def merge(self, texts: Mapping[str, str]) -> None:
        """Leaves exactly these texts, each with its file and the translation that it had."""
        known = {message.source: message for message in self.messages}
        self.messages = [replace(known.get(text, Message(text, file)), file=file) for text, file in texts.items()]

    def fill(self, translations: Mapping[str, str]) -> list[str]:
        """Sets translations by their keys, and returns the keys that name no text or more than one."""
        keys = [message.key for message in self.messages]
        refused = [key for key in translations if keys.count(key) != 1]
        self.messages = [
            replace(message, translation=translations[key], finished=True)
            if key in translations and key not in refused
            else message
            for key, message in zip(keys, self.messages)
        ]
        return refused

    def wanting(self) -> list[Message]:
        return [message for message in self.messages if not (message.finished and message.fits)]

    def write(self) -> None:
        root = ElementTree.Element("TS", version="2.1", language=self.language, sourcelanguage="en_US")
        ElementTree.SubElement(root, "extra-credit").text = self.credit
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = CONTEXT
        context.extend([_element(message) for message in self.messages])
        ElementTree.indent(root)
        body = ElementTree.tostring(root, encoding="unicode")
        self.path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())

    def compile(self) -> None:
        """Writes the .qm beside the .ts. An unfinished text is left out, and so shows in English."""
        misfits = [message.source for message in self.messages if message.finished and not message.fits]
        if misfits:
            raise SystemExit("\n".join([f"In {self.path.name}, the placeholders differ from those of:", *misfits]))
        lrelease = shutil.which("lrelease")
        if lrelease is None:
            raise SystemExit("Qt's lrelease is missing. Run: tools/setup-packages qttools5-dev-tools")
        command = [lrelease, "-silent", "-nounfinished", str(self.path), "-qm", str(self.path.with_suffix(".qm"))]
        subprocess.run(command, check=True)


def path_of(language: str) -> Path:
    return FOLDER / f"{CONTEXT}_{language}.ts"


def catalogs() -> list[Catalog]:
    return [Catalog.read(path) for path in sorted(FOLDER.glob("*.ts"))]


def _element(message: Message) -> ElementTree.Element:
    element = ElementTree.Element("message")
    # With no line number, an edit to the code changes this file only where it changes a text.
    ElementTree.SubElement(element, "location", filename=f"../{message.file}")
    ElementTree.SubElement(element, "source").text = message.source
    if message.comment:
        ElementTree.SubElement(element, "translatorcomment").text = message.comment
    state = {} if message.finished else {"type": "unfinished"}
    ElementTree.SubElement(element, "translation", state).text = message.translation
    return element


def _placeholders(text: str) -> set[tuple[str | None, ...]]:
    return {tuple(field) for _, *field in Formatter().parse(text) if field[0] is not None}
