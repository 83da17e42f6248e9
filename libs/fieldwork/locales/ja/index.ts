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

const quote = (text: unknown): string => `「${text}」`;
const says = afterLabel(quote);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.number(c.payload.count)}${c.payload.letters ? '文字の英数字' : '桁の数字'}`;

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { other: '#日' });

const rule = ({ number }: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `${number(n)}文字以上`,
    maxLength: `${number(n)}文字以内`,
    letters: `数字・記号以外の文字を${number(n)}文字以上`,
    upper: `大文字を${number(n)}文字以上`,
    lower: `小文字を${number(n)}文字以上`,
    digits: `数字を${number(n)}文字以上`,
    symbols: `記号を${number(n)}文字以上`,
    maxRepeat: `同じ文字の連続は${number(n)}回まで`,
    allowed: '使用できる文字のみ',
    deny: '推測されにくいもの',
  })[name];

/** The Japanese catalog. It is model-written: corrections are welcome. */
export const ja: Catalog = {
  required: says('は必須です'),
  email: says('は name@example.com の形式で入力してください'),
  minlength: says((c) => `は${c.number(c.payload.requiredLength)}文字以上で入力してください`),
  maxlength: says((c) => `は${c.number(c.payload.requiredLength)}文字以内で入力してください`),
  min: says((c) => `は${c.number(c.payload.min)}以上にしてください`),
  max: says((c) => `は${c.number(c.payload.max)}以下にしてください`),
  pattern: says('の形式が正しくありません'),
  wrongType: says('の値の種類が違います。入力し直してください'),
  noWhitespace: says('に空白は使えません'),
  characters: says((c) => `に${anyOf(c, c.payload.characters)}は使えません`),
  oneOf: says(
    (c) =>
      `は${isListable(c.payload.values) ? anyOf(c, c.payload.values) : '指定された値のいずれか'}にしてください`,
  ),
  noneOf: says('にこの値は使えません。別の値を選んでください'),
  forbiddenWords: says((c) => `に${anyOf(c, c.payload.words)}は使えません`),
  password: says((c) => `は次の条件を満たしてください：${c.list(unmetRules(c, rule))}`),
  numeric: says('は数値で入力してください'),
  integer: says('は整数で入力してください'),
  range: says(
    (c) => `は${c.number(c.payload.min)}以上${c.number(c.payload.max)}以下にしてください`,
  ),
  step: says(
    ({ payload: p, number }) =>
      `は${number(p.step)}刻みで入力してください（例：${number(p.below)}、${number(p.above)}）`,
  ),
  date: says('は実在する日付にしてください'),
  minDate: says((c) => `は${c.date(c.payload.min)}以降にしてください`),
  maxDate: says((c) => `は${c.date(c.payload.max)}以前にしてください`),
  minAge: says((c) => `は${c.number(c.payload.min)}年以上前の日付にしてください`),
  time: says('は時刻を最後まで入力してください'),
  minTime: says((c) => `は${c.time(c.payload.min)}以降にしてください`),
  maxTime: says((c) => `は${c.time(c.payload.max)}以前にしてください`),
  emailDomain: says((c) => `は ${c.list(c.payload.domains, 'or')} のアドレスにしてください`),
  emailSuggestion: (c) => `${c.payload.suggestion} ではありませんか？`,
  url: says((c) => `は ${c.payload.protocols[0]}://example.com の形式で入力してください`),
  uuid: says('はUUIDで入力してください'),
  ip: says(
    ({ payload: { version } }) => `はIP${version ? `v${version}` : ''}アドレスで入力してください`,
  ),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'に入力ミスがあります。1文字ずつ確認してください'
      : 'は国コードから始まるIBANを最後まで入力してください',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'に入力ミスがあります。1桁ずつ確認してください'
      : 'はカードに記載の長い番号を入力してください',
  ),
  cardBrand: says((c) => `は${c.list(c.payload.brands, 'or')}のカードにしてください`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'に過去の年月は使えません'
      : 'は月/年の形式で入力してください（例：12/30）',
  ),
  cardSecurityCode: says(
    (c) =>
      `は${c.list(
        c.payload.lengths.map((n) => `${c.number(n)}桁`),
        'or',
      )}の数字で入力してください`,
  ),
  phone: says('は実在する電話番号にしてください。海外の番号は + と国番号から始めてください'),
  minItems: says((c) => `は${c.number(c.payload.min)}件以上必要です`),
  maxItems: says((c) => `は${c.number(c.payload.max)}件までにしてください`),
  unique: says((c) => `が${c.number(c.payload.first + 1)}行目と重複しています`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}は${c.fileSize(c.payload.max)}以下にしてください`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}は${c.list(typeNames(c.payload.accept, { image: '画像', audio: '音声', video: '動画', text: 'テキスト' }), 'or')}のファイルにしてください`,
  matches: says((c) => `は${quote(c.others[0])}と同じにしてください`),
  differs: says((c) => `は${quote(c.others[0])}と別のものにしてください`),
  before: says(
    ({ payload: p, others }) =>
      `は${quote(others[0])}${p.numeric ? (p.orSame ? '以下' : 'より小さい値') : p.orSame ? '以前' : 'より前'}にしてください`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `は${quote(others[0])}${p.numeric ? (p.orSame ? '以上' : 'より大きい値') : p.orSame ? '以降' : 'より後'}にしてください`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `${anyOf(c, c.others)}を入力してください`
      : `${quote(c.label)}を1件以上入力してください`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('を確認できませんでした。フォームを送信すると再試行します'),
  numberFormat: says((c) => `は ${c.number(12345.6)} のような数値で入力してください`),
  numberPrecision: says('は桁数が多すぎて正確に保存できません'),
  dateFormat: says((c) => `は ${c.date('2025-12-31', 'numeric')} のような日付で入力してください`),
  dateIncomplete: says('は年、月、日をすべて入力してください'),
  dateYear: says('の年は西暦4桁で入力してください'),
  fwWeekday: says('の曜日が日付と一致していません'),
  fwDateMissing: says('には日付も入力してください'),
  fwTimeMissing: says('には時刻も入力してください'),
  fwTimeSkipped: says(
    (c) =>
      `の${c.time(c.payload.time)}は、時計が進められるためその日には存在しません。別の時刻を入力してください`,
  ),
  fwCode: says((c) => `は${code(c)}で入力してください`),
  fwMask: says('に形式に合わない文字があります。削除するか修正してください'),
  fwPasted: says((c) => `に${quote(c.payload.text)}は使えません。値を選んでください`),
  fwCutDigits: says(
    (c) =>
      `は${quote(c.payload.text)}として貼り付けられたため、表計算ソフトで桁が省略された可能性があります。すべての桁を表示してからコピーし直してください`,
  ),
  fwFormatChanged: says('は形式が変わる前に入力されました。確認してください'),
  fwDateTime: says('には実在する日付と時刻を最後まで入力してください'),
  fwLoading: '読み込み中のため、送信できませんでした。少し待ってからもう一度お試しください',
  fwLoadFailed: '読み込みに失敗したため、送信できませんでした。もう一度お試しください',
  fwConflict: '他のユーザーが同じ項目を変更しました。残す内容を選んでから、もう一度お試しください',
  fwAbove: (c) => `${quote(c.label)}は${c.number(c.payload.limit)}より大きい値にしてください`,
  fwBelow: (c) => `${quote(c.label)}は${c.number(c.payload.limit)}より小さい値にしてください`,
  fwNotAllowed: (c) => `ここでは${quote(c.label)}を入力できません。空欄にしてください`,
  fwOnlyOne: (c) => `${c.list(c.others.map(quote))}のうち、1つだけ入力してください`,
  fwAmbiguous: (c) =>
    `入力内容が${quote(c.label)}の複数の選択肢に当てはまります。ほかの項目も入力してください`,
  fwMismatch: (c) => `${quote(c.label)}に同時には指定できない内容があります。確認してください`,
  fwJson: (c) => `${quote(c.label)}は正しいJSONで入力してください。文字列は二重引用符で囲みます`,
  noOption: says('は一覧から選んでください'),

  'ui.language': 'ja',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '（任意）',
  'ui.checking': '確認中…',
  'ui.thisField': 'この項目',
  'ui.thisForm': 'このフォーム',
  'ui.otherField': 'もう一方の項目',
  'ui.unknownError': says('は受け付けられませんでした。内容を確認してください'),
  'ui.summaryTitle': (c) => `${c.number(c.payload.count)}件の問題があります`,
  'ui.summaryMore': (c) => `残り${c.number(c.payload.count)}件の問題を表示`,
  'ui.submitFailed':
    'フォームを送信できませんでした。入力内容は残っています。もう一度お試しください',
  'ui.conflict': '他のユーザーが先に変更したため、保存できませんでした。入力内容は残っています',
  'ui.signIn':
    'ログアウトしているため、保存できませんでした。もう一度ログインしてください。入力内容は残っています',
  'ui.notAllowed': 'この操作の権限がないため、保存できませんでした',
  'ui.show': '表示',
  'ui.hide': '非表示',
  'ui.showLabel': says('を表示'),
  'ui.hideLabel': says('を非表示'),
  'ui.capsLock': 'Caps Lockがオンになっています',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': '達成：',
  'ui.ruleUnmet': '未達成：',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.total)}件中${c.number(c.payload.met)}件の条件を満たしています`,
  'ui.strength': (c) =>
    `強度：${['とても弱い', '弱い', '普通', '強い', 'とても強い'][c.payload.score]}`,
  'ui.required': '必須',
  'ui.prefix': (c) => `先頭に${c.payload.name}が付きます`,
  'ui.charactersLeft': (c) => `残り${c.number(c.payload.count)}文字`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)}文字超過`,
  'ui.day': '日',
  'ui.month': '月',
  'ui.year': '年',
  'ui.openPicker': says('のカレンダーを開く'),
  'ui.date': '日付',
  'ui.time': '時刻',
  'ui.timeZone': (c) => `タイムゾーン：${c.payload.name}`,
  'ui.timeRepeats': '時計が戻されるため、この時刻はその日に2回あります。どちらかを選んでください',
  'ui.firstTime': (c) => `切り替え前（${c.payload.name}）`,
  'ui.secondTime': (c) => `切り替え後（${c.payload.name}）`,
  'ui.notSet': '未設定',
  'ui.codeLength': code,
  'ui.chooseFile': 'ファイルを選ぶか、ここにドロップ',
  'ui.chooseFiles': 'ファイルを選ぶか、ここにドロップ（複数可）',
  'ui.oneFileOnly': '追加できるファイルは1つだけです。1つ選んでください',
  'ui.noFolders': 'フォルダーは追加できません。中のファイルを選んでください',
  'ui.readonly': '読み取り専用',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'サイズ超過',
  'ui.fileWrongType': '非対応の形式',
  'ui.remove': '削除',
  'ui.removeItem': (c) => `${c.payload.name}を削除`,
  'ui.added': (c) => `${c.list(c.payload.names)}を追加しました`,
  'ui.removed': (c) => `${c.payload.name}を削除しました`,
  'ui.showOptions': says('の選択肢を表示'),
  'ui.searching': '検索中…',
  'ui.searchFailed': '検索に失敗しました。Enterキーで再試行します',
  'ui.typeToSearch': '入力して検索',
  'ui.noResults': '該当なし',
  'ui.results': (c) => `${c.number(c.payload.count)}件の候補`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': '行',
  'ui.addRow': '行を追加',
  'ui.moveUp': (c) => `${c.payload.name}を上へ移動`,
  'ui.moveDown': (c) => `${c.payload.name}を下へ移動`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name}を${number(p.count)}件中${number(p.position)}番目に移動しました`,
  'ui.inRow': (c) => `${c.payload.rows.join('、')}：${c.payload.message}`,
  'ui.tableActions': '操作',
  'ui.tablePasted': (c) => `${c.number(c.payload.count)}行に入力しました。`,
  'ui.tableRowsLeft': (c) =>
    `これ以上行を追加できないため、${c.number(c.payload.count)}行は貼り付けられませんでした。`,
  'ui.tableCellsLeft': (c) =>
    `対応する列がないため、${c.number(c.payload.count)}個のセルは貼り付けられませんでした。`,
  'ui.tableSkipped': (c) =>
    `貼り付けでは変更できない${c.number(c.payload.count)}個のセルをスキップしました。`,
  'ui.tableUnread': (c) =>
    `${c.number(c.payload.count)}個のセルを読み取れませんでした。修正してください。`,
  'ui.tableTooLong': (c) =>
    `何も貼り付けられませんでした。一度に貼り付けるのは${c.number(c.payload.count)}行までにしてください。`,
  'ui.tableInvalid': (c) =>
    `${c.number(c.payload.count)}個のセルが規則に合わないため、修正が必要です。`,
  'ui.tableGoToError': '最初のエラーへ移動',
  'ui.tablePasting': (c) => `${c.number(c.payload.count)}行を貼り付けています…`,
  'ui.tableSplit': (c) => `各行を${quote(c.payload.text)}で分割しました。`,
  'ui.tableNotSplit': (c) =>
    `各行を${quote(c.payload.text)}で分割しませんでした。分割するには、見出し行と一緒に貼り付けてください。`,
  'ui.tableBlankRows': (c) => `空の${c.number(c.payload.count)}行をスキップしました。`,
  'ui.tablePassedOver': (c) =>
    `表題、見出し、または合計としてスキップしました: ${c.list(c.payload.names.map(quote))}。`,
  'ui.tableDoubtful': (c) =>
    `入力しましたが、表題または合計の可能性があります: ${c.list(c.payload.names.map(quote))}。`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)}を${quote(c.payload.name)}列に入れました。`,
  'ui.tableNoColumn': (c) => `${c.list(c.payload.names.map(quote))}に対応する列がありません。`,
  'ui.tableNotFilled': (c) => `${c.list(c.payload.names.map(quote))}には何も貼り付けていません。`,
  'ui.tableDateOrder': (c) =>
    `${quote(c.payload.name)}の日付は、${quote(c.payload.text)}を${c.payload.when}として読み取りました。`,
  'ui.tableAmbiguous': (c) =>
    `${quote(c.payload.name)}を確認してください。${quote(c.payload.text)}は2通りに読めます。`,
  'ui.tableTotals': '合計, 小計, 総計, 計',
  'ui.tableUndo': '貼り付けを元に戻す',
  'ui.tableUndone': '貼り付けを元に戻しました。',
  'ui.tableYes': 'はい, 真, ○',
  'ui.tableNo': 'いいえ, 偽, ×',
  'ui.progress': '進行状況',
  'ui.stepOf': (c) => `ステップ ${c.number(c.payload.number)} / ${c.number(c.payload.count)}`,
  'ui.back': '戻る',
  'ui.next': '次へ',
  'ui.submit': '送信',
  'ui.conflictsTitle': (c) =>
    `他のユーザーも${c.number(c.payload.count)}件の項目を変更しました。残す内容を選んでください`,
  'ui.conflictMine': '自分の内容',
  'ui.conflictTheirs': '相手の内容',
  'ui.conflictKeepMine': '自分の内容を残す',
  'ui.conflictUseTheirs': '相手の内容を使う',
  'ui.conflictRemoved': '削除済み',
  'ui.conflictOrder': (c) => `${quote(c.label)}の順序`,
  'ui.conflictsDone': 'すべての項目を選択しました。保存できます',
  'ui.viewEmpty': '未入力',
  'ui.viewYes': 'はい',
  'ui.viewNo': 'いいえ',
  'ui.viewChange': '変更',
  'ui.viewChangeField': (c) => `${quote(c.label)}を変更`,
  'ui.schemaJson': 'JSONで入力',
  'ui.schemaKind': '種類',
  'ui.schemaEntries': '項目',
  'ui.schemaKey': 'キー',
  'ui.schemaValue': '値',
  'ui.schemaAdd': (c) => `${quote(c.label)}を追加`,
  fwNotAdded: (c) => `${quote(c.payload.text)}を追加できませんでした。もう一度お試しください`,
  'ui.loading': '読み込み中…',
  'ui.notLoaded': '未取得',
  'ui.tryAgain': '再試行',
  'ui.optionsFailed': '選択肢を読み込めませんでした',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)}では${c.list(c.payload.names.map(quote))}を選べなくなりました。選び直してください`,
  'ui.addOption': (c) => `${quote(c.payload.text)}を追加`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))}をアップロードできませんでした。再試行するか、失敗したファイルを削除してください`,
  'ui.cancel': 'キャンセル',
  'ui.uploading': 'アップロード中…',
  'ui.uploaded': 'アップロード済み',
  'ui.uploadFailed': 'アップロードに失敗しました',
  'ui.uploadLost': 'アップロードが中断されました。ファイルを選び直してください',
  fwUnavailable: (c) => `${c.date(c.payload.day)}は選べません。別の日を選んでください`,
  fwRangeHalf: (c) => `${quote(c.label)}には開始日と終了日が必要です`,
  fwRangeOrder: (c) => `${quote(c.label)}の終了日は開始日以降にしてください`,
  fwMinDays: (c) => `${quote(c.label)}は${days(c)}以上にしてください`,
  fwMaxDays: (c) => `${quote(c.label)}は${days(c)}以内にしてください`,
  fwMonth: (c) => `${quote(c.label)}は${c.payload.text}のように月と年で入力してください`,
  'ui.calendarFrom': '開始日',
  'ui.calendarTo': '終了日',
  'ui.calendarPrevious': '前の月',
  'ui.calendarNext': '次の月',
  'ui.calendarMonth': '月',
  'ui.calendarYear': '年',
  'ui.calendarStart': '開始日を選んでください',
  'ui.calendarEnd': (c) => `${c.payload.when}から。終了日を選んでください`,
  'ui.phoneCountry': (c) => `${quote(c.label)}の国`,
  'ui.clear': 'クリア',
  'ui.clearLabel': (c) => `${quote(c.label)}をクリア`,
  'ui.draftFound': (c) => `下書きがあります（保存: ${c.payload.when}）`,
  'ui.draftElsewhere': (c) => `別のタブに異なる下書きがあります（保存: ${c.payload.when}）`,
  'ui.draftJustNow': 'たった今',
  'ui.draftWaits': 'どちらかを選ぶまで、新しい下書きは保存されません',
  'ui.draftRestore': '復元',
  'ui.draftDiscard': '破棄',
  'ui.draftRestored': '下書きを復元しました',
  'ui.draftDiscarded': '下書きを破棄しました',
  'ui.draftEnterAgain': (c) =>
    `下書きに保存されない項目をもう一度入力してください: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `その後に変更または削除された行への入力は復元できませんでした: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'ここでは下書きを保存できません。ページを離れる前に入力を完了してください',
  'ui.autosaveUnsaved': '未保存の変更があります',
  'ui.autosaveSaving': '保存中…',
  'ui.autosaveSaved': '変更を保存しました',
  'ui.autosaveRetrying': '変更を保存できませんでした。まもなく再試行します',
  'ui.autosaveRefused': '変更を保存できませんでした',
  'ui.leaveUnsaved': '未保存の変更があります。このページを離れますか？',
};
