"""Times scikit-learn and sparse_dot_topn on the texts of a JSON file, on one thread, and saves scikit-learn's pairs.

Usage: pairs.py TEXTS.json THRESHOLD PAIRS.json
"""

import json
import sys
import time

from scipy import sparse
from sklearn.feature_extraction.text import TfidfVectorizer
from sparse_dot_topn import sp_matmul_topn

# More than any passage of the benchmark has matches, so that the library finds them all.
TOP = 200

with open(sys.argv[1], encoding="utf-8") as file:
    texts = json.load(file)
threshold = float(sys.argv[2])


def by_product():
    vectors = TfidfVectorizer().fit_transform(texts)
    product = vectors @ vectors.T
    product.data[product.data < threshold] = 0
    product.eliminate_zeros()
    return sparse.triu(product, k=1)


def by_top_n():
    vectors = TfidfVectorizer().fit_transform(texts)
    return sparse.triu(sp_matmul_topn(vectors, vectors.T.tocsr(), top_n=TOP, threshold=threshold), k=1)


def timed(find):
    start = time.perf_counter()
    pairs = find()
    return pairs, 1000 * (time.perf_counter() - start)


pairs, product_time = timed(by_product)
top_pairs, top_time = timed(by_top_n)
with open(sys.argv[3], "w", encoding="utf-8") as file:
    json.dump(sorted(zip(pairs.row.tolist(), pairs.col.tolist(), pairs.data.tolist())), file)
print(json.dumps({"product": product_time, "topN": top_time, "topNPairs": top_pairs.nnz}))
