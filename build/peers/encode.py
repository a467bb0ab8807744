"""Prints the vectors that sentence-transformers gives the texts of a JSON file.

Usage: encode.py TEXTS.json MODEL
"""

import json
import sys

from sentence_transformers import SentenceTransformer

with open(sys.argv[1], encoding="utf-8") as file:
    texts = json.load(file)
print(json.dumps(SentenceTransformer(sys.argv[2], device="cpu").encode(texts, normalize_embeddings=True).tolist()))
