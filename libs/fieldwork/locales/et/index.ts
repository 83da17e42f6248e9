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
// The word for "field" takes the case ending, so that the label never has to.
const inField = afterLabel((label) => `Väljal ${quote(label)} `);
const must = afterLabel((label) => `Väljal ${quote(label)} peab olema `);
const ofField = afterLabel((label) => `Välja ${quote(label)} `);
const value = afterLabel((label) => `Välja ${quote(label)} väärtus `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = { image: 'pilt', audio: 'heli', text: 'tekst' };

/** A noun in the nominative for one, and in the partitive for any other number. */
const counter =
  (one: string, other: string) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const characters = counter('märk', 'märki');
const results = counter('tulemus', 'tulemust');
const letters = counter('täht', 'tähte');
const upper = counter('suurtäht', 'suurtähte');
const lower = counter('väiketäht', 'väiketähte');
const digits = counter('number', 'numbrit');
const symbols = counter('erimärk', 'erimärki');
const times = counter('kord', 'korda');
const lettersOrDigits = counter('täht või number', 'tähte või numbrit');
const items = counter('kirje', 'kirjet');
const problems = counter('viga', 'viga');
const years = counter('aasta', 'aastat');
const days = counter('päev', 'päeva');
const rows = counter('rida', 'rida');
const cells = counter('lahter', 'lahtrit');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `vähemalt ${characters(c, n)}`,
    maxLength: `kuni ${characters(c, n)}`,
    letters: `vähemalt ${letters(c, n)}`,
    upper: `vähemalt ${upper(c, n)}`,
    lower: `vähemalt ${lower(c, n)}`,
    digits: `vähemalt ${digits(c, n)}`,
    symbols: `vähemalt ${symbols(c, n)}`,
    maxRepeat: `sama märk kuni ${times(c, n)} järjest`,
    allowed: 'ainult lubatud märgid',
    deny: 'raskesti äraarvatav',
  })[name];

/** The Estonian catalog. It is model-written: corrections are welcome. */
export const et: Catalog = {
  required: (c) => `Täitke väli ${quote(c.label)}`,
  email: must('aadress kujul nimi@example.com'),
  minlength: must((c) => `vähemalt ${characters(c, c.payload.requiredLength)}`),
  maxlength: inField((c) => `võib olla kuni ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `peab olema vähemalt ${c.number(c.payload.min)}`),
  max: value((c) => `ei tohi olla suurem kui ${c.number(c.payload.max)}`),
  pattern: value('ei ole nõutud kujul'),
  wrongType: inField('on vale tüüpi väärtus. Sisestage see uuesti'),
  noWhitespace: inField('ei tohi olla tühikuid'),
  characters: inField((c) => `ei tohi olla märki ${anyOf(c, c.payload.characters)}`),
  oneOf: value((c) =>
    isListable(c.payload.values)
      ? `peab olema ${anyOf(c, c.payload.values)}`
      : 'peab olema üks lubatud väärtustest',
  ),
  noneOf: value('ei ole saadaval. Valige mõni muu'),
  forbiddenWords: inField((c) => `ei tohi olla sõna ${anyOf(c, c.payload.words)}`),
  password: value((c) => `peab vastama veel neile nõuetele: ${c.list(unmetRules(c, rule))}`),
  numeric: must('arv'),
  integer: must('täisarv'),
  range: value(
    (c) => `peab olema vahemikus ${c.number(c.payload.min)} kuni ${c.number(c.payload.max)}`,
  ),
  step: value(
    (c) =>
      `peab olema sammuga ${c.number(c.payload.step)}, näiteks ${c.number(c.payload.below)} või ${c.number(c.payload.above)}`,
  ),
  date: must('tegelik kuupäev'),
  minDate: ofField((c) => `kuupäev peab olema ${c.date(c.payload.min)} või hilisem`),
  maxDate: ofField((c) => `kuupäev peab olema ${c.date(c.payload.max)} või varasem`),
  minAge: ofField((c) => `kuupäevast peab olema möödunud vähemalt ${years(c, c.payload.min)}`),
  time: must('täielik kellaaeg'),
  minTime: ofField((c) => `kellaaeg peab olema ${c.time(c.payload.min)} või hilisem`),
  maxTime: ofField((c) => `kellaaeg peab olema ${c.time(c.payload.max)} või varasem`),
  emailDomain: must((c) => `aadress, mille domeen on ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Kas mõtlesite aadressi ${c.payload.suggestion}?`,
  url: must((c) => `aadress kujul ${c.payload.protocols[0]}://example.com`),
  uuid: must('UUID'),
  ip: must((c) => `IP${c.payload.version ? `v${c.payload.version}` : ''}-aadress`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'on trükiviga. Kontrollige iga märki'
      : 'peab olema täielik IBAN, mis algab riigikoodiga',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'on trükiviga. Kontrollige iga numbrit'
      : 'peab olema täielik kaardinumber',
  ),
  cardBrand: must((c) => `kaardi ${c.list(c.payload.brands, 'or')} number`),
  cardExpiry: ofField((c) =>
    c.payload.reason === 'expired'
      ? 'kuupäev ei tohi olla minevikus'
      : 'väärtus peab olema kujul KK/AA',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} numbrit`),
  phone: must('kehtiv telefoninumber. Välismaa numbri ette lisage + ja riigikood'),
  minItems: must((c) => `vähemalt ${items(c, c.payload.min)}`),
  maxItems: inField((c) => `võib olla kuni ${items(c, c.payload.max)}`),
  unique: value((c) => `ei tohi olla sama mis real ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: faili suurus võib olla kuni ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: faili tüüp peab olema ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')}`,
  matches: value((c) => `peab olema sama mis väljal ${quote(c.others[0])}`),
  differs: value((c) => `peab erinema välja ${quote(c.others[0])} väärtusest`),
  before: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['peab olema väiksem', 'ei tohi olla suurem']
      : ['peab olema varasem', 'ei tohi olla hilisem'];
    return `${c.payload.orSame ? orSame : strict} kui väljal ${quote(c.others[0])}`;
  }),
  after: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['peab olema suurem', 'ei tohi olla väiksem']
      : ['peab olema hilisem', 'ei tohi olla varasem'];
    return `${c.payload.orSame ? orSame : strict} kui väljal ${quote(c.others[0])}`;
  }),
  atLeastOne: (c) =>
    c.others.length
      ? `Täitke väli ${anyOf(c, c.others)}`
      : `Täitke jaotises ${quote(c.label)} vähemalt üks kirje`,
  schema: sentences,
  server: sentences,
  remoteFailed: ofField('ei õnnestunud kontrollida. Uuesti proovimiseks saatke vorm ära'),
  numberFormat: must((c) => `arv kujul ${c.number(12345.6)}`),
  numberPrecision: inField('on rohkem numbreid, kui saab täpselt salvestada'),
  dateFormat: must((c) => `kuupäev kujul ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('päev, kuu ja aasta'),
  dateYear: must('neljakohaline aastaarv'),
  fwWeekday: ofField('nädalapäev ei vasta kuupäevale. Kontrollige mõlemat'),
  fwDateMissing: must('kuupäev'),
  fwTimeMissing: must('kellaaeg'),
  fwTimeSkipped: ofField(
    (c) =>
      `kellaaeg ei saa olla ${c.time(c.payload.time)}, sest sel päeval keeratakse kella edasi. Sisestage muu kellaaeg`,
  ),
  fwCode: must((c) => `täpselt ${code(c)}`),
  fwMask: inField('on märke, mis ei sobi selle vorminguga. Eemaldage või parandage need'),
  fwPasted: value((c) => `ei saa olla ${quote(c.payload.text)}. Valige väärtus`),
  fwCutDigits: value(
    (c) =>
      `kleebiti kujul ${quote(c.payload.text)}, seega võis tabelarvutusprogramm osa numbreid ära lõigata. Kuvage seal kogu arv ja kopeerige see uuesti`,
  ),
  fwFormatChanged: value('sisestati enne vormingu muutumist. Kontrollige seda'),
  fwDateTime: must('tegelik kuupäev ja täielik kellaaeg'),
  fwLoading: 'Andmeid alles laaditakse, seega neid ei saadetud. Proovige hetke pärast uuesti',
  fwLoadFailed: 'Andmeid ei õnnestunud laadida, seega neid ei saadetud. Proovige uuesti',
  fwConflict:
    'Keegi teine on samu vastuseid muutnud. Valige, millised alles jätta, ja proovige uuesti',
  fwAbove: value((c) => `peab olema suurem kui ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `peab olema väiksem kui ${c.number(c.payload.limit)}`),
  fwNotAllowed: ofField('ei tohi siin täita. Jätke see tühjaks'),
  fwOnlyOne: (c) => `Täitke ainult üks neist väljadest: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Jaotise ${quote(c.label)} vastused sobivad mitme valikuga. Lisage rohkem andmeid`,
  fwMismatch: (c) =>
    `Jaotises ${quote(c.label)} on vastuseid, mis ei ole koos lubatud. Kontrollige neid`,
  fwJson: must('korrektne JSON. Pange tekst kahekordsetesse jutumärkidesse'),
  noOption: value('tuleb valida loendist'),

  'ui.language': 'et',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(valikuline)',
  'ui.checking': 'Kontrollimine…',
  'ui.thisField': 'Andmed',
  'ui.thisForm': 'Vorm',
  'ui.otherField': 'Muud andmed',
  'ui.unknownError': ofField('väärtust ei võetud vastu. Kontrollige seda ja proovige uuesti'),
  'ui.summaryTitle': (c) => `Vormis on ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Kuva veel ${problems(c, c.payload.count)}`,
  'ui.submitFailed': 'Vormi ei õnnestunud saata. Teie vastused on alles, proovige uuesti',
  'ui.conflict':
    'Keegi teine on neid andmeid muutnud, seega neid ei salvestatud. Teie vastused on alles',
  'ui.signIn':
    'Olete välja logitud, seega andmeid ei salvestatud. Logige uuesti sisse. Teie vastused on alles',
  'ui.notAllowed': 'Teil pole selleks õigust, seega andmeid ei salvestatud',
  'ui.show': 'Kuva',
  'ui.hide': 'Peida',
  'ui.showLabel': (c) => `Kuva välja ${quote(c.label)} sisu`,
  'ui.hideLabel': (c) => `Peida välja ${quote(c.label)} sisu`,
  'ui.capsLock': 'Suurtähelukk on sees',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Täidetud:',
  'ui.ruleUnmet': 'Veel täitmata:',
  'ui.rulesMet': (c) => `Täidetud nõudeid: ${c.number(c.payload.met)}/${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Tugevus: ${['väga nõrk', 'nõrk', 'keskmine', 'tugev', 'väga tugev'][c.payload.score]}`,
  'ui.required': 'Kohustuslik',
  'ui.prefix': (c) => `Väärtuse ees on ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Jäänud on ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} üle piiri`,
  'ui.day': 'PP',
  'ui.month': 'KK',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Ava välja ${quote(c.label)} kalender`,
  'ui.date': 'Kuupäev',
  'ui.time': 'Kellaaeg',
  'ui.timeZone': (c) => `Ajavöönd: ${c.payload.name}`,
  'ui.timeRepeats':
    'See kellaaeg esineb sel päeval kaks korda, sest kella keeratakse tagasi. Valige, kumba mõtlete',
  'ui.firstTime': (c) => `Enne kellakeeramist (${c.payload.name})`,
  'ui.secondTime': (c) => `Pärast kellakeeramist (${c.payload.name})`,
  'ui.notSet': 'Määramata',
  'ui.codeLength': code,
  'ui.chooseFile': 'Valige fail või lohistage see siia',
  'ui.chooseFiles': 'Valige failid või lohistage need siia',
  'ui.oneFileOnly': 'Siia saab lisada ainult ühe faili. Valige soovitud fail',
  'ui.noFolders': 'Kausta ei saa lisada. Valige selles olevad failid',
  'ui.readonly': 'Kirjutuskaitstud',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Liiga suur',
  'ui.fileWrongType': 'Vale tüüp',
  'ui.remove': 'Eemalda',
  'ui.removeItem': (c) => `Eemalda: ${c.payload.name}`,
  'ui.added': (c) => `Lisatud: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Eemaldatud: ${c.payload.name}`,
  'ui.showOptions': (c) => `Kuva välja ${quote(c.label)} valikud`,
  'ui.searching': 'Otsimine…',
  'ui.searchFailed': 'Otsing ebaõnnestus. Uuesti proovimiseks vajutage sisestusklahvi',
  'ui.typeToSearch': 'Otsimiseks hakake kirjutama',
  'ui.noResults': 'Vasteid ei leitud',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Rida',
  'ui.addRow': 'Lisa rida',
  'ui.moveUp': (c) => `Liiguta üles: ${c.payload.name}`,
  'ui.moveDown': (c) => `Liiguta alla: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} on nüüd kohal ${c.number(c.payload.position)}/${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Toimingud',
  'ui.tablePasted': (c) => `Täideti ${rows(c, c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `${rows(c, c.payload.count)} ei mahtunud, sest rohkem ridu ei saa lisada.`,
  'ui.tableCellsLeft': (c) => `${cells(c, c.payload.count)} ei mahtunud, sest sobivat veergu pole.`,
  'ui.tableSkipped': (c) =>
    `Vahele jäeti ${cells(c, c.payload.count)}, mida kleepimisega muuta ei saa.`,
  'ui.tableUnread': (c) => `${cells(c, c.payload.count)} jäi arusaamatuks ja vajab parandamist.`,
  'ui.tableTooLong': (c) =>
    `Midagi ei kleebitud. Kleepige korraga kuni ${rows(c, c.payload.count)}.`,
  'ui.tableInvalid': (c) => `${cells(c, c.payload.count)} ei vasta nõuetele ja vajab parandamist.`,
  'ui.tableGoToError': 'Mine esimese vea juurde',
  'ui.tablePasting': (c) => `Ridade kleepimine (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Read tükeldati iga märgi ${quote(c.payload.text)} kohalt.`,
  'ui.tableNotSplit': (c) =>
    `Ridu ei tükeldatud märgi ${quote(c.payload.text)} kohalt. Tükeldamiseks kleepige need koos päisereaga.`,
  'ui.tableBlankRows': (c) => `Vahele jäetud tühje ridu: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Jäeti pealkirja, päise või summana vahele: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Sisestati, kuid võib olla pealkiri või summa: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} paigutati veergu ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Nende jaoks ei leitud veergu: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Veerud, kuhu midagi ei kleebitud: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Veeru ${quote(c.payload.name)} kuupäevi loeti nii, et ${quote(c.payload.text)} on ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Kontrollige veergu ${quote(c.payload.name)}, kus väärtust ${quote(c.payload.text)} saab lugeda kahte moodi.`,
  'ui.tableTotals': 'kokku, summa, vahesumma, kogusumma, üldkokkuvõte, kõik kokku',
  'ui.tableUndo': 'Võta kleepimine tagasi',
  'ui.tableUndone': 'Kleepimine võeti tagasi.',
  'ui.tableYes': 'jah, tõene',
  'ui.tableNo': 'ei, väär',
  'ui.progress': 'Edenemine',
  'ui.stepOf': (c) => `Samm ${c.number(c.payload.number)}/${c.number(c.payload.count)}`,
  'ui.back': 'Tagasi',
  'ui.next': 'Edasi',
  'ui.submit': 'Saada',
  'ui.conflictsTitle': (c) =>
    `Ka keegi teine on muutnud ${c.number(c.payload.count)} vastust. Valige, mis alles jätta`,
  'ui.conflictMine': 'Teie versioon',
  'ui.conflictTheirs': 'Teine versioon',
  'ui.conflictKeepMine': 'Säilita minu versioon',
  'ui.conflictUseTheirs': 'Kasuta teist versiooni',
  'ui.conflictRemoved': 'Eemaldatud',
  'ui.conflictOrder': (c) => `Loendi ${quote(c.label)} järjestus`,
  'ui.conflictsDone': 'Kõik valikud on tehtud. Nüüd saate salvestada',
  'ui.viewEmpty': 'Sisestamata',
  'ui.viewYes': 'Jah',
  'ui.viewNo': 'Ei',
  'ui.viewChange': 'Muuda',
  'ui.viewChangeField': (c) => `Muuda välja ${quote(c.label)}`,
  'ui.schemaJson': 'JSON-vormingus',
  'ui.schemaKind': 'Tüüp',
  'ui.schemaEntries': 'Kirjed',
  'ui.schemaKey': 'Võti',
  'ui.schemaValue': 'Väärtus',
  'ui.schemaAdd': (c) => `Lisa ${quote(c.label)}`,
  fwNotAdded: (c) => `Valikut ${quote(c.payload.text)} ei õnnestunud lisada. Proovige uuesti`,
  'ui.loading': 'Laadimine…',
  'ui.notLoaded': 'Laadimata',
  'ui.tryAgain': 'Proovi uuesti',
  'ui.optionsFailed': 'Valikuid ei õnnestunud laadida',
  'ui.optionsCleared': inField(
    (c) => `ei saa enam valida: ${c.list(c.payload.names.map(quote))}. Valige uuesti`,
  ),
  'ui.addOption': (c) => `Lisa ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Üleslaadimine ebaõnnestus: ${c.list(c.payload.names.map(quote))}. Proovige uuesti või eemaldage üles laadimata failid`,
  'ui.cancel': 'Loobu',
  'ui.uploading': 'Üleslaadimine…',
  'ui.uploaded': 'Üles laaditud',
  'ui.uploadFailed': 'Üleslaadimine ebaõnnestus',
  'ui.uploadLost': 'Üleslaadimine katkes. Valige fail uuesti',
  fwUnavailable: (c) => `${c.date(c.payload.day)} ei ole saadaval. Valige mõni muu päev`,
  fwRangeHalf: must('nii esimene kui ka viimane päev'),
  fwRangeOrder: ofField('ajavahemik ei tohi lõppeda enne algust'),
  fwMinDays: ofField((c) => `ajavahemik peab olema vähemalt ${days(c, c.payload.count)}`),
  fwMaxDays: ofField((c) => `ajavahemik võib olla kuni ${days(c, c.payload.count)}`),
  fwMonth: must((c) => `kuu ja aasta, näiteks ${c.payload.text}`),
  'ui.calendarFrom': 'Alates',
  'ui.calendarTo': 'Kuni',
  'ui.calendarPrevious': 'Eelmine kuu',
  'ui.calendarNext': 'Järgmine kuu',
  'ui.calendarMonth': 'Kuu',
  'ui.calendarYear': 'Aasta',
  'ui.calendarStart': 'Valige esimene päev',
  'ui.calendarEnd': (c) => `Algus: ${c.payload.when}. Valige viimane päev`,
  'ui.phoneCountry': ofField('riik'),
  'ui.clear': 'Tühjenda',
  'ui.clearLabel': (c) => `Tühjenda väli ${quote(c.label)}`,
  'ui.draftFound': (c) => `Teil on mustand, mis salvestati ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `Teisel vahekaardil on teistsugune mustand, mis salvestati ${c.payload.when}`,
  'ui.draftJustNow': 'äsja',
  'ui.draftWaits': 'Uut mustandit ei salvestata enne, kui olete valiku teinud',
  'ui.draftRestore': 'Taasta',
  'ui.draftDiscard': 'Kustuta',
  'ui.draftRestored': 'Mustand on taastatud',
  'ui.draftDiscarded': 'Mustand on kustutatud',
  'ui.draftEnterAgain': (c) =>
    `Sisestage uuesti andmed, mida mustandis ei hoita: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Neid muudatusi ei saanud taastada, sest nende read on muutunud või eemaldatud: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Siin ei saa mustandit salvestada. Täitke vorm enne lahkumist lõpuni',
  'ui.autosaveUnsaved': 'Salvestamata muudatused',
  'ui.autosaveSaving': 'Salvestamine…',
  'ui.autosaveSaved': 'Muudatused on salvestatud',
  'ui.autosaveRetrying': 'Muudatusi ei salvestatud. Proovime peagi uuesti',
  'ui.autosaveRefused': 'Muudatusi ei salvestatud',
  'ui.leaveUnsaved': 'Teil on salvestamata muudatusi. Kas soovite siiski lehelt lahkuda?',
};
