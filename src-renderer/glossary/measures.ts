import type { Entry } from './entries.ts'

/** The statistics, by the names of their columns. */
// prettier-ignore
export const MEASURE_ENTRIES: Readonly<Record<string, Entry>> = {
  median: { name: ['Median syllable', 'Sillaba mediana'], meaning: [
    'The one halfway down the list of distinct syllables, ordered by count.',
    'Quella a metà dell’elenco delle sillabe distinte, ordinate per frequenza.'] },
  hapax: { name: ['Hapax', 'Hapax'], meaning: [
    'A word that occurs only once in the texts chosen.', 'Parola che compare una sola volta nei testi scelti.'] },
  ttr: { name: ['TTR', 'TTR'], meaning: [
    'The type–token ratio: distinct words over all words. It falls as a text grows.',
    'Il rapporto fra le parole distinte e tutte le parole. Cala al crescere del testo.'] },
  mattr: { name: ['MATTR', 'MATTR'], meaning: [
    'The mean TTR of every run of so many words, usually 100. Higher is richer.',
    'Il TTR medio di tutti i tratti di una data lunghezza, di solito 100 parole. Più è alto, più il lessico è ricco.'] },
  mtld: { name: ['MTLD', 'MTLD'], meaning: [
    'How many words it takes, on average, for the TTR to fall to 0.72. Higher is richer.',
    'Quante parole servono, in media, perché il TTR scenda a 0,72. Più è alto, più il lessico è ricco.'] },
  hdd: { name: ['HD-D', 'HD-D'], meaning: [
    'The TTR to be expected of 42 words drawn from the text at random. Higher is richer.',
    'Il TTR atteso di 42 parole estratte a caso dal testo. Più è alto, più il lessico è ricco.'] },
  yule_k: { name: ['Yule’s K', 'K di Yule'], meaning: [
    'Nearly the chance, in 10,000, that two words drawn at random are the same. Lower is richer.',
    'All’incirca la probabilità, su 10.000, che due parole estratte a caso siano uguali. Più è basso, più il lessico è ricco.'] },
  cosine: { name: ['Cosine and threshold', 'Coseno e soglia'], meaning: [
    'The cosine tells how alike two passages are, from 0 (no word in common) to 1 (the same words, in any order). Rare words weigh most. Pairs below the threshold are left out.',
    'Il coseno dice quanto si somigliano due passi, da 0 (nessuna parola in comune) a 1 (le stesse parole, in qualsiasi ordine). Le parole rare pesano di più. Le coppie sotto la soglia sono escluse.'] },
  accuracy: { name: ['Accuracy of clusters', 'Accuratezza dei gruppi'], meaning: [
    'The share of passages that are in their label’s cluster, when each label is given one cluster of its own in the best way.',
    'La quota dei passi che stanno nel gruppo della loro etichetta, dato il miglior abbinamento uno a uno fra etichette e gruppi.'] },
  purity: { name: ['Purity', 'Purezza'], meaning: [
    'The share of passages that have their cluster’s commonest label. It tends to rise with the number of clusters.',
    'La quota dei passi che hanno l’etichetta più frequente del loro gruppo. Tende a crescere con il numero dei gruppi.'] },
  ari: { name: ['ARI', 'ARI'], meaning: [
    'The adjusted Rand index: 1 when clusters and labels agree wholly, and near 0 when they agree only by chance.',
    'L’indice di Rand corretto: 1 se gruppi ed etichette coincidono, vicino a 0 se concordano solo per caso.'] },
  nmi: { name: ['NMI', 'NMI'], meaning: [
    'Normalised mutual information: how much a passage’s cluster tells of its label, from 0 (nothing) to 1.',
    'L’informazione mutua normalizzata: quanto il gruppo di un passo dice della sua etichetta, da 0 (nulla) a 1.'] },
}
