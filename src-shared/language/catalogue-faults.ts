/** Why a catalogue is refused. */
export const CATALOGUE_FAULTS = {
  catalogueRow: ['row {row}: {cause}', 'riga {row}: {cause}'],
  catalogueTooLarge: [
    'it is larger than the limit of {limit} for a catalogue',
    'supera il limite di {limit} per un catalogo',
  ],
  catalogueNotCsv: ['a catalogue must be saved as CSV', 'un catalogo va salvato in formato CSV'],
  catalogueLacksFiles: [
    'a catalogue needs a header with a column "file" or "id"',
    'un catalogo deve avere un’intestazione con la colonna «file» o «id»',
  ],
  catalogueTwinColumns: ['two columns are called "{name}"', 'due colonne si chiamano «{name}»'],
  catalogueStrayCell: [
    '"{cell}" is in a column with no name; a cell that holds the separator needs quotation marks',
    '«{cell}» è in una colonna senza nome; una cella che contiene il separatore va tra virgolette',
  ],
  catalogueReservedName: [
    '"{name}" is one of the catalogue’s own columns; give your field another name',
    '«{name}» è già una colonna del catalogo; dai un altro nome al tuo campo',
  ],
  catalogueNoFile: ['it names no file', 'non indica alcun file'],
  catalogueFileTwice: ['"{file}" is in row {row} already', '«{file}» è già alla riga {row}'],
  catalogueLongCell: [
    'the cell of "{column}" has more than {limit} characters',
    'la cella di «{column}» ha più di {limit} caratteri',
  ],
  catalogueBadDate: [
    '"{date}" is not a date, such as 1532 or 1304-1321',
    '«{date}» non è una data, come 1532 o 1304-1321',
  ],
  catalogueBadCentury: [
    '"{century}" is not a century, such as 14, XIV or Trecento',
    '«{century}» non è un secolo, come 14, XIV o Trecento',
  ],
  catalogueWrongCentury: [
    'the date {date} is not in century {century}; correct one, or leave the century empty',
    'la data {date} non cade nel secolo {century}; correggi uno dei due, o lascia vuoto il secolo',
  ],
} as const
