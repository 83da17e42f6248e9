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

const quote = (text: unknown): string => `‘${text}’`;
const says = afterLabel((label) => `${quote(label)} `);
const count = (c: Context, n: number, one: string, other = `${one}s`): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.plural(
    c.payload.count,
    c.payload.letters
      ? { one: '# letter of cijfer', other: '# letters of cijfers' }
      : { one: '# cijfer', other: '# cijfers' },
  );

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# dag', other: '# dagen' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `minstens ${count(c, n, 'teken')}`,
    maxLength: `hoogstens ${count(c, n, 'teken')}`,
    letters: `minstens ${count(c, n, 'letter')}`,
    upper: `minstens ${count(c, n, 'hoofdletter')}`,
    lower: `minstens ${count(c, n, 'kleine letter')}`,
    digits: `minstens ${count(c, n, 'cijfer')}`,
    symbols: `minstens ${count(c, n, 'symbool', 'symbolen')}`,
    maxRepeat: `geen teken meer dan ${c.number(n)} keer achter elkaar`,
    allowed: 'alleen toegestane tekens',
    deny: 'niet makkelijk te raden',
  })[name];

/** The Dutch catalog. It is model-written: corrections are welcome. */
export const nl: Catalog = {
  required: says('is verplicht'),
  email: says('moet de vorm naam@example.com hebben'),
  minlength: says((c) => `moet minstens ${count(c, c.payload.requiredLength, 'teken')} lang zijn`),
  maxlength: says((c) => `mag hoogstens ${count(c, c.payload.requiredLength, 'teken')} lang zijn`),
  min: says((c) => `moet ${c.number(c.payload.min)} of meer zijn`),
  max: says((c) => `moet ${c.number(c.payload.max)} of minder zijn`),
  pattern: says('heeft niet de verwachte vorm'),
  wrongType: says('bevat het verkeerde soort waarde. Vul de waarde opnieuw in'),
  noWhitespace: says('mag geen spaties bevatten'),
  characters: says((c) => `mag geen ${anyOf(c, c.payload.characters)} bevatten`),
  oneOf: says(
    (c) =>
      `moet ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'een van de toegestane waarden'} zijn`,
  ),
  noneOf: says('is zo niet beschikbaar. Kies iets anders'),
  forbiddenWords: says((c) => `mag ${anyOf(c, c.payload.words)} niet bevatten`),
  password: says((c) => `moet nog hieraan voldoen: ${c.list(unmetRules(c, rule))}`),
  numeric: says('moet een getal zijn'),
  integer: says('moet een geheel getal zijn'),
  range: says((c) => `moet tussen ${c.number(c.payload.min)} en ${c.number(c.payload.max)} liggen`),
  step: says(
    ({ payload: p, number }) =>
      `moet in stappen van ${number(p.step)} gaan, zoals ${number(p.below)} of ${number(p.above)}`,
  ),
  date: says('moet een bestaande datum zijn'),
  minDate: says((c) => `moet ${c.date(c.payload.min)} of later zijn`),
  maxDate: says((c) => `moet ${c.date(c.payload.max)} of eerder zijn`),
  minAge: says((c) => `moet minstens ${c.number(c.payload.min)} jaar geleden zijn`),
  time: says('moet een volledige tijd zijn'),
  minTime: says((c) => `moet ${c.time(c.payload.min)} of later zijn`),
  maxTime: says((c) => `moet ${c.time(c.payload.max)} of eerder zijn`),
  emailDomain: says((c) => `moet een adres bij ${c.list(c.payload.domains, 'or')} zijn`),
  emailSuggestion: (c) => `Bedoelde u ${c.payload.suggestion}?`,
  url: says((c) => `moet de vorm ${c.payload.protocols[0]}://example.com hebben`),
  uuid: says('moet een UUID zijn'),
  ip: says(({ payload: { version } }) => `moet een IP${version ? `v${version}` : ''}-adres zijn`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'bevat een typefout. Controleer elk teken'
      : 'moet een volledig IBAN zijn, dat met de landcode begint',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'bevat een typefout. Controleer elk cijfer'
      : 'moet het lange nummer op de kaart zijn',
  ),
  cardBrand: says((c) => `moet bij een kaart van ${c.list(c.payload.brands, 'or')} horen`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'mag niet in het verleden liggen'
      : 'moet de vorm MM/JJ hebben',
  ),
  cardSecurityCode: says(
    (c) => `moet uit ${c.list(c.payload.lengths.map(c.number), 'or')} cijfers bestaan`,
  ),
  phone: says(
    'moet een echt telefoonnummer zijn. Begin een buitenlands nummer met + en de landcode',
  ),
  minItems: says((c) => `moet minstens ${count(c, c.payload.min, 'item')} hebben`),
  maxItems: says((c) => `mag hoogstens ${count(c, c.payload.max, 'item')} hebben`),
  unique: says((c) => `mag rij ${c.number(c.payload.first + 1)} niet herhalen`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: de maximale grootte is ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: het type moet ${c.list(typeNames(c.payload.accept, { image: 'afbeelding', text: 'tekst' }), 'or')} zijn`,
  matches: says((c) => `moet gelijk zijn aan ${quote(c.others[0])}`),
  differs: says((c) => `moet verschillen van ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `mag niet ${p.numeric ? 'groter' : 'later'}` : `moet ${p.numeric ? 'kleiner' : 'eerder'}`} zijn dan ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `mag niet ${p.numeric ? 'kleiner' : 'eerder'}` : `moet ${p.numeric ? 'groter' : 'later'}`} zijn dan ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Vul ${anyOf(c, c.others)} in`
      : `Vul minstens één item in bij ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says(
    'kon niet worden gecontroleerd. Verstuur het formulier om het opnieuw te proberen',
  ),
  numberFormat: says((c) => `moet een getal zijn, geschreven als ${c.number(12345.6)}`),
  numberPrecision: says('heeft te veel cijfers om precies te bewaren'),
  dateFormat: says((c) => `moet een datum zijn, geschreven als ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('moet een dag, een maand en een jaar bevatten'),
  dateYear: says('moet een jaartal van vier cijfers bevatten'),
  fwWeekday: says('noemt een weekdag die niet bij de datum past'),
  fwDateMissing: says('moet een datum bevatten'),
  fwTimeMissing: says('moet een tijd bevatten'),
  fwTimeSkipped: says(
    (c) =>
      `kan op die dag niet ${c.time(c.payload.time)} zijn, omdat de klok vooruitgaat. Vul een andere tijd in`,
  ),
  fwCode: says((c) => `moet uit ${code(c)} bestaan`),
  fwMask: says('bevat tekens die niet bij de notatie passen. Verwijder of verbeter ze'),
  fwPasted: says((c) => `kan niet ${quote(c.payload.text)} zijn. Kies een waarde`),
  fwCutDigits: says(
    (c) =>
      `kwam binnen als ${quote(c.payload.text)}, dus het rekenblad heeft mogelijk cijfers afgekapt. Toon daar het hele getal en kopieer het opnieuw`,
  ),
  fwFormatChanged: says('werd ingevuld voordat de notatie veranderde. Controleer de waarde'),
  fwDateTime: says('moet een bestaande datum en een volledige tijd bevatten'),
  fwLoading: 'Dit wordt nog geladen, dus het is niet verzonden. Probeer het zo opnieuw',
  fwLoadFailed: 'Dit kon niet worden geladen, dus het is niet verzonden. Probeer het opnieuw',
  fwConflict:
    'Iemand anders heeft dezelfde antwoorden gewijzigd. Kies welke u wilt houden en probeer het opnieuw',
  fwAbove: (c) => `${quote(c.label)} moet groter zijn dan ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `${quote(c.label)} moet kleiner zijn dan ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `${quote(c.label)} is hier niet toegestaan. Laat het veld leeg`,
  fwOnlyOne: (c) => `Vul maar één van deze velden in: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `De antwoorden passen bij meerdere keuzes van ${quote(c.label)}. Vul meer in`,
  fwMismatch: (c) =>
    `${quote(c.label)} bevat antwoorden die samen niet zijn toegestaan. Controleer ze`,
  fwJson: (c) =>
    `${quote(c.label)} moet geldige JSON zijn. Zet tekst tussen dubbele aanhalingstekens`,
  noOption: says('moet uit de lijst worden gekozen'),

  'ui.language': 'nl',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(niet verplicht)',
  'ui.checking': 'Bezig met controleren…',
  'ui.thisField': 'Dit veld',
  'ui.thisForm': 'Dit formulier',
  'ui.otherField': 'het andere veld',
  'ui.unknownError': says('is niet geaccepteerd. Controleer de invoer en probeer het opnieuw'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'Er is een probleem', other: 'Er zijn # problemen' }),
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, { one: 'Nog # probleem tonen', other: 'Nog # problemen tonen' }),
  'ui.submitFailed':
    'Het formulier kon niet worden verstuurd. Uw antwoorden staan er nog, probeer het opnieuw',
  'ui.conflict':
    'Iemand anders heeft dit intussen gewijzigd, dus het is niet opgeslagen. Uw antwoorden staan er nog',
  'ui.signIn':
    'U bent afgemeld, dus dit is niet opgeslagen. Meld u opnieuw aan. Uw antwoorden staan er nog',
  'ui.notAllowed': 'U hebt hier geen toestemming voor, dus dit is niet opgeslagen',
  'ui.show': 'Tonen',
  'ui.hide': 'Verbergen',
  'ui.showLabel': says('tonen'),
  'ui.hideLabel': says('verbergen'),
  'ui.capsLock': 'Caps Lock staat aan',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Voldaan:',
  'ui.ruleUnmet': 'Nog nodig:',
  'ui.rulesMet': (c) =>
    `Voldaan aan ${c.number(c.payload.met)} van ${count(c, c.payload.total, 'regel')}`,
  'ui.strength': (c) =>
    `Sterkte: ${['zeer zwak', 'zwak', 'redelijk', 'sterk', 'zeer sterk'][c.payload.score]}`,
  'ui.required': 'Verplicht',
  'ui.prefix': (c) => `Voorafgegaan door ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Nog ${count(c, c.payload.count, 'teken')}`,
  'ui.charactersOver': (c) => `${count(c, c.payload.count, 'teken')} te veel`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'JJJJ',
  'ui.openPicker': (c) => `Kalender voor ${quote(c.label)} openen`,
  'ui.date': 'Datum',
  'ui.time': 'Tijd',
  'ui.timeZone': (c) => `Tijdzone: ${c.payload.name}`,
  'ui.timeRepeats': 'Deze tijd komt op die dag twee keer voor, omdat de klok teruggaat. Kies welke',
  'ui.firstTime': (c) => `Voor het verzetten van de klok (${c.payload.name})`,
  'ui.secondTime': (c) => `Na het verzetten van de klok (${c.payload.name})`,
  'ui.notSet': 'Niet ingesteld',
  'ui.codeLength': code,
  'ui.chooseFile': 'Kies een bestand of sleep het hierheen',
  'ui.chooseFiles': 'Kies bestanden of sleep ze hierheen',
  'ui.oneFileOnly': 'Hier past maar één bestand. Kies het bestand dat u wilt',
  'ui.noFolders': 'Een map kan niet worden toegevoegd. Kies de bestanden die erin staan',
  'ui.readonly': 'Alleen-lezen',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Te groot',
  'ui.fileWrongType': 'Verkeerd type',
  'ui.remove': 'Verwijderen',
  'ui.removeItem': (c) => `${c.payload.name} verwijderen`,
  'ui.added': (c) => `${c.list(c.payload.names)} toegevoegd`,
  'ui.removed': (c) => `${c.payload.name} verwijderd`,
  'ui.showOptions': (c) => `Opties voor ${quote(c.label)} tonen`,
  'ui.searching': 'Bezig met zoeken…',
  'ui.searchFailed': 'Het zoeken is mislukt. Druk op Enter om het opnieuw te proberen',
  'ui.typeToSearch': 'Typ om te zoeken',
  'ui.noResults': 'Niets gevonden',
  'ui.results': (c) => count(c, c.payload.count, 'resultaat', 'resultaten'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Rij',
  'ui.addRow': 'Rij toevoegen',
  'ui.moveUp': (c) => `${c.payload.name} omhoog verplaatsen`,
  'ui.moveDown': (c) => `${c.payload.name} omlaag verplaatsen`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} staat nu op plaats ${number(p.position)} van ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Acties',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# rij ingevuld.', other: '# rijen ingevuld.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# rij paste niet, omdat er geen rijen meer bij kunnen.',
      other: '# rijen pasten niet, omdat er geen rijen meer bij kunnen.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# cel paste niet, omdat er geen kolom voor is.',
      other: '# cellen pasten niet, omdat er geen kolom voor is.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: '# cel overgeslagen die niet door plakken kan worden gewijzigd.',
      other: '# cellen overgeslagen die niet door plakken kunnen worden gewijzigd.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# cel was niet leesbaar en moet worden verbeterd.',
      other: '# cellen waren niet leesbaar en moeten worden verbeterd.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Er is niets geplakt. Plak hoogstens # rij tegelijk.',
      other: 'Er is niets geplakt. Plak hoogstens # rijen tegelijk.',
    }),
  'ui.tableInvalid': (c) =>
    `Cellen die een regel schenden en verbeterd moeten worden: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Naar de eerste fout',
  'ui.tablePasting': (c) => `Rijen worden geplakt (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `De regels zijn bij elke ${quote(c.payload.text)} gesplitst.`,
  'ui.tableNotSplit': (c) =>
    `De regels zijn niet bij elke ${quote(c.payload.text)} gesplitst. Plak ze daarvoor onder een rij met kolomkoppen.`,
  'ui.tableBlankRows': (c) => `Overgeslagen lege rijen: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Overgeslagen als titel, kop of totaal: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Ingevuld, maar mogelijk een titel of totaal: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} staat nu onder de kolom ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Geen kolom gevonden voor ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Niets geplakt onder ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `De datums onder ${quote(c.payload.name)} zijn zo gelezen dat ${quote(c.payload.text)} staat voor ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Controleer ${quote(c.payload.name)}, waar ${quote(c.payload.text)} op twee manieren te lezen valt.`,
  'ui.tableTotals': 'totaal, subtotaal, eindtotaal, som',
  'ui.tableUndo': 'Plakken ongedaan maken',
  'ui.tableUndone': 'Het plakken is ongedaan gemaakt.',
  'ui.tableYes': 'ja, waar',
  'ui.tableNo': 'nee, onwaar',
  'ui.progress': 'Voortgang',
  'ui.stepOf': (c) => `Stap ${c.number(c.payload.number)} van ${c.number(c.payload.count)}`,
  'ui.back': 'Terug',
  'ui.next': 'Volgende',
  'ui.submit': 'Versturen',
  'ui.conflictsTitle': (c) =>
    `Antwoorden die iemand anders ook heeft gewijzigd: ${c.number(c.payload.count)}. Kies wat u wilt houden`,
  'ui.conflictMine': 'Uw versie',
  'ui.conflictTheirs': 'De andere versie',
  'ui.conflictKeepMine': 'Uw versie houden',
  'ui.conflictUseTheirs': 'De andere gebruiken',
  'ui.conflictRemoved': 'Verwijderd',
  'ui.conflictOrder': (c) => `Volgorde van ${quote(c.label)}`,
  'ui.conflictsDone': 'U hebt voor elk antwoord gekozen. U kunt nu opslaan',
  'ui.viewEmpty': 'Niet opgegeven',
  'ui.viewYes': 'Ja',
  'ui.viewNo': 'Nee',
  'ui.viewChange': 'Wijzigen',
  'ui.viewChangeField': (c) => `Wijzigen: ${quote(c.label)}`,
  'ui.schemaJson': 'Geschreven als JSON',
  'ui.schemaKind': 'Soort',
  'ui.schemaEntries': 'Vermeldingen',
  'ui.schemaKey': 'Sleutel',
  'ui.schemaValue': 'Waarde',
  'ui.schemaAdd': (c) => `${quote(c.label)} toevoegen`,
  fwNotAdded: (c) => `${quote(c.payload.text)} kon niet worden toegevoegd. Probeer het opnieuw`,
  'ui.loading': 'Laden…',
  'ui.notLoaded': 'Niet geladen',
  'ui.tryAgain': 'Opnieuw proberen',
  'ui.optionsFailed': 'De opties konden niet worden geladen',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} biedt ${c.list(c.payload.names.map(quote))} niet meer aan. Kies opnieuw`,
  'ui.addOption': (c) => `${quote(c.payload.text)} toevoegen`,
  fwUpload: (c) =>
    `Niet geüpload: ${c.list(c.payload.names.map(quote))}. Probeer het opnieuw, of verwijder wat is mislukt`,
  'ui.cancel': 'Annuleren',
  'ui.uploading': 'Uploaden…',
  'ui.uploaded': 'Geüpload',
  'ui.uploadFailed': 'Het uploaden is mislukt',
  'ui.uploadLost': 'Het uploaden is afgebroken. Kies het bestand opnieuw',
  fwUnavailable: (c) => `Niet beschikbaar: ${c.date(c.payload.day)}. Kies een andere dag`,
  fwRangeHalf: (c) => `${quote(c.label)} moet een eerste en een laatste dag hebben`,
  fwRangeOrder: (c) => `${quote(c.label)} mag niet eindigen vóór het begin`,
  fwMinDays: (c) => `${quote(c.label)} moet minstens ${days(c)} duren`,
  fwMaxDays: (c) => `${quote(c.label)} mag hoogstens ${days(c)} duren`,
  fwMonth: (c) => `${quote(c.label)} moet een maand en een jaar zijn, zoals ${c.payload.text}`,
  'ui.calendarFrom': 'Van',
  'ui.calendarTo': 'Tot en met',
  'ui.calendarPrevious': 'Vorige maand',
  'ui.calendarNext': 'Volgende maand',
  'ui.calendarMonth': 'Maand',
  'ui.calendarYear': 'Jaar',
  'ui.calendarStart': 'Kies de eerste dag',
  'ui.calendarEnd': (c) => `Vanaf ${c.payload.when}. Kies de laatste dag`,
  'ui.phoneCountry': (c) => `Land voor ${quote(c.label)}`,
  'ui.clear': 'Wissen',
  'ui.clearLabel': (c) => `${quote(c.label)} wissen`,
  'ui.draftFound': (c) => `Er is een concept (opgeslagen: ${c.payload.when})`,
  'ui.draftElsewhere': (c) =>
    `Een ander tabblad heeft een ander concept (opgeslagen: ${c.payload.when})`,
  'ui.draftJustNow': 'zojuist',
  'ui.draftWaits': 'Er wordt pas een nieuw concept bewaard na een keuze',
  'ui.draftRestore': 'Herstellen',
  'ui.draftDiscard': 'Verwerpen',
  'ui.draftRestored': 'Het concept is hersteld',
  'ui.draftDiscarded': 'Het concept is verworpen',
  'ui.draftEnterAgain': (c) =>
    `Vul opnieuw in wat een concept niet bewaart: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Wijzigingen in rijen die intussen zijn aangepast of verwijderd, konden niet worden hersteld: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Hier kan geen concept worden bewaard. Rond het formulier af voor het verlaten van de pagina',
  'ui.autosaveUnsaved': 'Niet-opgeslagen wijzigingen',
  'ui.autosaveSaving': 'Opslaan…',
  'ui.autosaveSaved': 'Wijzigingen opgeslagen',
  'ui.autosaveRetrying': 'Wijzigingen niet opgeslagen. Zo volgt een nieuwe poging',
  'ui.autosaveRefused': 'Wijzigingen niet opgeslagen',
  'ui.leaveUnsaved': 'Er zijn niet-opgeslagen wijzigingen. Deze pagina toch verlaten?',
};
