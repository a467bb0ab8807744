"""The pipe between Spark's Python and Terzina's Node.

Spark ships this module to every executor. Python knows nothing of verse: to it
a chunk of work and a result are both just bytes.
"""

import json
import os
import struct
import subprocess
import uuid
from collections.abc import Sequence
from typing import Any, BinaryIO

from pyspark import Broadcast, SparkFiles

Header = dict[str, Any]
Frame = tuple[Header, list[bytes]]
# A file's name and some bytes, of which one is empty.
Result = tuple[str, bytes]

# A message is a JSON header and any number of byte strings. It is written as
# the number of these fields, and then each one after its length. The other side
# of the format is src-main/engines/spark/frames.ts.
LENGTH = struct.Struct(">I")


def send(stream: BinaryIO, header: Header, blobs: Sequence[bytes] = ()) -> None:
    fields = [json.dumps(header).encode(), *blobs]
    stream.write(LENGTH.pack(len(fields)))
    for field in fields:
        stream.write(LENGTH.pack(len(field)))
        stream.write(field)
    stream.flush()


def receive(stream: BinaryIO) -> Frame:
    """Raises EOFError when the other side has gone."""

    def exactly(count: int) -> bytes:
        data = stream.read(count)
        if len(data) < count:
            raise EOFError
        return data

    def number() -> int:
        return LENGTH.unpack(exactly(LENGTH.size))[0]

    header, *blobs = [exactly(number()) for _ in range(number())]
    return json.loads(header), blobs


class JobFailed(Exception):
    """The driver looks for this name in Spark's long report of a failed task."""


# Spark keeps a Python worker from one task to the next, and this module with
# it. So Node is started once, and keeps its compiled code and its cache of
# words. It ends when the worker does, since its standard input then closes.
_node: subprocess.Popen[bytes] | None = None
_run_known_to_node: int | None = None


def ask_node(task: Header, options: Broadcast[bytes], verb: str, blobs: Sequence[bytes]) -> list[bytes]:
    """Has Node do one step of `task`. Returns its blobs."""
    global _node, _run_known_to_node
    if _node is None or _node.poll() is not None:
        _node, _run_known_to_node = _start_node(task["node"], task["bundle"]), None
    # The options may hold a whole dictionary or index. They reach a machine
    # once, as a broadcast, and a Node process once, here.
    fresh = b"" if _run_known_to_node == task["run"] else options.value
    try:
        send(_node.stdin, {**task, "verb": verb}, [fresh, *blobs])
        header, results = receive(_node.stdout)
    except (EOFError, BrokenPipeError):
        # Spark tries the task again, if the master allows that.
        raise JobFailed(f"an executor's Node ended with code {_node.wait()}") from None
    _run_known_to_node = task["run"]
    if "error" in header:
        raise JobFailed(header["error"])
    return results


def _start_node(program: str, bundle: str) -> subprocess.Popen[bytes]:
    # addFile put the whole bundle into one folder, on this machine.
    script = SparkFiles.get("executor.js")
    # On the submitting machine the program may be Terzina's own Electron, which
    # would otherwise open a window. Any other Node ignores that variable.
    env = {**os.environ, "ELECTRON_RUN_AS_NODE": "1", "TERZINA_BUNDLE": bundle}
    try:
        return subprocess.Popen([program, script], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=env)
    except FileNotFoundError:
        raise JobFailed(f"an executor has no {program}: every node needs Node 20 or later") from None


def hand_over(task: Header, blob: bytes) -> Result:
    """With a shared folder, only the name of a result goes through the driver.

    A task that runs twice writes under two names, and Spark reports just one.
    """
    if task["folder"] is None:
        return "", blob
    name = uuid.uuid4().hex
    try:
        with open(os.path.join(task["folder"], name), "xb") as file:
            # Whatever this user's umask, the one who submitted must read it.
            os.fchmod(file.fileno(), 0o644)
            file.write(blob)
    except OSError as error:
        raise JobFailed(f"an executor cannot write in {task['folder']}: {error.strerror}") from None
    return name, b""
