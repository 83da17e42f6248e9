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
const says = afterLabel((label) => `Полето ${quote(label)} `);
const must = afterLabel((label) => `Полето ${quote(label)} трябва да съдържа `);
const mustNot = afterLabel((label) => `Полето ${quote(label)} не трябва да съдържа `);
const value = afterLabel((label) => `Стойността в полето ${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const FILE_FAMILIES = { image: 'изображение', audio: 'аудио', video: 'видео', text: 'текст' };

/** After a number, a masculine noun takes its counting form („2 знака“), not its plural. */
const counter =
  (one: string, other: string) =>
  (c: Context, n: number): string =>
    c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const characters = counter('знак', 'знака');
const results = counter('резултат', 'резултата');
const letters = counter('буква', 'букви');
const upper = counter('главна буква', 'главни букви');
const lower = counter('малка буква', 'малки букви');
const digits = counter('цифра', 'цифри');
const symbols = counter('специален знак', 'специални знака');
const times = counter('път', 'пъти');
const lettersOrDigits = counter('буква или цифра', 'букви или цифри');
const items = counter('елемент', 'елемента');
const problems = counter('грешка', 'грешки');
const years = counter('година', 'години');
const days = counter('ден', 'дни');
const rows = counter('ред', 'реда');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  (c.payload.letters ? lettersOrDigits : digits)(c, c.payload.count);

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `поне ${characters(c, n)}`,
    maxLength: `най-много ${characters(c, n)}`,
    letters: `поне ${letters(c, n)}`,
    upper: `поне ${upper(c, n)}`,
    lower: `поне ${lower(c, n)}`,
    digits: `поне ${digits(c, n)}`,
    symbols: `поне ${symbols(c, n)}`,
    maxRepeat: `един и същ знак най-много ${times(c, n)} поред`,
    allowed: 'само разрешени знаци',
    deny: 'да не се отгатва лесно',
  })[name];

/** The Bulgarian catalog. It is model-written: corrections are welcome. */
export const bg: Catalog = {
  required: (c) => `Попълнете полето ${quote(c.label)}`,
  email: must('адрес във формат ime@example.com'),
  minlength: must((c) => `поне ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `може да съдържа най-много ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `трябва да е поне ${c.number(c.payload.min)}`),
  max: value((c) => `може да е най-много ${c.number(c.payload.max)}`),
  pattern: value('не е в очаквания формат'),
  wrongType: says('съдържа стойност от неподходящ вид. Въведете я отново'),
  noWhitespace: mustNot('интервали'),
  characters: mustNot((c) => anyOf(c, c.payload.characters)),
  oneOf: value((c) =>
    isListable(c.payload.values)
      ? `трябва да е ${anyOf(c, c.payload.values)}`
      : 'трябва да е една от разрешените',
  ),
  noneOf: value('не е достъпна. Изберете друга'),
  forbiddenWords: mustNot((c) => anyOf(c, c.payload.words)),
  password: says((c) => `трябва да отговаря и на следните условия: ${c.list(unmetRules(c, rule))}`),
  numeric: must('число'),
  integer: must('цяло число'),
  range: value((c) => `трябва да е от ${c.number(c.payload.min)} до ${c.number(c.payload.max)}`),
  step: value(
    (c) =>
      `трябва да е със стъпка ${c.number(c.payload.step)}, например ${c.number(c.payload.below)} или ${c.number(c.payload.above)}`,
  ),
  date: must('съществуваща дата'),
  minDate: (c) => `Датата в полето ${quote(c.label)} не трябва да е преди ${c.date(c.payload.min)}`,
  maxDate: (c) => `Датата в полето ${quote(c.label)} не трябва да е след ${c.date(c.payload.max)}`,
  minAge: must((c) => `дата отпреди поне ${years(c, c.payload.min)}`),
  time: must('изцяло въведен час'),
  minTime: (c) => `Часът в полето ${quote(c.label)} не трябва да е преди ${c.time(c.payload.min)}`,
  maxTime: (c) => `Часът в полето ${quote(c.label)} не трябва да е след ${c.time(c.payload.max)}`,
  emailDomain: must((c) => `адрес с домейн ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Може би имахте предвид ${c.payload.suggestion}?`,
  url: must((c) => `адрес във формат ${c.payload.protocols[0]}://example.com`),
  uuid: must('идентификатор UUID'),
  ip: must((c) => `IP${c.payload.version ? `v${c.payload.version}` : ''} адрес`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'съдържа грешка при въвеждането. Проверете всеки знак'
      : 'трябва да съдържа пълен IBAN, започващ с кода на държавата',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'съдържа грешка при въвеждането. Проверете всяка цифра'
      : 'трябва да съдържа пълния номер на картата',
  ),
  cardBrand: must((c) => `номер на карта ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'не трябва да съдържа отминала дата'
      : 'трябва да е във формат ММ/ГГ',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} цифри`),
  phone: must('валиден телефонен номер. За чуждестранен номер започнете с + и кода на държавата'),
  minItems: must((c) => `поне ${items(c, c.payload.min)}`),
  maxItems: says((c) => `може да съдържа най-много ${items(c, c.payload.max)}`),
  unique: value((c) => `не трябва да повтаря тази на ред ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: размерът на файла може да е най-много ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: типът на файла трябва да е ${c.list(typeNames(c.payload.accept, FILE_FAMILIES), 'or')}`,
  matches: says((c) => `трябва да съвпада с полето ${quote(c.others[0])}`),
  differs: says((c) => `трябва да се различава от полето ${quote(c.others[0])}`),
  before: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['трябва да е по-малка от', 'не трябва да е по-голяма от']
      : ['трябва да е преди', 'не трябва да е след'];
    return `${c.payload.orSame ? orSame : strict} тази в полето ${quote(c.others[0])}`;
  }),
  after: value((c) => {
    const [strict, orSame] = c.payload.numeric
      ? ['трябва да е по-голяма от', 'не трябва да е по-малка от']
      : ['трябва да е след', 'не трябва да е преди'];
    return `${c.payload.orSame ? orSame : strict} тази в полето ${quote(c.others[0])}`;
  }),
  atLeastOne: (c) =>
    c.others.length
      ? `Попълнете полето ${anyOf(c, c.others)}`
      : `Попълнете поне един елемент в раздела ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('не можа да бъде проверено. Изпратете формуляра, за да опитате отново'),
  numberFormat: must((c) => `число във формат ${c.number(12345.6)}`),
  numberPrecision: says('съдържа повече цифри, отколкото могат да се запазят точно'),
  dateFormat: must((c) => `дата във формат ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('ден, месец и година'),
  dateYear: must('четирицифрена година'),
  fwWeekday: says('съдържа ден от седмицата, който не отговаря на датата. Проверете и двете'),
  fwDateMissing: must('дата'),
  fwTimeMissing: must('час'),
  fwTimeSkipped: (c) =>
    `Часът в полето ${quote(c.label)} не може да е ${c.time(c.payload.time)}, защото на този ден часовниците се преместват напред. Въведете друг час`,
  fwCode: must((c) => `точно ${code(c)}`),
  fwMask: says('съдържа знаци, които не отговарят на формата. Премахнете ги или ги поправете'),
  fwPasted: value((c) => `не може да е ${quote(c.payload.text)}. Изберете стойност`),
  fwCutDigits: value(
    (c) =>
      `е поставена като ${quote(c.payload.text)}, така че електронната таблица може да е отрязала цифри. Покажете в нея числото с всичките му цифри и го копирайте отново`,
  ),
  fwFormatChanged: says('е попълнено преди смяната на формата. Проверете го'),
  fwDateTime: must('съществуваща дата и изцяло въведен час'),
  fwLoading: 'Данните все още се зареждат, затова не бяха изпратени. Опитайте отново след малко',
  fwLoadFailed: 'Данните не можаха да се заредят, затова не бяха изпратени. Опитайте отново',
  fwConflict: 'Някой друг е променил същите данни. Изберете кои да запазите и опитайте отново',
  fwAbove: value((c) => `трябва да е по-голяма от ${c.number(c.payload.limit)}`),
  fwBelow: value((c) => `трябва да е по-малка от ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('не е разрешено тук. Оставете го празно'),
  fwOnlyOne: (c) => `Попълнете само едно от тези полета: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Данните в раздела ${quote(c.label)} отговарят на няколко възможности. Допълнете ги`,
  fwMismatch: says('съдържа данни, които не са разрешени заедно. Проверете ги'),
  fwJson: must('валиден JSON. Оградете текста с двойни кавички'),
  noOption: value('трябва да е избрана от списъка'),

  'ui.language': 'bg',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(по избор)',
  'ui.checking': 'Проверява се…',
  'ui.thisField': 'Данни',
  'ui.thisForm': 'Формуляр',
  'ui.otherField': 'Други данни',
  'ui.unknownError': value('не беше приета. Проверете я и опитайте отново'),
  'ui.summaryTitle': (c) => `Във формуляра има ${problems(c, c.payload.count)}`,
  'ui.summaryMore': (c) => `Покажи още ${problems(c, c.payload.count)}`,
  'ui.submitFailed':
    'Формулярът не можа да бъде изпратен. Въведеното от Вас е все още тук, затова опитайте отново',
  'ui.conflict':
    'Някой друг е променил тези данни, затова те не бяха запазени. Въведеното от Вас е все още тук',
  'ui.signIn':
    'Излезли сте от профила си, затова данните не бяха запазени. Влезте отново. Въведеното от Вас е все още тук',
  'ui.notAllowed': 'Нямате права за това действие, затова данните не бяха запазени',
  'ui.show': 'Покажи',
  'ui.hide': 'Скрий',
  'ui.showLabel': (c) => `Покажи съдържанието на полето ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Скрий съдържанието на полето ${quote(c.label)}`,
  'ui.capsLock': 'Клавишът Caps Lock е включен',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Изпълнено:',
  'ui.ruleUnmet': 'Още не е изпълнено:',
  'ui.rulesMet': (c) =>
    `Изпълнени условия: ${c.number(c.payload.met)} от ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Надеждност: ${['много ниска', 'ниска', 'средна', 'висока', 'много висока'][c.payload.score]}`,
  'ui.required': 'Задължително',
  'ui.prefix': (c) => `Пред стойността стои ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Още ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} в повече`,
  'ui.day': 'ДД',
  'ui.month': 'ММ',
  'ui.year': 'ГГГГ',
  'ui.openPicker': (c) => `Отвори календара за полето ${quote(c.label)}`,
  'ui.date': 'Дата',
  'ui.time': 'Час',
  'ui.timeZone': (c) => `Часова зона: ${c.payload.name}`,
  'ui.timeRepeats':
    'На този ден този час настъпва два пъти, защото часовниците се връщат назад. Изберете кой от двата имате предвид',
  'ui.firstTime': (c) => `Преди смяната на часа (${c.payload.name})`,
  'ui.secondTime': (c) => `След смяната на часа (${c.payload.name})`,
  'ui.notSet': 'Не е зададено',
  'ui.codeLength': code,
  'ui.chooseFile': 'Изберете файл или го пуснете тук',
  'ui.chooseFiles': 'Изберете файлове или ги пуснете тук',
  'ui.oneFileOnly': 'Тук може да се добави само един файл. Изберете този, който искате',
  'ui.noFolders': 'Не може да се добави папка. Изберете файловете в нея',
  'ui.readonly': 'Само за четене',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Твърде голям',
  'ui.fileWrongType': 'Неподходящ тип',
  'ui.remove': 'Премахни',
  'ui.removeItem': (c) => `Премахни: ${c.payload.name}`,
  'ui.added': (c) => `Добавено: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Премахнато: ${c.payload.name}`,
  'ui.showOptions': (c) => `Покажи опциите за полето ${quote(c.label)}`,
  'ui.searching': 'Търсене…',
  'ui.searchFailed': 'Търсенето е неуспешно. Натиснете Enter, за да опитате отново',
  'ui.typeToSearch': 'Въведете текст за търсене',
  'ui.noResults': 'Няма съвпадения',
  'ui.results': (c) => results(c, c.payload.count),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Ред',
  'ui.addRow': 'Добави ред',
  'ui.moveUp': (c) => `Премести нагоре: ${c.payload.name}`,
  'ui.moveDown': (c) => `Премести надолу: ${c.payload.name}`,
  'ui.moved': (c) =>
    `${c.payload.name} вече е на позиция ${c.number(c.payload.position)} от ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Действия',
  'ui.tablePasted': (c) => `Попълнени редове: ${c.number(c.payload.count)}.`,
  'ui.tableRowsLeft': (c) =>
    `Редове, които не се побраха, защото не могат да се добавят повече: ${c.number(c.payload.count)}.`,
  'ui.tableCellsLeft': (c) =>
    `Клетки, които не се побраха, защото за тях няма колона: ${c.number(c.payload.count)}.`,
  'ui.tableSkipped': (c) =>
    `Пропуснати клетки, които не могат да се променят с поставяне: ${c.number(c.payload.count)}.`,
  'ui.tableUnread': (c) =>
    `Клетки, които не бяха разчетени и трябва да се поправят: ${c.number(c.payload.count)}.`,
  'ui.tableTooLong': (c) =>
    `Нищо не беше поставено. Поставяйте най-много по ${rows(c, c.payload.count)} наведнъж.`,
  'ui.tableInvalid': (c) =>
    `Клетки, които нарушават правило и трябва да се поправят: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Към първата грешка',
  'ui.tablePasting': (c) => `Поставяне на ${rows(c, c.payload.count)}…`,
  'ui.tableSplit': (c) => `Редовете бяха разделени при всеки знак ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Редовете не бяха разделени при знака ${quote(c.payload.text)}. За да ги разделите, поставете ги заедно със заглавен ред.`,
  'ui.tableBlankRows': (c) => `Пропуснати празни редове: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Пропуснато като заглавие, заглавен ред или сбор: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Попълнено, но може да е заглавие или сбор: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `Данните от ${quote(c.payload.text)} бяха поставени в колоната ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Не е намерена колона за ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Нищо не беше поставено в ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Датата ${quote(c.payload.text)} беше разчетена като ${c.payload.when}, а по същия начин и останалите дати в колоната ${quote(c.payload.name)}.`,
  'ui.tableAmbiguous': (c) =>
    `Проверете колоната ${quote(c.payload.name)}, където ${quote(c.payload.text)} може да се разчете по два начина.`,
  'ui.tableTotals': 'общо, всичко, сума, сбор, междинна сума, обща сума',
  'ui.tableUndo': 'Отмени поставянето',
  'ui.tableUndone': 'Поставянето е отменено.',
  'ui.tableYes': 'да, вярно, истина',
  'ui.tableNo': 'не, невярно, неистина',
  'ui.progress': 'Напредък',
  'ui.stepOf': (c) => `Стъпка ${c.number(c.payload.number)} от ${c.number(c.payload.count)}`,
  'ui.back': 'Назад',
  'ui.next': 'Напред',
  'ui.submit': 'Изпрати',
  'ui.conflictsTitle': (c) =>
    `Полета, променени и от някой друг: ${c.number(c.payload.count)}. Изберете какво да запазите`,
  'ui.conflictMine': 'Вашата версия',
  'ui.conflictTheirs': 'Другата версия',
  'ui.conflictKeepMine': 'Запази моята версия',
  'ui.conflictUseTheirs': 'Използвай другата версия',
  'ui.conflictRemoved': 'Премахнато',
  'ui.conflictOrder': (c) => `Подредба в списъка ${quote(c.label)}`,
  'ui.conflictsDone': 'Направихте избор за всяко поле. Вече можете да запазите промените',
  'ui.viewEmpty': 'Не е посочено',
  'ui.viewYes': 'Да',
  'ui.viewNo': 'Не',
  'ui.viewChange': 'Промени',
  'ui.viewChangeField': (c) => `Промени полето ${quote(c.label)}`,
  'ui.schemaJson': 'Във формат JSON',
  'ui.schemaKind': 'Вид',
  'ui.schemaEntries': 'Записи',
  'ui.schemaKey': 'Ключ',
  'ui.schemaValue': 'Стойност',
  'ui.schemaAdd': (c) => `Добави ${quote(c.label)}`,
  fwNotAdded: (c) => `Добавянето на ${quote(c.payload.text)} е неуспешно. Опитайте отново`,
  'ui.loading': 'Зареждане…',
  'ui.notLoaded': 'Не е заредено',
  'ui.tryAgain': 'Опитай отново',
  'ui.optionsFailed': 'Опциите не можаха да се заредят',
  'ui.optionsCleared': says(
    (c) => `вече не предлага ${c.list(c.payload.names.map(quote))}. Изберете отново`,
  ),
  'ui.addOption': (c) => `Добави ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Качването на ${c.list(c.payload.names.map(quote))} е неуспешно. Опитайте отново или премахнете некачените файлове`,
  'ui.cancel': 'Отказ',
  'ui.uploading': 'Качване…',
  'ui.uploaded': 'Качено',
  'ui.uploadFailed': 'Качването е неуспешно',
  'ui.uploadLost': 'Качването беше прекъснато. Изберете файла отново',
  fwUnavailable: (c) => `Датата ${c.date(c.payload.day)} не е достъпна. Изберете друг ден`,
  fwRangeHalf: must('начална и крайна дата'),
  fwRangeOrder: (c) => `Периодът в полето ${quote(c.label)} не може да завършва преди началото си`,
  fwMinDays: (c) =>
    `Периодът в полето ${quote(c.label)} трябва да е поне ${days(c, c.payload.count)}`,
  fwMaxDays: (c) =>
    `Периодът в полето ${quote(c.label)} може да е най-много ${days(c, c.payload.count)}`,
  fwMonth: must((c) => `месец и година, например ${c.payload.text}`),
  'ui.calendarFrom': 'От',
  'ui.calendarTo': 'До',
  'ui.calendarPrevious': 'Предишен месец',
  'ui.calendarNext': 'Следващ месец',
  'ui.calendarMonth': 'Месец',
  'ui.calendarYear': 'Година',
  'ui.calendarStart': 'Изберете първия ден',
  'ui.calendarEnd': (c) => `Първият ден е ${c.payload.when}, сега изберете последния`,
  'ui.phoneCountry': (c) => `Държава за полето ${quote(c.label)}`,
  'ui.clear': 'Изчисти',
  'ui.clearLabel': (c) => `Изчисти полето ${quote(c.label)}`,
  'ui.draftFound': (c) => `Имате чернова, запазена ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `В друг раздел на браузъра има различна чернова, запазена ${c.payload.when}`,
  'ui.draftJustNow': 'току-що',
  'ui.draftWaits': 'Докато не изберете, няма да се запазва нова чернова',
  'ui.draftRestore': 'Възстанови',
  'ui.draftDiscard': 'Отхвърли',
  'ui.draftRestored': 'Черновата е възстановена',
  'ui.draftDiscarded': 'Черновата е отхвърлена',
  'ui.draftEnterAgain': (c) =>
    `Въведете отново данните, които не се пазят в чернова: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Тези промени не можаха да се възстановят, защото редовете им са променени или премахнати: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Тук не може да се запази чернова. Завършете формуляра, преди да напуснете страницата',
  'ui.autosaveUnsaved': 'Незапазени промени',
  'ui.autosaveSaving': 'Запазване…',
  'ui.autosaveSaved': 'Промените са запазени',
  'ui.autosaveRetrying': 'Промените не са запазени. Скоро ще опитаме отново',
  'ui.autosaveRefused': 'Промените не са запазени',
  'ui.leaveUnsaved': 'Имате незапазени промени. Искате ли все пак да напуснете страницата?',
};
