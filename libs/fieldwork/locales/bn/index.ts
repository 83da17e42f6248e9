import type { Catalog, MessageContext } from 'ngx-fieldwork';
import {
  afterLabel,
  isListable,
  typeNames,
  unmetRules,
  type PasswordRule,
} from 'ngx-fieldwork/internal';

type Context = MessageContext<unknown>;

const quote = (text: unknown): string => `“${text}”`;
// The case ending goes on the word for "field", so that the label never changes.
const inField = afterLabel((label) => `${quote(label)} ঘরে `);
const value = afterLabel((label) => `${quote(label)} ঘরের মান `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

/** Joins a server's or a schema's messages. A Bengali sentence ends in a danda. */
const joined = ({ payload }: MessageContext<{ messages: string[] }>): string =>
  payload.messages.reduce((text, next) => `${text}${/[।.!?]$/.test(text) ? '' : '।'} ${next}`);

// A noun stays singular after any number, so no message needs plural forms.
const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  `${c.number(c.payload.count)}টি ${c.payload.letters ? 'বর্ণ বা অঙ্ক' : 'অঙ্ক'}`;

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `অন্তত ${c.number(n)}টি অক্ষর`,
    maxLength: `সর্বোচ্চ ${c.number(n)}টি অক্ষর`,
    letters: `অন্তত ${c.number(n)}টি বর্ণ`,
    upper: `অন্তত ${c.number(n)}টি বড় হাতের বর্ণ`,
    lower: `অন্তত ${c.number(n)}টি ছোট হাতের বর্ণ`,
    digits: `অন্তত ${c.number(n)}টি অঙ্ক`,
    symbols: `অন্তত ${c.number(n)}টি বিশেষ চিহ্ন`,
    maxRepeat: `একই অক্ষর পরপর ${c.number(n)} বারের বেশি নয়`,
    allowed: 'শুধু অনুমোদিত অক্ষর',
    deny: 'সহজে অনুমান করা যায় না',
  })[name];

/** The Bengali catalog. It is model-written: corrections are welcome. */
export const bn: Catalog = {
  required: (c) => `${quote(c.label)} ঘরটি পূরণ করুন`,
  email: inField('name@example.com আকারের ঠিকানা লিখুন'),
  minlength: inField((c) => `অন্তত ${c.number(c.payload.requiredLength)}টি অক্ষর থাকতে হবে`),
  maxlength: inField((c) => `সর্বোচ্চ ${c.number(c.payload.requiredLength)}টি অক্ষর থাকতে পারে`),
  min: value((c) => `${c.number(c.payload.min)} বা তার বেশি হতে হবে`),
  max: value((c) => `${c.number(c.payload.max)} বা তার কম হতে হবে`),
  pattern: value('প্রত্যাশিত বিন্যাসে নেই'),
  wrongType: inField('ভুল ধরনের মান আছে। আবার লিখুন'),
  noWhitespace: inField('কোনো স্পেস রাখা যাবে না'),
  characters: inField((c) => `${anyOf(c, c.payload.characters)} রাখা যাবে না`),
  oneOf: value(
    (c) =>
      `${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'অনুমোদিত মানগুলোর একটি'} হতে হবে`,
  ),
  noneOf: inField('এই মানটি ব্যবহার করা যাবে না। অন্য একটি বেছে নিন'),
  forbiddenWords: inField((c) => `${anyOf(c, c.payload.words)} রাখা যাবে না`),
  password: inField((c) => `এই শর্তগুলো এখনো পূরণ হয়নি: ${c.list(unmetRules(c, rule))}`),
  numeric: inField('একটি সংখ্যা লিখুন'),
  integer: inField('একটি পূর্ণসংখ্যা লিখুন'),
  range: value((c) => `${c.number(c.payload.min)} থেকে ${c.number(c.payload.max)}-এর মধ্যে হতে হবে`),
  step: value(
    (c) =>
      `${c.number(c.payload.step)} করে বাড়তে বা কমতে পারে, যেমন ${c.number(c.payload.below)} বা ${c.number(c.payload.above)}`,
  ),
  date: inField('একটি সঠিক তারিখ লিখুন'),
  minDate: inField((c) => `${c.date(c.payload.min)} বা তার পরের তারিখ দিন`),
  maxDate: inField((c) => `${c.date(c.payload.max)} বা তার আগের তারিখ দিন`),
  minAge: inField((c) => `অন্তত ${c.number(c.payload.min)} বছর আগের তারিখ দিন`),
  time: inField('সম্পূর্ণ সময় লিখুন'),
  minTime: inField((c) => `${c.time(c.payload.min)} বা তার পরের সময় দিন`),
  maxTime: inField((c) => `${c.time(c.payload.max)} বা তার আগের সময় দিন`),
  emailDomain: inField((c) => `${c.list(c.payload.domains, 'or')} ডোমেইনের ঠিকানা দিন`),
  emailSuggestion: (c) => `আপনি কি ${c.payload.suggestion} লিখতে চেয়েছেন?`,
  url: inField((c) => `${c.payload.protocols[0]}://example.com আকারের ঠিকানা লিখুন`),
  uuid: inField('একটি UUID লিখুন'),
  ip: inField((c) => `একটি IP${c.payload.version ? `v${c.payload.version}` : ''} ঠিকানা লিখুন`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'টাইপের ভুল আছে। প্রতিটি অক্ষর মিলিয়ে দেখুন'
      : 'দেশের কোড দিয়ে শুরু করে সম্পূর্ণ IBAN লিখুন',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'টাইপের ভুল আছে। প্রতিটি অঙ্ক মিলিয়ে দেখুন'
      : 'কার্ডের লম্বা নম্বরটি লিখুন',
  ),
  cardBrand: inField((c) => `${c.list(c.payload.brands, 'or')} কার্ডের নম্বর দিন`),
  cardExpiry: inField((c) =>
    c.payload.reason === 'expired' ? 'অতীতের তারিখ দেওয়া যাবে না' : 'মাস ও বছর লিখুন, যেমন 03/31',
  ),
  cardSecurityCode: inField(
    (c) => `${c.list(c.payload.lengths.map(c.number), 'or')}টি অঙ্ক থাকতে হবে`,
  ),
  phone: inField('একটি সঠিক ফোন নম্বর লিখুন। বিদেশের নম্বর হলে + ও দেশের কোড দিয়ে শুরু করুন'),
  minItems: inField((c) => `অন্তত ${c.number(c.payload.min)}টি আইটেম থাকতে হবে`),
  maxItems: inField((c) => `সর্বোচ্চ ${c.number(c.payload.max)}টি আইটেম থাকতে পারে`),
  unique: value((c) => `${c.number(c.payload.first + 1)} নম্বর সারির থেকে আলাদা হতে হবে`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: আকার সর্বোচ্চ ${c.fileSize(c.payload.max)} হতে পারে`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: ফাইলের ধরন ${c.list(typeNames(c.payload.accept, { image: 'ছবি', audio: 'অডিও', video: 'ভিডিও', text: 'টেক্সট' }), 'or')} হতে হবে`,
  matches: value((c) => `${quote(c.others[0])} ঘরের সঙ্গে মিলতে হবে`),
  differs: value((c) => `${quote(c.others[0])} ঘরের থেকে আলাদা হতে হবে`),
  before: value((c) =>
    c.payload.orSame
      ? `${quote(c.others[0])} ঘরের মানের ${c.payload.numeric ? 'বেশি' : 'পরে'} হতে পারবে না`
      : `${quote(c.others[0])} ঘরের মানের ${c.payload.numeric ? 'কম' : 'আগে'} হতে হবে`,
  ),
  after: value((c) =>
    c.payload.orSame
      ? `${quote(c.others[0])} ঘরের মানের ${c.payload.numeric ? 'কম' : 'আগে'} হতে পারবে না`
      : `${quote(c.others[0])} ঘরের মানের ${c.payload.numeric ? 'বেশি' : 'পরে'} হতে হবে`,
  ),
  atLeastOne: (c) =>
    c.others.length ? `${anyOf(c, c.others)} পূরণ করুন` : `${quote(c.label)} অংশে অন্তত একটি তথ্য দিন`,
  schema: joined,
  server: joined,
  remoteFailed: value('যাচাই করা যায়নি। আবার চেষ্টা করতে ফর্মটি জমা দিন'),
  numberFormat: inField((c) => `সংখ্যাটি এভাবে লিখুন: ${c.number(12345.6)}`),
  numberPrecision: inField('এত বেশি অঙ্ক আছে যে সংখ্যাটি হুবহু রাখা যাবে না'),
  dateFormat: inField((c) => `তারিখটি এভাবে লিখুন: ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: inField('দিন, মাস ও বছর থাকতে হবে'),
  dateYear: inField('বছরটি চার অঙ্কে লিখুন'),
  fwWeekday: inField('লেখা বারের সঙ্গে তারিখ মিলছে না। দুটিই দেখে নিন'),
  fwDateMissing: inField('তারিখ থাকতে হবে'),
  fwTimeMissing: inField('সময় থাকতে হবে'),
  fwTimeSkipped: inField(
    (c) =>
      `ওই দিনে ${c.time(c.payload.time)} দেওয়া যাবে না, কারণ তখন ঘড়ি এগিয়ে দেওয়া হয়। অন্য সময় লিখুন`,
  ),
  fwCode: inField((c) => `${code(c)} থাকতে হবে`),
  fwMask: inField('এমন অক্ষর আছে যা বিন্যাসের সঙ্গে মেলে না। সেগুলো মুছুন বা ঠিক করুন'),
  fwPasted: value((c) => `${quote(c.payload.text)} হতে পারে না। একটি মান বেছে নিন`),
  fwCutDigits: inField(
    (c) =>
      `${quote(c.payload.text)} এসেছে, তাই স্প্রেডশিট হয়তো কিছু অঙ্ক বাদ দিয়েছে। সেখানে পুরো সংখ্যাটি দেখিয়ে আবার কপি করুন`,
  ),
  fwFormatChanged: value('বিন্যাস বদলানোর আগে লেখা হয়েছিল। এটি দেখে নিন'),
  fwDateTime: inField('সঠিক তারিখ ও সম্পূর্ণ সময় লিখুন'),
  fwLoading: 'তথ্য এখনো লোড হচ্ছে, তাই কিছু পাঠানো হয়নি। একটু পরে আবার চেষ্টা করুন',
  fwLoadFailed: 'তথ্য লোড করা যায়নি, তাই কিছু পাঠানো হয়নি। আবার চেষ্টা করুন',
  fwConflict: 'অন্য কেউ একই উত্তরগুলো বদলেছেন। কোনগুলো রাখবেন তা বেছে নিয়ে আবার চেষ্টা করুন',
  fwAbove: value((c) => `${c.number(c.payload.limit)}-এর বেশি হতে হবে`),
  fwBelow: value((c) => `${c.number(c.payload.limit)}-এর কম হতে হবে`),
  fwNotAllowed: (c) => `${quote(c.label)} এখানে প্রযোজ্য নয়। ঘরটি খালি রাখুন`,
  fwOnlyOne: (c) => `এগুলোর মধ্যে শুধু একটি পূরণ করুন: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `উত্তরগুলো ${quote(c.label)} অংশের একাধিক বিকল্পের সঙ্গে মেলে। আরও তথ্য দিন`,
  fwMismatch: (c) => `${quote(c.label)} অংশে এমন উত্তর আছে যা একসঙ্গে দেওয়া যায় না। সেগুলো দেখে নিন`,
  fwJson: inField('সঠিক JSON লিখুন। লেখা জোড়া উদ্ধৃতিচিহ্নের মধ্যে রাখুন'),
  noOption: value('তালিকা থেকে বেছে নিন'),

  'ui.language': 'bn',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(ঐচ্ছিক)',
  'ui.checking': 'যাচাই করা হচ্ছে…',
  'ui.thisField': 'তথ্য',
  'ui.thisForm': 'ফর্ম',
  'ui.otherField': 'অন্য',
  'ui.unknownError': value('গ্রহণ করা হয়নি। দেখে নিয়ে আবার চেষ্টা করুন'),
  'ui.summaryTitle': (c) => `${c.number(c.payload.count)}টি সমস্যা আছে`,
  'ui.summaryMore': (c) => `আরও ${c.number(c.payload.count)}টি সমস্যা দেখুন`,
  'ui.submitFailed': 'ফর্মটি পাঠানো যায়নি। আপনার উত্তরগুলো এখানেই আছে, আবার চেষ্টা করুন',
  'ui.conflict': 'অন্য কেউ এটি বদলেছেন, তাই সংরক্ষণ করা হয়নি। আপনার উত্তরগুলো এখানেই আছে',
  'ui.signIn':
    'আপনি সাইন আউট হয়ে গেছেন, তাই এটি সংরক্ষণ করা হয়নি। আবার সাইন ইন করুন। আপনার উত্তরগুলো এখানেই আছে',
  'ui.notAllowed': 'আপনার এটি করার অনুমতি নেই, তাই সংরক্ষণ করা হয়নি',
  'ui.show': 'দেখান',
  'ui.hide': 'লুকান',
  'ui.showLabel': (c) => `${quote(c.label)} দেখান`,
  'ui.hideLabel': (c) => `${quote(c.label)} লুকান`,
  'ui.capsLock': 'Caps Lock চালু আছে',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': 'পূরণ হয়েছে:',
  'ui.ruleUnmet': 'এখনো বাকি:',
  'ui.rulesMet': (c) =>
    `${c.number(c.payload.total)}টি শর্তের মধ্যে ${c.number(c.payload.met)}টি পূরণ হয়েছে`,
  'ui.strength': (c) =>
    `শক্তি: ${['খুব দুর্বল', 'দুর্বল', 'মোটামুটি', 'শক্তিশালী', 'খুব শক্তিশালী'][c.payload.score]}`,
  'ui.required': 'আবশ্যক',
  'ui.prefix': (c) => `শুরুতে আছে ${c.payload.name}`,
  'ui.charactersLeft': (c) => `আর ${c.number(c.payload.count)}টি অক্ষর বাকি`,
  'ui.charactersOver': (c) => `${c.number(c.payload.count)}টি অক্ষর বেশি হয়েছে`,
  'ui.day': 'দিন',
  'ui.month': 'মাস',
  'ui.year': 'বছর',
  'ui.openPicker': (c) => `${quote(c.label)} ঘরের ক্যালেন্ডার খুলুন`,
  'ui.date': 'তারিখ',
  'ui.time': 'সময়',
  'ui.timeZone': (c) => `সময় অঞ্চল: ${c.payload.name}`,
  'ui.timeRepeats': 'ঘড়ি পিছিয়ে দেওয়া হয় বলে ওই দিনে এই সময়টি দুবার আসে। একটি বেছে নিন',
  'ui.firstTime': (c) => `ঘড়ির সময় বদলের আগে (${c.payload.name})`,
  'ui.secondTime': (c) => `ঘড়ির সময় বদলের পরে (${c.payload.name})`,
  'ui.notSet': 'নির্ধারণ করা হয়নি',
  'ui.codeLength': code,
  'ui.chooseFile': 'একটি ফাইল বেছে নিন বা এখানে টেনে আনুন',
  'ui.chooseFiles': 'ফাইলগুলো বেছে নিন বা এখানে টেনে আনুন',
  'ui.oneFileOnly': 'এখানে একটিই ফাইল দেওয়া যায়। যেটি চান সেটি বেছে নিন',
  'ui.noFolders': 'ফোল্ডার যোগ করা যায় না। এর ভেতরের ফাইলগুলো বেছে নিন',
  'ui.readonly': 'শুধু পড়ার জন্য',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'অতিরিক্ত বড়',
  'ui.fileWrongType': 'ভুল ধরন',
  'ui.remove': 'সরান',
  'ui.removeItem': (c) => `${c.payload.name} সরান`,
  'ui.added': (c) => `${c.list(c.payload.names)} যোগ করা হয়েছে`,
  'ui.removed': (c) => `${c.payload.name} সরানো হয়েছে`,
  'ui.showOptions': (c) => `${quote(c.label)} ঘরের বিকল্পগুলো দেখান`,
  'ui.searching': 'খোঁজা হচ্ছে…',
  'ui.searchFailed': 'খোঁজা যায়নি। আবার চেষ্টা করতে Enter চাপুন',
  'ui.typeToSearch': 'খুঁজতে টাইপ করুন',
  'ui.noResults': 'কিছু পাওয়া যায়নি',
  'ui.results': (c) => `${c.number(c.payload.count)}টি ফলাফল`,
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'সারি',
  'ui.addRow': 'সারি যোগ করুন',
  'ui.moveUp': (c) => `${c.payload.name} ওপরে নিন`,
  'ui.moveDown': (c) => `${c.payload.name} নিচে নিন`,
  'ui.moved': (c) =>
    `${c.payload.name} এখন ${c.number(c.payload.count)}টির মধ্যে ${c.number(c.payload.position)} নম্বরে আছে`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'কাজ',
  'ui.tablePasted': (c) => `${c.number(c.payload.count)}টি সারি পূরণ করা হয়েছে।`,
  'ui.tableRowsLeft': (c) =>
    `আর সারি যোগ করা যায় না বলে ${c.number(c.payload.count)}টি সারির জায়গা হয়নি।`,
  'ui.tableCellsLeft': (c) => `কলাম না থাকায় ${c.number(c.payload.count)}টি ঘরের জায়গা হয়নি।`,
  'ui.tableSkipped': (c) =>
    `পেস্ট করে বদলানো যায় না এমন ${c.number(c.payload.count)}টি ঘর বাদ দেওয়া হয়েছে।`,
  'ui.tableUnread': (c) => `${c.number(c.payload.count)}টি ঘর পড়া যায়নি, ঠিক করতে হবে।`,
  'ui.tableTooLong': (c) =>
    `কিছুই পেস্ট করা হয়নি। একবারে সর্বোচ্চ ${c.number(c.payload.count)}টি সারি পেস্ট করুন।`,
  'ui.tableInvalid': (c) => `${c.number(c.payload.count)}টি ঘরে নিয়ম মানা হয়নি, ঠিক করতে হবে।`,
  'ui.tableGoToError': 'প্রথম ভুলটিতে যান',
  'ui.tablePasting': (c) => `${c.number(c.payload.count)}টি সারি পেস্ট করা হচ্ছে…`,
  'ui.tableSplit': (c) => `লাইনগুলো প্রতিটি ${quote(c.payload.text)} চিহ্নে ভাগ করা হয়েছে।`,
  'ui.tableNotSplit': (c) =>
    `লাইনগুলো প্রতিটি ${quote(c.payload.text)} চিহ্নে ভাগ করা হয়নি। ভাগ করতে চাইলে কলামের নামের একটি সারির নিচে পেস্ট করুন।`,
  'ui.tableBlankRows': (c) => `${c.number(c.payload.count)}টি খালি সারি বাদ দেওয়া হয়েছে।`,
  'ui.tablePassedOver': (c) =>
    `শিরোনাম, কলামের নাম বা মোট হিসেবে বাদ দেওয়া হয়েছে: ${c.list(c.payload.names.map(quote))}।`,
  'ui.tableDoubtful': (c) =>
    `পূরণ করা হয়েছে, তবে শিরোনাম বা মোট হতে পারে: ${c.list(c.payload.names.map(quote))}।`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} রাখা হয়েছে ${quote(c.payload.name)} কলামে।`,
  'ui.tableNoColumn': (c) =>
    `এগুলোর জন্য কোনো কলাম পাওয়া যায়নি: ${c.list(c.payload.names.map(quote))}।`,
  'ui.tableNotFilled': (c) => `${c.list(c.payload.names.map(quote))} কলামে কিছু পেস্ট করা হয়নি।`,
  'ui.tableDateOrder': (c) =>
    `${quote(c.payload.name)} কলামের তারিখগুলো এমনভাবে পড়া হয়েছে যে ${quote(c.payload.text)} মানে ${c.payload.when}।`,
  'ui.tableAmbiguous': (c) =>
    `${quote(c.payload.name)} কলামটি দেখে নিন, সেখানে ${quote(c.payload.text)} দুইভাবে পড়া যায়।`,
  'ui.tableTotals': 'মোট, সর্বমোট, উপমোট, যোগফল',
  'ui.tableUndo': 'পেস্ট বাতিল করুন',
  'ui.tableUndone': 'পেস্ট বাতিল করা হয়েছে।',
  'ui.tableYes': 'হ্যাঁ, সত্য',
  'ui.tableNo': 'না, মিথ্যা',
  'ui.progress': 'অগ্রগতি',
  'ui.stepOf': (c) => `${c.number(c.payload.count)}টি ধাপের মধ্যে ধাপ ${c.number(c.payload.number)}`,
  'ui.back': 'পূর্ববর্তী',
  'ui.next': 'পরবর্তী',
  'ui.submit': 'জমা দিন',
  'ui.conflictsTitle': (c) =>
    `অন্য কেউও ${c.number(c.payload.count)}টি উত্তর বদলেছেন। কোনটি রাখবেন বেছে নিন`,
  'ui.conflictMine': 'আপনার সংস্করণ',
  'ui.conflictTheirs': 'অন্য সংস্করণ',
  'ui.conflictKeepMine': 'আপনারটি রাখুন',
  'ui.conflictUseTheirs': 'অন্যটি নিন',
  'ui.conflictRemoved': 'সরানো হয়েছে',
  'ui.conflictOrder': (c) => `${quote(c.label)} অংশের ক্রম`,
  'ui.conflictsDone': 'প্রতিটি উত্তর বেছে নেওয়া হয়েছে। এখন সংরক্ষণ করতে পারেন',
  'ui.viewEmpty': 'দেওয়া হয়নি',
  'ui.viewYes': 'হ্যাঁ',
  'ui.viewNo': 'না',
  'ui.viewChange': 'পরিবর্তন করুন',
  'ui.viewChangeField': (c) => `${quote(c.label)} পরিবর্তন করুন`,
  'ui.schemaJson': 'JSON আকারে লেখা',
  'ui.schemaKind': 'ধরন',
  'ui.schemaEntries': 'এন্ট্রি',
  'ui.schemaKey': 'কী',
  'ui.schemaValue': 'মান',
  'ui.schemaAdd': (c) => `${quote(c.label)} যোগ করুন`,
  fwNotAdded: (c) => `${quote(c.payload.text)} যোগ করা যায়নি। আবার চেষ্টা করুন`,
  'ui.loading': 'লোড হচ্ছে…',
  'ui.notLoaded': 'লোড হয়নি',
  'ui.tryAgain': 'আবার চেষ্টা করুন',
  'ui.optionsFailed': 'বিকল্পগুলো লোড করা যায়নি',
  'ui.optionsCleared': inField(
    (c) => `${c.list(c.payload.names.map(quote))} আর পাওয়া যাচ্ছে না। আবার বেছে নিন`,
  ),
  'ui.addOption': (c) => `${quote(c.payload.text)} যোগ করুন`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} আপলোড করা যায়নি। আবার চেষ্টা করুন, অথবা যা আপলোড হয়নি তা সরিয়ে দিন`,
  'ui.cancel': 'বাতিল করুন',
  'ui.uploading': 'আপলোড হচ্ছে…',
  'ui.uploaded': 'আপলোড হয়েছে',
  'ui.uploadFailed': 'আপলোড করা যায়নি',
  'ui.uploadLost': 'আপলোড মাঝপথে থেমে গেছে। ফাইলটি আবার বেছে নিন',
  fwUnavailable: (c) => `${c.date(c.payload.day)} তারিখটি পাওয়া যাবে না। অন্য দিন বেছে নিন`,
  fwRangeHalf: inField('প্রথম ও শেষ দিন দুটিই থাকতে হবে'),
  fwRangeOrder: inField('শেষ দিন প্রথম দিনের আগে হতে পারবে না'),
  fwMinDays: inField((c) => `সময়কাল অন্তত ${c.number(c.payload.count)} দিন হতে হবে`),
  fwMaxDays: inField((c) => `সময়কাল সর্বোচ্চ ${c.number(c.payload.count)} দিন হতে পারে`),
  fwMonth: inField((c) => `মাস ও বছর লিখুন, যেমন ${c.payload.text}`),
  'ui.calendarFrom': 'শুরু',
  'ui.calendarTo': 'শেষ',
  'ui.calendarPrevious': 'আগের মাস',
  'ui.calendarNext': 'পরের মাস',
  'ui.calendarMonth': 'মাস',
  'ui.calendarYear': 'বছর',
  'ui.calendarStart': 'প্রথম দিনটি বেছে নিন',
  'ui.calendarEnd': (c) => `${c.payload.when} থেকে। শেষ দিনটি বেছে নিন`,
  'ui.phoneCountry': (c) => `${quote(c.label)} ঘরের জন্য দেশ`,
  'ui.clear': 'মুছুন',
  'ui.clearLabel': (c) => `${quote(c.label)} মুছুন`,
  'ui.draftFound': (c) => `আপনার একটি খসড়া আছে, যা ${c.payload.when} সংরক্ষণ করা হয়েছে`,
  'ui.draftElsewhere': (c) =>
    `অন্য একটি ট্যাবে আলাদা খসড়া আছে, যা ${c.payload.when} সংরক্ষণ করা হয়েছে`,
  'ui.draftJustNow': 'এইমাত্র',
  'ui.draftWaits': 'আপনি বেছে না নেওয়া পর্যন্ত নতুন খসড়া রাখা হবে না',
  'ui.draftRestore': 'ফিরিয়ে আনুন',
  'ui.draftDiscard': 'বাদ দিন',
  'ui.draftRestored': 'আপনার খসড়া ফিরিয়ে আনা হয়েছে',
  'ui.draftDiscarded': 'খসড়াটি বাদ দেওয়া হয়েছে',
  'ui.draftEnterAgain': (c) => `খসড়ায় যা রাখা হয় না তা আবার লিখুন: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `সারিগুলো বদলে যাওয়ায় বা মুছে যাওয়ায় এই পরিবর্তনগুলো ফেরানো যায়নি: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'এখানে খসড়া রাখা যাচ্ছে না। পৃষ্ঠা ছাড়ার আগে ফর্মটি শেষ করুন',
  'ui.autosaveUnsaved': 'অসংরক্ষিত পরিবর্তন',
  'ui.autosaveSaving': 'সংরক্ষণ করা হচ্ছে…',
  'ui.autosaveSaved': 'পরিবর্তন সংরক্ষিত হয়েছে',
  'ui.autosaveRetrying': 'পরিবর্তন সংরক্ষিত হয়নি। একটু পরে আবার চেষ্টা করা হবে',
  'ui.autosaveRefused': 'পরিবর্তন সংরক্ষিত হয়নি',
  'ui.leaveUnsaved': 'কিছু পরিবর্তন সংরক্ষণ করা হয়নি। তবুও কি পৃষ্ঠাটি ছেড়ে যাবেন?',
};
