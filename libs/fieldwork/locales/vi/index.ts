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

const quote = (text: unknown): string => `“${text}”`;
const says = afterLabel((label) => `${quote(label)} `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.number(c.payload.count)} ${c.payload.letters ? 'chữ cái hoặc chữ số' : 'chữ số'}`;

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { other: '# ngày' });

const rule = ({ number }: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `ít nhất ${number(n)} ký tự`,
    maxLength: `tối đa ${number(n)} ký tự`,
    letters: `ít nhất ${number(n)} chữ cái`,
    upper: `ít nhất ${number(n)} chữ hoa`,
    lower: `ít nhất ${number(n)} chữ thường`,
    digits: `ít nhất ${number(n)} chữ số`,
    symbols: `ít nhất ${number(n)} ký tự đặc biệt`,
    maxRepeat: `không ký tự nào xuất hiện quá ${number(n)} lần liên tiếp`,
    allowed: 'chỉ dùng ký tự được phép',
    deny: 'không dễ đoán',
  })[name];

/** The Vietnamese catalog. It is model-written: corrections are welcome. */
export const vi: Catalog = {
  required: says('là mục bắt buộc'),
  email: says('phải có dạng ten@example.com'),
  minlength: says((c) => `phải có ít nhất ${c.number(c.payload.requiredLength)} ký tự`),
  maxlength: says((c) => `không được dài quá ${c.number(c.payload.requiredLength)} ký tự`),
  min: says((c) => `phải từ ${c.number(c.payload.min)} trở lên`),
  max: says((c) => `phải từ ${c.number(c.payload.max)} trở xuống`),
  pattern: says('chưa đúng định dạng yêu cầu'),
  wrongType: says('chứa giá trị không đúng kiểu. Hãy nhập lại'),
  noWhitespace: says('không được chứa khoảng trắng'),
  characters: says((c) => `không được chứa ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `phải là ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'một trong các giá trị được phép'}`,
  ),
  noneOf: says('có giá trị không dùng được. Hãy chọn giá trị khác'),
  forbiddenWords: says((c) => `không được chứa ${anyOf(c, c.payload.words)}`),
  password: says((c) => `cần đáp ứng thêm: ${c.list(unmetRules(c, rule))}`),
  numeric: says('phải là một số'),
  integer: says('phải là số nguyên'),
  range: says((c) => `phải từ ${c.number(c.payload.min)} đến ${c.number(c.payload.max)}`),
  step: says(
    ({ payload: p, number }) =>
      `phải theo bước ${number(p.step)}, ví dụ ${number(p.below)} hoặc ${number(p.above)}`,
  ),
  date: says('phải là một ngày có thật'),
  minDate: says((c) => `phải từ ngày ${c.date(c.payload.min)} trở đi`),
  maxDate: says((c) => `phải từ ngày ${c.date(c.payload.max)} trở về trước`),
  minAge: says((c) => `phải cách đây ít nhất ${c.number(c.payload.min)} năm`),
  time: says('phải có đủ giờ và phút'),
  minTime: says((c) => `phải từ ${c.time(c.payload.min)} trở đi`),
  maxTime: says((c) => `phải từ ${c.time(c.payload.max)} trở về trước`),
  emailDomain: says((c) => `phải là địa chỉ thuộc ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Có phải ý bạn là ${c.payload.suggestion}?`,
  url: says((c) => `phải có dạng ${c.payload.protocols[0]}://example.com`),
  uuid: says('phải là một UUID'),
  ip: says(({ payload: { version } }) => `phải là địa chỉ IP${version ? `v${version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'có chỗ gõ nhầm. Hãy kiểm tra từng ký tự'
      : 'phải là số IBAN đầy đủ, bắt đầu bằng mã quốc gia',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'có chỗ gõ nhầm. Hãy kiểm tra từng chữ số'
      : 'phải là dãy số dài trên thẻ',
  ),
  cardBrand: says((c) => `phải là số thẻ ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'không được là thời điểm đã qua'
      : 'phải có dạng tháng/năm, ví dụ 12/30',
  ),
  cardSecurityCode: says((c) => `phải gồm ${c.list(c.payload.lengths.map(c.number), 'or')} chữ số`),
  phone: says(
    'phải là số điện thoại có thật. Với số nước ngoài, hãy bắt đầu bằng dấu + và mã quốc gia',
  ),
  minItems: says((c) => `phải có ít nhất ${c.number(c.payload.min)} mục`),
  maxItems: says((c) => `chỉ được có tối đa ${c.number(c.payload.max)} mục`),
  unique: says((c) => `không được trùng với hàng ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))} không được lớn hơn ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} phải thuộc loại ${c.list(typeNames(c.payload.accept, { image: 'hình ảnh', audio: 'âm thanh', text: 'văn bản' }), 'or')}`,
  matches: says((c) => `phải khớp với ${quote(c.others[0])}`),
  differs: says((c) => `phải khác ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `không được ${p.numeric ? 'lớn hơn' : 'sau'}` : `phải ${p.numeric ? 'nhỏ hơn' : 'trước'}`} ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `không được ${p.numeric ? 'nhỏ hơn' : 'trước'}` : `phải ${p.numeric ? 'lớn hơn' : 'sau'}`} ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Hãy điền ${anyOf(c, c.others)}`
      : `Hãy điền ít nhất một mục trong ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) => `Không kiểm tra được ${quote(c.label)}. Hãy gửi biểu mẫu để thử lại`,
  numberFormat: says((c) => `phải là số có dạng ${c.number(12345.6)}`),
  numberPrecision: says('có quá nhiều chữ số nên không thể lưu chính xác'),
  dateFormat: says((c) => `phải là ngày có dạng ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('phải có đủ ngày, tháng và năm'),
  dateYear: says('phải có năm gồm bốn chữ số'),
  fwWeekday: says('có thứ không khớp với ngày. Hãy kiểm tra cả hai'),
  fwDateMissing: says('phải có ngày'),
  fwTimeMissing: says('phải có giờ'),
  fwTimeSkipped: says(
    (c) =>
      `không thể là ${c.time(c.payload.time)} vào ngày đó vì đồng hồ được chỉnh nhanh lên. Hãy nhập giờ khác`,
  ),
  fwCode: says((c) => `phải gồm ${code(c)}`),
  fwMask: says('có ký tự không đúng định dạng. Hãy xóa hoặc sửa các ký tự đó'),
  fwPasted: says((c) => `không thể là ${quote(c.payload.text)}. Hãy chọn giá trị`),
  fwCutDigits: says(
    (c) =>
      `được dán dưới dạng ${quote(c.payload.text)}, nên bảng tính có thể đã cắt bớt chữ số. Hãy hiển thị đầy đủ số ở đó rồi sao chép lại`,
  ),
  fwFormatChanged: says('được nhập trước khi định dạng thay đổi. Hãy kiểm tra lại'),
  fwDateTime: says('phải là một ngày có thật, kèm đủ giờ và phút'),
  fwLoading: 'Dữ liệu vẫn đang tải nên chưa gửi được. Hãy thử lại sau giây lát',
  fwLoadFailed: 'Không tải được dữ liệu nên chưa gửi được. Hãy thử lại',
  fwConflict: 'Người khác đã thay đổi cùng các mục này. Hãy chọn nội dung cần giữ rồi thử lại',
  fwAbove: (c) => `${quote(c.label)} phải lớn hơn ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `${quote(c.label)} phải nhỏ hơn ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Không được điền ${quote(c.label)} ở đây. Hãy để trống`,
  fwOnlyOne: (c) => `Chỉ điền một trong các mục ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `Nội dung phù hợp với nhiều lựa chọn của ${quote(c.label)}. Hãy điền thêm`,
  fwMismatch: (c) =>
    `${quote(c.label)} có các nội dung không được dùng cùng nhau. Hãy kiểm tra lại`,
  fwJson: (c) => `${quote(c.label)} phải là JSON hợp lệ. Hãy đặt văn bản trong dấu ngoặc kép`,
  noOption: says('phải được chọn từ danh sách'),

  'ui.language': 'vi',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(không bắt buộc)',
  'ui.checking': 'Đang kiểm tra…',
  'ui.thisField': 'Mục này',
  'ui.thisForm': 'Biểu mẫu này',
  'ui.otherField': 'mục còn lại',
  'ui.unknownError': says('không được chấp nhận. Hãy kiểm tra rồi thử lại'),
  'ui.summaryTitle': (c) => `Có ${c.number(c.payload.count)} lỗi cần sửa`,
  'ui.summaryMore': (c) => `Hiện thêm ${c.number(c.payload.count)} lỗi`,
  'ui.submitFailed': 'Không gửi được biểu mẫu. Nội dung bạn nhập vẫn còn, hãy thử lại',
  'ui.conflict': 'Người khác đã thay đổi dữ liệu này nên chưa lưu được. Nội dung bạn nhập vẫn còn',
  'ui.signIn': 'Bạn đã đăng xuất nên chưa lưu được. Hãy đăng nhập lại. Nội dung bạn nhập vẫn còn',
  'ui.notAllowed': 'Bạn không có quyền làm việc này nên chưa lưu được',
  'ui.show': 'Hiện',
  'ui.hide': 'Ẩn',
  'ui.showLabel': (c) => `Hiện ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Ẩn ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock đang bật',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Đã đạt:',
  'ui.ruleUnmet': 'Chưa đạt:',
  'ui.rulesMet': (c) =>
    `Đã đạt ${c.number(c.payload.met)} trên ${c.number(c.payload.total)} yêu cầu`,
  'ui.strength': (c) =>
    `Độ mạnh: ${['rất yếu', 'yếu', 'trung bình', 'mạnh', 'rất mạnh'][c.payload.score]}`,
  'ui.required': 'Bắt buộc',
  'ui.prefix': (c) => `Phía trước có ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Còn ${c.number(c.payload.count)} ký tự`,
  'ui.charactersOver': (c) => `Thừa ${c.number(c.payload.count)} ký tự`,
  'ui.day': 'ngày',
  'ui.month': 'tháng',
  'ui.year': 'năm',
  'ui.openPicker': (c) => `Mở lịch cho ${quote(c.label)}`,
  'ui.date': 'Ngày',
  'ui.time': 'Giờ',
  'ui.timeZone': (c) => `Múi giờ: ${c.payload.name}`,
  'ui.timeRepeats':
    'Giờ này xuất hiện hai lần trong ngày đó vì đồng hồ được chỉnh lùi lại. Hãy chọn một',
  'ui.firstTime': (c) => `Trước khi đổi giờ (${c.payload.name})`,
  'ui.secondTime': (c) => `Sau khi đổi giờ (${c.payload.name})`,
  'ui.notSet': 'Chưa đặt',
  'ui.codeLength': code,
  'ui.chooseFile': 'Chọn một tệp hoặc kéo thả vào đây',
  'ui.chooseFiles': 'Chọn các tệp hoặc kéo thả vào đây',
  'ui.oneFileOnly': 'Chỉ thêm được một tệp ở đây. Hãy chọn tệp bạn muốn',
  'ui.noFolders': 'Không thể thêm thư mục. Hãy chọn các tệp bên trong',
  'ui.readonly': 'Chỉ đọc',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Quá lớn',
  'ui.fileWrongType': 'Sai loại tệp',
  'ui.remove': 'Xóa',
  'ui.removeItem': (c) => `Xóa ${c.payload.name}`,
  'ui.added': (c) => `Đã thêm ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Đã xóa ${c.payload.name}`,
  'ui.showOptions': (c) => `Hiện các lựa chọn cho ${quote(c.label)}`,
  'ui.searching': 'Đang tìm…',
  'ui.searchFailed': 'Tìm kiếm không thành công. Nhấn Enter để thử lại',
  'ui.typeToSearch': 'Nhập để tìm kiếm',
  'ui.noResults': 'Không có kết quả phù hợp',
  'ui.results': (c) => `${c.number(c.payload.count)} kết quả`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Hàng',
  'ui.addRow': 'Thêm hàng',
  'ui.moveUp': (c) => `Chuyển ${c.payload.name} lên`,
  'ui.moveDown': (c) => `Chuyển ${c.payload.name} xuống`,
  'ui.moved': ({ payload: p, number }) =>
    `Đã chuyển ${p.name} đến vị trí ${number(p.position)} trên ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Thao tác',
  'ui.tablePasted': (c) => `Đã điền ${c.number(c.payload.count)} hàng.`,
  'ui.tableRowsLeft': (c) =>
    `Có ${c.number(c.payload.count)} hàng không dán được vì không thể thêm hàng nữa.`,
  'ui.tableCellsLeft': (c) =>
    `Có ${c.number(c.payload.count)} ô không dán được vì không có cột tương ứng.`,
  'ui.tableSkipped': (c) =>
    `Đã bỏ qua ${c.number(c.payload.count)} ô không thể thay đổi bằng cách dán.`,
  'ui.tableUnread': (c) => `Có ${c.number(c.payload.count)} ô không đọc được và cần sửa lại.`,
  'ui.tableTooLong': (c) =>
    `Chưa có gì được dán. Mỗi lần hãy dán tối đa ${c.number(c.payload.count)} hàng.`,
  'ui.tableInvalid': (c) => `${c.number(c.payload.count)} ô vi phạm quy tắc và cần được sửa.`,
  'ui.tableGoToError': 'Đến lỗi đầu tiên',
  'ui.tablePasting': (c) => `Đang dán ${c.number(c.payload.count)} hàng…`,
  'ui.tableSplit': (c) => `Đã tách các dòng tại mỗi dấu ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Các dòng không được tách tại dấu ${quote(c.payload.text)}. Để tách, hãy dán kèm một hàng tiêu đề.`,
  'ui.tableBlankRows': (c) => `Đã bỏ qua ${c.number(c.payload.count)} hàng trống.`,
  'ui.tablePassedOver': (c) =>
    `Đã bỏ qua vì là tiêu đề hoặc tổng: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Đã điền, nhưng có thể là tiêu đề hoặc tổng: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `Đã đưa ${quote(c.payload.text)} vào cột ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Không có cột nào cho ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Không dán gì vào ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Các ngày trong cột ${quote(c.payload.name)} được đọc sao cho ${quote(c.payload.text)} là ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Hãy kiểm tra cột ${quote(c.payload.name)}, vì ${quote(c.payload.text)} có thể được đọc theo hai cách.`,
  'ui.tableTotals': 'tổng, tổng cộng, cộng, tổng phụ',
  'ui.tableUndo': 'Hoàn tác việc dán',
  'ui.tableUndone': 'Đã hoàn tác việc dán.',
  'ui.tableYes': 'có, đúng',
  'ui.tableNo': 'không, sai',
  'ui.progress': 'Tiến trình',
  'ui.stepOf': (c) => `Bước ${c.number(c.payload.number)} trên ${c.number(c.payload.count)}`,
  'ui.back': 'Quay lại',
  'ui.next': 'Tiếp theo',
  'ui.submit': 'Gửi',
  'ui.conflictsTitle': (c) =>
    `Người khác cũng đã thay đổi ${c.number(c.payload.count)} mục. Hãy chọn nội dung cần giữ`,
  'ui.conflictMine': 'Bản của bạn',
  'ui.conflictTheirs': 'Bản của họ',
  'ui.conflictKeepMine': 'Giữ bản của bạn',
  'ui.conflictUseTheirs': 'Dùng bản của họ',
  'ui.conflictRemoved': 'Đã xóa',
  'ui.conflictOrder': (c) => `Thứ tự của ${quote(c.label)}`,
  'ui.conflictsDone': 'Bạn đã chọn xong cho mọi mục. Giờ bạn có thể lưu',
  'ui.viewEmpty': 'Chưa cung cấp',
  'ui.viewYes': 'Có',
  'ui.viewNo': 'Không',
  'ui.viewChange': 'Thay đổi',
  'ui.viewChangeField': (c) => `Thay đổi ${quote(c.label)}`,
  'ui.schemaJson': 'Viết dưới dạng JSON',
  'ui.schemaKind': 'Loại',
  'ui.schemaEntries': 'Các mục',
  'ui.schemaKey': 'Khóa',
  'ui.schemaValue': 'Giá trị',
  'ui.schemaAdd': (c) => `Thêm ${quote(c.label)}`,
  fwNotAdded: (c) => `Không thêm được ${quote(c.payload.text)}. Hãy thử lại`,
  'ui.loading': 'Đang tải…',
  'ui.notLoaded': 'Chưa tải được',
  'ui.tryAgain': 'Thử lại',
  'ui.optionsFailed': 'Không tải được các lựa chọn',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} không còn ${c.list(c.payload.names.map(quote))}. Hãy chọn lại`,
  'ui.addOption': (c) => `Thêm ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Không tải lên được ${c.list(c.payload.names.map(quote))}. Hãy thử lại hoặc xóa tệp bị lỗi`,
  'ui.cancel': 'Hủy',
  'ui.uploading': 'Đang tải lên…',
  'ui.uploaded': 'Đã tải lên',
  'ui.uploadFailed': 'Tải lên không thành công',
  'ui.uploadLost': 'Việc tải lên bị gián đoạn. Hãy chọn lại tệp',
  fwUnavailable: (c) => `Không thể chọn ${c.date(c.payload.day)}. Hãy chọn ngày khác`,
  fwRangeHalf: (c) => `${quote(c.label)} phải có ngày đầu và ngày cuối`,
  fwRangeOrder: (c) => `${quote(c.label)} không được kết thúc trước khi bắt đầu`,
  fwMinDays: (c) => `${quote(c.label)} phải có ít nhất ${days(c)}`,
  fwMaxDays: (c) => `${quote(c.label)} chỉ được có tối đa ${days(c)}`,
  fwMonth: (c) => `${quote(c.label)} phải là tháng và năm, ví dụ ${c.payload.text}`,
  'ui.calendarFrom': 'Từ',
  'ui.calendarTo': 'Đến',
  'ui.calendarPrevious': 'Tháng trước',
  'ui.calendarNext': 'Tháng sau',
  'ui.calendarMonth': 'Tháng',
  'ui.calendarYear': 'Năm',
  'ui.calendarStart': 'Chọn ngày đầu',
  'ui.calendarEnd': (c) => `Từ ${c.payload.when}. Chọn ngày cuối`,
  'ui.phoneCountry': (c) => `Quốc gia cho ${quote(c.label)}`,
  'ui.clear': 'Xóa',
  'ui.clearLabel': (c) => `Xóa ${quote(c.label)}`,
  'ui.draftFound': (c) => `Bạn có một bản nháp (đã lưu: ${c.payload.when})`,
  'ui.draftElsewhere': (c) => `Một thẻ khác có bản nháp khác (đã lưu: ${c.payload.when})`,
  'ui.draftJustNow': 'vừa xong',
  'ui.draftWaits': 'Bản nháp mới sẽ không được lưu cho đến khi bạn chọn',
  'ui.draftRestore': 'Khôi phục',
  'ui.draftDiscard': 'Bỏ bản nháp',
  'ui.draftRestored': 'Đã khôi phục bản nháp',
  'ui.draftDiscarded': 'Đã bỏ bản nháp',
  'ui.draftEnterAgain': (c) =>
    `Hãy nhập lại những mục mà bản nháp không lưu: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Không khôi phục được chỉnh sửa ở những hàng đã bị thay đổi hoặc xóa: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Không thể lưu bản nháp ở đây. Hãy hoàn tất biểu mẫu trước khi rời đi',
  'ui.autosaveUnsaved': 'Có thay đổi chưa lưu',
  'ui.autosaveSaving': 'Đang lưu…',
  'ui.autosaveSaved': 'Đã lưu thay đổi',
  'ui.autosaveRetrying': 'Chưa lưu được thay đổi. Sẽ sớm thử lại',
  'ui.autosaveRefused': 'Chưa lưu được thay đổi',
  'ui.leaveUnsaved': 'Bạn có thay đổi chưa lưu. Vẫn rời khỏi trang này?',
};
