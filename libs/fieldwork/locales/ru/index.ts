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
const must = afterLabel((label) => `Поле ${quote(label)} должно содержать `);
const mustNot = afterLabel((label) => `Поле ${quote(label)} не должно содержать `);
const value = afterLabel((label) => `Значение поля ${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

/** A noun in the nominative. A fraction takes the same form as two. */
const count = (c: Context, n: number, one: string, few: string, many: string): string =>
  c.plural(n, { one: `# ${one}`, few: `# ${few}`, many: `# ${many}`, other: `# ${few}` });
/** A noun in the genitive, as after «не менее» and «из». */
const genitive = (c: Context, n: number, one: string, many: string): string =>
  c.plural(n, { one: `# ${one}`, few: `# ${many}`, many: `# ${many}`, other: `# ${one}` });
const characters = (c: Context, n: number): string => count(c, n, 'символ', 'символа', 'символов');

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# день', few: '# дня', many: '# дней', other: '# дня' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `не менее ${genitive(c, n, 'символа', 'символов')}`,
    maxLength: `не более ${genitive(c, n, 'символа', 'символов')}`,
    letters: `не менее ${genitive(c, n, 'буквы', 'букв')}`,
    upper: `не менее ${genitive(c, n, 'заглавной буквы', 'заглавных букв')}`,
    lower: `не менее ${genitive(c, n, 'строчной буквы', 'строчных букв')}`,
    digits: `не менее ${genitive(c, n, 'цифры', 'цифр')}`,
    symbols: `не менее ${genitive(c, n, 'специального символа', 'специальных символов')}`,
    maxRepeat: `один и тот же символ не более ${genitive(c, n, 'раза', 'раз')} подряд`,
    allowed: 'только допустимые символы',
    deny: 'трудно угадать',
  })[name];

/** The Russian catalog. It is model-written: corrections are welcome. */
export const ru: Catalog = {
  required: (c) => `Заполните поле ${quote(c.label)}`,
  email: must('адрес вида name@example.com'),
  minlength: must((c) => rule(c, 'minLength', c.payload.requiredLength)),
  maxlength: must((c) => rule(c, 'maxLength', c.payload.requiredLength)),
  min: value((c) => `должно быть не меньше ${c.number(c.payload.min)}`),
  max: value((c) => `должно быть не больше ${c.number(c.payload.max)}`),
  pattern: value('не соответствует нужному формату'),
  wrongType: says('содержит значение другого типа. Введите его заново'),
  noWhitespace: mustNot('пробелов'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: must((c) =>
    isListable(c.payload.values)
      ? `значение ${anyOf(c, c.payload.values)}`
      : 'одно из допустимых значений',
  ),
  noneOf: says('содержит недоступное значение. Выберите другое'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `должно отвечать условиям: ${unmetRules(c, rule).join('; ')}`),
  numeric: must('число'),
  integer: must('целое число'),
  range: value((c) => `должно быть от ${c.number(c.payload.min)} до ${c.number(c.payload.max)}`),
  step: value(
    ({ payload: p, number }) =>
      `должно идти с шагом ${number(p.step)}, например ${number(p.below)} или ${number(p.above)}`,
  ),
  date: must('существующую дату'),
  minDate: must((c) => `дату не ранее ${c.date(c.payload.min)}`),
  maxDate: must((c) => `дату не позднее ${c.date(c.payload.max)}`),
  minAge: (c) =>
    `С даты в поле ${quote(c.label)} должно пройти не менее ${genitive(c, c.payload.min, 'года', 'лет')}`,
  time: must('часы и минуты'),
  minTime: must((c) => `время не ранее ${c.time(c.payload.min)}`),
  maxTime: must((c) => `время не позднее ${c.time(c.payload.max)}`),
  emailDomain: must((c) => `адрес в домене ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Возможно, вы имели в виду ${c.payload.suggestion}?`,
  url: must((c) => `адрес вида ${c.payload.protocols[0]}://example.com`),
  uuid: must('UUID'),
  ip: must(({ payload: { version } }) => `IP${version ? `v${version}` : ''}-адрес`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'содержит опечатку. Проверьте каждый символ'
      : 'должно содержать полный IBAN, начиная с кода страны',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'содержит опечатку. Проверьте каждую цифру'
      : 'должно содержать полный номер карты',
  ),
  cardBrand: must((c) => `номер карты ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: must((c) =>
    c.payload.reason === 'expired' ? 'срок, который ещё не истёк' : 'срок в формате ММ/ГГ',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} цифры`),
  phone: must('существующий номер телефона. Номер другой страны начните с + и кода страны'),
  minItems: must((c) => `не менее ${genitive(c, c.payload.min, 'элемента', 'элементов')}`),
  maxItems: must((c) => `не более ${genitive(c, c.payload.max, 'элемента', 'элементов')}`),
  unique: says((c) => `не должно повторять строку ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `Размер ${c.list(c.payload.files.map(quote))} не должен превышать ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: нужен файл типа ${c.list(typeNames(c.payload.accept, { image: 'изображение', audio: 'аудио', video: 'видео', text: 'текст' }), 'or')}`,
  matches: says((c) => `должно совпадать с полем ${quote(c.others[0])}`),
  differs: says((c) => `должно отличаться от поля ${quote(c.others[0])}`),
  before: value(
    ({ payload: p, others }) =>
      `должно быть ${p.numeric ? (p.orSame ? 'не больше' : 'меньше') : p.orSame ? 'не позже' : 'раньше'}, чем в поле ${quote(others[0])}`,
  ),
  after: value(
    ({ payload: p, others }) =>
      `должно быть ${p.numeric ? (p.orSame ? 'не меньше' : 'больше') : p.orSame ? 'не раньше' : 'позже'}, чем в поле ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Заполните поле ${anyOf(c, c.others)}`
      : `Заполните хотя бы один пункт в разделе ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('не удалось проверить. Отправьте форму, чтобы повторить попытку'),
  numberFormat: must((c) => `число вида ${c.number(12345.6)}`),
  numberPrecision: says('содержит слишком много цифр, чтобы сохранить число точно'),
  dateFormat: must((c) => `дату вида ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('день, месяц и год'),
  dateYear: must('год из четырёх цифр'),
  fwWeekday: says('содержит день недели, который не соответствует дате. Проверьте и то и другое'),
  fwDateMissing: must('дату'),
  fwTimeMissing: must('время'),
  fwTimeSkipped: says(
    (c) =>
      `не может содержать время ${c.time(c.payload.time)}: в этот день часы переводят вперёд. Введите другое время`,
  ),
  fwCode: says(
    (c) =>
      `должно состоять из ${c.payload.letters ? genitive(c, c.payload.count, 'буквы или цифры', 'букв или цифр') : genitive(c, c.payload.count, 'цифры', 'цифр')}`,
  ),
  fwMask: says('содержит символы, которые не подходят по формату. Удалите или исправьте их'),
  fwPasted: mustNot((c) => `${quote(c.payload.text)}. Выберите значение`),
  fwCutDigits: says(
    (c) =>
      `получило значение ${quote(c.payload.text)}: возможно, таблица отбросила часть цифр. Покажите в ней число полностью и скопируйте его снова`,
  ),
  fwFormatChanged: says('заполнено до смены формата. Проверьте значение'),
  fwDateTime: must('существующую дату, часы и минуты'),
  fwLoading: 'Данные ещё загружаются, поэтому не отправлены. Повторите попытку чуть позже',
  fwLoadFailed: 'Данные не удалось загрузить, поэтому они не отправлены. Повторите попытку',
  fwConflict: 'Кто-то другой изменил те же поля. Выберите, что оставить, и повторите попытку',
  fwAbove: (c) => `Значение поля ${quote(c.label)} должно быть больше ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `Значение поля ${quote(c.label)} должно быть меньше ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Поле ${quote(c.label)} здесь недопустимо. Оставьте его пустым`,
  fwOnlyOne: (c) => `Заполните только одно из полей: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Данные подходят под несколько вариантов поля ${quote(c.label)}. Заполните больше полей`,
  fwMismatch: (c) => `В поле ${quote(c.label)} есть несовместимые данные. Проверьте их`,
  fwJson: (c) =>
    `Поле ${quote(c.label)} должно содержать корректный JSON. Заключите текст в двойные кавычки`,
  noOption: value('нужно выбрать из списка'),

  'ui.language': 'ru',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(необязательно)',
  'ui.checking': 'Проверка…',
  'ui.thisField': 'Значение',
  'ui.thisForm': 'Форма',
  'ui.otherField': 'Другое значение',
  'ui.unknownError': value('не принято. Проверьте его и повторите попытку'),
  'ui.summaryTitle': (c) => `В форме ${count(c, c.payload.count, 'ошибка', 'ошибки', 'ошибок')}`,
  'ui.summaryMore': (c) =>
    `Показать ещё ${count(c, c.payload.count, 'ошибку', 'ошибки', 'ошибок')}`,
  'ui.submitFailed': 'Не удалось отправить форму. Введённые данные на месте, повторите попытку',
  'ui.conflict':
    'Кто-то другой уже изменил эту запись, поэтому она не сохранена. Введённые данные на месте',
  'ui.signIn':
    'Вы вышли из системы, поэтому данные не сохранены. Войдите снова. Введённые данные на месте',
  'ui.notAllowed': 'У вас нет прав на это действие, поэтому данные не сохранены',
  'ui.show': 'Показать',
  'ui.hide': 'Скрыть',
  'ui.showLabel': (c) => `Показать значение поля ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Скрыть значение поля ${quote(c.label)}`,
  'ui.capsLock': 'Включён Caps Lock',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Выполнено:',
  'ui.ruleUnmet': 'Не выполнено:',
  'ui.rulesMet': (c) =>
    `Выполнено условий: ${c.number(c.payload.met)} из ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Надёжность: ${['очень низкая', 'низкая', 'средняя', 'высокая', 'очень высокая'][c.payload.score]}`,
  'ui.required': 'Обязательно',
  'ui.prefix': (c) => `Перед значением стоит ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Можно ввести ещё ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `Лимит превышен на ${characters(c, c.payload.count)}`,
  'ui.day': 'ДД',
  'ui.month': 'ММ',
  'ui.year': 'ГГГГ',
  'ui.openPicker': (c) => `Открыть календарь для поля ${quote(c.label)}`,
  'ui.date': 'Дата',
  'ui.time': 'Время',
  'ui.timeZone': (c) => `Часовой пояс: ${c.payload.name}`,
  'ui.timeRepeats':
    'В этот день часы переводят назад, и это время наступает дважды. Выберите нужное',
  'ui.firstTime': (c) => `До перевода часов (${c.payload.name})`,
  'ui.secondTime': (c) => `После перевода часов (${c.payload.name})`,
  'ui.notSet': 'Не задано',
  'ui.codeLength': (c) =>
    c.payload.letters
      ? count(c, c.payload.count, 'буква или цифра', 'буквы или цифры', 'букв или цифр')
      : count(c, c.payload.count, 'цифра', 'цифры', 'цифр'),
  'ui.chooseFile': 'Выберите файл или перетащите его сюда',
  'ui.chooseFiles': 'Выберите файлы или перетащите их сюда',
  'ui.oneFileOnly': 'Сюда можно добавить только один файл. Выберите нужный',
  'ui.noFolders': 'Папку добавить нельзя. Выберите файлы в ней',
  'ui.readonly': 'Только для чтения',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Слишком большой',
  'ui.fileWrongType': 'Неподходящий тип',
  'ui.remove': 'Удалить',
  'ui.removeItem': (c) => `Удалить: ${c.payload.name}`,
  'ui.added': (c) => `Добавлено: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Удалено: ${c.payload.name}`,
  'ui.showOptions': (c) => `Показать варианты для поля ${quote(c.label)}`,
  'ui.searching': 'Поиск…',
  'ui.searchFailed': 'Не удалось выполнить поиск. Нажмите Enter, чтобы повторить',
  'ui.typeToSearch': 'Введите текст для поиска',
  'ui.noResults': 'Ничего не найдено',
  'ui.results': (c) => count(c, c.payload.count, 'результат', 'результата', 'результатов'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Строка',
  'ui.addRow': 'Добавить строку',
  'ui.moveUp': (c) => `Переместить вверх: ${c.payload.name}`,
  'ui.moveDown': (c) => `Переместить вниз: ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} теперь на позиции ${number(p.position)} из ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Действия',
  'ui.tablePasted': (c) => `Заполнено строк: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Не поместилось строк: ${c.number(c.payload.count)}. Больше добавить нельзя.`,
  'ui.tableCellsLeft': (c) =>
    `Не поместилось ячеек: ${c.number(c.payload.count)}. Для них нет столбцов.`,
  'ui.tableSkipped': (c) =>
    `Пропущено ячеек, которые нельзя изменить вставкой: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Нужно исправить ${count(c, c.payload.count, 'ячейку, которую', 'ячейки, которые', 'ячеек, которые')} не удалось распознать.`,
  'ui.tableTooLong': (c) =>
    `Ничего не вставлено. Вставляйте не более ${genitive(c, c.payload.count, 'строки', 'строк')} за раз.`,
  'ui.tableInvalid': (c) =>
    `Ячеек, которые нарушают правило и требуют исправления: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Перейти к первой ошибке',
  'ui.tablePasting': (c) => `Вставка строк (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Строки разделены по каждому знаку ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Строки не разделены по знаку ${quote(c.payload.text)}. Чтобы разделить их, вставьте их вместе со строкой заголовков.`,
  'ui.tableBlankRows': (c) => `Пропущено пустых строк: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Пропущено как название, заголовок или итог: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Вставлено, но может быть названием или итогом: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Данные ${quote(c.payload.text)} помещены в столбец ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Не найден столбец для: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Ничего не вставлено в: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Даты в столбце ${quote(c.payload.name)} прочитаны по образцу: ${quote(c.payload.text)} — это ${c.payload.when} (один порядок для всех).`,
  'ui.tableAmbiguous': (c) =>
    `Проверьте столбец ${quote(c.payload.name)}: ${quote(c.payload.text)} можно прочитать двумя способами.`,
  'ui.tableTotals': 'итого, всего, итог, сумма, общий итог',
  'ui.tableUndo': 'Отменить вставку',
  'ui.tableUndone': 'Вставка отменена.',
  'ui.tableYes': 'да, истина',
  'ui.tableNo': 'нет, ложь',
  'ui.progress': 'Ход заполнения',
  'ui.stepOf': (c) => `Шаг ${c.number(c.payload.number)} из ${c.number(c.payload.count)}`,
  'ui.back': 'Назад',
  'ui.next': 'Далее',
  'ui.submit': 'Отправить',
  'ui.conflictsTitle': (c) =>
    `Поля, которые изменил и кто-то другой: ${c.number(c.payload.count)}. Выберите, что оставить`,
  'ui.conflictMine': 'Ваша версия',
  'ui.conflictTheirs': 'Другая версия',
  'ui.conflictKeepMine': 'Оставить вашу',
  'ui.conflictUseTheirs': 'Взять другую',
  'ui.conflictRemoved': 'Удалено',
  'ui.conflictOrder': (c) => `Порядок в списке ${quote(c.label)}`,
  'ui.conflictsDone': 'Выбор сделан для всех полей. Теперь можно сохранить',
  'ui.viewEmpty': 'Не указано',
  'ui.viewYes': 'Да',
  'ui.viewNo': 'Нет',
  'ui.viewChange': 'Изменить',
  'ui.viewChangeField': (c) => `Изменить поле ${quote(c.label)}`,
  'ui.schemaJson': 'В формате JSON',
  'ui.schemaKind': 'Тип',
  'ui.schemaEntries': 'Записи',
  'ui.schemaKey': 'Ключ',
  'ui.schemaValue': 'Значение',
  'ui.schemaAdd': (c) => `Добавить ${quote(c.label)}`,
  fwNotAdded: (c) => `Не удалось добавить ${quote(c.payload.text)}. Повторите попытку`,
  'ui.loading': 'Загрузка…',
  'ui.notLoaded': 'Не загружено',
  'ui.tryAgain': 'Повторить',
  'ui.optionsFailed': 'Не удалось загрузить варианты',
  'ui.optionsCleared': (c) =>
    `В поле ${quote(c.label)} больше нельзя выбрать ${c.list(c.payload.names.map(quote))}. Выберите снова`,
  'ui.addOption': (c) => `Добавить ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Не удалось отправить ${c.list(c.payload.names.map(quote))}. Повторите попытку или удалите то, что не отправилось`,
  'ui.cancel': 'Отмена',
  'ui.uploading': 'Отправка…',
  'ui.uploaded': 'Отправлено',
  'ui.uploadFailed': 'Не удалось отправить файл',
  'ui.uploadLost': 'Отправка прервалась. Выберите файл снова',
  fwUnavailable: (c) => `Дата ${c.date(c.payload.day)} недоступна. Выберите другой день`,
  fwRangeHalf: (c) => `В поле ${quote(c.label)} нужны первый и последний день`,
  fwRangeOrder: (c) => `Период в поле ${quote(c.label)} не может заканчиваться раньше начала`,
  fwMinDays: (c) => `Период в поле ${quote(c.label)} должен составлять минимум ${days(c)}`,
  fwMaxDays: (c) => `Период в поле ${quote(c.label)} может составлять максимум ${days(c)}`,
  fwMonth: (c) => `В поле ${quote(c.label)} нужны месяц и год, например ${c.payload.text}`,
  'ui.calendarFrom': 'С',
  'ui.calendarTo': 'По',
  'ui.calendarPrevious': 'Предыдущий месяц',
  'ui.calendarNext': 'Следующий месяц',
  'ui.calendarMonth': 'Месяц',
  'ui.calendarYear': 'Год',
  'ui.calendarStart': 'Выберите первый день',
  'ui.calendarEnd': (c) => `Начало: ${c.payload.when}. Выберите последний день`,
  'ui.phoneCountry': (c) => `Страна для поля ${quote(c.label)}`,
  'ui.clear': 'Очистить',
  'ui.clearLabel': (c) => `Очистить ${quote(c.label)}`,
  'ui.draftFound': (c) => `У вас есть черновик, сохранённый ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `В другой вкладке есть другой черновик, сохранённый ${c.payload.when}`,
  'ui.draftJustNow': 'только что',
  'ui.draftWaits': 'Пока вы не выберете, новый черновик не сохраняется',
  'ui.draftRestore': 'Восстановить',
  'ui.draftDiscard': 'Удалить',
  'ui.draftRestored': 'Черновик восстановлен',
  'ui.draftDiscarded': 'Черновик удалён',
  'ui.draftEnterAgain': (c) =>
    `Введите заново то, что не хранится в черновике: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Не удалось восстановить правки в строках, которые с тех пор изменены или удалены: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Здесь нельзя сохранить черновик. Заполните форму до конца, прежде чем уйти',
  'ui.autosaveUnsaved': 'Есть несохранённые изменения',
  'ui.autosaveSaving': 'Сохранение…',
  'ui.autosaveSaved': 'Изменения сохранены',
  'ui.autosaveRetrying': 'Изменения не сохранены. Скоро повторим попытку',
  'ui.autosaveRefused': 'Изменения не сохранены',
  'ui.leaveUnsaved': 'Есть несохранённые изменения. Всё равно покинуть страницу?',
};
