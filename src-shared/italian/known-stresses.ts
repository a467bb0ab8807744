// What the lexicon lacks or ranks wrongly. Each word is written with an accent on its stressed vowel.
import { spell } from './spelling.ts'

/** The usual stress of homographs, of old words, and of the names that poets bring from Greek and Latin. */
const USUAL = `
  demòn cùpido cùpida vòlgiti gràtia àbito tènebre lùgubri lùgubre fùnebre pènetra fèretro ìmiti sùpplici dòmino
  ancòra ancòr piàno seguìto ipòtesi princìpi richièsta richièste richièsto còmpito còmpiti ìndice ìndici tenère lèggere
  capitàno ìndica ìndicano destìno àmbito fantasìa ànime ànimi mòbili domìni seguìta comprèsa comprèse tràffico
  soddisfàre rinvìo benefìci bacìno consiglièri gènesi citàre perdòno ìntima ìntimo capìto desidèri connèssi òvvio
  òneri partecipànti turchìa pagàno visìbili cònsoli circùito sùbito sùbita balìa follìa malìa
  ìo mìo mìa mìe tùo tùa tùe sùo sùa sùe dùe dùo dùi dìo dìa dìe pìo pìa pìe pìi rìo rìa rìe rìi vìa vìe sìa sìe sìi
  fìa fìe fìo fìano fìeno sìeno sìano prìa bùe fùe fùi lùi cùi nùi vùi sùi colùi costùi altrùi ambedùe ambedùi
  amendùe amendùi amendùo ambidùi ambodùo ambedùo mièi tuòi suòi puòi vuòi buòi quài guài dèi dèa dèe dèo rèo rèa rèi
  fèo fèa mèo èo àhi òhi ahimè ohimè oimè aimè omài ormài giammài assài più giù già ciò può piè diè
  disìo desìo disìi desìi disìa desìa disìan oblìo oblìa obblìo natìo natìa natìe natìi restìo invìa invìo addìo iddìo
  mormorìo pendìo ronzìo fruscìo brusìo calpestìo tintinnìo cigolìo leggiadrìa cortesìa signorìa villanìa gelosìa
  compagnìa armonìa melodìa tuttavìa marìa lucìa sorìa elìa tobìa golìa
  àere àer àura àure àureo àurea àuree àurei àuro làuro làude làuda fràude tesàuro ètere ètra èuro
  ògne ògni uòpo quìvi quìnci quìndi ìndi ìvi ùnqua ùnque unquànco pòscia tèco mèco sèco nòsco vòsco
  èglino èlleno medèsmo medèsma medèsimo spìrito spìrto ànco sànza dinànzi innànzi nànzi diànzi lèi colèi costèi
  avèa avèan avèano dicèa facèa parèa potèa solèa dovèa volèa vedèa tenèa sapèa credèa
  sarìa sarìano avrìa potrìa vorrìa dovrìa farìa porìa dirìa venìa venìano uscìa uscìano sentìa udìa seguìa
  fùro fùrono fuòro fòra fòrano fèro fèrono dièro dièdero èbbero dìssero fòssero vòlsero
  enèa orfèo tesèo persèo penèo alfèo tifèo egèo pelèo atrèo nerèo protèo morfèo lièo imenèo briarèo capanèo antèo
  medèa citerèa galatèa astrèa tolomèo pompèo romèo achèi achèo achèa trofèo trofèi ebrèo ebrèi giudèi giudèo
  beatrìce virgìlio ulìsse achìlle èttore prìamo agamènnone pàtroclo nèstore diomède pelìde atrìde tidìde aiàce
  menelào vènere cèrere sàtiro dèdalo ìcaro ècuba èlena pàride pàllade cèrbero tàrtaro èrebo zèfiro zèffiro èolo
  bòrea ìlio tròia tèucri dànai argìvi olìmpo adòne narcìso endimiòne ariànna diàna làura
  angèlica ruggièro ruggièr rinàldo orlàndo astòlfo bradamànte rodomònte agramànte marfìsa alcìna olivièri
  guàrdati fèrmati lèvati ricòrdati svègliati dèstati scòstati plàcati consòlati rallègrati ramméntati
  rimàn domàn perdòn raùna raùni aùna aùsa aùsi aiuòla aiuòle baùle baùli paùra paùre
`

/** Poets move these stresses at will: diastole (umìle) and systole (pièta). */
const MOVED = `
  umìle umìli umìl simìle simìli simìl oceàno oceàn tenèbre tenèbra funèbre funèbri lugùbre lugùbri penètra penètri
  palpèbra palpèbre ferètro geomètra intègro intègra celèbra celèbri pièta podèsta satìra tragedìa comedìa
  commedìa ettòrre ettòr agamennòn nestòr arìete cleopàtra èdipo àncora subìto cupìdo dèmon leggère
  tènere prìncipi pèrdono pàgano sèguito sèguita desìderi bàlia vènia ùscio fiàno fièno sièno tèseo pèrseo pròteo
  guardàti fermàti levàti ricordàti svegliàti destàti placàti consolàti
  gìa supplìci irrìta evìta esplìca implìca replìca supplìca occùpa dissìpa imìta sèpara collòca
`

function byLetters(list: string): Map<string, number> {
  const words = list.trim().split(/\s+/).map(spell)
  return new Map(words.map(({ letters, accent }) => [letters, accent]))
}

/** From a word's letters to its stressed vowel. */
export const usualStress: ReadonlyMap<string, number> = byLetters(USUAL)
export const movedStress: ReadonlyMap<string, number> = byLetters(MOVED)
