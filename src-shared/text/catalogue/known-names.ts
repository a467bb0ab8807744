// What tells a person from a title in the name of a file or a folder.

/** In brackets, a name that means the poet by itself. One that is also a likely name for a folder has none. */
export const POETS: readonly string[] = `
  [Dante] [Alighieri], Francesco [Petrarca], Giovanni [Boccaccio], Guido [Cavalcanti], Guido [Guinizzelli],
  [Guittone] d'Arezzo, [Iacopone] da Todi, Giacomo da Lentini, [Cino] da Pistoia, Cecco [Angiolieri], Cecco d'Ascoli,
  [Bonagiunta] [Orbicciani], Chiaro [Davanzati], Rustico Filippi, [Folgore] da San Gimignano, Brunetto Latini,
  [Bonvesin] da la Riva, Franco [Sacchetti], Antonio [Pucci], Fazio degli Uberti, [Burchiello], Luigi [Pulci],
  Luca [Pulci], Bernardo [Pulci], Angelo [Poliziano], Lorenzo de' Medici, Matteo Maria [Boiardo], Iacopo [Sannazaro],
  Antonio [Tebaldeo], [Chariteo], Serafino Aquilano, Leon Battista Alberti, Ludovico [Ariosto], Pietro [Bembo],
  Niccolò [Machiavelli], [Michelangelo] [Buonarroti], Francesco [Berni], Pietro [Aretino], Luigi [Alamanni],
  Gian Giorgio [Trissino], Giovanni Della Casa, Vittoria Colonna, Gaspara Stampa, Veronica Franco, Veronica [Gambara],
  Isabella di [Morra], Luigi [Tansillo], Annibal Caro, Torquato [Tasso], Bernardo [Tasso], Battista [Guarini],
  Giambattista [Marino], Gabriello [Chiabrera], Alessandro [Tassoni], Tommaso [Campanella], Francesco [Redi],
  Pietro [Metastasio], Paolo [Rolli], Carlo [Goldoni], Giuseppe [Parini], Vittorio [Alfieri], Melchiorre [Cesarotti],
  Lorenzo Da Ponte, Vincenzo [Monti], Ippolito [Pindemonte], Giovanni [Pindemonte], Ugo [Foscolo], Silvio [Pellico],
  Alessandro [Manzoni], Giacomo [Leopardi], Carlo Porta, Giuseppe Gioachino [Belli], Giovanni [Berchet],
  Giuseppe [Giusti], Niccolò [Tommaseo], Giovanni Prati, Aleardo [Aleardi], Arrigo [Boito], Giosue [Carducci],
  Giovanni [Pascoli], Gabriele [D'Annunzio], Guido [Gozzano], Sergio [Corazzini], Ada Negri, [Trilussa], Dino Campana,
  Aldo [Palazzeschi], Clemente [Rebora], Camillo [Sbarbaro], Umberto [Saba], Giuseppe [Ungaretti], Eugenio [Montale],
  Salvatore [Quasimodo], Vincenzo [Cardarelli], Cesare [Pavese], Antonia Pozzi, Sandro Penna, Mario [Luzi],
  Giorgio [Caproni], Vittorio [Sereni], Pier Paolo [Pasolini], Andrea [Zanzotto], Amelia Rosselli, Alda [Merini]`
  .split(',')
  .map((poet) => poet.trim())

/** Folded as by `nameWords`. Those of the heroes of romance, such as Orlando and Rinaldo, begin titles instead. */
export const GIVEN_NAMES: ReadonlySet<string> = new Set(
  `ada adriano agnolo agostino alberto alda aldo alessandra alessandro alfonso alfredo amalia ambrogio amelia andrea
  angela angelo anna annibale anton antonia antonio apostolo arrigo arturo ascanio attilio baldassare baldassarre
  bartolomeo battista benedetto benvenuto bernardino bernardo biagio bonaccorso bruno camillo carlo caterina cecco
  celio cesare chiara cino ciro claudio clemente corrado cosimo cristina cristoforo daniele dante diego dino diodata
  domenico edmondo edoardo elena elio elisa elisabetta elsa emanuele emilio enrico ercole ernesto ettore eugenio
  fabio faustina federico federigo felice ferdinando filippo francesca francesco franco fulvio gabriele gabriello
  gaetano galeazzo gaspara gaspare gasparo gerolamo gherardo giacomo giambattista gian gianni gino giordano giorgio giosue
  giovan giovanna giovanni girolamo giulia giuliano giulio giuseppe giusto goffredo grazia gregorio guglielmo guido
  iacopo ignazio ippolito isabella italo lapo laura leon leonardo lodovico lorenzo luca luciano lucrezia ludovico
  luigi luisa maddalena marcello marco margherita maria mario massimo matilde matteo maurizio michele niccolo nicola nicolo
  olindo onofrio orazio ottavio paola paolo patrizia pier piero pietro pompeo raffaele raffaello remigio renato
  riccardo roberto salvatore sandro saverio scipione sebastiano serafino sergio sibilla silvio simone stefano teofilo
  teresa tommaso torquato tullia ugo umberto valerio veronica vincenzo vittoria vittorio`.split(/\s+/),
)
