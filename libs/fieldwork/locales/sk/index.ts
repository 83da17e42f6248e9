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
const says = afterLabel((label) => `Pole ${quote(label)} `);
const must = afterLabel((label) => `Pole ${quote(label)} musí obsahovať `);
const mustNot = afterLabel((label) => `Pole ${quote(label)} nesmie obsahovať `);
const value = afterLabel((label) => `Hodnota poľa ${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = { image: 'obrázok', audio: 'zvuk' };

/** A noun for one, for two to four, for five and more, and for a fraction, which is `many`. */
const counter =
  (one: string, few: string, other: string, many = few) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, few: `# ${few}`, many: `# ${many}`, other: `# ${other}` });
const characters = counter('znak', 'znaky', 'znakov', 'znaku');
const results = counter('výsledok', 'výsledky', 'výsledkov', 'výsledku');
const letters = counter('písmeno', 'písmená', 'písmen', 'písmena');
const upper = counter('veľké písmeno', 'veľké písmená', 'veľkých písmen', 'veľkého písmena');
const lower = counter('malé písmeno', 'malé písmená', 'malých písmen', 'malého písmena');
const digits = counter('číslica', 'číslice', 'číslic');
const symbols = counter('symbol', 'symboly', 'symbolov', 'symbolu');
const lettersOrDigits = counter(
  'písmeno alebo číslica',
  'písmená alebo číslice',
  'písmen alebo číslic',
  'písmena alebo číslice',
);
// These are in the accusative, as the object of a verb.
const items = counter('položku', 'položky', 'položiek');
const problems = counter('chybu', 'chyby', 'chýb');
const days = counter('deň', 'dni', 'dní', 'dňa');
// This is in the instrumental, which „pred“ takes.
const yearsAgo = counter('rokom', 'rokmi', 'rokmi', 'roka');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `aspoň ${characters(c, n)}`,
    maxLength: `najviac ${characters(c, n)}`,
    letters: `aspoň ${letters(c, n)}`,
    upper: `aspoň ${upper(c, n)}`,
    lower: `aspoň ${lower(c, n)}`,
    digits: `aspoň ${digits(c, n)}`,
    symbols: `aspoň ${symbols(c, n)}`,
    maxRepeat: `rovnaký znak najviac ${c.number(n)}-krát za sebou`,
    allowed: 'iba povolené znaky',
    deny: 'nedá sa ľahko uhádnuť',
  })[name];

/** The Slovak catalog. It is model-written: corrections are welcome. */
export const sk: Catalog = {
  required: (c) => `Vyplňte pole ${quote(c.label)}`,
  email: must('adresu v tvare meno@example.com'),
  minlength: must((c) => `aspoň ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `môže obsahovať najviac ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `musí byť aspoň ${c.number(c.payload.min)}`),
  max: value((c) => `môže byť najviac ${c.number(c.payload.max)}`),
  pattern: value('nemá očakávaný formát'),
  wrongType: says('obsahuje hodnotu nesprávneho druhu. Zadajte ju znova'),
  noWhitespace: mustNot('medzery'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: must((c) =>
    isListable(c.payload.values)
      ? `hodnotu ${anyOf(c, c.payload.values)}`
      : 'jednu z povolených hodnôt',
  ),
  noneOf: value('nie je k dispozícii. Zvoľte inú'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `musí ešte splniť tieto podmienky: ${c.list(unmetRules(c, rule))}`),
  numeric: must('číslo'),
  integer: must('celé číslo'),
  range: value((c) => `musí byť od ${c.number(c.payload.min)} do ${c.number(c.payload.max)}`),
  step: value(
    (c) =>
      `musí zodpovedať kroku ${c.number(c.payload.step)}, napríklad ${c.number(c.payload.below)} alebo ${c.number(c.payload.above)}`,
  ),
  date: must('existujúci dátum'),
  minDate: must((c) => `dátum ${c.date(c.payload.min)} alebo neskorší`),
  maxDate: must((c) => `dátum ${c.date(c.payload.max)} alebo skorší`),
  minAge: must((c) => `dátum, ktorý nastal najmenej pred ${yearsAgo(c, c.payload.min)}`),
  time: must('úplný čas'),
  minTime: must((c) => `čas ${c.time(c.payload.min)} alebo neskorší`),
  maxTime: must((c) => `čas ${c.time(c.payload.max)} alebo skorší`),
  emailDomain: must((c) => `adresu v doméne ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Mali ste na mysli ${c.payload.suggestion}?`,
  url: must((c) => `adresu v tvare ${c.payload.protocols[0]}://example.com`),
  uuid: must('identifikátor UUID'),
  ip: must((c) => `adresu IP${c.payload.version ? `v${c.payload.version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'obsahuje preklep. Skontrolujte každý znak'
      : 'musí obsahovať celý IBAN s kódom krajiny na začiatku',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'obsahuje preklep. Skontrolujte každú číslicu'
      : 'musí obsahovať celé číslo karty',
  ),
  cardBrand: must((c) => `číslo karty ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'nesmie obsahovať dátum v minulosti' : 'musí mať tvar MM/RR',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} číslice`),
  phone: must('skutočné telefónne číslo. Zahraničné číslo začnite znakom + a predvoľbou krajiny'),
  minItems: must((c) => `aspoň ${items(c, c.payload.min)}`),
  maxItems: says((c) => `môže obsahovať najviac ${items(c, c.payload.max)}`),
  unique: value((c) => `nesmie byť rovnaká ako v riadku ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: veľkosť súboru môže byť najviac ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: povolený typ súboru je ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')}`,
  matches: says((c) => `sa musí zhodovať s poľom ${quote(c.others[0])}`),
  differs: says((c) => `sa musí líšiť od poľa ${quote(c.others[0])}`),
  before: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['musí byť menšia', 'nesmie byť väčšia']
      : ['musí byť skoršia', 'nesmie byť neskoršia'];
    return `${c.payload.orSame ? orSame : strict} ako v poli ${quote(c.others[0])}`;
  }),
  after: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['musí byť väčšia', 'nesmie byť menšia']
      : ['musí byť neskoršia', 'nesmie byť skoršia'];
    return `${c.payload.orSame ? orSame : strict} ako v poli ${quote(c.others[0])}`;
  }),
  atLeastOne: (c) =>
    c.others.length
      ? `Vyplňte pole ${anyOf(c, c.others)}`
      : `V časti ${quote(c.label)} vyplňte aspoň jednu položku`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('sa nepodarilo overiť. Skúste to znova odoslaním formulára'),
  numberFormat: must((c) => `číslo v tvare ${c.number(12345.6)}`),
  numberPrecision: says('obsahuje viac číslic, než sa dá presne uložiť'),
  dateFormat: must((c) => `dátum v tvare ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('deň, mesiac a rok'),
  dateYear: must('štvormiestny rok'),
  fwWeekday: says('obsahuje deň v týždni, ktorý nezodpovedá dátumu. Skontrolujte oba údaje'),
  fwDateMissing: must('dátum'),
  fwTimeMissing: must('čas'),
  fwTimeSkipped: mustNot(
    (c) =>
      `čas ${c.time(c.payload.time)}, pretože sa v ten deň hodiny posúvajú dopredu. Zadajte iný čas`,
  ),
  fwCode: says((c) => `musí mať tento tvar: ${code(c)}`),
  fwMask: says('obsahuje znaky, ktoré nezodpovedajú formátu. Odstráňte ich alebo opravte'),
  fwPasted: mustNot((c) => `${quote(c.payload.text)}. Vyberte hodnotu`),
  fwCutDigits: says(
    (c) =>
      `dostalo hodnotu ${quote(c.payload.text)}, takže tabuľkový procesor možno odrezal číslice. Zobrazte v ňom číslo so všetkými číslicami a skopírujte ho znova`,
  ),
  fwFormatChanged: says('bolo vyplnené pred zmenou formátu. Skontrolujte ho'),
  fwDateTime: must('existujúci dátum a úplný čas'),
  fwLoading: 'Údaje sa ešte načítavajú, preto sa neodoslali. Skúste to o chvíľu',
  fwLoadFailed: 'Údaje sa nepodarilo načítať, preto sa neodoslali. Skúste to znova',
  fwConflict:
    'Rovnaké údaje zmenil aj niekto iný. Vyberte, ktoré chcete ponechať, a skúste to znova',
  fwAbove: value((c) => `musí byť väčšia ako ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `musí byť menšia ako ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('tu nie je povolené. Nechajte ho prázdne'),
  fwOnlyOne: (c) => `Vyplňte iba jedno z týchto polí: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Údaje v časti ${quote(c.label)} zodpovedajú viacerým možnostiam. Doplňte ďalšie údaje`,
  fwMismatch: says('obsahuje údaje, ktoré nemožno kombinovať. Skontrolujte ich'),
  fwJson: must('platný JSON. Text uveďte v dvojitých úvodzovkách'),
  noOption: must('hodnotu vybranú zo zoznamu'),

  'ui.language': 'sk',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(nepovinné)',
  'ui.checking': 'Overuje sa…',
  'ui.thisField': 'Údaj',
  'ui.thisForm': 'Formulár',
  'ui.otherField': 'Druhý údaj',
  'ui.unknownError': value('nebola prijatá. Skontrolujte ju a skúste to znova'),
  'ui.summaryTitle': (c) => `Formulár obsahuje ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Zobraziť ešte ${problems(c, c.payload.count)}`,
  'ui.submitFailed': 'Formulár sa nepodarilo odoslať. Vaše údaje zostali vyplnené, skúste to znova',
  'ui.conflict':
    'Záznam medzitým zmenil niekto iný, preto sa neuložil. Vaše údaje zostali vyplnené',
  'ui.signIn':
    'Nie ste prihlásení, preto sa nič neuložilo. Prihláste sa znova. Vaše údaje zostali vyplnené',
  'ui.notAllowed': 'Na túto akciu nemáte oprávnenie, preto sa nič neuložilo',
  'ui.show': 'Zobraziť',
  'ui.hide': 'Skryť',
  'ui.showLabel': (c) => `Zobraziť obsah poľa ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Skryť obsah poľa ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock je zapnutý',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Splnené:',
  'ui.ruleUnmet': 'Treba ešte splniť:',
  'ui.rulesMet': (c) =>
    `Splnené podmienky: ${c.number(c.payload.met)} z ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Sila: ${['veľmi nízka', 'nízka', 'stredná', 'vysoká', 'veľmi vysoká'][c.payload.score]}`,
  'ui.required': 'Povinné',
  'ui.prefix': (c) => `Pred hodnotou je ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Môžete napísať ešte ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `Limit je prekročený o ${characters(c, c.payload.count)}`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'RRRR',
  'ui.openPicker': (c) => `Otvoriť kalendár pre pole ${quote(c.label)}`,
  'ui.date': 'Dátum',
  'ui.time': 'Čas',
  'ui.timeZone': (c) => `Časové pásmo: ${c.payload.name}`,
  'ui.timeRepeats':
    'Tento čas nastane v daný deň dvakrát, pretože sa hodiny posúvajú späť. Vyberte ten správny',
  'ui.firstTime': (c) => `Pred zmenou času (${c.payload.name})`,
  'ui.secondTime': (c) => `Po zmene času (${c.payload.name})`,
  'ui.notSet': 'Nenastavené',
  'ui.codeLength': code,
  'ui.chooseFile': 'Vyberte súbor alebo ho sem presuňte',
  'ui.chooseFiles': 'Vyberte súbory alebo ich sem presuňte',
  'ui.oneFileOnly': 'Sem možno pridať iba jeden súbor. Vyberte ten, ktorý chcete',
  'ui.noFolders': 'Priečinok nemožno pridať. Vyberte súbory, ktoré sú v ňom',
  'ui.readonly': 'Iba na čítanie',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Príliš veľký',
  'ui.fileWrongType': 'Nesprávny typ',
  'ui.remove': 'Odstrániť',
  'ui.removeItem': (c) => `Odstrániť: ${c.payload.name}`,
  'ui.added': (c) => `Pridané: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Odstránené: ${c.payload.name}`,
  'ui.showOptions': (c) => `Zobraziť možnosti poľa ${quote(c.label)}`,
  'ui.searching': 'Vyhľadáva sa…',
  'ui.searchFailed': 'Vyhľadávanie zlyhalo. Skúste to znova stlačením klávesu Enter',
  'ui.typeToSearch': 'Začnite písať hľadaný text',
  'ui.noResults': 'Nič sa nenašlo',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Riadok',
  'ui.addRow': 'Pridať riadok',
  'ui.moveUp': (c) => `Posunúť nahor: ${c.payload.name}`,
  'ui.moveDown': (c) => `Posunúť nadol: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} je teraz na pozícii ${c.number(c.payload.position)} z ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Akcie',
  'ui.tablePasted': (c) => `Vyplnené riadky: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Riadky, ktoré sa nezmestili, pretože ďalšie nemožno pridať: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `Bunky, ktoré sa nezmestili, pretože pre ne nie je stĺpec: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `Preskočené bunky, ktoré nemožno zmeniť prilepením: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Bunky, ktoré sa nepodarilo prečítať a treba ich opraviť: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `Nič sa neprilepilo. Najvyšší počet riadkov na jedno prilepenie je ${c.number(c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `Bunky, ktoré porušujú pravidlo a treba ich opraviť: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Prejsť na prvú chybu',
  'ui.tablePasting': (c) => `Prilepujú sa riadky (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Riadky boli rozdelené pri každom znaku ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Riadky neboli rozdelené pri znaku ${quote(c.payload.text)}. Ak ich chcete rozdeliť, prilepte ich aj s riadkom hlavičky.`,
  'ui.tableBlankRows': (c) => `Vynechané prázdne riadky: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Vynechané ako nadpis, hlavička alebo súčet: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Vyplnené, ale môže ísť o nadpis alebo súčet: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Údaje ${quote(c.payload.text)} boli vložené do stĺpca ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Nenašiel sa stĺpec pre: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Stĺpce, do ktorých sa nič neprilepilo: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Dátumy v stĺpci ${quote(c.payload.name)} boli prečítané tak, že ${quote(c.payload.text)} je ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Skontrolujte stĺpec ${quote(c.payload.name)}, kde sa dá ${quote(c.payload.text)} čítať dvoma spôsobmi.`,
  'ui.tableTotals': 'spolu, celkom, celkovo, súčet, medzisúčet, celkový súčet',
  'ui.tableUndo': 'Vrátiť prilepenie späť',
  'ui.tableUndone': 'Prilepenie bolo vrátené späť.',
  'ui.tableYes': 'áno, pravda',
  'ui.tableNo': 'nie, nepravda',
  'ui.progress': 'Priebeh',
  'ui.stepOf': (c) => `Krok ${c.number(c.payload.number)} z ${c.number(c.payload.count)}`,
  'ui.back': 'Späť',
  'ui.next': 'Ďalej',
  'ui.submit': 'Odoslať',
  'ui.conflictsTitle': (c) =>
    `Údaje, ktoré zmenil aj niekto iný: ${c.number(c.payload.count)}. Vyberte, ktoré chcete ponechať`,
  'ui.conflictMine': 'Vaša verzia',
  'ui.conflictTheirs': 'Druhá verzia',
  'ui.conflictKeepMine': 'Ponechať moju verziu',
  'ui.conflictUseTheirs': 'Použiť druhú verziu',
  'ui.conflictRemoved': 'Odstránené',
  'ui.conflictOrder': (c) => `Poradie v zozname ${quote(c.label)}`,
  'ui.conflictsDone': 'Pri každom údaji ste vybrali verziu. Teraz môžete zmeny uložiť',
  'ui.viewEmpty': 'Neuvedené',
  'ui.viewYes': 'Áno',
  'ui.viewNo': 'Nie',
  'ui.viewChange': 'Zmeniť',
  'ui.viewChangeField': (c) => `Zmeniť pole ${quote(c.label)}`,
  'ui.schemaJson': 'Vo formáte JSON',
  'ui.schemaKind': 'Typ',
  'ui.schemaEntries': 'Položky',
  'ui.schemaKey': 'Kľúč',
  'ui.schemaValue': 'Hodnota',
  'ui.schemaAdd': (c) => `Pridať časť ${quote(c.label)}`,
  fwNotAdded: (c) => `Položku ${quote(c.payload.text)} sa nepodarilo pridať. Skúste to znova`,
  'ui.loading': 'Načítava sa…',
  'ui.notLoaded': 'Nenačítané',
  'ui.tryAgain': 'Skúsiť znova',
  'ui.optionsFailed': 'Možnosti sa nepodarilo načítať',
  'ui.optionsCleared': says(
    (c) => `už neponúka ${c.list(c.payload.names.map(quote))}. Vyberte znova`,
  ),
  'ui.addOption': (c) => `Pridať položku ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Nepodarilo sa nahrať: ${c.list(c.payload.names.map(quote))}. Skúste to znova alebo nenahraté súbory odstráňte`,
  'ui.cancel': 'Zrušiť',
  'ui.uploading': 'Nahráva sa…',
  'ui.uploaded': 'Nahraté',
  'ui.uploadFailed': 'Nahrávanie zlyhalo',
  'ui.uploadLost': 'Nahrávanie sa prerušilo. Vyberte súbor znova',
  fwUnavailable: (c) => `Dátum ${c.date(c.payload.day)} nie je k dispozícii. Vyberte iný deň`,
  fwRangeHalf: must('prvý aj posledný deň'),
  fwRangeOrder: (c) => `Obdobie v poli ${quote(c.label)} sa nesmie skončiť pred svojím začiatkom`,
  fwMinDays: (c) => `Obdobie v poli ${quote(c.label)} musí trvať aspoň ${days(c, c.payload.count)}`,
  fwMaxDays: (c) =>
    `Obdobie v poli ${quote(c.label)} môže trvať najviac ${days(c, c.payload.count)}`,
  fwMonth: must((c) => `mesiac a rok, napríklad ${c.payload.text}`),
  'ui.calendarFrom': 'Od',
  'ui.calendarTo': 'Do',
  'ui.calendarPrevious': 'Predchádzajúci mesiac',
  'ui.calendarNext': 'Nasledujúci mesiac',
  'ui.calendarMonth': 'Mesiac',
  'ui.calendarYear': 'Rok',
  'ui.calendarStart': 'Vyberte prvý deň',
  'ui.calendarEnd': (c) => `Začiatok: ${c.payload.when}. Vyberte posledný deň`,
  'ui.phoneCountry': (c) => `Krajina pre pole ${quote(c.label)}`,
  'ui.clear': 'Vymazať',
  'ui.clearLabel': (c) => `Vymazať pole ${quote(c.label)}`,
  'ui.draftFound': (c) => `Máte koncept uložený ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Na inej karte je odlišný koncept uložený ${c.payload.when}`,
  'ui.draftJustNow': 'pred chvíľou',
  'ui.draftWaits': 'Kým si nevyberiete, nový koncept sa neuloží',
  'ui.draftRestore': 'Obnoviť',
  'ui.draftDiscard': 'Zahodiť',
  'ui.draftRestored': 'Koncept bol obnovený',
  'ui.draftDiscarded': 'Koncept bol zahodený',
  'ui.draftEnterAgain': (c) =>
    `Znova zadajte údaje, ktoré sa do konceptu neukladajú: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Nepodarilo sa obnoviť úpravy riadkov, ktoré sa medzitým zmenili alebo boli odstránené: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Koncept sa tu nedá uložiť. Pred odchodom formulár dokončite',
  'ui.autosaveUnsaved': 'Neuložené zmeny',
  'ui.autosaveSaving': 'Ukladá sa…',
  'ui.autosaveSaved': 'Zmeny sú uložené',
  'ui.autosaveRetrying': 'Zmeny sa neuložili. Čoskoro to skúsime znova',
  'ui.autosaveRefused': 'Zmeny sa neuložili',
  'ui.leaveUnsaved': 'Máte neuložené zmeny. Chcete napriek tomu opustiť stránku?',
};
