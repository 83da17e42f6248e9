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
const says = afterLabel((label) => `Il campo ${quote(label)} `);
const count = (c: Context, n: number, one: string, other: string): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const characters = (c: Context, n: number): string => count(c, n, 'carattere', 'caratteri');
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.plural(
    c.payload.count,
    c.payload.letters
      ? { one: '# lettera o cifra', other: '# lettere o cifre' }
      : { one: '# cifra', other: '# cifre' },
  );

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# giorno', other: '# giorni' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `almeno ${characters(c, n)}`,
    maxLength: `al massimo ${characters(c, n)}`,
    letters: `almeno ${count(c, n, 'lettera', 'lettere')}`,
    upper: `almeno ${count(c, n, 'maiuscola', 'maiuscole')}`,
    lower: `almeno ${count(c, n, 'minuscola', 'minuscole')}`,
    digits: `almeno ${count(c, n, 'cifra', 'cifre')}`,
    symbols: `almeno ${count(c, n, 'simbolo', 'simboli')}`,
    maxRepeat: `nessun carattere più di ${count(c, n, 'volta', 'volte')} di seguito`,
    allowed: 'solo caratteri consentiti',
    deny: 'difficile da indovinare',
  })[name];

/** The Italian catalog. It is model-written: corrections are welcome. */
export const it: Catalog = {
  required: says('è obbligatorio'),
  email: says('deve avere la forma nome@example.com'),
  minlength: says((c) => `deve contenere almeno ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `deve contenere al massimo ${characters(c, c.payload.requiredLength)}`),
  min: says((c) => `deve essere almeno ${c.number(c.payload.min)}`),
  max: says((c) => `deve essere al massimo ${c.number(c.payload.max)}`),
  pattern: says('non ha il formato previsto'),
  wrongType: says('contiene un tipo di valore imprevisto. Inseriscilo di nuovo'),
  noWhitespace: says('non deve contenere spazi'),
  characters: says((c) => `non deve contenere ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `deve essere ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'uno dei valori consentiti'}`,
  ),
  noneOf: says('contiene un valore non disponibile. Scegline un altro'),
  forbiddenWords: says((c) => `non deve contenere ${anyOf(c, c.payload.words)}`),
  password: says((c) => `deve ancora rispettare quanto segue: ${c.list(unmetRules(c, rule))}`),
  numeric: says('deve essere un numero'),
  integer: says('deve essere un numero intero'),
  range: says(
    (c) => `deve essere compreso tra ${c.number(c.payload.min)} e ${c.number(c.payload.max)}`,
  ),
  step: says(
    ({ payload: p, number }) =>
      `deve variare a passi di ${number(p.step)}, come ${number(p.below)} o ${number(p.above)}`,
  ),
  date: says('deve essere una data esistente'),
  minDate: says((c) => `non deve essere precedente al giorno ${c.date(c.payload.min)}`),
  maxDate: says((c) => `non deve essere successivo al giorno ${c.date(c.payload.max)}`),
  minAge: says(
    (c) => `deve essere una data di almeno ${count(c, c.payload.min, 'anno', 'anni')} fa`,
  ),
  time: says('deve essere un orario completo'),
  minTime: says((c) => `non deve essere precedente alle ore ${c.time(c.payload.min)}`),
  maxTime: says((c) => `non deve essere successivo alle ore ${c.time(c.payload.max)}`),
  emailDomain: says((c) => `deve essere un indirizzo di ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Intendevi ${c.payload.suggestion}?`,
  url: says((c) => `deve avere la forma ${c.payload.protocols[0]}://example.com`),
  uuid: says('deve essere un UUID'),
  ip: says(
    ({ payload: { version } }) => `deve essere un indirizzo IP${version ? `v${version}` : ''}`,
  ),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'contiene un errore di battitura. Controlla ogni carattere'
      : 'deve essere un IBAN completo, che inizia con il codice del paese',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'contiene un errore di battitura. Controlla ogni cifra'
      : 'deve essere il numero lungo sulla carta',
  ),
  cardBrand: says((c) => `deve corrispondere a una carta ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'non deve essere nel passato' : 'deve avere la forma MM/AA',
  ),
  cardSecurityCode: says(
    (c) => `deve contenere ${c.list(c.payload.lengths.map(c.number), 'or')} cifre`,
  ),
  phone: says(
    'deve essere un numero di telefono reale. Se è estero, inizia con + e il prefisso del paese',
  ),
  minItems: says((c) => `deve avere almeno ${count(c, c.payload.min, 'elemento', 'elementi')}`),
  maxItems: says((c) => `deve avere al massimo ${count(c, c.payload.max, 'elemento', 'elementi')}`),
  unique: says((c) => `non deve ripetere la riga ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: la dimensione massima è ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: il tipo deve essere ${c.list(typeNames(c.payload.accept, { image: 'immagine', text: 'testo' }), 'or')}`,
  matches: says((c) => `deve coincidere con ${quote(c.others[0])}`),
  differs: says((c) => `deve essere diverso da ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `deve essere ${p.numeric ? 'inferiore' : 'precedente'}${p.orSame ? ' o uguale' : ''} a ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `deve essere ${p.numeric ? 'superiore' : 'successivo'}${p.orSame ? ' o uguale' : ''} a ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Compila ${anyOf(c, c.others)}`
      : `Compila almeno un elemento in ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('non è stato verificato. Invia il modulo per riprovare'),
  numberFormat: says((c) => `deve essere un numero scritto come ${c.number(12345.6)}`),
  numberPrecision: says('ha troppe cifre per essere salvato con esattezza'),
  dateFormat: says((c) => `deve essere una data scritta come ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('deve includere giorno, mese e anno'),
  dateYear: says('deve includere un anno di quattro cifre'),
  fwWeekday: says('indica un giorno della settimana che non corrisponde alla data'),
  fwDateMissing: says('deve includere una data'),
  fwTimeMissing: says('deve includere un orario'),
  fwTimeSkipped: says(
    (c) =>
      `non può indicare ${c.time(c.payload.time)} in quel giorno, perché gli orologi vanno avanti. Inserisci un altro orario`,
  ),
  fwCode: says((c) => `deve contenere ${code(c)}`),
  fwMask: says('contiene caratteri non adatti al formato. Rimuovili o correggili'),
  fwPasted: says((c) => `non può essere ${quote(c.payload.text)}. Scegli il valore`),
  fwCutDigits: says(
    (c) =>
      `ha ricevuto ${quote(c.payload.text)}, quindi il foglio di calcolo potrebbe aver tagliato delle cifre. Mostra lì il numero intero e copialo di nuovo`,
  ),
  fwFormatChanged: says('ha ricevuto il valore prima del cambio di formato. Controllalo'),
  fwDateTime: says('deve includere una data reale e un orario completo'),
  fwLoading: 'I dati sono ancora in caricamento, quindi non sono stati inviati. Riprova tra poco',
  fwLoadFailed: 'Non è stato possibile caricare i dati, che quindi non sono stati inviati. Riprova',
  fwConflict: 'Qualcun altro ha modificato le stesse risposte. Scegli quali tenere, poi riprova',
  fwAbove: (c) => `Il campo ${quote(c.label)} deve essere maggiore di ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `Il campo ${quote(c.label)} deve essere minore di ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Il campo ${quote(c.label)} non è consentito qui. Lascialo vuoto`,
  fwOnlyOne: (c) => `Compila solo uno di questi campi: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Le risposte corrispondono a più scelte di ${quote(c.label)}. Aggiungi altri dati`,
  fwMismatch: (c) =>
    `Alcune risposte di ${quote(c.label)} non sono consentite insieme. Controllale`,
  fwJson: (c) =>
    `Il campo ${quote(c.label)} deve contenere JSON valido. Metti il testo tra virgolette doppie`,
  noOption: says('deve essere scelto dall’elenco'),

  'ui.language': 'it',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(facoltativo)',
  'ui.checking': 'Verifica in corso…',
  'ui.thisField': 'Valore',
  'ui.thisForm': 'Modulo',
  'ui.otherField': 'altro campo',
  'ui.unknownError': says('non è stato accettato. Controllalo e riprova'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'C’è un problema', other: 'Ci sono # problemi' }),
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, {
      one: 'Mostra un altro problema',
      other: 'Mostra altri # problemi',
    }),
  'ui.submitFailed':
    'Non è stato possibile inviare il modulo. Le tue risposte sono ancora qui, riprova',
  'ui.conflict':
    'Nel frattempo qualcun altro ha modificato questi dati, che quindi non sono stati salvati. Le tue risposte sono ancora qui',
  'ui.signIn':
    'La sessione è terminata, quindi i dati non sono stati salvati. Accedi di nuovo. Le tue risposte sono ancora qui',
  'ui.notAllowed': 'Non hai il permesso di farlo, quindi i dati non sono stati salvati',
  'ui.show': 'Mostra',
  'ui.hide': 'Nascondi',
  'ui.showLabel': (c) => `Mostra ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Nascondi ${quote(c.label)}`,
  'ui.capsLock': 'Il blocco maiuscole è attivo',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Fatto:',
  'ui.ruleUnmet': 'Manca:',
  'ui.rulesMet': (c) =>
    `Regole rispettate: ${c.number(c.payload.met)} su ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Sicurezza: ${['molto bassa', 'bassa', 'media', 'alta', 'molto alta'][c.payload.score]}`,
  'ui.required': 'Obbligatorio',
  'ui.prefix': (c) => `Preceduto da ${c.payload.name}`,
  'ui.charactersLeft': (c) => count(c, c.payload.count, 'carattere rimasto', 'caratteri rimasti'),
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} di troppo`,
  'ui.day': 'GG',
  'ui.month': 'MM',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Apri il calendario per ${quote(c.label)}`,
  'ui.date': 'Data',
  'ui.time': 'Ora',
  'ui.timeZone': (c) => `Fuso orario: ${c.payload.name}`,
  'ui.timeRepeats':
    'Questo orario ricorre due volte in quel giorno, perché gli orologi tornano indietro. Scegli quale',
  'ui.firstTime': (c) => `Prima del cambio dell’ora (${c.payload.name})`,
  'ui.secondTime': (c) => `Dopo il cambio dell’ora (${c.payload.name})`,
  'ui.notSet': 'Non impostato',
  'ui.codeLength': code,
  'ui.chooseFile': 'Scegli un file o trascinalo qui',
  'ui.chooseFiles': 'Scegli i file o trascinali qui',
  'ui.oneFileOnly': 'Qui c’è posto per un solo file. Scegli quello che vuoi',
  'ui.noFolders': 'Non è possibile aggiungere una cartella. Scegli i file che contiene',
  'ui.readonly': 'Sola lettura',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Troppo grande',
  'ui.fileWrongType': 'Tipo non ammesso',
  'ui.remove': 'Rimuovi',
  'ui.removeItem': (c) => `Rimuovi ${c.payload.name}`,
  'ui.added': (c) => `Hai aggiunto ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Hai rimosso ${c.payload.name}`,
  'ui.showOptions': (c) => `Mostra le opzioni per ${quote(c.label)}`,
  'ui.searching': 'Ricerca in corso…',
  'ui.searchFailed': 'La ricerca non è riuscita. Premi Invio per riprovare',
  'ui.typeToSearch': 'Scrivi per cercare',
  'ui.noResults': 'Nessun risultato',
  'ui.results': (c) => count(c, c.payload.count, 'risultato', 'risultati'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Riga',
  'ui.addRow': 'Aggiungi una riga',
  'ui.moveUp': (c) => `Sposta ${c.payload.name} in alto`,
  'ui.moveDown': (c) => `Sposta ${c.payload.name} in basso`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} ora è in posizione ${number(p.position)} di ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Azioni',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# riga compilata.', other: '# righe compilate.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# riga è rimasta fuori, perché non se ne possono aggiungere altre.',
      other: '# righe sono rimaste fuori, perché non se ne possono aggiungere altre.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# cella è rimasta fuori, perché manca la colonna.',
      other: '# celle sono rimaste fuori, perché mancano le colonne.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: 'Saltata # cella che non si può modificare incollando.',
      other: 'Saltate # celle che non si possono modificare incollando.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# cella non è leggibile e va corretta.',
      other: '# celle non sono leggibili e vanno corrette.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Non è stato incollato nulla. Incolla al massimo # riga alla volta.',
      other: 'Non è stato incollato nulla. Incolla al massimo # righe alla volta.',
    }),
  'ui.tableInvalid': (c) =>
    `Celle che violano una regola e vanno corrette: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Vai al primo errore',
  'ui.tablePasting': (c) => `Inserimento delle righe (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Le righe sono state divise a ogni ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Le righe non sono state divise a ogni ${quote(c.payload.text)}. Per dividerle, incollale sotto una riga di intestazioni.`,
  'ui.tableBlankRows': (c) => `Righe vuote saltate: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Saltato come titolo, intestazione o totale: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Compilato, ma potrebbe essere un titolo o un totale: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} è stato messo nella colonna ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Nessuna colonna per ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Non è stato incollato nulla in ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Le date di ${quote(c.payload.name)} sono state lette in modo che ${quote(c.payload.text)} sia il giorno ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Controlla ${quote(c.payload.name)}, dove ${quote(c.payload.text)} si può leggere in due modi.`,
  'ui.tableTotals': 'totale, totali, subtotale, somma, totale complessivo',
  'ui.tableUndo': 'Annulla Incolla',
  'ui.tableUndone': 'L’operazione Incolla è stata annullata.',
  'ui.tableYes': 'sì, vero',
  'ui.tableNo': 'no, falso',
  'ui.progress': 'Avanzamento',
  'ui.stepOf': (c) => `Passaggio ${c.number(c.payload.number)} di ${c.number(c.payload.count)}`,
  'ui.back': 'Indietro',
  'ui.next': 'Avanti',
  'ui.submit': 'Invia',
  'ui.conflictsTitle': (c) =>
    `Risposte modificate anche da qualcun altro: ${c.number(c.payload.count)}. Scegli cosa tenere`,
  'ui.conflictMine': 'La tua versione',
  'ui.conflictTheirs': 'L’altra versione',
  'ui.conflictKeepMine': 'Tieni la tua',
  'ui.conflictUseTheirs': 'Usa l’altra',
  'ui.conflictRemoved': 'Rimosso',
  'ui.conflictOrder': (c) => `Ordine di ${quote(c.label)}`,
  'ui.conflictsDone': 'Hai scelto per ogni risposta. Ora puoi salvare',
  'ui.viewEmpty': 'Non indicato',
  'ui.viewYes': 'Sì',
  'ui.viewNo': 'No',
  'ui.viewChange': 'Modifica',
  'ui.viewChangeField': (c) => `Modifica ${quote(c.label)}`,
  'ui.schemaJson': 'Scritto come JSON',
  'ui.schemaKind': 'Tipo',
  'ui.schemaEntries': 'Voci',
  'ui.schemaKey': 'Chiave',
  'ui.schemaValue': 'Valore',
  'ui.schemaAdd': (c) => `Aggiungi ${quote(c.label)}`,
  fwNotAdded: (c) => `Impossibile aggiungere ${quote(c.payload.text)}. Riprova`,
  'ui.loading': 'Caricamento…',
  'ui.notLoaded': 'Non caricato',
  'ui.tryAgain': 'Riprova',
  'ui.optionsFailed': 'Impossibile caricare le opzioni',
  'ui.optionsCleared': (c) =>
    `Il campo ${quote(c.label)} non offre più ${c.list(c.payload.names.map(quote))}. Scegli di nuovo`,
  'ui.addOption': (c) => `Aggiungi ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Impossibile caricare ${c.list(c.payload.names.map(quote))}. Riprova o rimuovi ciò che non è riuscito`,
  'ui.cancel': 'Annulla',
  'ui.uploading': 'Invio in corso…',
  'ui.uploaded': 'Caricato',
  'ui.uploadFailed': 'Il caricamento non è riuscito',
  'ui.uploadLost': 'Il caricamento è stato interrotto. Scegli di nuovo il file',
  fwUnavailable: (c) => `Il giorno ${c.date(c.payload.day)} non è disponibile. Scegline un altro`,
  fwRangeHalf: (c) => `Il campo ${quote(c.label)} deve avere un primo e un ultimo giorno`,
  fwRangeOrder: (c) => `Il campo ${quote(c.label)} non deve finire prima di iniziare`,
  fwMinDays: (c) => `Il campo ${quote(c.label)} deve coprire almeno ${days(c)}`,
  fwMaxDays: (c) => `Il campo ${quote(c.label)} deve coprire al massimo ${days(c)}`,
  fwMonth: (c) =>
    `Il campo ${quote(c.label)} deve essere un mese e un anno, ad esempio ${c.payload.text}`,
  'ui.calendarFrom': 'Dal',
  'ui.calendarTo': 'Al',
  'ui.calendarPrevious': 'Mese precedente',
  'ui.calendarNext': 'Mese successivo',
  'ui.calendarMonth': 'Mese',
  'ui.calendarYear': 'Anno',
  'ui.calendarStart': 'Scegli il primo giorno',
  'ui.calendarEnd': (c) => `Da ${c.payload.when}. Scegli l’ultimo giorno`,
  'ui.phoneCountry': (c) => `Paese per ${quote(c.label)}`,
  'ui.clear': 'Cancella',
  'ui.clearLabel': (c) => `Cancella ${quote(c.label)}`,
  'ui.draftFound': (c) => `C’è una bozza, salvata ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Un’altra scheda ha una bozza diversa, salvata ${c.payload.when}`,
  'ui.draftJustNow': 'poco fa',
  'ui.draftWaits': 'Nessuna nuova bozza viene salvata prima della scelta',
  'ui.draftRestore': 'Ripristina',
  'ui.draftDiscard': 'Scarta',
  'ui.draftRestored': 'La bozza è stata ripristinata',
  'ui.draftDiscarded': 'La bozza è stata scartata',
  'ui.draftEnterAgain': (c) =>
    `Inserisci di nuovo ciò che una bozza non conserva: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Non è stato possibile ripristinare le modifiche a righe nel frattempo cambiate o rimosse: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Qui non è possibile conservare una bozza. Completa il modulo prima di uscire',
  'ui.autosaveUnsaved': 'Modifiche non salvate',
  'ui.autosaveSaving': 'Salvataggio…',
  'ui.autosaveSaved': 'Modifiche salvate',
  'ui.autosaveRetrying': 'Salvataggio non riuscito. Nuovo tentativo a breve',
  'ui.autosaveRefused': 'Salvataggio non riuscito',
  'ui.leaveUnsaved': 'Ci sono modifiche non salvate. Uscire comunque dalla pagina?',
};
