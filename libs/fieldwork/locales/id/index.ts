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
  `${c.number(c.payload.count)} ${c.payload.letters ? 'huruf atau angka' : 'angka'}`;

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { other: '# hari' });

const rule = ({ number }: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `minimal ${number(n)} karakter`,
    maxLength: `maksimal ${number(n)} karakter`,
    letters: `minimal ${number(n)} huruf`,
    upper: `minimal ${number(n)} huruf besar`,
    lower: `minimal ${number(n)} huruf kecil`,
    digits: `minimal ${number(n)} angka`,
    symbols: `minimal ${number(n)} simbol`,
    maxRepeat: `karakter yang sama maksimal ${number(n)} kali berturut-turut`,
    allowed: 'hanya karakter yang diizinkan',
    deny: 'tidak mudah ditebak',
  })[name];

/** The Indonesian catalog. It is model-written: corrections are welcome. */
export const id: Catalog = {
  required: says('wajib diisi'),
  email: says('harus berformat nama@example.com'),
  minlength: says((c) => `harus berisi minimal ${c.number(c.payload.requiredLength)} karakter`),
  maxlength: says((c) => `tidak boleh lebih dari ${c.number(c.payload.requiredLength)} karakter`),
  min: says((c) => `tidak boleh kurang dari ${c.number(c.payload.min)}`),
  max: says((c) => `tidak boleh lebih dari ${c.number(c.payload.max)}`),
  pattern: says('tidak sesuai dengan format yang diminta'),
  wrongType: says('berisi jenis nilai yang salah. Masukkan kembali'),
  noWhitespace: says('tidak boleh berisi spasi'),
  characters: says((c) => `tidak boleh berisi ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `harus berupa ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'salah satu nilai yang diizinkan'}`,
  ),
  noneOf: says('berisi nilai yang tidak tersedia. Pilih yang lain'),
  forbiddenWords: says((c) => `tidak boleh berisi ${anyOf(c, c.payload.words)}`),
  password: says((c) => `masih harus memenuhi syarat berikut: ${c.list(unmetRules(c, rule))}`),
  numeric: says('harus berupa angka'),
  integer: says('harus berupa bilangan bulat'),
  range: says((c) => `harus antara ${c.number(c.payload.min)} dan ${c.number(c.payload.max)}`),
  step: says(
    ({ payload: p, number }) =>
      `harus mengikuti interval ${number(p.step)}, misalnya ${number(p.below)} atau ${number(p.above)}`,
  ),
  date: says('harus berupa tanggal yang ada di kalender'),
  minDate: says((c) => `tidak boleh sebelum ${c.date(c.payload.min)}`),
  maxDate: says((c) => `tidak boleh setelah ${c.date(c.payload.max)}`),
  minAge: says((c) => `harus setidaknya ${c.number(c.payload.min)} tahun yang lalu`),
  time: says('harus berisi jam dan menit'),
  minTime: says((c) => `tidak boleh sebelum pukul ${c.time(c.payload.min)}`),
  maxTime: says((c) => `tidak boleh setelah pukul ${c.time(c.payload.max)}`),
  emailDomain: says((c) => `harus berupa alamat di ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Apakah maksud Anda ${c.payload.suggestion}?`,
  url: says((c) => `harus berformat ${c.payload.protocols[0]}://example.com`),
  uuid: says('harus berupa UUID'),
  ip: says(({ payload: { version } }) => `harus berupa alamat IP${version ? `v${version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'berisi salah ketik. Periksa setiap karakter'
      : 'harus berupa IBAN lengkap yang diawali kode negara',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'berisi salah ketik. Periksa setiap angka'
      : 'harus berupa nomor lengkap pada kartu',
  ),
  cardBrand: says((c) => `harus berupa nomor kartu ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'tidak boleh berupa tanggal yang sudah lewat'
      : 'harus berformat BB/TT',
  ),
  cardSecurityCode: says(
    (c) => `harus terdiri dari ${c.list(c.payload.lengths.map(c.number), 'or')} angka`,
  ),
  phone: says(
    'harus berupa nomor telepon yang benar. Awali nomor luar negeri dengan + dan kode negara',
  ),
  minItems: says((c) => `harus berisi minimal ${c.number(c.payload.min)} item`),
  maxItems: says((c) => `tidak boleh berisi lebih dari ${c.number(c.payload.max)} item`),
  unique: says((c) => `tidak boleh sama dengan baris ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `Ukuran ${c.list(c.payload.files.map(quote))} tidak boleh lebih dari ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} harus berjenis ${c.list(typeNames(c.payload.accept, { image: 'gambar', text: 'teks' }), 'or')}`,
  matches: says((c) => `harus sama dengan ${quote(c.others[0])}`),
  differs: says((c) => `harus berbeda dari ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `tidak boleh ${p.numeric ? 'lebih dari' : 'setelah'}` : `harus ${p.numeric ? 'kurang dari' : 'sebelum'}`} ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `${p.orSame ? `tidak boleh ${p.numeric ? 'kurang dari' : 'sebelum'}` : `harus ${p.numeric ? 'lebih dari' : 'setelah'}`} ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Isi ${anyOf(c, c.others)}`
      : `${quote(c.label)} harus memiliki minimal satu isian`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('tidak dapat diperiksa. Kirim formulir untuk mencoba lagi'),
  numberFormat: says((c) => `harus berupa angka yang ditulis seperti ${c.number(12345.6)}`),
  numberPrecision: says('berisi terlalu banyak angka untuk disimpan dengan tepat'),
  dateFormat: says(
    (c) => `harus berupa tanggal yang ditulis seperti ${c.date('2025-12-31', 'numeric')}`,
  ),
  dateIncomplete: says('harus berisi tanggal, bulan, dan tahun'),
  dateYear: says('harus berisi tahun dengan empat angka'),
  fwWeekday: says('berisi nama hari yang tidak sesuai dengan tanggalnya. Periksa keduanya'),
  fwDateMissing: says('harus berisi tanggal'),
  fwTimeMissing: says('harus berisi waktu'),
  fwTimeSkipped: says(
    (c) =>
      `tidak bisa pukul ${c.time(c.payload.time)} pada hari itu karena jam dimajukan. Masukkan waktu lain`,
  ),
  fwCode: says((c) => `harus terdiri dari ${code(c)}`),
  fwMask: says(
    'berisi karakter yang tidak sesuai dengan formatnya. Hapus atau perbaiki karakter tersebut',
  ),
  fwPasted: says((c) => `tidak boleh berupa ${quote(c.payload.text)}. Pilih nilainya`),
  fwCutDigits: says(
    (c) =>
      `masuk sebagai ${quote(c.payload.text)}, jadi lembar kerja mungkin memotong angkanya. Tampilkan bilangan lengkap di sana, lalu salin lagi`,
  ),
  fwFormatChanged: says('diisi sebelum format berubah. Periksa nilainya'),
  fwDateTime: says('harus berisi tanggal yang ada di kalender dan waktu yang lengkap'),
  fwLoading: 'Data masih dimuat, jadi tidak dikirim. Coba lagi sebentar lagi',
  fwLoadFailed: 'Data tidak dapat dimuat, jadi tidak dikirim. Coba lagi',
  fwConflict:
    'Orang lain telah mengubah jawaban yang sama. Pilih yang akan dipakai, lalu coba lagi',
  fwAbove: (c) => `${quote(c.label)} harus lebih dari ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `${quote(c.label)} harus kurang dari ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `${quote(c.label)} tidak diizinkan di sini. Biarkan kosong`,
  fwOnlyOne: (c) => `Isi hanya salah satu dari ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `Jawaban cocok dengan beberapa pilihan ${quote(c.label)}. Lengkapi lagi`,
  fwMismatch: (c) => `${quote(c.label)} berisi jawaban yang tidak boleh digabung. Periksa kembali`,
  fwJson: (c) => `${quote(c.label)} harus berupa JSON yang sah. Tulis teks dalam tanda kutip ganda`,
  noOption: says('harus dipilih dari daftar'),

  'ui.language': 'id',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(opsional)',
  'ui.checking': 'Memeriksa…',
  'ui.thisField': 'Isian ini',
  'ui.thisForm': 'Formulir ini',
  'ui.otherField': 'isian lainnya',
  'ui.unknownError': says('tidak diterima. Periksa, lalu coba lagi'),
  'ui.summaryTitle': (c) => `Ada ${c.number(c.payload.count)} masalah`,
  'ui.summaryMore': (c) => `Tampilkan ${c.number(c.payload.count)} masalah lainnya`,
  'ui.submitFailed': 'Formulir tidak dapat dikirim. Jawaban Anda masih ada, jadi coba lagi',
  'ui.conflict': 'Orang lain telah mengubah data ini, jadi tidak disimpan. Jawaban Anda masih ada',
  'ui.signIn': 'Anda telah keluar, jadi data tidak disimpan. Masuk kembali. Jawaban Anda masih ada',
  'ui.notAllowed': 'Anda tidak diizinkan melakukan ini, jadi data tidak disimpan',
  'ui.show': 'Tampilkan',
  'ui.hide': 'Sembunyikan',
  'ui.showLabel': (c) => `Tampilkan ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Sembunyikan ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock aktif',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Terpenuhi:',
  'ui.ruleUnmet': 'Belum terpenuhi:',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.met)} dari ${c.number(c.payload.total)} syarat terpenuhi`,
  'ui.strength': (c) =>
    `Kekuatan: ${['sangat lemah', 'lemah', 'sedang', 'kuat', 'sangat kuat'][c.payload.score]}`,
  'ui.required': 'Wajib diisi',
  'ui.prefix': (c) => `Diawali ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Tersisa ${c.number(c.payload.count)} karakter`,
  'ui.charactersOver': (c) => `Kelebihan ${c.number(c.payload.count)} karakter`,
  'ui.day': 'HH',
  'ui.month': 'BB',
  'ui.year': 'TTTT',
  'ui.openPicker': (c) => `Buka kalender untuk ${quote(c.label)}`,
  'ui.date': 'Tanggal',
  'ui.time': 'Waktu',
  'ui.timeZone': (c) => `Zona waktu: ${c.payload.name}`,
  'ui.timeRepeats':
    'Waktu ini terjadi dua kali pada hari itu karena jam dimundurkan. Pilih salah satu',
  'ui.firstTime': (c) => `Sebelum jam diubah (${c.payload.name})`,
  'ui.secondTime': (c) => `Setelah jam diubah (${c.payload.name})`,
  'ui.notSet': 'Belum diatur',
  'ui.codeLength': code,
  'ui.chooseFile': 'Pilih file atau seret ke sini',
  'ui.chooseFiles': 'Pilih beberapa file atau seret ke sini',
  'ui.oneFileOnly': 'Hanya satu file yang dapat ditambahkan di sini. Pilih yang Anda inginkan',
  'ui.noFolders': 'Folder tidak dapat ditambahkan. Pilih file di dalamnya',
  'ui.readonly': 'Hanya baca',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Terlalu besar',
  'ui.fileWrongType': 'Jenis tidak sesuai',
  'ui.remove': 'Hapus',
  'ui.removeItem': (c) => `Hapus ${c.payload.name}`,
  'ui.added': (c) => `${c.list(c.payload.names)} ditambahkan`,
  'ui.removed': (c) => `${c.payload.name} dihapus`,
  'ui.showOptions': (c) => `Tampilkan pilihan untuk ${quote(c.label)}`,
  'ui.searching': 'Mencari…',
  'ui.searchFailed': 'Pencarian gagal. Tekan Enter untuk mencoba lagi',
  'ui.typeToSearch': 'Ketik untuk mencari',
  'ui.noResults': 'Tidak ada yang cocok',
  'ui.results': (c) => `${c.number(c.payload.count)} hasil`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Baris',
  'ui.addRow': 'Tambah baris',
  'ui.moveUp': (c) => `Pindahkan ${c.payload.name} ke atas`,
  'ui.moveDown': (c) => `Pindahkan ${c.payload.name} ke bawah`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} dipindahkan ke posisi ${number(p.position)} dari ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Tindakan',
  'ui.tablePasted': (c) => `${c.number(c.payload.count)} baris terisi.`,
  'ui.tableRowsLeft': (c) =>
    `${c.number(c.payload.count)} baris tidak muat karena baris tidak dapat ditambah lagi.`,
  'ui.tableCellsLeft': (c) =>
    `${c.number(c.payload.count)} sel tidak muat karena tidak ada kolomnya.`,
  'ui.tableSkipped': (c) =>
    `${c.number(c.payload.count)} sel dilewati karena tidak dapat diubah dengan menempel.`,
  'ui.tableUnread': (c) => `${c.number(c.payload.count)} sel tidak terbaca dan perlu diperbaiki.`,
  'ui.tableTooLong': (c) =>
    `Tidak ada yang ditempel. Tempel maksimal ${c.number(c.payload.count)} baris sekaligus.`,
  'ui.tableInvalid': (c) =>
    `${c.number(c.payload.count)} sel melanggar aturan dan perlu diperbaiki.`,
  'ui.tableGoToError': 'Ke kesalahan pertama',
  'ui.tablePasting': (c) => `Menempelkan ${c.number(c.payload.count)} baris…`,
  'ui.tableSplit': (c) => `Baris dipisah pada setiap ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Baris tidak dipisah pada setiap ${quote(c.payload.text)}. Untuk memisahkannya, tempelkan di bawah baris judul kolom.`,
  'ui.tableBlankRows': (c) => `${c.number(c.payload.count)} baris kosong dilewati.`,
  'ui.tablePassedOver': (c) =>
    `Dilewati sebagai judul, judul kolom, atau jumlah: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Diisi, tetapi mungkin judul atau jumlah: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} dimasukkan ke kolom ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Tidak ada kolom untuk ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Tidak ada yang ditempel ke ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Tanggal di ${quote(c.payload.name)} dibaca sehingga ${quote(c.payload.text)} berarti ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Periksa ${quote(c.payload.name)}, karena ${quote(c.payload.text)} dapat dibaca dengan dua cara.`,
  'ui.tableTotals': 'jumlah, jumlah keseluruhan, subjumlah',
  'ui.tableUndo': 'Urungkan penempelan',
  'ui.tableUndone': 'Penempelan diurungkan.',
  'ui.tableYes': 'ya, benar',
  'ui.tableNo': 'tidak, salah',
  'ui.progress': 'Kemajuan',
  'ui.stepOf': (c) => `Langkah ${c.number(c.payload.number)} dari ${c.number(c.payload.count)}`,
  'ui.back': 'Kembali',
  'ui.next': 'Berikutnya',
  'ui.submit': 'Kirim',
  'ui.conflictsTitle': (c) =>
    `Jawaban yang juga diubah orang lain: ${c.number(c.payload.count)}. Pilih yang akan dipakai`,
  'ui.conflictMine': 'Versi Anda',
  'ui.conflictTheirs': 'Versi mereka',
  'ui.conflictKeepMine': 'Pakai versi Anda',
  'ui.conflictUseTheirs': 'Pakai versi mereka',
  'ui.conflictRemoved': 'Dihapus',
  'ui.conflictOrder': (c) => `Urutan ${quote(c.label)}`,
  'ui.conflictsDone': 'Anda sudah memilih untuk setiap jawaban. Sekarang Anda dapat menyimpan',
  'ui.viewEmpty': 'Tidak diisi',
  'ui.viewYes': 'Ya',
  'ui.viewNo': 'Tidak',
  'ui.viewChange': 'Ubah',
  'ui.viewChangeField': (c) => `Ubah ${quote(c.label)}`,
  'ui.schemaJson': 'Ditulis sebagai JSON',
  'ui.schemaKind': 'Jenis',
  'ui.schemaEntries': 'Entri',
  'ui.schemaKey': 'Kunci',
  'ui.schemaValue': 'Nilai',
  'ui.schemaAdd': (c) => `Tambahkan ${quote(c.label)}`,
  fwNotAdded: (c) => `${quote(c.payload.text)} tidak dapat ditambahkan. Coba lagi`,
  'ui.loading': 'Memuat…',
  'ui.notLoaded': 'Belum dimuat',
  'ui.tryAgain': 'Coba lagi',
  'ui.optionsFailed': 'Pilihan tidak dapat dimuat',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} tidak lagi menyediakan ${c.list(c.payload.names.map(quote))}. Pilih lagi`,
  'ui.addOption': (c) => `Tambahkan ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} tidak dapat diunggah. Coba lagi, atau hapus yang gagal`,
  'ui.cancel': 'Batal',
  'ui.uploading': 'Mengunggah…',
  'ui.uploaded': 'Terunggah',
  'ui.uploadFailed': 'Unggahan gagal',
  'ui.uploadLost': 'Unggahan terputus. Pilih file lagi',
  fwUnavailable: (c) => `${c.date(c.payload.day)} tidak tersedia. Pilih hari lain`,
  fwRangeHalf: (c) => `${quote(c.label)} harus memiliki hari pertama dan terakhir`,
  fwRangeOrder: (c) => `${quote(c.label)} tidak boleh berakhir sebelum dimulai`,
  fwMinDays: (c) => `${quote(c.label)} minimal ${days(c)}`,
  fwMaxDays: (c) => `${quote(c.label)} maksimal ${days(c)}`,
  fwMonth: (c) => `${quote(c.label)} harus berupa bulan dan tahun, misalnya ${c.payload.text}`,
  'ui.calendarFrom': 'Dari',
  'ui.calendarTo': 'Sampai',
  'ui.calendarPrevious': 'Bulan sebelumnya',
  'ui.calendarNext': 'Bulan berikutnya',
  'ui.calendarMonth': 'Bulan',
  'ui.calendarYear': 'Tahun',
  'ui.calendarStart': 'Pilih hari pertama',
  'ui.calendarEnd': (c) => `Mulai ${c.payload.when}. Pilih hari terakhir`,
  'ui.phoneCountry': (c) => `Negara untuk ${quote(c.label)}`,
  'ui.clear': 'Kosongkan',
  'ui.clearLabel': (c) => `Kosongkan ${quote(c.label)}`,
  'ui.draftFound': (c) => `Anda memiliki draf yang disimpan ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Tab lain memiliki draf berbeda yang disimpan ${c.payload.when}`,
  'ui.draftJustNow': 'baru saja',
  'ui.draftWaits': 'Draf baru tidak disimpan sampai Anda memilih',
  'ui.draftRestore': 'Pulihkan',
  'ui.draftDiscard': 'Buang',
  'ui.draftRestored': 'Draf Anda telah dipulihkan',
  'ui.draftDiscarded': 'Draf telah dibuang',
  'ui.draftEnterAgain': (c) =>
    `Masukkan kembali isian yang tidak disimpan dalam draf: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Perubahan pada baris yang sudah diubah atau dihapus tidak dapat dipulihkan: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Draf tidak dapat disimpan di sini. Selesaikan formulir sebelum Anda keluar',
  'ui.autosaveUnsaved': 'Perubahan belum disimpan',
  'ui.autosaveSaving': 'Menyimpan…',
  'ui.autosaveSaved': 'Perubahan tersimpan',
  'ui.autosaveRetrying': 'Perubahan gagal disimpan. Akan segera dicoba lagi',
  'ui.autosaveRefused': 'Perubahan gagal disimpan',
  'ui.leaveUnsaved': 'Ada perubahan yang belum disimpan. Tetap tinggalkan halaman ini?',
};
