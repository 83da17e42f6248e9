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
const must = afterLabel((label) => `Pole ${quote(label)} musí obsahovat `);
const mustNot = afterLabel((label) => `Pole ${quote(label)} nesmí obsahovat `);
const value = afterLabel((label) => `Hodnota pole ${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

/** A noun for one, for two to four, for five and more, and for a fraction, which is `many`. */
const counter =
  (one: string, few: string, other: string, many = few) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, few: `# ${few}`, many: `# ${many}`, other: `# ${other}` });
const characters = counter('znak', 'znaky', 'znaků', 'znaku');
const items = counter('položku', 'položky', 'položek');
const yearsAgo = counter('rokem', 'lety', 'lety', 'roku');
const problems = counter('chybu', 'chyby', 'chyb');
const results = counter('výsledek', 'výsledky', 'výsledků', 'výsledku');
const letters = counter('písmeno', 'písmena', 'písmen');
const upper = counter('velké písmeno', 'velká písmena', 'velkých písmen', 'velkého písmena');
const lower = counter('malé písmeno', 'malá písmena', 'malých písmen', 'malého písmena');
const digits = counter('číslice', 'číslice', 'číslic');
const symbols = counter('symbol', 'symboly', 'symbolů', 'symbolu');
const lettersOrDigits = counter(
  'písmeno nebo číslice',
  'písmena nebo číslice',
  'písmen nebo číslic',
);

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# den', few: '# dny', many: '# dne', other: '# dní' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `alespoň ${characters(c, n)}`,
    maxLength: `nejvýše ${characters(c, n)}`,
    letters: `alespoň ${letters(c, n)}`,
    upper: `alespoň ${upper(c, n)}`,
    lower: `alespoň ${lower(c, n)}`,
    digits: `alespoň ${digits(c, n)}`,
    symbols: `alespoň ${symbols(c, n)}`,
    maxRepeat: `stejný znak nejvýše ${c.number(n)}krát za sebou`,
    allowed: 'jen povolené znaky',
    deny: 'nelze snadno uhodnout',
  })[name];

/** The Czech catalog. It is model-written: corrections are welcome. */
export const cs: Catalog = {
  required: (c) => `Vyplňte pole ${quote(c.label)}`,
  email: must('adresu ve tvaru jmeno@example.com'),
  minlength: must((c) => `alespoň ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `může obsahovat nejvýše ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `musí být alespoň ${c.number(c.payload.min)}`),
  max: value((c) => `může být nejvýše ${c.number(c.payload.max)}`),
  pattern: value('nemá očekávaný formát'),
  wrongType: says('obsahuje hodnotu jiného druhu. Zadejte ji znovu'),
  noWhitespace: mustNot('mezery'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: must((c) =>
    isListable(c.payload.values)
      ? `hodnotu ${anyOf(c, c.payload.values)}`
      : 'jednu z povolených hodnot',
  ),
  noneOf: says('obsahuje hodnotu, která není k dispozici. Zvolte jinou'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `musí ještě splnit tyto podmínky: ${c.list(unmetRules(c, rule))}`),
  numeric: must('číslo'),
  integer: must('celé číslo'),
  range: value((c) => `musí být od ${c.number(c.payload.min)} do ${c.number(c.payload.max)}`),
  step: value(
    ({ payload: p, number }) =>
      `musí odpovídat kroku ${number(p.step)}, například ${number(p.below)} nebo ${number(p.above)}`,
  ),
  date: must('existující datum'),
  minDate: must((c) => `datum ${c.date(c.payload.min)} nebo pozdější`),
  maxDate: must((c) => `datum ${c.date(c.payload.max)} nebo dřívější`),
  minAge: must((c) => `datum, které nastalo nejméně před ${yearsAgo(c, c.payload.min)}`),
  time: must('hodiny i minuty'),
  minTime: must((c) => `čas ${c.time(c.payload.min)} nebo pozdější`),
  maxTime: must((c) => `čas ${c.time(c.payload.max)} nebo dřívější`),
  emailDomain: must((c) => `adresu v doméně ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Měli jste na mysli ${c.payload.suggestion}?`,
  url: must((c) => `adresu ve tvaru ${c.payload.protocols[0]}://example.com`),
  uuid: must('identifikátor UUID'),
  ip: must(({ payload: { version } }) => `IP${version ? `v${version}` : ''} adresu`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'obsahuje překlep. Zkontrolujte každý znak'
      : 'musí obsahovat celý IBAN včetně kódu země na začátku',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'obsahuje překlep. Zkontrolujte každou číslici'
      : 'musí obsahovat celé číslo karty',
  ),
  cardBrand: must((c) => `číslo karty ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'nesmí obsahovat datum v minulosti' : 'musí mít tvar MM/RR',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} číslice`),
  phone: must('skutečné telefonní číslo. Zahraniční číslo začněte znakem + a předvolbou země'),
  minItems: must((c) => `alespoň ${items(c, c.payload.min)}`),
  maxItems: says((c) => `může obsahovat nejvýše ${items(c, c.payload.max)}`),
  unique: says((c) => `nesmí opakovat řádek ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `Velikost ${c.list(c.payload.files.map(quote))} nesmí překročit ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: povolený typ je ${c.list(typeNames(c.payload.accept, { image: 'obrázek', audio: 'zvuk' }), 'or')}`,
  matches: says((c) => `se musí shodovat s polem ${quote(c.others[0])}`),
  differs: says((c) => `se musí lišit od pole ${quote(c.others[0])}`),
  before: value(
    ({ payload: p, others }) =>
      `${p.orSame ? `nesmí být ${p.numeric ? 'větší' : 'pozdější'}` : `musí být ${p.numeric ? 'menší' : 'dřívější'}`} než v poli ${quote(others[0])}`,
  ),
  after: value(
    ({ payload: p, others }) =>
      `${p.orSame ? `nesmí být ${p.numeric ? 'menší' : 'dřívější'}` : `musí být ${p.numeric ? 'větší' : 'pozdější'}`} než v poli ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Vyplňte pole ${anyOf(c, c.others)}`
      : `V části ${quote(c.label)} vyplňte alespoň jednu položku`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('se nepodařilo ověřit. Odesláním formuláře to zkusíte znovu'),
  numberFormat: must((c) => `číslo ve tvaru ${c.number(12345.6)}`),
  numberPrecision: says('obsahuje více číslic, než lze přesně uložit'),
  dateFormat: must((c) => `datum ve tvaru ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('den, měsíc a rok'),
  dateYear: must('čtyřmístný rok'),
  fwWeekday: says('obsahuje den v týdnu, který neodpovídá datu. Zkontrolujte obojí'),
  fwDateMissing: must('datum'),
  fwTimeMissing: must('čas'),
  fwTimeSkipped: mustNot(
    (c) =>
      `čas ${c.time(c.payload.time)}, protože se v ten den hodiny posouvají dopředu. Zadejte jiný čas`,
  ),
  fwCode: says((c) => `musí mít tento tvar: ${code(c)}`),
  fwMask: says('obsahuje znaky, které neodpovídají formátu. Odstraňte je nebo opravte'),
  fwPasted: mustNot((c) => `${quote(c.payload.text)}. Vyberte hodnotu`),
  fwCutDigits: says(
    (c) =>
      `obsahuje ${quote(c.payload.text)}, takže tabulkový procesor možná odřízl číslice. Zobrazte v něm celé číslo a zkopírujte je znovu`,
  ),
  fwFormatChanged: says('bylo vyplněno před změnou formátu. Zkontrolujte je'),
  fwDateTime: must('existující datum a úplný čas'),
  fwLoading: 'Údaje se ještě načítají, proto nebyly odeslány. Zkuste to za chvíli',
  fwLoadFailed: 'Údaje se nepodařilo načíst, proto nebyly odeslány. Zkuste to znovu',
  fwConflict: 'Stejné údaje změnil i někdo jiný. Vyberte, které ponechat, a zkuste to znovu',
  fwAbove: (c) => `Pole ${quote(c.label)} musí být větší než ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `Pole ${quote(c.label)} musí být menší než ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Pole ${quote(c.label)} zde není povoleno. Nechte ho prázdné`,
  fwOnlyOne: (c) => `Vyplňte jen jedno z těchto polí: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `Údaje odpovídají více možnostem pole ${quote(c.label)}. Doplňte další`,
  fwMismatch: (c) =>
    `Pole ${quote(c.label)} obsahuje údaje, které nelze kombinovat. Zkontrolujte je`,
  fwJson: (c) =>
    `Pole ${quote(c.label)} musí obsahovat platný JSON. Text uzavřete do dvojitých uvozovek`,
  noOption: must('hodnotu vybranou ze seznamu'),

  'ui.language': 'cs',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(nepovinné)',
  'ui.checking': 'Ověřování…',
  'ui.thisField': 'Údaj',
  'ui.thisForm': 'Formulář',
  'ui.otherField': 'Druhý údaj',
  'ui.unknownError': value('nebyla přijata. Zkontrolujte ji a zkuste to znovu'),
  'ui.summaryTitle': (c) => `Formulář obsahuje ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Zobrazit ještě ${problems(c, c.payload.count)}`,
  'ui.submitFailed': 'Formulář se nepodařilo odeslat. Vaše údaje zůstaly vyplněné, zkuste to znovu',
  'ui.conflict':
    'Údaje mezitím změnil někdo jiný, proto nebyly uloženy. Vaše údaje zůstaly vyplněné',
  'ui.signIn':
    'Nejste přihlášeni, proto se údaje neuložily. Přihlaste se znovu. Vaše údaje zůstaly vyplněné',
  'ui.notAllowed': 'K této akci nemáte oprávnění, proto se údaje neuložily',
  'ui.show': 'Zobrazit',
  'ui.hide': 'Skrýt',
  'ui.showLabel': (c) => `Zobrazit obsah pole ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Skrýt obsah pole ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock je zapnutý',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Splněno:',
  'ui.ruleUnmet': 'Zbývá splnit:',
  'ui.rulesMet': (c) =>
    `Splněné podmínky: ${c.number(c.payload.met)} z ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Síla: ${['velmi nízká', 'nízká', 'střední', 'vysoká', 'velmi vysoká'][c.payload.score]}`,
  'ui.required': 'Povinné',
  'ui.prefix': (c) => `Před hodnotou je ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Můžete napsat ještě ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `Limit je překročen o ${characters(c, c.payload.count)}`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'RRRR',
  'ui.openPicker': (c) => `Otevřít kalendář pro pole ${quote(c.label)}`,
  'ui.date': 'Datum',
  'ui.time': 'Čas',
  'ui.timeZone': (c) => `Časové pásmo: ${c.payload.name}`,
  'ui.timeRepeats':
    'Tento čas nastane v daný den dvakrát, protože se hodiny posouvají zpět. Vyberte ten správný',
  'ui.firstTime': (c) => `Před změnou času (${c.payload.name})`,
  'ui.secondTime': (c) => `Po změně času (${c.payload.name})`,
  'ui.notSet': 'Nenastaveno',
  'ui.codeLength': code,
  'ui.chooseFile': 'Vyberte soubor nebo ho sem přetáhněte',
  'ui.chooseFiles': 'Vyberte soubory nebo je sem přetáhněte',
  'ui.oneFileOnly': 'Sem lze přidat jen jeden soubor. Vyberte ten, který chcete',
  'ui.noFolders': 'Složku nelze přidat. Vyberte soubory, které v ní jsou',
  'ui.readonly': 'Jen pro čtení',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Příliš velký',
  'ui.fileWrongType': 'Nesprávný typ',
  'ui.remove': 'Odebrat',
  'ui.removeItem': (c) => `Odebrat: ${c.payload.name}`,
  'ui.added': (c) => `Přidáno: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Odebráno: ${c.payload.name}`,
  'ui.showOptions': (c) => `Zobrazit možnosti pole ${quote(c.label)}`,
  'ui.searching': 'Vyhledávání…',
  'ui.searchFailed': 'Vyhledávání se nezdařilo. Klávesou Enter to zkusíte znovu',
  'ui.typeToSearch': 'Začněte psát hledaný text',
  'ui.noResults': 'Nic nebylo nalezeno',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Řádek',
  'ui.addRow': 'Přidat řádek',
  'ui.moveUp': (c) => `Posunout nahoru: ${c.payload.name}`,
  'ui.moveDown': (c) => `Posunout dolů: ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} je nyní na pozici ${number(p.position)} z ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Akce',
  'ui.tablePasted': (c) => `Vyplněné řádky: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Řádky, které se nevešly, protože další nelze přidat: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `Buňky, které se nevešly, protože pro ně není sloupec: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `Přeskočené buňky, které nelze vložením změnit: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Buňky, které se nepodařilo přečíst a je třeba je opravit: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `Nic nebylo vloženo. Nejvyšší počet řádků na jedno vložení je ${c.number(c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `Buňky, které porušují pravidlo a je třeba je opravit: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Přejít na první chybu',
  'ui.tablePasting': (c) => `Vkládají se řádky (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Řádky byly rozděleny u každého znaku ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Řádky nebyly rozděleny u znaku ${quote(c.payload.text)}. Chcete-li je rozdělit, vložte je i s řádkem záhlaví.`,
  'ui.tableBlankRows': (c) => `Vynechané prázdné řádky: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Vynecháno jako nadpis, záhlaví nebo součet: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Vyplněno, ale může jít o nadpis nebo součet: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Údaje ${quote(c.payload.text)} byly vloženy do sloupce ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Nebyl nalezen sloupec pro: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Nic nebylo vloženo do: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Data ve sloupci ${quote(c.payload.name)} byla přečtena tak, že ${quote(c.payload.text)} je ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Zkontrolujte sloupec ${quote(c.payload.name)}, kde lze ${quote(c.payload.text)} číst dvěma způsoby.`,
  'ui.tableTotals': 'celkem, součet, mezisoučet, celkový součet',
  'ui.tableUndo': 'Vrátit vložení zpět',
  'ui.tableUndone': 'Vložení bylo vráceno zpět.',
  'ui.tableYes': 'ano, pravda',
  'ui.tableNo': 'ne, nepravda',
  'ui.progress': 'Průběh',
  'ui.stepOf': (c) => `Krok ${c.number(c.payload.number)} z ${c.number(c.payload.count)}`,
  'ui.back': 'Zpět',
  'ui.next': 'Další',
  'ui.submit': 'Odeslat',
  'ui.conflictsTitle': (c) =>
    `Údaje, které změnil i někdo jiný: ${c.number(c.payload.count)}. Vyberte, které ponechat`,
  'ui.conflictMine': 'Vaše verze',
  'ui.conflictTheirs': 'Jejich verze',
  'ui.conflictKeepMine': 'Ponechat vaši',
  'ui.conflictUseTheirs': 'Použít jejich',
  'ui.conflictRemoved': 'Odebráno',
  'ui.conflictOrder': (c) => `Pořadí v seznamu ${quote(c.label)}`,
  'ui.conflictsDone': 'U všech údajů jste vybrali. Nyní můžete uložit',
  'ui.viewEmpty': 'Neuvedeno',
  'ui.viewYes': 'Ano',
  'ui.viewNo': 'Ne',
  'ui.viewChange': 'Změnit',
  'ui.viewChangeField': (c) => `Změnit pole ${quote(c.label)}`,
  'ui.schemaJson': 'Zapsáno jako JSON',
  'ui.schemaKind': 'Typ',
  'ui.schemaEntries': 'Položky',
  'ui.schemaKey': 'Klíč',
  'ui.schemaValue': 'Hodnota',
  'ui.schemaAdd': (c) => `Přidat ${quote(c.label)}`,
  fwNotAdded: (c) => `Položku ${quote(c.payload.text)} se nepodařilo přidat. Zkuste to znovu`,
  'ui.loading': 'Načítání…',
  'ui.notLoaded': 'Nenačteno',
  'ui.tryAgain': 'Zkusit znovu',
  'ui.optionsFailed': 'Možnosti se nepodařilo načíst',
  'ui.optionsCleared': (c) =>
    `Pole ${quote(c.label)} už nenabízí ${c.list(c.payload.names.map(quote))}. Vyberte znovu`,
  'ui.addOption': (c) => `Přidat ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Nepodařilo se nahrát ${c.list(c.payload.names.map(quote))}. Zkuste to znovu, nebo odeberte, co selhalo`,
  'ui.cancel': 'Zrušit',
  'ui.uploading': 'Nahrávání…',
  'ui.uploaded': 'Nahráno',
  'ui.uploadFailed': 'Nahrávání selhalo',
  'ui.uploadLost': 'Nahrávání bylo přerušeno. Vyberte soubor znovu',
  fwUnavailable: (c) => `Den ${c.date(c.payload.day)} není k dispozici. Vyberte jiný`,
  fwRangeHalf: (c) => `Pole ${quote(c.label)} musí mít první a poslední den`,
  fwRangeOrder: (c) => `Období v poli ${quote(c.label)} nesmí končit před svým začátkem`,
  fwMinDays: (c) => `Pole ${quote(c.label)} musí zahrnovat alespoň ${days(c)}`,
  fwMaxDays: (c) => `Pole ${quote(c.label)} může zahrnovat nejvýše ${days(c)}`,
  fwMonth: (c) => `Pole ${quote(c.label)} musí obsahovat měsíc a rok, například ${c.payload.text}`,
  'ui.calendarFrom': 'Od',
  'ui.calendarTo': 'Do',
  'ui.calendarPrevious': 'Předchozí měsíc',
  'ui.calendarNext': 'Další měsíc',
  'ui.calendarMonth': 'Měsíc',
  'ui.calendarYear': 'Rok',
  'ui.calendarStart': 'Vyberte první den',
  'ui.calendarEnd': (c) => `Začátek: ${c.payload.when}. Vyberte poslední den`,
  'ui.phoneCountry': (c) => `Země pro pole ${quote(c.label)}`,
  'ui.clear': 'Vymazat',
  'ui.clearLabel': (c) => `Vymazat ${quote(c.label)}`,
  'ui.draftFound': (c) => `Máte koncept uložený ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Na jiné kartě je odlišný koncept uložený ${c.payload.when}`,
  'ui.draftJustNow': 'právě teď',
  'ui.draftWaits': 'Dokud si nevyberete, nový koncept se neukládá',
  'ui.draftRestore': 'Obnovit',
  'ui.draftDiscard': 'Zahodit',
  'ui.draftRestored': 'Koncept byl obnoven',
  'ui.draftDiscarded': 'Koncept byl zahozen',
  'ui.draftEnterAgain': (c) =>
    `Zadejte znovu, co se do konceptu neukládá: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Nepodařilo se obnovit úpravy řádků, které se mezitím změnily nebo zmizely: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Koncept zde nelze uložit. Než odejdete, formulář dokončete',
  'ui.autosaveUnsaved': 'Neuložené změny',
  'ui.autosaveSaving': 'Ukládání…',
  'ui.autosaveSaved': 'Změny byly uloženy',
  'ui.autosaveRetrying': 'Změny nebyly uloženy. Brzy to zkusíme znovu',
  'ui.autosaveRefused': 'Změny nebyly uloženy',
  'ui.leaveUnsaved': 'Máte neuložené změny. Chcete přesto stránku opustit?',
};
