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

const quote = (text: unknown): string => `“${text}”`;
const says = afterLabel(quote);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.number(c.payload.count)}${c.payload.letters ? ' 位字母或数字' : ' 位数字'}`;

const rule = ({ number }: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `至少 ${number(n)} 个字符`,
    maxLength: `最多 ${number(n)} 个字符`,
    letters: `至少 ${number(n)} 个字母`,
    upper: `至少 ${number(n)} 个大写字母`,
    lower: `至少 ${number(n)} 个小写字母`,
    digits: `至少 ${number(n)} 个数字`,
    symbols: `至少 ${number(n)} 个符号`,
    maxRepeat: `同一字符最多连续出现 ${number(n)} 次`,
    allowed: '仅使用允许的字符',
    deny: '不易被猜到',
  })[name];

/** The Chinese (simplified) catalog. It is model-written: corrections are welcome. */
export const zh: Catalog = {
  required: says('为必填项'),
  email: says('的格式应为 name@example.com'),
  minlength: says((c) => `至少需要 ${c.number(c.payload.requiredLength)} 个字符`),
  maxlength: says((c) => `不能超过 ${c.number(c.payload.requiredLength)} 个字符`),
  min: says((c) => `不能小于 ${c.number(c.payload.min)}`),
  max: says((c) => `不能大于 ${c.number(c.payload.max)}`),
  pattern: says('的格式不符合要求'),
  wrongType: says('的值类型不对，请重新输入'),
  noWhitespace: says('不能包含空格'),
  characters: says((c) => `不能包含${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) => `必须是${isListable(c.payload.values) ? anyOf(c, c.payload.values) : '允许的值之一'}`,
  ),
  noneOf: says('不能使用此值，请换一个'),
  forbiddenWords: says((c) => `不能包含${anyOf(c, c.payload.words)}`),
  password: says((c) => `还需满足：${c.list(unmetRules(c, rule))}`),
  numeric: says('必须是数字'),
  integer: says('必须是整数'),
  range: says((c) => `必须在 ${c.number(c.payload.min)} 到 ${c.number(c.payload.max)} 之间`),
  step: says(
    ({ payload: p, number }) =>
      `必须以 ${number(p.step)} 为间隔，例如 ${number(p.below)} 或 ${number(p.above)}`,
  ),
  date: says('必须是真实存在的日期'),
  minDate: says((c) => `不能早于${c.date(c.payload.min)}`),
  maxDate: says((c) => `不能晚于${c.date(c.payload.max)}`),
  minAge: says((c) => `必须是至少 ${c.number(c.payload.min)} 年前的日期`),
  time: says('必须是完整的时间'),
  minTime: says((c) => `不能早于 ${c.time(c.payload.min)}`),
  maxTime: says((c) => `不能晚于 ${c.time(c.payload.max)}`),
  emailDomain: says((c) => `必须是 ${c.list(c.payload.domains, 'or')} 的地址`),
  emailSuggestion: (c) => `您是否想输入 ${c.payload.suggestion}？`,
  url: says((c) => `的格式应为 ${c.payload.protocols[0]}://example.com`),
  uuid: says('必须是 UUID'),
  ip: says(({ payload: { version } }) => `必须是 IP${version ? `v${version}` : ''} 地址`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? '有输入错误，请逐个字符核对'
      : '必须是以国家代码开头的完整 IBAN',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum' ? '有输入错误，请逐位核对' : '必须是卡面上的完整卡号',
  ),
  cardBrand: says((c) => `必须属于 ${c.list(c.payload.brands, 'or')} 卡`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? '不能是过去的日期' : '的格式应为月/年，例如 12/30',
  ),
  cardSecurityCode: says((c) => `必须是 ${c.list(c.payload.lengths.map(c.number), 'or')} 位数字`),
  phone: says('必须是真实的电话号码。境外号码请以 + 和国家或地区代码开头'),
  minItems: says((c) => `至少需要 ${c.number(c.payload.min)} 项`),
  maxItems: says((c) => `不能超过 ${c.number(c.payload.max)} 项`),
  unique: says((c) => `不能与第 ${c.number(c.payload.first + 1)} 行重复`),
  maxFileSize: (c) => `${c.list(c.payload.files.map(quote))}不能超过 ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}的类型必须是${c.list(typeNames(c.payload.accept, { image: '图片', audio: '音频', video: '视频', text: '文本' }), 'or')}`,
  matches: says((c) => `必须与${quote(c.others[0])}一致`),
  differs: says((c) => `不能与${quote(c.others[0])}相同`),
  before: says(
    ({ payload: p, others }) =>
      `${p.numeric ? (p.orSame ? '不能大于' : '必须小于') : p.orSame ? '不能晚于' : '必须早于'}${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${p.numeric ? (p.orSame ? '不能小于' : '必须大于') : p.orSame ? '不能早于' : '必须晚于'}${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length ? `请填写${anyOf(c, c.others)}` : `${quote(c.label)}至少需要填写一项`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('暂时无法验证，提交表单即可重试'),
  numberFormat: says((c) => `必须是形如 ${c.number(12345.6)} 的数字`),
  numberPrecision: says('的位数过多，无法精确保存'),
  dateFormat: says((c) => `必须是形如 ${c.date('2025-12-31', 'numeric')} 的日期`),
  dateIncomplete: says('必须包含年、月、日'),
  dateYear: says('的年份必须是四位数'),
  fwWeekday: says('的星期与日期不符'),
  fwDateMissing: says('必须包含日期'),
  fwTimeMissing: says('必须包含时间'),
  fwTimeSkipped: says(
    (c) => `不能是当天的 ${c.time(c.payload.time)}，因为时钟拨快跳过了该时间。请输入其他时间`,
  ),
  fwCode: says((c) => `必须是 ${code(c)}`),
  fwMask: says('含有不符合格式的字符。请删除或更正'),
  fwDateTime: says('必须包含真实的日期和完整的时间'),
  noOption: says('必须从列表中选择'),

  'ui.language': 'zh',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '（选填）',
  'ui.checking': '正在检查…',
  'ui.thisField': '此项',
  'ui.thisForm': '此表单',
  'ui.otherField': '另一项',
  'ui.unknownError': says('未被接受，请检查后重试'),
  'ui.summaryTitle': (c) => `有 ${c.number(c.payload.count)} 个问题`,
  'ui.submitFailed': '表单未能发送。您填写的内容仍在，请重试',
  'ui.show': '显示',
  'ui.hide': '隐藏',
  'ui.showLabel': (c) => `显示${quote(c.label)}`,
  'ui.hideLabel': (c) => `隐藏${quote(c.label)}`,
  'ui.capsLock': '大写锁定已开启',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': '已满足：',
  'ui.ruleUnmet': '未满足：',
  'ui.rulesMet': (c) => `${c.number(c.payload.total)} 条规则中已满足 ${c.number(c.payload.met)} 条`,
  'ui.strength': (c) => `强度：${['很弱', '弱', '一般', '强', '很强'][c.payload.score]}`,
  'ui.required': '必填',
  'ui.charactersLeft': (c) => `还可输入 ${c.number(c.payload.count)} 个字符`,
  'ui.charactersOver': (c) => `已超出 ${c.number(c.payload.count)} 个字符`,
  'ui.day': '日',
  'ui.month': '月',
  'ui.year': '年',
  'ui.openPicker': (c) => `打开${quote(c.label)}的日历`,
  'ui.date': '日期',
  'ui.time': '时间',
  'ui.timeZone': (c) => `时区：${c.payload.name}`,
  'ui.timeRepeats': '由于时钟回拨，该时间当天会出现两次。请选择其中一个',
  'ui.firstTime': (c) => `时钟调整前（${c.payload.name}）`,
  'ui.secondTime': (c) => `时钟调整后（${c.payload.name}）`,
  'ui.notSet': '未设置',
  'ui.codeLength': code,
  'ui.chooseFile': '选择文件，或拖放到此处',
  'ui.chooseFiles': '选择一个或多个文件，或拖放到此处',
  'ui.oneFileOnly': '此处只能添加一个文件，请选择其中一个',
  'ui.noFolders': '无法添加文件夹，请选择其中的文件',
  'ui.readonly': '只读',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': '文件过大',
  'ui.fileWrongType': '类型不符',
  'ui.remove': '移除',
  'ui.removeItem': (c) => `移除${c.payload.name}`,
  'ui.added': (c) => `已添加${c.list(c.payload.names)}`,
  'ui.removed': (c) => `已移除${c.payload.name}`,
  'ui.showOptions': (c) => `显示${quote(c.label)}的选项`,
  'ui.searching': '正在搜索…',
  'ui.searchFailed': '搜索失败，按回车键重试',
  'ui.typeToSearch': '输入内容以搜索',
  'ui.noResults': '没有匹配项',
  'ui.results': (c) => `${c.number(c.payload.count)} 个结果`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': '行',
  'ui.addRow': '添加一行',
  'ui.moveUp': (c) => `上移${c.payload.name}`,
  'ui.moveDown': (c) => `下移${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `已将${p.name}移到第 ${number(p.position)} 位，共 ${number(p.count)} 项`,
  'ui.inRow': (c) => `${c.payload.rows.join('，')}：${c.payload.message}`,
  'ui.progress': '进度',
  'ui.stepOf': (c) => `第 ${c.number(c.payload.number)} 步，共 ${c.number(c.payload.count)} 步`,
  'ui.back': '上一步',
  'ui.next': '下一步',
  'ui.submit': '提交',
};
