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

const quote = (text: unknown): string => `‘${text}’`;
// A particle depends on the sound before it, so it follows 항목 and never a label or a value.
const says = afterLabel((label) => `${quote(label)} 항목은 `);
const inField = afterLabel((label) => `${quote(label)} 항목에 `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.payload.letters ? '문자 또는 숫자' : '숫자'} ${c.number(c.payload.count)}자리`;

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { other: '#일' });

const rule = ({ number }: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `${number(n)}자 이상`,
    maxLength: `${number(n)}자 이하`,
    letters: `문자 ${number(n)}개 이상`,
    upper: `대문자 ${number(n)}개 이상`,
    lower: `소문자 ${number(n)}개 이상`,
    digits: `숫자 ${number(n)}개 이상`,
    symbols: `특수 문자 ${number(n)}개 이상`,
    maxRepeat: `같은 문자 연속 ${number(n)}회 이하`,
    allowed: '허용된 문자만 사용',
    deny: '추측하기 어려울 것',
  })[name];

/** The Korean catalog. It is model-written: corrections are welcome. */
export const ko: Catalog = {
  required: says('필수입니다'),
  email: says('name@example.com 형식이어야 합니다'),
  minlength: says((c) => `${c.number(c.payload.requiredLength)}자 이상이어야 합니다`),
  maxlength: says((c) => `${c.number(c.payload.requiredLength)}자 이하여야 합니다`),
  min: says((c) => `${c.number(c.payload.min)} 이상이어야 합니다`),
  max: says((c) => `${c.number(c.payload.max)} 이하여야 합니다`),
  pattern: says('정해진 형식에 맞아야 합니다'),
  wrongType: inField('다른 종류의 값이 들어 있습니다. 다시 입력하세요'),
  noWhitespace: says('공백을 포함할 수 없습니다'),
  characters: says((c) => `${anyOf(c, c.payload.characters)} 문자를 포함할 수 없습니다`),
  oneOf: says((c) =>
    isListable(c.payload.values)
      ? `${anyOf(c, c.payload.values)} 값이어야 합니다`
      : '허용된 값 중 하나여야 합니다',
  ),
  noneOf: inField('사용할 수 없는 값입니다. 다른 값을 선택하세요'),
  forbiddenWords: says((c) => `${anyOf(c, c.payload.words)} 단어를 포함할 수 없습니다`),
  password: says((c) => `다음 조건을 충족해야 합니다: ${unmetRules(c, rule).join(', ')}`),
  numeric: says('숫자여야 합니다'),
  integer: says('정수여야 합니다'),
  range: says((c) => `${c.number(c.payload.min)} 이상 ${c.number(c.payload.max)} 이하여야 합니다`),
  step: says(
    ({ payload: p, number }) =>
      `${number(p.step)} 단위여야 합니다(예: ${number(p.below)} 또는 ${number(p.above)})`,
  ),
  date: says('실제로 있는 날짜여야 합니다'),
  minDate: says((c) => `${c.date(c.payload.min)} 또는 그 이후여야 합니다`),
  maxDate: says((c) => `${c.date(c.payload.max)} 또는 그 이전이어야 합니다`),
  minAge: says((c) => `${c.number(c.payload.min)}년 이상 지난 날짜여야 합니다`),
  time: inField('시와 분을 모두 입력하세요'),
  minTime: says((c) => `${c.time(c.payload.min)} 또는 그 이후여야 합니다`),
  maxTime: says((c) => `${c.time(c.payload.max)} 또는 그 이전이어야 합니다`),
  emailDomain: says((c) => `${c.list(c.payload.domains, 'or')} 도메인의 주소여야 합니다`),
  emailSuggestion: (c) => `혹시 ${c.payload.suggestion} 주소를 입력하려고 하셨나요?`,
  url: says((c) => `${c.payload.protocols[0]}://example.com 형식이어야 합니다`),
  uuid: says('UUID 형식이어야 합니다'),
  ip: says(({ payload: { version } }) => `IP${version ? `v${version}` : ''} 주소여야 합니다`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? '오타가 있습니다. 한 글자씩 확인하세요'
      : '국가 코드로 시작하는 IBAN 전체를 입력하세요',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? '오타가 있습니다. 숫자를 하나씩 확인하세요'
      : '카드 번호 전체를 입력하세요',
  ),
  cardBrand: says((c) => `${c.list(c.payload.brands, 'or')} 카드의 번호여야 합니다`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? '지난 날짜일 수 없습니다'
      : '월/년 형식이어야 합니다(예: 12/30)',
  ),
  cardSecurityCode: says(
    (c) => `숫자 ${c.list(c.payload.lengths.map(c.number), 'or')}자리여야 합니다`,
  ),
  phone: says('실제 전화번호여야 합니다. 해외 번호는 + 기호와 국가 번호로 시작하세요'),
  minItems: says((c) => `${c.number(c.payload.min)}개 이상이어야 합니다`),
  maxItems: says((c) => `${c.number(c.payload.max)}개 이하여야 합니다`),
  unique: says((c) => `${c.number(c.payload.first + 1)}행과 중복될 수 없습니다`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))} 파일은 ${c.fileSize(c.payload.max)} 이하여야 합니다`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} 파일은 ${c.list(typeNames(c.payload.accept, { image: '이미지', audio: '오디오', video: '동영상', text: '텍스트' }), 'or')} 형식이어야 합니다`,
  matches: says((c) => `${quote(c.others[0])} 항목과 일치해야 합니다`),
  differs: says((c) => `${quote(c.others[0])} 항목과 달라야 합니다`),
  before: says(
    ({ payload: p, others }) =>
      `${quote(others[0])} 항목보다 ${p.numeric ? (p.orSame ? '클 수 없습니다' : '작아야 합니다') : p.orSame ? '늦을 수 없습니다' : '이전이어야 합니다'}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${quote(others[0])} 항목보다 ${p.numeric ? (p.orSame ? '작을 수 없습니다' : '커야 합니다') : p.orSame ? '이를 수 없습니다' : '이후여야 합니다'}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `${anyOf(c, c.others)} 항목을 입력하세요`
      : `${quote(c.label)} 항목을 하나 이상 입력하세요`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) =>
    `${quote(c.label)} 항목을 확인하지 못했습니다. 양식을 제출하면 다시 시도합니다`,
  numberFormat: says((c) => `${c.number(12345.6)} 형식의 숫자여야 합니다`),
  numberPrecision: says('자릿수가 너무 많아 정확하게 저장할 수 없습니다'),
  dateFormat: says((c) => `${c.date('2025-12-31', 'numeric')} 형식의 날짜여야 합니다`),
  dateIncomplete: inField('연, 월, 일을 모두 입력하세요'),
  dateYear: inField('연도를 네 자리로 입력하세요'),
  fwWeekday: inField('입력한 요일이 날짜와 맞지 않습니다. 둘 다 확인하세요'),
  fwDateMissing: inField('날짜를 입력하세요'),
  fwTimeMissing: inField('시간을 입력하세요'),
  fwTimeSkipped: inField(
    (c) =>
      `입력한 시간(${c.time(c.payload.time)})은 그날 시계를 앞당기면서 건너뛰는 시간입니다. 다른 시간을 입력하세요`,
  ),
  fwCode: says((c) => `${code(c)}여야 합니다`),
  fwMask: inField('형식에 맞지 않는 문자가 있습니다. 지우거나 고치세요'),
  fwPasted: inField((c) => `${quote(c.payload.text)} 값은 사용할 수 없습니다. 값을 선택하세요`),
  fwCutDigits: says(
    (c) =>
      `값이 ${quote(c.payload.text)} 형태로 들어와 스프레드시트에서 자릿수가 잘렸을 수 있습니다. 전체 숫자를 표시한 뒤 다시 복사하세요`,
  ),
  fwFormatChanged: says('형식이 바뀌기 전에 입력되었습니다. 확인하세요'),
  fwDateTime: inField('실제로 있는 날짜와 시, 분을 모두 입력하세요'),
  fwLoading: '아직 불러오는 중이어서 보내지 못했습니다. 잠시 후 다시 시도하세요',
  fwLoadFailed: '불러오지 못해 보내지 못했습니다. 다시 시도하세요',
  fwConflict: '다른 사람이 같은 항목을 변경했습니다. 남길 내용을 선택한 후 다시 시도하세요',
  fwAbove: (c) => `${quote(c.label)} 항목은 ${c.number(c.payload.limit)}보다 커야 합니다`,
  fwBelow: (c) => `${quote(c.label)} 항목은 ${c.number(c.payload.limit)}보다 작아야 합니다`,
  fwNotAllowed: (c) => `${quote(c.label)} 항목은 여기에 입력할 수 없습니다. 비워 두세요`,
  fwOnlyOne: (c) => `다음 중 하나만 입력하세요: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `입력한 내용이 ${quote(c.label)} 항목의 여러 선택지에 해당합니다. 더 입력하세요`,
  fwMismatch: (c) => `${quote(c.label)} 항목에 함께 쓸 수 없는 내용이 있습니다. 확인하세요`,
  fwJson: (c) => `${quote(c.label)} 항목은 올바른 JSON이어야 합니다. 문자열은 큰따옴표로 묶으세요`,
  noOption: says('목록에서 선택해야 합니다'),

  'ui.language': 'ko',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(선택)',
  'ui.checking': '확인 중…',
  'ui.thisField': '입력',
  'ui.thisForm': '양식',
  'ui.otherField': '다른 입력',
  'ui.unknownError': inField('입력한 값을 사용할 수 없습니다. 확인한 후 다시 시도하세요'),
  'ui.summaryTitle': (c) => `문제가 ${c.number(c.payload.count)}개 있습니다`,
  'ui.summaryMore': (c) => `문제 ${c.number(c.payload.count)}개 더 보기`,
  'ui.submitFailed': '양식을 보내지 못했습니다. 입력한 내용은 그대로 있으니 다시 시도하세요',
  'ui.conflict': '다른 사람이 먼저 변경하여 저장하지 못했습니다. 입력한 내용은 그대로 있습니다',
  'ui.signIn': '로그아웃되어 저장하지 못했습니다. 다시 로그인하세요. 입력한 내용은 그대로 있습니다',
  'ui.notAllowed': '이 작업을 할 권한이 없어 저장하지 못했습니다',
  'ui.show': '표시',
  'ui.hide': '숨기기',
  'ui.showLabel': (c) => `${c.label} 표시`,
  'ui.hideLabel': (c) => `${c.label} 숨기기`,
  'ui.capsLock': 'Caps Lock 키가 켜져 있습니다',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': '충족:',
  'ui.ruleUnmet': '미충족:',
  'ui.rulesMet': (c) => `조건 ${c.number(c.payload.total)}개 중 ${c.number(c.payload.met)}개 충족`,
  'ui.strength': (c) =>
    `보안 강도: ${['매우 약함', '약함', '보통', '강함', '매우 강함'][c.payload.score]}`,
  'ui.required': '필수',
  'ui.prefix': (c) => `앞에 ${c.payload.name} 있음`,
  'ui.charactersLeft': (c) => `${c.number(c.payload.count)}자 남음`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)}자 초과`,
  'ui.day': '일',
  'ui.month': '월',
  'ui.year': '연도',
  'ui.openPicker': (c) => `${c.label} 달력 열기`,
  'ui.date': '날짜',
  'ui.time': '시간',
  'ui.timeZone': (c) => `시간대: ${c.payload.name}`,
  'ui.timeRepeats': '그날은 시계를 되돌리기 때문에 이 시간이 두 번 있습니다. 하나를 선택하세요',
  'ui.firstTime': (c) => `시계 조정 전(${c.payload.name})`,
  'ui.secondTime': (c) => `시계 조정 후(${c.payload.name})`,
  'ui.notSet': '설정 안 됨',
  'ui.codeLength': code,
  'ui.chooseFile': '파일을 선택하거나 여기에 끌어다 놓으세요',
  'ui.chooseFiles': '파일을 하나 이상 선택하거나 여기에 끌어다 놓으세요',
  'ui.oneFileOnly': '파일은 하나만 추가할 수 있습니다. 원하는 파일을 선택하세요',
  'ui.noFolders': '폴더는 추가할 수 없습니다. 폴더 안의 파일을 선택하세요',
  'ui.readonly': '읽기 전용',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': '용량 초과',
  'ui.fileWrongType': '허용되지 않는 형식',
  'ui.remove': '삭제',
  'ui.removeItem': (c) => `${c.payload.name} 삭제`,
  'ui.added': (c) => `${c.list(c.payload.names)} 추가됨`,
  'ui.removed': (c) => `${c.payload.name} 삭제됨`,
  'ui.showOptions': (c) => `${c.label} 옵션 표시`,
  'ui.searching': '검색 중…',
  'ui.searchFailed': '검색하지 못했습니다. Enter 키를 눌러 다시 시도하세요',
  'ui.typeToSearch': '검색어를 입력하세요',
  'ui.noResults': '일치하는 결과가 없습니다',
  'ui.results': (c) => `결과 ${c.number(c.payload.count)}개`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': '행',
  'ui.addRow': '행 추가',
  'ui.moveUp': (c) => `${c.payload.name} 위로 이동`,
  'ui.moveDown': (c) => `${c.payload.name} 아래로 이동`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} 항목을 ${number(p.count)}개 중 ${number(p.position)}번째로 옮겼습니다`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': '작업',
  'ui.tablePasted': (c) => `${c.number(c.payload.count)}개 행을 채웠습니다.`,
  'ui.tableRowsLeft': (c) =>
    `행을 더 추가할 수 없어 ${c.number(c.payload.count)}개 행은 붙여넣지 못했습니다.`,
  'ui.tableCellsLeft': (c) =>
    `해당하는 열이 없어 셀 ${c.number(c.payload.count)}개는 붙여넣지 못했습니다.`,
  'ui.tableSkipped': (c) =>
    `붙여넣기로 바꿀 수 없는 셀 ${c.number(c.payload.count)}개를 건너뛰었습니다.`,
  'ui.tableUnread': (c) =>
    `셀 ${c.number(c.payload.count)}개를 읽지 못했습니다. 수정이 필요합니다.`,
  'ui.tableTooLong': (c) =>
    `아무것도 붙여넣지 않았습니다. 한 번에 ${c.number(c.payload.count)}개 행까지만 붙여넣으세요.`,
  'ui.tableInvalid': (c) => `셀 ${c.number(c.payload.count)}개가 규칙에 맞지 않아 수정해야 합니다.`,
  'ui.tableGoToError': '첫 번째 오류로 이동',
  'ui.tablePasting': (c) => `${c.number(c.payload.count)}개 행을 붙여넣는 중…`,
  'ui.tableSplit': (c) => `각 줄을 ${quote(c.payload.text)} 기호에서 나눴습니다.`,
  'ui.tableNotSplit': (c) =>
    `각 줄을 ${quote(c.payload.text)} 기호에서 나누지 않았습니다. 나누려면 머리글 행과 함께 붙여넣으세요.`,
  'ui.tableBlankRows': (c) => `빈 행 ${c.number(c.payload.count)}개를 건너뛰었습니다.`,
  'ui.tablePassedOver': (c) =>
    `제목, 머리글 또는 합계로 보고 건너뛰었습니다: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `채웠지만 제목이나 합계일 수 있습니다: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} 항목을 ${quote(c.payload.name)} 열에 넣었습니다.`,
  'ui.tableNoColumn': (c) => `${c.list(c.payload.names.map(quote))}에 해당하는 열이 없습니다.`,
  'ui.tableNotFilled': (c) =>
    `${c.list(c.payload.names.map(quote))}에는 아무것도 붙여넣지 않았습니다.`,
  'ui.tableDateOrder': (c) =>
    `${quote(c.payload.name)} 열의 날짜는 ${quote(c.payload.text)} 값을 ${c.payload.when}로 읽었습니다.`,
  'ui.tableAmbiguous': (c) =>
    `${quote(c.payload.name)} 열을 확인하세요. ${quote(c.payload.text)} 값은 두 가지로 읽을 수 있습니다.`,
  'ui.tableTotals': '합계, 소계, 총계, 총합계',
  'ui.tableUndo': '붙여넣기 취소',
  'ui.tableUndone': '붙여넣기를 취소했습니다.',
  'ui.tableYes': '예, 네, 참',
  'ui.tableNo': '아니요, 아니오, 거짓',
  'ui.progress': '진행 상황',
  'ui.stepOf': (c) => `${c.number(c.payload.count)}단계 중 ${c.number(c.payload.number)}단계`,
  'ui.back': '이전',
  'ui.next': '다음',
  'ui.submit': '제출',
  'ui.conflictsTitle': (c) =>
    `다른 사람도 항목 ${c.number(c.payload.count)}개를 변경했습니다. 남길 내용을 선택하세요`,
  'ui.conflictMine': '내 내용',
  'ui.conflictTheirs': '상대방 내용',
  'ui.conflictKeepMine': '내 내용 유지',
  'ui.conflictUseTheirs': '상대방 내용 사용',
  'ui.conflictRemoved': '삭제됨',
  'ui.conflictOrder': (c) => `${quote(c.label)} 순서`,
  'ui.conflictsDone': '모든 항목을 선택했습니다. 이제 저장할 수 있습니다',
  'ui.viewEmpty': '입력하지 않음',
  'ui.viewYes': '예',
  'ui.viewNo': '아니요',
  'ui.viewChange': '변경',
  'ui.viewChangeField': (c) => `${quote(c.label)} 변경`,
  'ui.schemaJson': 'JSON으로 입력',
  'ui.schemaKind': '유형',
  'ui.schemaEntries': '항목',
  'ui.schemaKey': '키',
  'ui.schemaValue': '값',
  'ui.schemaAdd': (c) => `${quote(c.label)} 추가`,
  fwNotAdded: (c) => `${quote(c.payload.text)} 항목을 추가하지 못했습니다. 다시 시도하세요`,
  'ui.loading': '불러오는 중…',
  'ui.notLoaded': '불러오지 못함',
  'ui.tryAgain': '다시 시도',
  'ui.optionsFailed': '선택 항목을 불러오지 못했습니다',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)}에서 ${c.list(c.payload.names.map(quote))} 항목을 더 이상 선택할 수 없습니다. 다시 선택하세요`,
  'ui.addOption': (c) => `${quote(c.payload.text)} 추가`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} 파일을 업로드하지 못했습니다. 다시 시도하거나 실패한 파일을 삭제하세요`,
  'ui.cancel': '취소',
  'ui.uploading': '업로드 중…',
  'ui.uploaded': '업로드됨',
  'ui.uploadFailed': '업로드에 실패했습니다',
  'ui.uploadLost': '업로드가 중단되었습니다. 파일을 다시 선택하세요',
  fwUnavailable: (c) => `${c.date(c.payload.day)}은 선택할 수 없습니다. 다른 날짜를 선택하세요`,
  fwRangeHalf: (c) => `${quote(c.label)} 항목에 시작일과 종료일이 필요합니다`,
  fwRangeOrder: (c) => `${quote(c.label)} 항목의 종료일은 시작일보다 빠를 수 없습니다`,
  fwMinDays: (c) => `${quote(c.label)} 항목은 ${days(c)} 이상이어야 합니다`,
  fwMaxDays: (c) => `${quote(c.label)} 항목은 ${days(c)} 이하여야 합니다`,
  fwMonth: (c) => `${quote(c.label)} 항목은 ${c.payload.text} 형식의 월과 연도여야 합니다`,
  'ui.calendarFrom': '시작일',
  'ui.calendarTo': '종료일',
  'ui.calendarPrevious': '이전 달',
  'ui.calendarNext': '다음 달',
  'ui.calendarMonth': '월',
  'ui.calendarYear': '연도',
  'ui.calendarStart': '시작일을 선택하세요',
  'ui.calendarEnd': (c) => `${c.payload.when}부터. 종료일을 선택하세요`,
  'ui.phoneCountry': (c) => `${quote(c.label)} 국가`,
  'ui.clear': '지우기',
  'ui.clearLabel': (c) => `${quote(c.label)} 지우기`,
  'ui.draftFound': (c) => `${c.payload.when} 임시 저장한 내용이 있습니다`,
  'ui.draftElsewhere': (c) => `다른 탭에 ${c.payload.when} 임시 저장한 다른 내용이 있습니다`,
  'ui.draftJustNow': '방금',
  'ui.draftWaits': '선택하기 전에는 새로 임시 저장되지 않습니다',
  'ui.draftRestore': '복원',
  'ui.draftDiscard': '삭제',
  'ui.draftRestored': '임시 저장한 내용을 복원했습니다',
  'ui.draftDiscarded': '임시 저장한 내용을 삭제했습니다',
  'ui.draftEnterAgain': (c) =>
    `임시 저장되지 않는 항목을 다시 입력하세요: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `그사이 변경되거나 삭제된 행의 입력은 복원하지 못했습니다: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': '여기서는 임시 저장할 수 없습니다. 나가기 전에 양식 작성을 마치세요',
  'ui.autosaveUnsaved': '저장되지 않은 변경 사항',
  'ui.autosaveSaving': '저장 중…',
  'ui.autosaveSaved': '변경 사항을 저장했습니다',
  'ui.autosaveRetrying': '변경 사항을 저장하지 못했습니다. 곧 다시 시도합니다',
  'ui.autosaveRefused': '변경 사항을 저장하지 못했습니다',
  'ui.leaveUnsaved': '저장되지 않은 변경 사항이 있습니다. 그래도 이 페이지에서 나가시겠습니까?',
};
