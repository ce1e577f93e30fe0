"""twice.py COMMAND...: run two copies at once. They share nothing, so they show what a second core can give."""

import subprocess
import sys

if __name__ == "__main__":
    copies = [subprocess.Popen(sys.argv[1:]) for _ in range(2)]
    sys.exit(max(abs(copy.wait()) for copy in copies))
