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
const named = (label: unknown): string => `«${label}»`;
const says = afterLabel((label) => `${named(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

// A noun stays singular after any number, so no message needs plural forms.
const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.number(c.payload.count)} ${c.payload.letters ? 'حرف یا رقم' : 'رقم'}`;

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `حداقل ${c.number(n)} نویسه`,
    maxLength: `حداکثر ${c.number(n)} نویسه`,
    letters: `حداقل ${c.number(n)} حرف`,
    upper: `حداقل ${c.number(n)} حرف بزرگ`,
    lower: `حداقل ${c.number(n)} حرف کوچک`,
    digits: `حداقل ${c.number(n)} رقم`,
    symbols: `حداقل ${c.number(n)} نماد`,
    maxRepeat: `هر نویسه حداکثر ${c.number(n)} بار پشت سر هم`,
    allowed: 'فقط نویسه‌های مجاز',
    deny: 'به‌آسانی قابل حدس نباشد',
  })[name];

/** The Persian catalog. It is model-written: corrections are welcome. */
export const fa: Catalog = {
  required: says('الزامی است'),
  email: says(`باید به شکل ${isolate('name@example.com')} باشد`),
  minlength: says((c) => `باید حداقل ${c.number(c.payload.requiredLength)} نویسه داشته باشد`),
  maxlength: says((c) => `باید حداکثر ${c.number(c.payload.requiredLength)} نویسه داشته باشد`),
  min: says((c) => `باید ${c.number(c.payload.min)} یا بیشتر باشد`),
  max: says((c) => `باید ${c.number(c.payload.max)} یا کمتر باشد`),
  pattern: says('در قالب مورد انتظار نیست'),
  wrongType: says('مقداری از نوع نادرست دارد. آن را دوباره وارد کنید'),
  noWhitespace: says('نباید فاصله داشته باشد'),
  characters: says((c) => `نباید شامل ${anyOf(c, c.payload.characters)} باشد`),
  oneOf: says(
    (c) =>
      `باید ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'یکی از مقدارهای مجاز'} باشد`,
  ),
  noneOf: (c) => `این مقدار برای ${named(c.label)} در دسترس نیست. مقدار دیگری انتخاب کنید`,
  forbiddenWords: says((c) => `نباید شامل ${anyOf(c, c.payload.words)} باشد`),
  password: says((c) => `هنوز این شرط‌ها را ندارد: ${c.list(unmetRules(c, rule))}`),
  numeric: says('باید عدد باشد'),
  integer: says('باید عدد صحیح باشد'),
  range: says((c) => `باید از ${c.number(c.payload.min)} تا ${c.number(c.payload.max)} باشد`),
  step: says(
    (c) =>
      `باید با گام‌های ${c.number(c.payload.step)} باشد، مانند ${c.number(c.payload.below)} یا ${c.number(c.payload.above)}`,
  ),
  date: says('باید تاریخی معتبر باشد'),
  minDate: says((c) => `باید ${c.date(c.payload.min)} یا پس از آن باشد`),
  maxDate: says((c) => `باید ${c.date(c.payload.max)} یا پیش از آن باشد`),
  minAge: says((c) => `باید حداقل ${c.number(c.payload.min)} سال پیش باشد`),
  time: says('باید ساعت و دقیقهٔ کامل داشته باشد'),
  minTime: says((c) => `باید ساعت ${c.time(c.payload.min)} یا پس از آن باشد`),
  maxTime: says((c) => `باید ساعت ${c.time(c.payload.max)} یا پیش از آن باشد`),
  emailDomain: says((c) => `باید نشانی‌ای در ${c.list(c.payload.domains.map(isolate), 'or')} باشد`),
  emailSuggestion: (c) => `آیا منظورتان ${isolate(c.payload.suggestion)} است؟`,
  url: says((c) => `باید به شکل ${isolate(`${c.payload.protocols[0]}://example.com`)} باشد`),
  uuid: says('باید یک UUID باشد'),
  ip: says((c) => `باید یک نشانی IP${c.payload.version ? `v${c.payload.version}` : ''} باشد`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'اشتباه تایپی دارد. همهٔ نویسه‌ها را بررسی کنید'
      : 'باید یک شمارهٔ شبا (IBAN) کامل باشد که با کد کشور آغاز می‌شود',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'اشتباه تایپی دارد. همهٔ رقم‌ها را بررسی کنید'
      : 'باید شمارهٔ بلند روی کارت باشد',
  ),
  cardBrand: says((c) => `باید مربوط به کارت ${c.list(c.payload.brands.map(isolate), 'or')} باشد`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'نباید در گذشته باشد'
      : `باید ماه و سال میلادی باشد، مانند ${isolate('03/31')}`,
  ),
  cardSecurityCode: says((c) => `باید ${c.list(c.payload.lengths.map(c.number), 'or')} رقم باشد`),
  phone: says('باید شمارهٔ تلفنی معتبر باشد. برای خارج از کشور، با + و کد کشور شروع کنید'),
  minItems: says((c) => `باید حداقل ${c.number(c.payload.min)} مورد داشته باشد`),
  maxItems: says((c) => `باید حداکثر ${c.number(c.payload.max)} مورد داشته باشد`),
  unique: says((c) => `نباید تکرار ردیف ${c.number(c.payload.first + 1)} باشد`),
  maxFileSize: (c) =>
    `حجم ${c.list(c.payload.files.map(quote))} باید حداکثر ${isolate(c.fileSize(c.payload.max))} باشد`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} باید از نوع ${c.list(typeNames(c.payload.accept, { image: 'تصویر', audio: 'صدا', video: 'ویدیو', text: 'متن' }), 'or')} باشد`,
  matches: says((c) => `باید با ${named(c.others[0])} یکسان باشد`),
  differs: says((c) => `باید با ${named(c.others[0])} متفاوت باشد`),
  before: says((c) =>
    c.payload.orSame
      ? `نباید ${c.payload.numeric ? 'بیشتر' : 'بعد'} از ${named(c.others[0])} باشد`
      : `باید ${c.payload.numeric ? 'کمتر' : 'قبل'} از ${named(c.others[0])} باشد`,
  ),
  after: says((c) =>
    c.payload.orSame
      ? `نباید ${c.payload.numeric ? 'کمتر' : 'قبل'} از ${named(c.others[0])} باشد`
      : `باید ${c.payload.numeric ? 'بیشتر' : 'بعد'} از ${named(c.others[0])} باشد`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `${c.list(c.others.map(named), 'or')} را پر کنید`
      : `${named(c.label)} باید حداقل یک مورد داشته باشد`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) => `بررسی ${named(c.label)} ممکن نشد. برای تلاش دوباره، فرم را ارسال کنید`,
  numberFormat: says((c) => `باید عددی به شکل ${c.number(12345.6)} باشد`),
  numberPrecision: (c) => `رقم‌های ${named(c.label)} بیش از آن است که دقیق ذخیره شود`,
  dateFormat: says((c) => `باید تاریخی میلادی به شکل ${c.date('2025-12-31', 'numeric')} باشد`),
  dateIncomplete: says('باید روز، ماه و سال داشته باشد'),
  dateYear: (c) => `سال در ${named(c.label)} باید چهاررقمی باشد`,
  fwWeekday: (c) => `روز هفته در ${named(c.label)} با تاریخ آن نمی‌خواند. هر دو را بررسی کنید`,
  fwDateMissing: says('باید تاریخ داشته باشد'),
  fwTimeMissing: says('باید ساعت داشته باشد'),
  fwTimeSkipped: says(
    (c) =>
      `در آن روز نمی‌تواند ${c.time(c.payload.time)} باشد، چون ساعت‌ها جلو کشیده می‌شوند. ساعت دیگری وارد کنید`,
  ),
  fwCode: says((c) => `باید ${code(c)} باشد`),
  fwMask: says('نویسه‌هایی دارد که با قالب آن نمی‌خواند. آن‌ها را حذف یا اصلاح کنید'),
  fwPasted: says((c) => `نمی‌تواند ${quote(c.payload.text)} باشد. مقدار آن را انتخاب کنید`),
  fwCutDigits: says(
    (c) =>
      `به شکل ${quote(c.payload.text)} وارد شد، پس شاید صفحه‌گسترده رقم‌هایی را حذف کرده باشد. عدد کامل را آنجا نمایش دهید و دوباره کپی کنید`,
  ),
  fwFormatChanged: says('پیش از تغییر قالب وارد شده است. آن را بررسی کنید'),
  fwDateTime: says('باید تاریخی معتبر و ساعتی کامل داشته باشد'),
  fwLoading: 'اطلاعات هنوز در حال بارگیری است و چیزی ارسال نشد. کمی بعد دوباره تلاش کنید',
  fwLoadFailed: 'اطلاعات بارگیری نشد و چیزی ارسال نشد. دوباره تلاش کنید',
  fwConflict: 'شخص دیگری همین پاسخ‌ها را تغییر داده است. انتخاب کنید کدام بماند و دوباره تلاش کنید',
  fwAbove: says((c) => `باید بیشتر از ${c.number(c.payload.limit)} باشد`),
  fwBelow: says((c) => `باید کمتر از ${c.number(c.payload.limit)} باشد`),
  fwNotAllowed: says('اینجا مجاز نیست. آن را خالی بگذارید'),
  fwOnlyOne: (c) => `فقط یکی از این‌ها را پر کنید: ${c.list(c.others.map(named))}`,
  fwAmbiguous: (c) =>
    `پاسخ‌ها با چند گزینهٔ ${named(c.label)} جور درمی‌آید. اطلاعات بیشتری وارد کنید`,
  fwMismatch: says('پاسخ‌هایی دارد که با هم مجاز نیستند. آن‌ها را بررسی کنید'),
  fwJson: says('باید JSON معتبر باشد. متن را میان علامت نقل‌قول دوتایی بگذارید'),
  noOption: says('باید از فهرست انتخاب شود'),

  'ui.language': 'fa',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(اختیاری)',
  'ui.checking': 'در حال بررسی…',
  'ui.thisField': 'این فیلد',
  'ui.thisForm': 'این فرم',
  'ui.otherField': 'فیلد دیگر',
  'ui.unknownError': says('پذیرفته نشد. آن را بررسی و دوباره تلاش کنید'),
  'ui.summaryTitle': (c) => `${c.number(c.payload.count)} مشکل وجود دارد`,
  'ui.summaryMore': (c) => `نمایش ${c.number(c.payload.count)} مشکل دیگر`,
  'ui.submitFailed': 'فرم ارسال نشد. پاسخ‌های شما هنوز اینجاست، دوباره تلاش کنید',
  'ui.conflict':
    'شخص دیگری این اطلاعات را تغییر داده است، بنابراین ذخیره نشد. پاسخ‌های شما هنوز اینجاست',
  'ui.signIn':
    'از حساب خارج شده‌اید، بنابراین چیزی ذخیره نشد. دوباره وارد شوید. پاسخ‌های شما هنوز اینجاست',
  'ui.notAllowed': 'اجازهٔ این کار را ندارید، بنابراین چیزی ذخیره نشد',
  'ui.show': 'نمایش',
  'ui.hide': 'پنهان کردن',
  'ui.showLabel': (c) => `نمایش ${named(c.label)}`,
  'ui.hideLabel': (c) => `پنهان کردن ${named(c.label)}`,
  'ui.capsLock': 'کلید Caps Lock روشن است',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': 'رعایت شده:',
  'ui.ruleUnmet': 'هنوز لازم است:',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.met)} شرط از ${c.number(c.payload.total)} شرط رعایت شده است`,
  'ui.strength': (c) =>
    `قدرت: ${['بسیار ضعیف', 'ضعیف', 'متوسط', 'قوی', 'بسیار قوی'][c.payload.score]}`,
  'ui.required': 'الزامی',
  'ui.prefix': (c) => `با پیشوند ${isolate(c.payload.name)}`,
  'ui.charactersLeft': (c) => `${c.number(c.payload.count)} نویسه باقی مانده است`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)} نویسه اضافه است`,
  'ui.day': 'روز',
  'ui.month': 'ماه',
  'ui.year': 'سال',
  'ui.openPicker': (c) => `باز کردن تقویم برای ${named(c.label)}`,
  'ui.date': 'تاریخ',
  'ui.time': 'ساعت',
  'ui.timeZone': (c) => `منطقهٔ زمانی: ${isolate(c.payload.name)}`,
  'ui.timeRepeats':
    'این ساعت در آن روز دو بار پیش می‌آید، چون ساعت‌ها عقب کشیده می‌شوند. یکی را انتخاب کنید',
  'ui.firstTime': (c) => `پیش از تغییر ساعت (${isolate(c.payload.name)})`,
  'ui.secondTime': (c) => `پس از تغییر ساعت (${isolate(c.payload.name)})`,
  'ui.notSet': 'تعیین نشده',
  'ui.codeLength': code,
  'ui.chooseFile': 'فایلی انتخاب کنید یا آن را اینجا رها کنید',
  'ui.chooseFiles': 'فایل‌ها را انتخاب کنید یا اینجا رها کنید',
  'ui.oneFileOnly': 'اینجا فقط یک فایل پذیرفته می‌شود. فایل مورد نظرتان را انتخاب کنید',
  'ui.noFolders': 'نمی‌توان پوشه اضافه کرد. فایل‌های درون آن را انتخاب کنید',
  'ui.readonly': 'فقط‌خواندنی',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'بیش از حد بزرگ',
  'ui.fileWrongType': 'نوع نامجاز',
  'ui.remove': 'حذف',
  'ui.removeItem': (c) => `حذف ${isolate(c.payload.name)}`,
  'ui.added': (c) => `اضافه شد: ${c.list(c.payload.names.map(isolate))}`,
  'ui.removed': (c) => `حذف شد: ${isolate(c.payload.name)}`,
  'ui.showOptions': (c) => `نمایش گزینه‌های ${named(c.label)}`,
  'ui.searching': 'در حال جستجو…',
  'ui.searchFailed': 'جستجو انجام نشد. برای تلاش دوباره Enter را بزنید',
  'ui.typeToSearch': 'برای جستجو تایپ کنید',
  'ui.noResults': 'نتیجه‌ای پیدا نشد',
  'ui.results': (c) => `${c.number(c.payload.count)} نتیجه`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'ردیف',
  'ui.addRow': 'افزودن ردیف',
  'ui.moveUp': (c) => `انتقال ${isolate(c.payload.name)} به بالا`,
  'ui.moveDown': (c) => `انتقال ${isolate(c.payload.name)} به پایین`,
  'ui.moved': (c) =>
    `${isolate(c.payload.name)} به جایگاه ${c.number(c.payload.position)} از ${c.number(c.payload.count)} منتقل شد`,
  'ui.inRow': (c) => `${c.payload.rows.join('، ')}: ${c.payload.message}`,
  'ui.tableActions': 'عملیات',
  'ui.tablePasted': (c) => `${c.number(c.payload.count)} ردیف پر شد.`,
  'ui.tableRowsLeft': (c) =>
    `${c.number(c.payload.count)} ردیف جا نشد، چون نمی‌توان ردیف دیگری افزود.`,
  'ui.tableCellsLeft': (c) => `${c.number(c.payload.count)} خانه جا نشد، چون ستونی برای آن نیست.`,
  'ui.tableSkipped': (c) =>
    `${c.number(c.payload.count)} خانه که با جای‌گذاری تغییر نمی‌کند نادیده گرفته شد.`,
  'ui.tableUnread': (c) => `${c.number(c.payload.count)} خانه خوانده نشد و باید اصلاح شود.`,
  'ui.tableTooLong': (c) =>
    `چیزی جای‌گذاری نشد. هر بار حداکثر ${c.number(c.payload.count)} ردیف جای‌گذاری کنید.`,
  'ui.tableInvalid': (c) =>
    `${c.number(c.payload.count)} خانه با قواعد نمی‌خواند و باید اصلاح شود.`,
  'ui.tableGoToError': 'رفتن به نخستین خطا',
  'ui.tablePasting': (c) => `در حال جای‌گذاری ${c.number(c.payload.count)} ردیف…`,
  'ui.tableSplit': (c) => `سطرها در محل هر ${quote(c.payload.text)} جدا شدند.`,
  'ui.tableNotSplit': (c) =>
    `سطرها در محل هر ${quote(c.payload.text)} جدا نشدند. برای جدا شدن، آن‌ها را زیر یک ردیف سرستون جای‌گذاری کنید.`,
  'ui.tableBlankRows': (c) => `${c.number(c.payload.count)} ردیف خالی نادیده گرفته شد.`,
  'ui.tablePassedOver': (c) =>
    `چون عنوان، سرستون یا جمع بود نادیده گرفته شد: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `وارد شد، اما شاید عنوان یا جمع باشد: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} در ستون ${quote(c.payload.name)} قرار گرفت.`,
  'ui.tableNoColumn': (c) => `ستونی برای ${c.list(c.payload.names.map(quote))} پیدا نشد.`,
  'ui.tableNotFilled': (c) => `چیزی در ${c.list(c.payload.names.map(quote))} جای‌گذاری نشد.`,
  'ui.tableDateOrder': (c) =>
    `تاریخ‌های ${quote(c.payload.name)} طوری خوانده شد که ${quote(c.payload.text)} یعنی ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `${quote(c.payload.name)} را بررسی کنید، چون ${quote(c.payload.text)} را می‌توان دو جور خواند.`,
  'ui.tableTotals': 'جمع, جمع کل, مجموع, جمع جزء',
  'ui.tableUndo': 'لغو جای‌گذاری',
  'ui.tableUndone': 'جای‌گذاری لغو شد.',
  'ui.tableYes': 'بله, بلی, آری, درست',
  'ui.tableNo': 'خیر, نه, نادرست',
  'ui.progress': 'پیشرفت',
  'ui.stepOf': (c) => `مرحلهٔ ${c.number(c.payload.number)} از ${c.number(c.payload.count)}`,
  'ui.back': 'قبلی',
  'ui.next': 'بعدی',
  'ui.submit': 'ارسال',
  'ui.conflictsTitle': (c) =>
    `شخص دیگری هم ${c.number(c.payload.count)} پاسخ را تغییر داده است. انتخاب کنید کدام بماند`,
  'ui.conflictMine': 'نسخهٔ شما',
  'ui.conflictTheirs': 'نسخهٔ دیگر',
  'ui.conflictKeepMine': 'نگه داشتن نسخهٔ شما',
  'ui.conflictUseTheirs': 'استفاده از نسخهٔ دیگر',
  'ui.conflictRemoved': 'حذف شده',
  'ui.conflictOrder': (c) => `ترتیب ${named(c.label)}`,
  'ui.conflictsDone': 'برای همهٔ پاسخ‌ها انتخاب کرده‌اید. اکنون می‌توانید ذخیره کنید',
  'ui.viewEmpty': 'وارد نشده',
  'ui.viewYes': 'بله',
  'ui.viewNo': 'خیر',
  'ui.viewChange': 'تغییر',
  'ui.viewChangeField': (c) => `تغییر ${named(c.label)}`,
  'ui.schemaJson': 'در قالب JSON',
  'ui.schemaKind': 'نوع',
  'ui.schemaEntries': 'موارد',
  'ui.schemaKey': 'کلید',
  'ui.schemaValue': 'مقدار',
  'ui.schemaAdd': (c) => `افزودن ${named(c.label)}`,
  fwNotAdded: (c) => `${quote(c.payload.text)} اضافه نشد. دوباره تلاش کنید`,
  'ui.loading': 'در حال بارگیری…',
  'ui.notLoaded': 'بارگیری نشد',
  'ui.tryAgain': 'تلاش دوباره',
  'ui.optionsFailed': 'گزینه‌ها بارگیری نشد',
  'ui.optionsCleared': (c) =>
    `${c.list(c.payload.names.map(quote))} دیگر در گزینه‌های ${named(c.label)} نیست. دوباره انتخاب کنید`,
  'ui.addOption': (c) => `افزودن ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} بارگذاری نشد. دوباره تلاش کنید یا موارد ناموفق را حذف کنید`,
  'ui.cancel': 'انصراف',
  'ui.uploading': 'در حال بارگذاری…',
  'ui.uploaded': 'بارگذاری شد',
  'ui.uploadFailed': 'بارگذاری ناموفق بود',
  'ui.uploadLost': 'بارگذاری قطع شد. فایل را دوباره انتخاب کنید',
  fwUnavailable: (c) => `${c.date(c.payload.day)} در دسترس نیست. روز دیگری انتخاب کنید`,
  fwRangeHalf: says('باید روز آغاز و روز پایان داشته باشد'),
  fwRangeOrder: (c) => `پایان ${named(c.label)} نباید پیش از آغاز آن باشد`,
  fwMinDays: says((c) => `باید حداقل ${c.number(c.payload.count)} روز باشد`),
  fwMaxDays: says((c) => `باید حداکثر ${c.number(c.payload.count)} روز باشد`),
  fwMonth: says((c) => `باید ماه و سال میلادی باشد، مانند ${isolate(c.payload.text)}`),
  'ui.calendarFrom': 'از',
  'ui.calendarTo': 'تا',
  'ui.calendarPrevious': 'ماه قبل',
  'ui.calendarNext': 'ماه بعد',
  'ui.calendarMonth': 'ماه',
  'ui.calendarYear': 'سال',
  'ui.calendarStart': 'روز آغاز را انتخاب کنید',
  'ui.calendarEnd': (c) => `از ${c.payload.when}. روز پایان را انتخاب کنید`,
  'ui.phoneCountry': (c) => `کشور برای ${named(c.label)}`,
  'ui.clear': 'پاک کردن',
  'ui.clearLabel': (c) => `پاک کردن ${named(c.label)}`,
  'ui.draftFound': (c) => `پیش‌نویسی دارید که ${c.payload.when} ذخیره شده است`,
  'ui.draftElsewhere': (c) => `برگهٔ دیگری پیش‌نویس متفاوتی دارد که ${c.payload.when} ذخیره شده است`,
  'ui.draftJustNow': 'همین حالا',
  'ui.draftWaits': 'تا انتخاب نکنید، پیش‌نویس تازه‌ای ذخیره نمی‌شود',
  'ui.draftRestore': 'بازیابی',
  'ui.draftDiscard': 'حذف پیش‌نویس',
  'ui.draftRestored': 'پیش‌نویس شما بازیابی شد',
  'ui.draftDiscarded': 'پیش‌نویس حذف شد',
  'ui.draftEnterAgain': (c) =>
    `آنچه را در پیش‌نویس ذخیره نمی‌شود دوباره وارد کنید: ${c.list(c.payload.names.map(isolate))}`,
  'ui.draftLost': (c) =>
    `این ویرایش‌ها بازیابی نشد، چون ردیف‌هایشان تغییر کرده یا حذف شده است: ${c.list(c.payload.names.map(isolate))}`,
  'ui.draftNotKept': 'اینجا نمی‌توان پیش‌نویس ذخیره کرد. پیش از ترک صفحه، فرم را کامل کنید',
  'ui.autosaveUnsaved': 'تغییرات ذخیره‌نشده',
  'ui.autosaveSaving': 'در حال ذخیره…',
  'ui.autosaveSaved': 'تغییرات ذخیره شد',
  'ui.autosaveRetrying': 'تغییرات ذخیره نشد. به‌زودی دوباره تلاش می‌شود',
  'ui.autosaveRefused': 'تغییرات ذخیره نشد',
  'ui.leaveUnsaved': 'تغییرات ذخیره‌نشده دارید. با این حال از صفحه خارج می‌شوید؟',
};
