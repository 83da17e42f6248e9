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

const quote = (text: unknown): string => `„${text}”`;
const says = afterLabel((label) => `Polje ${quote(label)} `);
const must = afterLabel((label) => `Polje ${quote(label)} mora sadržavati `);
const mustNot = afterLabel((label) => `Polje ${quote(label)} ne smije sadržavati `);
const value = afterLabel((label) => `Vrijednost u polju ${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = { image: 'slika', audio: 'zvuk', video: 'videozapis', text: 'tekst' };

/** A noun for 1 or 21, for 2 to 4 or 22 to 24, and for the rest. */
const counter =
  (one: string, few: string, other: string) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, few: `# ${few}`, other: `# ${other}` });
const characters = counter('znak', 'znaka', 'znakova');
const results = counter('rezultat', 'rezultata', 'rezultata');
const letters = counter('slovo', 'slova', 'slova');
const upper = counter('veliko slovo', 'velika slova', 'velikih slova');
const lower = counter('malo slovo', 'mala slova', 'malih slova');
const digits = counter('znamenka', 'znamenke', 'znamenki');
const symbols = counter('simbol', 'simbola', 'simbola');
const times = counter('put', 'puta', 'puta');
const lettersOrDigits = counter('slovo ili znamenka', 'slova ili znamenke', 'slova ili znamenki');
// These are in the accusative, as the object of a verb.
const items = counter('stavku', 'stavke', 'stavki');
const problems = counter('pogrešku', 'pogreške', 'pogrešaka');
const years = counter('godinu', 'godine', 'godina');
const days = counter('dan', 'dana', 'dana');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `najmanje ${characters(c, n)}`,
    maxLength: `najviše ${characters(c, n)}`,
    letters: `najmanje ${letters(c, n)}`,
    upper: `najmanje ${upper(c, n)}`,
    lower: `najmanje ${lower(c, n)}`,
    digits: `najmanje ${digits(c, n)}`,
    symbols: `najmanje ${symbols(c, n)}`,
    maxRepeat: `isti znak najviše ${times(c, n)} zaredom`,
    allowed: 'samo dopušteni znakovi',
    deny: 'ne može se lako pogoditi',
  })[name];

/** The Croatian catalog. It is model-written: corrections are welcome. */
export const hr: Catalog = {
  required: (c) => `Ispunite polje ${quote(c.label)}`,
  email: must('adresu u obliku ime@example.com'),
  minlength: must((c) => `najmanje ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `smije sadržavati najviše ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `mora biti najmanje ${c.number(c.payload.min)}`),
  max: value((c) => `smije biti najviše ${c.number(c.payload.max)}`),
  pattern: value('nije u očekivanom obliku'),
  wrongType: says('sadrži vrijednost pogrešne vrste. Unesite je ponovno'),
  noWhitespace: mustNot('razmake'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: must((c) =>
    isListable(c.payload.values)
      ? `vrijednost ${anyOf(c, c.payload.values)}`
      : 'jednu od dopuštenih vrijednosti',
  ),
  noneOf: value('nije dostupna. Odaberite drugu'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `mora zadovoljiti još ove uvjete: ${c.list(unmetRules(c, rule))}`),
  numeric: must('broj'),
  integer: must('cijeli broj'),
  range: value((c) => `mora biti od ${c.number(c.payload.min)} do ${c.number(c.payload.max)}`),
  step: value(
    (c) =>
      `mora odgovarati koraku od ${c.number(c.payload.step)}, na primjer ${c.number(c.payload.below)} ili ${c.number(c.payload.above)}`,
  ),
  date: must('postojeći datum'),
  minDate: (c) => `Datum u polju ${quote(c.label)} ne smije biti prije ${c.date(c.payload.min)}`,
  maxDate: (c) => `Datum u polju ${quote(c.label)} ne smije biti nakon ${c.date(c.payload.max)}`,
  minAge: (c) =>
    `Datum u polju ${quote(c.label)} mora biti najmanje ${years(c, c.payload.min)} u prošlosti`,
  time: must('potpuno vrijeme'),
  minTime: (c) => `Vrijeme u polju ${quote(c.label)} ne smije biti prije ${c.time(c.payload.min)}`,
  maxTime: (c) => `Vrijeme u polju ${quote(c.label)} ne smije biti nakon ${c.time(c.payload.max)}`,
  emailDomain: must((c) => `adresu na domeni ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Jeste li mislili ${c.payload.suggestion}?`,
  url: must((c) => `adresu u obliku ${c.payload.protocols[0]}://example.com`),
  uuid: must('identifikator UUID'),
  ip: must((c) => `IP${c.payload.version ? `v${c.payload.version}` : ''} adresu`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'sadrži pogrešku u tipkanju. Provjerite svaki znak'
      : 'mora sadržavati cijeli IBAN, s oznakom države na početku',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'sadrži pogrešku u tipkanju. Provjerite svaku znamenku'
      : 'mora sadržavati puni broj kartice',
  ),
  cardBrand: must((c) => `broj kartice ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'ne smije sadržavati datum u prošlosti'
      : 'mora biti u obliku MM/GG',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} znamenke`),
  phone: must('valjan telefonski broj. Inozemni broj započnite znakom + i pozivnim brojem države'),
  minItems: must((c) => `najmanje ${items(c, c.payload.min)}`),
  maxItems: says((c) => `smije sadržavati najviše ${items(c, c.payload.max)}`),
  unique: value((c) => `ne smije biti ista kao u retku ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: najveća dopuštena veličina datoteke je ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: dopuštena vrsta datoteke je ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')}`,
  matches: says((c) => `mora se podudarati s poljem ${quote(c.others[0])}`),
  differs: says((c) => `mora se razlikovati od polja ${quote(c.others[0])}`),
  before: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['mora biti manja', 'ne smije biti veća']
      : ['mora biti ranija', 'ne smije biti kasnija'];
    return `${c.payload.orSame ? orSame : strict} od one u polju ${quote(c.others[0])}`;
  }),
  after: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['mora biti veća', 'ne smije biti manja']
      : ['mora biti kasnija', 'ne smije biti ranija'];
    return `${c.payload.orSame ? orSame : strict} od one u polju ${quote(c.others[0])}`;
  }),
  atLeastOne: (c) =>
    c.others.length
      ? `Ispunite polje ${anyOf(c, c.others)}`
      : `U odjeljku ${quote(c.label)} unesite barem jednu stavku`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('nije bilo moguće provjeriti. Pošaljite obrazac da biste pokušali ponovno'),
  numberFormat: must((c) => `broj u obliku ${c.number(12345.6)}`),
  numberPrecision: says('sadrži više znamenki nego što se može točno spremiti'),
  dateFormat: must((c) => `datum u obliku ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('dan, mjesec i godinu'),
  dateYear: must('četveroznamenkastu godinu'),
  fwWeekday: says('sadrži dan u tjednu koji ne odgovara datumu. Provjerite oboje'),
  fwDateMissing: must('datum'),
  fwTimeMissing: must('vrijeme'),
  fwTimeSkipped: (c) =>
    `Vrijeme u polju ${quote(c.label)} ne može biti ${c.time(c.payload.time)} jer se toga dana sat pomiče unaprijed. Unesite drugo vrijeme`,
  fwCode: says((c) => `mora imati ovaj oblik: ${code(c)}`),
  fwMask: says('sadrži znakove koji ne odgovaraju traženom obliku. Uklonite ih ili ispravite'),
  fwPasted: value((c) => `ne može biti ${quote(c.payload.text)}. Odaberite vrijednost`),
  fwCutDigits: value(
    (c) =>
      `zalijepljena je kao ${quote(c.payload.text)}, pa je proračunska tablica možda odrezala znamenke. U njoj prikažite broj sa svim znamenkama i ponovno ga kopirajte`,
  ),
  fwFormatChanged: says('ispunjeno je prije promjene oblika zapisa. Provjerite ga'),
  fwDateTime: must('postojeći datum i potpuno vrijeme'),
  fwLoading: 'Podaci se još učitavaju, pa nisu poslani. Pokušajte ponovno za koji trenutak',
  fwLoadFailed: 'Podatke nije bilo moguće učitati, pa nisu poslani. Pokušajte ponovno',
  fwConflict:
    'Netko drugi promijenio je iste podatke. Odaberite koje želite zadržati i pokušajte ponovno',
  fwAbove: value((c) => `mora biti veća od ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `mora biti manja od ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('ovdje nije dopušteno. Ostavite ga praznim'),
  fwOnlyOne: (c) => `Ispunite samo jedno od ovih polja: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Podaci u odjeljku ${quote(c.label)} odgovaraju većem broju mogućnosti. Dopunite ih`,
  fwMismatch: says('sadrži podatke koji nisu dopušteni zajedno. Provjerite ih'),
  fwJson: must('valjan JSON. Tekst stavite u dvostruke navodnike'),
  noOption: (c) => `Vrijednost u polju ${quote(c.label)} odaberite s popisa`,

  'ui.language': 'hr',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(neobavezno)',
  'ui.checking': 'Provjera…',
  'ui.thisField': 'Podatak',
  'ui.thisForm': 'Obrazac',
  'ui.otherField': 'Drugi podatak',
  'ui.unknownError': value('nije prihvaćena. Provjerite je i pokušajte ponovno'),
  'ui.summaryTitle': (c) => `Obrazac sadrži ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Prikaži još ${problems(c, c.payload.count)}`,
  'ui.submitFailed':
    'Obrazac nije bilo moguće poslati. Vaši su unosi i dalje ovdje, pa pokušajte ponovno',
  'ui.conflict':
    'Netko je u međuvremenu promijenio ove podatke, pa nisu spremljeni. Vaši su unosi i dalje ovdje',
  'ui.signIn':
    'Odjavljeni ste, pa podaci nisu spremljeni. Prijavite se ponovno. Vaši su unosi i dalje ovdje',
  'ui.notAllowed': 'Nemate dopuštenje za ovu radnju, pa podaci nisu spremljeni',
  'ui.show': 'Prikaži',
  'ui.hide': 'Sakrij',
  'ui.showLabel': (c) => `Prikaži sadržaj polja ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Sakrij sadržaj polja ${quote(c.label)}`,
  'ui.capsLock': 'Uključena je tipka Caps Lock',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Ispunjeno:',
  'ui.ruleUnmet': 'Još nije ispunjeno:',
  'ui.rulesMet': (c) =>
    `Ispunjeni uvjeti: ${c.number(c.payload.met)} od ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Jačina: ${['vrlo slaba', 'slaba', 'srednja', 'jaka', 'vrlo jaka'][c.payload.score]}`,
  'ui.required': 'Obavezno',
  'ui.prefix': (c) => `Ispred vrijednosti stoji ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Još ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} previše`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'GGGG',
  'ui.openPicker': (c) => `Otvori kalendar za polje ${quote(c.label)}`,
  'ui.date': 'Datum',
  'ui.time': 'Vrijeme',
  'ui.timeZone': (c) => `Vremenska zona: ${c.payload.name}`,
  'ui.timeRepeats':
    'Ovo se vrijeme toga dana pojavljuje dvaput jer se sat pomiče unatrag. Odaberite na koje mislite',
  'ui.firstTime': (c) => `Prije pomicanja sata (${c.payload.name})`,
  'ui.secondTime': (c) => `Nakon pomicanja sata (${c.payload.name})`,
  'ui.notSet': 'Nije postavljeno',
  'ui.codeLength': code,
  'ui.chooseFile': 'Odaberite datoteku ili je povucite ovamo',
  'ui.chooseFiles': 'Odaberite datoteke ili ih povucite ovamo',
  'ui.oneFileOnly': 'Ovdje možete dodati samo jednu datoteku. Odaberite onu koju želite',
  'ui.noFolders': 'Mapu nije moguće dodati. Odaberite datoteke u njoj',
  'ui.readonly': 'Samo za čitanje',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Prevelika',
  'ui.fileWrongType': 'Pogrešna vrsta',
  'ui.remove': 'Ukloni',
  'ui.removeItem': (c) => `Ukloni: ${c.payload.name}`,
  'ui.added': (c) => `Dodano: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Uklonjeno: ${c.payload.name}`,
  'ui.showOptions': (c) => `Prikaži mogućnosti za polje ${quote(c.label)}`,
  'ui.searching': 'Pretraživanje…',
  'ui.searchFailed': 'Pretraživanje nije uspjelo. Pritisnite Enter za novi pokušaj',
  'ui.typeToSearch': 'Upišite pojam za pretraživanje',
  'ui.noResults': 'Nema rezultata',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Redak',
  'ui.addRow': 'Dodaj redak',
  'ui.moveUp': (c) => `Pomakni gore: ${c.payload.name}`,
  'ui.moveDown': (c) => `Pomakni dolje: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} sada je na mjestu ${c.number(c.payload.position)} od ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Radnje',
  'ui.tablePasted': (c) => `Ispunjeni redci: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Redci koji nisu stali jer nije moguće dodati nove: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `Ćelije koje nisu stale jer za njih nema stupca: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `Preskočene ćelije koje se ne mogu promijeniti lijepljenjem: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Ćelije koje nije bilo moguće pročitati i treba ih ispraviti: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `Ništa nije zalijepljeno. Najveći broj redaka za jedno lijepljenje je ${c.number(c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `Ćelije koje krše pravilo i treba ih ispraviti: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Idi na prvu pogrešku',
  'ui.tablePasting': (c) => `Lijepljenje redaka (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Redci su podijeljeni kod svakog znaka ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Redci nisu podijeljeni kod znaka ${quote(c.payload.text)}. Da biste ih podijelili, zalijepite ih zajedno s retkom zaglavlja.`,
  'ui.tableBlankRows': (c) => `Izostavljeni prazni redci: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Izostavljeno kao naslov, zaglavlje ili zbroj: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Uneseno, ali možda je riječ o naslovu ili zbroju: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Podaci ${quote(c.payload.text)} smješteni su u stupac ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Nije pronađen stupac za: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Stupci u koje ništa nije zalijepljeno: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Datum ${quote(c.payload.text)} pročitan je kao ${c.payload.when}, a na isti način i ostali datumi u stupcu ${quote(c.payload.name)}.`,
  'ui.tableAmbiguous': (c) =>
    `Provjerite stupac ${quote(c.payload.name)}, u kojem se ${quote(c.payload.text)} može pročitati na dva načina.`,
  'ui.tableTotals': 'ukupno, sveukupno, zbroj, međuzbroj, podzbroj, ukupni zbroj',
  'ui.tableUndo': 'Poništi lijepljenje',
  'ui.tableUndone': 'Lijepljenje je poništeno.',
  'ui.tableYes': 'da, točno, istina',
  'ui.tableNo': 'ne, netočno, laž',
  'ui.progress': 'Napredak',
  'ui.stepOf': (c) => `Korak ${c.number(c.payload.number)} od ${c.number(c.payload.count)}`,
  'ui.back': 'Natrag',
  'ui.next': 'Dalje',
  'ui.submit': 'Pošalji',
  'ui.conflictsTitle': (c) =>
    `Podaci koje je promijenio i netko drugi: ${c.number(c.payload.count)}. Odaberite koje želite zadržati`,
  'ui.conflictMine': 'Vaša verzija',
  'ui.conflictTheirs': 'Druga verzija',
  'ui.conflictKeepMine': 'Zadrži moju verziju',
  'ui.conflictUseTheirs': 'Preuzmi drugu verziju',
  'ui.conflictRemoved': 'Uklonjeno',
  'ui.conflictOrder': (c) => `Redoslijed na popisu ${quote(c.label)}`,
  'ui.conflictsDone': 'Odabrali ste verziju za svaki podatak. Sada možete spremiti promjene',
  'ui.viewEmpty': 'Nije navedeno',
  'ui.viewYes': 'Da',
  'ui.viewNo': 'Ne',
  'ui.viewChange': 'Promijeni',
  'ui.viewChangeField': (c) => `Promijeni polje ${quote(c.label)}`,
  'ui.schemaJson': 'U obliku JSON',
  'ui.schemaKind': 'Vrsta',
  'ui.schemaEntries': 'Stavke',
  'ui.schemaKey': 'Ključ',
  'ui.schemaValue': 'Vrijednost',
  'ui.schemaAdd': (c) => `Dodaj odjeljak ${quote(c.label)}`,
  fwNotAdded: (c) => `Stavku ${quote(c.payload.text)} nije bilo moguće dodati. Pokušajte ponovno`,
  'ui.loading': 'Učitavanje…',
  'ui.notLoaded': 'Nije učitano',
  'ui.tryAgain': 'Pokušaj ponovno',
  'ui.optionsFailed': 'Mogućnosti nije bilo moguće učitati',
  'ui.optionsCleared': says(
    (c) => `više ne nudi ${c.list(c.payload.names.map(quote))}. Odaberite ponovno`,
  ),
  'ui.addOption': (c) => `Dodaj stavku ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Nije bilo moguće prenijeti: ${c.list(c.payload.names.map(quote))}. Pokušajte ponovno ili uklonite datoteke koje nisu prenesene`,
  'ui.cancel': 'Odustani',
  'ui.uploading': 'Prijenos…',
  'ui.uploaded': 'Preneseno',
  'ui.uploadFailed': 'Prijenos nije uspio',
  'ui.uploadLost': 'Prijenos je prekinut. Ponovno odaberite datoteku',
  fwUnavailable: (c) => `Datum ${c.date(c.payload.day)} nije dostupan. Odaberite drugi dan`,
  fwRangeHalf: must('prvi i posljednji dan'),
  fwRangeOrder: (c) => `Razdoblje u polju ${quote(c.label)} ne smije završiti prije nego što počne`,
  fwMinDays: (c) =>
    `Razdoblje u polju ${quote(c.label)} mora trajati najmanje ${days(c, c.payload.count)}`,
  fwMaxDays: (c) =>
    `Razdoblje u polju ${quote(c.label)} smije trajati najviše ${days(c, c.payload.count)}`,
  fwMonth: must((c) => `mjesec i godinu, na primjer ${c.payload.text}`),
  'ui.calendarFrom': 'Od',
  'ui.calendarTo': 'Do',
  'ui.calendarPrevious': 'Prethodni mjesec',
  'ui.calendarNext': 'Sljedeći mjesec',
  'ui.calendarMonth': 'Mjesec',
  'ui.calendarYear': 'Godina',
  'ui.calendarStart': 'Odaberite prvi dan',
  'ui.calendarEnd': (c) => `Prvi dan je ${c.payload.when}, sada odaberite posljednji`,
  'ui.phoneCountry': (c) => `Država za polje ${quote(c.label)}`,
  'ui.clear': 'Očisti',
  'ui.clearLabel': (c) => `Očisti polje ${quote(c.label)}`,
  'ui.draftFound': (c) => `Imate skicu spremljenu ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `U drugoj kartici postoji drukčija skica, spremljena ${c.payload.when}`,
  'ui.draftJustNow': 'maloprije',
  'ui.draftWaits': 'Nova se skica ne sprema dok ne odaberete',
  'ui.draftRestore': 'Vrati',
  'ui.draftDiscard': 'Odbaci',
  'ui.draftRestored': 'Skica je vraćena',
  'ui.draftDiscarded': 'Skica je odbačena',
  'ui.draftEnterAgain': (c) =>
    `Ponovno unesite podatke koji se ne spremaju u skicu: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Ove izmjene nije bilo moguće vratiti jer su njihovi redci promijenjeni ili uklonjeni: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Ovdje nije moguće spremiti skicu. Dovršite obrazac prije nego što napustite stranicu',
  'ui.autosaveUnsaved': 'Nespremljene promjene',
  'ui.autosaveSaving': 'Spremanje…',
  'ui.autosaveSaved': 'Promjene su spremljene',
  'ui.autosaveRetrying': 'Promjene nisu spremljene. Uskoro ćemo pokušati ponovno',
  'ui.autosaveRefused': 'Promjene nisu spremljene',
  'ui.leaveUnsaved': 'Imate nespremljene promjene. Želite li ipak napustiti stranicu?',
};
