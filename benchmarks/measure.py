"""Run a command in a process of its own, so that its peak memory is its own."""

import os
import subprocess
import sys
import tempfile
import time


def measured(command):
    """Seconds and peak megabytes."""
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        if status:
            log.seek(0)
            sys.exit(log.read()[-3000:])
    return time.perf_counter() - start, usage.ru_maxrss / 1024
