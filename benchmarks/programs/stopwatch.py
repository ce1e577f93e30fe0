"""stopwatch.py RESULT COMMAND...: run the command, and write its status, CPU, wall time and peak memory.

On Linux a child's peak memory starts from its parent's, so the parent must be as small as this.
"""

import os
import signal
import sys
import time


def main(result: str, *command: str) -> None:
    start = time.perf_counter()
    child = os.posix_spawn(command[0], command, os.environ)
    signal.signal(signal.SIGTERM, lambda *_: os.kill(child, signal.SIGTERM))
    _, status, usage = os.wait4(child, 0)
    wall = time.perf_counter() - start
    mebibytes = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    with open(result, "w") as file:
        print(os.waitstatus_to_exitcode(status), usage.ru_utime + usage.ru_stime, wall, mebibytes, file=file)


if __name__ == "__main__":
    main(*sys.argv[1:])
