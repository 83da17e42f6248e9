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

/**
 * The article is „az” before a vowel sound and „a” before a consonant. Spelling does not show how a
 * number or an abbreviation is spoken („az SMS”, „a PIN”), so those get „a(z)”.
 */
function articleFor(name: string): string {
  if (/^[aáeéiíoóöőuúüű]/i.test(name)) return 'az';
  return /^\p{L}\p{Ll}/u.test(name) ? 'a' : 'a(z)';
}

const named = (name = ''): string => `${articleFor(name)} ${quote(name)}`;
// The word for "field" takes the case ending, so that the label never has to.
const says = afterLabel((label) => `${capitalise(named(label))} mező `);
const inField = afterLabel((label) => `${capitalise(named(label))} mezőben `);
const value = afterLabel((label) => `${capitalise(named(label))} mező értéke `);
const inSection = afterLabel((label) => `${capitalise(named(label))} részben `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = { image: 'kép', audio: 'hang', video: 'videó', text: 'szöveg' };

// A noun stays in the singular after any number, so no message needs plural forms.
const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.number(c.payload.count)} ${c.payload.letters ? 'betű vagy számjegy' : 'számjegy'}`;

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `legalább ${c.number(n)} karakter`,
    maxLength: `legfeljebb ${c.number(n)} karakter`,
    letters: `legalább ${c.number(n)} betű`,
    upper: `legalább ${c.number(n)} nagybetű`,
    lower: `legalább ${c.number(n)} kisbetű`,
    digits: `legalább ${c.number(n)} számjegy`,
    symbols: `legalább ${c.number(n)} speciális karakter`,
    maxRepeat: `legfeljebb ${c.number(n)} azonos karakter egymás után`,
    allowed: 'csak engedélyezett karakterek',
    deny: 'nehezen kitalálható',
  })[name];

/** The Hungarian catalog. It is model-written: corrections are welcome. */
export const hu: Catalog = {
  required: says('kitöltése kötelező'),
  email: inField('ilyen formátumú címet adjon meg: nev@example.com'),
  minlength: inField((c) => `legalább ${c.number(c.payload.requiredLength)} karaktert adjon meg`),
  maxlength: says((c) => `legfeljebb ${c.number(c.payload.requiredLength)} karaktert tartalmazhat`),
  min: value((c) => `legalább ${c.number(c.payload.min)} legyen`),
  max: value((c) => `legfeljebb ${c.number(c.payload.max)} lehet`),
  pattern: value('nem a várt formátumú'),
  wrongType: value('nem megfelelő típusú. Adja meg újra'),
  noWhitespace: says('nem tartalmazhat szóközt'),
  characters: inField((c) => `nem szerepelhet ${anyOf(c, c.payload.characters)}`),
  oneOf: value((c) =>
    isListable(c.payload.values)
      ? `csak ${anyOf(c, c.payload.values)} lehet`
      : 'csak az engedélyezett értékek egyike lehet',
  ),
  noneOf: inField('megadott érték nem használható. Válasszon másikat'),
  forbiddenWords: inField((c) => `nem szerepelhet ${anyOf(c, c.payload.words)}`),
  password: says(
    (c) => `még nem felel meg ezeknek a feltételeknek: ${c.list(unmetRules(c, rule))}`,
  ),
  numeric: inField('számot adjon meg'),
  integer: inField('egész számot adjon meg'),
  range: value((c) => `${c.number(c.payload.min)} és ${c.number(c.payload.max)} között legyen`),
  step: says(
    (c) =>
      `lépésköze ${c.number(c.payload.step)}, így az érték lehet például ${c.number(c.payload.below)} vagy ${c.number(c.payload.above)}`,
  ),
  date: inField('létező dátumot adjon meg'),
  minDate: inField((c) => `a dátum nem lehet korábbi, mint ${c.date(c.payload.min)}`),
  maxDate: inField((c) => `a dátum nem lehet későbbi, mint ${c.date(c.payload.max)}`),
  minAge: inField((c) => `legalább ${c.number(c.payload.min)} évvel ezelőtti dátumot adjon meg`),
  time: inField('teljes időpontot adjon meg'),
  minTime: inField((c) => `az időpont nem lehet korábbi, mint ${c.time(c.payload.min)}`),
  maxTime: inField((c) => `az időpont nem lehet későbbi, mint ${c.time(c.payload.max)}`),
  emailDomain: inField((c) => `${c.list(c.payload.domains, 'or')} végződésű címet adjon meg`),
  emailSuggestion: (c) => `Erre gondolt: ${c.payload.suggestion}?`,
  url: inField((c) => `ilyen formátumú címet adjon meg: ${c.payload.protocols[0]}://example.com`),
  uuid: inField('UUID-azonosítót adjon meg'),
  ip: inField((c) => `IP${c.payload.version ? `v${c.payload.version}` : ''}-címet adjon meg`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'elírás van. Ellenőrizzen minden karaktert'
      : 'a teljes, országkóddal kezdődő IBAN-számot adja meg',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'elírás van. Ellenőrizzen minden számjegyet'
      : 'a teljes kártyaszámot adja meg',
  ),
  cardBrand: inField((c) => `${c.list(c.payload.brands, 'or')} típusú kártya számát adja meg`),
  cardExpiry: inField((c) =>
    c.payload.reason === 'expired'
      ? 'nem adható meg múltbeli dátum'
      : 'HH/ÉÉ formátumban adja meg a dátumot',
  ),
  cardSecurityCode: inField(
    (c) => `${c.list(c.payload.lengths.map(c.number), 'or')} számjegyet adjon meg`,
  ),
  phone: inField(
    'létező telefonszámot adjon meg. A külföldi számot + jellel és az országhívó számmal kezdje',
  ),
  minItems: inField((c) => `legalább ${c.number(c.payload.min)} elemet adjon meg`),
  maxItems: says((c) => `legfeljebb ${c.number(c.payload.max)} elemet tartalmazhat`),
  unique: value(
    (c) => `már szerepel egy másik sorban (${c.number(c.payload.first + 1)}. sor). Adjon meg mást`,
  ),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: a fájl mérete legfeljebb ${c.fileSize(c.payload.max)} lehet`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: a fájl típusa csak ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')} lehet`,
  matches: value((c) => `egyezzen meg ${named(c.others[0])} mező értékével`),
  differs: value((c) => `nem egyezhet meg ${named(c.others[0])} mező értékével`),
  before: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['legyen kisebb', 'nem lehet nagyobb']
      : ['legyen korábbi', 'nem lehet későbbi'];
    return `${c.payload.orSame ? orSame : strict}, mint ${named(c.others[0])} mezőé`;
  }),
  after: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['legyen nagyobb', 'nem lehet kisebb']
      : ['legyen későbbi', 'nem lehet korábbi'];
    return `${c.payload.orSame ? orSame : strict}, mint ${named(c.others[0])} mezőé`;
  }),
  atLeastOne: (c) =>
    c.others.length
      ? `Töltse ki legalább az egyik mezőt: ${anyOf(c, c.others)}`
      : `Adjon meg legalább egy elemet ${named(c.label)} részben`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('ellenőrzése nem sikerült. Az újrapróbálkozáshoz küldje el az űrlapot'),
  numberFormat: inField((c) => `ilyen formátumú számot adjon meg: ${c.number(12345.6)}`),
  numberPrecision: says('több számjegyet tartalmaz, mint amennyi pontosan tárolható'),
  dateFormat: inField(
    (c) => `ilyen formátumú dátumot adjon meg: ${c.date('2025-12-31', 'numeric')}`,
  ),
  dateIncomplete: inField('adja meg az évet, a hónapot és a napot is'),
  dateYear: inField('négyjegyű évszámot adjon meg'),
  fwWeekday: inField('a hét napja nem illik a dátumhoz. Ellenőrizze mindkettőt'),
  fwDateMissing: inField('adja meg a dátumot is'),
  fwTimeMissing: inField('adja meg az időpontot is'),
  fwTimeSkipped: inField(
    (c) =>
      `az időpont nem lehet ${c.time(c.payload.time)}, mert aznap előreállítják az órákat. Adjon meg másik időpontot`,
  ),
  fwCode: value((c) => `pontosan ${code(c)} legyen`),
  fwMask: says('a formátumba nem illő karaktereket tartalmaz. Törölje vagy javítsa őket'),
  fwPasted: value((c) => `nem lehet ${quote(c.payload.text)}. Válasszon értéket`),
  fwCutDigits: value(
    (c) =>
      `${quote(c.payload.text)} alakban érkezett, így a táblázatkezelő számjegyeket vághatott le belőle. Jelenítse meg ott a teljes számot, majd másolja ki újra`,
  ),
  fwFormatChanged: says('kitöltése óta megváltozott a formátum. Ellenőrizze az értéket'),
  fwDateTime: inField('létező dátumot és teljes időpontot adjon meg'),
  fwLoading: 'Az adatok betöltése még tart, ezért nem küldtük el őket. Próbálja újra kicsit később',
  fwLoadFailed: 'Az adatokat nem sikerült betölteni, ezért nem küldtük el őket. Próbálja újra',
  fwConflict:
    'Valaki más is módosította ugyanezeket az adatokat. Válassza ki, melyeket tartja meg, majd próbálja újra',
  fwAbove: value((c) => `legyen nagyobb, mint ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `legyen kisebb, mint ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('itt nem tölthető ki. Hagyja üresen'),
  fwOnlyOne: (c) => `Csak egyet töltsön ki ezek közül: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: inSection(
    'megadott adatok több lehetőségnek is megfelelnek. Adjon meg további adatokat',
  ),
  fwMismatch: inSection(
    'olyan adatok vannak, amelyek együtt nem engedélyezettek. Ellenőrizze őket',
  ),
  fwJson: inField('érvényes JSON-t adjon meg. A szöveget tegye dupla idézőjelek közé'),
  noOption: says('értékét a listából válassza ki'),

  'ui.language': 'hu',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(nem kötelező)',
  'ui.checking': 'Ellenőrzés…',
  'ui.thisField': 'Adat',
  'ui.thisForm': 'Űrlap',
  'ui.otherField': 'Másik adat',
  'ui.unknownError': value('nem fogadható el. Ellenőrizze, majd próbálja újra'),
  'ui.summaryTitle': (c) => `Az űrlapon ${c.number(c.payload.count)} hiba van`,
  'ui.summaryMore': (c) => `További ${c.number(c.payload.count)} hiba megjelenítése`,
  'ui.submitFailed': 'Az űrlapot nem sikerült elküldeni. A beírt adatok megmaradtak, próbálja újra',
  'ui.conflict':
    'Ezt időközben valaki más módosította, ezért a mentés nem történt meg. A beírt adatok megmaradtak',
  'ui.signIn':
    'Nincs bejelentkezve, ezért a mentés nem történt meg. Jelentkezzen be újra. A beírt adatok megmaradtak',
  'ui.notAllowed': 'Ehhez nincs jogosultsága, ezért a mentés nem történt meg',
  'ui.show': 'Megjelenítés',
  'ui.hide': 'Elrejtés',
  'ui.showLabel': (c) => `Megjelenítés: ${c.label}`,
  'ui.hideLabel': (c) => `Elrejtés: ${c.label}`,
  'ui.capsLock': 'A Caps Lock be van kapcsolva',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Teljesül:',
  'ui.ruleUnmet': 'Még nem teljesül:',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.total)} feltételből ${c.number(c.payload.met)} teljesül`,
  'ui.strength': (c) =>
    `Erősség: ${['nagyon gyenge', 'gyenge', 'közepes', 'erős', 'nagyon erős'][c.payload.score]}`,
  'ui.required': 'Kötelező',
  'ui.prefix': (c) => `Előtag: ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Még ${c.number(c.payload.count)} karakter írható`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)} karakterrel hosszabb a megengedettnél`,
  'ui.day': 'NN',
  'ui.month': 'HH',
  'ui.year': 'ÉÉÉÉ',
  'ui.openPicker': (c) => `Naptár megnyitása: ${c.label}`,
  'ui.date': 'Dátum',
  'ui.time': 'Időpont',
  'ui.timeZone': (c) => `Időzóna: ${c.payload.name}`,
  'ui.timeRepeats':
    'Ez az időpont aznap kétszer fordul elő, mert visszaállítják az órákat. Válassza ki, melyikre gondol',
  'ui.firstTime': (c) => `Az óraátállítás előtt (${c.payload.name})`,
  'ui.secondTime': (c) => `Az óraátállítás után (${c.payload.name})`,
  'ui.notSet': 'Nincs beállítva',
  'ui.codeLength': code,
  'ui.chooseFile': 'Válasszon fájlt, vagy húzza ide',
  'ui.chooseFiles': 'Válasszon fájlokat, vagy húzza ide őket',
  'ui.oneFileOnly': 'Itt csak egy fájl adható meg. Válassza ki a megfelelőt',
  'ui.noFolders': 'Mappa nem adható hozzá. Válassza ki a benne lévő fájlokat',
  'ui.readonly': 'Csak olvasható',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Túl nagy',
  'ui.fileWrongType': 'Nem megfelelő típus',
  'ui.remove': 'Eltávolítás',
  'ui.removeItem': (c) => `Eltávolítás: ${c.payload.name}`,
  'ui.added': (c) => `Hozzáadva: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Eltávolítva: ${c.payload.name}`,
  'ui.showOptions': (c) => `Lehetőségek megjelenítése: ${c.label}`,
  'ui.searching': 'Keresés…',
  'ui.searchFailed': 'A keresés nem sikerült. Az újrapróbálkozáshoz nyomja meg az Enter billentyűt',
  'ui.typeToSearch': 'A kereséshez kezdjen gépelni',
  'ui.noResults': 'Nincs találat',
  'ui.results': (c) => `${c.number(c.payload.count)} találat`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Sor',
  'ui.addRow': 'Sor hozzáadása',
  'ui.moveUp': (c) => `Mozgatás felfelé: ${c.payload.name}`,
  'ui.moveDown': (c) => `Mozgatás lefelé: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} új helye: ${c.number(c.payload.position)}. (összesen ${c.number(c.payload.count)})`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Műveletek',
  'ui.tablePasted': (c) => `${c.number(c.payload.count)} sor kitöltve.`,
  'ui.tableRowsLeft': (c) =>
    `${c.number(c.payload.count)} sor nem fért el, mert több sor nem adható hozzá.`,
  'ui.tableCellsLeft': (c) =>
    `${c.number(c.payload.count)} cella nem fért el, mert nincs hozzá oszlop.`,
  'ui.tableSkipped': (c) =>
    `${c.number(c.payload.count)} cella kimaradt, mert beillesztéssel nem módosítható.`,
  'ui.tableUnread': (c) =>
    `${c.number(c.payload.count)} cella nem értelmezhető, ezért javítani kell.`,
  'ui.tableTooLong': (c) =>
    `A beillesztés nem történt meg. Egyszerre legfeljebb ${c.number(c.payload.count)} sort illesszen be.`,
  'ui.tableInvalid': (c) =>
    `${c.number(c.payload.count)} cella nem felel meg a szabályoknak, ezért javítani kell.`,
  'ui.tableGoToError': 'Ugrás az első hibára',
  'ui.tablePasting': (c) => `${c.number(c.payload.count)} sor beillesztése…`,
  'ui.tableSplit': (c) => `A sorokat minden ${quote(c.payload.text)} jelnél felosztottuk.`,
  'ui.tableNotSplit': (c) =>
    `A sorokat nem osztottuk fel ennél a jelnél: ${quote(c.payload.text)}. A felosztáshoz fejlécsorral együtt illessze be őket.`,
  'ui.tableBlankRows': (c) => `${c.number(c.payload.count)} üres sor kimaradt.`,
  'ui.tablePassedOver': (c) =>
    `Címként, fejlécként vagy összegként kimaradt: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Bekerült, de lehet, hogy cím vagy összeg: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} ${named(c.payload.name)} oszlopba került.`,
  'ui.tableNoColumn': (c) => `Nem található oszlop ezekhez: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Ezekbe az oszlopokba nem került adat: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `${capitalise(named(c.payload.name))} oszlop dátumait e minta szerint értelmeztük (${quote(c.payload.text)}: ${c.payload.when}).`,
  'ui.tableAmbiguous': (c) =>
    `Ellenőrizze ${named(c.payload.name)} oszlopot, mert ${quote(c.payload.text)} kétféleképpen is értelmezhető.`,
  'ui.tableTotals': 'összesen, összeg, részösszeg, végösszeg, mindösszesen',
  'ui.tableUndo': 'Beillesztés visszavonása',
  'ui.tableUndone': 'A beillesztés visszavonva.',
  'ui.tableYes': 'igen, igaz',
  'ui.tableNo': 'nem, hamis',
  'ui.progress': 'Előrehaladás',
  'ui.stepOf': (c) => `${c.number(c.payload.number)}. lépés, összesen ${c.number(c.payload.count)}`,
  'ui.back': 'Vissza',
  'ui.next': 'Tovább',
  'ui.submit': 'Küldés',
  'ui.conflictsTitle': (c) =>
    `${c.number(c.payload.count)} adatot valaki más is módosított. Válassza ki, melyik változatot tartja meg`,
  'ui.conflictMine': 'Az Ön változata',
  'ui.conflictTheirs': 'A másik változat',
  'ui.conflictKeepMine': 'Saját változat megtartása',
  'ui.conflictUseTheirs': 'Másik változat átvétele',
  'ui.conflictRemoved': 'Eltávolítva',
  'ui.conflictOrder': (c) => `Sorrend: ${c.label}`,
  'ui.conflictsDone': 'Minden adatnál választott. Most már menthet',
  'ui.viewEmpty': 'Nincs megadva',
  'ui.viewYes': 'Igen',
  'ui.viewNo': 'Nem',
  'ui.viewChange': 'Módosítás',
  'ui.viewChangeField': (c) => `Módosítás: ${c.label}`,
  'ui.schemaJson': 'JSON formátumban',
  'ui.schemaKind': 'Típus',
  'ui.schemaEntries': 'Bejegyzések',
  'ui.schemaKey': 'Kulcs',
  'ui.schemaValue': 'Érték',
  'ui.schemaAdd': (c) => `${quote(c.label)} hozzáadása`,
  fwNotAdded: (c) => `${quote(c.payload.text)} hozzáadása nem sikerült. Próbálja újra`,
  'ui.loading': 'Betöltés…',
  'ui.notLoaded': 'Nincs betöltve',
  'ui.tryAgain': 'Újrapróbálkozás',
  'ui.optionsFailed': 'A lehetőségeket nem sikerült betölteni',
  'ui.optionsCleared': inField(
    (c) => `már nem választható: ${c.list(c.payload.names.map(quote))}. Válasszon újra`,
  ),
  'ui.addOption': (c) => `${quote(c.payload.text)} hozzáadása`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} feltöltése nem sikerült. Próbálja újra, vagy távolítsa el a fel nem töltött fájlokat`,
  'ui.cancel': 'Mégse',
  'ui.uploading': 'Feltöltés…',
  'ui.uploaded': 'Feltöltve',
  'ui.uploadFailed': 'A feltöltés nem sikerült',
  'ui.uploadLost': 'A feltöltés megszakadt. Válassza ki újra a fájlt',
  fwUnavailable: (c) => `${c.date(c.payload.day)} nem választható. Válasszon másik napot`,
  fwRangeHalf: inField('adja meg az első és az utolsó napot is'),
  fwRangeOrder: inField('az időszak vége nem lehet korábbi a kezdeténél'),
  fwMinDays: inField((c) => `legalább ${c.number(c.payload.count)} napos időszakot adjon meg`),
  fwMaxDays: inField((c) => `legfeljebb ${c.number(c.payload.count)} napos időszakot adjon meg`),
  fwMonth: inField((c) => `évet és hónapot adjon meg, például: ${c.payload.text}`),
  'ui.calendarFrom': 'Kezdete',
  'ui.calendarTo': 'Vége',
  'ui.calendarPrevious': 'Előző hónap',
  'ui.calendarNext': 'Következő hónap',
  'ui.calendarMonth': 'Hónap',
  'ui.calendarYear': 'Év',
  'ui.calendarStart': 'Válassza ki az első napot',
  'ui.calendarEnd': (c) => `Kezdete: ${c.payload.when}. Válassza ki az utolsó napot`,
  'ui.phoneCountry': (c) => `Ország ${named(c.label)} mezőhöz`,
  'ui.clear': 'Törlés',
  'ui.clearLabel': (c) => `Törlés: ${c.label}`,
  'ui.draftFound': (c) => `Van egy piszkozata (mentve: ${c.payload.when})`,
  'ui.draftElsewhere': (c) => `Egy másik lapon eltérő piszkozat van (mentve: ${c.payload.when})`,
  'ui.draftJustNow': 'az imént',
  'ui.draftWaits': 'Amíg nem választ, nem készül új piszkozat',
  'ui.draftRestore': 'Visszaállítás',
  'ui.draftDiscard': 'Elvetés',
  'ui.draftRestored': 'A piszkozat visszaállítva',
  'ui.draftDiscarded': 'A piszkozat elvetve',
  'ui.draftEnterAgain': (c) =>
    `Adja meg újra, amit a piszkozat nem tárol: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Ezek a módosítások nem állíthatók vissza, mert a soraik megváltoztak vagy megszűntek: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Itt nem menthető piszkozat. Fejezze be az űrlap kitöltését, mielőtt elhagyja az oldalt',
  'ui.autosaveUnsaved': 'Nem mentett módosítások',
  'ui.autosaveSaving': 'Mentés…',
  'ui.autosaveSaved': 'Módosítások mentve',
  'ui.autosaveRetrying': 'A módosítások mentése nem sikerült. Hamarosan újrapróbáljuk',
  'ui.autosaveRefused': 'A módosítások mentése nem sikerült',
  'ui.leaveUnsaved': 'Nem mentett módosításai vannak. Biztosan elhagyja az oldalt?',
};
