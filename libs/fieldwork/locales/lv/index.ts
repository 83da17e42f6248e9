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

const quote = (text: unknown): string => `“${text}”`;
// The word for "field" takes the case ending, so that the label never has to.
const inField = afterLabel((label) => `Laukā ${quote(label)} `);
const must = afterLabel((label) => `Laukā ${quote(label)} jāievada `);
const value = afterLabel((label) => `Lauka ${quote(label)} vērtība `);
const valueMust = afterLabel((label) => `Lauka ${quote(label)} vērtībai `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = { image: 'attēls', text: 'teksts' };

/** A noun for 1 or 21, for 2 to 9 or 22, and for 0, 10 to 20 or 30, which are `zero`. */
const counter =
  (one: string, other: string, zero: string) =>
  (c: Context, n: number): string =>
    c.plural(n, { zero: `# ${zero}`, one: `# ${one}`, other: `# ${other}` });
const characters = counter('rakstzīme', 'rakstzīmes', 'rakstzīmju');
const results = counter('rezultāts', 'rezultāti', 'rezultātu');
const letters = counter('burts', 'burti', 'burtu');
const upper = counter('lielais burts', 'lielie burti', 'lielo burtu');
const lower = counter('mazais burts', 'mazie burti', 'mazo burtu');
const digits = counter('cipars', 'cipari', 'ciparu');
const symbols = counter('simbols', 'simboli', 'simbolu');
const lettersOrDigits = counter('burts vai cipars', 'burti vai cipari', 'burtu vai ciparu');
const items = counter('ieraksts', 'ieraksti', 'ierakstu');
const problems = counter('kļūda', 'kļūdas', 'kļūdu');
// These are in the accusative, as an object or a length of time.
const problemsAsObject = counter('kļūdu', 'kļūdas', 'kļūdu');
const times = counter('reizi', 'reizes', 'reižu');
const days = counter('dienu', 'dienas', 'dienu');
const rows = counter('rindu', 'rindas', 'rindu');
// “Pirms” takes the genitive in the singular and the dative in the plural.
const yearsAgo = counter('gada', 'gadiem', 'gadiem');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `vismaz ${characters(c, n)}`,
    maxLength: `ne vairāk kā ${characters(c, n)}`,
    letters: `vismaz ${letters(c, n)}`,
    upper: `vismaz ${upper(c, n)}`,
    lower: `vismaz ${lower(c, n)}`,
    digits: `vismaz ${digits(c, n)}`,
    symbols: `vismaz ${symbols(c, n)}`,
    maxRepeat: `viena un tā pati rakstzīme ne vairāk kā ${times(c, n)} pēc kārtas`,
    allowed: 'tikai atļautās rakstzīmes',
    deny: 'grūti uzminēt',
  })[name];

/** The Latvian catalog. It is model-written: corrections are welcome. */
export const lv: Catalog = {
  required: (c) => `Aizpildiet lauku ${quote(c.label)}`,
  email: must('adrese formātā vards@example.com'),
  minlength: must((c) => `vismaz ${characters(c, c.payload.requiredLength)}`),
  maxlength: inField((c) => `drīkst būt ne vairāk kā ${characters(c, c.payload.requiredLength)}`),
  min: valueMust((c) => `jābūt vismaz ${c.number(c.payload.min)}`),
  max: value((c) => `nedrīkst pārsniegt ${c.number(c.payload.max)}`),
  pattern: value('neatbilst vajadzīgajam formātam'),
  wrongType: inField('ir nepareiza veida vērtība. Ievadiet to vēlreiz'),
  noWhitespace: inField('nedrīkst būt atstarpju'),
  characters: inField((c) => `nedrīkst izmantot rakstzīmi ${anyOf(c, c.payload.characters)}`),
  oneOf: valueMust((c) =>
    isListable(c.payload.values)
      ? `jābūt ${anyOf(c, c.payload.values)}`
      : 'jābūt vienai no atļautajām',
  ),
  noneOf: value('nav pieejama. Izvēlieties citu'),
  forbiddenWords: inField((c) => `nedrīkst izmantot vārdu ${anyOf(c, c.payload.words)}`),
  password: valueMust((c) => `vēl jāatbilst šīm prasībām: ${c.list(unmetRules(c, rule))}`),
  numeric: must('skaitlis'),
  integer: must('vesels skaitlis'),
  range: valueMust((c) => `jābūt no ${c.number(c.payload.min)} līdz ${c.number(c.payload.max)}`),
  step: valueMust(
    (c) =>
      `jāatbilst solim ${c.number(c.payload.step)}, piemēram, ${c.number(c.payload.below)} vai ${c.number(c.payload.above)}`,
  ),
  date: must('reāls datums'),
  minDate: inField((c) => `agrākais atļautais datums ir ${c.date(c.payload.min)}`),
  maxDate: inField((c) => `vēlākais atļautais datums ir ${c.date(c.payload.max)}`),
  minAge: must((c) => `datums, kas bijis vismaz pirms ${yearsAgo(c, c.payload.min)}`),
  time: must('pilns pulksteņa laiks'),
  minTime: inField((c) => `agrākais atļautais laiks ir ${c.time(c.payload.min)}`),
  maxTime: inField((c) => `vēlākais atļautais laiks ir ${c.time(c.payload.max)}`),
  emailDomain: must((c) => `adrese ar domēnu ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Vai domājāt ${c.payload.suggestion}?`,
  url: must((c) => `adrese formātā ${c.payload.protocols[0]}://example.com`),
  uuid: must('UUID identifikators'),
  ip: must((c) => `IP${c.payload.version ? `v${c.payload.version}` : ''} adrese`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'ir pārrakstīšanās kļūda. Pārbaudiet katru rakstzīmi'
      : 'jāievada pilns IBAN, kas sākas ar valsts kodu',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'ir pārrakstīšanās kļūda. Pārbaudiet katru ciparu'
      : 'jāievada pilns kartes numurs',
  ),
  cardBrand: must((c) => `${c.list(c.payload.brands, 'or')} kartes numurs`),
  cardExpiry: inField((c) =>
    c.payload.reason === 'expired'
      ? 'norādītais datums nedrīkst būt pagātnē'
      : 'jāievada datums formātā MM/GG',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} cipari`),
  phone: must('derīgs tālruņa numurs. Ārvalstu numuru sāciet ar + un valsts kodu'),
  minItems: inField((c) => `jānorāda vismaz ${items(c, c.payload.min)}`),
  maxItems: inField((c) => `drīkst būt ne vairāk kā ${items(c, c.payload.max)}`),
  unique: value((c) => `nedrīkst būt tāda pati kā ${c.number(c.payload.first + 1)}. rindā`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: lielākais atļautais faila izmērs ir ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: atļautais faila tips ir ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')}`,
  matches: valueMust((c) => `jāsakrīt ar lauka ${quote(c.others[0])} vērtību`),
  differs: valueMust((c) => `jāatšķiras no lauka ${quote(c.others[0])} vērtības`),
  before: (c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['vērtībai jābūt mazākai', 'vērtība nedrīkst būt lielāka']
      : ['vērtībai jābūt agrākai', 'vērtība nedrīkst būt vēlāka'];
    return `Lauka ${quote(c.label)} ${c.payload.orSame ? orSame : strict} par lauka ${quote(c.others[0])} vērtību`;
  },
  after: (c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['vērtībai jābūt lielākai', 'vērtība nedrīkst būt mazāka']
      : ['vērtībai jābūt vēlākai', 'vērtība nedrīkst būt agrāka'];
    return `Lauka ${quote(c.label)} ${c.payload.orSame ? orSame : strict} par lauka ${quote(c.others[0])} vērtību`;
  },
  atLeastOne: (c) =>
    c.others.length
      ? `Aizpildiet lauku ${anyOf(c, c.others)}`
      : `Sadaļā ${quote(c.label)} aizpildiet vismaz vienu ierakstu`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) =>
    `Lauku ${quote(c.label)} neizdevās pārbaudīt. Lai mēģinātu vēlreiz, iesniedziet veidlapu`,
  numberFormat: must((c) => `skaitlis formātā ${c.number(12345.6)}`),
  numberPrecision: inField('ir vairāk ciparu, nekā var precīzi saglabāt'),
  dateFormat: must((c) => `datums formātā ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('diena, mēnesis un gads'),
  dateYear: must('četrciparu gadskaitlis'),
  fwWeekday: inField('norādītā nedēļas diena neatbilst datumam. Pārbaudiet abus'),
  fwDateMissing: must('arī datums'),
  fwTimeMissing: must('arī laiks'),
  fwTimeSkipped: inField(
    (c) =>
      `nevar norādīt laiku ${c.time(c.payload.time)}, jo tajā dienā pulksteni pagriež uz priekšu. Ievadiet citu laiku`,
  ),
  fwCode: must((c) => `tieši ${code(c)}`),
  fwMask: inField('ir rakstzīmes, kas neatbilst formātam. Izdzēsiet vai izlabojiet tās'),
  fwPasted: value((c) => `nevar būt ${quote(c.payload.text)}. Izvēlieties vērtību`),
  fwCutDigits: value(
    (c) =>
      `ielīmēta kā ${quote(c.payload.text)}, tāpēc izklājlapa, iespējams, ir nogriezusi ciparus. Parādiet tajā visu skaitli un nokopējiet to vēlreiz`,
  ),
  fwFormatChanged: value('ievadīta pirms formāta maiņas. Pārbaudiet to'),
  fwDateTime: must('reāls datums un pilns pulksteņa laiks'),
  fwLoading: 'Dati vēl tiek ielādēti, tāpēc tie netika nosūtīti. Pēc brīža mēģiniet vēlreiz',
  fwLoadFailed: 'Datus neizdevās ielādēt, tāpēc tie netika nosūtīti. Mēģiniet vēlreiz',
  fwConflict:
    'Kāds cits ir mainījis tās pašas atbildes. Izvēlieties, kuras paturēt, un mēģiniet vēlreiz',
  fwAbove: valueMust((c) => `jābūt lielākai par ${c.number(c.payload.limit)}`),
  fwBelow: valueMust((c) => `jābūt mazākai par ${c.number(c.payload.limit)}`),
  fwNotAllowed: (c) => `Lauku ${quote(c.label)} šeit nedrīkst aizpildīt. Atstājiet to tukšu`,
  fwOnlyOne: (c) => `Aizpildiet tikai vienu no šiem laukiem: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Atbildes sadaļā ${quote(c.label)} atbilst vairākiem variantiem. Papildiniet tās`,
  fwMismatch: (c) => `Sadaļā ${quote(c.label)} ir atbildes, kas kopā nav atļautas. Pārbaudiet tās`,
  fwJson: must('derīgs JSON. Tekstu lieciet dubultpēdiņās'),
  noOption: value('jāizvēlas no saraksta'),

  'ui.language': 'lv',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(nav obligāti)',
  'ui.checking': 'Notiek pārbaude…',
  'ui.thisField': 'Dati',
  'ui.thisForm': 'Veidlapa',
  'ui.otherField': 'Citi dati',
  'ui.unknownError': value('netika pieņemta. Pārbaudiet to un mēģiniet vēlreiz'),
  'ui.summaryTitle': (c) => `Veidlapā ir ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Rādīt vēl ${problemsAsObject(c, c.payload.count)}`,
  'ui.submitFailed':
    'Veidlapu neizdevās nosūtīt. Jūsu atbildes nav zudušas, tāpēc mēģiniet vēlreiz',
  'ui.conflict':
    'Kāds cits ir mainījis šos datus, tāpēc tie netika saglabāti. Jūsu atbildes nav zudušas',
  'ui.signIn':
    'Jūsu sesija ir beigusies, tāpēc dati netika saglabāti. Pierakstieties vēlreiz. Jūsu atbildes nav zudušas',
  'ui.notAllowed': 'Jums nav tiesību veikt šo darbību, tāpēc dati netika saglabāti',
  'ui.show': 'Rādīt',
  'ui.hide': 'Paslēpt',
  'ui.showLabel': (c) => `Rādīt lauka ${quote(c.label)} saturu`,
  'ui.hideLabel': (c) => `Paslēpt lauka ${quote(c.label)} saturu`,
  'ui.capsLock': 'Ir ieslēgts Caps Lock',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Izpildīts:',
  'ui.ruleUnmet': 'Vēl jāizpilda:',
  'ui.rulesMet': (c) =>
    `Izpildītās prasības: ${c.number(c.payload.met)} no ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Drošība: ${['ļoti zema', 'zema', 'vidēja', 'augsta', 'ļoti augsta'][c.payload.score]}`,
  'ui.required': 'Obligāts',
  'ui.prefix': (c) => `Pirms vērtības ir ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Vēl ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} par daudz`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'GGGG',
  'ui.openPicker': (c) => `Atvērt lauka ${quote(c.label)} kalendāru`,
  'ui.date': 'Datums',
  'ui.time': 'Laiks',
  'ui.timeZone': (c) => `Laika josla: ${c.payload.name}`,
  'ui.timeRepeats':
    'Šis laiks tajā dienā ir divreiz, jo pulksteni pagriež atpakaļ. Izvēlieties vajadzīgo',
  'ui.firstTime': (c) => `Pirms pulksteņa pagriešanas (${c.payload.name})`,
  'ui.secondTime': (c) => `Pēc pulksteņa pagriešanas (${c.payload.name})`,
  'ui.notSet': 'Nav iestatīts',
  'ui.codeLength': code,
  'ui.chooseFile': 'Izvēlieties failu vai ievelciet to šeit',
  'ui.chooseFiles': 'Izvēlieties failus vai ievelciet tos šeit',
  'ui.oneFileOnly': 'Šeit var pievienot tikai vienu failu. Izvēlieties vajadzīgo',
  'ui.noFolders': 'Mapi nevar pievienot. Izvēlieties tajā esošos failus',
  'ui.readonly': 'Tikai lasāms',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Pārāk liels',
  'ui.fileWrongType': 'Nepareizs tips',
  'ui.remove': 'Noņemt',
  'ui.removeItem': (c) => `Noņemt: ${c.payload.name}`,
  'ui.added': (c) => `Pievienots: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Noņemts: ${c.payload.name}`,
  'ui.showOptions': (c) => `Rādīt lauka ${quote(c.label)} variantus`,
  'ui.searching': 'Notiek meklēšana…',
  'ui.searchFailed': 'Meklēšana neizdevās. Lai mēģinātu vēlreiz, nospiediet Enter',
  'ui.typeToSearch': 'Rakstiet, lai meklētu',
  'ui.noResults': 'Nekas nav atrasts',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Rinda',
  'ui.addRow': 'Pievienot rindu',
  'ui.moveUp': (c) => `Pārvietot uz augšu: ${c.payload.name}`,
  'ui.moveDown': (c) => `Pārvietot uz leju: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} tagad ir ${c.number(c.payload.position)}. vietā no ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Darbības',
  'ui.tablePasted': (c) => `Aizpildītās rindas: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Rindas, kas neietilpa, jo vairāk pievienot nevar: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `Šūnas, kas neietilpa, jo tām nav kolonnas: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `Izlaistās šūnas, kuras ielīmējot nevar mainīt: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Šūnas, kuras neizdevās nolasīt un kuras jāizlabo: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `Nekas netika ielīmēts. Vienā reizē ielīmējiet ne vairāk kā ${rows(c, c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `Šūnas, kuras neatbilst prasībām un ir jāizlabo: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Pāriet uz pirmo kļūdu',
  'ui.tablePasting': (c) => `Tiek ielīmētas rindas (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Rindas tika sadalītas pie katras zīmes ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Rindas netika sadalītas pie zīmes ${quote(c.payload.text)}. Lai tās sadalītu, ielīmējiet tās kopā ar galvenes rindu.`,
  'ui.tableBlankRows': (c) => `Izlaistās tukšās rindas: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Izlaists kā virsraksts, galvene vai kopsumma: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Aizpildīts, bet var būt virsraksts vai kopsumma: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Dati ${quote(c.payload.text)} ievietoti kolonnā ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) =>
    `Šiem datiem netika atrasta kolonna: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Kolonnas, kurās nekas netika ielīmēts: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Datumi kolonnā ${quote(c.payload.name)} nolasīti tā, ka ${quote(c.payload.text)} ir ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Pārbaudiet kolonnu ${quote(c.payload.name)}, kurā ${quote(c.payload.text)} var nolasīt divējādi.`,
  'ui.tableTotals': 'kopā, pavisam, summa, kopsumma, starpsumma, pavisam kopā',
  'ui.tableUndo': 'Atsaukt ielīmēšanu',
  'ui.tableUndone': 'Ielīmēšana ir atsaukta.',
  'ui.tableYes': 'jā, patiess',
  'ui.tableNo': 'nē, aplams, nepatiess',
  'ui.progress': 'Norise',
  'ui.stepOf': (c) => `${c.number(c.payload.number)}. solis no ${c.number(c.payload.count)}`,
  'ui.back': 'Atpakaļ',
  'ui.next': 'Tālāk',
  'ui.submit': 'Iesniegt',
  'ui.conflictsTitle': (c) =>
    `Atbildes, kuras mainījis arī kāds cits: ${c.number(c.payload.count)}. Izvēlieties, kuras paturēt`,
  'ui.conflictMine': 'Jūsu versija',
  'ui.conflictTheirs': 'Otra versija',
  'ui.conflictKeepMine': 'Paturēt manu versiju',
  'ui.conflictUseTheirs': 'Izmantot otru versiju',
  'ui.conflictRemoved': 'Noņemts',
  'ui.conflictOrder': (c) => `Secība sarakstā ${quote(c.label)}`,
  'ui.conflictsDone': 'Katrai atbildei ir izvēlēta versija. Tagad varat saglabāt',
  'ui.viewEmpty': 'Nav norādīts',
  'ui.viewYes': 'Jā',
  'ui.viewNo': 'Nē',
  'ui.viewChange': 'Mainīt',
  'ui.viewChangeField': (c) => `Mainīt lauku ${quote(c.label)}`,
  'ui.schemaJson': 'JSON formātā',
  'ui.schemaKind': 'Veids',
  'ui.schemaEntries': 'Ieraksti',
  'ui.schemaKey': 'Atslēga',
  'ui.schemaValue': 'Vērtība',
  'ui.schemaAdd': (c) => `Pievienot sadaļu ${quote(c.label)}`,
  fwNotAdded: (c) => `Variantu ${quote(c.payload.text)} neizdevās pievienot. Mēģiniet vēlreiz`,
  'ui.loading': 'Notiek ielāde…',
  'ui.notLoaded': 'Nav ielādēts',
  'ui.tryAgain': 'Mēģināt vēlreiz',
  'ui.optionsFailed': 'Variantus neizdevās ielādēt',
  'ui.optionsCleared': inField(
    (c) => `vairs nevar izvēlēties: ${c.list(c.payload.names.map(quote))}. Izvēlieties vēlreiz`,
  ),
  'ui.addOption': (c) => `Pievienot variantu ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Neizdevās augšupielādēt: ${c.list(c.payload.names.map(quote))}. Mēģiniet vēlreiz vai noņemiet failus, kas netika augšupielādēti`,
  'ui.cancel': 'Atcelt',
  'ui.uploading': 'Notiek augšupielāde…',
  'ui.uploaded': 'Augšupielādēts',
  'ui.uploadFailed': 'Augšupielāde neizdevās',
  'ui.uploadLost': 'Augšupielāde tika pārtraukta. Izvēlieties failu vēlreiz',
  fwUnavailable: (c) => `${c.date(c.payload.day)} nav pieejams. Izvēlieties citu dienu`,
  fwRangeHalf: must('pirmā un pēdējā diena'),
  fwRangeOrder: inField('norādītais periods nedrīkst beigties pirms tā sākuma'),
  fwMinDays: inField((c) => `norādītajam periodam jāilgst vismaz ${days(c, c.payload.count)}`),
  fwMaxDays: inField(
    (c) => `norādītais periods drīkst ilgt ne vairāk kā ${days(c, c.payload.count)}`,
  ),
  fwMonth: must((c) => `mēnesis un gads, piemēram, ${c.payload.text}`),
  'ui.calendarFrom': 'No',
  'ui.calendarTo': 'Līdz',
  'ui.calendarPrevious': 'Iepriekšējais mēnesis',
  'ui.calendarNext': 'Nākamais mēnesis',
  'ui.calendarMonth': 'Mēnesis',
  'ui.calendarYear': 'Gads',
  'ui.calendarStart': 'Izvēlieties pirmo dienu',
  'ui.calendarEnd': (c) => `Sākums: ${c.payload.when}. Izvēlieties pēdējo dienu`,
  'ui.phoneCountry': (c) => `Valsts laukam ${quote(c.label)}`,
  'ui.clear': 'Notīrīt',
  'ui.clearLabel': (c) => `Notīrīt lauku ${quote(c.label)}`,
  'ui.draftFound': (c) => `Jums ir melnraksts, kas saglabāts ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Citā cilnē ir atšķirīgs melnraksts, kas saglabāts ${c.payload.when}`,
  'ui.draftJustNow': 'tikko',
  'ui.draftWaits': 'Kamēr izvēle nav izdarīta, jauns melnraksts netiks saglabāts',
  'ui.draftRestore': 'Atjaunot',
  'ui.draftDiscard': 'Atmest',
  'ui.draftRestored': 'Melnraksts ir atjaunots',
  'ui.draftDiscarded': 'Melnraksts ir atmests',
  'ui.draftEnterAgain': (c) =>
    `Vēlreiz ievadiet to, kas melnrakstā netiek glabāts: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Šos labojumus neizdevās atjaunot, jo to rindas ir mainītas vai noņemtas: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Šeit melnrakstu nevar saglabāt. Pirms aiziešanas pabeidziet aizpildīt veidlapu',
  'ui.autosaveUnsaved': 'Nesaglabātas izmaiņas',
  'ui.autosaveSaving': 'Notiek saglabāšana…',
  'ui.autosaveSaved': 'Izmaiņas saglabātas',
  'ui.autosaveRetrying': 'Izmaiņas nav saglabātas. Drīz mēģināsim vēlreiz',
  'ui.autosaveRefused': 'Izmaiņas nav saglabātas',
  'ui.leaveUnsaved': 'Jums ir nesaglabātas izmaiņas. Vai tomēr pamest šo lapu?',
};
