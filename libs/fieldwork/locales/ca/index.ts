import type { Catalog, MessageContext } from 'ngx-fieldwork';
import {
  afterLabel,
  capitalise,
  isListable,
  sentences,
  typeNames,
  unmetRules,
  type PasswordRule,
} from 'ngx-fieldwork/internal';

type Context = MessageContext<unknown>;

const quote = (text: unknown): string => `«${text}»`;
const says = afterLabel((label) => `El camp ${quote(label)} `);
const count = (c: Context, n: number, one: string, other = `${one}s`): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'lletra o xifra', 'lletres o xifres')
    : count(c, c.payload.count, 'xifra', 'xifres');

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `com a mínim ${count(c, n, 'caràcter')}`,
    maxLength: `com a màxim ${count(c, n, 'caràcter')}`,
    letters: `com a mínim ${count(c, n, 'lletra', 'lletres')}`,
    upper: `com a mínim ${count(c, n, 'majúscula', 'majúscules')}`,
    lower: `com a mínim ${count(c, n, 'minúscula', 'minúscules')}`,
    digits: `com a mínim ${count(c, n, 'xifra', 'xifres')}`,
    symbols: `com a mínim ${count(c, n, 'símbol')}`,
    maxRepeat: `cap caràcter més ${n === 1 || n === 11 ? 'd’' : 'de '}${count(c, n, 'cop seguit', 'cops seguits')}`,
    allowed: 'només caràcters permesos',
    deny: 'difícil d’endevinar',
  })[name];

/** The Catalan catalog. It is model-written: corrections are welcome. */
export const ca: Catalog = {
  required: says('és obligatori'),
  email: says('ha de tenir el format nom@example.com'),
  minlength: says(
    (c) => `ha de tenir com a mínim ${count(c, c.payload.requiredLength, 'caràcter')}`,
  ),
  maxlength: says((c) => `pot tenir com a màxim ${count(c, c.payload.requiredLength, 'caràcter')}`),
  min: says((c) => `ha de ser ${c.number(c.payload.min)} o més`),
  max: says((c) => `ha de ser ${c.number(c.payload.max)} o menys`),
  pattern: says('no té el format esperat'),
  wrongType: says('conté un tipus de valor incorrecte. Torneu-lo a introduir'),
  noWhitespace: says('no pot contenir espais'),
  characters: says((c) => `no pot contenir ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `ha de ser ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'un dels valors permesos'}`,
  ),
  noneOf: says('conté un valor que no està disponible. Trieu-ne un altre'),
  forbiddenWords: says((c) => `no pot contenir ${anyOf(c, c.payload.words)}`),
  password: says((c) => `encara ha de complir el següent: ${c.list(unmetRules(c, rule))}`),
  numeric: says('ha de ser un nombre'),
  integer: says('ha de ser un nombre enter'),
  range: says((c) => `ha d’estar entre ${c.number(c.payload.min)} i ${c.number(c.payload.max)}`),
  step: says(
    (c) =>
      `ha d’anar de ${c.number(c.payload.step)} en ${c.number(c.payload.step)}, com ara ${c.number(c.payload.below)} o ${c.number(c.payload.above)}`,
  ),
  date: says('ha de ser una data que existeixi'),
  minDate: says((c) => `no pot ser anterior al dia ${c.date(c.payload.min)}`),
  maxDate: says((c) => `no pot ser posterior al dia ${c.date(c.payload.max)}`),
  minAge: says((c) => `ha de ser una data de fa com a mínim ${count(c, c.payload.min, 'any')}`),
  time: says('ha de ser una hora completa'),
  minTime: says((c) => `ha d’indicar ${c.time(c.payload.min)} o més tard`),
  maxTime: says((c) => `ha d’indicar ${c.time(c.payload.max)} o més d’hora`),
  emailDomain: says((c) => `ha de ser una adreça del domini ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Volíeu dir ${c.payload.suggestion}?`,
  url: says((c) => `ha de tenir el format ${c.payload.protocols[0]}://example.com`),
  uuid: says('ha de ser un UUID'),
  ip: says((c) => `ha de ser una adreça IP${c.payload.version ? `v${c.payload.version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'té una errada. Reviseu-ne cada caràcter'
      : 'ha de ser un IBAN complet, que comenci pel codi del país',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'té una errada. Reviseu-ne cada xifra'
      : 'ha de ser el número llarg de la targeta',
  ),
  cardBrand: says((c) => `ha de ser d’una targeta ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'no pot ser una data passada' : 'ha de tenir el format MM/AA',
  ),
  cardSecurityCode: says(
    (c) => `ha de tenir ${c.list(c.payload.lengths.map(c.number), 'or')} xifres`,
  ),
  phone: says(
    'ha de ser un número de telèfon real. Si és de l’estranger, comenceu amb + i el prefix del país',
  ),
  minItems: says((c) => `ha de tenir com a mínim ${count(c, c.payload.min, 'element')}`),
  maxItems: says((c) => `pot tenir com a màxim ${count(c, c.payload.max, 'element')}`),
  unique: says((c) => `no pot repetir la fila ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: la mida màxima és ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: el tipus ha de ser ${c.list(typeNames(c.payload.accept, { image: 'imatge', audio: 'àudio', video: 'vídeo', text: 'text' }), 'or')}`,
  matches: says((c) => `ha de coincidir amb ${quote(c.others[0])}`),
  differs: says((c) => `no pot ser igual que ${quote(c.others[0])}`),
  before: says(
    (c) =>
      `ha de ser ${c.payload.numeric ? 'inferior' : 'anterior'}${c.payload.orSame ? ' o igual' : ''} a ${quote(c.others[0])}`,
  ),
  after: says(
    (c) =>
      `ha de ser ${c.payload.numeric ? 'superior' : 'posterior'}${c.payload.orSame ? ' o igual' : ''} a ${quote(c.others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Empleneu ${anyOf(c, c.others)}`
      : `Empleneu com a mínim un element de ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('no s’ha pogut comprovar. Envieu el formulari per tornar-ho a provar'),
  numberFormat: says((c) => `ha de ser un nombre escrit com ${c.number(12345.6)}`),
  numberPrecision: says('té massa xifres per desar-lo amb exactitud'),
  dateFormat: says((c) => `ha de ser una data escrita com ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('ha d’incloure el dia, el mes i l’any'),
  dateYear: says('ha d’incloure un any de quatre xifres'),
  fwWeekday: says('indica un dia de la setmana que no correspon a la data. Reviseu-los tots dos'),
  fwDateMissing: says('ha d’incloure una data'),
  fwTimeMissing: says('ha d’incloure una hora'),
  fwTimeSkipped: says(
    (c) =>
      `no pot indicar ${c.time(c.payload.time)} aquell dia, perquè els rellotges s’avancen. Introduïu una altra hora`,
  ),
  fwCode: says((c) => `ha de tenir ${code(c)}`),
  fwMask: says('té caràcters que no s’ajusten al format. Suprimiu-los o corregiu-los'),
  fwPasted: says((c) => `no pot ser ${quote(c.payload.text)}. Trieu-ne el valor`),
  fwCutDigits: says(
    (c) =>
      `ha arribat com a ${quote(c.payload.text)}, i pot ser que el full de càlcul n’hagi tallat xifres. Mostreu-hi el nombre sencer i torneu-lo a copiar`,
  ),
  fwFormatChanged: says('s’ha emplenat abans del canvi de format. Reviseu-lo'),
  fwDateTime: says('ha d’incloure una data real i una hora completa'),
  fwLoading:
    'Les dades encara s’estan carregant i no s’ha enviat res. Torneu-ho a provar d’aquí a un moment',
  fwLoadFailed: 'Les dades no s’han pogut carregar i no s’ha enviat res. Torneu-ho a provar',
  fwConflict:
    'Una altra persona ha canviat les mateixes respostes. Trieu quines voleu conservar i torneu-ho a provar',
  fwAbove: says((c) => `ha de ser superior a ${c.number(c.payload.limit)}`),
  fwBelow: says((c) => `ha de ser inferior a ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('no es permet aquí. Deixeu-lo buit'),
  fwOnlyOne: (c) => `Empleneu només un d’aquests camps: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Les respostes encaixen amb diverses opcions de ${quote(c.label)}. Empleneu més dades`,
  fwMismatch: says('té respostes incompatibles entre si. Reviseu-les'),
  fwJson: says('ha de contenir JSON vàlid. Poseu el text entre cometes dobles'),
  noOption: says('s’ha de triar de la llista'),

  'ui.language': 'ca',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(opcional)',
  'ui.checking': 'S’està comprovant…',
  'ui.thisField': 'Valor',
  'ui.thisForm': 'Formulari',
  'ui.otherField': 'l’altre camp',
  'ui.unknownError': says('no s’ha acceptat. Reviseu-lo i torneu-ho a provar'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'Hi ha un problema', other: 'Hi ha # problemes' }),
  'ui.summaryMore': (c) => `Mostra ${count(c, c.payload.count, 'problema', 'problemes')} més`,
  'ui.submitFailed':
    'No s’ha pogut enviar el formulari. Les respostes encara hi són: torneu-ho a provar',
  'ui.conflict':
    'Una altra persona ha canviat aquestes dades i no s’han desat. Les vostres respostes encara hi són',
  'ui.signIn':
    'La sessió s’ha tancat i no s’ha desat res. Torneu a iniciar la sessió. Les respostes encara hi són',
  'ui.notAllowed': 'No teniu permís per fer això i no s’ha desat res',
  'ui.show': 'Mostra',
  'ui.hide': 'Amaga',
  'ui.showLabel': (c) => `Mostra ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Amaga ${quote(c.label)}`,
  'ui.capsLock': 'El bloqueig de majúscules està activat',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Fet:',
  'ui.ruleUnmet': 'Pendent:',
  'ui.rulesMet': (c) =>
    `Requisits complerts: ${c.number(c.payload.met)} de ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Seguretat: ${['molt baixa', 'baixa', 'mitjana', 'alta', 'molt alta'][c.payload.score]}`,
  'ui.required': 'Obligatori',
  'ui.prefix': (c) => `Precedit per ${c.payload.name}`,
  'ui.charactersLeft': (c) =>
    c.plural(c.payload.count, { one: 'Queda # caràcter', other: 'Queden # caràcters' }),
  'ui.charactersOver': (c) =>
    c.plural(c.payload.count, { one: 'Sobra # caràcter', other: 'Sobren # caràcters' }),
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Obre el calendari de ${quote(c.label)}`,
  'ui.date': 'Data',
  'ui.time': 'Hora',
  'ui.timeZone': (c) => `Fus horari: ${c.payload.name}`,
  'ui.timeRepeats':
    'Aquell dia aquesta hora es repeteix, perquè els rellotges s’endarrereixen. Trieu quina voleu',
  'ui.firstTime': (c) => `Abans del canvi d’hora (${c.payload.name})`,
  'ui.secondTime': (c) => `Després del canvi d’hora (${c.payload.name})`,
  'ui.notSet': 'Sense definir',
  'ui.codeLength': code,
  'ui.chooseFile': 'Trieu un fitxer o deixeu-lo anar aquí',
  'ui.chooseFiles': 'Trieu fitxers o deixeu-los anar aquí',
  'ui.oneFileOnly': 'Aquí només hi cap un fitxer. Trieu el que vulgueu',
  'ui.noFolders': 'No es pot afegir una carpeta. Trieu els fitxers que conté',
  'ui.readonly': 'Només de lectura',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Massa gran',
  'ui.fileWrongType': 'Tipus no admès',
  'ui.remove': 'Suprimeix',
  'ui.removeItem': (c) => `Suprimeix ${c.payload.name}`,
  'ui.added': (c) => `Heu afegit ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Heu suprimit ${c.payload.name}`,
  'ui.showOptions': (c) => `Mostra les opcions de ${quote(c.label)}`,
  'ui.searching': 'S’està cercant…',
  'ui.searchFailed': 'La cerca ha fallat. Premeu Retorn per tornar-ho a provar',
  'ui.typeToSearch': 'Escriviu per cercar',
  'ui.noResults': 'Cap resultat',
  'ui.results': (c) => count(c, c.payload.count, 'resultat'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Fila',
  'ui.addRow': 'Afegeix una fila',
  'ui.moveUp': (c) => `Mou ${c.payload.name} amunt`,
  'ui.moveDown': (c) => `Mou ${c.payload.name} avall`,
  'ui.moved': (c) =>
    `${c.payload.name} ara és a la posició ${c.number(c.payload.position)} de ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Accions',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: 'S’ha emplenat # fila.', other: 'S’han emplenat # files.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# fila no hi ha cabut, perquè no se’n poden afegir més.',
      other: '# files no hi han cabut, perquè no se’n poden afegir més.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# cel·la no hi ha cabut, perquè no té columna.',
      other: '# cel·les no hi han cabut, perquè no tenen columna.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: 'S’ha omès # cel·la on no es pot enganxar.',
      other: 'S’han omès # cel·les on no es pot enganxar.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: 'No s’ha pogut llegir # cel·la i cal corregir-la.',
      other: 'No s’han pogut llegir # cel·les i cal corregir-les.',
    }),
  'ui.tableTooLong': (c) =>
    `No s’ha enganxat res. Enganxeu com a màxim ${count(c, c.payload.count, 'fila', 'files')} cada vegada.`,
  'ui.tableInvalid': (c) =>
    c.plural(c.payload.count, {
      one: '# cel·la incompleix una regla i cal corregir-la.',
      other: '# cel·les incompleixen una regla i cal corregir-les.',
    }),
  'ui.tableGoToError': 'Ves al primer error',
  'ui.tablePasting': (c) =>
    c.plural(c.payload.count, {
      one: 'S’està enganxant # fila…',
      other: 'S’estan enganxant # files…',
    }),
  'ui.tableSplit': (c) => `Les línies s’han dividit a cada ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Les línies no s’han dividit a cada ${quote(c.payload.text)}. Per dividir-les, enganxeu-les sota una fila de capçaleres.`,
  'ui.tableBlankRows': (c) =>
    c.plural(c.payload.count, {
      one: 'S’ha omès # fila buida.',
      other: 'S’han omès # files buides.',
    }),
  'ui.tablePassedOver': (c) =>
    `S’ha omès com a títol, capçalera o total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `S’ha enganxat, però pot ser un títol o un total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `S’ha posat ${quote(c.payload.text)} a la columna ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) =>
    `No s’ha trobat cap columna per a ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `No s’ha enganxat res a ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Les dates de ${quote(c.payload.name)} s’han llegit de manera que ${quote(c.payload.text)} és el dia ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Reviseu ${quote(c.payload.name)}, on ${quote(c.payload.text)} es pot llegir de dues maneres.`,
  'ui.tableTotals': 'suma, total general, suma total',
  'ui.tableUndo': 'Desfés l’enganxament',
  'ui.tableUndone': 'S’ha desfet l’enganxament.',
  'ui.tableYes': 'sí, cert, vertader',
  'ui.tableNo': 'no, fals',
  'ui.progress': 'Progrés',
  'ui.stepOf': (c) => `Pas ${c.number(c.payload.number)} de ${c.number(c.payload.count)}`,
  'ui.back': 'Enrere',
  'ui.next': 'Següent',
  'ui.submit': 'Envia',
  'ui.conflictsTitle': (c) =>
    `Una altra persona també ha canviat ${count(c, c.payload.count, 'resposta', 'respostes')}. Trieu què voleu conservar`,
  'ui.conflictMine': 'La vostra versió',
  'ui.conflictTheirs': 'L’altra versió',
  'ui.conflictKeepMine': 'Conserva la meva',
  'ui.conflictUseTheirs': 'Fes servir l’altra',
  'ui.conflictRemoved': 'S’ha suprimit',
  'ui.conflictOrder': (c) => `Ordre de ${quote(c.label)}`,
  'ui.conflictsDone': 'Heu triat una versió de cada resposta. Ja podeu desar',
  'ui.viewEmpty': 'No s’ha indicat',
  'ui.viewYes': 'Sí',
  'ui.viewNo': 'No',
  'ui.viewChange': 'Canvia',
  'ui.viewChangeField': (c) => `Canvia ${quote(c.label)}`,
  'ui.schemaJson': 'Escrit en JSON',
  'ui.schemaKind': 'Tipus',
  'ui.schemaEntries': 'Entrades',
  'ui.schemaKey': 'Clau',
  'ui.schemaValue': 'Valor',
  'ui.schemaAdd': (c) => `Afegeix ${quote(c.label)}`,
  fwNotAdded: (c) => `No s’ha pogut afegir ${quote(c.payload.text)}. Torneu-ho a provar`,
  'ui.loading': 'S’està carregant…',
  'ui.notLoaded': 'No s’ha carregat',
  'ui.tryAgain': 'Torna-ho a provar',
  'ui.optionsFailed': 'No s’han pogut carregar les opcions',
  'ui.optionsCleared': says(
    (c) => `ja no ofereix ${c.list(c.payload.names.map(quote))}. Torneu a triar`,
  ),
  'ui.addOption': (c) => `Afegeix ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `No s’ha pogut pujar ${c.list(c.payload.names.map(quote))}. Torneu-ho a provar o suprimiu el que ha fallat`,
  'ui.cancel': 'Cancel·la',
  'ui.uploading': 'S’està pujant…',
  'ui.uploaded': 'S’ha pujat',
  'ui.uploadFailed': 'La pujada ha fallat',
  'ui.uploadLost': 'La pujada s’ha interromput. Torneu a triar el fitxer',
  fwUnavailable: (c) => `El dia ${c.date(c.payload.day)} no està disponible. Trieu-ne un altre`,
  fwRangeHalf: says('ha de tenir un primer i un últim dia'),
  fwRangeOrder: says('no pot acabar abans de començar'),
  fwMinDays: says((c) => `ha d’abastar com a mínim ${count(c, c.payload.count, 'dia', 'dies')}`),
  fwMaxDays: says((c) => `pot abastar com a màxim ${count(c, c.payload.count, 'dia', 'dies')}`),
  fwMonth: says((c) => `ha de ser un mes i un any, com ara ${c.payload.text}`),
  'ui.calendarFrom': 'Des de',
  'ui.calendarTo': 'Fins a',
  'ui.calendarPrevious': 'Mes anterior',
  'ui.calendarNext': 'Mes següent',
  'ui.calendarMonth': 'Mes',
  'ui.calendarYear': 'Any',
  'ui.calendarStart': 'Trieu el primer dia',
  'ui.calendarEnd': (c) => `Inici: ${c.payload.when}. Trieu l’últim dia`,
  'ui.phoneCountry': (c) => `País per a ${quote(c.label)}`,
  'ui.clear': 'Esborra',
  'ui.clearLabel': (c) => `Esborra ${quote(c.label)}`,
  'ui.draftFound': (c) => `Teniu un esborrany (desat: ${c.payload.when})`,
  'ui.draftElsewhere': (c) =>
    `Una altra pestanya té un esborrany diferent (desat: ${c.payload.when})`,
  'ui.draftJustNow': 'ara mateix',
  'ui.draftWaits': 'No es desarà cap esborrany nou fins que trieu',
  'ui.draftRestore': 'Restaura',
  'ui.draftDiscard': 'Descarta',
  'ui.draftRestored': 'S’ha restaurat l’esborrany',
  'ui.draftDiscarded': 'S’ha descartat l’esborrany',
  'ui.draftEnterAgain': (c) =>
    `Torneu a introduir el que un esborrany no desa: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Aquests canvis no s’han pogut restaurar, perquè les files han canviat o ja no hi són: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Aquí no es pot desar cap esborrany. Acabeu el formulari abans de sortir',
  'ui.autosaveUnsaved': 'Canvis sense desar',
  'ui.autosaveSaving': 'S’està desant…',
  'ui.autosaveSaved': 'S’han desat els canvis',
  'ui.autosaveRetrying': 'No s’han desat els canvis. Es tornarà a provar aviat',
  'ui.autosaveRefused': 'No s’han desat els canvis',
  'ui.leaveUnsaved': 'Teniu canvis sense desar. Voleu sortir de la pàgina igualment?',
};
