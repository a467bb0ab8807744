// Two editions of a few tercets. The second rewords, respells, adds, drops and moves.
const TERCETS = [
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n',
  'Ahi quanto a dir qual era è cosa dura\nesta selva selvaggia e aspra e forte\nche nel pensier rinova la paura!\n',
  'Tant’ è amara che poco è più morte;\nma per trattar del ben ch’i’ vi trovai,\ndirò de l’altre cose ch’i’ v’ho scorte.\n',
  'Io non so ben ridir com’ i’ v’intrai,\ntant’ era pien di sonno a quel punto\nche la verace via abbandonai.\n',
  'Ma poi ch’i’ fui al piè d’un colle giunto,\nlà dove terminava quella valle\nche m’avea di paura il cor compunto,\n',
  'guardai in alto e vidi le sue spalle\nvestite già de’ raggi del pianeta\nche mena dritto altrui per ogne calle.\n',
]
const [a, b, c, d, e, f] = TERCETS

export const EDITIONS = {
  'first.txt': [a, b, c, d, e].join('\n'),
  'second.txt': [
    e.replace('m’avea', 'm’havea').replace('il cor', 'il core'),
    a.replace('selva oscura', 'selva nera'),
    b.replace('aspra', 'dura <aspra>'),
    f,
    c.replace('de l’altre', 'dell’altre').replace('più', 'piu'),
  ].join('\n'),
}
