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
const says = afterLabel((label) => `Câmpul ${quote(label)} `);
/** From twenty on, "de" stands between most numbers and their noun: "20 de zile". */
const count = (c: Context, n: number, one: string, plural: string): string =>
  c.plural(n, { one: `# ${one}`, few: `# ${plural}`, other: `# de ${plural}` });
const characters = (c: Context, n: number): string => count(c, n, 'caracter', 'caractere');
const rows = (c: Context, n: number): string => count(c, n, 'rând', 'rânduri');
const cells = (c: Context, n: number): string => count(c, n, 'celulă', 'celule');
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'literă sau cifră', 'litere sau cifre')
    : count(c, c.payload.count, 'cifră', 'cifre');

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `cel puțin ${characters(c, n)}`,
    maxLength: `cel mult ${characters(c, n)}`,
    letters: `cel puțin ${count(c, n, 'literă', 'litere')}`,
    upper: `cel puțin ${count(c, n, 'literă mare', 'litere mari')}`,
    lower: `cel puțin ${count(c, n, 'literă mică', 'litere mici')}`,
    digits: `cel puțin ${count(c, n, 'cifră', 'cifre')}`,
    symbols: `cel puțin ${count(c, n, 'simbol', 'simboluri')}`,
    maxRepeat: `niciun caracter mai mult de ${c.plural(n, { one: 'o dată', few: '# ori', other: '# de ori' })} la rând`,
    allowed: 'doar caractere permise',
    deny: 'greu de ghicit',
  })[name];

/** The Romanian catalog. It is model-written: corrections are welcome. */
export const ro: Catalog = {
  required: says('este obligatoriu'),
  email: says('trebuie să aibă forma nume@example.com'),
  minlength: says((c) => `trebuie să aibă cel puțin ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `poate avea cel mult ${characters(c, c.payload.requiredLength)}`),
  min: says((c) => `trebuie să fie cel puțin ${c.number(c.payload.min)}`),
  max: says((c) => `trebuie să fie cel mult ${c.number(c.payload.max)}`),
  pattern: says('nu are formatul așteptat'),
  wrongType: says('conține un tip greșit de valoare. Introduceți valoarea din nou'),
  noWhitespace: says('nu poate conține spații'),
  characters: says((c) => `nu poate conține ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `trebuie să fie ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'una dintre valorile permise'}`,
  ),
  noneOf: says('conține o valoare indisponibilă. Alegeți alta'),
  forbiddenWords: says((c) => `nu poate conține ${anyOf(c, c.payload.words)}`),
  password: says((c) => `mai trebuie să îndeplinească următoarele: ${c.list(unmetRules(c, rule))}`),
  numeric: says('trebuie să fie un număr'),
  integer: says('trebuie să fie un număr întreg'),
  range: says(
    (c) => `trebuie să fie între ${c.number(c.payload.min)} și ${c.number(c.payload.max)}`,
  ),
  step: says(
    (c) =>
      `acceptă valori din ${c.number(c.payload.step)} în ${c.number(c.payload.step)}, de exemplu ${c.number(c.payload.below)} sau ${c.number(c.payload.above)}`,
  ),
  date: says('trebuie să conțină o dată care există'),
  minDate: says((c) => `trebuie să fie ${c.date(c.payload.min)} sau o dată ulterioară`),
  maxDate: says((c) => `trebuie să fie ${c.date(c.payload.max)} sau o dată anterioară`),
  minAge: says(
    (c) => `trebuie să conțină o dată de acum cel puțin ${count(c, c.payload.min, 'an', 'ani')}`,
  ),
  time: says('trebuie să conțină o oră completă'),
  minTime: says((c) => `trebuie să indice ora ${c.time(c.payload.min)} sau mai târziu`),
  maxTime: says((c) => `trebuie să indice ora ${c.time(c.payload.max)} sau mai devreme`),
  emailDomain: says((c) => `trebuie să fie o adresă de la ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Ați vrut să scrieți ${c.payload.suggestion}?`,
  url: says((c) => `trebuie să aibă forma ${c.payload.protocols[0]}://example.com`),
  uuid: says('trebuie să fie un UUID'),
  ip: says((c) => `trebuie să fie o adresă IP${c.payload.version ? `v${c.payload.version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'conține o greșeală de tastare. Verificați fiecare caracter'
      : 'trebuie să fie un IBAN complet, care începe cu codul țării',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'conține o greșeală de tastare. Verificați fiecare cifră'
      : 'trebuie să fie numărul lung de pe card',
  ),
  cardBrand: says((c) => `trebuie să corespundă unui card ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'nu poate conține o dată din trecut'
      : 'trebuie să aibă forma LL/AA',
  ),
  cardSecurityCode: says(
    (c) => `trebuie să aibă ${c.list(c.payload.lengths.map(c.number), 'or')} cifre`,
  ),
  phone: says(
    'trebuie să fie un număr de telefon real. Pentru străinătate, începeți cu + și prefixul țării',
  ),
  minItems: says(
    (c) => `trebuie să aibă cel puțin ${count(c, c.payload.min, 'element', 'elemente')}`,
  ),
  maxItems: says((c) => `poate avea cel mult ${count(c, c.payload.max, 'element', 'elemente')}`),
  unique: says((c) => `nu poate repeta rândul ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: dimensiunea maximă este de ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: tipul trebuie să fie ${c.list(typeNames(c.payload.accept, { image: 'imagine', audio: 'audio', video: 'video', text: 'text' }), 'or')}`,
  matches: says((c) => `trebuie să coincidă cu ${quote(c.others[0])}`),
  differs: says((c) => `trebuie să difere de ${quote(c.others[0])}`),
  before: says((c) =>
    c.payload.orSame
      ? `nu poate fi ${c.payload.numeric ? 'mai mare decât' : 'după'} ${quote(c.others[0])}`
      : `trebuie să fie ${c.payload.numeric ? 'mai mic decât' : 'înainte de'} ${quote(c.others[0])}`,
  ),
  after: says((c) =>
    c.payload.orSame
      ? `nu poate fi ${c.payload.numeric ? 'mai mic decât' : 'înainte de'} ${quote(c.others[0])}`
      : `trebuie să fie ${c.payload.numeric ? 'mai mare decât' : 'după'} ${quote(c.others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Completați ${anyOf(c, c.others)}`
      : `Completați cel puțin un element în ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('nu a putut fi verificat. Trimiteți formularul pentru a încerca din nou'),
  numberFormat: says((c) => `trebuie să fie un număr de forma ${c.number(12345.6)}`),
  numberPrecision: says('are prea multe cifre pentru a fi păstrat exact'),
  dateFormat: says((c) => `trebuie să fie o dată de forma ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('trebuie să conțină ziua, luna și anul'),
  dateYear: says('trebuie să conțină un an din patru cifre'),
  fwWeekday: says('conține o zi a săptămânii care nu corespunde datei. Verificați-le pe amândouă'),
  fwDateMissing: says('trebuie să conțină o dată'),
  fwTimeMissing: says('trebuie să conțină o oră'),
  fwTimeSkipped: says(
    (c) =>
      `nu poate indica ora ${c.time(c.payload.time)} în acea zi, deoarece ceasurile se dau înainte. Introduceți altă oră`,
  ),
  fwCode: says((c) => `trebuie să aibă ${code(c)}`),
  fwMask: says('conține caractere care nu respectă formatul. Ștergeți-le sau corectați-le'),
  fwPasted: says((c) => `nu poate fi ${quote(c.payload.text)}. Alegeți o valoare`),
  fwCutDigits: says(
    (c) =>
      `a fost lipit ca ${quote(c.payload.text)}, deci foaia de calcul poate să fi tăiat cifre. Afișați acolo tot numărul și copiați-l din nou`,
  ),
  fwFormatChanged: says('a fost completat înainte de schimbarea formatului. Verificați-l'),
  fwDateTime: says('trebuie să conțină o dată reală și o oră completă'),
  fwLoading:
    'Datele încă se încarcă, așa că nu s-a trimis nimic. Încercați din nou în câteva clipe',
  fwLoadFailed: 'Datele nu au putut fi încărcate, așa că nu s-a trimis nimic. Încercați din nou',
  fwConflict:
    'Altcineva a modificat aceleași răspunsuri. Alegeți ce păstrați, apoi încercați din nou',
  fwAbove: says((c) => `trebuie să fie mai mare decât ${c.number(c.payload.limit)}`),
  fwBelow: says((c) => `trebuie să fie mai mic decât ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('nu este permis aici. Lăsați-l gol'),
  fwOnlyOne: (c) => `Completați doar unul dintre aceste câmpuri: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Răspunsurile se potrivesc cu mai multe variante din ${quote(c.label)}. Completați mai multe date`,
  fwMismatch: says('conține răspunsuri care nu sunt permise împreună. Verificați-le'),
  fwJson: says('trebuie să conțină cod JSON corect. Puneți textul între ghilimele duble'),
  noOption: says('trebuie ales din listă'),

  'ui.language': 'ro',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(opțional)',
  'ui.checking': 'Se verifică…',
  'ui.thisField': 'Valoare',
  'ui.thisForm': 'Formular',
  'ui.otherField': 'celălalt câmp',
  'ui.unknownError': says('nu a fost acceptat. Verificați-l și încercați din nou'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, {
      one: 'Există o problemă',
      few: 'Există # probleme',
      other: 'Există # de probleme',
    }),
  'ui.summaryMore': (c) => `Afișați încă ${count(c, c.payload.count, 'problemă', 'probleme')}`,
  'ui.submitFailed':
    'Formularul nu a putut fi trimis. Răspunsurile sunt încă aici, așa că încercați din nou',
  'ui.conflict':
    'Altcineva a modificat aceste date, așa că nu au fost salvate. Răspunsurile dvs. sunt încă aici',
  'ui.signIn':
    'Sesiunea s-a încheiat, așa că nu s-a salvat nimic. Conectați-vă din nou. Răspunsurile sunt încă aici',
  'ui.notAllowed': 'Nu aveți permisiunea necesară, așa că nu s-a salvat nimic',
  'ui.show': 'Afișați',
  'ui.hide': 'Ascundeți',
  'ui.showLabel': (c) => `Afișați ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Ascundeți ${quote(c.label)}`,
  'ui.capsLock': 'Tasta Caps Lock este activată',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Îndeplinit:',
  'ui.ruleUnmet': 'De îndeplinit:',
  'ui.rulesMet': (c) =>
    `Reguli îndeplinite: ${c.number(c.payload.met)} din ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Siguranță: ${['foarte scăzută', 'scăzută', 'medie', 'ridicată', 'foarte ridicată'][c.payload.score]}`,
  'ui.required': 'Obligatoriu',
  'ui.prefix': (c) => `Precedat de ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Mai aveți ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} în plus`,
  'ui.day': 'ZZ',
  'ui.month': 'LL',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Deschideți calendarul pentru ${quote(c.label)}`,
  'ui.date': 'Data',
  'ui.time': 'Ora',
  'ui.timeZone': (c) => `Fus orar: ${c.payload.name}`,
  'ui.timeRepeats':
    'Această oră apare de două ori în acea zi, deoarece ceasurile se dau înapoi. Alegeți una dintre ele',
  'ui.firstTime': (c) => `Înainte de schimbarea orei (${c.payload.name})`,
  'ui.secondTime': (c) => `După schimbarea orei (${c.payload.name})`,
  'ui.notSet': 'Nestabilit',
  'ui.codeLength': code,
  'ui.chooseFile': 'Alegeți un fișier sau trageți-l aici',
  'ui.chooseFiles': 'Alegeți fișiere sau trageți-le aici',
  'ui.oneFileOnly': 'Aici încape un singur fișier. Alegeți-l pe cel dorit',
  'ui.noFolders': 'Nu se poate adăuga un dosar. Alegeți fișierele din el',
  'ui.readonly': 'Doar pentru citire',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Prea mare',
  'ui.fileWrongType': 'Tip neacceptat',
  'ui.remove': 'Eliminați',
  'ui.removeItem': (c) => `Eliminați ${c.payload.name}`,
  'ui.added': (c) => `Ați adăugat ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Ați eliminat ${c.payload.name}`,
  'ui.showOptions': (c) => `Afișați opțiunile pentru ${quote(c.label)}`,
  'ui.searching': 'Se caută…',
  'ui.searchFailed': 'Căutarea nu a reușit. Apăsați Enter pentru a încerca din nou',
  'ui.typeToSearch': 'Tastați pentru a căuta',
  'ui.noResults': 'Niciun rezultat',
  'ui.results': (c) => count(c, c.payload.count, 'rezultat', 'rezultate'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Rândul',
  'ui.addRow': 'Adăugați un rând',
  'ui.moveUp': (c) => `Mutați ${c.payload.name} în sus`,
  'ui.moveDown': (c) => `Mutați ${c.payload.name} în jos`,
  'ui.moved': (c) =>
    `${c.payload.name} este acum pe poziția ${c.number(c.payload.position)} din ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Acțiuni',
  'ui.tablePasted': (c) => `Ați completat ${rows(c, c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Nu a fost loc pentru ${rows(c, c.payload.count)}, deoarece nu se mai pot adăuga altele.`,
  'ui.tableCellsLeft': (c) =>
    `Nu a fost loc pentru ${cells(c, c.payload.count)}, deoarece nu există destule coloane.`,
  'ui.tableSkipped': (c) =>
    `S-a sărit peste ${cells(c, c.payload.count)} în care nu se poate lipi.`,
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# celulă nu a putut fi citită și trebuie corectată.',
      few: '# celule nu au putut fi citite și trebuie corectate.',
      other: '# de celule nu au putut fi citite și trebuie corectate.',
    }),
  'ui.tableTooLong': (c) =>
    `Nu s-a lipit nimic. Lipiți cel mult ${rows(c, c.payload.count)} odată.`,
  'ui.tableInvalid': (c) => `Corectați ${cells(c, c.payload.count)} care încalcă o regulă.`,
  'ui.tableGoToError': 'Mergeți la prima eroare',
  'ui.tablePasting': (c) =>
    c.plural(c.payload.count, {
      one: 'Se lipește # rând…',
      few: 'Se lipesc # rânduri…',
      other: 'Se lipesc # de rânduri…',
    }),
  'ui.tableSplit': (c) => `Liniile au fost împărțite la fiecare ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Liniile nu au fost împărțite la fiecare ${quote(c.payload.text)}. Pentru a le împărți, lipiți-le sub un rând de antet.`,
  'ui.tableBlankRows': (c) =>
    `S-a sărit peste ${count(c, c.payload.count, 'rând gol', 'rânduri goale')}.`,
  'ui.tablePassedOver': (c) =>
    `Omis ca titlu, antet sau total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Completat, dar poate fi un titlu sau un total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} a ajuns în coloana ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) =>
    `Nu s-a găsit nicio coloană pentru ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Nu s-a lipit nimic în ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Datele din ${quote(c.payload.name)} au fost citite astfel încât ${quote(c.payload.text)} înseamnă ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Verificați ${quote(c.payload.name)}, unde ${quote(c.payload.text)} se poate citi în două feluri.`,
  'ui.tableTotals': 'sumă, totaluri, total general',
  'ui.tableUndo': 'Anulați lipirea',
  'ui.tableUndone': 'Lipirea a fost anulată.',
  'ui.tableYes': 'da, adevărat',
  'ui.tableNo': 'nu, fals',
  'ui.progress': 'Progres',
  'ui.stepOf': (c) => `Pasul ${c.number(c.payload.number)} din ${c.number(c.payload.count)}`,
  'ui.back': 'Înapoi',
  'ui.next': 'Înainte',
  'ui.submit': 'Trimiteți',
  'ui.conflictsTitle': (c) =>
    `Și altcineva a modificat ${count(c, c.payload.count, 'răspuns', 'răspunsuri')}. Alegeți ce păstrați`,
  'ui.conflictMine': 'Versiunea dvs.',
  'ui.conflictTheirs': 'Cealaltă versiune',
  'ui.conflictKeepMine': 'Păstrați versiunea dvs.',
  'ui.conflictUseTheirs': 'Folosiți cealaltă versiune',
  'ui.conflictRemoved': 'Eliminat',
  'ui.conflictOrder': (c) => `Ordinea din ${quote(c.label)}`,
  'ui.conflictsDone': 'Ați ales pentru fiecare răspuns. Acum puteți salva',
  'ui.viewEmpty': 'Necompletat',
  'ui.viewYes': 'Da',
  'ui.viewNo': 'Nu',
  'ui.viewChange': 'Modificați',
  'ui.viewChangeField': (c) => `Modificați ${quote(c.label)}`,
  'ui.schemaJson': 'Scris ca JSON',
  'ui.schemaKind': 'Tip',
  'ui.schemaEntries': 'Intrări',
  'ui.schemaKey': 'Cheie',
  'ui.schemaValue': 'Valoare',
  'ui.schemaAdd': (c) => `Adăugați ${quote(c.label)}`,
  fwNotAdded: (c) => `Nu s-a putut adăuga ${quote(c.payload.text)}. Încercați din nou`,
  'ui.loading': 'Se încarcă…',
  'ui.notLoaded': 'Nu s-a încărcat',
  'ui.tryAgain': 'Încercați din nou',
  'ui.optionsFailed': 'Opțiunile nu au putut fi încărcate',
  'ui.optionsCleared': says(
    (c) => `nu mai oferă ${c.list(c.payload.names.map(quote))}. Alegeți din nou`,
  ),
  'ui.addOption': (c) => `Adăugați ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Încărcarea nu a reușit pentru ${c.list(c.payload.names.map(quote))}. Încercați din nou sau eliminați ce nu s-a încărcat`,
  'ui.cancel': 'Anulați',
  'ui.uploading': 'Se încarcă…',
  'ui.uploaded': 'Încărcat',
  'ui.uploadFailed': 'Încărcarea nu a reușit',
  'ui.uploadLost': 'Încărcarea a fost întreruptă. Alegeți din nou fișierul',
  fwUnavailable: (c) => `Data de ${c.date(c.payload.day)} nu este disponibilă. Alegeți altă zi`,
  fwRangeHalf: says('trebuie să conțină prima și ultima zi'),
  fwRangeOrder: (c) => `În câmpul ${quote(c.label)}, ultima zi nu poate fi înaintea primei zile`,
  fwMinDays: says(
    (c) => `trebuie să cuprindă cel puțin ${count(c, c.payload.count, 'zi', 'zile')}`,
  ),
  fwMaxDays: says((c) => `poate cuprinde cel mult ${count(c, c.payload.count, 'zi', 'zile')}`),
  fwMonth: says((c) => `trebuie să conțină o lună și un an, de exemplu ${c.payload.text}`),
  'ui.calendarFrom': 'De la',
  'ui.calendarTo': 'Până la',
  'ui.calendarPrevious': 'Luna anterioară',
  'ui.calendarNext': 'Luna următoare',
  'ui.calendarMonth': 'Luna',
  'ui.calendarYear': 'Anul',
  'ui.calendarStart': 'Alegeți prima zi',
  'ui.calendarEnd': (c) => `De la ${c.payload.when}. Alegeți ultima zi`,
  'ui.phoneCountry': (c) => `Țara pentru ${quote(c.label)}`,
  'ui.clear': 'Goliți',
  'ui.clearLabel': (c) => `Goliți ${quote(c.label)}`,
  'ui.draftFound': (c) => `Aveți o ciornă, salvată ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `În altă filă există o ciornă diferită, salvată ${c.payload.when}`,
  'ui.draftJustNow': 'chiar acum',
  'ui.draftWaits': 'Nu se salvează nicio ciornă nouă până nu alegeți',
  'ui.draftRestore': 'Restabiliți',
  'ui.draftDiscard': 'Renunțați',
  'ui.draftRestored': 'Ciorna a fost restabilită',
  'ui.draftDiscarded': 'Ciorna a fost ștearsă',
  'ui.draftEnterAgain': (c) =>
    `Introduceți din nou ce nu se păstrează într-o ciornă: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Aceste modificări nu au putut fi restabilite, deoarece rândurile lor s-au schimbat sau au fost eliminate: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Aici nu se poate păstra o ciornă. Finalizați formularul înainte de a părăsi pagina',
  'ui.autosaveUnsaved': 'Modificări nesalvate',
  'ui.autosaveSaving': 'Se salvează…',
  'ui.autosaveSaved': 'Modificările au fost salvate',
  'ui.autosaveRetrying': 'Modificările nu au fost salvate. Urmează o nouă încercare',
  'ui.autosaveRefused': 'Modificările nu au fost salvate',
  'ui.leaveUnsaved': 'Aveți modificări nesalvate. Părăsiți totuși pagina?',
};
