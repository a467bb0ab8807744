import { catalogue } from '../../language/catalogue.ts'

/** By the name of a preference or a figure: what a reading does that is charged for it. */
// prettier-ignore
export const DEPARTURES: Readonly<Record<string, string>> = catalogue({
  'a main stress': ['No stress on the 4th or the 6th', 'Nessun accento in 4ª o in 6ª'],
  'a full word on the main stress': ['Only a weak word on the 4th or the 6th', 'In 4ª o in 6ª c’è solo una parola debole'],
  'no stress on the 5th': ['A word’s stress on the 5th', 'Accento di parola in 5ª'],
  'no stress on the 9th': ['A word’s stress on the 9th', 'Accento di parola in 9ª'],
  'the 6th or the 8th after the 4th': ['Neither the 6th nor the 8th after the 4th', 'Dopo la 4ª, né la 6ª né l’8ª'],
  'a stress between the 4th and the 10th': ['No stress from the 6th to the 8th', 'Nessun accento dalla 6ª all’8ª'],
  'the metre’s cadence': ['Not the metre’s usual stresses', 'Mancano gli accenti consueti del metro'],
  'the decasillabo’s anapaests': ['A decasillabo that is not anapaestic', 'Decasillabo non anapestico'],
  'two words at most in a syllable': ['Three words in one syllable', 'Tre parole in una sillaba'],
  'a dieresis has its sign': ['A dieresis that the edition does not mark', 'Dieresi non segnata dall’edizione'],
  'a final stress has its accent': ['A final accent that is not printed', 'Accento finale non stampato'],
  'a word’s usual stress': ['Not the word’s usual stress', 'Accento diverso da quello consueto'],
  'a dactyl and a trochee at the close': ['No dactyl and trochee at the close', 'Manca la clausola di dattilo e trocheo'],
  'the commonest halves': ['Less usual halves', 'Emistichi meno comuni'],
  synalepha: ['A synalepha that is not certain', 'Sinalefe non scontata'],
  dialepha: ['A dialepha that is not certain', 'Dialefe non scontata'],
  syneresis: ['A syneresis that is not certain', 'Sineresi non scontata'],
  dieresis: ['A dieresis that is not certain', 'Dieresi non scontata'],
  diphthong: ['A diphthong that verse may part', 'Dittongo che il verso può sciogliere'],
  hiatus: ['A hiatus that verse may join', 'Iato che il verso può contrarre'],
})
