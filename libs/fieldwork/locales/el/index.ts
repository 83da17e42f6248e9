import type { Catalog, MessageContext } from 'ngx-fieldwork';
import {
  afterLabel,
  capitalise,
  isListable,
  typeNames,
  unmetRules,
  type PasswordRule,
} from 'ngx-fieldwork/internal';

type Context = MessageContext<unknown>;

const quote = (text: unknown): string => `«${text}»`;
const says = afterLabel((label) => `Το πεδίο ${quote(label)} `);
const must = afterLabel((label) => `Το πεδίο ${quote(label)} πρέπει να περιέχει `);
const value = afterLabel((label) => `Η τιμή στο πεδίο ${quote(label)} `);
const count = (c: Context, n: number, one: string, other: string): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

/** Joins a server's or a schema's messages. A Greek question ends in a semicolon. */
const joined = ({ payload }: MessageContext<{ messages: string[] }>): string =>
  payload.messages.reduce(
    (text, next) => `${text}${/[.!?;\u037e]$/.test(text) ? '' : '.'} ${next}`,
  );

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'γράμμα ή ψηφίο', 'γράμματα ή ψηφία')
    : count(c, c.payload.count, 'ψηφίο', 'ψηφία');

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `τουλάχιστον ${count(c, n, 'χαρακτήρας', 'χαρακτήρες')}`,
    maxLength: `το πολύ ${count(c, n, 'χαρακτήρας', 'χαρακτήρες')}`,
    letters: `τουλάχιστον ${count(c, n, 'γράμμα', 'γράμματα')}`,
    upper: `τουλάχιστον ${count(c, n, 'κεφαλαίο γράμμα', 'κεφαλαία γράμματα')}`,
    lower: `τουλάχιστον ${count(c, n, 'πεζό γράμμα', 'πεζά γράμματα')}`,
    digits: `τουλάχιστον ${count(c, n, 'ψηφίο', 'ψηφία')}`,
    symbols: `τουλάχιστον ${count(c, n, 'σύμβολο', 'σύμβολα')}`,
    maxRepeat: `κανένας χαρακτήρας πάνω από ${count(c, n, 'φορά', 'φορές')} στη σειρά`,
    allowed: 'μόνο επιτρεπόμενοι χαρακτήρες',
    deny: 'να μη μαντεύεται εύκολα',
  })[name];

/** The Greek catalog. It is model-written: corrections are welcome. */
export const el: Catalog = {
  required: says('είναι υποχρεωτικό'),
  email: says('πρέπει να έχει τη μορφή name@example.com'),
  minlength: must(
    (c) => `τουλάχιστον ${count(c, c.payload.requiredLength, 'χαρακτήρα', 'χαρακτήρες')}`,
  ),
  maxlength: must(
    (c) => `το πολύ ${count(c, c.payload.requiredLength, 'χαρακτήρα', 'χαρακτήρες')}`,
  ),
  min: value((c) => `πρέπει να είναι τουλάχιστον ${c.number(c.payload.min)}`),
  max: value((c) => `πρέπει να είναι το πολύ ${c.number(c.payload.max)}`),
  pattern: says('δεν έχει την αναμενόμενη μορφή'),
  wrongType: says('περιέχει λάθος είδος τιμής. Συμπληρώστε το ξανά'),
  noWhitespace: says('δεν πρέπει να περιέχει κενά'),
  characters: says((c) => `δεν πρέπει να περιέχει ${anyOf(c, c.payload.characters)}`),
  oneOf: value(
    (c) =>
      `πρέπει να είναι ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'μία από τις επιτρεπόμενες'}`,
  ),
  noneOf: value('δεν είναι διαθέσιμη. Επιλέξτε άλλη'),
  forbiddenWords: says((c) => `δεν πρέπει να περιέχει ${anyOf(c, c.payload.words)}`),
  password: says((c) => `δεν πληροί ακόμη τα εξής: ${c.list(unmetRules(c, rule))}`),
  numeric: must('αριθμό'),
  integer: must('ακέραιο αριθμό'),
  range: value(
    (c) => `πρέπει να είναι από ${c.number(c.payload.min)} έως ${c.number(c.payload.max)}`,
  ),
  step: value(
    (c) =>
      `πρέπει να αλλάζει ανά ${c.number(c.payload.step)}, για παράδειγμα ${c.number(c.payload.below)} ή ${c.number(c.payload.above)}`,
  ),
  date: must('υπαρκτή ημερομηνία'),
  minDate: must((c) => `ημερομηνία από ${c.date(c.payload.min)} και μετά`),
  maxDate: must((c) => `ημερομηνία έως και ${c.date(c.payload.max)}`),
  minAge: must(
    (c) => `ημερομηνία τουλάχιστον ${count(c, c.payload.min, 'έτος', 'έτη')} πριν από σήμερα`,
  ),
  time: must('πλήρη ώρα'),
  minTime: must((c) => `ώρα από ${c.time(c.payload.min)} και μετά`),
  maxTime: must((c) => `ώρα έως και ${c.time(c.payload.max)}`),
  emailDomain: must((c) => `διεύθυνση στο ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Μήπως εννοείτε ${c.payload.suggestion};`,
  url: says((c) => `πρέπει να έχει τη μορφή ${c.payload.protocols[0]}://example.com`),
  uuid: must('ένα UUID'),
  ip: must((c) => `διεύθυνση IP${c.payload.version ? `v${c.payload.version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'έχει λάθος πληκτρολόγησης. Ελέγξτε κάθε χαρακτήρα'
      : 'πρέπει να περιέχει πλήρη IBAN, που αρχίζει με τον κωδικό της χώρας',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'έχει λάθος πληκτρολόγησης. Ελέγξτε κάθε ψηφίο'
      : 'πρέπει να περιέχει τον πολυψήφιο αριθμό της κάρτας',
  ),
  cardBrand: must((c) => `αριθμό κάρτας ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'δεν πρέπει να περιέχει ημερομηνία που έχει περάσει'
      : 'πρέπει να έχει τη μορφή ΜΜ/ΕΕ',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} ψηφία`),
  phone: must(
    'υπαρκτό αριθμό τηλεφώνου. Για το εξωτερικό, ξεκινήστε με + και τον κωδικό της χώρας',
  ),
  minItems: must((c) => `τουλάχιστον ${count(c, c.payload.min, 'στοιχείο', 'στοιχεία')}`),
  maxItems: must((c) => `το πολύ ${count(c, c.payload.max, 'στοιχείο', 'στοιχεία')}`),
  unique: says((c) => `δεν πρέπει να επαναλαμβάνει τη γραμμή ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: το μέγιστο μέγεθος είναι ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: ο τύπος πρέπει να είναι ${c.list(typeNames(c.payload.accept, { image: 'εικόνα', audio: 'ήχος', video: 'βίντεο', text: 'κείμενο' }), 'or')}`,
  matches: says((c) => `πρέπει να συμφωνεί με το πεδίο ${quote(c.others[0])}`),
  differs: says((c) => `πρέπει να διαφέρει από το πεδίο ${quote(c.others[0])}`),
  before: value((c) =>
    c.payload.orSame
      ? `δεν πρέπει να είναι ${c.payload.numeric ? 'μεγαλύτερη' : 'μεταγενέστερη'} από την τιμή στο ${quote(c.others[0])}`
      : `πρέπει να είναι ${c.payload.numeric ? 'μικρότερη' : 'προγενέστερη'} από την τιμή στο ${quote(c.others[0])}`,
  ),
  after: value((c) =>
    c.payload.orSame
      ? `δεν πρέπει να είναι ${c.payload.numeric ? 'μικρότερη' : 'προγενέστερη'} από την τιμή στο ${quote(c.others[0])}`
      : `πρέπει να είναι ${c.payload.numeric ? 'μεγαλύτερη' : 'μεταγενέστερη'} από την τιμή στο ${quote(c.others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Συμπληρώστε το πεδίο ${anyOf(c, c.others)}`
      : `Συμπληρώστε τουλάχιστον ένα στοιχείο στο πεδίο ${quote(c.label)}`,
  schema: joined,
  server: joined,
  remoteFailed: says('δεν ήταν δυνατό να ελεγχθεί. Υποβάλετε τη φόρμα για να δοκιμάσετε ξανά'),
  numberFormat: must((c) => `αριθμό της μορφής ${c.number(12345.6)}`),
  numberPrecision: says('έχει πάρα πολλά ψηφία για να αποθηκευτεί με ακρίβεια'),
  dateFormat: must((c) => `ημερομηνία της μορφής ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('ημέρα, μήνα και έτος'),
  dateYear: must('τετραψήφιο έτος'),
  fwWeekday: says(
    'έχει ημέρα της εβδομάδας που δεν ταιριάζει με την ημερομηνία. Ελέγξτε και τις δύο',
  ),
  fwDateMissing: must('ημερομηνία'),
  fwTimeMissing: must('ώρα'),
  fwTimeSkipped: says(
    (c) =>
      `δεν μπορεί να είναι ${c.time(c.payload.time)} εκείνη την ημέρα, επειδή τα ρολόγια πάνε μπροστά. Συμπληρώστε άλλη ώρα`,
  ),
  fwCode: must(code),
  fwMask: says('έχει χαρακτήρες που δεν ταιριάζουν στη μορφή του. Αφαιρέστε ή διορθώστε τους'),
  fwPasted: says((c) => `δεν μπορεί να είναι ${quote(c.payload.text)}. Επιλέξτε μια τιμή`),
  fwCutDigits: value(
    (c) =>
      `ήρθε ως ${quote(c.payload.text)}, άρα το υπολογιστικό φύλλο ίσως έκοψε ψηφία. Εμφανίστε εκεί ολόκληρο τον αριθμό και αντιγράψτε τον ξανά`,
  ),
  fwFormatChanged: says('συμπληρώθηκε πριν αλλάξει η μορφή. Ελέγξτε το'),
  fwDateTime: must('υπαρκτή ημερομηνία και πλήρη ώρα'),
  fwLoading: 'Τα δεδομένα φορτώνονται ακόμη, οπότε δεν στάλθηκε τίποτα. Δοκιμάστε ξανά σε λίγο',
  fwLoadFailed: 'Τα δεδομένα δεν φορτώθηκαν, οπότε δεν στάλθηκε τίποτα. Δοκιμάστε ξανά',
  fwConflict:
    'Κάποιος άλλος άλλαξε τις ίδιες απαντήσεις. Επιλέξτε ποιες θα κρατήσετε και δοκιμάστε ξανά',
  fwAbove: value((c) => `πρέπει να είναι μεγαλύτερη από ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `πρέπει να είναι μικρότερη από ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('δεν επιτρέπεται εδώ. Αφήστε το κενό'),
  fwOnlyOne: (c) => `Συμπληρώστε μόνο ένα από αυτά τα πεδία: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Οι απαντήσεις ταιριάζουν σε πολλές επιλογές του πεδίου ${quote(c.label)}. Συμπληρώστε περισσότερα στοιχεία`,
  fwMismatch: says('έχει απαντήσεις που δεν επιτρέπονται μαζί. Ελέγξτε τις'),
  fwJson: must('έγκυρο JSON. Βάλτε το κείμενο σε διπλά εισαγωγικά'),
  noOption: value('πρέπει να επιλεγεί από τη λίστα'),

  'ui.language': 'el',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(προαιρετικό)',
  'ui.checking': 'Γίνεται έλεγχος…',
  'ui.thisField': 'Τιμή',
  'ui.thisForm': 'Φόρμα',
  'ui.otherField': 'άλλο πεδίο',
  'ui.unknownError': says('δεν έγινε δεκτό. Ελέγξτε το και δοκιμάστε ξανά'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'Υπάρχει ένα πρόβλημα', other: 'Υπάρχουν # προβλήματα' }),
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, {
      one: 'Εμφάνιση # ακόμη προβλήματος',
      other: 'Εμφάνιση # ακόμη προβλημάτων',
    }),
  'ui.submitFailed':
    'Η φόρμα δεν στάλθηκε. Οι απαντήσεις σας είναι ακόμη εδώ, οπότε δοκιμάστε ξανά',
  'ui.conflict':
    'Κάποιος άλλος άλλαξε αυτά τα στοιχεία, οπότε δεν αποθηκεύτηκαν. Οι απαντήσεις σας είναι ακόμη εδώ',
  'ui.signIn':
    'Έχετε αποσυνδεθεί, οπότε δεν αποθηκεύτηκε τίποτα. Συνδεθείτε ξανά. Οι απαντήσεις σας είναι ακόμη εδώ',
  'ui.notAllowed': 'Δεν έχετε δικαίωμα για αυτή την ενέργεια, οπότε δεν αποθηκεύτηκε τίποτα',
  'ui.show': 'Εμφάνιση',
  'ui.hide': 'Απόκρυψη',
  'ui.showLabel': (c) => `Εμφάνιση του πεδίου ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Απόκρυψη του πεδίου ${quote(c.label)}`,
  'ui.capsLock': 'Το Caps Lock είναι ενεργό',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Πληρούται:',
  'ui.ruleUnmet': 'Εκκρεμεί:',
  'ui.rulesMet': (c) =>
    `Κανόνες που πληρούνται: ${c.number(c.payload.met)} από ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Ισχύς: ${['πολύ χαμηλή', 'χαμηλή', 'μέτρια', 'υψηλή', 'πολύ υψηλή'][c.payload.score]}`,
  'ui.required': 'Υποχρεωτικό',
  'ui.prefix': (c) => `Προηγείται το ${c.payload.name}`,
  'ui.charactersLeft': (c) =>
    c.plural(c.payload.count, { one: 'Απομένει # χαρακτήρας', other: 'Απομένουν # χαρακτήρες' }),
  'ui.charactersOver': (c) =>
    `${count(c, c.payload.count, 'χαρακτήρας', 'χαρακτήρες')} πάνω από το όριο`,
  'ui.day': 'ΗΗ',
  'ui.month': 'ΜΜ',
  'ui.year': 'ΕΕΕΕ',
  'ui.openPicker': (c) => `Άνοιγμα ημερολογίου για το πεδίο ${quote(c.label)}`,
  'ui.date': 'Ημερομηνία',
  'ui.time': 'Ώρα',
  'ui.timeZone': (c) => `Ζώνη ώρας: ${c.payload.name}`,
  'ui.timeRepeats':
    'Αυτή η ώρα υπάρχει δύο φορές εκείνη την ημέρα, επειδή τα ρολόγια πάνε πίσω. Επιλέξτε ποια εννοείτε',
  'ui.firstTime': (c) => `Πριν από την αλλαγή της ώρας (${c.payload.name})`,
  'ui.secondTime': (c) => `Μετά την αλλαγή της ώρας (${c.payload.name})`,
  'ui.notSet': 'Δεν έχει οριστεί',
  'ui.codeLength': code,
  'ui.chooseFile': 'Επιλέξτε ένα αρχείο ή σύρετέ το εδώ',
  'ui.chooseFiles': 'Επιλέξτε αρχεία ή σύρετέ τα εδώ',
  'ui.oneFileOnly': 'Εδώ χωράει μόνο ένα αρχείο. Επιλέξτε αυτό που θέλετε',
  'ui.noFolders': 'Δεν μπορεί να προστεθεί φάκελος. Επιλέξτε τα αρχεία που περιέχει',
  'ui.readonly': 'Μόνο για ανάγνωση',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Πολύ μεγάλο',
  'ui.fileWrongType': 'Λάθος τύπος',
  'ui.remove': 'Αφαίρεση',
  'ui.removeItem': (c) => `Αφαίρεση: ${c.payload.name}`,
  'ui.added': (c) => `Προσθέσατε: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Αφαιρέσατε: ${c.payload.name}`,
  'ui.showOptions': (c) => `Εμφάνιση επιλογών για το πεδίο ${quote(c.label)}`,
  'ui.searching': 'Γίνεται αναζήτηση…',
  'ui.searchFailed': 'Η αναζήτηση απέτυχε. Πατήστε Enter για να δοκιμάσετε ξανά',
  'ui.typeToSearch': 'Πληκτρολογήστε για αναζήτηση',
  'ui.noResults': 'Κανένα αποτέλεσμα',
  'ui.results': (c) => count(c, c.payload.count, 'αποτέλεσμα', 'αποτελέσματα'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Γραμμή',
  'ui.addRow': 'Προσθήκη γραμμής',
  'ui.moveUp': (c) => `Μετακίνηση προς τα πάνω: ${c.payload.name}`,
  'ui.moveDown': (c) => `Μετακίνηση προς τα κάτω: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name}: τώρα στη θέση ${c.number(c.payload.position)} από ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Ενέργειες',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: 'Συμπληρώθηκε # γραμμή.', other: 'Συμπληρώθηκαν # γραμμές.' }),
  'ui.tableRowsLeft': (c) =>
    `${count(c, c.payload.count, 'γραμμή δεν χώρεσε', 'γραμμές δεν χώρεσαν')}, επειδή δεν μπορούν να προστεθούν άλλες.`,
  'ui.tableCellsLeft': (c) =>
    `${count(c, c.payload.count, 'κελί δεν χώρεσε', 'κελιά δεν χώρεσαν')}, επειδή δεν υπάρχει αντίστοιχη στήλη.`,
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: 'Παραλείφθηκε # κελί που δεν αλλάζει με επικόλληση.',
      other: 'Παραλείφθηκαν # κελιά που δεν αλλάζουν με επικόλληση.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# κελί δεν διαβάστηκε και χρειάζεται διόρθωση.',
      other: '# κελιά δεν διαβάστηκαν και χρειάζονται διόρθωση.',
    }),
  'ui.tableTooLong': (c) =>
    `Δεν επικολλήθηκε τίποτα. Επικολλήστε το πολύ ${count(c, c.payload.count, 'γραμμή', 'γραμμές')} κάθε φορά.`,
  'ui.tableInvalid': (c) =>
    c.plural(c.payload.count, {
      one: '# κελί παραβαίνει έναν κανόνα και χρειάζεται διόρθωση.',
      other: '# κελιά παραβαίνουν έναν κανόνα και χρειάζονται διόρθωση.',
    }),
  'ui.tableGoToError': 'Μετάβαση στο πρώτο σφάλμα',
  'ui.tablePasting': (c) => `Επικόλληση ${count(c, c.payload.count, 'γραμμής', 'γραμμών')}…`,
  'ui.tableSplit': (c) => `Οι γραμμές χωρίστηκαν σε κάθε ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Οι γραμμές δεν χωρίστηκαν σε κάθε ${quote(c.payload.text)}. Για να χωριστούν, επικολλήστε τις κάτω από μια γραμμή επικεφαλίδων.`,
  'ui.tableBlankRows': (c) =>
    c.plural(c.payload.count, {
      one: 'Παραλείφθηκε # κενή γραμμή.',
      other: 'Παραλείφθηκαν # κενές γραμμές.',
    }),
  'ui.tablePassedOver': (c) =>
    `Παραλείφθηκε ως τίτλος, επικεφαλίδα ή σύνολο: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Συμπληρώθηκε, αλλά ίσως είναι τίτλος ή σύνολο: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `Το ${quote(c.payload.text)} μπήκε στη στήλη ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Δεν βρέθηκε στήλη για: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Δεν επικολλήθηκε τίποτα σε: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Οι ημερομηνίες στη στήλη ${quote(c.payload.name)} διαβάστηκαν έτσι ώστε το ${quote(c.payload.text)} να σημαίνει ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Ελέγξτε τη στήλη ${quote(c.payload.name)}, όπου το ${quote(c.payload.text)} διαβάζεται με δύο τρόπους.`,
  'ui.tableTotals': 'σύνολο, σύνολα, μερικό σύνολο, γενικό σύνολο, υποσύνολο, άθροισμα',
  'ui.tableUndo': 'Αναίρεση επικόλλησης',
  'ui.tableUndone': 'Η επικόλληση αναιρέθηκε.',
  'ui.tableYes': 'ναι, αληθές, αληθής',
  'ui.tableNo': 'όχι, ψευδές, ψευδής',
  'ui.progress': 'Πρόοδος',
  'ui.stepOf': (c) => `Βήμα ${c.number(c.payload.number)} από ${c.number(c.payload.count)}`,
  'ui.back': 'Πίσω',
  'ui.next': 'Επόμενο',
  'ui.submit': 'Υποβολή',
  'ui.conflictsTitle': (c) =>
    `Κάποιος άλλος άλλαξε επίσης ${count(c, c.payload.count, 'απάντηση', 'απαντήσεις')}. Επιλέξτε τι θα κρατήσετε`,
  'ui.conflictMine': 'Η δική σας εκδοχή',
  'ui.conflictTheirs': 'Η άλλη εκδοχή',
  'ui.conflictKeepMine': 'Διατήρηση της δικής σας',
  'ui.conflictUseTheirs': 'Χρήση της άλλης',
  'ui.conflictRemoved': 'Αφαιρέθηκε',
  'ui.conflictOrder': (c) => `Σειρά στο πεδίο ${quote(c.label)}`,
  'ui.conflictsDone': 'Επιλέξατε για κάθε απάντηση. Τώρα μπορείτε να αποθηκεύσετε',
  'ui.viewEmpty': 'Δεν συμπληρώθηκε',
  'ui.viewYes': 'Ναι',
  'ui.viewNo': 'Όχι',
  'ui.viewChange': 'Αλλαγή',
  'ui.viewChangeField': (c) => `Αλλαγή του πεδίου ${quote(c.label)}`,
  'ui.schemaJson': 'Σε μορφή JSON',
  'ui.schemaKind': 'Τύπος',
  'ui.schemaEntries': 'Καταχωρίσεις',
  'ui.schemaKey': 'Κλειδί',
  'ui.schemaValue': 'Τιμή',
  'ui.schemaAdd': (c) => `Προσθήκη: ${quote(c.label)}`,
  fwNotAdded: (c) => `Το ${quote(c.payload.text)} δεν προστέθηκε. Δοκιμάστε ξανά`,
  'ui.loading': 'Φόρτωση…',
  'ui.notLoaded': 'Δεν φορτώθηκε',
  'ui.tryAgain': 'Δοκιμάστε ξανά',
  'ui.optionsFailed': 'Δεν ήταν δυνατή η φόρτωση των επιλογών',
  'ui.optionsCleared': says(
    (c) => `δεν προσφέρει πλέον ${c.list(c.payload.names.map(quote))}. Επιλέξτε ξανά`,
  ),
  'ui.addOption': (c) => `Προσθήκη: ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Η μεταφόρτωση απέτυχε: ${c.list(c.payload.names.map(quote))}. Δοκιμάστε ξανά ή αφαιρέστε ό,τι απέτυχε`,
  'ui.cancel': 'Ακύρωση',
  'ui.uploading': 'Μεταφόρτωση…',
  'ui.uploaded': 'Μεταφορτώθηκε',
  'ui.uploadFailed': 'Η μεταφόρτωση απέτυχε',
  'ui.uploadLost': 'Η μεταφόρτωση διακόπηκε. Επιλέξτε ξανά το αρχείο',
  fwUnavailable: (c) =>
    `Η ημερομηνία ${c.date(c.payload.day)} δεν είναι διαθέσιμη. Επιλέξτε άλλη ημέρα`,
  fwRangeHalf: must('πρώτη και τελευταία ημέρα'),
  fwRangeOrder: (c) =>
    `Στο πεδίο ${quote(c.label)}, η λήξη δεν πρέπει να είναι πριν από την έναρξη`,
  fwMinDays: says(
    (c) => `πρέπει να καλύπτει τουλάχιστον ${count(c, c.payload.count, 'ημέρα', 'ημέρες')}`,
  ),
  fwMaxDays: says(
    (c) => `πρέπει να καλύπτει το πολύ ${count(c, c.payload.count, 'ημέρα', 'ημέρες')}`,
  ),
  fwMonth: must((c) => `μήνα και έτος, για παράδειγμα ${c.payload.text}`),
  'ui.calendarFrom': 'Από',
  'ui.calendarTo': 'Έως',
  'ui.calendarPrevious': 'Προηγούμενος μήνας',
  'ui.calendarNext': 'Επόμενος μήνας',
  'ui.calendarMonth': 'Μήνας',
  'ui.calendarYear': 'Έτος',
  'ui.calendarStart': 'Επιλέξτε την πρώτη ημέρα',
  'ui.calendarEnd': (c) => `Από ${c.payload.when}. Επιλέξτε την τελευταία ημέρα`,
  'ui.phoneCountry': (c) => `Χώρα για το πεδίο ${quote(c.label)}`,
  'ui.clear': 'Απαλοιφή',
  'ui.clearLabel': (c) => `Απαλοιφή του πεδίου ${quote(c.label)}`,
  'ui.draftFound': (c) => `Έχετε ένα πρόχειρο, που αποθηκεύτηκε ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `Μια άλλη καρτέλα έχει διαφορετικό πρόχειρο, που αποθηκεύτηκε ${c.payload.when}`,
  'ui.draftJustNow': 'μόλις τώρα',
  'ui.draftWaits': 'Δεν αποθηκεύεται νέο πρόχειρο μέχρι να επιλέξετε',
  'ui.draftRestore': 'Επαναφορά',
  'ui.draftDiscard': 'Απόρριψη',
  'ui.draftRestored': 'Έγινε επαναφορά του προχείρου σας',
  'ui.draftDiscarded': 'Το πρόχειρο απορρίφθηκε',
  'ui.draftEnterAgain': (c) =>
    `Συμπληρώστε ξανά ό,τι δεν αποθηκεύεται σε πρόχειρο: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Αυτές οι αλλαγές δεν επανήλθαν, επειδή οι γραμμές τους άλλαξαν ή αφαιρέθηκαν: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Εδώ δεν μπορεί να αποθηκευτεί πρόχειρο. Ολοκληρώστε τη φόρμα πριν φύγετε',
  'ui.autosaveUnsaved': 'Μη αποθηκευμένες αλλαγές',
  'ui.autosaveSaving': 'Αποθήκευση…',
  'ui.autosaveSaved': 'Οι αλλαγές αποθηκεύτηκαν',
  'ui.autosaveRetrying': 'Οι αλλαγές δεν αποθηκεύτηκαν. Νέα προσπάθεια σε λίγο',
  'ui.autosaveRefused': 'Οι αλλαγές δεν αποθηκεύτηκαν',
  'ui.leaveUnsaved': 'Έχετε μη αποθηκευμένες αλλαγές. Θέλετε να φύγετε από τη σελίδα;',
};
