// The words of the closed classes, old and modern, with the parts of speech and the lemmas that UD_Italian-Old gives them.
// A form is `written`, or `written>normal` if it is old or shortened, with `:inflection` where it has one.

/** Parts of speech, then the lemma, then its forms. */
export const INFLECTED: readonly string[] = [
  "DET il il:ms lo:ms la:fs i:mp gli:mp le:fp l':ms l':fs li>gli:mp 'l>il:ms el>il:ms gl'>gli:mp l>il:ms e>i:mp e'>i:mp",
  "DET,PRON uno un:ms uno:ms una:fs un':fs",
  'PRON uno uni:mp une:fp',
  "PRON il il>lo:ms 'l>lo:ms l':s",
  "PRON io io i'>io eo>io",
  "PRON egli egli:ms elli>egli:ms ei>egli:m e'>egli:m el>egli:ms ello>egli:ms eglino>essi:mp egl'>egli:ms",
  "PRON ella ella:fs elle:fp ell'>ella:fs elleno>elle:fp",
  "PRON mi mi m'>mi me>mi",
  "PRON ti ti t'>ti te>ti",
  "PRON si si s'>si se>si",
  "PRON,ADV ci ci c'>ci ce>ci",
  "PRON,ADV vi vi v'>vi ve>vi",
  "ADV ivi ivi v'>vi",
  "PRON,ADV ne ne n'>ne",
  "PRON gli gli gl'>gli glie>gli",
  "PRON lui lui:ms lu'>lui:ms",
  'PRON noi noi:p nui>noi:p',
  'PRON voi voi:p vui>voi:p',
  'PRON sé sé se>sé',
  "PRON cui cui cu'>cui",
  "PRON,SCONJ,DET che che ch'>che c'>che ched>che",
  'PRON colui colui:ms coloro:p color>coloro:p',
  'ADV così così sì',
  'PRON costoro costoro:p costor>costoro:p',
  'PRON,DET loro loro lor>loro',
  "DET,PRON mio mio:ms mia:fs miei:mp mie:fp mie'>miei:mp mi'>mio:s meo>mio:ms mei>miei:mp mea>mia:fs",
  "DET,PRON tuo tuo:ms tua:fs tuoi:mp tue:fp tuo'>tuoi:mp tui>tuoi:mp toi>tuoi:mp",
  "DET,PRON suo suo:ms sua:fs suoi:mp sue:fp suo'>suoi:mp sui>suoi:mp soi>suoi:mp su'>suo:s",
  "DET,PRON questo esto>questo:ms esta>questa:fs esti>questi:mp este>queste:fp 'sto>questo:ms 'sta>questa:fs",
  "DET,PRON quello quel:ms quei:mp quegli:m que'>quei:mp quell':s",
  'DET,PRON codesto cotesto>codesto:ms cotesta>codesta:fs cotesti>codesti:mp coteste>codeste:fp',
  'DET,PRON medesimo medesmo>medesimo:ms medesma>medesima:fs medesmi>medesimi:mp medesme>medesime:fp',
  'DET,PRON stesso istesso>stesso:ms istessa>stessa:fs istessi>stessi:mp istesse>stesse:fp',
  "DET,PRON quale quale:s quali:p qual>quale:s quai>quali:p qua'>quali:p",
  "DET,PRON,ADJ tale tale:s tali:p tal>tale:s tai>tali:p ta'>tali:p",
  'DET,PRON cotale cotale:s cotali:p cotal>cotale:s cotai>cotali:p',
  'DET,PRON alcuno alcun>alcuno:ms',
  'DET,PRON ciascuno ciascun>ciascuno:ms',
  'DET,PRON nessuno nessun>nessuno:ms nissun>nessuno:ms nissuno>nessuno:ms neun>nessuno:ms',
  'DET,PRON ciascheduno ciaschedun>ciascheduno:ms',
  'DET,PRON niuno niun>niuno:ms',
  'DET,PRON veruno verun>veruno:ms',
  'PRON ognuno ognuno:ms ognuna:fs ognun>ognuno:ms',
  'PRON qualcuno qualcuno:ms qualcuna:fs qualcun>qualcuno:ms',
  'DET,PRON taluno talun>taluno:ms',
  "DET ogni ogni:s ogne>ogni:s ogn'>ogni:s onne>ogni:s",
  'DET,PRON ambedue ambedue:p amendue>ambedue:p ambedui>ambedue:p ambeduo>ambedue:p',
  'DET,PRON entrambi entrambi:mp entrambe:fp',
  'NUM ambo ambo:p ambe:fp ambi:mp',
  'NUM due due:p duo>due:p dui>due:p doi>due:p',
  'NUM dieci dieci:p diece>dieci:p',
  'NUM mille mille:p mila:p',
  "ADV,PRON poco po'>poco",
  "ADP di di d'>di de>di",
  "ADP da da d'>da",
  'ADP a a ad>a à>a',
  "ADP in in 'n>in ne>in",
  'ADP con con co>con',
  'ADP,ADV su su sù>su sur>su',
  'ADV su suso>su',
  'ADV giù giù giuso>giù',
  'ADP,ADV sopra sopra sovra>sopra sor>sopra',
  'ADP,SCONJ senza senza sanza>senza',
  "ADP verso verso ver'>verso ver>verso vèr>verso inver'>verso inver>verso",
  'ADP,ADV contro contro contra>contro',
  'ADP,ADV oltre oltre oltra>oltre',
  'ADP,ADV fino fino fin>fino',
  'ADP,ADV sino sino sin>sino',
  'ADP,ADV infino infino infin>infino insino>infino insin>infino',
  'ADP,ADV avanti avanti avante>avanti',
  'ADP,ADV davanti davanti davante>davanti',
  'ADP,ADV innanzi innanzi inanzi>innanzi innante>innanzi inante>innanzi inanti>innanzi innanti>innanzi',
  'ADP,ADV dietro dietro drieto>dietro',
  'ADP,ADV dentro dentro drento>dentro',
  'ADP tra tra intra>tra',
  'ADV fuori fuori fuor>fuori fuora>fuori fuore>fuori fore>fuori for>fuori fori>fuori fora>fuori',
  'ADV prima prima pria>prima',
  'ADV ormai ormai omai>ormai oramai>ormai',
  'ADV anche anche anco>anche',
  "ADV dove dove 've>dove 'v'>dove",
  "ADV,PRON ove ove u'>ove",
  "ADV meglio meglio me'>meglio",
  'ADV lungi lungi lunge>lungi',
  'ADV insieme insieme inseme>insieme',
  'ADV volentieri volentieri volontieri>volentieri',
  'ADV,SCONJ come come como>come',
  'ADV,CCONJ dunque dunque dunqua>dunque donque>dunque',
  'CCONJ e e ed>e et>e',
  'CCONJ,INTJ o o od>o ò>o',
  'ADV,CCONJ però però perhò>però perho>però',
  'SCONJ qualora qualora qualor>qualora qualhor>qualora',
  'ADV ognora ognora ognor>ognora ognihor>ognora ognihora>ognora',
  'SCONJ sicché sicché siché>sicché',
  'SCONJ acciocché acciocché accioché>acciocché',
  'SCONJ perocché perocché peroché>perocché',
  'SCONJ perciocché perciocché percioché>perciocché',
  'SCONJ dacché dacché daché>dacché',
  'CCONJ né né ned>né',
  "SCONJ se se s'>se sed>se",
  'INTJ ahimè ahimè aimè>ahimè',
  'INTJ ohimè ohimè oimè>ohimè',
]

/** They end in -o, -a, -i and -e. */
export const DETERMINERS: readonly string[] = (
  'nostro vostro questo quello codesto stesso medesimo altro tutto tanto quanto molto poco troppo alcuno ciascuno ' +
  'nessuno niuno veruno taluno alquanto cotanto altrettanto parecchio nullo ciascheduno esso desso'
).split(' ')

export const INVARIABLE: Readonly<Record<string, string>> = {
  PRON: 'tu me te lei chi ciò colei costui costei altrui nulla niente chiunque qualcosa qualunque checché alcunché',
  DET: 'qualche qualunque qualsiasi qualsivoglia altrui più meno',
  ADP: 'per fra sotto dopo presso lungo dinanzi intorno appresso entro durante secondo mediante tranne eccetto salvo appo infra attraverso incontro malgrado nonostante',
  ADV:
    'non no più meno già mai poi qui qua là lì ora ancora allora sempre bene male pure quasi forse assai tanto ' +
    'quanto molto poco troppo solo onde donde quivi quindi quinci indi poscia tosto ecco però perché ché quando sotto ' +
    'dopo presso dinanzi intorno appresso entro via spesso sovente talora ognora tuttora finora talvolta oggi ieri ' +
    'domani tardi presto subito appena almeno alfine infine invano indarno intanto altrove ovunque dovunque laggiù ' +
    'lassù quaggiù quassù colà costì costà indietro addietro attorno dintorno accanto addosso incontro lontano vicino ' +
    'certo mo unqua unquanco giammai guari testé dianzi anzi perciò adesso neppure nemmeno neanche inoltre invece ' +
    'infatti nondimeno nonpertanto pertanto insomma eppoi ebbene comunque soprattutto soltanto proprio davvero piuttosto tuttavia cioè peggio alquanto cotanto tutto nulla retro eziandio ancorché',
  CCONJ: 'ma però anzi oppure ovvero ossia eppure bensì nonché',
  SCONJ:
    'ché perché poiché quando mentre benché finché affinché sicché giacché purché sebbene siccome allorché acciocché perocché ancorché qualora quantunque fuorché talché orché acciò dacché perciocché',
  INTJ: 'oh ah ahi ohi deh eh ehi mah addio orsù omè sì evviva',
  NUM: 'tre quattro cinque sei sette otto nove undici dodici tredici quattordici quindici sedici diciassette diciotto diciannove venti trenta cento',
}

/** The pronouns that are also articles. */
export const OBJECT_PRONOUNS: readonly string[] = ['lo:ms', 'la:fs', 'li:mp', 'le:fp']

/** A preposition, and how it begins when an article is joined to it. */
export const PREPOSITIONS: Readonly<Record<string, string>> = {
  di: 'de',
  a: 'a',
  da: 'da',
  in: 'ne',
  su: 'su',
  con: 'co',
  per: 'pe',
}

/** How an article ends a preposition, with the modern ending if that is old. */
export const JOINED_ARTICLES: readonly string[] =
  "l:ms llo:ms lla:fs i:mp gli:mp lle:fp ll':ms ll':fs '>i:mp lli>gli:mp gl'>gli:mp l'>ll':s la>lla:fs lo>llo:ms le>lle:fp li>gli:mp".split(
    ' ',
  )

/** Each part is `normal/lemma/POS`. */
export const COMPOUNDS: Readonly<Record<string, string>> = {
  nol: 'non/non/ADV+lo/lo/PRON',
  meco: 'me/me/PRON+con/con/ADP',
  teco: 'te/te/PRON+con/con/ADP',
  seco: 'sé/se/PRON+con/con/ADP',
  nosco: 'noi/noi/PRON+con/con/ADP',
  vosco: 'voi/voi/PRON+con/con/ADP',
  ...Object.fromEntries([
    ...['me', 'te', 'se', 'ce', 've'].flatMap((first) => [
      [`${first}l`, `${first}/${first}/PRON+lo/lo/PRON`],
      [`${first}n`, `${first}/${first}/PRON+ne/ne/PRON`],
    ]),
    ...['lo', 'la', 'li', 'le', 'ne'].map((second) => [`glie${second}`, `gli/gli/PRON+${second}/${second}/PRON`]),
    ...['gliel', "gliel'"].map((form) => [form, 'gli/gli/PRON+lo/lo/PRON']),
    ...['mi', 'ti', 'ci', 'vi', 'lo', 'la', 'li', 'le', 'ne'].map((it) => [
      `ecco${it}`,
      `ecco/ecco/ADV+${it}/${it}/PRON`,
    ]),
  ]),
}
