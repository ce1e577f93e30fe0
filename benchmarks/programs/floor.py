"""floor.py FOLDER OUT: parse every file with lxml, and do nothing else."""

import os
import sys

from lxml import etree


def main(folder: str, output: str) -> None:
    parser = etree.XMLParser(collect_ids=False, huge_tree=True, resolve_entities=False)
    parsed = 0
    for parent, _, names in os.walk(folder):
        for name in names:
            if name.endswith(".xml"):
                with open(os.path.join(parent, name), "rb") as file:
                    try:
                        etree.fromstring(file.read(), parser)
                    except etree.XMLSyntaxError:
                        continue
                parsed += 1
    with open(output, "w") as report:
        report.write(f"{parsed} files parsed\n" if parsed else "")


if __name__ == "__main__":
    main(*sys.argv[1:])
