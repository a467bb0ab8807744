"""Prints the milliseconds that ONNX Runtime takes, on one thread, for the lists of tokens in a JSON file.

Usage: time-encoder.py TOKENS.json MODEL.onnx
"""

import json
import sys
import time

import numpy
import onnxruntime

with open(sys.argv[1], encoding="utf-8") as file:
    texts = json.load(file)
options = onnxruntime.SessionOptions()
options.intra_op_num_threads = options.inter_op_num_threads = 1
session = onnxruntime.InferenceSession(sys.argv[2], options)


def encode(tokens: list[int]) -> numpy.ndarray:
    ids = numpy.array([tokens], dtype=numpy.int64)
    inputs = {"input_ids": ids, "attention_mask": numpy.ones_like(ids), "token_type_ids": numpy.zeros_like(ids)}
    return session.run(None, inputs)[0].mean(axis=1)


encode(texts[0])
start = time.process_time()
for one in texts:
    encode(one)
print(json.dumps(1000 * (time.process_time() - start)))
