"""`python -m fengrao` is the command, for where it is not on the PATH."""

import os
import signal
import subprocess
import sys

from . import ServerError, program


def main() -> int:
    try:
        command = [program(), *sys.argv[1:]]
        if sys.platform == "win32":
            # Ctrl-C reaches the command too, which must be left to end in its own way.
            signal.signal(signal.SIGINT, lambda *_: None)
            return subprocess.call(command)
        # Python ignores this signal, and the command would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        os.execv(command[0], command)
    except (ServerError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
