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
    ? count(c, c.payload.count, 'bokstav eller siffra', 'bokstäver eller siffror')
    : count(c, c.payload.count, 'siffra', 'siffror');

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# dag', other: '# dagar' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `minst ${c.number(n)} tecken`,
    maxLength: `högst ${c.number(n)} tecken`,
    letters: `minst ${count(c, n, 'bokstav', 'bokstäver')}`,
    upper: `minst ${count(c, n, 'stor bokstav', 'stora bokstäver')}`,
    lower: `minst ${count(c, n, 'liten bokstav', 'små bokstäver')}`,
    digits: `minst ${count(c, n, 'siffra', 'siffror')}`,
    symbols: `minst ${c.number(n)} specialtecken`,
    maxRepeat: `samma tecken högst ${count(c, n, 'gång', 'gånger')} i rad`,
    allowed: 'bara tillåtna tecken',
    deny: 'inte lätt att gissa',
  })[name];

/** The Swedish catalog. It is model-written: corrections are welcome. */
export const sv: Catalog = {
  required: says('måste fyllas i'),
  email: says('måste ha formatet namn@example.com'),
  minlength: says((c) => `måste innehålla minst ${c.number(c.payload.requiredLength)} tecken`),
  maxlength: says((c) => `får innehålla högst ${c.number(c.payload.requiredLength)} tecken`),
  min: says((c) => `måste vara minst ${c.number(c.payload.min)}`),
  max: says((c) => `får vara högst ${c.number(c.payload.max)}`),
  pattern: says('har inte rätt format'),
  wrongType: says('innehåller fel sorts värde. Ange det igen'),
  noWhitespace: says('får inte innehålla mellanslag'),
  characters: says((c) => `får inte innehålla ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `måste vara ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'ett av de tillåtna värdena'}`,
  ),
  noneOf: says('har ett värde som inte är tillgängligt. Välj ett annat'),
  forbiddenWords: says((c) => `får inte innehålla ${anyOf(c, c.payload.words)}`),
  password: says((c) => `måste också uppfylla följande: ${c.list(unmetRules(c, rule))}`),
  numeric: says('måste vara ett tal'),
  integer: says('måste vara ett heltal'),
  range: says((c) => `måste vara mellan ${c.number(c.payload.min)} och ${c.number(c.payload.max)}`),
  step: says(
    ({ payload: p, number }) =>
      `måste anges i steg om ${number(p.step)}, till exempel ${number(p.below)} eller ${number(p.above)}`,
  ),
  date: says('måste vara ett datum som finns'),
  minDate: says((c) => `måste vara ${c.date(c.payload.min)} eller senare`),
  maxDate: says((c) => `måste vara ${c.date(c.payload.max)} eller tidigare`),
  minAge: says((c) => `måste ligga minst ${c.number(c.payload.min)} år tillbaka i tiden`),
  time: says('måste vara ett fullständigt klockslag'),
  minTime: says((c) => `måste vara ${c.time(c.payload.min)} eller senare`),
  maxTime: says((c) => `måste vara ${c.time(c.payload.max)} eller tidigare`),
  emailDomain: says((c) => `måste vara en adress hos ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Menade du ${c.payload.suggestion}?`,
  url: says((c) => `måste ha formatet ${c.payload.protocols[0]}://example.com`),
  uuid: says('måste vara ett UUID'),
  ip: says(({ payload: { version } }) => `måste vara en IP${version ? `v${version}` : ''}-adress`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'innehåller ett skrivfel. Kontrollera varje tecken'
      : 'måste vara ett fullständigt IBAN-nummer som börjar med landskoden',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'innehåller ett skrivfel. Kontrollera varje siffra'
      : 'måste vara det långa numret på kortet',
  ),
  cardBrand: says((c) => `måste höra till ett kort från ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'får inte ha passerat' : 'måste ha formatet MM/ÅÅ',
  ),
  cardSecurityCode: says(
    (c) => `måste bestå av ${c.list(c.payload.lengths.map(c.number), 'or')} siffror`,
  ),
  phone: says(
    'måste vara ett riktigt telefonnummer. Börja ett utländskt nummer med + och landsnumret',
  ),
  minItems: says((c) => `måste ha minst ${count(c, c.payload.min, 'post', 'poster')}`),
  maxItems: says((c) => `får ha högst ${count(c, c.payload.max, 'post', 'poster')}`),
  unique: says((c) => `får inte vara samma som på rad ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))} får vara högst ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} måste vara av typen ${c.list(typeNames(c.payload.accept, { image: 'bild', audio: 'ljud' }), 'or')}`,
  matches: says((c) => `måste stämma med ${quote(c.others[0])}`),
  differs: says((c) => `måste skilja sig från ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `får inte vara ${p.numeric ? 'större' : 'senare'}` : `måste vara ${p.numeric ? 'mindre' : 'tidigare'}`} än ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `får inte vara ${p.numeric ? 'mindre' : 'tidigare'}` : `måste vara ${p.numeric ? 'större' : 'senare'}`} än ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Fyll i ${anyOf(c, c.others)}`
      : `Fyll i minst en uppgift under ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('kunde inte kontrolleras. Skicka formuläret för att försöka igen'),
  numberFormat: says((c) => `måste vara ett tal skrivet som ${c.number(12345.6)}`),
  numberPrecision: says('har för många siffror för att kunna sparas exakt'),
  dateFormat: says((c) => `måste vara ett datum skrivet som ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('måste innehålla år, månad och dag'),
  dateYear: says('måste innehålla ett årtal med fyra siffror'),
  fwWeekday: says('har en veckodag som inte stämmer med datumet. Kontrollera båda'),
  fwDateMissing: says('måste innehålla ett datum'),
  fwTimeMissing: says('måste innehålla ett klockslag'),
  fwTimeSkipped: says(
    (c) =>
      `kan inte vara ${c.time(c.payload.time)} den dagen, eftersom klockan då ställs fram. Ange ett annat klockslag`,
  ),
  fwCode: says((c) => `måste bestå av ${code(c)}`),
  fwMask: says('innehåller tecken som inte passar formatet. Ta bort eller rätta dem'),
  fwPasted: says((c) => `kan inte vara ${quote(c.payload.text)}. Välj ett värde`),
  fwCutDigits: says(
    (c) =>
      `kom som ${quote(c.payload.text)}, så kalkylbladet kan ha kapat siffror. Visa hela talet där och kopiera det igen`,
  ),
  fwFormatChanged: says('fylldes i innan formatet ändrades. Kontrollera värdet'),
  fwDateTime: says('måste vara ett datum som finns, med ett fullständigt klockslag'),
  fwLoading: 'Detta läses fortfarande in, så det skickades inte. Försök igen om en stund',
  fwLoadFailed: 'Detta kunde inte läsas in, så det skickades inte. Försök igen',
  fwConflict: 'Någon annan har ändrat samma svar. Välj vilka som ska behållas och försök igen',
  fwAbove: (c) => `${quote(c.label)} måste vara större än ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `${quote(c.label)} måste vara mindre än ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `${quote(c.label)} är inte tillåtet här. Lämna fältet tomt`,
  fwOnlyOne: (c) => `Fyll bara i ett av dessa fält: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `Svaren passar flera alternativ i ${quote(c.label)}. Fyll i mer`,
  fwMismatch: (c) => `${quote(c.label)} har svar som inte är tillåtna tillsammans. Kontrollera dem`,
  fwJson: (c) => `${quote(c.label)} måste vara giltig JSON. Sätt text inom dubbla citattecken`,
  noOption: says('måste väljas i listan'),

  'ui.language': 'sv',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(valfritt)',
  'ui.checking': 'Kontrollerar…',
  'ui.thisField': 'Det här fältet',
  'ui.thisForm': 'Det här formuläret',
  'ui.otherField': 'det andra fältet',
  'ui.unknownError': says('godkändes inte. Kontrollera uppgiften och försök igen'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'Det finns ett problem', other: 'Det finns # problem' }),
  'ui.summaryMore': (c) => `Visa ${c.number(c.payload.count)} problem till`,
  'ui.submitFailed': 'Formuläret kunde inte skickas. Dina svar finns kvar, så försök igen',
  'ui.conflict':
    'Någon annan har ändrat detta under tiden, så det sparades inte. Dina svar finns kvar',
  'ui.signIn': 'Du är utloggad, så det sparades inte. Logga in igen. Dina svar finns kvar',
  'ui.notAllowed': 'Du har inte behörighet till detta, så det sparades inte',
  'ui.show': 'Visa',
  'ui.hide': 'Dölj',
  'ui.showLabel': (c) => `Visa ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Dölj ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock är på',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Uppfyllt:',
  'ui.ruleUnmet': 'Återstår:',
  'ui.rulesMet': (c) =>
    `Uppfyllda krav: ${c.number(c.payload.met)} av ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Styrka: ${['mycket svag', 'svag', 'medel', 'stark', 'mycket stark'][c.payload.score]}`,
  'ui.required': 'Obligatoriskt',
  'ui.prefix': (c) => `Föregås av ${c.payload.name}`,
  'ui.charactersLeft': (c) => `${c.number(c.payload.count)} tecken kvar`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)} tecken för mycket`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'ÅÅÅÅ',
  'ui.openPicker': (c) => `Öppna kalendern för ${quote(c.label)}`,
  'ui.date': 'Datum',
  'ui.time': 'Tid',
  'ui.timeZone': (c) => `Tidszon: ${c.payload.name}`,
  'ui.timeRepeats':
    'Klockslaget inträffar två gånger den dagen, eftersom klockan ställs tillbaka. Välj vilket du menar',
  'ui.firstTime': (c) => `Före tidsomställningen (${c.payload.name})`,
  'ui.secondTime': (c) => `Efter tidsomställningen (${c.payload.name})`,
  'ui.notSet': 'Inte angivet',
  'ui.codeLength': code,
  'ui.chooseFile': 'Välj en fil eller släpp den här',
  'ui.chooseFiles': 'Välj filer eller släpp dem här',
  'ui.oneFileOnly': 'Här går det bara att lägga till en fil. Välj den du vill ha',
  'ui.noFolders': 'Det går inte att lägga till en mapp. Välj filerna i den',
  'ui.readonly': 'Skrivskyddat',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'För stor',
  'ui.fileWrongType': 'Fel filtyp',
  'ui.remove': 'Ta bort',
  'ui.removeItem': (c) => `Ta bort ${c.payload.name}`,
  'ui.added': (c) => `${c.list(c.payload.names)} har lagts till`,
  'ui.removed': (c) => `${c.payload.name} har tagits bort`,
  'ui.showOptions': (c) => `Visa alternativen för ${quote(c.label)}`,
  'ui.searching': 'Söker…',
  'ui.searchFailed': 'Sökningen misslyckades. Tryck på Enter för att försöka igen',
  'ui.typeToSearch': 'Skriv för att söka',
  'ui.noResults': 'Inga träffar',
  'ui.results': (c) => count(c, c.payload.count, 'träff', 'träffar'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Rad',
  'ui.addRow': 'Lägg till en rad',
  'ui.moveUp': (c) => `Flytta upp ${c.payload.name}`,
  'ui.moveDown': (c) => `Flytta ned ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} har flyttats till plats ${number(p.position)} av ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Åtgärder',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# rad har fyllts i.', other: '# rader har fyllts i.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# rad fick inte plats, eftersom det inte går att lägga till fler.',
      other: '# rader fick inte plats, eftersom det inte går att lägga till fler.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# cell fick inte plats, eftersom den saknar kolumn.',
      other: '# celler fick inte plats, eftersom de saknar kolumn.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: '# cell som inte kan ändras genom inklistring hoppades över.',
      other: '# celler som inte kan ändras genom inklistring hoppades över.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# cell kunde inte läsas och behöver rättas.',
      other: '# celler kunde inte läsas och behöver rättas.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Inget klistrades in. Klistra in högst # rad åt gången.',
      other: 'Inget klistrades in. Klistra in högst # rader åt gången.',
    }),
  'ui.tableInvalid': (c) =>
    `Celler som bryter mot en regel och behöver rättas: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Gå till första felet',
  'ui.tablePasting': (c) => `Klistrar in rader (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Raderna delades vid varje ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Raderna delades inte vid varje ${quote(c.payload.text)}. Klistra in dem under en rubrikrad för att dela dem.`,
  'ui.tableBlankRows': (c) => `Tomma rader som hoppades över: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Hoppades över som titel, rubrik eller summa: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Ifyllt, men kan vara en titel eller summa: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} lades i kolumnen ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Det finns ingen kolumn för ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Inget klistrades in i ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Datumen i ${quote(c.payload.name)} lästes så att ${quote(c.payload.text)} är ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Kontrollera ${quote(c.payload.name)}, där ${quote(c.payload.text)} kan läsas på två sätt.`,
  'ui.tableTotals': 'summa, totalt, delsumma, totalsumma',
  'ui.tableUndo': 'Ångra inklistringen',
  'ui.tableUndone': 'Inklistringen har ångrats.',
  'ui.tableYes': 'ja, sant',
  'ui.tableNo': 'nej, falskt',
  'ui.progress': 'Förlopp',
  'ui.stepOf': (c) => `Steg ${c.number(c.payload.number)} av ${c.number(c.payload.count)}`,
  'ui.back': 'Tillbaka',
  'ui.next': 'Nästa',
  'ui.submit': 'Skicka',
  'ui.conflictsTitle': (c) =>
    `Svar som någon annan också har ändrat: ${c.number(c.payload.count)}. Välj vad som ska behållas`,
  'ui.conflictMine': 'Din version',
  'ui.conflictTheirs': 'Den andra versionen',
  'ui.conflictKeepMine': 'Behåll din',
  'ui.conflictUseTheirs': 'Använd den andra',
  'ui.conflictRemoved': 'Borttagen',
  'ui.conflictOrder': (c) => `Ordningen i ${quote(c.label)}`,
  'ui.conflictsDone': 'Du har valt för alla svar. Du kan spara nu',
  'ui.viewEmpty': 'Inte angivet',
  'ui.viewYes': 'Ja',
  'ui.viewNo': 'Nej',
  'ui.viewChange': 'Ändra',
  'ui.viewChangeField': (c) => `Ändra ${quote(c.label)}`,
  'ui.schemaJson': 'Skrivet som JSON',
  'ui.schemaKind': 'Typ',
  'ui.schemaEntries': 'Poster',
  'ui.schemaKey': 'Nyckel',
  'ui.schemaValue': 'Värde',
  'ui.schemaAdd': (c) => `Lägg till ${quote(c.label)}`,
  fwNotAdded: (c) => `${quote(c.payload.text)} kunde inte läggas till. Försök igen`,
  'ui.loading': 'Läser in…',
  'ui.notLoaded': 'Inte inläst',
  'ui.tryAgain': 'Försök igen',
  'ui.optionsFailed': 'Alternativen kunde inte läsas in',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} erbjuder inte längre ${c.list(c.payload.names.map(quote))}. Välj igen`,
  'ui.addOption': (c) => `Lägg till ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} kunde inte laddas upp. Försök igen eller ta bort det som misslyckades`,
  'ui.cancel': 'Avbryt',
  'ui.uploading': 'Laddar upp…',
  'ui.uploaded': 'Uppladdad',
  'ui.uploadFailed': 'Uppladdningen misslyckades',
  'ui.uploadLost': 'Uppladdningen avbröts. Välj filen igen',
  fwUnavailable: (c) => `${c.date(c.payload.day)} är inte tillgänglig. Välj en annan dag`,
  fwRangeHalf: (c) => `${quote(c.label)} måste ha en första och en sista dag`,
  fwRangeOrder: (c) => `${quote(c.label)} får inte sluta före starten`,
  fwMinDays: (c) => `${quote(c.label)} måste vara minst ${days(c)}`,
  fwMaxDays: (c) => `${quote(c.label)} får vara högst ${days(c)}`,
  fwMonth: (c) =>
    `${quote(c.label)} måste vara en månad och ett år, till exempel ${c.payload.text}`,
  'ui.calendarFrom': 'Från',
  'ui.calendarTo': 'Till',
  'ui.calendarPrevious': 'Föregående månad',
  'ui.calendarNext': 'Nästa månad',
  'ui.calendarMonth': 'Månad',
  'ui.calendarYear': 'År',
  'ui.calendarStart': 'Välj den första dagen',
  'ui.calendarEnd': (c) => `Från ${c.payload.when}. Välj den sista dagen`,
  'ui.phoneCountry': (c) => `Land för ${quote(c.label)}`,
  'ui.clear': 'Rensa',
  'ui.clearLabel': (c) => `Rensa ${quote(c.label)}`,
  'ui.draftFound': (c) => `Du har ett utkast som sparades ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `En annan flik har ett annat utkast, som sparades ${c.payload.when}`,
  'ui.draftJustNow': 'alldeles nyss',
  'ui.draftWaits': 'Inget nytt utkast sparas förrän du har valt',
  'ui.draftRestore': 'Återställ',
  'ui.draftDiscard': 'Släng',
  'ui.draftRestored': 'Utkastet har återställts',
  'ui.draftDiscarded': 'Utkastet har slängts',
  'ui.draftEnterAgain': (c) =>
    `Fyll i det som inte sparas i ett utkast på nytt: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Ändringar i rader som sedan dess har ändrats eller tagits bort kunde inte återställas: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Det går inte att spara ett utkast här. Gör klart formuläret innan du lämnar sidan',
  'ui.autosaveUnsaved': 'Osparade ändringar',
  'ui.autosaveSaving': 'Sparar…',
  'ui.autosaveSaved': 'Ändringarna har sparats',
  'ui.autosaveRetrying': 'Ändringarna sparades inte. Ett nytt försök görs snart',
  'ui.autosaveRefused': 'Ändringarna sparades inte',
  'ui.leaveUnsaved': 'Du har osparade ändringar. Vill du lämna sidan ändå?',
};
