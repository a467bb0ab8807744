"""Writes scikit-learn's answers on a few small inputs, which the unit tests compare ours with.

Usage: reference.py > src-shared/similarity/scikit-learn.json
"""

import json
import random

import sklearn
from scipy.optimize import linear_sum_assignment
from sklearn import metrics
from sklearn.decomposition import PCA
from sklearn.feature_extraction import FeatureHasher
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.preprocessing import normalize

TEXTS = [
    "Nel mezzo del cammin di nostra vita, di nostra VITA",
    "L’amor che move il sole e l'altre stelle; è la città, È la CITTÀ",
    "nel mezzo\tdel\u00a0sole: 1516, a_b, x², ½ e 3",
    "ΟΔΥΣΣΕΥΣ οδυσσευς İstanbul ſtelle 𝔞𝔪 𝔞 😀 vita",
    "e o a",
    "?!",
    "amor amor amor che nel sole",
]


def cosines(vectors):
    return (vectors @ vectors.T).toarray().round(12).ravel().tolist()


def weights(ngrams):
    vectoriser = TfidfVectorizer(analyzer="char_wb", ngram_range=ngrams) if ngrams else TfidfVectorizer()
    vectors = vectoriser.fit_transform(TEXTS)
    return {"ngrams": ngrams, "terms": len(vectoriser.vocabulary_), "cosines": cosines(vectors)}


def scores(labels, clusters):
    counts = metrics.cluster.contingency_matrix(labels, clusters)
    return {
        "labels": "".join(labels),
        "clusters": "".join(map(str, clusters)),
        "accuracy": counts[linear_sum_assignment(counts, maximize=True)].sum() / len(labels),
        "purity": counts.max(axis=0).sum() / len(labels),
        "ari": metrics.adjusted_rand_score(labels, clusters),
        "nmi": metrics.normalized_mutual_info_score(labels, clusters),
    }


def drawn(label_count, k):
    labels = [random.randrange(label_count) for _ in range(60)]
    return ["abcdefg"[n] for n in labels], [n % k if random.random() < 0.6 else random.randrange(k) for n in labels]


random.seed(1)
words = TfidfVectorizer()
matrix = words.fit_transform(TEXTS)
named = [dict(zip(words.get_feature_names_out()[row.indices], row.data)) for row in matrix]
cases = [drawn(*shape) for shape in [(2, 2), (5, 5), (3, 7), (7, 3), (4, 1), (1, 4), (1, 1)]]
cases += [("abc", [0, 1, 2]), ("a", [0]), ("aabb", [0, 1, 0, 1])]
answers = {
    "version": sklearn.__version__,
    "texts": TEXTS,
    "weights": [weights(ngrams) for ngrams in [None, (3, 3), (1, 2), (4, 6)]],
    "hashed": normalize(FeatureHasher(8).transform(named)).toarray().round(12).ravel().tolist(),
    "components": PCA(2).fit_transform(matrix.toarray()).T.round(8).tolist(),
    "scores": [scores(list(labels), clusters) for labels, clusters in cases],
}
print(json.dumps(answers, ensure_ascii=False))
