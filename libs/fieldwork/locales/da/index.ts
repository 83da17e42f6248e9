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

const quote = (text: unknown): string => `”${text}”`;
const says = afterLabel((label) => `${quote(label)} `);
const count = (c: Context, n: number, one: string, other: string): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'bogstav eller ciffer', 'bogstaver eller cifre')
    : count(c, c.payload.count, 'ciffer', 'cifre');

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# dag', other: '# dage' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `mindst ${c.number(n)} tegn`,
    maxLength: `højst ${c.number(n)} tegn`,
    letters: `mindst ${count(c, n, 'bogstav', 'bogstaver')}`,
    upper: `mindst ${count(c, n, 'stort bogstav', 'store bogstaver')}`,
    lower: `mindst ${count(c, n, 'lille bogstav', 'små bogstaver')}`,
    digits: `mindst ${count(c, n, 'ciffer', 'cifre')}`,
    symbols: `mindst ${c.number(n)} specialtegn`,
    maxRepeat: `samme tegn højst ${count(c, n, 'gang', 'gange')} i træk`,
    allowed: 'kun tilladte tegn',
    deny: 'kan ikke nemt gættes',
  })[name];

/** The Danish catalog. It is model-written: corrections are welcome. */
export const da: Catalog = {
  required: says('skal udfyldes'),
  email: says('skal have formatet navn@example.com'),
  minlength: says((c) => `skal være på mindst ${c.number(c.payload.requiredLength)} tegn`),
  maxlength: says((c) => `må højst være på ${c.number(c.payload.requiredLength)} tegn`),
  min: says((c) => `skal være mindst ${c.number(c.payload.min)}`),
  max: says((c) => `må højst være ${c.number(c.payload.max)}`),
  pattern: says('har ikke det forventede format'),
  wrongType: says('indeholder en forkert slags værdi. Indtast den igen'),
  noWhitespace: says('må ikke indeholde mellemrum'),
  characters: says((c) => `må ikke indeholde ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `skal være ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'en af de tilladte værdier'}`,
  ),
  noneOf: says('har en værdi, der ikke er tilgængelig. Vælg en anden'),
  forbiddenWords: says((c) => `må ikke indeholde ${anyOf(c, c.payload.words)}`),
  password: says((c) => `skal også opfylde følgende: ${c.list(unmetRules(c, rule))}`),
  numeric: says('skal være et tal'),
  integer: says('skal være et helt tal'),
  range: says((c) => `skal være mellem ${c.number(c.payload.min)} og ${c.number(c.payload.max)}`),
  step: says(
    ({ payload: p, number }) =>
      `skal angives i trin på ${number(p.step)}, for eksempel ${number(p.below)} eller ${number(p.above)}`,
  ),
  date: says('skal være en dato, der findes'),
  minDate: says((c) => `skal være ${c.date(c.payload.min)} eller senere`),
  maxDate: says((c) => `skal være ${c.date(c.payload.max)} eller tidligere`),
  minAge: says((c) => `skal ligge mindst ${c.number(c.payload.min)} år tilbage`),
  time: says('skal være et fuldstændigt klokkeslæt'),
  minTime: says((c) => `skal være kl. ${c.time(c.payload.min)} eller senere`),
  maxTime: says((c) => `skal være kl. ${c.time(c.payload.max)} eller tidligere`),
  emailDomain: says((c) => `skal være en adresse hos ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Mente du ${c.payload.suggestion}?`,
  url: says((c) => `skal have formatet ${c.payload.protocols[0]}://example.com`),
  uuid: says('skal være et UUID'),
  ip: says(({ payload: { version } }) => `skal være en IP${version ? `v${version}` : ''}-adresse`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'indeholder en tastefejl. Kontrollér hvert tegn'
      : 'skal være et fuldt IBAN-nummer, der begynder med landekoden',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'indeholder en tastefejl. Kontrollér hvert ciffer'
      : 'skal være det lange nummer på kortet',
  ),
  cardBrand: says((c) => `skal høre til et kort fra ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'må ikke ligge i fortiden' : 'skal have formatet MM/ÅÅ',
  ),
  cardSecurityCode: says(
    (c) => `skal bestå af ${c.list(c.payload.lengths.map(c.number), 'or')} cifre`,
  ),
  phone: says(
    'skal være et rigtigt telefonnummer. Begynd et udenlandsk nummer med + og landekoden',
  ),
  minItems: says((c) => `skal have mindst ${count(c, c.payload.min, 'element', 'elementer')}`),
  maxItems: says((c) => `må højst have ${count(c, c.payload.max, 'element', 'elementer')}`),
  unique: says((c) => `må ikke være det samme som i række ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))} må højst fylde ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} skal være af typen ${c.list(typeNames(c.payload.accept, { image: 'billede', audio: 'lyd', text: 'tekst' }), 'or')}`,
  matches: says((c) => `skal stemme overens med ${quote(c.others[0])}`),
  differs: says((c) => `må ikke være det samme som ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `må ikke være ${p.numeric ? 'større' : 'senere'}` : `skal være ${p.numeric ? 'mindre' : 'tidligere'}`} end ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `må ikke være ${p.numeric ? 'mindre' : 'tidligere'}` : `skal være ${p.numeric ? 'større' : 'senere'}`} end ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Udfyld ${anyOf(c, c.others)}`
      : `Udfyld mindst ét felt under ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('kunne ikke kontrolleres. Send formularen for at prøve igen'),
  numberFormat: says((c) => `skal være et tal skrevet som ${c.number(12345.6)}`),
  numberPrecision: says('har for mange cifre til at kunne gemmes nøjagtigt'),
  dateFormat: says((c) => `skal være en dato skrevet som ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('skal indeholde dag, måned og år'),
  dateYear: says('skal indeholde et årstal med fire cifre'),
  fwWeekday: says('har en ugedag, der ikke passer til datoen. Kontrollér begge dele'),
  fwDateMissing: says('skal indeholde en dato'),
  fwTimeMissing: says('skal indeholde et klokkeslæt'),
  fwTimeSkipped: says(
    (c) =>
      `kan ikke være kl. ${c.time(c.payload.time)} den dag, fordi uret stilles frem. Angiv et andet klokkeslæt`,
  ),
  fwCode: says((c) => `skal bestå af ${code(c)}`),
  fwMask: says('indeholder tegn, der ikke passer til formatet. Fjern eller ret dem'),
  fwPasted: says((c) => `kan ikke være ${quote(c.payload.text)}. Vælg en værdi`),
  fwCutDigits: says(
    (c) =>
      `kom som ${quote(c.payload.text)}, så regnearket kan have skåret cifre af. Vis hele tallet der, og kopiér det igen`,
  ),
  fwFormatChanged: says('blev udfyldt, før formatet blev ændret. Kontrollér værdien'),
  fwDateTime: says('skal være en dato, der findes, med et fuldstændigt klokkeslæt'),
  fwLoading: 'Dette indlæses stadig, så det blev ikke sendt. Prøv igen om lidt',
  fwLoadFailed: 'Dette kunne ikke indlæses, så det blev ikke sendt. Prøv igen',
  fwConflict: 'En anden har ændret de samme svar. Vælg, hvilke der skal beholdes, og prøv igen',
  fwAbove: (c) => `${quote(c.label)} skal være større end ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `${quote(c.label)} skal være mindre end ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `${quote(c.label)} er ikke tilladt her. Lad feltet være tomt`,
  fwOnlyOne: (c) => `Udfyld kun ét af disse felter: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `Svarene passer til flere muligheder i ${quote(c.label)}. Udfyld mere`,
  fwMismatch: (c) => `${quote(c.label)} har svar, der ikke er tilladt sammen. Kontrollér dem`,
  fwJson: (c) => `${quote(c.label)} skal være gyldig JSON. Sæt tekst i dobbelte anførselstegn`,
  noOption: says('skal vælges på listen'),

  'ui.language': 'da',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(valgfrit)',
  'ui.checking': 'Kontrollerer…',
  'ui.thisField': 'Dette felt',
  'ui.thisForm': 'Denne formular',
  'ui.otherField': 'det andet felt',
  'ui.unknownError': says('blev ikke godkendt. Kontrollér oplysningen, og prøv igen'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'Der er et problem', other: 'Der er # problemer' }),
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, { one: 'Vis # problem mere', other: 'Vis # problemer mere' }),
  'ui.submitFailed': 'Formularen kunne ikke sendes. Dine svar er her stadig, så prøv igen',
  'ui.conflict':
    'En anden har ændret dette i mellemtiden, så det blev ikke gemt. Dine svar er her stadig',
  'ui.signIn': 'Du er logget ud, så det blev ikke gemt. Log ind igen. Dine svar er her stadig',
  'ui.notAllowed': 'Du har ikke tilladelse til dette, så det blev ikke gemt',
  'ui.show': 'Vis',
  'ui.hide': 'Skjul',
  'ui.showLabel': (c) => `Vis ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Skjul ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock er slået til',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Opfyldt:',
  'ui.ruleUnmet': 'Mangler:',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.met)} af ${c.number(c.payload.total)} krav er opfyldt`,
  'ui.strength': (c) =>
    `Styrke: ${['meget svag', 'svag', 'middel', 'stærk', 'meget stærk'][c.payload.score]}`,
  'ui.required': 'Skal udfyldes',
  'ui.prefix': (c) => `Indledes med ${c.payload.name}`,
  'ui.charactersLeft': (c) => `${c.number(c.payload.count)} tegn tilbage`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)} tegn for meget`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'ÅÅÅÅ',
  'ui.openPicker': (c) => `Åbn kalenderen for ${quote(c.label)}`,
  'ui.date': 'Dato',
  'ui.time': 'Klokkeslæt',
  'ui.timeZone': (c) => `Tidszone: ${c.payload.name}`,
  'ui.timeRepeats':
    'Klokkeslættet forekommer to gange den dag, fordi uret stilles tilbage. Vælg, hvilket du mener',
  'ui.firstTime': (c) => `Før uret stilles tilbage (${c.payload.name})`,
  'ui.secondTime': (c) => `Efter uret er stillet tilbage (${c.payload.name})`,
  'ui.notSet': 'Ikke angivet',
  'ui.codeLength': code,
  'ui.chooseFile': 'Vælg en fil, eller slip den her',
  'ui.chooseFiles': 'Vælg filer, eller slip dem her',
  'ui.oneFileOnly': 'Der er kun plads til én fil her. Vælg den, du vil bruge',
  'ui.noFolders': 'En mappe kan ikke tilføjes. Vælg filerne i den',
  'ui.readonly': 'Skrivebeskyttet',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'For stor',
  'ui.fileWrongType': 'Forkert filtype',
  'ui.remove': 'Fjern',
  'ui.removeItem': (c) => `Fjern ${c.payload.name}`,
  'ui.added': (c) => `${c.list(c.payload.names)} er tilføjet`,
  'ui.removed': (c) => `${c.payload.name} er fjernet`,
  'ui.showOptions': (c) => `Vis valgmulighederne for ${quote(c.label)}`,
  'ui.searching': 'Søger…',
  'ui.searchFailed': 'Søgningen mislykkedes. Tryk på Enter for at prøve igen',
  'ui.typeToSearch': 'Skriv for at søge',
  'ui.noResults': 'Ingen resultater',
  'ui.results': (c) => count(c, c.payload.count, 'resultat', 'resultater'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Række',
  'ui.addRow': 'Tilføj en række',
  'ui.moveUp': (c) => `Flyt ${c.payload.name} op`,
  'ui.moveDown': (c) => `Flyt ${c.payload.name} ned`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} er flyttet til plads ${number(p.position)} af ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Handlinger',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# række er udfyldt.', other: '# rækker er udfyldt.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: 'Der var ikke plads til # række, da der ikke kan tilføjes flere.',
      other: 'Der var ikke plads til # rækker, da der ikke kan tilføjes flere.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: 'Der var ikke plads til # celle, da der ikke er en kolonne til den.',
      other: 'Der var ikke plads til # celler, da der ikke er kolonner til dem.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: '# celle, der ikke kan ændres ved indsættelse, blev sprunget over.',
      other: '# celler, der ikke kan ændres ved indsættelse, blev sprunget over.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# celle kunne ikke læses og skal rettes.',
      other: '# celler kunne ikke læses og skal rettes.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Intet blev indsat. Indsæt højst # række ad gangen.',
      other: 'Intet blev indsat. Indsæt højst # rækker ad gangen.',
    }),
  'ui.tableInvalid': (c) =>
    `Celler, der bryder en regel og skal rettes: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Gå til den første fejl',
  'ui.tablePasting': (c) => `Indsætter rækker (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Linjerne blev delt ved hvert ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Linjerne blev ikke delt ved hvert ${quote(c.payload.text)}. Indsæt dem under en række med overskrifter for at dele dem.`,
  'ui.tableBlankRows': (c) => `Tomme rækker, der blev sprunget over: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Sprunget over som titel, overskrift eller sum: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Udfyldt, men kan være en titel eller en sum: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} blev sat i kolonnen ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Der er ingen kolonne til ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Intet blev indsat i ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Datoerne i ${quote(c.payload.name)} blev læst, så ${quote(c.payload.text)} er ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Kontrollér ${quote(c.payload.name)}, hvor ${quote(c.payload.text)} kan læses på to måder.`,
  'ui.tableTotals': 'i alt, subtotal, mellemsum, hovedtotal',
  'ui.tableUndo': 'Fortryd indsættelse',
  'ui.tableUndone': 'Indsættelsen er fortrudt.',
  'ui.tableYes': 'ja, sand',
  'ui.tableNo': 'nej, falsk',
  'ui.progress': 'Forløb',
  'ui.stepOf': (c) => `Trin ${c.number(c.payload.number)} af ${c.number(c.payload.count)}`,
  'ui.back': 'Tilbage',
  'ui.next': 'Næste',
  'ui.submit': 'Send',
  'ui.conflictsTitle': (c) =>
    `Svar, som en anden også har ændret: ${c.number(c.payload.count)}. Vælg, hvad der skal beholdes`,
  'ui.conflictMine': 'Din version',
  'ui.conflictTheirs': 'Den andens version',
  'ui.conflictKeepMine': 'Behold din',
  'ui.conflictUseTheirs': 'Brug den andens',
  'ui.conflictRemoved': 'Fjernet',
  'ui.conflictOrder': (c) => `Rækkefølgen i ${quote(c.label)}`,
  'ui.conflictsDone': 'Du har valgt for alle svar. Du kan gemme nu',
  'ui.viewEmpty': 'Ikke angivet',
  'ui.viewYes': 'Ja',
  'ui.viewNo': 'Nej',
  'ui.viewChange': 'Ret',
  'ui.viewChangeField': (c) => `Ret ${quote(c.label)}`,
  'ui.schemaJson': 'Skrevet som JSON',
  'ui.schemaKind': 'Art',
  'ui.schemaEntries': 'Poster',
  'ui.schemaKey': 'Nøgle',
  'ui.schemaValue': 'Værdi',
  'ui.schemaAdd': (c) => `Tilføj ${quote(c.label)}`,
  fwNotAdded: (c) => `${quote(c.payload.text)} kunne ikke tilføjes. Prøv igen`,
  'ui.loading': 'Indlæser…',
  'ui.notLoaded': 'Ikke indlæst',
  'ui.tryAgain': 'Prøv igen',
  'ui.optionsFailed': 'Valgmulighederne kunne ikke indlæses',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} tilbyder ikke længere ${c.list(c.payload.names.map(quote))}. Vælg igen`,
  'ui.addOption': (c) => `Tilføj ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} kunne ikke uploades. Prøv igen, eller fjern det, der mislykkedes`,
  'ui.cancel': 'Annuller',
  'ui.uploading': 'Uploader…',
  'ui.uploaded': 'Uploadet',
  'ui.uploadFailed': 'Upload mislykkedes',
  'ui.uploadLost': 'Upload blev afbrudt. Vælg filen igen',
  fwUnavailable: (c) => `${c.date(c.payload.day)} er ikke ledig. Vælg en anden dag`,
  fwRangeHalf: (c) => `${quote(c.label)} skal have en første og en sidste dag`,
  fwRangeOrder: (c) => `${quote(c.label)} må ikke slutte før starten`,
  fwMinDays: (c) => `${quote(c.label)} skal være mindst ${days(c)}`,
  fwMaxDays: (c) => `${quote(c.label)} må højst være ${days(c)}`,
  fwMonth: (c) => `${quote(c.label)} skal være en måned og et år, f.eks. ${c.payload.text}`,
  'ui.calendarFrom': 'Fra',
  'ui.calendarTo': 'Til',
  'ui.calendarPrevious': 'Forrige måned',
  'ui.calendarNext': 'Næste måned',
  'ui.calendarMonth': 'Måned',
  'ui.calendarYear': 'År',
  'ui.calendarStart': 'Vælg den første dag',
  'ui.calendarEnd': (c) => `Fra ${c.payload.when}. Vælg den sidste dag`,
  'ui.phoneCountry': (c) => `Land for ${quote(c.label)}`,
  'ui.clear': 'Ryd',
  'ui.clearLabel': (c) => `Ryd ${quote(c.label)}`,
  'ui.draftFound': (c) => `Du har en kladde, der blev gemt ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `En anden fane har en anden kladde, der blev gemt ${c.payload.when}`,
  'ui.draftJustNow': 'lige nu',
  'ui.draftWaits': 'Der gemmes ingen ny kladde, før du har valgt',
  'ui.draftRestore': 'Gendan',
  'ui.draftDiscard': 'Kassér',
  'ui.draftRestored': 'Din kladde er gendannet',
  'ui.draftDiscarded': 'Kladden er kasseret',
  'ui.draftEnterAgain': (c) =>
    `Udfyld det igen, som ikke gemmes i en kladde: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Ændringer i rækker, der siden er ændret eller fjernet, kunne ikke gendannes: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Der kan ikke gemmes en kladde her. Gør formularen færdig, før du forlader siden',
  'ui.autosaveUnsaved': 'Ændringer, der ikke er gemt',
  'ui.autosaveSaving': 'Gemmer…',
  'ui.autosaveSaved': 'Ændringerne er gemt',
  'ui.autosaveRetrying': 'Ændringerne blev ikke gemt. Prøver snart igen',
  'ui.autosaveRefused': 'Ændringerne blev ikke gemt',
  'ui.leaveUnsaved': 'Du har ændringer, der ikke er gemt. Vil du forlade siden alligevel?',
};
