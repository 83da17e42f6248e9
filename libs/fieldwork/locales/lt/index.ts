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
const inField = afterLabel((label) => `Lauke ${quote(label)} `);
const must = afterLabel((label) => `Lauke ${quote(label)} turi būti `);
const value = afterLabel((label) => `Lauko ${quote(label)} reikšmė `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = {
  image: 'paveikslėlis',
  audio: 'garso įrašas',
  video: 'vaizdo įrašas',
  text: 'tekstas',
};

/** A noun for 1 or 21, for 2 to 9 or 22, for 10 to 20 or 30, and for a fraction, which is `many`. */
const counter =
  (one: string, few: string, other: string, many: string) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, few: `# ${few}`, many: `# ${many}`, other: `# ${other}` });
const characters = counter('simbolis', 'simboliai', 'simbolių', 'simbolio');
const results = counter('rezultatas', 'rezultatai', 'rezultatų', 'rezultato');
const letters = counter('raidė', 'raidės', 'raidžių', 'raidės');
const upper = counter(
  'didžioji raidė',
  'didžiosios raidės',
  'didžiųjų raidžių',
  'didžiosios raidės',
);
const lower = counter('mažoji raidė', 'mažosios raidės', 'mažųjų raidžių', 'mažosios raidės');
const digits = counter('skaitmuo', 'skaitmenys', 'skaitmenų', 'skaitmens');
const symbols = counter(
  'specialusis simbolis',
  'specialieji simboliai',
  'specialiųjų simbolių',
  'specialiojo simbolio',
);
const lettersOrDigits = counter(
  'raidė arba skaitmuo',
  'raidės arba skaitmenys',
  'raidžių arba skaitmenų',
  'raidės arba skaitmens',
);
const items = counter('įrašas', 'įrašai', 'įrašų', 'įrašo');
const problems = counter('klaida', 'klaidos', 'klaidų', 'klaidos');
// These are in the accusative, as an object or a length of time.
const problemsAsObject = counter('klaidą', 'klaidas', 'klaidų', 'klaidos');
const times = counter('kartą', 'kartus', 'kartų', 'karto');
const years = counter('metus', 'metus', 'metų', 'metų');
const days = counter('dieną', 'dienas', 'dienų', 'dienos');
const rows = counter('eilutę', 'eilutes', 'eilučių', 'eilutės');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `bent ${characters(c, n)}`,
    maxLength: `ne daugiau kaip ${characters(c, n)}`,
    letters: `bent ${letters(c, n)}`,
    upper: `bent ${upper(c, n)}`,
    lower: `bent ${lower(c, n)}`,
    digits: `bent ${digits(c, n)}`,
    symbols: `bent ${symbols(c, n)}`,
    maxRepeat: `tas pats simbolis ne daugiau kaip ${times(c, n)} iš eilės`,
    allowed: 'tik leidžiami simboliai',
    deny: 'sunku atspėti',
  })[name];

/** The Lithuanian catalog. It is model-written: corrections are welcome. */
export const lt: Catalog = {
  required: (c) => `Užpildykite lauką ${quote(c.label)}`,
  email: must('tokio formato adresas: vardas@example.com'),
  minlength: must((c) => `bent ${characters(c, c.payload.requiredLength)}`),
  maxlength: inField((c) => `gali būti ne daugiau kaip ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `turi būti ne mažesnė kaip ${c.number(c.payload.min)}`),
  max: value((c) => `turi būti ne didesnė kaip ${c.number(c.payload.max)}`),
  pattern: value('neatitinka reikiamo formato'),
  wrongType: value('yra netinkamo tipo. Įveskite ją iš naujo'),
  noWhitespace: inField('negali būti tarpų'),
  characters: inField((c) => `negali būti simbolio ${anyOf(c, c.payload.characters)}`),
  oneOf: value((c) =>
    isListable(c.payload.values)
      ? `turi būti ${anyOf(c, c.payload.values)}`
      : 'turi būti viena iš leidžiamų',
  ),
  noneOf: value('negalima. Pasirinkite kitą'),
  forbiddenWords: inField((c) => `negali būti žodžio ${anyOf(c, c.payload.words)}`),
  password: value((c) => `dar turi atitikti šiuos reikalavimus: ${c.list(unmetRules(c, rule))}`),
  numeric: must('skaičius'),
  integer: must('sveikasis skaičius'),
  range: value((c) => `turi būti nuo ${c.number(c.payload.min)} iki ${c.number(c.payload.max)}`),
  step: value(
    (c) =>
      `turi atitikti žingsnį ${c.number(c.payload.step)}, pavyzdžiui, ${c.number(c.payload.below)} arba ${c.number(c.payload.above)}`,
  ),
  date: must('egzistuojanti data'),
  minDate: inField((c) => `data turi būti ne ankstesnė kaip ${c.date(c.payload.min)}`),
  maxDate: inField((c) => `data turi būti ne vėlesnė kaip ${c.date(c.payload.max)}`),
  minAge: inField((c) => `nurodyta data turi būti bent prieš ${years(c, c.payload.min)}`),
  time: inField('nurodykite tikslų laiką'),
  minTime: inField((c) => `laikas turi būti ne ankstesnis kaip ${c.time(c.payload.min)}`),
  maxTime: inField((c) => `laikas turi būti ne vėlesnis kaip ${c.time(c.payload.max)}`),
  emailDomain: must((c) => `adresas, kurio domenas yra ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Galbūt turėjote omenyje ${c.payload.suggestion}?`,
  url: must((c) => `tokio formato adresas: ${c.payload.protocols[0]}://example.com`),
  uuid: must('UUID identifikatorius'),
  ip: must((c) => `IP${c.payload.version ? `v${c.payload.version}` : ''} adresas`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'yra rinkimo klaida. Patikrinkite kiekvieną simbolį'
      : 'turi būti visas IBAN, prasidedantis šalies kodu',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'yra rinkimo klaida. Patikrinkite kiekvieną skaitmenį'
      : 'turi būti visas kortelės numeris',
  ),
  cardBrand: must((c) => `${c.list(c.payload.brands, 'or')} kortelės numeris`),
  cardExpiry: inField((c) =>
    c.payload.reason === 'expired'
      ? 'negali būti praėjusios datos'
      : 'nurodykite mėnesį ir metus, pavyzdžiui, 09/30',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} skaitmenys`),
  phone: must('tikras telefono numeris. Užsienio numerį pradėkite ženklu + ir šalies kodu'),
  minItems: must((c) => `bent ${items(c, c.payload.min)}`),
  maxItems: inField((c) => `gali būti ne daugiau kaip ${items(c, c.payload.max)}`),
  unique: value((c) => `negali būti tokia pati kaip ${c.number(c.payload.first + 1)} eilutėje`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: didžiausias leidžiamas failo dydis yra ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: failo tipas turi būti ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')}`,
  matches: value((c) => `turi sutapti su lauko ${quote(c.others[0])} reikšme`),
  differs: value((c) => `turi skirtis nuo lauko ${quote(c.others[0])} reikšmės`),
  before: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['turi būti mažesnė', 'negali būti didesnė']
      : ['turi būti ankstesnė', 'negali būti vėlesnė'];
    return `${c.payload.orSame ? orSame : strict} už lauko ${quote(c.others[0])} reikšmę`;
  }),
  after: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['turi būti didesnė', 'negali būti mažesnė']
      : ['turi būti vėlesnė', 'negali būti ankstesnė'];
    return `${c.payload.orSame ? orSame : strict} už lauko ${quote(c.others[0])} reikšmę`;
  }),
  atLeastOne: (c) =>
    c.others.length
      ? `Užpildykite lauką ${anyOf(c, c.others)}`
      : `Dalyje ${quote(c.label)} užpildykite bent vieną įrašą`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) =>
    `Nepavyko patikrinti lauko ${quote(c.label)}. Norėdami bandyti dar kartą, pateikite formą`,
  numberFormat: must((c) => `tokio formato skaičius: ${c.number(12345.6)}`),
  numberPrecision: inField('yra daugiau skaitmenų, nei galima tiksliai išsaugoti'),
  dateFormat: must((c) => `tokio formato data: ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('metai, mėnuo ir diena'),
  dateYear: inField('metus nurodykite keturiais skaitmenimis'),
  fwWeekday: inField('nurodyta savaitės diena neatitinka datos. Patikrinkite abi'),
  fwDateMissing: must('nurodyta data'),
  fwTimeMissing: must('nurodytas laikas'),
  fwTimeSkipped: inField(
    (c) =>
      `laikas negali būti ${c.time(c.payload.time)}, nes tą dieną laikrodžiai persukami į priekį. Įveskite kitą laiką`,
  ),
  fwCode: must((c) => `lygiai ${code(c)}`),
  fwMask: inField('yra formato neatitinkančių simbolių. Pašalinkite arba pataisykite juos'),
  fwPasted: value((c) => `negali būti ${quote(c.payload.text)}. Pasirinkite reikšmę`),
  fwCutDigits: value(
    (c) =>
      `įklijuota kaip ${quote(c.payload.text)}, todėl skaičiuoklė galėjo nukirpti skaitmenis. Nustatykite, kad joje būtų rodomas visas skaičius, ir nukopijuokite jį dar kartą`,
  ),
  fwFormatChanged: value('įvesta prieš pasikeičiant formatui. Patikrinkite ją'),
  fwDateTime: inField('nurodykite egzistuojančią datą ir tikslų laiką'),
  fwLoading: 'Duomenys dar įkeliami, todėl nebuvo išsiųsti. Po akimirkos bandykite dar kartą',
  fwLoadFailed: 'Duomenų nepavyko įkelti, todėl jie nebuvo išsiųsti. Bandykite dar kartą',
  fwConflict:
    'Tuos pačius atsakymus pakeitė kažkas kitas. Pasirinkite, kuriuos palikti, ir bandykite dar kartą',
  fwAbove: value((c) => `turi būti didesnė už ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `turi būti mažesnė už ${c.number(c.payload.limit)}`),
  fwNotAllowed: (c) => `Lauko ${quote(c.label)} čia pildyti negalima. Palikite jį tuščią`,
  fwOnlyOne: (c) => `Užpildykite tik vieną iš šių laukų: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Dalies ${quote(c.label)} atsakymai tinka keliems variantams. Pateikite daugiau duomenų`,
  fwMismatch: (c) =>
    `Dalyje ${quote(c.label)} yra tarpusavyje nesuderinamų atsakymų. Patikrinkite juos`,
  fwJson: must('taisyklingas JSON. Tekstą rašykite dvigubose kabutėse'),
  noOption: (c) => `Lauko ${quote(c.label)} reikšmę pasirinkite iš sąrašo`,

  'ui.language': 'lt',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(neprivaloma)',
  'ui.checking': 'Tikrinama…',
  'ui.thisField': 'Duomenys',
  'ui.thisForm': 'Forma',
  'ui.otherField': 'Kiti duomenys',
  'ui.unknownError': value('nepriimta. Patikrinkite ją ir bandykite dar kartą'),
  'ui.summaryTitle': (c) => `Formoje yra ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Rodyti dar ${problemsAsObject(c, c.payload.count)}`,
  'ui.submitFailed': 'Formos nepavyko išsiųsti. Jūsų atsakymai išliko, tad bandykite dar kartą',
  'ui.conflict':
    'Šiuos duomenis pakeitė kažkas kitas, todėl jie neišsaugoti. Jūsų atsakymai išliko',
  'ui.signIn':
    'Esate atsijungę, todėl duomenys neišsaugoti. Prisijunkite iš naujo. Jūsų atsakymai išliko',
  'ui.notAllowed': 'Neturite teisės atlikti šio veiksmo, todėl duomenys neišsaugoti',
  'ui.show': 'Rodyti',
  'ui.hide': 'Slėpti',
  'ui.showLabel': (c) => `Rodyti lauko ${quote(c.label)} turinį`,
  'ui.hideLabel': (c) => `Slėpti lauko ${quote(c.label)} turinį`,
  'ui.capsLock': 'Įjungtas didžiųjų raidžių klavišas',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Įvykdyta:',
  'ui.ruleUnmet': 'Dar neįvykdyta:',
  'ui.rulesMet': (c) =>
    `Įvykdyta reikalavimų: ${c.number(c.payload.met)} iš ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Stiprumas: ${['labai silpnas', 'silpnas', 'vidutinis', 'stiprus', 'labai stiprus'][c.payload.score]}`,
  'ui.required': 'Privaloma',
  'ui.prefix': (c) => `Prieš reikšmę rašoma ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Liko ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} per daug`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'MMMM',
  'ui.openPicker': (c) => `Atidaryti lauko ${quote(c.label)} kalendorių`,
  'ui.date': 'Data',
  'ui.time': 'Laikas',
  'ui.timeZone': (c) => `Laiko juosta: ${c.payload.name}`,
  'ui.timeRepeats':
    'Šis laikas tą dieną būna du kartus, nes laikrodžiai persukami atgal. Pasirinkite, kurį turite omenyje',
  'ui.firstTime': (c) => `Prieš persukant laikrodžius (${c.payload.name})`,
  'ui.secondTime': (c) => `Persukus laikrodžius (${c.payload.name})`,
  'ui.notSet': 'Nenustatyta',
  'ui.codeLength': code,
  'ui.chooseFile': 'Pasirinkite failą arba nuvilkite jį čia',
  'ui.chooseFiles': 'Pasirinkite failus arba nuvilkite juos čia',
  'ui.oneFileOnly': 'Čia galima pridėti tik vieną failą. Pasirinkite norimą',
  'ui.noFolders': 'Aplanko pridėti negalima. Pasirinkite jame esančius failus',
  'ui.readonly': 'Tik skaityti',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Per didelis',
  'ui.fileWrongType': 'Netinkamas tipas',
  'ui.remove': 'Pašalinti',
  'ui.removeItem': (c) => `Pašalinti: ${c.payload.name}`,
  'ui.added': (c) => `Pridėta: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Pašalinta: ${c.payload.name}`,
  'ui.showOptions': (c) => `Rodyti lauko ${quote(c.label)} parinktis`,
  'ui.searching': 'Ieškoma…',
  'ui.searchFailed': 'Paieška nepavyko. Norėdami bandyti dar kartą, paspauskite Enter',
  'ui.typeToSearch': 'Įveskite ieškomą tekstą',
  'ui.noResults': 'Nieko nerasta',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Eilutė',
  'ui.addRow': 'Pridėti eilutę',
  'ui.moveUp': (c) => `Perkelti aukštyn: ${c.payload.name}`,
  'ui.moveDown': (c) => `Perkelti žemyn: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} dabar yra ${c.number(c.payload.position)} vietoje iš ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Veiksmai',
  'ui.tablePasted': (c) => `Užpildyta eilučių: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Eilutės, kurios netilpo, nes daugiau pridėti negalima: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `Langeliai, kurie netilpo, nes jiems nėra stulpelio: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `Praleisti langeliai, kurių negalima pakeisti įklijuojant: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Langeliai, kurių nepavyko perskaityti ir kuriuos reikia pataisyti: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `Nieko neįklijuota. Vienu kartu įklijuokite ne daugiau kaip ${rows(c, c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `Langeliai, kurie neatitinka reikalavimų ir kuriuos reikia pataisyti: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Eiti prie pirmos klaidos',
  'ui.tablePasting': (c) => `Įklijuojamos eilutės (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Eilutės padalytos ties kiekvienu ženklu ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Eilutės nepadalytos ties ženklu ${quote(c.payload.text)}. Norėdami jas padalyti, įklijuokite kartu su antraščių eilute.`,
  'ui.tableBlankRows': (c) => `Praleista tuščių eilučių: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Praleista kaip pavadinimas, antraštė arba suma: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Užpildyta, bet tai gali būti pavadinimas arba suma: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Duomenys ${quote(c.payload.text)} įdėti į stulpelį ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) =>
    `Nerasta stulpelio šiems duomenims: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Stulpeliai, į kuriuos nieko neįklijuota: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Data ${quote(c.payload.text)} perskaityta kaip ${c.payload.when}, taip pat perskaitytos ir kitos stulpelio ${quote(c.payload.name)} datos.`,
  'ui.tableAmbiguous': (c) =>
    `Patikrinkite stulpelį ${quote(c.payload.name)}, nes ${quote(c.payload.text)} galima perskaityti dvejopai.`,
  'ui.tableTotals': 'iš viso, viso, suma, tarpinė suma, bendra suma, bendroji suma',
  'ui.tableUndo': 'Anuliuoti įklijavimą',
  'ui.tableUndone': 'Įklijavimas anuliuotas.',
  'ui.tableYes': 'taip, tiesa',
  'ui.tableNo': 'ne, netiesa',
  'ui.progress': 'Eiga',
  'ui.stepOf': (c) => `${c.number(c.payload.number)} žingsnis iš ${c.number(c.payload.count)}`,
  'ui.back': 'Atgal',
  'ui.next': 'Toliau',
  'ui.submit': 'Pateikti',
  'ui.conflictsTitle': (c) =>
    `Atsakymai, kuriuos pakeitė ir kažkas kitas: ${c.number(c.payload.count)}. Pasirinkite, kuriuos palikti`,
  'ui.conflictMine': 'Jūsų versija',
  'ui.conflictTheirs': 'Kita versija',
  'ui.conflictKeepMine': 'Palikti mano versiją',
  'ui.conflictUseTheirs': 'Naudoti kitą versiją',
  'ui.conflictRemoved': 'Pašalinta',
  'ui.conflictOrder': (c) => `Sąrašo ${quote(c.label)} tvarka`,
  'ui.conflictsDone': 'Pasirinkote kiekvieno atsakymo versiją. Dabar galite išsaugoti',
  'ui.viewEmpty': 'Nenurodyta',
  'ui.viewYes': 'Taip',
  'ui.viewNo': 'Ne',
  'ui.viewChange': 'Keisti',
  'ui.viewChangeField': (c) => `Keisti lauką ${quote(c.label)}`,
  'ui.schemaJson': 'JSON formatu',
  'ui.schemaKind': 'Tipas',
  'ui.schemaEntries': 'Įrašai',
  'ui.schemaKey': 'Raktas',
  'ui.schemaValue': 'Reikšmė',
  'ui.schemaAdd': (c) => `Pridėti dalį ${quote(c.label)}`,
  fwNotAdded: (c) => `Nepavyko pridėti parinkties ${quote(c.payload.text)}. Bandykite dar kartą`,
  'ui.loading': 'Įkeliama…',
  'ui.notLoaded': 'Neįkelta',
  'ui.tryAgain': 'Bandyti dar kartą',
  'ui.optionsFailed': 'Nepavyko įkelti parinkčių',
  'ui.optionsCleared': inField(
    (c) => `nebegalima pasirinkti: ${c.list(c.payload.names.map(quote))}. Pasirinkite iš naujo`,
  ),
  'ui.addOption': (c) => `Pridėti parinktį ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Nepavyko įkelti: ${c.list(c.payload.names.map(quote))}. Bandykite dar kartą arba pašalinkite neįkeltus failus`,
  'ui.cancel': 'Atšaukti',
  'ui.uploading': 'Įkeliama…',
  'ui.uploaded': 'Įkelta',
  'ui.uploadFailed': 'Įkelti nepavyko',
  'ui.uploadLost': 'Įkėlimas nutrūko. Pasirinkite failą dar kartą',
  fwUnavailable: (c) => `${c.date(c.payload.day)} pasirinkti negalima. Pasirinkite kitą dieną`,
  fwRangeHalf: must('pirmoji ir paskutinė diena'),
  fwRangeOrder: inField('nurodyto laikotarpio pabaiga negali būti ankstesnė už pradžią'),
  fwMinDays: inField((c) => `nurodytas laikotarpis turi trukti bent ${days(c, c.payload.count)}`),
  fwMaxDays: inField(
    (c) => `nurodytas laikotarpis gali trukti ne ilgiau kaip ${days(c, c.payload.count)}`,
  ),
  fwMonth: must((c) => `metai ir mėnuo, pavyzdžiui, ${c.payload.text}`),
  'ui.calendarFrom': 'Nuo',
  'ui.calendarTo': 'Iki',
  'ui.calendarPrevious': 'Ankstesnis mėnuo',
  'ui.calendarNext': 'Kitas mėnuo',
  'ui.calendarMonth': 'Mėnuo',
  'ui.calendarYear': 'Metai',
  'ui.calendarStart': 'Pasirinkite pirmąją dieną',
  'ui.calendarEnd': (c) => `Pradžia: ${c.payload.when}. Pasirinkite paskutinę dieną`,
  'ui.phoneCountry': (c) => `Lauko ${quote(c.label)} šalis`,
  'ui.clear': 'Išvalyti',
  'ui.clearLabel': (c) => `Išvalyti lauką ${quote(c.label)}`,
  'ui.draftFound': (c) => `Turite juodraštį, išsaugotą ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `Kitoje naršyklės kortelėje yra kitoks juodraštis, išsaugotas ${c.payload.when}`,
  'ui.draftJustNow': 'ką tik',
  'ui.draftWaits': 'Kol nepasirinksite, naujas juodraštis nebus saugomas',
  'ui.draftRestore': 'Atkurti',
  'ui.draftDiscard': 'Atmesti',
  'ui.draftRestored': 'Juodraštis atkurtas',
  'ui.draftDiscarded': 'Juodraštis atmestas',
  'ui.draftEnterAgain': (c) =>
    `Iš naujo įveskite tai, kas juodraštyje nesaugoma: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Šių pakeitimų nepavyko atkurti, nes jų eilutės pakeistos arba pašalintos: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Čia juodraščio išsaugoti negalima. Prieš išeidami baikite pildyti formą',
  'ui.autosaveUnsaved': 'Neišsaugoti pakeitimai',
  'ui.autosaveSaving': 'Išsaugoma…',
  'ui.autosaveSaved': 'Pakeitimai išsaugoti',
  'ui.autosaveRetrying': 'Pakeitimai neišsaugoti. Netrukus bandysime dar kartą',
  'ui.autosaveRefused': 'Pakeitimai neišsaugoti',
  'ui.leaveUnsaved': 'Turite neišsaugotų pakeitimų. Ar vis tiek norite išeiti iš puslapio?',
};
