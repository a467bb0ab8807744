"""Terzina's Spark driver. It only schedules.

    terzina --requests--> driver --tasks--> executor --pipe--> node executor.js
            <--replies---        <-results-

The command line starts this script with spark-submit, and sends it batches of
chunks. A chunk of a corpus is a path and two offsets, so the executors read the
text themselves. Each batch is one Spark job, of one of the two shapes below.
"""

import glob
import os
import queue
import re
import socket
import threading
import time
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import BinaryIO

from py4j.protocol import Py4JError
from pyspark import RDD, Broadcast, SparkContext
from pyspark.core.status import SparkStageInfo

from terzina_pipe import Frame, Header, Result, ask_node, hand_over, receive, send

PROGRESS_SECONDS = 0.25
# Executors have all come when no new one has for this long.
QUIET_SECONDS = 2
LONGEST_WAIT_SECONDS = 120


def in_order(chunks: RDD[bytes], task: Header, options: Broadcast[bytes]) -> RDD[Result]:
    """A result for each chunk, for output that follows its input, such as a scan.

    It is one stage with no shuffle, and collect() keeps the partitions' order.
    """

    def work(chunk: bytes) -> Result:
        [result] = ask_node(task, options, "map", [chunk])
        return hand_over(task, result)

    return chunks.map(work)


def by_key(chunks: RDD[bytes], task: Header, options: Broadcast[bytes]) -> RDD[Result]:
    """Map, shuffle and reduce: for counts, and for the join by term."""

    def scatter(index: int, partition: Iterable[bytes]) -> list[tuple[int, tuple[int, bytes]]]:
        # Node adds up its whole partition first, as a combiner does, and deals
        # the keys into shares by their hash. So the shuffle moves one block for
        # each share, and Python never has to touch a single key.
        blocks = ask_node(task, options, "scatter", list(partition))
        return [(share, (index, block)) for share, block in enumerate(blocks)]

    def reduce(numbered: Iterable[tuple[int, bytes]]) -> Result:
        # Blocks arrive in any order. Sorted, they give the same bytes each time.
        blocks = [block for _, block in sorted(numbered)]
        [result] = ask_node(task, options, "reduce", blocks)
        return hand_over(task, result)

    blocks = chunks.mapPartitionsWithIndex(scatter)
    return blocks.groupByKey(task["shares"], partitionFunc=int).values().map(reduce)


def stages_of(context: SparkContext, group: str) -> list[SparkStageInfo]:
    tracker = context.statusTracker()
    jobs = filter(None, map(tracker.getJobInfo, tracker.getJobIdsForGroup(group)))
    return list(filter(None, map(tracker.getStageInfo, sorted(id for job in jobs for id in job.stageIds))))


def measure(context: SparkContext, group: str) -> list[dict[str, int]]:
    """What the web UI would show of each stage. Python has no public way to ask, so it may fail."""
    try:
        inner = context._jsc.sc()
        inner.listenerBus().waitUntilEmpty()
        return [
            {
                "tasks": stage.numTasks(),
                "failedTasks": stage.numFailedTasks(),
                "milliseconds": stage.completionTime().get().getTime() - stage.submissionTime().get().getTime(),
                "shuffleWritten": stage.shuffleWriteBytes(),
                "shuffleRead": stage.shuffleReadBytes(),
            }
            for stage in (inner.statusStore().lastStageAttempt(info.stageId) for info in stages_of(context, group))
        ]
    except Py4JError:
        return []


def run_batch(
    context: SparkContext, task: Header, chunks: list[bytes], options: Broadcast[bytes], replies: BinaryIO
) -> None:
    group = f"batch {task['batch']}"
    shape = by_key if task["shares"] else in_order

    def collect() -> list[Result]:
        context.setJobGroup(group, task["job"], interruptOnCancel=True)
        return shape(context.parallelize(chunks, task["partitions"]), task, options).collect()

    # The job runs on a thread of its own, and this one reports on it.
    with ThreadPoolExecutor(1) as thread:
        job = thread.submit(collect)
        while wait([job], PROGRESS_SECONDS).not_done:
            done = sum(stage.numCompletedTasks for stage in stages_of(context, group))
            send(replies, {"kind": "progress", "share": done / (task["partitions"] + task["shares"])})
    if job.exception():
        return send(replies, {"kind": "failed", "message": cause_of(job.exception())})
    header = {
        "kind": "done",
        "files": [name for name, _ in job.result()],
        "stages": measure(context, group),
        "slots": context.defaultParallelism,
    }
    send(replies, header, [blob for _, blob in job.result()])


def cause_of(error: BaseException | None) -> str:
    """The one line that matters in a report of two languages' stack traces."""
    report = str(error)
    found = re.search(r"JobFailed: (.*)", report) or re.search(r"SparkException: (.*)", report)
    return found.group(1) if found else report.strip().split("\n")[0]


def await_executors(context: SparkContext) -> None:
    """A context is ready before its executors have registered, and until they have it reports two slots."""
    # With dynamic allocation, executors are asked for only when tasks are waiting.
    if re.fullmatch(r"local(\[.*)?", context.master) or setting(context, "dynamicAllocation.enabled") == "true":
        return
    tracker = context._jsc.sc().statusTracker()
    wanted = int(setting(context, "cores.max") or 0)
    started = changed = time.monotonic()
    seen = 0
    while time.monotonic() - started < LONGEST_WAIT_SECONDS:
        # The driver is listed among them.
        count = len(tracker.getExecutorInfos()) - 1
        if count != seen:
            seen, changed = count, time.monotonic()
        if seen > 0 and (0 < wanted <= context.defaultParallelism or time.monotonic() - changed > QUIET_SECONDS):
            return
        time.sleep(PROGRESS_SECONDS)


def setting(context: SparkContext, name: str) -> str:
    return context.getConf().get(f"spark.{name}", "").lower()


def listen(requests: BinaryIO, waiting: queue.Queue[Frame], contexts: list[SparkContext]) -> None:
    """The connection is also a lifeline: however Terzina ends, the job ends too."""
    try:
        while True:
            waiting.put(receive(requests))
    except (EOFError, OSError):
        try:
            for context in contexts:
                context.stop()
        finally:
            os._exit(0)


def main() -> None:
    # spark-submit gives a script no standard input, so the requests come over
    # loopback. The secret tells Terzina that it is this process that is calling.
    connection = socket.create_connection(("127.0.0.1", int(os.environ["TERZINA_PORT"])))
    replies = connection.makefile("wb")
    replies.write(os.environ["TERZINA_SECRET"].encode())
    replies.flush()
    waiting: queue.Queue[Frame] = queue.Queue()
    contexts: list[SparkContext] = []
    threading.Thread(target=listen, args=(connection.makefile("rb"), waiting, contexts), daemon=True).start()

    context = SparkContext(appName="Terzina")
    contexts.append(context)
    # This script lies in the command line's bundle, which goes to every executor.
    bundle = glob.escape(os.path.dirname(os.path.abspath(__file__)))
    for path in glob.glob(f"{bundle}/*.js") + glob.glob(f"{bundle}/package.json"):
        context.addFile(path)
    await_executors(context)
    send(replies, {"kind": "ready", "slots": context.defaultParallelism})

    options: Broadcast[bytes] | None = None
    while True:
        task, [fresh, *chunks] = waiting.get()
        if fresh:
            if options is not None:
                options.destroy()
            options = context.broadcast(fresh)
        run_batch(context, task, chunks, options, replies)


if __name__ == "__main__":
    main()
