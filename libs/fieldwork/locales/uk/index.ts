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
const says = afterLabel((label) => `Поле ${quote(label)} `);
const must = afterLabel((label) => `Поле ${quote(label)} має містити `);
const mustNot = afterLabel((label) => `Поле ${quote(label)} не може містити `);
const value = afterLabel((label) => `Значення поля ${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

/** A noun for one, for two to four, for five and more, and for a fraction. */
const counter =
  (one: string, few: string, many: string, other = few) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, few: `# ${few}`, many: `# ${many}`, other: `# ${other}` });
const characters = counter('символ', 'символи', 'символів', 'символу');
const items = counter('елемент', 'елементи', 'елементів', 'елемента');
const years = counter('рік', 'роки', 'років', 'року');
const times = counter('раз', 'рази', 'разів', 'раза');
const problems = counter('помилка', 'помилки', 'помилок');
const results = counter('результат', 'результати', 'результатів', 'результату');
const letters = counter('літера', 'літери', 'літер');
const upper = counter('велика літера', 'великі літери', 'великих літер', 'великої літери');
const lower = counter('мала літера', 'малі літери', 'малих літер', 'малої літери');
const digits = counter('цифра', 'цифри', 'цифр');
const symbols = counter('спецсимвол', 'спецсимволи', 'спецсимволів', 'спецсимволу');
const lettersOrDigits = counter('літера або цифра', 'літери або цифри', 'літер або цифр');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# день', few: '# дні', many: '# днів', other: '# дня' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `щонайменше ${characters(c, n)}`,
    maxLength: `щонайбільше ${characters(c, n)}`,
    letters: `щонайменше ${letters(c, n)}`,
    upper: `щонайменше ${upper(c, n)}`,
    lower: `щонайменше ${lower(c, n)}`,
    digits: `щонайменше ${digits(c, n)}`,
    symbols: `щонайменше ${symbols(c, n)}`,
    maxRepeat: `той самий символ щонайбільше ${times(c, n)} поспіль`,
    allowed: 'лише дозволені символи',
    deny: 'важко вгадати',
  })[name];

/** The Ukrainian catalog. It is model-written: corrections are welcome. */
export const uk: Catalog = {
  required: (c) => `Заповніть поле ${quote(c.label)}`,
  email: must('адресу у форматі name@example.com'),
  minlength: must((c) => `щонайменше ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `може містити щонайбільше ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `має бути не меншим за ${c.number(c.payload.min)}`),
  max: value((c) => `має бути не більшим за ${c.number(c.payload.max)}`),
  pattern: value('не відповідає потрібному формату'),
  wrongType: says('містить значення іншого типу. Введіть його ще раз'),
  noWhitespace: mustNot('пробілів'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: must((c) =>
    isListable(c.payload.values)
      ? `значення ${anyOf(c, c.payload.values)}`
      : 'одне з дозволених значень',
  ),
  noneOf: says('містить недоступне значення. Виберіть інше'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `має відповідати умовам: ${unmetRules(c, rule).join('; ')}`),
  numeric: must('число'),
  integer: must('ціле число'),
  range: value((c) => `має бути від ${c.number(c.payload.min)} до ${c.number(c.payload.max)}`),
  step: value(
    ({ payload: p, number }) =>
      `має йти з кроком ${number(p.step)}, наприклад ${number(p.below)} або ${number(p.above)}`,
  ),
  date: must('дату, яка є в календарі'),
  minDate: must((c) => `дату не раніше ніж ${c.date(c.payload.min)}`),
  maxDate: must((c) => `дату не пізніше ніж ${c.date(c.payload.max)}`),
  minAge: (c) =>
    `Від дати в полі ${quote(c.label)} має минути щонайменше ${years(c, c.payload.min)}`,
  time: must('години та хвилини'),
  minTime: must((c) => `час не раніше ніж ${c.time(c.payload.min)}`),
  maxTime: must((c) => `час не пізніше ніж ${c.time(c.payload.max)}`),
  emailDomain: must((c) => `адресу в домені ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Можливо, ви мали на увазі ${c.payload.suggestion}?`,
  url: must((c) => `адресу у форматі ${c.payload.protocols[0]}://example.com`),
  uuid: must('UUID'),
  ip: must(({ payload: { version } }) => `IP${version ? `v${version}` : ''}-адресу`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'містить помилку. Перевірте кожен символ'
      : 'має містити повний IBAN, починаючи з коду країни',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'містить помилку. Перевірте кожну цифру'
      : 'має містити повний номер картки',
  ),
  cardBrand: must((c) => `номер картки ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: must((c) =>
    c.payload.reason === 'expired' ? 'термін, який ще не минув' : 'термін у форматі ММ/РР',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} цифри`),
  phone: must('справжній номер телефону. Закордонний номер почніть із + і коду країни'),
  minItems: must((c) => `щонайменше ${items(c, c.payload.min)}`),
  maxItems: says((c) => `може містити щонайбільше ${items(c, c.payload.max)}`),
  unique: says((c) => `не може повторювати рядок ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `Розмір ${c.list(c.payload.files.map(quote))} не може перевищувати ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: потрібен файл типу ${c.list(typeNames(c.payload.accept, { image: 'зображення', audio: 'аудіо', video: 'відео', text: 'текст' }), 'or')}`,
  matches: says((c) => `має збігатися з полем ${quote(c.others[0])}`),
  differs: says((c) => `має відрізнятися від поля ${quote(c.others[0])}`),
  before: value(
    ({ payload: p, others }) =>
      `має бути ${p.numeric ? (p.orSame ? 'не більшим' : 'меншим') : p.orSame ? 'не пізнішим' : 'ранішим'}, ніж у полі ${quote(others[0])}`,
  ),
  after: value(
    ({ payload: p, others }) =>
      `має бути ${p.numeric ? (p.orSame ? 'не меншим' : 'більшим') : p.orSame ? 'не ранішим' : 'пізнішим'}, ніж у полі ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Заповніть поле ${anyOf(c, c.others)}`
      : `Заповніть принаймні один пункт у розділі ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('не вдалося перевірити. Надішліть форму, щоб повторити спробу'),
  numberFormat: must((c) => `число у форматі ${c.number(12345.6)}`),
  numberPrecision: says('містить забагато цифр, щоб зберегти число точно'),
  dateFormat: must((c) => `дату у форматі ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('день, місяць і рік'),
  dateYear: must('рік із чотирьох цифр'),
  fwWeekday: says('містить день тижня, який не відповідає даті. Перевірте і день, і дату'),
  fwDateMissing: must('дату'),
  fwTimeMissing: must('час'),
  fwTimeSkipped: mustNot(
    (c) =>
      `час ${c.time(c.payload.time)}: цього дня годинники переводять уперед. Введіть інший час`,
  ),
  fwCode: (c) => `У полі ${quote(c.label)} має бути ${code(c)}`,
  fwMask: says('містить символи, які не відповідають формату. Видаліть або виправте їх'),
  fwPasted: mustNot((c) => `${quote(c.payload.text)}. Виберіть значення`),
  fwCutDigits: says(
    (c) =>
      `отримало значення ${quote(c.payload.text)}: можливо, таблиця відкинула частину цифр. Покажіть у ній число повністю та скопіюйте його знову`,
  ),
  fwFormatChanged: says('заповнено до зміни формату. Перевірте значення'),
  fwDateTime: must('справжню дату, години та хвилини'),
  fwLoading: 'Дані ще завантажуються, тому їх не надіслано. Спробуйте трохи згодом',
  fwLoadFailed: 'Дані не вдалося завантажити, тому їх не надіслано. Спробуйте ще раз',
  fwConflict: 'Хтось інший змінив ті самі поля. Виберіть, що залишити, і спробуйте ще раз',
  fwAbove: (c) =>
    `Значення поля ${quote(c.label)} має бути більшим за ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `Значення поля ${quote(c.label)} має бути меншим за ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Поле ${quote(c.label)} тут не дозволене. Залиште його порожнім`,
  fwOnlyOne: (c) => `Заповніть лише одне з полів: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Дані відповідають кільком варіантам поля ${quote(c.label)}. Заповніть більше полів`,
  fwMismatch: (c) => `У полі ${quote(c.label)} є несумісні дані. Перевірте їх`,
  fwJson: (c) =>
    `Поле ${quote(c.label)} має містити коректний JSON. Візьміть текст у подвійні лапки`,
  noOption: value('потрібно вибрати зі списку'),

  'ui.language': 'uk',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(необов’язково)',
  'ui.checking': 'Перевірка…',
  'ui.thisField': 'Значення',
  'ui.thisForm': 'Форма',
  'ui.otherField': 'Інше значення',
  'ui.unknownError': value('не прийнято. Перевірте його та повторіть спробу'),
  'ui.summaryTitle': (c) => `У формі ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Показати решту помилок (${c.number(c.payload.count)})`,
  'ui.submitFailed': 'Не вдалося надіслати форму. Введені дані на місці, повторіть спробу',
  'ui.conflict': 'Хтось інший уже змінив цей запис, тому його не збережено. Введені дані на місці',
  'ui.signIn':
    'Ви вийшли із системи, тому дані не збережено. Увійдіть знову. Введені дані на місці',
  'ui.notAllowed': 'Ви не маєте прав на цю дію, тому дані не збережено',
  'ui.show': 'Показати',
  'ui.hide': 'Приховати',
  'ui.showLabel': (c) => `Показати значення поля ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Приховати значення поля ${quote(c.label)}`,
  'ui.capsLock': 'Увімкнено Caps Lock',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Виконано:',
  'ui.ruleUnmet': 'Не виконано:',
  'ui.rulesMet': (c) => `Виконано умов: ${c.number(c.payload.met)} з ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Надійність: ${['дуже низька', 'низька', 'середня', 'висока', 'дуже висока'][c.payload.score]}`,
  'ui.required': 'Обов’язково',
  'ui.prefix': (c) => `Перед значенням стоїть ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Можна ввести ще ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `Ліміт перевищено на ${characters(c, c.payload.count)}`,
  'ui.day': 'ДД',
  'ui.month': 'ММ',
  'ui.year': 'РРРР',
  'ui.openPicker': (c) => `Відкрити календар для поля ${quote(c.label)}`,
  'ui.date': 'Дата',
  'ui.time': 'Час',
  'ui.timeZone': (c) => `Часовий пояс: ${c.payload.name}`,
  'ui.timeRepeats':
    'Цього дня годинники переводять назад, тож цей час настає двічі. Виберіть потрібний',
  'ui.firstTime': (c) => `До переведення годинників (${c.payload.name})`,
  'ui.secondTime': (c) => `Після переведення годинників (${c.payload.name})`,
  'ui.notSet': 'Не задано',
  'ui.codeLength': code,
  'ui.chooseFile': 'Виберіть файл або перетягніть його сюди',
  'ui.chooseFiles': 'Виберіть файли або перетягніть їх сюди',
  'ui.oneFileOnly': 'Сюди можна додати лише один файл. Виберіть потрібний',
  'ui.noFolders': 'Папку додати не можна. Виберіть файли в ній',
  'ui.readonly': 'Лише для читання',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Завеликий',
  'ui.fileWrongType': 'Невідповідний тип',
  'ui.remove': 'Видалити',
  'ui.removeItem': (c) => `Видалити: ${c.payload.name}`,
  'ui.added': (c) => `Додано: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Видалено: ${c.payload.name}`,
  'ui.showOptions': (c) => `Показати варіанти для поля ${quote(c.label)}`,
  'ui.searching': 'Пошук…',
  'ui.searchFailed': 'Не вдалося виконати пошук. Натисніть Enter, щоб повторити',
  'ui.typeToSearch': 'Введіть текст для пошуку',
  'ui.noResults': 'Нічого не знайдено',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Рядок',
  'ui.addRow': 'Додати рядок',
  'ui.moveUp': (c) => `Перемістити вгору: ${c.payload.name}`,
  'ui.moveDown': (c) => `Перемістити вниз: ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} тепер на позиції ${number(p.position)} з ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Дії',
  'ui.tablePasted': (c) => `Заповнено рядків: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Не вмістилося рядків: ${c.number(c.payload.count)}. Більше додати не можна.`,
  'ui.tableCellsLeft': (c) =>
    `Не вмістилося клітинок: ${c.number(c.payload.count)}. Для них немає стовпців.`,
  'ui.tableSkipped': (c) =>
    `Пропущено клітинок, які не можна змінити вставленням: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Не вдалося розпізнати клітинок: ${c.number(c.payload.count)}. Їх потрібно виправити.`,
  'ui.tableTooLong': (c) =>
    `Нічого не вставлено. Найбільша кількість рядків за один раз: ${c.number(c.payload.count)}.`,
  'ui.tableInvalid': (c) =>
    `Клітинок, які порушують правило й потребують виправлення: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Перейти до першої помилки',
  'ui.tablePasting': (c) => `Вставлення рядків (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Рядки розділено за кожним знаком ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Рядки не розділено за знаком ${quote(c.payload.text)}. Щоб розділити їх, вставте їх разом із рядком заголовків.`,
  'ui.tableBlankRows': (c) => `Пропущено порожніх рядків: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Пропущено як назву, заголовок або підсумок: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Вставлено, але може бути назвою або підсумком: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Дані ${quote(c.payload.text)} розміщено в стовпці ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Не знайдено стовпця для: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Нічого не вставлено в: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Дати в стовпці ${quote(c.payload.name)} прочитано за зразком: ${quote(c.payload.text)} — це ${c.payload.when} (один порядок для всіх).`,
  'ui.tableAmbiguous': (c) =>
    `Перевірте стовпець ${quote(c.payload.name)}: ${quote(c.payload.text)} можна прочитати двома способами.`,
  'ui.tableTotals': 'разом, усього, всього, підсумок, сума',
  'ui.tableUndo': 'Скасувати вставлення',
  'ui.tableUndone': 'Вставлення скасовано.',
  'ui.tableYes': 'так, істина',
  'ui.tableNo': 'ні, хибність, хиба',
  'ui.progress': 'Хід заповнення',
  'ui.stepOf': (c) => `Крок ${c.number(c.payload.number)} з ${c.number(c.payload.count)}`,
  'ui.back': 'Назад',
  'ui.next': 'Далі',
  'ui.submit': 'Надіслати',
  'ui.conflictsTitle': (c) =>
    `Поля, які змінив і хтось інший: ${c.number(c.payload.count)}. Виберіть, що залишити`,
  'ui.conflictMine': 'Ваша версія',
  'ui.conflictTheirs': 'Інша версія',
  'ui.conflictKeepMine': 'Залишити вашу',
  'ui.conflictUseTheirs': 'Узяти іншу',
  'ui.conflictRemoved': 'Видалено',
  'ui.conflictOrder': (c) => `Порядок у списку ${quote(c.label)}`,
  'ui.conflictsDone': 'Вибір зроблено для всіх полів. Тепер можна зберегти',
  'ui.viewEmpty': 'Не вказано',
  'ui.viewYes': 'Так',
  'ui.viewNo': 'Ні',
  'ui.viewChange': 'Змінити',
  'ui.viewChangeField': (c) => `Змінити поле ${quote(c.label)}`,
  'ui.schemaJson': 'У форматі JSON',
  'ui.schemaKind': 'Тип',
  'ui.schemaEntries': 'Записи',
  'ui.schemaKey': 'Ключ',
  'ui.schemaValue': 'Значення',
  'ui.schemaAdd': (c) => `Додати ${quote(c.label)}`,
  fwNotAdded: (c) => `Не вдалося додати ${quote(c.payload.text)}. Спробуйте ще раз`,
  'ui.loading': 'Завантаження…',
  'ui.notLoaded': 'Не завантажено',
  'ui.tryAgain': 'Повторити',
  'ui.optionsFailed': 'Не вдалося завантажити варіанти',
  'ui.optionsCleared': (c) =>
    `У полі ${quote(c.label)} більше не можна вибрати ${c.list(c.payload.names.map(quote))}. Виберіть знову`,
  'ui.addOption': (c) => `Додати ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Не вдалося надіслати ${c.list(c.payload.names.map(quote))}. Спробуйте ще раз або вилучіть те, що не надіслалося`,
  'ui.cancel': 'Скасувати',
  'ui.uploading': 'Надсилання…',
  'ui.uploaded': 'Надіслано',
  'ui.uploadFailed': 'Не вдалося надіслати файл',
  'ui.uploadLost': 'Надсилання перервалося. Виберіть файл знову',
  fwUnavailable: (c) => `Дата ${c.date(c.payload.day)} недоступна. Виберіть інший день`,
  fwRangeHalf: (c) => `У полі ${quote(c.label)} потрібні перший і останній день`,
  fwRangeOrder: (c) => `Період у полі ${quote(c.label)} не може закінчуватися раніше за початок`,
  fwMinDays: (c) => `Період у полі ${quote(c.label)} має становити щонайменше ${days(c)}`,
  fwMaxDays: (c) => `Період у полі ${quote(c.label)} може становити щонайбільше ${days(c)}`,
  fwMonth: (c) => `У полі ${quote(c.label)} потрібні місяць і рік, наприклад ${c.payload.text}`,
  'ui.calendarFrom': 'З',
  'ui.calendarTo': 'По',
  'ui.calendarPrevious': 'Попередній місяць',
  'ui.calendarNext': 'Наступний місяць',
  'ui.calendarMonth': 'Місяць',
  'ui.calendarYear': 'Рік',
  'ui.calendarStart': 'Виберіть перший день',
  'ui.calendarEnd': (c) => `Початок: ${c.payload.when}. Виберіть останній день`,
  'ui.phoneCountry': (c) => `Країна для поля ${quote(c.label)}`,
  'ui.clear': 'Очистити',
  'ui.clearLabel': (c) => `Очистити ${quote(c.label)}`,
  'ui.draftFound': (c) => `У вас є чернетка, збережена ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `В іншій вкладці є інша чернетка, збережена ${c.payload.when}`,
  'ui.draftJustNow': 'щойно',
  'ui.draftWaits': 'Доки ви не виберете, нова чернетка не зберігається',
  'ui.draftRestore': 'Відновити',
  'ui.draftDiscard': 'Видалити',
  'ui.draftRestored': 'Чернетку відновлено',
  'ui.draftDiscarded': 'Чернетку видалено',
  'ui.draftEnterAgain': (c) =>
    `Введіть ще раз те, що не зберігається в чернетці: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Не вдалося відновити правки в рядках, які відтоді змінено або видалено: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Тут не можна зберегти чернетку. Заповніть форму до кінця, перш ніж піти',
  'ui.autosaveUnsaved': 'Є незбережені зміни',
  'ui.autosaveSaving': 'Збереження…',
  'ui.autosaveSaved': 'Зміни збережено',
  'ui.autosaveRetrying': 'Зміни не збережено. Незабаром повторимо спробу',
  'ui.autosaveRefused': 'Зміни не збережено',
  'ui.leaveUnsaved': 'Є незбережені зміни. Усе одно залишити сторінку?',
};
