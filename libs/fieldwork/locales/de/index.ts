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

const quote = (text: unknown): string => `„${text}“`;
const says = afterLabel((label) => `${quote(label)} `);
const count = (c: Context, n: number, one: string, other = one): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.plural(
    c.payload.count,
    c.payload.letters
      ? { one: '# Buchstaben oder Ziffer', other: '# Buchstaben oder Ziffern' }
      : { one: '# Ziffer', other: '# Ziffern' },
  );

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# Tag', other: '# Tage' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `mindestens ${count(c, n, 'Zeichen')}`,
    maxLength: `höchstens ${count(c, n, 'Zeichen')}`,
    letters: `mindestens ${count(c, n, 'Buchstabe', 'Buchstaben')}`,
    upper: `mindestens ${count(c, n, 'Großbuchstabe', 'Großbuchstaben')}`,
    lower: `mindestens ${count(c, n, 'Kleinbuchstabe', 'Kleinbuchstaben')}`,
    digits: `mindestens ${count(c, n, 'Ziffer', 'Ziffern')}`,
    symbols: `mindestens ${count(c, n, 'Sonderzeichen')}`,
    maxRepeat: `kein Zeichen öfter als ${c.number(n)}-mal hintereinander`,
    allowed: 'nur erlaubte Zeichen',
    deny: 'nicht leicht zu erraten',
  })[name];

/** The German catalog. It is model-written: corrections are welcome. */
export const de: Catalog = {
  required: says('ist ein Pflichtfeld'),
  email: says('muss die Form name@example.com haben'),
  minlength: says(
    (c) => `muss mindestens ${count(c, c.payload.requiredLength, 'Zeichen')} lang sein`,
  ),
  maxlength: says(
    (c) => `darf höchstens ${count(c, c.payload.requiredLength, 'Zeichen')} lang sein`,
  ),
  min: says((c) => `muss mindestens ${c.number(c.payload.min)} sein`),
  max: says((c) => `darf höchstens ${c.number(c.payload.max)} sein`),
  pattern: says('hat nicht das erwartete Format'),
  wrongType: says('enthält die falsche Art von Wert. Geben Sie den Wert erneut ein'),
  noWhitespace: says('darf keine Leerzeichen enthalten'),
  characters: says((c) => `darf ${anyOf(c, c.payload.characters)} nicht enthalten`),
  oneOf: says(
    (c) =>
      `muss ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'einer der erlaubten Werte'} sein`,
  ),
  noneOf: says('ist so nicht verfügbar. Wählen Sie etwas anderes'),
  forbiddenWords: says((c) => `darf ${anyOf(c, c.payload.words)} nicht enthalten`),
  password: says((c) => `muss noch Folgendes erfüllen: ${c.list(unmetRules(c, rule))}`),
  numeric: says('muss eine Zahl sein'),
  integer: says('muss eine ganze Zahl sein'),
  range: says(
    (c) => `muss zwischen ${c.number(c.payload.min)} und ${c.number(c.payload.max)} liegen`,
  ),
  step: says(
    ({ payload: p, number }) =>
      `muss in Schritten von ${number(p.step)} angegeben werden, etwa ${number(p.below)} oder ${number(p.above)}`,
  ),
  date: says('muss ein Datum sein, das es gibt'),
  minDate: says((c) => `darf nicht vor dem ${c.date(c.payload.min)} liegen`),
  maxDate: says((c) => `darf nicht nach dem ${c.date(c.payload.max)} liegen`),
  minAge: says((c) => `muss mindestens ${count(c, c.payload.min, 'Jahr', 'Jahre')} zurückliegen`),
  time: says('muss eine vollständige Uhrzeit sein'),
  minTime: says((c) => `darf nicht vor ${c.time(c.payload.min)} liegen`),
  maxTime: says((c) => `darf nicht nach ${c.time(c.payload.max)} liegen`),
  emailDomain: says((c) => `muss eine Adresse bei ${c.list(c.payload.domains, 'or')} sein`),
  emailSuggestion: (c) => `Meinten Sie ${c.payload.suggestion}?`,
  url: says((c) => `muss die Form ${c.payload.protocols[0]}://example.com haben`),
  uuid: says('muss eine UUID sein'),
  ip: says(
    ({ payload: { version } }) => `muss eine IP${version ? `v${version}` : ''}-Adresse sein`,
  ),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'enthält einen Tippfehler. Prüfen Sie jedes Zeichen'
      : 'muss eine vollständige IBAN sein, die mit dem Ländercode beginnt',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'enthält einen Tippfehler. Prüfen Sie jede Ziffer'
      : 'muss die lange Nummer auf der Karte sein',
  ),
  cardBrand: says((c) => `muss zu einer Karte von ${c.list(c.payload.brands, 'or')} gehören`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'darf nicht in der Vergangenheit liegen'
      : 'muss die Form MM/JJ haben',
  ),
  cardSecurityCode: says(
    (c) => `muss aus ${c.list(c.payload.lengths.map(c.number), 'or')} Ziffern bestehen`,
  ),
  phone: says(
    'muss eine echte Telefonnummer sein. Beginnen Sie im Ausland mit + und der Ländervorwahl',
  ),
  minItems: says((c) => `muss mindestens ${count(c, c.payload.min, 'Eintrag', 'Einträge')} haben`),
  maxItems: says((c) => `darf höchstens ${count(c, c.payload.max, 'Eintrag', 'Einträge')} haben`),
  unique: says((c) => `darf Zeile ${c.number(c.payload.first + 1)} nicht wiederholen`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: Erlaubt sind höchstens ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: Erlaubt ist nur ${c.list(typeNames(c.payload.accept, { image: 'Bild', audio: 'Audio', video: 'Video', text: 'Text' }), 'or')}`,
  matches: says((c) => `muss mit ${quote(c.others[0])} übereinstimmen`),
  differs: says((c) => `muss sich von ${quote(c.others[0])} unterscheiden`),
  before: says(({ payload: p, others }) =>
    p.numeric
      ? `${p.orSame ? 'darf nicht größer' : 'muss kleiner'} als ${quote(others[0])} sein`
      : `${p.orSame ? 'darf nicht nach' : 'muss vor'} ${quote(others[0])} liegen`,
  ),
  after: says(({ payload: p, others }) =>
    p.numeric
      ? `${p.orSame ? 'darf nicht kleiner' : 'muss größer'} als ${quote(others[0])} sein`
      : `${p.orSame ? 'darf nicht vor' : 'muss nach'} ${quote(others[0])} liegen`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Füllen Sie ${anyOf(c, c.others)} aus`
      : `${quote(c.label)} braucht mindestens einen Eintrag`,
  schema: sentences,
  server: sentences,
  remoteFailed: says(
    'konnte nicht geprüft werden. Senden Sie das Formular ab, um es erneut zu versuchen',
  ),
  numberFormat: says((c) => `muss eine Zahl in der Form ${c.number(12345.6)} sein`),
  numberPrecision: says('hat zu viele Stellen, um genau gespeichert zu werden'),
  dateFormat: says((c) => `muss ein Datum in der Form ${c.date('2025-12-31', 'numeric')} sein`),
  dateIncomplete: says('muss Tag, Monat und Jahr enthalten'),
  dateYear: says('muss eine vierstellige Jahreszahl enthalten'),
  fwWeekday: says('nennt einen Wochentag, der nicht zum Datum passt'),
  fwDateMissing: says('muss ein Datum enthalten'),
  fwTimeMissing: says('muss eine Uhrzeit enthalten'),
  fwTimeSkipped: says(
    (c) =>
      `kann an diesem Tag nicht ${c.time(c.payload.time)} sein, weil die Uhren vorgestellt werden. Geben Sie eine andere Uhrzeit ein`,
  ),
  fwCode: says((c) => `muss genau ${code(c)} enthalten`),
  fwMask: says('enthält Zeichen, die nicht ins Format passen. Entfernen oder korrigieren Sie sie'),
  fwPasted: says((c) => `kann nicht ${quote(c.payload.text)} sein. Wählen Sie einen Wert`),
  fwCutDigits: says(
    (c) =>
      `kam als ${quote(c.payload.text)} an, die Tabellenkalkulation hat also womöglich Stellen abgeschnitten. Zeigen Sie dort die ganze Zahl an und kopieren Sie sie erneut`,
  ),
  fwFormatChanged: says('wurde vor dem Wechsel des Formats eingegeben. Prüfen Sie den Wert'),
  fwDateTime: says('muss ein echtes Datum und eine vollständige Uhrzeit enthalten'),
  fwLoading:
    'Die Daten werden noch geladen, daher wurde nichts gesendet. Versuchen Sie es gleich noch einmal',
  fwLoadFailed:
    'Die Daten konnten nicht geladen werden, daher wurde nichts gesendet. Versuchen Sie es erneut',
  fwConflict:
    'Jemand anderes hat dieselben Angaben geändert. Wählen Sie, welche gelten sollen, und versuchen Sie es erneut',
  fwAbove: (c) => `${quote(c.label)} muss größer als ${c.number(c.payload.limit)} sein`,
  fwBelow: (c) => `${quote(c.label)} muss kleiner als ${c.number(c.payload.limit)} sein`,
  fwNotAllowed: (c) => `${quote(c.label)} ist hier nicht erlaubt. Lassen Sie das Feld leer`,
  fwOnlyOne: (c) => `Füllen Sie nur eines dieser Felder aus: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Die Angaben passen zu mehreren Möglichkeiten von ${quote(c.label)}. Füllen Sie mehr aus`,
  fwMismatch: (c) =>
    `${quote(c.label)} enthält Angaben, die zusammen nicht erlaubt sind. Prüfen Sie sie`,
  fwJson: (c) =>
    `${quote(c.label)} muss gültiges JSON sein. Texte brauchen doppelte Anführungszeichen`,
  noOption: says('muss aus der Liste gewählt werden'),

  'ui.language': 'de',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(freiwillig)',
  'ui.checking': 'Wird geprüft …',
  'ui.thisField': 'Dieses Feld',
  'ui.thisForm': 'Dieses Formular',
  'ui.otherField': 'anderes Feld',
  'ui.unknownError': says('wurde nicht angenommen. Prüfen Sie die Eingabe'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'Es gibt ein Problem', other: 'Es gibt # Probleme' }),
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, {
      one: '# weiteres Problem anzeigen',
      other: '# weitere Probleme anzeigen',
    }),
  'ui.submitFailed':
    'Das Formular konnte nicht gesendet werden. Ihre Angaben sind noch da, versuchen Sie es erneut',
  'ui.conflict':
    'Jemand anderes hat dies inzwischen geändert, daher wurde es nicht gespeichert. Ihre Angaben sind noch da',
  'ui.signIn':
    'Sie sind abgemeldet, daher wurde nichts gespeichert. Melden Sie sich erneut an. Ihre Angaben sind noch da',
  'ui.notAllowed': 'Dazu sind Sie nicht berechtigt, daher wurde nichts gespeichert',
  'ui.show': 'Anzeigen',
  'ui.hide': 'Verbergen',
  'ui.showLabel': says('anzeigen'),
  'ui.hideLabel': says('verbergen'),
  'ui.capsLock': 'Die Feststelltaste ist aktiv',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Erfüllt:',
  'ui.ruleUnmet': 'Noch offen:',
  'ui.rulesMet': (c) =>
    `Erfüllte Regeln: ${c.number(c.payload.met)} von ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Stärke: ${['sehr schwach', 'schwach', 'mittel', 'stark', 'sehr stark'][c.payload.score]}`,
  'ui.required': 'Pflichtfeld',
  'ui.prefix': (c) => `Davor steht ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Noch ${count(c, c.payload.count, 'Zeichen')}`,
  'ui.charactersOver': (c) => `${count(c, c.payload.count, 'Zeichen')} zu viel`,
  'ui.day': 'TT',
  'ui.month': 'MM',
  'ui.year': 'JJJJ',
  'ui.openPicker': (c) => `Kalender für ${quote(c.label)} öffnen`,
  'ui.date': 'Datum',
  'ui.time': 'Uhrzeit',
  'ui.timeZone': (c) => `Zeitzone: ${c.payload.name}`,
  'ui.timeRepeats':
    'Diese Uhrzeit gibt es an diesem Tag zweimal, weil die Uhren zurückgestellt werden. Wählen Sie eine aus',
  'ui.firstTime': (c) => `Vor der Zeitumstellung (${c.payload.name})`,
  'ui.secondTime': (c) => `Nach der Zeitumstellung (${c.payload.name})`,
  'ui.notSet': 'Nicht festgelegt',
  'ui.codeLength': code,
  'ui.chooseFile': 'Datei auswählen oder hier ablegen',
  'ui.chooseFiles': 'Dateien auswählen oder hier ablegen',
  'ui.oneFileOnly': 'Hier passt nur eine Datei. Wählen Sie die gewünschte aus',
  'ui.noFolders': 'Ordner können nicht hinzugefügt werden. Wählen Sie die Dateien darin aus',
  'ui.readonly': 'Schreibgeschützt',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Zu groß',
  'ui.fileWrongType': 'Falscher Typ',
  'ui.remove': 'Entfernen',
  'ui.removeItem': (c) => `${c.payload.name} entfernen`,
  'ui.added': (c) => `Hinzugefügt: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Entfernt: ${c.payload.name}`,
  'ui.showOptions': (c) => `Auswahl für ${quote(c.label)} anzeigen`,
  'ui.searching': 'Suche läuft …',
  'ui.searchFailed': 'Die Suche ist fehlgeschlagen. Mit der Eingabetaste versuchen Sie es erneut',
  'ui.typeToSearch': 'Zum Suchen tippen',
  'ui.noResults': 'Keine Treffer',
  'ui.results': (c) => count(c, c.payload.count, 'Ergebnis', 'Ergebnisse'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Zeile',
  'ui.addRow': 'Zeile hinzufügen',
  'ui.moveUp': (c) => `${c.payload.name} nach oben verschieben`,
  'ui.moveDown': (c) => `${c.payload.name} nach unten verschieben`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} steht jetzt an Position ${number(p.position)} von ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Aktionen',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# Zeile ausgefüllt.', other: '# Zeilen ausgefüllt.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# Zeile hatte keinen Platz, da sich keine weitere hinzufügen lässt.',
      other: '# Zeilen hatten keinen Platz, da sich keine weiteren hinzufügen lassen.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# Zelle hatte keinen Platz, da es für sie keine Spalte gibt.',
      other: '# Zellen hatten keinen Platz, da es für sie keine Spalte gibt.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: '# Zelle übersprungen, die sich durch Einfügen nicht ändern lässt.',
      other: '# Zellen übersprungen, die sich durch Einfügen nicht ändern lassen.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# Zelle war nicht lesbar und muss korrigiert werden.',
      other: '# Zellen waren nicht lesbar und müssen korrigiert werden.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Es wurde nichts eingefügt. Fügen Sie höchstens # Zeile auf einmal ein.',
      other: 'Es wurde nichts eingefügt. Fügen Sie höchstens # Zeilen auf einmal ein.',
    }),
  'ui.tableInvalid': (c) =>
    `Zellen, die gegen eine Regel verstoßen und korrigiert werden müssen: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Zum ersten Fehler',
  'ui.tablePasting': (c) => `Zeilen werden eingefügt (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Die Zeilen wurden bei jedem ${quote(c.payload.text)} geteilt.`,
  'ui.tableNotSplit': (c) =>
    `Die Zeilen wurden nicht bei jedem ${quote(c.payload.text)} geteilt. Fügen Sie sie dazu mit einer Kopfzeile ein.`,
  'ui.tableBlankRows': (c) => `Übergangene leere Zeilen: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Als Titel, Kopfzeile oder Summe übergangen: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Eingefügt, aber vielleicht ein Titel oder eine Summe: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} wurde der Spalte ${quote(c.payload.name)} zugeordnet.`,
  'ui.tableNoColumn': (c) => `Keine Spalte gefunden für ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Nichts eingefügt in ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Die Daten in ${quote(c.payload.name)} wurden so gelesen, dass ${quote(c.payload.text)} der ${c.payload.when} ist.`,
  'ui.tableAmbiguous': (c) =>
    `Prüfen Sie ${quote(c.payload.name)}: ${quote(c.payload.text)} lässt sich auf zwei Arten lesen.`,
  'ui.tableTotals': 'Summe, Gesamt, Gesamtsumme, Zwischensumme, Insgesamt, Gesamtergebnis',
  'ui.tableUndo': 'Einfügen rückgängig machen',
  'ui.tableUndone': 'Das Einfügen wurde rückgängig gemacht.',
  'ui.tableYes': 'ja, wahr',
  'ui.tableNo': 'nein, falsch',
  'ui.progress': 'Fortschritt',
  'ui.stepOf': (c) => `Schritt ${c.number(c.payload.number)} von ${c.number(c.payload.count)}`,
  'ui.back': 'Zurück',
  'ui.next': 'Weiter',
  'ui.submit': 'Absenden',
  'ui.conflictsTitle': (c) =>
    `Angaben, die auch jemand anderes geändert hat: ${c.number(c.payload.count)}. Wählen Sie, was gelten soll`,
  'ui.conflictMine': 'Ihre Fassung',
  'ui.conflictTheirs': 'Die andere Fassung',
  'ui.conflictKeepMine': 'Ihre behalten',
  'ui.conflictUseTheirs': 'Die andere übernehmen',
  'ui.conflictRemoved': 'Entfernt',
  'ui.conflictOrder': (c) => `Reihenfolge in ${quote(c.label)}`,
  'ui.conflictsDone': 'Sie haben für jede Angabe gewählt. Sie können jetzt speichern',
  'ui.viewEmpty': 'Nicht angegeben',
  'ui.viewYes': 'Ja',
  'ui.viewNo': 'Nein',
  'ui.viewChange': 'Ändern',
  'ui.viewChangeField': (c) => `Ändern: ${quote(c.label)}`,
  'ui.schemaJson': 'Als JSON geschrieben',
  'ui.schemaKind': 'Art',
  'ui.schemaEntries': 'Einträge',
  'ui.schemaKey': 'Schlüssel',
  'ui.schemaValue': 'Wert',
  'ui.schemaAdd': (c) => `${quote(c.label)} hinzufügen`,
  fwNotAdded: (c) =>
    `${quote(c.payload.text)} konnte nicht hinzugefügt werden. Versuchen Sie es erneut`,
  'ui.loading': 'Wird geladen …',
  'ui.notLoaded': 'Nicht geladen',
  'ui.tryAgain': 'Erneut versuchen',
  'ui.optionsFailed': 'Die Auswahl konnte nicht geladen werden',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} bietet ${c.list(c.payload.names.map(quote))} nicht mehr an. Wählen Sie neu`,
  'ui.addOption': (c) => `${quote(c.payload.text)} hinzufügen`,
  fwUpload: (c) =>
    `Nicht hochgeladen: ${c.list(c.payload.names.map(quote))}. Versuchen Sie es erneut, oder entfernen Sie, was fehlgeschlagen ist`,
  'ui.cancel': 'Abbrechen',
  'ui.uploading': 'Wird hochgeladen …',
  'ui.uploaded': 'Hochgeladen',
  'ui.uploadFailed': 'Das Hochladen ist fehlgeschlagen',
  'ui.uploadLost': 'Das Hochladen wurde unterbrochen. Wählen Sie die Datei erneut',
  fwUnavailable: (c) =>
    `Der ${c.date(c.payload.day)} ist nicht verfügbar. Wählen Sie einen anderen Tag`,
  fwRangeHalf: (c) => `${quote(c.label)} braucht einen ersten und einen letzten Tag`,
  fwRangeOrder: (c) => `${quote(c.label)} darf nicht vor dem Beginn enden`,
  fwMinDays: (c) => `${quote(c.label)} muss mindestens ${days(c)} umfassen`,
  fwMaxDays: (c) => `${quote(c.label)} darf höchstens ${days(c)} umfassen`,
  fwMonth: (c) => `${quote(c.label)} muss aus Monat und Jahr bestehen, etwa ${c.payload.text}`,
  'ui.calendarFrom': 'Von',
  'ui.calendarTo': 'Bis',
  'ui.calendarPrevious': 'Vorheriger Monat',
  'ui.calendarNext': 'Nächster Monat',
  'ui.calendarMonth': 'Monat',
  'ui.calendarYear': 'Jahr',
  'ui.calendarStart': 'Wählen Sie den ersten Tag',
  'ui.calendarEnd': (c) => `Ab ${c.payload.when}. Wählen Sie den letzten Tag`,
  'ui.phoneCountry': (c) => `Land für ${quote(c.label)}`,
  'ui.clear': 'Leeren',
  'ui.clearLabel': (c) => `Leeren: ${quote(c.label)}`,
  'ui.draftFound': (c) => `Sie haben einen Entwurf (gespeichert: ${c.payload.when})`,
  'ui.draftElsewhere': (c) =>
    `In einem anderen Tab gibt es einen anderen Entwurf (gespeichert: ${c.payload.when})`,
  'ui.draftJustNow': 'gerade eben',
  'ui.draftWaits': 'Bis Sie wählen, wird kein neuer Entwurf gespeichert',
  'ui.draftRestore': 'Wiederherstellen',
  'ui.draftDiscard': 'Verwerfen',
  'ui.draftRestored': 'Ihr Entwurf ist wiederhergestellt',
  'ui.draftDiscarded': 'Der Entwurf ist verworfen',
  'ui.draftEnterAgain': (c) =>
    `Geben Sie erneut ein, was ein Entwurf nicht speichert: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Änderungen an Zeilen, die inzwischen geändert oder entfernt wurden, ließen sich nicht wiederherstellen: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Hier kann kein Entwurf gespeichert werden. Schließen Sie das Formular ab, bevor Sie die Seite verlassen',
  'ui.autosaveUnsaved': 'Ungespeicherte Änderungen',
  'ui.autosaveSaving': 'Wird gespeichert …',
  'ui.autosaveSaved': 'Änderungen gespeichert',
  'ui.autosaveRetrying': 'Änderungen nicht gespeichert. Ein neuer Versuch folgt gleich',
  'ui.autosaveRefused': 'Änderungen nicht gespeichert',
  'ui.leaveUnsaved': 'Sie haben ungespeicherte Änderungen. Seite trotzdem verlassen?',
};
