"""Times simplemma's look-up of each word of a text, whose words have been found for it."""
import json
import sys
import time

words = open(sys.argv[1], encoding="utf8").read().split("\n")
start = time.process_time()
import simplemma

lemmatize = simplemma.Lemmatizer().lemmatize
lemmatize("parole", "it")
loaded = time.process_time()
lemmas = [lemmatize(word, "it") for word in words]
done = time.process_time()
print(json.dumps({"load": 1000 * (loaded - start), "tag": 1000 * (done - loaded), "words": len(lemmas)}))
