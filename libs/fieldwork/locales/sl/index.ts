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
const says = afterLabel((label) => `Polje ${quote(label)} `);
const must = afterLabel((label) => `Polje ${quote(label)} mora vsebovati `);
const value = afterLabel((label) => `Vrednost v polju ${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = { image: 'slika', audio: 'zvok', text: 'besedilo' };

/** A noun for one, for two, for three or four, and for five and more. */
const counter =
  (one: string, two: string, few: string, other: string) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, two: `# ${two}`, few: `# ${few}`, other: `# ${other}` });
const characters = counter('znak', 'znaka', 'znaki', 'znakov');
const results = counter('zadetek', 'zadetka', 'zadetki', 'zadetkov');
const letters = counter('črka', 'črki', 'črke', 'črk');
const upper = counter('velika črka', 'veliki črki', 'velike črke', 'velikih črk');
const lower = counter('mala črka', 'mali črki', 'male črke', 'malih črk');
const digits = counter('števka', 'števki', 'števke', 'števk');
const symbols = counter('simbol', 'simbola', 'simboli', 'simbolov');
const lettersOrDigits = counter(
  'črka ali števka',
  'črki ali števki',
  'črke ali števke',
  'črk ali števk',
);
// These are in the accusative, as the object of a verb.
const charactersAsObject = counter('znak', 'znaka', 'znake', 'znakov');
const items = counter('element', 'elementa', 'elemente', 'elementov');
const problems = counter('napako', 'napaki', 'napake', 'napak');
const years = counter('leto', 'leti', 'leta', 'let');
const days = counter('dan', 'dneva', 'dni', 'dni');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `vsaj ${characters(c, n)}`,
    maxLength: `največ ${characters(c, n)}`,
    letters: `vsaj ${letters(c, n)}`,
    upper: `vsaj ${upper(c, n)}`,
    lower: `vsaj ${lower(c, n)}`,
    digits: `vsaj ${digits(c, n)}`,
    symbols: `vsaj ${symbols(c, n)}`,
    maxRepeat: `isti znak največ ${c.number(n)}-krat zapored`,
    allowed: 'samo dovoljeni znaki',
    deny: 'težko uganljivo',
  })[name];

/** The Slovenian catalog. It is model-written: corrections are welcome. */
export const sl: Catalog = {
  required: (c) => `Izpolnite polje ${quote(c.label)}`,
  email: must('naslov v obliki ime@example.com'),
  minlength: must((c) => `vsaj ${charactersAsObject(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `lahko vsebuje največ ${charactersAsObject(c, c.payload.requiredLength)}`),
  min: value((c) => `mora biti vsaj ${c.number(c.payload.min)}`),
  max: value((c) => `je lahko največ ${c.number(c.payload.max)}`),
  pattern: value('ni v pričakovani obliki'),
  wrongType: says('vsebuje vrednost napačne vrste. Vnesite jo znova'),
  noWhitespace: says('ne sme vsebovati presledkov'),
  characters: says((c) => `ne sme vsebovati znaka ${anyOf(c, c.payload.characters)}`),
  oneOf: must((c) =>
    isListable(c.payload.values)
      ? `vrednost ${anyOf(c, c.payload.values)}`
      : 'eno od dovoljenih vrednosti',
  ),
  noneOf: value('ni na voljo. Izberite drugo'),
  forbiddenWords: says((c) => `ne sme vsebovati besede ${anyOf(c, c.payload.words)}`),
  password: says((c) => `mora izpolnjevati še te pogoje: ${c.list(unmetRules(c, rule))}`),
  numeric: must('število'),
  integer: must('celo število'),
  range: value((c) => `mora biti od ${c.number(c.payload.min)} do ${c.number(c.payload.max)}`),
  step: value(
    (c) =>
      `mora ustrezati koraku ${c.number(c.payload.step)}, na primer ${c.number(c.payload.below)} ali ${c.number(c.payload.above)}`,
  ),
  date: must('obstoječ datum'),
  minDate: must((c) => `datum ${c.date(c.payload.min)} ali poznejšega`),
  maxDate: must((c) => `datum ${c.date(c.payload.max)} ali zgodnejšega`),
  minAge: (c) =>
    `Datum v polju ${quote(c.label)} mora biti vsaj ${years(c, c.payload.min)} v preteklosti`,
  time: must('popoln zapis časa'),
  minTime: (c) => `Čas v polju ${quote(c.label)} ne sme biti pred ${c.time(c.payload.min)}`,
  maxTime: (c) => `Čas v polju ${quote(c.label)} ne sme biti po ${c.time(c.payload.max)}`,
  emailDomain: must((c) => `naslov z domeno ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Ste mislili ${c.payload.suggestion}?`,
  url: must((c) => `naslov v obliki ${c.payload.protocols[0]}://example.com`),
  uuid: must('identifikator UUID'),
  ip: must((c) => `naslov IP${c.payload.version ? `v${c.payload.version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'vsebuje tipkarsko napako. Preverite vsak znak'
      : 'mora vsebovati celoten IBAN, ki se začne s kodo države',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'vsebuje tipkarsko napako. Preverite vsako števko'
      : 'mora vsebovati celotno številko kartice',
  ),
  cardBrand: must((c) => `številko kartice ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'ne sme vsebovati datuma v preteklosti'
      : 'mora biti v obliki MM/LL',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} števke`),
  phone: must(
    'veljavno telefonsko številko. Tujo številko začnite z znakom + in klicno kodo države',
  ),
  minItems: must((c) => `vsaj ${items(c, c.payload.min)}`),
  maxItems: says((c) => `lahko vsebuje največ ${items(c, c.payload.max)}`),
  unique: value((c) => `ne sme biti enaka kot v vrstici ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: največja dovoljena velikost datoteke je ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: dovoljena vrsta datoteke je ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')}`,
  matches: says((c) => `se mora ujemati s poljem ${quote(c.others[0])}`),
  differs: says((c) => `se mora razlikovati od polja ${quote(c.others[0])}`),
  before: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['mora biti manjša', 'ne sme biti večja']
      : ['mora biti zgodnejša', 'ne sme biti poznejša'];
    return `${c.payload.orSame ? orSame : strict} kot v polju ${quote(c.others[0])}`;
  }),
  after: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['mora biti večja', 'ne sme biti manjša']
      : ['mora biti poznejša', 'ne sme biti zgodnejša'];
    return `${c.payload.orSame ? orSame : strict} kot v polju ${quote(c.others[0])}`;
  }),
  atLeastOne: (c) =>
    c.others.length
      ? `Izpolnite polje ${anyOf(c, c.others)}`
      : `V razdelku ${quote(c.label)} vnesite vsaj en podatek`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) =>
    `Polja ${quote(c.label)} ni bilo mogoče preveriti. Za nov poskus pošljite obrazec`,
  numberFormat: must((c) => `število v obliki ${c.number(12345.6)}`),
  numberPrecision: says('vsebuje več števk, kot jih je mogoče natančno shraniti'),
  dateFormat: must((c) => `datum v obliki ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('dan, mesec in leto'),
  dateYear: must('štirimestno letnico'),
  fwWeekday: says('vsebuje dan v tednu, ki se ne ujema z datumom. Preverite oboje'),
  fwDateMissing: must('datum'),
  fwTimeMissing: must('čas'),
  fwTimeSkipped: (c) =>
    `Čas v polju ${quote(c.label)} ne more biti ${c.time(c.payload.time)}, ker se ta dan ura premakne naprej. Vnesite drug čas`,
  fwCode: says((c) => `mora imeti to obliko: ${code(c)}`),
  fwMask: says('vsebuje znake, ki ne ustrezajo zahtevani obliki. Odstranite jih ali popravite'),
  fwPasted: value((c) => `ne more biti ${quote(c.payload.text)}. Izberite vrednost`),
  fwCutDigits: value(
    (c) =>
      `je bila prilepljena kot ${quote(c.payload.text)}, zato je preglednica morda odrezala števke. V njej prikažite celotno število in ga znova kopirajte`,
  ),
  fwFormatChanged: says('je bilo izpolnjeno pred spremembo oblike zapisa. Preverite ga'),
  fwDateTime: must('obstoječ datum in popoln zapis časa'),
  fwLoading: 'Podatki se še nalagajo, zato niso bili poslani. Poskusite znova čez trenutek',
  fwLoadFailed: 'Podatkov ni bilo mogoče naložiti, zato niso bili poslani. Poskusite znova',
  fwConflict:
    'Iste podatke je spremenil še nekdo drug. Izberite, katere želite obdržati, in poskusite znova',
  fwAbove: value((c) => `mora biti večja od ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `mora biti manjša od ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('tukaj ni dovoljeno. Pustite ga prazno'),
  fwOnlyOne: (c) => `Izpolnite samo eno od teh polj: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `Podatki v razdelku ${quote(c.label)} ustrezajo več možnostim. Dopolnite jih`,
  fwMismatch: says('vsebuje podatke, ki skupaj niso dovoljeni. Preverite jih'),
  fwJson: must('veljaven JSON. Besedilo zapišite v dvojnih narekovajih'),
  noOption: (c) => `Vrednost v polju ${quote(c.label)} izberite s seznama`,

  'ui.language': 'sl',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(neobvezno)',
  'ui.checking': 'Preverjanje …',
  'ui.thisField': 'Podatek',
  'ui.thisForm': 'Obrazec',
  'ui.otherField': 'Drugi podatek',
  'ui.unknownError': value('ni bila sprejeta. Preverite jo in poskusite znova'),
  'ui.summaryTitle': (c) => `Obrazec vsebuje ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Prikaži še ${problems(c, c.payload.count)}`,
  'ui.submitFailed':
    'Obrazca ni bilo mogoče poslati. Vaši vnosi so ohranjeni, zato poskusite znova',
  'ui.conflict':
    'Podatke je medtem spremenil nekdo drug, zato niso bili shranjeni. Vaši vnosi so ohranjeni',
  'ui.signIn':
    'Niste prijavljeni, zato podatki niso bili shranjeni. Znova se prijavite. Vaši vnosi so ohranjeni',
  'ui.notAllowed': 'Za to dejanje nimate dovoljenja, zato podatki niso bili shranjeni',
  'ui.show': 'Prikaži',
  'ui.hide': 'Skrij',
  'ui.showLabel': (c) => `Prikaži vsebino polja ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Skrij vsebino polja ${quote(c.label)}`,
  'ui.capsLock': 'Tipka Caps Lock je vklopljena',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Izpolnjeno:',
  'ui.ruleUnmet': 'Še ni izpolnjeno:',
  'ui.rulesMet': (c) =>
    `Izpolnjeni pogoji: ${c.number(c.payload.met)} od ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Moč: ${['zelo nizka', 'nizka', 'srednja', 'visoka', 'zelo visoka'][c.payload.score]}`,
  'ui.required': 'Obvezno',
  'ui.prefix': (c) => `Pred vrednostjo je ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Še ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} preveč`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'LLLL',
  'ui.openPicker': (c) => `Odpri koledar za polje ${quote(c.label)}`,
  'ui.date': 'Datum',
  'ui.time': 'Čas',
  'ui.timeZone': (c) => `Časovni pas: ${c.payload.name}`,
  'ui.timeRepeats': 'Ta čas na ta dan nastopi dvakrat, ker se ura premakne nazaj. Izberite pravega',
  'ui.firstTime': (c) => `Pred premikom ure (${c.payload.name})`,
  'ui.secondTime': (c) => `Po premiku ure (${c.payload.name})`,
  'ui.notSet': 'Ni nastavljeno',
  'ui.codeLength': code,
  'ui.chooseFile': 'Izberite datoteko ali jo povlecite sem',
  'ui.chooseFiles': 'Izberite datoteke ali jih povlecite sem',
  'ui.oneFileOnly': 'Sem lahko dodate samo eno datoteko. Izberite želeno',
  'ui.noFolders': 'Mape ni mogoče dodati. Izberite datoteke v njej',
  'ui.readonly': 'Samo za branje',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Prevelika',
  'ui.fileWrongType': 'Napačna vrsta',
  'ui.remove': 'Odstrani',
  'ui.removeItem': (c) => `Odstrani: ${c.payload.name}`,
  'ui.added': (c) => `Dodano: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Odstranjeno: ${c.payload.name}`,
  'ui.showOptions': (c) => `Prikaži možnosti za polje ${quote(c.label)}`,
  'ui.searching': 'Iskanje …',
  'ui.searchFailed': 'Iskanje ni uspelo. Za nov poskus pritisnite Enter',
  'ui.typeToSearch': 'Za iskanje začnite tipkati',
  'ui.noResults': 'Ni zadetkov',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Vrstica',
  'ui.addRow': 'Dodaj vrstico',
  'ui.moveUp': (c) => `Premakni navzgor: ${c.payload.name}`,
  'ui.moveDown': (c) => `Premakni navzdol: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} je zdaj na mestu ${c.number(c.payload.position)} od ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Dejanja',
  'ui.tablePasted': (c) => `Izpolnjene vrstice: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Vrstice, za katere ni bilo prostora, ker novih ni mogoče dodati: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `Celice, za katere ni bilo prostora, ker zanje ni stolpca: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `Preskočene celice, ki jih z lepljenjem ni mogoče spremeniti: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Celice, ki jih ni bilo mogoče prebrati in jih je treba popraviti: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `Nič ni bilo prilepljeno. Največje število vrstic za eno lepljenje je ${c.number(c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `Celice, ki kršijo pravilo in jih je treba popraviti: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Pojdi na prvo napako',
  'ui.tablePasting': (c) => `Lepljenje vrstic (${c.number(c.payload.count)}) …`,
  'ui.tableSplit': (c) => `Vrstice so bile razdeljene pri vsakem znaku ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Vrstice niso bile razdeljene pri znaku ${quote(c.payload.text)}. Če jih želite razdeliti, jih prilepite skupaj z naslovno vrstico.`,
  'ui.tableBlankRows': (c) => `Izpuščene prazne vrstice: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Izpuščeno kot naslov, glava ali vsota: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Vneseno, vendar gre morda za naslov ali vsoto: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Podatki ${quote(c.payload.text)} so vstavljeni v stolpec ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Ni stolpca za: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) =>
    `Stolpci, v katere ni bilo nič prilepljeno: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Datumi v stolpcu ${quote(c.payload.name)} so prebrani tako, da ${quote(c.payload.text)} pomeni ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Preverite stolpec ${quote(c.payload.name)}, kjer je ${quote(c.payload.text)} mogoče prebrati na dva načina.`,
  'ui.tableTotals': 'skupaj, vsota, seštevek, delna vsota, vmesna vsota, skupna vsota',
  'ui.tableUndo': 'Razveljavi lepljenje',
  'ui.tableUndone': 'Lepljenje je razveljavljeno.',
  'ui.tableYes': 'da, ja, drži, resnično',
  'ui.tableNo': 'ne, ne drži, neresnično',
  'ui.progress': 'Napredek',
  'ui.stepOf': (c) => `Korak ${c.number(c.payload.number)} od ${c.number(c.payload.count)}`,
  'ui.back': 'Nazaj',
  'ui.next': 'Naprej',
  'ui.submit': 'Pošlji',
  'ui.conflictsTitle': (c) =>
    `Podatki, ki jih je spremenil še nekdo drug: ${c.number(c.payload.count)}. Izberite, katere želite obdržati`,
  'ui.conflictMine': 'Vaša različica',
  'ui.conflictTheirs': 'Druga različica',
  'ui.conflictKeepMine': 'Obdrži mojo različico',
  'ui.conflictUseTheirs': 'Uporabi drugo različico',
  'ui.conflictRemoved': 'Odstranjeno',
  'ui.conflictOrder': (c) => `Vrstni red na seznamu ${quote(c.label)}`,
  'ui.conflictsDone': 'Za vsak podatek ste izbrali različico. Zdaj lahko shranite',
  'ui.viewEmpty': 'Ni navedeno',
  'ui.viewYes': 'Da',
  'ui.viewNo': 'Ne',
  'ui.viewChange': 'Spremeni',
  'ui.viewChangeField': (c) => `Spremeni polje ${quote(c.label)}`,
  'ui.schemaJson': 'V obliki JSON',
  'ui.schemaKind': 'Vrsta',
  'ui.schemaEntries': 'Vnosi',
  'ui.schemaKey': 'Ključ',
  'ui.schemaValue': 'Vrednost',
  'ui.schemaAdd': (c) => `Dodaj razdelek ${quote(c.label)}`,
  fwNotAdded: (c) => `Možnosti ${quote(c.payload.text)} ni bilo mogoče dodati. Poskusite znova`,
  'ui.loading': 'Nalaganje …',
  'ui.notLoaded': 'Ni naloženo',
  'ui.tryAgain': 'Poskusi znova',
  'ui.optionsFailed': 'Možnosti ni bilo mogoče naložiti',
  'ui.optionsCleared': (c) =>
    `V polju ${quote(c.label)} ni več na voljo: ${c.list(c.payload.names.map(quote))}. Izberite znova`,
  'ui.addOption': (c) => `Dodaj možnost ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Ni bilo mogoče naložiti: ${c.list(c.payload.names.map(quote))}. Poskusite znova ali odstranite datoteke, ki se niso naložile`,
  'ui.cancel': 'Prekliči',
  'ui.uploading': 'Nalaganje …',
  'ui.uploaded': 'Naloženo',
  'ui.uploadFailed': 'Nalaganje ni uspelo',
  'ui.uploadLost': 'Nalaganje je bilo prekinjeno. Znova izberite datoteko',
  fwUnavailable: (c) => `Datum ${c.date(c.payload.day)} ni na voljo. Izberite drug dan`,
  fwRangeHalf: must('prvi in zadnji dan'),
  fwRangeOrder: (c) => `Obdobje v polju ${quote(c.label)} se ne sme končati pred svojim začetkom`,
  fwMinDays: (c) =>
    `Obdobje v polju ${quote(c.label)} mora trajati vsaj ${days(c, c.payload.count)}`,
  fwMaxDays: (c) =>
    `Obdobje v polju ${quote(c.label)} lahko traja največ ${days(c, c.payload.count)}`,
  fwMonth: must((c) => `mesec in leto, na primer ${c.payload.text}`),
  'ui.calendarFrom': 'Od',
  'ui.calendarTo': 'Do',
  'ui.calendarPrevious': 'Prejšnji mesec',
  'ui.calendarNext': 'Naslednji mesec',
  'ui.calendarMonth': 'Mesec',
  'ui.calendarYear': 'Leto',
  'ui.calendarStart': 'Izberite prvi dan',
  'ui.calendarEnd': (c) => `Začetek: ${c.payload.when}. Izberite zadnji dan`,
  'ui.phoneCountry': (c) => `Država za polje ${quote(c.label)}`,
  'ui.clear': 'Počisti',
  'ui.clearLabel': (c) => `Počisti polje ${quote(c.label)}`,
  'ui.draftFound': (c) => `Imate osnutek, shranjen ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `V drugem zavihku je drugačen osnutek, shranjen ${c.payload.when}`,
  'ui.draftJustNow': 'pravkar',
  'ui.draftWaits': 'Dokler ne izberete, se nov osnutek ne shranjuje',
  'ui.draftRestore': 'Obnovi',
  'ui.draftDiscard': 'Zavrzi',
  'ui.draftRestored': 'Osnutek je obnovljen',
  'ui.draftDiscarded': 'Osnutek je zavržen',
  'ui.draftEnterAgain': (c) =>
    `Znova vnesite podatke, ki se v osnutek ne shranijo: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Teh sprememb ni bilo mogoče obnoviti, ker so bile njihove vrstice spremenjene ali odstranjene: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Osnutka tukaj ni mogoče shraniti. Preden zapustite stran, dokončajte obrazec',
  'ui.autosaveUnsaved': 'Neshranjene spremembe',
  'ui.autosaveSaving': 'Shranjevanje …',
  'ui.autosaveSaved': 'Spremembe so shranjene',
  'ui.autosaveRetrying': 'Spremembe niso shranjene. Kmalu bomo poskusili znova',
  'ui.autosaveRefused': 'Spremembe niso shranjene',
  'ui.leaveUnsaved': 'Imate neshranjene spremembe. Ali želite kljub temu zapustiti stran?',
};
