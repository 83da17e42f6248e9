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

const quote = (text: unknown): string => `«${text}»`;
const says = afterLabel((label) => `${quote(label)} `);
const count = (c: Context, n: number, one: string, other = one): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'bokstav eller siffer', 'bokstaver eller sifre')
    : count(c, c.payload.count, 'siffer', 'sifre');

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `minst ${count(c, n, 'tegn')}`,
    maxLength: `høyst ${count(c, n, 'tegn')}`,
    letters: `minst ${count(c, n, 'bokstav', 'bokstaver')}`,
    upper: `minst ${count(c, n, 'stor bokstav', 'store bokstaver')}`,
    lower: `minst ${count(c, n, 'liten bokstav', 'små bokstaver')}`,
    digits: `minst ${count(c, n, 'siffer', 'sifre')}`,
    symbols: `minst ${count(c, n, 'spesialtegn')}`,
    maxRepeat: `ikke samme tegn mer enn ${count(c, n, 'gang', 'ganger')} på rad`,
    allowed: 'bare tillatte tegn',
    deny: 'ikke lett å gjette',
  })[name];

/** The Norwegian (Bokmål) catalog. It is model-written: corrections are welcome. */
export const nb: Catalog = {
  required: says('må fylles ut'),
  email: says('må ha formen navn@example.com'),
  minlength: says((c) => `må ha minst ${count(c, c.payload.requiredLength, 'tegn')}`),
  maxlength: says((c) => `kan ha høyst ${count(c, c.payload.requiredLength, 'tegn')}`),
  min: says((c) => `må være ${c.number(c.payload.min)} eller mer`),
  max: says((c) => `må være ${c.number(c.payload.max)} eller mindre`),
  pattern: says('har ikke riktig format'),
  wrongType: says('inneholder feil type verdi. Skriv inn verdien på nytt'),
  noWhitespace: says('kan ikke inneholde mellomrom'),
  characters: says((c) => `kan ikke inneholde ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `må være ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'en av de tillatte verdiene'}`,
  ),
  noneOf: says('har en verdi som ikke er tilgjengelig. Velg en annen'),
  forbiddenWords: says((c) => `kan ikke inneholde ${anyOf(c, c.payload.words)}`),
  password: says((c) => `må også oppfylle dette: ${c.list(unmetRules(c, rule))}`),
  numeric: says('må være et tall'),
  integer: says('må være et heltall'),
  range: says((c) => `må være fra ${c.number(c.payload.min)} til ${c.number(c.payload.max)}`),
  step: says(
    (c) =>
      `må oppgis i trinn på ${c.number(c.payload.step)}, for eksempel ${c.number(c.payload.below)} eller ${c.number(c.payload.above)}`,
  ),
  date: says('må være en dato som finnes'),
  minDate: says((c) => `må være ${c.date(c.payload.min)} eller senere`),
  maxDate: says((c) => `må være ${c.date(c.payload.max)} eller tidligere`),
  minAge: says((c) => `må være minst ${count(c, c.payload.min, 'år')} tilbake i tid`),
  time: says('må være et fullstendig klokkeslett'),
  minTime: says((c) => `må være ${c.time(c.payload.min)} eller senere`),
  maxTime: says((c) => `må være ${c.time(c.payload.max)} eller tidligere`),
  emailDomain: says((c) => `må være en adresse hos ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Mente du ${c.payload.suggestion}?`,
  url: says((c) => `må ha formen ${c.payload.protocols[0]}://example.com`),
  uuid: says('må være en UUID'),
  ip: says((c) => `må være en IP${c.payload.version ? `v${c.payload.version}` : ''}-adresse`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'har en skrivefeil. Kontroller hvert tegn'
      : 'må være et fullstendig IBAN-nummer som begynner med landkoden',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'har en skrivefeil. Kontroller hvert siffer'
      : 'må være det lange nummeret på kortet',
  ),
  cardBrand: says((c) => `må høre til et kort fra ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'kan ikke være tilbake i tid' : 'må ha formen MM/ÅÅ',
  ),
  cardSecurityCode: says((c) => `må ha ${c.list(c.payload.lengths.map(c.number), 'or')} sifre`),
  phone: says(
    'må være et gyldig telefonnummer. Begynn med + og landkoden hvis nummeret er utenlandsk',
  ),
  minItems: says((c) => `må ha minst ${count(c, c.payload.min, 'element', 'elementer')}`),
  maxItems: says((c) => `kan ha høyst ${count(c, c.payload.max, 'element', 'elementer')}`),
  unique: says((c) => `kan ikke gjenta rad ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))} kan ikke være større enn ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} må være av typen ${c.list(typeNames(c.payload.accept, { image: 'bilde', audio: 'lyd', video: 'video', text: 'tekst' }), 'or')}`,
  matches: says((c) => `må stemme med ${quote(c.others[0])}`),
  differs: says((c) => `kan ikke være det samme som ${quote(c.others[0])}`),
  before: says((c) =>
    c.payload.orSame
      ? `kan ikke være ${c.payload.numeric ? 'større enn' : 'etter'} ${quote(c.others[0])}`
      : `må være ${c.payload.numeric ? 'mindre enn' : 'før'} ${quote(c.others[0])}`,
  ),
  after: says((c) =>
    c.payload.orSame
      ? `kan ikke være ${c.payload.numeric ? 'mindre enn' : 'før'} ${quote(c.others[0])}`
      : `må være ${c.payload.numeric ? 'større enn' : 'etter'} ${quote(c.others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Fyll ut ${anyOf(c, c.others)}`
      : `${quote(c.label)} må ha minst én oppføring`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('kunne ikke kontrolleres. Send inn skjemaet for å prøve igjen'),
  numberFormat: says((c) => `må være et tall skrevet som ${c.number(12345.6)}`),
  numberPrecision: says('har for mange sifre til å kunne lagres nøyaktig'),
  dateFormat: says((c) => `må være en dato skrevet som ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('må inneholde dag, måned og år'),
  dateYear: says('må inneholde et årstall med fire sifre'),
  fwWeekday: says('har en ukedag som ikke stemmer med datoen. Kontroller begge'),
  fwDateMissing: says('må inneholde en dato'),
  fwTimeMissing: says('må inneholde et klokkeslett'),
  fwTimeSkipped: says(
    (c) =>
      `kan ikke være ${c.time(c.payload.time)} den dagen, fordi klokken stilles frem. Skriv inn et annet klokkeslett`,
  ),
  fwCode: says((c) => `må ha ${code(c)}`),
  fwMask: says('har tegn som ikke passer i formatet. Fjern eller rett dem'),
  fwPasted: says((c) => `kan ikke være ${quote(c.payload.text)}. Velg en verdi`),
  fwCutDigits: says(
    (c) =>
      `ble limt inn som ${quote(c.payload.text)}, så regnearket kan ha kuttet sifre. Vis hele tallet der, og kopier det på nytt`,
  ),
  fwFormatChanged: says('ble fylt ut før formatet ble endret. Kontroller verdien'),
  fwDateTime: says('må ha en gyldig dato og et fullstendig klokkeslett'),
  fwLoading: 'Opplysningene lastes fortsatt, så ingenting ble sendt. Prøv igjen om litt',
  fwLoadFailed: 'Opplysningene kunne ikke lastes, så ingenting ble sendt. Prøv igjen',
  fwConflict: 'Noen andre har endret de samme svarene. Velg hvilke du vil beholde, og prøv igjen',
  fwAbove: says((c) => `må være større enn ${c.number(c.payload.limit)}`),
  fwBelow: says((c) => `må være mindre enn ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('kan ikke brukes her. La feltet stå tomt'),
  fwOnlyOne: (c) => `Fyll ut bare ett av disse feltene: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `Svarene passer til flere av valgene i ${quote(c.label)}. Fyll ut mer`,
  fwMismatch: says('har svar som ikke kan kombineres. Kontroller dem'),
  fwJson: says('må være gyldig JSON. Sett tekst i doble anførselstegn'),
  noOption: says('må velges fra listen'),

  'ui.language': 'nb',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(valgfritt)',
  'ui.checking': 'Kontrollerer …',
  'ui.thisField': 'Dette feltet',
  'ui.thisForm': 'Dette skjemaet',
  'ui.otherField': 'det andre feltet',
  'ui.unknownError': says('ble ikke godtatt. Kontroller verdien og prøv igjen'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, {
      one: 'Det er én feil i skjemaet',
      other: 'Det er # feil i skjemaet',
    }),
  'ui.summaryMore': (c) => `Vis ${count(c, c.payload.count, 'feil')} til`,
  'ui.submitFailed': 'Skjemaet kunne ikke sendes. Svarene dine er her fortsatt, så prøv igjen',
  'ui.conflict':
    'Noen andre har endret dette, så det ble ikke lagret. Svarene dine er her fortsatt',
  'ui.signIn':
    'Du er logget ut, så dette ble ikke lagret. Logg inn på nytt. Svarene dine er her fortsatt',
  'ui.notAllowed': 'Du har ikke tilgang til å gjøre dette, så det ble ikke lagret',
  'ui.show': 'Vis',
  'ui.hide': 'Skjul',
  'ui.showLabel': (c) => `Vis ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Skjul ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock er på',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Oppfylt:',
  'ui.ruleUnmet': 'Gjenstår:',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.met)} av ${count(c, c.payload.total, 'krav')} er oppfylt`,
  'ui.strength': (c) =>
    `Styrke: ${['svært svakt', 'svakt', 'middels', 'sterkt', 'svært sterkt'][c.payload.score]}`,
  'ui.required': 'Må fylles ut',
  'ui.prefix': (c) => `Foran står ${c.payload.name}`,
  'ui.charactersLeft': (c) => `${count(c, c.payload.count, 'tegn')} igjen`,
  'ui.charactersOver': (c) => `${count(c, c.payload.count, 'tegn')} for mye`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'ÅÅÅÅ',
  'ui.openPicker': (c) => `Åpne kalenderen for ${quote(c.label)}`,
  'ui.date': 'Dato',
  'ui.time': 'Klokkeslett',
  'ui.timeZone': (c) => `Tidssone: ${c.payload.name}`,
  'ui.timeRepeats':
    'Dette klokkeslettet kommer to ganger den dagen, fordi klokken stilles tilbake. Velg hvilket du mener',
  'ui.firstTime': (c) => `Før klokken stilles (${c.payload.name})`,
  'ui.secondTime': (c) => `Etter at klokken er stilt (${c.payload.name})`,
  'ui.notSet': 'Ikke angitt',
  'ui.codeLength': code,
  'ui.chooseFile': 'Velg en fil, eller slipp den her',
  'ui.chooseFiles': 'Velg filer, eller slipp dem her',
  'ui.oneFileOnly': 'Her er det bare plass til én fil. Velg den du vil bruke',
  'ui.noFolders': 'Du kan ikke legge til en mappe. Velg filene i den',
  'ui.readonly': 'Skrivebeskyttet',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'For stor',
  'ui.fileWrongType': 'Feil filtype',
  'ui.remove': 'Fjern',
  'ui.removeItem': (c) => `Fjern ${c.payload.name}`,
  'ui.added': (c) => `La til ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Fjernet ${c.payload.name}`,
  'ui.showOptions': (c) => `Vis alternativene for ${quote(c.label)}`,
  'ui.searching': 'Søker …',
  'ui.searchFailed': 'Søket mislyktes. Trykk på Enter for å prøve igjen',
  'ui.typeToSearch': 'Skriv for å søke',
  'ui.noResults': 'Ingen treff',
  'ui.results': (c) => count(c, c.payload.count, 'treff'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Rad',
  'ui.addRow': 'Legg til en rad',
  'ui.moveUp': (c) => `Flytt ${c.payload.name} opp`,
  'ui.moveDown': (c) => `Flytt ${c.payload.name} ned`,
  'ui.moved': (c) =>
    `Flyttet ${c.payload.name} til plass ${c.number(c.payload.position)} av ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Handlinger',
  'ui.tablePasted': (c) => `Fylte ut ${count(c, c.payload.count, 'rad', 'rader')}.`,
  'ui.tableRowsLeft': (c) =>
    `${count(c, c.payload.count, 'rad', 'rader')} fikk ikke plass, fordi det ikke kan legges til flere.`,
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# celle fikk ikke plass, fordi den mangler kolonne.',
      other: '# celler fikk ikke plass, fordi de mangler kolonne.',
    }),
  'ui.tableSkipped': (c) =>
    `Hoppet over ${count(c, c.payload.count, 'celle', 'celler')} som ikke kan endres ved innliming.`,
  'ui.tableUnread': (c) =>
    `${count(c, c.payload.count, 'celle', 'celler')} kunne ikke leses og må rettes.`,
  'ui.tableTooLong': (c) =>
    `Ingenting ble limt inn. Lim inn høyst ${count(c, c.payload.count, 'rad', 'rader')} om gangen.`,
  'ui.tableInvalid': (c) =>
    `${count(c, c.payload.count, 'celle', 'celler')} bryter en regel og må rettes.`,
  'ui.tableGoToError': 'Gå til første feil',
  'ui.tablePasting': (c) => `Limer inn ${count(c, c.payload.count, 'rad', 'rader')} …`,
  'ui.tableSplit': (c) => `Linjene ble delt ved hvert ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Linjene ble ikke delt ved hvert ${quote(c.payload.text)}. Lim dem inn under en rad med overskrifter for å dele dem.`,
  'ui.tableBlankRows': (c) => `Hoppet over ${count(c, c.payload.count, 'tom rad', 'tomme rader')}.`,
  'ui.tablePassedOver': (c) =>
    `Hoppet over som tittel, overskrift eller sum: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Fylt ut, men kan være en tittel eller en sum: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `La ${quote(c.payload.text)} i kolonnen ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Fant ingen kolonne for ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Ingenting ble limt inn i ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Datoene i ${quote(c.payload.name)} ble lest slik at ${quote(c.payload.text)} er ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Kontroller ${quote(c.payload.name)}, der ${quote(c.payload.text)} kan leses på to måter.`,
  'ui.tableTotals': 'totalt, totalsum, delsum, i alt, til sammen',
  'ui.tableUndo': 'Angre innlimingen',
  'ui.tableUndone': 'Innlimingen er angret.',
  'ui.tableYes': 'ja, sann',
  'ui.tableNo': 'nei, usann',
  'ui.progress': 'Fremdrift',
  'ui.stepOf': (c) => `Trinn ${c.number(c.payload.number)} av ${c.number(c.payload.count)}`,
  'ui.back': 'Tilbake',
  'ui.next': 'Neste',
  'ui.submit': 'Send inn',
  'ui.conflictsTitle': (c) =>
    `Noen andre har også endret ${count(c, c.payload.count, 'svar')}. Velg hva du vil beholde`,
  'ui.conflictMine': 'Din versjon',
  'ui.conflictTheirs': 'Den andre versjonen',
  'ui.conflictKeepMine': 'Behold din',
  'ui.conflictUseTheirs': 'Bruk den andre',
  'ui.conflictRemoved': 'Fjernet',
  'ui.conflictOrder': (c) => `Rekkefølgen i ${quote(c.label)}`,
  'ui.conflictsDone': 'Du har valgt for alle svarene. Nå kan du lagre',
  'ui.viewEmpty': 'Ikke oppgitt',
  'ui.viewYes': 'Ja',
  'ui.viewNo': 'Nei',
  'ui.viewChange': 'Endre',
  'ui.viewChangeField': (c) => `Endre ${quote(c.label)}`,
  'ui.schemaJson': 'Skrevet som JSON',
  'ui.schemaKind': 'Verditype',
  'ui.schemaEntries': 'Oppføringer',
  'ui.schemaKey': 'Nøkkel',
  'ui.schemaValue': 'Verdi',
  'ui.schemaAdd': (c) => `Legg til ${quote(c.label)}`,
  fwNotAdded: (c) => `${quote(c.payload.text)} kunne ikke legges til. Prøv igjen`,
  'ui.loading': 'Laster …',
  'ui.notLoaded': 'Ikke lastet',
  'ui.tryAgain': 'Prøv igjen',
  'ui.optionsFailed': 'Alternativene kunne ikke lastes',
  'ui.optionsCleared': (c) =>
    `${c.list(c.payload.names.map(quote))} kan ikke lenger velges i ${quote(c.label)}. Velg på nytt`,
  'ui.addOption': (c) => `Legg til ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} kunne ikke lastes opp. Prøv igjen, eller fjern det som mislyktes`,
  'ui.cancel': 'Avbryt',
  'ui.uploading': 'Laster opp …',
  'ui.uploaded': 'Lastet opp',
  'ui.uploadFailed': 'Opplastingen mislyktes',
  'ui.uploadLost': 'Opplastingen ble avbrutt. Velg filen på nytt',
  fwUnavailable: (c) => `${c.date(c.payload.day)} er ikke tilgjengelig. Velg en annen dag`,
  fwRangeHalf: says('må ha en første og en siste dag'),
  fwRangeOrder: (c) => `Sluttdatoen i ${quote(c.label)} kan ikke være før startdatoen`,
  fwMinDays: says((c) => `må omfatte minst ${count(c, c.payload.count, 'dag', 'dager')}`),
  fwMaxDays: says((c) => `kan omfatte høyst ${count(c, c.payload.count, 'dag', 'dager')}`),
  fwMonth: says((c) => `må være en måned og et år, for eksempel ${c.payload.text}`),
  'ui.calendarFrom': 'Fra',
  'ui.calendarTo': 'Til',
  'ui.calendarPrevious': 'Forrige måned',
  'ui.calendarNext': 'Neste måned',
  'ui.calendarMonth': 'Måned',
  'ui.calendarYear': 'År',
  'ui.calendarStart': 'Velg første dag',
  'ui.calendarEnd': (c) => `Fra ${c.payload.when}. Velg siste dag`,
  'ui.phoneCountry': (c) => `Land for ${quote(c.label)}`,
  'ui.clear': 'Tøm',
  'ui.clearLabel': (c) => `Tøm ${quote(c.label)}`,
  'ui.draftFound': (c) => `Du har et utkast, lagret ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `En annen fane har et annet utkast, lagret ${c.payload.when}`,
  'ui.draftJustNow': 'akkurat nå',
  'ui.draftWaits': 'Ingen nye utkast lagres før du har valgt',
  'ui.draftRestore': 'Gjenopprett',
  'ui.draftDiscard': 'Forkast',
  'ui.draftRestored': 'Utkastet er gjenopprettet',
  'ui.draftDiscarded': 'Utkastet er forkastet',
  'ui.draftEnterAgain': (c) =>
    `Dette lagres ikke i et utkast og må fylles ut på nytt: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Disse endringene kunne ikke gjenopprettes, fordi radene er endret eller fjernet: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Her kan det ikke lagres utkast. Fullfør skjemaet før du forlater siden',
  'ui.autosaveUnsaved': 'Ulagrede endringer',
  'ui.autosaveSaving': 'Lagrer …',
  'ui.autosaveSaved': 'Endringene er lagret',
  'ui.autosaveRetrying': 'Endringene er ikke lagret. Prøver igjen snart',
  'ui.autosaveRefused': 'Endringene er ikke lagret',
  'ui.leaveUnsaved': 'Du har ulagrede endringer. Vil du forlate siden likevel?',
};
