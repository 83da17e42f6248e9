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

// Endings go on "alan", so that no label has to agree with them.
const quote = (text: unknown): string => `“${text}”`;
const says = afterLabel((label) => `${quote(label)} alanı `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.number(c.payload.count)}${c.payload.letters ? ' harf veya rakam' : ' rakam'}`;

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# gün', other: '# gün' });

const rule = ({ number }: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `en az ${number(n)} karakter`,
    maxLength: `en fazla ${number(n)} karakter`,
    letters: `en az ${number(n)} harf`,
    upper: `en az ${number(n)} büyük harf`,
    lower: `en az ${number(n)} küçük harf`,
    digits: `en az ${number(n)} rakam`,
    symbols: `en az ${number(n)} sembol`,
    maxRepeat: `aynı karakter art arda en fazla ${number(n)} kez`,
    allowed: 'yalnızca izin verilen karakterler',
    deny: 'tahmin edilmesi zor',
  })[name];

/** The Turkish catalog. It is model-written: corrections are welcome. */
export const tr: Catalog = {
  required: says('zorunludur'),
  email: says('ad@example.com biçiminde olmalıdır'),
  minlength: says((c) => `en az ${c.number(c.payload.requiredLength)} karakter olmalıdır`),
  maxlength: says((c) => `en fazla ${c.number(c.payload.requiredLength)} karakter olmalıdır`),
  min: says((c) => `en az ${c.number(c.payload.min)} olmalıdır`),
  max: says((c) => `en fazla ${c.number(c.payload.max)} olmalıdır`),
  pattern: says('beklenen biçimde değil'),
  wrongType: says('yanlış türde bir değer içeriyor. Yeniden girin'),
  noWhitespace: says('boşluk içermemelidir'),
  characters: says((c) => `${anyOf(c, c.payload.characters)} içermemelidir`),
  oneOf: says(
    (c) =>
      `${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'izin verilen değerlerden biri'} olmalıdır`,
  ),
  noneOf: says('için bu değer kullanılamaz. Başka bir değer seçin'),
  forbiddenWords: says((c) => `${anyOf(c, c.payload.words)} içermemelidir`),
  password: says((c) => `şunları da karşılamalıdır: ${c.list(unmetRules(c, rule))}`),
  numeric: says('bir sayı olmalıdır'),
  integer: says('bir tam sayı olmalıdır'),
  range: says(
    (c) => `${c.number(c.payload.min)} ile ${c.number(c.payload.max)} arasında olmalıdır`,
  ),
  step: says(
    ({ payload: p, number }) =>
      `${number(p.step)} aralıklarla girilmelidir, örneğin ${number(p.below)} veya ${number(p.above)}`,
  ),
  date: says('gerçek bir tarih olmalıdır'),
  minDate: says((c) => `${c.date(c.payload.min)} veya sonrası olmalıdır`),
  maxDate: says((c) => `${c.date(c.payload.max)} veya öncesi olmalıdır`),
  minAge: says((c) => `en az ${c.number(c.payload.min)} yıl öncesine ait bir tarih olmalıdır`),
  time: says('saat ve dakika içermelidir'),
  minTime: says((c) => `${c.time(c.payload.min)} veya sonrası olmalıdır`),
  maxTime: says((c) => `${c.time(c.payload.max)} veya öncesi olmalıdır`),
  emailDomain: says((c) => `${c.list(c.payload.domains, 'or')} uzantılı bir adres olmalıdır`),
  emailSuggestion: (c) => `Şunu mu demek istediniz: ${c.payload.suggestion}?`,
  url: says((c) => `${c.payload.protocols[0]}://example.com biçiminde olmalıdır`),
  uuid: says('bir UUID olmalıdır'),
  ip: says(({ payload: { version } }) => `bir IP${version ? `v${version}` : ''} adresi olmalıdır`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'yazım hatası içeriyor. Her karakteri kontrol edin'
      : 'ülke koduyla başlayan eksiksiz bir IBAN olmalıdır',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'yazım hatası içeriyor. Her rakamı kontrol edin'
      : 'kartın üzerindeki uzun numara olmalıdır',
  ),
  cardBrand: says((c) => `bir ${c.list(c.payload.brands, 'or')} kartına ait olmalıdır`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'geçmiş bir tarih olmamalıdır' : 'AA/YY biçiminde olmalıdır',
  ),
  cardSecurityCode: says((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} rakam olmalıdır`),
  phone: says('gerçek bir telefon numarası olmalıdır. Yurt dışı için + ve ülke koduyla başlayın'),
  minItems: says((c) => `en az ${c.number(c.payload.min)} öğe içermelidir`),
  maxItems: says((c) => `en fazla ${c.number(c.payload.max)} öğe içermelidir`),
  unique: says((c) => `${c.number(c.payload.first + 1)}. satırla aynı olmamalıdır`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))} en fazla ${c.fileSize(c.payload.max)} olmalıdır`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} ${c.list(typeNames(c.payload.accept, { image: 'görsel', audio: 'ses', text: 'metin' }), 'or')} türünde olmalıdır`,
  matches: says((c) => `${quote(c.others[0])} alanıyla aynı olmalıdır`),
  differs: says((c) => `${quote(c.others[0])} alanından farklı olmalıdır`),
  before: says(
    ({ payload: p, others }) =>
      `${quote(others[0])} alanından ${p.orSame ? `${p.numeric ? 'büyük' : 'sonra'} olmamalıdır` : `${p.numeric ? 'küçük' : 'önce'} olmalıdır`}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${quote(others[0])} alanından ${p.orSame ? `${p.numeric ? 'küçük' : 'önce'} olmamalıdır` : `${p.numeric ? 'büyük' : 'sonra'} olmalıdır`}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `${anyOf(c, c.others)} alanını doldurun`
      : `${quote(c.label)} alanında en az bir öğe doldurun`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('kontrol edilemedi. Yeniden denemek için formu gönderin'),
  numberFormat: says((c) => `${c.number(12345.6)} gibi yazılmış bir sayı olmalıdır`),
  numberPrecision: says('tam olarak saklanamayacak kadar çok basamak içeriyor'),
  dateFormat: says((c) => `${c.date('2025-12-31', 'numeric')} gibi yazılmış bir tarih olmalıdır`),
  dateIncomplete: says('gün, ay ve yıl içermelidir'),
  dateYear: says('dört basamaklı bir yıl içermelidir'),
  fwWeekday: says('tarihle uyuşmayan bir gün adı içeriyor'),
  fwDateMissing: says('bir tarih içermelidir'),
  fwTimeMissing: says('bir saat içermelidir'),
  fwTimeSkipped: says(
    (c) =>
      `o gün ${c.time(c.payload.time)} olamaz, çünkü saatler ileri alınıyor. Başka bir saat girin`,
  ),
  fwCode: says((c) => `${code(c)} içermelidir`),
  fwMask: says('biçimine uymayan karakterler içeriyor. Bunları silin veya düzeltin'),
  fwPasted: says((c) => `${quote(c.payload.text)} olamaz. Değerini seçin`),
  fwCutDigits: says(
    (c) =>
      `${quote(c.payload.text)} olarak geldi; hesap tablosu basamakları kesmiş olabilir. Orada sayının tamamını gösterip yeniden kopyalayın`,
  ),
  fwFormatChanged: says('biçim değişmeden önce girildi. Değerini kontrol edin'),
  fwDateTime: says('gerçek bir tarih ve tam bir saat içermelidir'),
  fwLoading: 'Kayıt hâlâ yüklendiği için gönderilmedi. Biraz sonra yeniden deneyin',
  fwLoadFailed: 'Kayıt yüklenemediği için gönderilmedi. Yeniden deneyin',
  fwConflict: 'Başka biri aynı yanıtları değiştirdi. Hangilerinin kalacağını seçip yeniden deneyin',
  fwAbove: (c) => `${quote(c.label)} alanı ${c.number(c.payload.limit)} değerinden büyük olmalıdır`,
  fwBelow: (c) => `${quote(c.label)} alanı ${c.number(c.payload.limit)} değerinden küçük olmalıdır`,
  fwNotAllowed: (c) => `${quote(c.label)} alanına burada izin verilmiyor. Boş bırakın`,
  fwOnlyOne: (c) => `Şunlardan yalnızca birini doldurun: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Yanıtlar ${quote(c.label)} alanının birden çok seçeneğine uyuyor. Daha fazla bilgi girin`,
  fwMismatch: (c) =>
    `${quote(c.label)} alanında birlikte kullanılamayan yanıtlar var. Kontrol edin`,
  fwJson: (c) => `${quote(c.label)} alanı geçerli JSON olmalıdır. Metni çift tırnak içine alın`,
  noOption: says('listeden seçilmelidir'),

  'ui.language': 'tr',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(isteğe bağlı)',
  'ui.checking': 'Kontrol ediliyor…',
  'ui.thisField': 'Değer',
  'ui.thisForm': 'Form',
  'ui.otherField': 'Diğer',
  'ui.unknownError': says('kabul edilmedi. Kontrol edip yeniden deneyin'),
  'ui.summaryTitle': (c) => `${c.number(c.payload.count)} sorun var`,
  'ui.summaryMore': (c) => `${c.number(c.payload.count)} sorun daha göster`,
  'ui.submitFailed': 'Form gönderilemedi. Yanıtlarınız duruyor, yeniden deneyin',
  'ui.conflict':
    'Bu kaydı bu arada başka biri değiştirdiği için kaydedilmedi. Yanıtlarınız duruyor',
  'ui.signIn': 'Oturumunuz kapandığı için kaydedilmedi. Yeniden oturum açın. Yanıtlarınız duruyor',
  'ui.notAllowed': 'Bu işlem için yetkiniz olmadığından kaydedilmedi',
  'ui.show': 'Göster',
  'ui.hide': 'Gizle',
  'ui.showLabel': (c) => `${quote(c.label)} alanını göster`,
  'ui.hideLabel': (c) => `${quote(c.label)} alanını gizle`,
  'ui.capsLock': 'Caps Lock açık',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Tamam:',
  'ui.ruleUnmet': 'Eksik:',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.total)} kuraldan ${c.number(c.payload.met)} tanesi karşılandı`,
  'ui.strength': (c) =>
    `Güç: ${['çok zayıf', 'zayıf', 'orta', 'güçlü', 'çok güçlü'][c.payload.score]}`,
  'ui.required': 'Zorunlu',
  'ui.prefix': (c) => `Başında ${c.payload.name} var`,
  'ui.charactersLeft': (c) => `${c.number(c.payload.count)} karakter kaldı`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)} karakter fazla`,
  'ui.day': 'GG',
  'ui.month': 'AA',
  'ui.year': 'YYYY',
  'ui.openPicker': says('için takvimi aç'),
  'ui.date': 'Tarih',
  'ui.time': 'Saat',
  'ui.timeZone': (c) => `Saat dilimi: ${c.payload.name}`,
  'ui.timeRepeats': 'Saatler geri alındığı için bu saat o gün iki kez yaşanıyor. Birini seçin',
  'ui.firstTime': (c) => `Saat değişiminden önce (${c.payload.name})`,
  'ui.secondTime': (c) => `Saat değişiminden sonra (${c.payload.name})`,
  'ui.notSet': 'Belirlenmedi',
  'ui.codeLength': code,
  'ui.chooseFile': 'Bir dosya seçin veya buraya bırakın',
  'ui.chooseFiles': 'Dosyaları seçin veya buraya bırakın',
  'ui.oneFileOnly': 'Buraya yalnızca bir dosya eklenebilir. İstediğinizi seçin',
  'ui.noFolders': 'Klasör eklenemez. İçindeki dosyaları seçin',
  'ui.readonly': 'Salt okunur',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Çok büyük',
  'ui.fileWrongType': 'Yanlış tür',
  'ui.remove': 'Kaldır',
  'ui.removeItem': (c) => `Kaldır: ${c.payload.name}`,
  'ui.added': (c) => `${c.list(c.payload.names)} eklendi`,
  'ui.removed': (c) => `${c.payload.name} kaldırıldı`,
  'ui.showOptions': says('için seçenekleri göster'),
  'ui.searching': 'Aranıyor…',
  'ui.searchFailed': 'Arama başarısız oldu. Yeniden denemek için Enter tuşuna basın',
  'ui.typeToSearch': 'Aramak için yazın',
  'ui.noResults': 'Sonuç yok',
  'ui.results': (c) => `${c.number(c.payload.count)} sonuç`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Satır',
  'ui.addRow': 'Satır ekle',
  'ui.moveUp': (c) => `Yukarı taşı: ${c.payload.name}`,
  'ui.moveDown': (c) => `Aşağı taşı: ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} artık ${number(p.count)} satır içinde ${number(p.position)}. sırada`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'İşlemler',
  'ui.tablePasted': (c) => `${c.number(c.payload.count)} satır dolduruldu.`,
  'ui.tableRowsLeft': (c) =>
    `Daha fazla satır eklenemediği için ${c.number(c.payload.count)} satır sığmadı.`,
  'ui.tableCellsLeft': (c) =>
    `Karşılık gelen sütun olmadığı için ${c.number(c.payload.count)} hücre sığmadı.`,
  'ui.tableSkipped': (c) =>
    `Yapıştırarak değiştirilemeyen ${c.number(c.payload.count)} hücre atlandı.`,
  'ui.tableUnread': (c) => `${c.number(c.payload.count)} hücre okunamadı, düzeltilmesi gerekiyor.`,
  'ui.tableTooLong': (c) =>
    `Hiçbir şey yapıştırılmadı. Tek seferde en fazla ${c.number(c.payload.count)} satır yapıştırın.`,
  'ui.tableInvalid': (c) =>
    `${c.number(c.payload.count)} hücre bir kurala uymuyor ve düzeltilmeli.`,
  'ui.tableGoToError': 'İlk hataya git',
  'ui.tablePasting': (c) => `${c.number(c.payload.count)} satır yapıştırılıyor…`,
  'ui.tableSplit': (c) => `Satırlar her ${quote(c.payload.text)} işaretinde bölündü.`,
  'ui.tableNotSplit': (c) =>
    `Satırlar ${quote(c.payload.text)} işaretinde bölünmedi. Bölmek için bir başlık satırıyla birlikte yapıştırın.`,
  'ui.tableBlankRows': (c) => `${c.number(c.payload.count)} boş satır atlandı.`,
  'ui.tablePassedOver': (c) =>
    `Başlık veya toplam olarak atlandı: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Dolduruldu, ancak başlık veya toplam olabilir: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)}, ${quote(c.payload.name)} sütununa yerleştirildi.`,
  'ui.tableNoColumn': (c) => `${c.list(c.payload.names.map(quote))} için sütun bulunamadı.`,
  'ui.tableNotFilled': (c) =>
    `Şunlara hiçbir şey yapıştırılmadı: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `${quote(c.payload.name)} sütunundaki tarihler, ${quote(c.payload.text)} değeri ${c.payload.when} olacak şekilde okundu.`,
  'ui.tableAmbiguous': (c) =>
    `${quote(c.payload.name)} sütununu kontrol edin; ${quote(c.payload.text)} iki şekilde okunabilir.`,
  'ui.tableTotals': 'toplam, ara toplam, genel toplam',
  'ui.tableUndo': 'Yapıştırmayı geri al',
  'ui.tableUndone': 'Yapıştırma geri alındı.',
  'ui.tableYes': 'evet, doğru',
  'ui.tableNo': 'hayır, yanlış',
  'ui.progress': 'İlerleme',
  'ui.stepOf': (c) => `Adım ${c.number(c.payload.number)} / ${c.number(c.payload.count)}`,
  'ui.back': 'Geri',
  'ui.next': 'İleri',
  'ui.submit': 'Gönder',
  'ui.conflictsTitle': (c) =>
    `Başka biri de ${c.number(c.payload.count)} yanıtı değiştirdi. Hangisinin kalacağını seçin`,
  'ui.conflictMine': 'Sizinki',
  'ui.conflictTheirs': 'Diğeri',
  'ui.conflictKeepMine': 'Sizinki kalsın',
  'ui.conflictUseTheirs': 'Diğerini kullan',
  'ui.conflictRemoved': 'Kaldırıldı',
  'ui.conflictOrder': (c) => `${quote(c.label)} sıralaması`,
  'ui.conflictsDone': 'Her yanıt için seçim yaptınız. Şimdi kaydedebilirsiniz',
  'ui.viewEmpty': 'Belirtilmedi',
  'ui.viewYes': 'Evet',
  'ui.viewNo': 'Hayır',
  'ui.viewChange': 'Değiştir',
  'ui.viewChangeField': (c) => `Değiştir: ${quote(c.label)}`,
  'ui.schemaJson': 'JSON olarak yazılır',
  'ui.schemaKind': 'Tür',
  'ui.schemaEntries': 'Girdiler',
  'ui.schemaKey': 'Anahtar',
  'ui.schemaValue': 'Değer',
  'ui.schemaAdd': (c) => `${quote(c.label)} ekle`,
  fwNotAdded: (c) => `${quote(c.payload.text)} eklenemedi. Yeniden deneyin`,
  'ui.loading': 'Yükleniyor…',
  'ui.notLoaded': 'Yüklenmedi',
  'ui.tryAgain': 'Yeniden dene',
  'ui.optionsFailed': 'Seçenekler yüklenemedi',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} alanında artık ${c.list(c.payload.names.map(quote))} sunulmuyor. Yeniden seçin`,
  'ui.addOption': (c) => `${quote(c.payload.text)} ekle`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} yüklenemedi. Yeniden deneyin veya başarısız olanı kaldırın`,
  'ui.cancel': 'İptal',
  'ui.uploading': 'Karşıya yükleniyor…',
  'ui.uploaded': 'Yüklendi',
  'ui.uploadFailed': 'Yükleme başarısız oldu',
  'ui.uploadLost': 'Yükleme yarıda kesildi. Dosyayı yeniden seçin',
  fwUnavailable: (c) => `${c.date(c.payload.day)} uygun değil. Başka bir gün seçin`,
  fwRangeHalf: (c) => `${quote(c.label)} alanında ilk ve son gün olmalıdır`,
  fwRangeOrder: (c) => `${quote(c.label)} başlamadan önce bitemez`,
  fwMinDays: (c) => `${quote(c.label)} en az ${days(c)} olmalıdır`,
  fwMaxDays: (c) => `${quote(c.label)} en fazla ${days(c)} olabilir`,
  fwMonth: (c) => `${quote(c.label)} bir ay ve yıl olmalıdır, örneğin ${c.payload.text}`,
  'ui.calendarFrom': 'Başlangıç',
  'ui.calendarTo': 'Bitiş',
  'ui.calendarPrevious': 'Önceki ay',
  'ui.calendarNext': 'Sonraki ay',
  'ui.calendarMonth': 'Ay',
  'ui.calendarYear': 'Yıl',
  'ui.calendarStart': 'İlk günü seçin',
  'ui.calendarEnd': (c) => `Başlangıç: ${c.payload.when}. Son günü seçin`,
  'ui.phoneCountry': (c) => `${quote(c.label)} için ülke`,
  'ui.clear': 'Temizle',
  'ui.clearLabel': (c) => `Temizle: ${quote(c.label)}`,
  'ui.draftFound': (c) => `${c.payload.when} kaydedilmiş bir taslağınız var`,
  'ui.draftElsewhere': (c) =>
    `Başka bir sekmede ${c.payload.when} kaydedilmiş farklı bir taslak var`,
  'ui.draftJustNow': 'az önce',
  'ui.draftWaits': 'Seçim yapana kadar yeni taslak kaydedilmez',
  'ui.draftRestore': 'Geri yükle',
  'ui.draftDiscard': 'Sil',
  'ui.draftRestored': 'Taslağınız geri yüklendi',
  'ui.draftDiscarded': 'Taslak silindi',
  'ui.draftEnterAgain': (c) =>
    `Taslakta saklanmayan bilgileri yeniden girin: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Bu arada değiştirilen veya kaldırılan satırlardaki düzenlemeler geri yüklenemedi: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Burada taslak saklanamıyor. Sayfadan ayrılmadan önce formu tamamlayın',
  'ui.autosaveUnsaved': 'Kaydedilmemiş değişiklikler',
  'ui.autosaveSaving': 'Kaydediliyor…',
  'ui.autosaveSaved': 'Değişiklikler kaydedildi',
  'ui.autosaveRetrying': 'Değişiklikler kaydedilemedi. Birazdan yeniden denenecek',
  'ui.autosaveRefused': 'Değişiklikler kaydedilemedi',
  'ui.leaveUnsaved':
    'Kaydedilmemiş değişiklikleriniz var. Yine de bu sayfadan ayrılmak istiyor musunuz?',
};
