/** Three poets of three centuries. The second takes a verse's end from the first, and the third a phrase over two verses. */
export const ECHO_TEXTS = {
  'Anna Prima - Notturni (1350).txt': `La luna sale sopra la montagna,
e stride il gufo tra i cipressi neri;
io vado solo per la mia campagna
portando meco tutti i miei pensieri.

Il vomere riluce nella zolla,
e dorme il bove presso alla sua stalla.
`,
  'Maria Seconda - Veglie (1550).txt': `Quando la sera chiude ogni finestra,
e stride il gufo tra i cipressi antichi,
nessuno canta più per questa strada
dove passaron già tanti nemici.
`,
  'Giovanni Terzo - Arature (1850).txt': `Ecco che spunta il giorno, ed ecco il vomere
riluce, e la sua zolla fuma al sole;
un gufo stride ancora dai cipressi
e tace quando cantano le allodole.
`,
}
