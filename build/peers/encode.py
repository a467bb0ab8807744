"""Prints the vectors that sentence-transformers gives the texts of a JSON file.

Usage: encode.py TEXTS.json MODEL MOST_TOKENS
"""

import json
import sys

from sentence_transformers import SentenceTransformer

with open(sys.argv[1], encoding="utf-8") as file:
    texts = json.load(file)
model = SentenceTransformer(sys.argv[2], device="cpu")
model.max_seq_length = int(sys.argv[3])
print(json.dumps(model.encode(texts, normalize_embeddings=True).tolist()))
