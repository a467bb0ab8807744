// What the word lists lack: the commonest irregular words, and the old forms that no rule gives.

/** The persons of a tense in order, with `-` for one that is passed over. */
export const IRREGULAR_VERBS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  essere: {
    present: 'sono sei è siamo siete sono',
    imperfect: 'ero eri era eravamo eravate erano',
    past: 'fui fosti fu fummo foste furono',
    future: 'sarò sarai sarà saremo sarete saranno',
    conditional: 'sarei saresti sarebbe saremmo sareste sarebbero',
    subjunctive: 'sia sii sia - siate siano',
    'past-subjunctive': 'fossi fossi fosse fossimo foste fossero',
    gerund: 'essendo',
    participle: 'stato',
  },
  avere: {
    present: 'ho hai ha abbiamo avete hanno',
    imperfect: 'avevo avevi aveva avevamo avevate avevano',
    past: 'ebbi avesti ebbe avemmo aveste ebbero',
    future: 'avrò avrai avrà avremo avrete avranno',
    conditional: 'avrei avresti avrebbe avremmo avreste avrebbero',
    subjunctive: 'abbia abbi abbia - abbiate abbiano',
    'past-subjunctive': 'avessi avessi avesse avessimo aveste avessero',
    gerund: 'avendo',
    participle: 'avuto',
  },
  dare: { present: 'do dai', past: 'detti - dette - - dettero', imperative: "- da'" },
  dire: { imperative: "- di'" },
  fare: { present: 'fo', imperative: "- fa'" },
  andare: { present: 'vo', imperative: "- va'" },
  stare: {
    present: 'sto stai sta stiamo state stanno',
    imperfect: 'stavo stavi stava stavamo stavate stavano',
    past: 'stetti stesti stette stemmo steste stettero',
    future: 'starò starai starà staremo starete staranno',
    conditional: 'starei staresti starebbe staremmo stareste starebbero',
    subjunctive: 'stia - - - stiate stiano',
    'past-subjunctive': 'stessi stessi stesse stessimo steste stessero',
    imperative: "- sta'",
    gerund: 'stando',
    participle: 'stato',
  },
  sapere: { present: 'so sai sa', imperative: '- sappi' },
  dovere: { present: 'debbo - - - - debbono', past: 'dovei - dovette' },
  concedere: { past: 'concessi - concesse - - concessero', participle: 'concesso' },
  figgere: { participle: 'fisso' },
  fendere: { participle: 'fesso' },
  vedere: { participle: 'visto' },
  sedere: { imperfect: 'sedevo sedevi sedeva sedevamo sedevate sedevano', gerund: 'sedendo' },
  morire: {
    present: 'muoio muori muore',
    future: 'morrò morrai morrà morremo morrete morranno',
    conditional: 'morrei morresti morrebbe morremmo morreste morrebbero',
  },
  dolere: { present: 'dolgo duoli duole' },
  credere: { past: 'credetti - credette - - credettero' },
  stimare: { present: 'stimo stimi stima' },
  estollere: { present: '- estolli estolle - - estollono', subjunctive: '- - estolla' },
  perdere: { past: 'persi - perse - - persero', participle: 'perso' },
  apparire: { present: 'appaio appari appare - - appaiono', past: 'apparvi - apparve - - apparvero' },
  sparire: { past: 'sparvi - sparve - - sparvero' },
  aprire: { past: 'apersi - aperse - - apersero' },
  coprire: { past: 'copersi - coperse - - copersero' },
  scoprire: { past: 'scopersi - scoperse - - scopersero' },
  offrire: { past: 'offersi - offerse - - offersero' },
  soffrire: { past: 'soffersi - sofferse - - soffersero' },
  seppellire: { participle: 'sepolto' },
  nascondere: { participle: 'nascoso' },
  ascondere: { past: 'ascosi - ascose - - ascosero', participle: 'ascoso' },
  rimanere: { participle: 'rimaso' },
  spargere: { participle: 'sparto' },
  solere: {
    present: 'soglio suoli suole sogliamo solete sogliono',
    imperfect: 'solevo solevi soleva solevamo solevate solevano',
  },
  gire: {
    present: '- - - - gite',
    imperfect: '- givi giva - - givano',
    past: 'gii gisti gì gimmo giste girono',
    'past-subjunctive': 'gissi - gisse - - gissero',
    participle: 'gito',
  },
  ire: { present: '- - - - ite', imperfect: '- - iva - - ivano', participle: 'ito' },
  redire: { present: 'riedo riedi riede - - riedono', subjunctive: '- - rieda' },
  calere: { present: '- - cale', past: '- - calse', subjunctive: '- - caglia' },
  lecere: { present: '- - lice' },
}

/** Verbs that can be auxiliaries. */
export const AUXILIARIES: readonly string[] = ['essere', 'avere', 'potere', 'volere', 'dovere']

/** A lemma, then `old>modern` for its forms. */
export const OLD_FORMS: readonly string[] = [
  "essere se'>sei sè>sei so'>sono semo>siamo sem>siamo sete>siete enno>sono èe>è fue>fu fu'>fui fusti>fosti furo>furono " +
    'fuoro>furono fuor>furono fur>furono fuorono>furono furno>furono fia>sarà fie>sarà fiano>saranno fieno>saranno fier>saranno ' +
    'fora>sarebbe forano>sarebbero sie>sia sieno>siano fusse>fosse fussi>fossi fussero>fossero suto>stato sendo>essendo ' +
    'serà>sarà serò>sarò seria>sarebbe',
  "avere aggio>ho abbo>ho ò>ho à>ha ài>hai ànno>hanno ha'>hai have>ha ave>ha hae>ha avemo>abbiamo aggia>abbia aggiano>abbiano " +
    'aggiate>abbiate arà>avrà arò>avrò arai>avrai aranno>avranno arei>avrei arebbe>avrebbe auto>avuto',
  "fare fé>fece fe'>fece fe>fece feo>fece fei>feci fe'>feci festi>facesti femmo>facemmo fero>fecero fer>fecero fenno>fecero " +
    'ferno>fecero fea>faceva feano>facevano fesse>facesse fessi>facessi face>fa faci>fai fan>fanno',
  "dare diè>diede die'>diede diei>diedi diero>diedero dier>diedero dienno>diedero dierono>diedero",
  'stare stea>stia stè>stette stero>stettero',
  "dire dì>di' ditto>detto dicere>dire dicerò>dirò",
  "dovere dee>deve de'>deve dè>deve dei>devi debbe>deve deggio>devo deggia>debba debbia>debba denno>devono deono>devono deggiono>devono devea>doveva devria>dovrebbe " +
    "degg'>devo devere>dovere devrei>dovrei devrebbe>dovrebbe devesse>dovesse devuto>dovuto devuta>dovuta",
  'potere puote>può pote>può pò>può po>può ponno>possono pon>possono puon>possono poria>potrebbe porria>potrebbe poriano>potrebbero possendo>potendo',
  "volere vo'>voglio vuo'>vuoi vuo'>voglio vuoli>vuoi vole>vuole vol>vuole volse>volle volsi>volli vòi>vuoi",
  'mettere miso>messo misa>messa',
  'bere bee>beve bea>beva bebbe>bevve',
  'udire audire>udire',
  'sapere sappiendo>sapendo saccio>so sape>sa saccia>sappia savere>sapere',
  "vedere veggio>vedo veggo>vedo veggia>veda vegga>veda veggiono>vedono veggono>vedono veggiamo>vediamo veggendo>vedendo ve'>vedi",
  'chiedere cheggio>chiedo chieggio>chiedo chieggo>chiedo chieggia>chieda chiegga>chieda chiere>chiede',
  'sedere seggio>siedo seggo>siedo seggia>sieda seggendo>sedendo',
  'cadere caggio>cado caggia>cada caggiono>cadono caggiano>cadano caggendo>cadendo',
  'morire moro>muoio mora>muoia muora>muoia more>muore mori>muori morono>muoiono moia>muoia',
  "togliere tor>togliere tolle>toglie to'>togli torrà>toglierà torrò>toglierò",
  'sciogliere sciorre>sciogliere scior>sciogliere',
  'sottrarre sottragge>sottrae',
  'ritrarre ritragge>ritrae',
  'raccogliere raccorre>raccogliere',
  'trarre tragge>trae traggi>trai trar>trarre',
  'porre ponere>porre',
  'ferire fiede>ferisce fiere>ferisce fere>ferisce feruto>ferito',
  'lecere lece>lice',
  'assalire assaglia>assalga',
  'sciogliere scioglia>sciolga',
  'salire saglia>salga salse>salì',
  'venire vene>viene ven>viene vegnendo>venendo',
  'uscire escire>uscire eschi>esca',
  "piede piè>piede piè>piedi pie'>piedi",
  'fede fé>fede',
  'mercede mercé>mercede',
  'raggio rai>raggi',
  'dio dii>dei iddio>dio',
  'uomo om>uomo uom>uomo',
  'ala ale>ali',
  'arma arme>arma arme>armi',
  "bello bel>bello bei>belli begli>belli be'>belli",
  'grande gran>grande gran>grandi',
  'santo san>santo',
  'frate fra>frate',
  "malo ma'>mali",
  'mano man>mano man>mani',
  'ora or>ora',
  're rege>re regi>re',
  'immagine imago>immagine immago>immagine',
]

/** The part of speech, then `old>modern` for lemmas. The old one is inflected, and its forms go under the modern. */
export const VARIANTS: Readonly<Record<string, string>> = {
  NOUN:
    'core>cuore reina>regina uffizio>ufficio officio>ufficio giudicio>giudizio foco>fuoco loco>luogo omo>uomo rota>ruota scola>scuola sono>suono giuoco>gioco lito>lido ' +
    'disio>desiderio desio>desiderio disire>desiderio desire>desiderio disiro>desiderio desiro>desiderio ruina>rovina opra>opera ovra>opera ' +
    'spirto>spirito verno>inverno state>estate fera>fiera spera>sfera maraviglia>meraviglia romore>rumore nimico>nemico ' +
    'inimico>nemico segnore>signore dimanda>domanda imagine>immagine periglio>pericolo mastro>maestro cherco>chierico ' +
    'vertù>virtù merto>merito dritto>diritto sanna>zanna danaro>denaro dimonio>demonio secreto>segreto laco>lago ' +
    'imperadore>imperatore palagio>palazzo servigio>servizio biltà>beltà guerriere>guerriero ' +
    'edifizio>edificio sacrifizio>sacrificio benefizio>beneficio artifizio>artificio malefizio>maleficio seculo>secolo ' +
    'istoria>storia licore>liquore auro>oro navilio>naviglio spica>spiga machina>macchina nochiero>nocchiero richezza>ricchezza ' +
    'fele>fiele omore>umore spedale>ospedale canoscenza>conoscenza incarco>incarico carco>carico lagrima>lacrima fummo>fumo',
  ADJ:
    'novo>nuovo altiero>altero bono>buono dritto>diritto queto>quieto ignudo>nudo rio>reo fero>fiero leve>lieve voto>vuoto etterno>eterno ' +
    'diserto>deserto secreto>segreto stremo>estremo nimico>nemico aguto>acuto picciolo>piccolo maraviglioso>meraviglioso ' +
    'singulare>singolare particulare>particolare vulgare>volgare antiquo>antico giovenile>giovanile lagrimoso>lacrimoso ' +
    'giovine>giovane securo>sicuro carco>carico intiero>intero tepido>tiepido',
  VERB:
    'movere>muovere sonare>suonare gittare>gettare dimandare>domandare maravigliare>meravigliare ruinare>rovinare ' +
    'imaginare>immaginare oprare>operare adoprare>adoperare sofferire>soffrire offerire>offrire covrire>coprire ' +
    'scovrire>scoprire discovrire>discoprire percotere>percuotere scotere>scuotere disiare>desiderare desiare>desiderare ' +
    'lagrimare>lacrimare acquetare>acquietare ' +
    'lassare>lasciare carcare>caricare raunare>radunare ragunare>radunare guerire>guarire audire>udire rotare>ruotare aitare>aiutare mertare>meritare',
}

/** Nouns and adjectives of every day that Morph-it!'s files for npm leave out or inflect in part. */
export const NOUNS: readonly string[] = [
  'dio m dei:mp',
  'uomo m uomini:mp',
  'ala f ali:fp',
  'arma f armi:fp',
  'mano f',
  'donna f',
  'dì m',
  ...'guardo prence moto prego duolo aere crine veglio rezzo'.split(' ').map((lemma) => `${lemma} m`),
  ...'speme aita alma ripa possa polve face doglia etra giovinetta'.split(' ').map((lemma) => `${lemma} f`),
  'bue m buoi:mp',
  'tempio m templi:mp',
  ...'membro ciglio labbro osso muro dito ginocchio grido corno riso strido fondamento lenzuolo uovo paio miglio vestigio calcagno anello castello peccato'
    .split(' ')
    .map((lemma) => `${lemma} m ${lemma.slice(0, -1)}a:fp`),
]
export const ADJECTIVES: readonly string[] =
  'bello grande buono santo malo primo secondo terzo quarto quinto sesto settimo ottavo nono decimo ultimo solo maggiore minore migliore peggiore proprio certo reo pio fiso triste incolto sleale disleale frale lasso almo ermo'.split(
    ' ',
  )
