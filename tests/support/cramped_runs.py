"""A program that runs algorithms, each in a forked process with little room or few rights, and prints their ends.

Its argument is a JSON list of cases: `algorithm`, `parameters`, and `largest_file`, `is_killed` or `is_guest`.
"""

import json
import os
import resource
import signal
import sys

from qgis.core import QgsApplication, QgsProcessingException

NOBODY = 65534


def run_case(case, run):
    if case.get("is_guest") and os.getuid() == 0:  # no folder is read-only to root
        run(case["algorithm"], **case["parameters"])  # loads the code, which a guest may not be able to read
        os.setuid(NOBODY)
    if case.get("is_killed"):  # by the write that passes the limit
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    if "largest_file" in case:
        resource.setrlimit(resource.RLIMIT_FSIZE, (case["largest_file"],) * 2)
    try:
        run(case["algorithm"], **case["parameters"])
    except QgsProcessingException as error:
        return str(error)
    return "done"


def ending_of(case, run):
    reader, writer = os.pipe()
    child = os.fork()
    if not child:
        try:
            os.write(writer, run_case(case, run).encode())
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader, encoding="utf-8") as stream:
        said = stream.read()
    return "killed" if os.WIFSIGNALED(os.waitpid(child, 0)[1]) else said


def main():
    application = QgsApplication([], False)
    application.initQgis()
    from ng911_qa.rules.catalog import all_rules
    from support.algorithms import register_provider, run

    register_provider()
    all_rules()
    sys.dont_write_bytecode = True
    sys.stdout.write("\n" + json.dumps([ending_of(case, run) for case in json.loads(sys.argv[1])]))
    sys.stdout.flush()
    os._exit(0)


if __name__ == "__main__":
    main()
