from __future__ import annotations

import argparse
import sys

from .catalog import Catalog, catalogs, path_of
from .extraction import source_texts


def extract(languages: list[str]) -> None:
    texts = source_texts()
    new = [Catalog(path_of(language), language, "", []) for language in languages if not path_of(language).exists()]
    for catalog in catalogs() + new:
        catalog.merge(texts)
        catalog.write()
        print_wanting(catalog)


def fill(language: str) -> None:
    if not path_of(language).exists():
        raise SystemExit(f"There is no {path_of(language)}.")
    catalog = Catalog.read(path_of(language))
    lines = (line.rstrip("\n").partition(" ") for line in sys.stdin if line.strip() and not line.startswith("#"))
    refused = catalog.fill({key: text.replace("\\n", "\n") for key, _, text in lines})
    catalog.write()
    print_wanting(catalog)
    catalog.compile()
    if refused:
        raise SystemExit(f"These keys name no single text: {' '.join(refused)}")


def print_wanting(catalog: Catalog) -> None:
    """In the form that `fill` reads."""
    wanting = catalog.wanting()
    print(f"# {catalog.path.name}: {len(wanting)} of {len(catalog.messages)} texts to translate")
    file = ""
    for message in wanting:
        if message.file != file:
            file = message.file
            print(f"# {file}")
        print(message.key, message.source.replace("\n", "\\n"))


def main() -> None:
    parser = argparse.ArgumentParser(prog="translations")
    commands = parser.add_subparsers(dest="command", required=True)
    extracting = commands.add_parser("extract", help="update each .ts file, and list what is left to translate")
    extracting.add_argument("languages", nargs="*", help="languages to start, such as es")
    filling = commands.add_parser("fill", help="read lines of a key and a translation from standard input, and compile")
    filling.add_argument("language")
    commands.add_parser("compile", help="write each .qm file")
    arguments = parser.parse_args()
    if arguments.command == "extract":
        extract(arguments.languages)
    elif arguments.command == "fill":
        fill(arguments.language)
    else:
        for catalog in catalogs():
            catalog.compile()


if __name__ == "__main__":
    main()
