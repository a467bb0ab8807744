"""symspellpy's side of the spelling benchmark: spelling.py LIST DISTANCE [QUERIES]."""

import json
import os
import resource
import statistics
import sys
import time

from symspellpy import SymSpell, Verbosity
from symspellpy.editdistance import DistanceAlgorithm, EditDistance

ROUNDS = 5

words, distance = sys.argv[1], int(sys.argv[2])
start = time.process_time()
# With its compiled distance, which is its fastest.
speller = SymSpell(distance, distance_comparer=EditDistance(DistanceAlgorithm.DAMERAU_OSA_FAST))
speller.load_dictionary(words, 0, 1, encoding="utf-8")
build = (time.process_time() - start) * 1000
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
if os.path.exists("/proc/self/status"):
    # On Linux getrusage also counts the process that this one was forked from.
    with open("/proc/self/status", encoding="utf-8") as status:
        peak = next(int(row.split()[1]) for row in status if row.startswith("VmHWM")) / 2**10
result = {"build": build, "megabytes": peak}

if len(sys.argv) > 3:
    with open(sys.argv[3], encoding="utf-8") as rows:
        queries = [row.split()[0] for row in rows if row.strip()]
    for name, verbosity in ("best", Verbosity.TOP), ("closest", Verbosity.CLOSEST), ("all", Verbosity.ALL):
        times = []
        for _ in range(1 if name == "all" else ROUNDS):
            start = time.process_time()
            found = [speller.lookup(query, verbosity) for query in queries]
            times.append((time.process_time() - start) * 1000)
        result[name] = statistics.median(times)
        if name == "best":
            result["distances"] = [matches[0].distance if matches else None for matches in found]

print(json.dumps(result))
