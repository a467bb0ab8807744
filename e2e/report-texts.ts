/** Line 13 is in doubt, and the first and the last are left out. */
export const DOUBTFUL = `XXVI

Tanto gentile e tanto onesta pare
la donna mia quand’ella altrui saluta,
ch’ogne lingua deven tremando muta,
e li occhi no l’ardiscon di guardare.

Ella si va, sentendosi laudare,
benignamente d’umiltà vestuta;
e par che sia una cosa venuta
da cielo in terra a miracol mostrare.

ahi lasso

Mostrasi sì piacente a chi la mira,
che dà per li occhi una dolcezza al core,
che ’ntender no la può chi no la prova:

e par che de la sua labbia si mova
un spirito soave pien d’amore,
che va dicendo a l’anima: Sospira.

- 12 -
`

export const EDITION = `<TEI><teiHeader><fileDesc><sourceDesc><listWit>
<witness xml:id="Triv">Trivulziano 1080</witness><witness xml:id="Urb">Urbinate &lt;366&gt;</witness>
</listWit></sourceDesc></fileDesc></teiHeader><text><body><lg><l>Nel mezzo del cammin di nostra vita</l>
<l>mi ritrovai per una selva <app><lem wit="#Triv">oscura</lem><rdg wit="#Urb">scura</rdg></app></l></lg></body></text></TEI>`
