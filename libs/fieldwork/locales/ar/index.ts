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
const quote = (text: unknown): string => `«${isolate(text)}»`;
const field = (label: unknown): string => `حقل «${label}»`;
const says = afterLabel((label) => `${field(label)} `);
const must = afterLabel((label) => `يجب أن يحتوي ${field(label)} على `);
const mustNot = afterLabel((label) => `يجب ألا يحتوي ${field(label)} على `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

/** A noun after a preposition: for one, two, three to ten, eleven to ninety-nine, and the rest. */
const counter =
  (one: string, two: string, few: string, many: string, other: string) =>
  (c: Context, n: number): string =>
    c.plural(n, {
      zero: `# ${other}`,
      one,
      two,
      few: `# ${few}`,
      many: `# ${many}`,
      other: `# ${other}`,
    });
const characters = counter('حرف واحد', 'حرفين', 'أحرف', 'حرفًا', 'حرف');
const items = counter('عنصر واحد', 'عنصرين', 'عناصر', 'عنصرًا', 'عنصر');
const years = counter('سنة واحدة', 'سنتين', 'سنوات', 'سنة', 'سنة');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.payload.letters ? 'أحرف أو أرقام' : 'أرقام'} عددها ${c.number(c.payload.count)}`;

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, {
    zero: '# يوم',
    one: 'يوم واحد',
    two: 'يومين',
    few: '# أيام',
    many: '# يومًا',
    other: '# يوم',
  });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `ما لا يقل عن ${characters(c, n)}`,
    maxLength: `ما لا يزيد على ${characters(c, n)}`,
    letters: `حروف هجائية: ${c.number(n)} على الأقل`,
    upper: `حروف كبيرة: ${c.number(n)} على الأقل`,
    lower: `حروف صغيرة: ${c.number(n)} على الأقل`,
    digits: `أرقام: ${c.number(n)} على الأقل`,
    symbols: `رموز: ${c.number(n)} على الأقل`,
    maxRepeat: `تكرار الحرف نفسه على التوالي: ${c.number(n)} على الأكثر`,
    allowed: 'الحروف المسموح بها فقط',
    deny: 'صعوبة التخمين',
  })[name];

/** The Arabic catalog. It is model-written: corrections are welcome. */
export const ar: Catalog = {
  required: says('مطلوب'),
  email: must(`عنوان بصيغة ${isolate('name@example.com')}`),
  minlength: must((c) => `${characters(c, c.payload.requiredLength)} على الأقل`),
  maxlength: must((c) => `${characters(c, c.payload.requiredLength)} على الأكثر`),
  min: must((c) => `قيمة لا تقل عن ${c.number(c.payload.min)}`),
  max: must((c) => `قيمة لا تزيد على ${c.number(c.payload.max)}`),
  pattern: says('ليس بالصيغة المتوقعة'),
  wrongType: says('يحتوي على قيمة من نوع غير متوقع. أدخلها من جديد'),
  noWhitespace: mustNot('مسافات'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: must((c) =>
    isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'إحدى القيم المسموح بها',
  ),
  noneOf: says('يحتوي على قيمة غير متاحة. اختر قيمة أخرى'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `لم يستوفِ بعد ما يلي: ${unmetRules(c, rule).join('؛ ')}`),
  numeric: must('عدد'),
  integer: must('عدد صحيح'),
  range: must((c) => `قيمة من ${c.number(c.payload.min)} إلى ${c.number(c.payload.max)}`),
  step: must(
    ({ payload: p, number }) =>
      `قيمة بخطوات مقدارها ${number(p.step)}، مثل ${number(p.below)} أو ${number(p.above)}`,
  ),
  date: must('تاريخ حقيقي'),
  minDate: must((c) => `تاريخ لا يسبق ${c.date(c.payload.min)}`),
  maxDate: must((c) => `تاريخ لا يتجاوز ${c.date(c.payload.max)}`),
  minAge: must((c) => `تاريخ مضى عليه ما لا يقل عن ${years(c, c.payload.min)}`),
  time: must('وقت كامل'),
  minTime: must((c) => `وقت لا يسبق ${c.time(c.payload.min)}`),
  maxTime: must((c) => `وقت لا يتجاوز ${c.time(c.payload.max)}`),
  emailDomain: must((c) => `عنوان لدى ${c.list(c.payload.domains.map(isolate), 'or')}`),
  emailSuggestion: (c) => `هل تقصد ${isolate(c.payload.suggestion)}؟`,
  url: must((c) => `رابط بصيغة ${isolate(`${c.payload.protocols[0]}://example.com`)}`),
  uuid: must('معرّف UUID'),
  ip: must(({ payload: { version } }) => `عنوان IP${version ? `v${version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'فيه خطأ في الكتابة. راجع كل حرف'
      : 'يتطلب رقم IBAN كاملًا يبدأ برمز الدولة',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'فيه خطأ في الكتابة. راجع كل رقم'
      : 'يتطلب الرقم الطويل المدوّن على البطاقة',
  ),
  cardBrand: must((c) => `رقم بطاقة ${c.list(c.payload.brands.map(isolate), 'or')}`),
  cardExpiry: must((c) =>
    c.payload.reason === 'expired' ? 'تاريخ لم ينقضِ بعد' : `الشهر والسنة، مثل ${isolate('12/30')}`,
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} أرقام`),
  phone: must('رقم هاتف حقيقي. للأرقام الدولية ابدأ بعلامة + ورمز الدولة'),
  minItems: must((c) => `${items(c, c.payload.min)} على الأقل`),
  maxItems: must((c) => `${items(c, c.payload.max)} على الأكثر`),
  unique: mustNot((c) => `القيمة نفسها الموجودة في الصف ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `يجب ألا يزيد حجم ${c.list(c.payload.files.map(quote))} على ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `يجب أن يكون نوع ${c.list(c.payload.files.map(quote))} ${c.list(typeNames(c.payload.accept, { image: 'صورة', audio: 'صوت', video: 'فيديو', text: 'نص' }), 'or')}`,
  matches: (c) => `يجب أن يطابق ${field(c.label)} ${field(c.others[0])}`,
  differs: (c) => `يجب أن يختلف ${field(c.label)} عن ${field(c.others[0])}`,
  before: must(
    ({ payload: p, others }) =>
      `قيمة ${p.orSame ? 'لا تتجاوز' : p.numeric ? 'أصغر من' : 'تسبق'} ${field(others[0])}`,
  ),
  after: must(
    ({ payload: p, others }) =>
      `قيمة ${p.orSame ? (p.numeric ? 'لا تقل عن' : 'لا تسبق') : p.numeric ? 'أكبر من' : 'تلي'} ${field(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `املأ ${c.list(c.others.map(field), 'or')}`
      : `املأ عنصرًا واحدًا على الأقل في ${field(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) => `تعذّر التحقق من ${field(c.label)}. أرسل النموذج للمحاولة من جديد`,
  numberFormat: must((c) => `عدد مكتوب مثل ${c.number(12345.6)}`),
  numberPrecision: says('فيه خانات أكثر مما يمكن حفظه بدقة'),
  dateFormat: must((c) => `تاريخ مكتوب مثل ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('يوم وشهر وسنة'),
  dateYear: must('سنة من أربعة أرقام'),
  fwWeekday: must('يوم أسبوع يطابق التاريخ'),
  fwDateMissing: must('تاريخ'),
  fwTimeMissing: must('وقت'),
  fwTimeSkipped: says(
    (c) =>
      `لا يقبل ${c.time(c.payload.time)} في ذلك اليوم، لأن تقديم الساعة يتخطى هذا الوقت. أدخل وقتًا آخر`,
  ),
  fwCode: must(code),
  fwMask: says('يحتوي على أحرف لا تناسب تنسيقه. احذفها أو صححها'),
  fwPasted: says((c) => `لا يقبل ${quote(c.payload.text)}. اختر قيمته`),
  fwCutDigits: says(
    (c) =>
      `ورد بصيغة ${quote(c.payload.text)}، فربما حذف جدول البيانات بعض أرقامه. اعرض الرقم كاملًا هناك ثم انسخه مجددًا`,
  ),
  fwFormatChanged: says('أُدخل قبل تغيير التنسيق. تحقق منه'),
  fwDateTime: must('تاريخ صحيح ووقت كامل'),
  fwLoading: 'ما زال التحميل جاريًا، فلم تُرسل البيانات. حاول مرة أخرى بعد قليل',
  fwLoadFailed: 'تعذّر التحميل، فلم تُرسل البيانات. حاول مرة أخرى',
  fwConflict: 'غيّر شخص آخر الإجابات نفسها. اختر ما تريد الاحتفاظ به، ثم حاول مرة أخرى',
  fwAbove: (c) => `يجب أن تكون قيمة ${field(c.label)} أكبر من ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `يجب أن تكون قيمة ${field(c.label)} أصغر من ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `لا يُسمح بتعبئة ${field(c.label)} هنا. اتركه فارغًا`,
  fwOnlyOne: (c) => `املأ واحدًا فقط مما يلي: ${c.list(c.others.map(field))}`,
  fwAmbiguous: (c) => `الإجابات تناسب أكثر من خيار في ${field(c.label)}. أضف المزيد من البيانات`,
  fwMismatch: (c) => `في ${field(c.label)} إجابات لا يُسمح بها معًا. راجعها`,
  fwJson: (c) => `يجب أن يحتوي ${field(c.label)} على JSON صالح. ضع النص بين علامتي تنصيص مزدوجتين`,
  noOption: must('قيمة من القائمة'),

  'ui.language': 'ar',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(اختياري)',
  'ui.checking': 'جارٍ التحقق…',
  'ui.thisField': 'القيمة',
  'ui.thisForm': 'النموذج',
  'ui.otherField': 'القيمة الأخرى',
  'ui.unknownError': says('لم يُقبل. راجعه وحاول من جديد'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, {
      zero: 'هناك # مشكلة',
      one: 'هناك مشكلة',
      two: 'هناك مشكلتان',
      few: 'هناك # مشكلات',
      many: 'هناك # مشكلة',
      other: 'هناك # مشكلة',
    }),
  'ui.summaryMore': (c) => `عرض بقية المشكلات (${c.number(c.payload.count)})`,
  'ui.submitFailed': 'تعذّر إرسال النموذج. إجاباتك ما زالت هنا، فحاول من جديد',
  'ui.conflict': 'غيّر شخص آخر هذه البيانات في هذه الأثناء، فلم تُحفظ. إجاباتك ما زالت هنا',
  'ui.signIn': 'انتهت جلستك، فلم تُحفظ البيانات. سجّل الدخول مرة أخرى. إجاباتك ما زالت هنا',
  'ui.notAllowed': 'ليست لديك صلاحية لهذا الإجراء، فلم تُحفظ البيانات',
  'ui.show': 'إظهار',
  'ui.hide': 'إخفاء',
  'ui.showLabel': (c) => `إظهار ${field(c.label)}`,
  'ui.hideLabel': (c) => `إخفاء ${field(c.label)}`,
  'ui.capsLock': 'مفتاح الأحرف الكبيرة مفعّل',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': 'تم:',
  'ui.ruleUnmet': 'متبقٍّ:',
  'ui.rulesMet': (c) =>
    `الشروط المستوفاة: ${c.number(c.payload.met)} من ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `القوة: ${['ضعيفة جدًا', 'ضعيفة', 'متوسطة', 'عالية', 'عالية جدًا'][c.payload.score]}`,
  'ui.required': 'مطلوب',
  'ui.prefix': (c) => `يسبقه ${isolate(c.payload.name)}`,
  'ui.charactersLeft': (c) => `الأحرف المتبقية: ${c.number(c.payload.count)}`,
  'ui.charactersOver': (c) => `الأحرف الزائدة: ${c.number(c.payload.count)}`,
  'ui.day': 'يوم',
  'ui.month': 'شهر',
  'ui.year': 'سنة',
  'ui.openPicker': (c) => `فتح تقويم ${field(c.label)}`,
  'ui.date': 'التاريخ',
  'ui.time': 'الوقت',
  'ui.timeZone': (c) => `المنطقة الزمنية: ${c.payload.name}`,
  'ui.timeRepeats': 'يتكرر هذا الوقت مرتين في ذلك اليوم بسبب تأخير الساعة. اختر أحدهما',
  'ui.firstTime': (c) => `قبل تغيير الساعة (${isolate(c.payload.name)})`,
  'ui.secondTime': (c) => `بعد تغيير الساعة (${isolate(c.payload.name)})`,
  'ui.notSet': 'غير محدد',
  'ui.codeLength': code,
  'ui.chooseFile': 'اختر ملفًا أو أفلته هنا',
  'ui.chooseFiles': 'اختر ملفات أو أفلتها هنا',
  'ui.oneFileOnly': 'يمكن إضافة ملف واحد فقط هنا. اختر الملف الذي تريده',
  'ui.noFolders': 'لا يمكن إضافة مجلد. اختر الملفات التي بداخله',
  'ui.readonly': 'للقراءة فقط',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'كبير جدًا',
  'ui.fileWrongType': 'نوع غير مقبول',
  'ui.remove': 'إزالة',
  'ui.removeItem': (c) => `إزالة ${isolate(c.payload.name)}`,
  'ui.added': (c) => `تمت إضافة ${c.list(c.payload.names.map(isolate))}`,
  'ui.removed': (c) => `تمت إزالة ${isolate(c.payload.name)}`,
  'ui.showOptions': (c) => `عرض خيارات ${field(c.label)}`,
  'ui.searching': 'جارٍ البحث…',
  'ui.searchFailed': 'فشل البحث. اضغط مفتاح الإدخال للمحاولة من جديد',
  'ui.typeToSearch': 'اكتب للبحث',
  'ui.noResults': 'لا توجد نتائج',
  'ui.results': (c) => `عدد النتائج: ${c.number(c.payload.count)}`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'الصف',
  'ui.addRow': 'إضافة صف',
  'ui.moveUp': (c) => `نقل ${c.payload.name} إلى أعلى`,
  'ui.moveDown': (c) => `نقل ${c.payload.name} إلى أسفل`,
  'ui.moved': ({ payload: p, number }) =>
    `تم نقل ${p.name} إلى الموضع ${number(p.position)} من ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join('، ')}: ${c.payload.message}`,
  'ui.tableActions': 'الإجراءات',
  'ui.tablePasted': (c) => `عدد الصفوف التي مُلئت: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `عدد الصفوف التي لم تُلصق لتعذّر إضافة المزيد: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `عدد الخلايا التي لم تُلصق لعدم وجود عمود لها: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `عدد الخلايا التي تم تخطيها لأن اللصق لا يغيّرها: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `عدد الخلايا التي تعذّرت قراءتها وتحتاج إلى تصحيح: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `لم يُلصق شيء. أقصى عدد للصفوف في المرة الواحدة: ${c.number(c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `عدد الخلايا التي تخالف قاعدة وتحتاج إلى تصحيح: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'الانتقال إلى أول خطأ',
  'ui.tablePasting': (c) => `جارٍ لصق الصفوف (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `قُسمت الأسطر عند كل ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `لم تُقسم الأسطر عند كل ${quote(c.payload.text)}. لتقسيمها، الصقها تحت صف من العناوين.`,
  'ui.tableBlankRows': (c) => `عدد الصفوف الفارغة التي تم تجاوزها: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `تم تجاوز ما يلي بوصفه عنوانًا أو رأس جدول أو مجموعًا: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `أُدخل ما يلي، وقد يكون عنوانًا أو مجموعًا: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `وُضع ${quote(c.payload.text)} في العمود ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `لا يوجد عمود لما يلي: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `لم يُلصق شيء في: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `قُرئت تواريخ العمود ${quote(c.payload.name)} بحيث يعني ${quote(c.payload.text)} يوم ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `تحقق من العمود ${quote(c.payload.name)}، إذ يمكن قراءة ${quote(c.payload.text)} بطريقتين.`,
  'ui.tableTotals': 'المجموع, الإجمالي, المجموع الفرعي, المجموع الكلي',
  'ui.tableUndo': 'التراجع عن اللصق',
  'ui.tableUndone': 'تم التراجع عن اللصق.',
  'ui.tableYes': 'نعم, صحيح, صواب',
  'ui.tableNo': 'لا, خطأ',
  'ui.progress': 'التقدم',
  'ui.stepOf': (c) => `الخطوة ${c.number(c.payload.number)} من ${c.number(c.payload.count)}`,
  'ui.back': 'السابق',
  'ui.next': 'التالي',
  'ui.submit': 'إرسال',
  'ui.conflictsTitle': (c) =>
    `الإجابات التي غيّرها شخص آخر أيضًا: ${c.number(c.payload.count)}. اختر ما تريد الاحتفاظ به`,
  'ui.conflictMine': 'نسختك',
  'ui.conflictTheirs': 'النسخة الأخرى',
  'ui.conflictKeepMine': 'الاحتفاظ بنسختك',
  'ui.conflictUseTheirs': 'استخدام النسخة الأخرى',
  'ui.conflictRemoved': 'محذوف',
  'ui.conflictOrder': (c) => `ترتيب ${field(c.label)}`,
  'ui.conflictsDone': 'اخترت لكل إجابة. يمكنك الحفظ الآن',
  'ui.viewEmpty': 'غير مذكور',
  'ui.viewYes': 'نعم',
  'ui.viewNo': 'لا',
  'ui.viewChange': 'تغيير',
  'ui.viewChangeField': (c) => `تغيير ${field(c.label)}`,
  'ui.schemaJson': 'مكتوب بصيغة JSON',
  'ui.schemaKind': 'النوع',
  'ui.schemaEntries': 'المدخلات',
  'ui.schemaKey': 'المفتاح',
  'ui.schemaValue': 'القيمة',
  'ui.schemaAdd': (c) => `إضافة ${field(c.label)}`,
  fwNotAdded: (c) => `تعذّرت إضافة ${quote(c.payload.text)}. حاول مرة أخرى`,
  'ui.loading': 'جارٍ التحميل…',
  'ui.notLoaded': 'لم يُحمَّل',
  'ui.tryAgain': 'إعادة المحاولة',
  'ui.optionsFailed': 'تعذّر تحميل الخيارات',
  'ui.optionsCleared': (c) =>
    `لم يعد ${field(c.label)} يتيح ${c.list(c.payload.names.map(quote))}. اختر من جديد`,
  'ui.addOption': (c) => `إضافة ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `تعذّر رفع ${c.list(c.payload.names.map(quote))}. حاول مرة أخرى، أو أزل ما فشل رفعه`,
  'ui.cancel': 'إلغاء',
  'ui.uploading': 'جارٍ الرفع…',
  'ui.uploaded': 'تم الرفع',
  'ui.uploadFailed': 'فشل الرفع',
  'ui.uploadLost': 'انقطع الرفع. اختر الملف من جديد',
  fwUnavailable: (c) => `التاريخ ${c.date(c.payload.day)} غير متاح. اختر يومًا آخر`,
  fwRangeHalf: (c) => `يجب أن يحتوي ${field(c.label)} على يوم أول ويوم أخير`,
  fwRangeOrder: (c) => `يجب ألا تنتهي المدة في ${field(c.label)} قبل بدايتها`,
  fwMinDays: (c) => `يجب ألا تقل المدة في ${field(c.label)} عن ${days(c)}`,
  fwMaxDays: (c) => `يجب ألا تزيد المدة في ${field(c.label)} على ${days(c)}`,
  fwMonth: (c) => `يجب أن يحتوي ${field(c.label)} على شهر وسنة، مثل ${c.payload.text}`,
  'ui.calendarFrom': 'من',
  'ui.calendarTo': 'إلى',
  'ui.calendarPrevious': 'الشهر السابق',
  'ui.calendarNext': 'الشهر التالي',
  'ui.calendarMonth': 'الشهر',
  'ui.calendarYear': 'السنة',
  'ui.calendarStart': 'اختر اليوم الأول',
  'ui.calendarEnd': (c) => `من ${c.payload.when}. اختر اليوم الأخير`,
  'ui.phoneCountry': (c) => `البلد في ${field(c.label)}`,
  'ui.clear': 'مسح',
  'ui.clearLabel': (c) => `مسح ${field(c.label)}`,
  'ui.draftFound': (c) => `لديك مسودة حُفظت ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `في علامة تبويب أخرى مسودة مختلفة حُفظت ${c.payload.when}`,
  'ui.draftJustNow': 'الآن',
  'ui.draftWaits': 'لن تُحفظ مسودة جديدة حتى يتم الاختيار',
  'ui.draftRestore': 'استعادة',
  'ui.draftDiscard': 'تجاهل',
  'ui.draftRestored': 'تمت استعادة المسودة',
  'ui.draftDiscarded': 'تم تجاهل المسودة',
  'ui.draftEnterAgain': (c) => `أعد إدخال ما لا تحفظه المسودة: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `تعذّرت استعادة تغييراتك على صفوف لم تعد كما كانت: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'لا يمكن حفظ مسودة هنا. أكمل النموذج قبل المغادرة',
  'ui.autosaveUnsaved': 'تغييرات غير محفوظة',
  'ui.autosaveSaving': 'جارٍ الحفظ…',
  'ui.autosaveSaved': 'تم حفظ التغييرات',
  'ui.autosaveRetrying': 'لم تُحفظ التغييرات. ستُعاد المحاولة قريبًا',
  'ui.autosaveRefused': 'لم تُحفظ التغييرات',
  'ui.leaveUnsaved': 'لديك تغييرات غير محفوظة. هل تريد مغادرة هذه الصفحة على أي حال؟',
};
