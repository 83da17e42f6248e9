import type { Catalog, MessageContext } from 'ngx-fieldwork';
import {
  afterLabel,
  isListable,
  sentences,
  typeNames,
  unmetRules,
  type PasswordRule,
} from 'ngx-fieldwork/internal';

type Context = MessageContext<unknown>;

/** Keeps text of another direction from scrambling the sentence. Labels arrive isolated already. */
const isolate = (text: unknown): string => `\u2068${text}\u2069`;
const quote = (text: unknown): string => `"${isolate(text)}"`;
const named = (label: unknown): string => `"${label}"`;
// Instructions are impersonal, since an imperative would have to choose the reader's gender.
const says = afterLabel((label) => `השדה ${named(label)} `);
const must = afterLabel((label) => `השדה ${named(label)} חייב להכיל `);
const mustNot = afterLabel((label) => `השדה ${named(label)} לא יכול להכיל `);
const value = afterLabel((label) => `הערך בשדה ${named(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

/** One follows its noun, as a word. A few nouns have a form of their own for two. */
const counter =
  (one: string, plural: string, two = `# ${plural}`) =>
  (c: Context, n: number): string =>
    c.plural(n, { one, two, other: `# ${plural}` });
const characters = counter('תו אחד', 'תווים');
const items = counter('פריט אחד', 'פריטים');
const years = counter('שנה אחת', 'שנים', 'שנתיים');
const times = counter('פעם אחת', 'פעמים', 'פעמיים');
const problems = counter('בעיה אחת', 'בעיות');
const results = counter('תוצאה אחת', 'תוצאות');
const letters = counter('אות אחת', 'אותיות');
const upper = counter('אות גדולה אחת', 'אותיות גדולות');
const lower = counter('אות קטנה אחת', 'אותיות קטנות');
const digits = counter('ספרה אחת', 'ספרות');
const symbols = counter('תו מיוחד אחד', 'תווים מיוחדים');
const lettersOrDigits = counter('אות או ספרה אחת', 'אותיות או ספרות');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: 'יום אחד', two: 'יומיים', other: '# ימים' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `לפחות ${characters(c, n)}`,
    maxLength: `לכל היותר ${characters(c, n)}`,
    letters: `לפחות ${letters(c, n)}`,
    upper: `לפחות ${upper(c, n)}`,
    lower: `לפחות ${lower(c, n)}`,
    digits: `לפחות ${digits(c, n)}`,
    symbols: `לפחות ${symbols(c, n)}`,
    maxRepeat: `אותו תו לכל היותר ${times(c, n)} ברצף`,
    allowed: 'תווים מותרים בלבד',
    deny: 'קשה לניחוש',
  })[name];

/** The Hebrew catalog. It is model-written: corrections are welcome. */
export const he: Catalog = {
  required: (c) => `יש למלא את השדה ${named(c.label)}`,
  email: must(`כתובת בתבנית ${isolate('name@example.com')}`),
  minlength: must((c) => `לפחות ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `יכול להכיל לכל היותר ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `חייב להיות ${c.number(c.payload.min)} או יותר`),
  max: value((c) => `חייב להיות ${c.number(c.payload.max)} או פחות`),
  pattern: value('אינו בתבנית הנדרשת'),
  wrongType: says('מכיל ערך מסוג לא מתאים. יש להזין אותו שוב'),
  noWhitespace: mustNot('רווחים'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: value(
    (c) =>
      `חייב להיות ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'אחד מהערכים המותרים'}`,
  ),
  noneOf: value('אינו זמין. יש לבחור ערך אחר'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `עדיין לא עומד בדרישות האלה: ${unmetRules(c, rule).join('; ')}`),
  numeric: must('מספר'),
  integer: must('מספר שלם'),
  range: value((c) => `חייב להיות בטווח ${c.number(c.payload.min)} עד ${c.number(c.payload.max)}`),
  step: value(
    ({ payload: p, number }) =>
      `חייב להיות בקפיצות של ${number(p.step)}, למשל ${number(p.below)} או ${number(p.above)}`,
  ),
  date: must('תאריך קיים'),
  minDate: must((c) => `את התאריך ${c.date(c.payload.min)} או תאריך מאוחר יותר`),
  maxDate: must((c) => `את התאריך ${c.date(c.payload.max)} או תאריך מוקדם יותר`),
  minAge: must((c) => `תאריך מלפני ${years(c, c.payload.min)} לפחות`),
  time: must('שעה ודקות'),
  minTime: must((c) => `את השעה ${c.time(c.payload.min)} או שעה מאוחרת יותר`),
  maxTime: must((c) => `את השעה ${c.time(c.payload.max)} או שעה מוקדמת יותר`),
  emailDomain: must((c) => `כתובת בדומיין ${c.list(c.payload.domains.map(isolate), 'or')}`),
  emailSuggestion: (c) => `האם התכוונת לכתובת ${isolate(c.payload.suggestion)}?`,
  url: must((c) => `כתובת בתבנית ${isolate(`${c.payload.protocols[0]}://example.com`)}`),
  uuid: must('מזהה UUID'),
  ip: must(({ payload: { version } }) => `כתובת IP${version ? `v${version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'מכיל טעות הקלדה. יש לבדוק כל תו'
      : 'חייב להכיל מספר IBAN מלא, שמתחיל בקוד המדינה',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'מכיל טעות הקלדה. יש לבדוק כל ספרה'
      : 'חייב להכיל את המספר הארוך שעל הכרטיס',
  ),
  cardBrand: must((c) => `מספר של כרטיס ${c.list(c.payload.brands.map(isolate), 'or')}`),
  cardExpiry: must((c) =>
    c.payload.reason === 'expired' ? 'תאריך שעדיין לא עבר' : `חודש ושנה, למשל ${isolate('12/30')}`,
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} ספרות`),
  phone: must('מספר טלפון קיים. מספר מחו״ל יש להתחיל בסימן + ובקידומת המדינה'),
  minItems: must((c) => `לפחות ${items(c, c.payload.min)}`),
  maxItems: says((c) => `יכול להכיל לכל היותר ${items(c, c.payload.max)}`),
  unique: value((c) => `חייב להיות שונה מזה שבשורה ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `הגודל של ${c.list(c.payload.files.map(quote))} יכול להיות לכל היותר ${isolate(c.fileSize(c.payload.max))}`,
  fileType: (c) =>
    `הסוג של ${c.list(c.payload.files.map(quote))} חייב להיות ${c.list(typeNames(c.payload.accept, { image: 'תמונה', audio: 'שמע', video: 'וידאו', text: 'טקסט' }), 'or')}`,
  matches: says((c) => `חייב להיות זהה לשדה ${named(c.others[0])}`),
  differs: says((c) => `חייב להיות שונה מהשדה ${named(c.others[0])}`),
  before: value(
    ({ payload: p, others }) =>
      `${p.orSame ? `לא יכול להיות ${p.numeric ? 'גדול' : 'מאוחר'}` : `חייב להיות ${p.numeric ? 'קטן' : 'מוקדם'}`} מזה שבשדה ${named(others[0])}`,
  ),
  after: value(
    ({ payload: p, others }) =>
      `${p.orSame ? `לא יכול להיות ${p.numeric ? 'קטן' : 'מוקדם'}` : `חייב להיות ${p.numeric ? 'גדול' : 'מאוחר'}`} מזה שבשדה ${named(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `יש למלא את השדה ${c.list(c.others.map(named), 'or')}`
      : `יש למלא לפחות פרט אחד בחלק ${named(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) =>
    `לא ניתן היה לבדוק את השדה ${named(c.label)}. כדי לנסות שוב, יש לשלוח את הטופס`,
  numberFormat: must((c) => `מספר בתבנית ${c.number(12345.6)}`),
  numberPrecision: says('מכיל יותר ספרות מכפי שאפשר לשמור במדויק'),
  dateFormat: must((c) => `תאריך בתבנית ${isolate(c.date('2025-12-31', 'numeric'))}`),
  dateIncomplete: must('יום, חודש ושנה'),
  dateYear: must('שנה בת ארבע ספרות'),
  fwWeekday: says('מכיל יום בשבוע שאינו תואם לתאריך. יש לבדוק את שניהם'),
  fwDateMissing: must('תאריך'),
  fwTimeMissing: must('שעה'),
  fwTimeSkipped: mustNot(
    (c) => `את השעה ${c.time(c.payload.time)} ביום הזה, כי השעון מוזז קדימה. יש להזין שעה אחרת`,
  ),
  fwCode: must(code),
  fwMask: says('מכיל תווים שאינם מתאימים לתבנית. יש למחוק או לתקן אותם'),
  fwPasted: mustNot((c) => `${quote(c.payload.text)}. יש לבחור ערך`),
  fwCutDigits: says(
    (c) =>
      `התקבל בצורה ${quote(c.payload.text)}, ולכן ייתכן שהגיליון קיצץ ספרות. יש להציג שם את המספר המלא ולהעתיק שוב`,
  ),
  fwFormatChanged: says('מולא לפני שהתבנית השתנתה. יש לבדוק אותו'),
  fwDateTime: must('תאריך קיים, שעה ודקות'),
  fwLoading: 'הפרטים עדיין נטענים, ולכן לא נשלחו. יש לנסות שוב בעוד רגע',
  fwLoadFailed: 'לא ניתן היה לטעון את הפרטים, ולכן הם לא נשלחו. יש לנסות שוב',
  fwConflict: 'מישהו אחר שינה את אותן התשובות. יש לבחור מה לשמור ולנסות שוב',
  fwAbove: (c) => `הערך של ${named(c.label)} חייב להיות גדול מ־${c.number(c.payload.limit)}`,
  fwBelow: (c) => `הערך של ${named(c.label)} חייב להיות קטן מ־${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `אין למלא כאן את ${named(c.label)}. יש להשאיר אותו ריק`,
  fwOnlyOne: (c) => `יש למלא רק אחד מאלה: ${c.list(c.others.map(named))}`,
  fwAmbiguous: (c) => `התשובות מתאימות לכמה אפשרויות של ${named(c.label)}. יש למלא פרטים נוספים`,
  fwMismatch: (c) => `בשדה ${named(c.label)} יש תשובות שאינן מותרות יחד. יש לבדוק אותן`,
  fwJson: (c) => `השדה ${named(c.label)} חייב להכיל JSON תקין. יש לכתוב טקסט בתוך מירכאות כפולות`,
  noOption: must('ערך מתוך הרשימה'),

  'ui.language': 'he',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(לא חובה)',
  'ui.checking': 'בבדיקה…',
  'ui.thisField': 'ערך',
  'ui.thisForm': 'טופס',
  'ui.otherField': 'ערך אחר',
  'ui.unknownError': value('לא התקבל. יש לבדוק אותו ולנסות שוב'),
  'ui.summaryTitle': (c) => `יש ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `הצגה של עוד ${problems(c, c.payload.count)}`,
  'ui.submitFailed': 'לא ניתן היה לשלוח את הטופס. התשובות שלך עדיין כאן, ואפשר לנסות שוב',
  'ui.conflict': 'מישהו אחר שינה את הפרטים בינתיים, ולכן הם לא נשמרו. התשובות שלך עדיין כאן',
  'ui.signIn': 'החיבור לחשבון הסתיים, ולכן הפרטים לא נשמרו. יש להתחבר שוב. התשובות שלך עדיין כאן',
  'ui.notAllowed': 'אין לך הרשאה לפעולה הזו, ולכן הפרטים לא נשמרו',
  'ui.show': 'הצגה',
  'ui.hide': 'הסתרה',
  'ui.showLabel': (c) => `הצגה של ${named(c.label)}`,
  'ui.hideLabel': (c) => `הסתרה של ${named(c.label)}`,
  'ui.capsLock': 'מקש Caps Lock מופעל',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': 'הושלם:',
  'ui.ruleUnmet': 'עדיין נדרש:',
  'ui.rulesMet': (c) =>
    `דרישות שהושלמו: ${c.number(c.payload.met)} מתוך ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `חוזק: ${['נמוך מאוד', 'נמוך', 'בינוני', 'גבוה', 'גבוה מאוד'][c.payload.score]}`,
  'ui.required': 'חובה',
  'ui.prefix': (c) => `לפני הערך מופיע ${isolate(c.payload.name)}`,
  'ui.charactersLeft': (c) => `אפשר להזין עוד ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `חריגה של ${characters(c, c.payload.count)}`,
  'ui.day': 'יום',
  'ui.month': 'חודש',
  'ui.year': 'שנה',
  'ui.openPicker': (c) => `פתיחת לוח השנה של השדה ${named(c.label)}`,
  'ui.date': 'תאריך',
  'ui.time': 'שעה',
  'ui.timeZone': (c) => `אזור זמן: ${isolate(c.payload.name)}`,
  'ui.timeRepeats': 'השעה הזו מופיעה פעמיים באותו יום, כי השעון מוזז אחורה. יש לבחור אחת מהן',
  'ui.firstTime': (c) => `לפני הזזת השעון (${isolate(c.payload.name)})`,
  'ui.secondTime': (c) => `אחרי הזזת השעון (${isolate(c.payload.name)})`,
  'ui.notSet': 'לא הוגדר',
  'ui.codeLength': code,
  'ui.chooseFile': 'אפשר לבחור קובץ או לגרור אותו לכאן',
  'ui.chooseFiles': 'אפשר לבחור קבצים או לגרור אותם לכאן',
  'ui.oneFileOnly': 'אפשר להוסיף כאן קובץ אחד בלבד. יש לבחור את הקובץ הרצוי',
  'ui.noFolders': 'אי אפשר להוסיף תיקייה. יש לבחור את הקבצים שבתוכה',
  'ui.readonly': 'לקריאה בלבד',
  'ui.fileSize': (c) => isolate(c.fileSize(c.payload.bytes)),
  'ui.fileTooLarge': 'גדול מדי',
  'ui.fileWrongType': 'סוג לא מתאים',
  'ui.remove': 'הסרה',
  'ui.removeItem': (c) => `הסרה של ${isolate(c.payload.name)}`,
  'ui.added': (c) => `בוצעה הוספה של ${c.list(c.payload.names.map(isolate))}`,
  'ui.removed': (c) => `בוצעה הסרה של ${isolate(c.payload.name)}`,
  'ui.showOptions': (c) => `הצגת האפשרויות של השדה ${named(c.label)}`,
  'ui.searching': 'מתבצע חיפוש…',
  'ui.searchFailed': 'החיפוש נכשל. כדי לנסות שוב, יש להקיש על Enter',
  'ui.typeToSearch': 'יש להקליד כדי לחפש',
  'ui.noResults': 'לא נמצאו תוצאות',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'שורה',
  'ui.addRow': 'הוספת שורה',
  'ui.moveUp': (c) => `הזזה של ${c.payload.name} למעלה`,
  'ui.moveDown': (c) => `הזזה של ${c.payload.name} למטה`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} עכשיו במקום ${number(p.position)} מתוך ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'פעולות',
  'ui.tablePasted': (c) => `שורות שמולאו: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `שורות שלא נכנסו, כי אי אפשר להוסיף עוד: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) => `תאים שלא נכנסו, כי אין להם עמודה: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) => `תאים שלא השתנו, כי אי אפשר להדביק בהם: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) => `תאים שלא ניתן היה לקרוא ויש לתקן: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `לא הודבק דבר. מספר השורות המרבי בהדבקה אחת הוא ${c.number(c.payload.count)}.`,
  'ui.tableInvalid': (c) => `תאים שמפרים כלל ויש לתקן: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'מעבר לשגיאה הראשונה',
  'ui.tablePasting': (c) => `מתבצעת הדבקת שורות (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `השורות פוצלו בכל ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `השורות לא פוצלו בכל ${quote(c.payload.text)}. כדי לפצל אותן, יש להדביק אותן מתחת לשורת כותרות.`,
  'ui.tableBlankRows': (c) => `שורות ריקות שהושמטו: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) => `הושמט ככותרת או כסיכום: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `מולא, אך ייתכן שזו כותרת או סיכום: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} הוכנס לעמודה ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `לא נמצאה עמודה עבור ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `לא הודבק דבר בעמודות האלה: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `התאריכים בעמודה ${quote(c.payload.name)} נקראו כך שהערך ${quote(c.payload.text)} הוא ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `יש לבדוק את העמודה ${quote(c.payload.name)}, שבה אפשר לקרוא את ${quote(c.payload.text)} בשתי דרכים.`,
  'ui.tableTotals': 'סה״כ, סך הכול, סך הכל, סכום ביניים',
  'ui.tableUndo': 'ביטול ההדבקה',
  'ui.tableUndone': 'ההדבקה בוטלה.',
  'ui.tableYes': 'כן, אמת, נכון',
  'ui.tableNo': 'לא, שקר, לא נכון',
  'ui.progress': 'התקדמות',
  'ui.stepOf': (c) => `שלב ${c.number(c.payload.number)} מתוך ${c.number(c.payload.count)}`,
  'ui.back': 'הקודם',
  'ui.next': 'הבא',
  'ui.submit': 'שליחה',
  'ui.conflictsTitle': (c) =>
    `תשובות שגם מישהו אחר שינה: ${c.number(c.payload.count)}. יש לבחור מה לשמור`,
  'ui.conflictMine': 'הגרסה שלך',
  'ui.conflictTheirs': 'הגרסה האחרת',
  'ui.conflictKeepMine': 'שמירת הגרסה שלך',
  'ui.conflictUseTheirs': 'שימוש בגרסה האחרת',
  'ui.conflictRemoved': 'הוסר',
  'ui.conflictOrder': (c) => `הסדר של ${named(c.label)}`,
  'ui.conflictsDone': 'בחרת לכל התשובות. אפשר לשמור עכשיו',
  'ui.viewEmpty': 'לא צוין',
  'ui.viewYes': 'כן',
  'ui.viewNo': 'לא',
  'ui.viewChange': 'שינוי',
  'ui.viewChangeField': (c) => `שינוי של ${named(c.label)}`,
  'ui.schemaJson': 'כתוב בתבנית JSON',
  'ui.schemaKind': 'סוג',
  'ui.schemaEntries': 'רשומות',
  'ui.schemaKey': 'מפתח',
  'ui.schemaValue': 'ערך',
  'ui.schemaAdd': (c) => `הוספה של ${named(c.label)}`,
  fwNotAdded: (c) => `לא ניתן היה להוסיף את ${quote(c.payload.text)}. יש לנסות שוב`,
  'ui.loading': 'בטעינה…',
  'ui.notLoaded': 'לא נטען',
  'ui.tryAgain': 'ניסיון חוזר',
  'ui.optionsFailed': 'לא ניתן היה לטעון את האפשרויות',
  'ui.optionsCleared': (c) =>
    `השדה ${named(c.label)} כבר לא מציע את ${c.list(c.payload.names.map(quote))}. יש לבחור שוב`,
  'ui.addOption': (c) => `הוספה של ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `לא ניתן היה להעלות את ${c.list(c.payload.names.map(quote))}. יש לנסות שוב, או להסיר את מה שנכשל`,
  'ui.cancel': 'ביטול',
  'ui.uploading': 'בהעלאה…',
  'ui.uploaded': 'הועלה',
  'ui.uploadFailed': 'ההעלאה נכשלה',
  'ui.uploadLost': 'ההעלאה נקטעה. יש לבחור שוב את הקובץ',
  fwUnavailable: (c) => `התאריך ${c.date(c.payload.day)} אינו זמין. יש לבחור יום אחר`,
  fwRangeHalf: (c) => `השדה ${named(c.label)} חייב להכיל יום ראשון ויום אחרון`,
  fwRangeOrder: (c) => `הטווח בשדה ${named(c.label)} לא יכול להסתיים לפני תחילתו`,
  fwMinDays: (c) => `הטווח בשדה ${named(c.label)} חייב להיות לפחות ${days(c)}`,
  fwMaxDays: (c) => `הטווח בשדה ${named(c.label)} יכול להיות לכל היותר ${days(c)}`,
  fwMonth: (c) => `השדה ${named(c.label)} חייב להכיל חודש ושנה, למשל ${c.payload.text}`,
  'ui.calendarFrom': 'מתאריך',
  'ui.calendarTo': 'עד תאריך',
  'ui.calendarPrevious': 'החודש הקודם',
  'ui.calendarNext': 'החודש הבא',
  'ui.calendarMonth': 'חודש',
  'ui.calendarYear': 'שנה',
  'ui.calendarStart': 'יש לבחור את היום הראשון',
  'ui.calendarEnd': (c) => `התחלה: ${c.payload.when}. יש לבחור את היום האחרון`,
  'ui.phoneCountry': (c) => `מדינה עבור ${named(c.label)}`,
  'ui.clear': 'ניקוי',
  'ui.clearLabel': (c) => `ניקוי של ${named(c.label)}`,
  'ui.draftFound': (c) => `יש לך טיוטה שנשמרה ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `בכרטיסייה אחרת יש טיוטה שונה, שנשמרה ${c.payload.when}`,
  'ui.draftJustNow': 'ממש עכשיו',
  'ui.draftWaits': 'טיוטה חדשה לא תישמר עד לבחירה',
  'ui.draftRestore': 'שחזור',
  'ui.draftDiscard': 'מחיקה',
  'ui.draftRestored': 'הטיוטה שוחזרה',
  'ui.draftDiscarded': 'הטיוטה נמחקה',
  'ui.draftEnterAgain': (c) =>
    `יש להזין שוב את מה שלא נשמר בטיוטה: ${c.list(c.payload.names.map(isolate))}`,
  'ui.draftLost': (c) =>
    `לא ניתן היה לשחזר שינויים בשורות שהשתנו או הוסרו מאז: ${c.list(c.payload.names.map(isolate))}`,
  'ui.draftNotKept': 'אי אפשר לשמור כאן טיוטה. יש להשלים את הטופס לפני היציאה',
  'ui.autosaveUnsaved': 'יש שינויים שלא נשמרו',
  'ui.autosaveSaving': 'מתבצעת שמירה…',
  'ui.autosaveSaved': 'השינויים נשמרו',
  'ui.autosaveRetrying': 'השינויים לא נשמרו. ניסיון נוסף יתבצע בקרוב',
  'ui.autosaveRefused': 'השינויים לא נשמרו',
  'ui.leaveUnsaved': 'יש שינויים שלא נשמרו. לצאת מהדף בכל זאת?',
};
