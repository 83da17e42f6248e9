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
// The verb agrees with what the field holds, and never with its label.
const inField = afterLabel((label) => `${quote(label)} में `);
const value = afterLabel((label) => `${quote(label)} का मान `);
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');
const count = (c: Context, n: number, one: string, other: string): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
/** So many of a masculine noun, with the "must be" that agrees. */
const needs = (c: Context, n: number, noun: string): string =>
  count(c, n, `${noun} होना चाहिए`, `${noun} होने चाहिए`);

/** Joins a server's or a schema's messages. A Hindi sentence ends in a danda. */
const joined = ({ payload }: MessageContext<{ messages: string[] }>): string =>
  payload.messages.reduce((text, next) => `${text}${/[।.!?]$/.test(text) ? '' : '।'} ${next}`);

const codeNoun = (letters: boolean): string => (letters ? 'अक्षर या अंक' : 'अंक');

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# दिन', other: '# दिन' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `कम से कम ${c.number(n)} वर्ण`,
    maxLength: `अधिकतम ${c.number(n)} वर्ण`,
    letters: `कम से कम ${c.number(n)} अक्षर`,
    upper: `कम से कम ${count(c, n, 'बड़ा अक्षर', 'बड़े अक्षर')}`,
    lower: `कम से कम ${count(c, n, 'छोटा अक्षर', 'छोटे अक्षर')}`,
    digits: `कम से कम ${c.number(n)} अंक`,
    symbols: `कम से कम ${c.number(n)} विशेष चिह्न`,
    maxRepeat: `कोई वर्ण लगातार ${c.number(n)} बार से ज़्यादा नहीं`,
    allowed: 'केवल अनुमति वाले वर्ण',
    deny: 'अनुमान लगाना आसान न हो',
  })[name];

/** The Hindi catalog. It is model-written: corrections are welcome. */
export const hi: Catalog = {
  required: (c) => `${quote(c.label)} भरना ज़रूरी है`,
  email: inField('name@example.com जैसा पता होना चाहिए'),
  minlength: inField((c) => `कम से कम ${needs(c, c.payload.requiredLength, 'वर्ण')}`),
  maxlength: inField((c) => `${c.number(c.payload.requiredLength)} से ज़्यादा वर्ण नहीं होने चाहिए`),
  min: value((c) => `${c.number(c.payload.min)} या उससे ज़्यादा होना चाहिए`),
  max: value((c) => `${c.number(c.payload.max)} या उससे कम होना चाहिए`),
  pattern: value('सही फ़ॉर्मैट में नहीं है'),
  wrongType: inField('गलत तरह का मान है। इसे फिर से डालें'),
  noWhitespace: inField('खाली जगह नहीं होनी चाहिए'),
  characters: inField((c) => `${anyOf(c, c.payload.characters)} नहीं होना चाहिए`),
  oneOf: value(
    (c) =>
      `${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'अनुमति वाले मानों में से एक'} होना चाहिए`,
  ),
  noneOf: inField('डाला गया मान उपलब्ध नहीं है। कोई दूसरा चुनें'),
  forbiddenWords: inField((c) => `${anyOf(c, c.payload.words)} शब्द नहीं होना चाहिए`),
  password: inField((c) => `ये शर्तें पूरी होनी बाकी हैं: ${c.list(unmetRules(c, rule))}`),
  numeric: inField('कोई संख्या होनी चाहिए'),
  integer: inField('पूर्णांक होना चाहिए'),
  range: value((c) => `${c.number(c.payload.min)} से ${c.number(c.payload.max)} तक होना चाहिए`),
  step: value(
    ({ payload: p, number }) =>
      `${number(p.step)} के अंतराल में होना चाहिए, जैसे ${number(p.below)} या ${number(p.above)}`,
  ),
  date: inField('ऐसी तारीख होनी चाहिए जो कैलेंडर में हो'),
  minDate: inField((c) => `${c.date(c.payload.min)} या उसके बाद की तारीख होनी चाहिए`),
  maxDate: inField((c) => `${c.date(c.payload.max)} या उससे पहले की तारीख होनी चाहिए`),
  minAge: inField((c) => `कम से कम ${c.number(c.payload.min)} साल पहले की तारीख होनी चाहिए`),
  time: inField('घंटे और मिनट दोनों होने चाहिए'),
  minTime: inField((c) => `${c.time(c.payload.min)} या उसके बाद का समय होना चाहिए`),
  maxTime: inField((c) => `${c.time(c.payload.max)} या उससे पहले का समय होना चाहिए`),
  emailDomain: inField((c) => `${c.list(c.payload.domains, 'or')} का पता होना चाहिए`),
  emailSuggestion: (c) => `क्या आपका मतलब ${c.payload.suggestion} था?`,
  url: inField((c) => `${c.payload.protocols[0]}://example.com जैसा पता होना चाहिए`),
  uuid: inField('UUID होना चाहिए'),
  ip: inField(({ payload: { version } }) => `IP${version ? `v${version}` : ''} पता होना चाहिए`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'टाइपिंग की गलती है। हर वर्ण जाँचें'
      : 'देश के कोड से शुरू होने वाला पूरा IBAN होना चाहिए',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'टाइपिंग की गलती है। हर अंक जाँचें'
      : 'कार्ड पर लिखा पूरा नंबर होना चाहिए',
  ),
  cardBrand: inField((c) => `${c.list(c.payload.brands, 'or')} कार्ड का नंबर होना चाहिए`),
  cardExpiry: inField((c) =>
    c.payload.reason === 'expired'
      ? 'बीती हुई तारीख नहीं होनी चाहिए'
      : 'महीना और साल होना चाहिए, जैसे 12/30',
  ),
  cardSecurityCode: inField((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} अंक होने चाहिए`),
  phone: inField('सही फ़ोन नंबर होना चाहिए। विदेश का नंबर + और देश के कोड से शुरू करें'),
  minItems: inField((c) => `कम से कम ${needs(c, c.payload.min, 'आइटम')}`),
  maxItems: inField((c) => `${c.number(c.payload.max)} से ज़्यादा आइटम नहीं होने चाहिए`),
  unique: value((c) => `पंक्ति ${c.number(c.payload.first + 1)} से अलग होना चाहिए`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))} का आकार ${c.fileSize(c.payload.max)} से ज़्यादा नहीं होना चाहिए`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))} का प्रकार ${c.list(typeNames(c.payload.accept, { image: 'इमेज', audio: 'ऑडियो', video: 'वीडियो', text: 'टेक्स्ट' }), 'or')} होना चाहिए`,
  matches: value((c) => `${quote(c.others[0])} से मेल खाना चाहिए`),
  differs: value((c) => `${quote(c.others[0])} से अलग होना चाहिए`),
  before: value(
    ({ payload: p, others }) =>
      `${quote(others[0])} ${p.numeric ? (p.orSame ? 'से ज़्यादा नहीं' : 'से कम') : p.orSame ? 'के बाद का नहीं' : 'से पहले का'} होना चाहिए`,
  ),
  after: value(
    ({ payload: p, others }) =>
      `${quote(others[0])} ${p.numeric ? (p.orSame ? 'से कम नहीं' : 'से ज़्यादा') : p.orSame ? 'से पहले का नहीं' : 'के बाद का'} होना चाहिए`,
  ),
  atLeastOne: (c) =>
    c.others.length ? `${anyOf(c, c.others)} भरें` : `${quote(c.label)} में कम से कम एक जानकारी भरें`,
  schema: joined,
  server: joined,
  remoteFailed: (c) => `${quote(c.label)} की जाँच नहीं हो सकी। फिर से कोशिश करने के लिए फ़ॉर्म सबमिट करें`,
  numberFormat: inField((c) => `संख्या ${c.number(12345.6)} की तरह लिखी होनी चाहिए`),
  numberPrecision: inField('इतने ज़्यादा अंक हैं कि संख्या सटीक रूप से सेव नहीं हो सकती'),
  dateFormat: inField((c) => `तारीख ${c.date('2025-12-31', 'numeric')} की तरह लिखी होनी चाहिए`),
  dateIncomplete: inField('दिन, महीना और साल होना चाहिए'),
  dateYear: inField('साल चार अंकों का होना चाहिए'),
  fwWeekday: inField('सप्ताह का दिन तारीख से मेल नहीं खाता। दोनों जाँचें'),
  fwDateMissing: inField('तारीख होनी चाहिए'),
  fwTimeMissing: inField('समय होना चाहिए'),
  fwTimeSkipped: inField(
    (c) =>
      `उस दिन ${c.time(c.payload.time)} का समय नहीं हो सकता, क्योंकि तब घड़ियाँ आगे कर दी जाती हैं। कोई दूसरा समय डालें`,
  ),
  fwCode: inField((c) => needs(c, c.payload.count, codeNoun(c.payload.letters))),
  fwMask: inField('ऐसे वर्ण हैं जो फ़ॉर्मैट से मेल नहीं खाते। उन्हें हटाएँ या ठीक करें'),
  fwPasted: value((c) => `${quote(c.payload.text)} नहीं हो सकता। इसका मान चुनें`),
  fwCutDigits: inField(
    (c) =>
      `${quote(c.payload.text)} आया है, इसलिए हो सकता है कि स्प्रेडशीट ने अंक काट दिए हों। वहाँ पूरी संख्या दिखाएँ और फिर से कॉपी करें`,
  ),
  fwFormatChanged: inField('मान फ़ॉर्मैट बदलने से पहले डाला गया था। इसे जाँचें'),
  fwDateTime: inField('सही तारीख और पूरा समय होना चाहिए'),
  fwLoading: 'यह अभी लोड हो रहा है, इसलिए भेजा नहीं गया। थोड़ी देर में फिर कोशिश करें',
  fwLoadFailed: 'यह लोड नहीं हो सका, इसलिए भेजा नहीं गया। फिर कोशिश करें',
  fwConflict: 'किसी और ने भी यही जवाब बदले हैं। चुनें कि कौन-से रखने हैं, फिर दोबारा कोशिश करें',
  fwAbove: (c) => `${quote(c.label)} का मान ${c.number(c.payload.limit)} से ज़्यादा होना चाहिए`,
  fwBelow: (c) => `${quote(c.label)} का मान ${c.number(c.payload.limit)} से कम होना चाहिए`,
  fwNotAllowed: (c) => `यहाँ ${quote(c.label)} की अनुमति नहीं है। इसे खाली छोड़ें`,
  fwOnlyOne: (c) => `इनमें से केवल एक भरें: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) => `जवाब ${quote(c.label)} के कई विकल्पों से मेल खाते हैं। और जानकारी भरें`,
  fwMismatch: (c) => `${quote(c.label)} में ऐसे जवाब हैं जो एक साथ मान्य नहीं हैं। उन्हें जाँचें`,
  fwJson: (c) => `${quote(c.label)} में मान्य JSON होना चाहिए। टेक्स्ट को दोहरे उद्धरण चिह्नों में लिखें`,
  noOption: value('सूची में से चुनें'),

  'ui.language': 'hi',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(वैकल्पिक)',
  'ui.checking': 'जाँच हो रही है…',
  'ui.thisField': 'फ़ील्ड',
  'ui.thisForm': 'फ़ॉर्म',
  'ui.otherField': 'अन्य फ़ील्ड',
  'ui.unknownError': value('स्वीकार नहीं हुआ। इसे जाँचें और फिर से कोशिश करें'),
  'ui.summaryTitle': (c) => count(c, c.payload.count, 'समस्या है', 'समस्याएँ हैं'),
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, { one: '# और समस्या दिखाएँ', other: '# और समस्याएँ दिखाएँ' }),
  'ui.submitFailed': 'फ़ॉर्म भेजा नहीं जा सका। आपके जवाब अब भी यहीं हैं, फिर से कोशिश करें',
  'ui.conflict': 'इस बीच किसी और ने इसे बदल दिया है, इसलिए यह सेव नहीं हुआ। आपके जवाब अब भी यहीं हैं',
  'ui.signIn': 'आप साइन आउट हो गए हैं, इसलिए यह सेव नहीं हुआ। फिर से साइन इन करें। आपके जवाब अब भी यहीं हैं',
  'ui.notAllowed': 'आपको इसकी अनुमति नहीं है, इसलिए यह सेव नहीं हुआ',
  'ui.show': 'दिखाएँ',
  'ui.hide': 'छिपाएँ',
  'ui.showLabel': (c) => `${quote(c.label)} दिखाएँ`,
  'ui.hideLabel': (c) => `${quote(c.label)} छिपाएँ`,
  'ui.capsLock': 'Caps Lock चालू है',
  'ui.passwordRule': (c) => rule(c, c.payload.rule, c.payload.count),
  'ui.ruleMet': 'पूरा हुआ:',
  'ui.ruleUnmet': 'अभी बाकी:',
  'ui.rulesMet': (c) => `पूरी हुई शर्तें: ${c.number(c.payload.total)} में से ${c.number(c.payload.met)}`,
  'ui.strength': (c) =>
    `मज़बूती: ${['बहुत कम', 'कम', 'ठीक-ठाक', 'अच्छी', 'बहुत अच्छी'][c.payload.score]}`,
  'ui.required': 'ज़रूरी',
  'ui.prefix': (c) => `इससे पहले ${c.payload.name} है`,
  'ui.charactersLeft': (c) => count(c, c.payload.count, 'वर्ण बाकी है', 'वर्ण बाकी हैं'),
  'ui.charactersOver': (c) => count(c, c.payload.count, 'वर्ण ज़्यादा है', 'वर्ण ज़्यादा हैं'),
  'ui.day': 'दिन',
  'ui.month': 'महीना',
  'ui.year': 'साल',
  'ui.openPicker': (c) => `${quote(c.label)} के लिए कैलेंडर खोलें`,
  'ui.date': 'तारीख',
  'ui.time': 'समय',
  'ui.timeZone': (c) => `समय क्षेत्र: ${c.payload.name}`,
  'ui.timeRepeats': 'उस दिन यह समय दो बार आता है, क्योंकि घड़ियाँ पीछे की जाती हैं। इनमें से एक चुनें',
  'ui.firstTime': (c) => `घड़ी का समय बदलने से पहले (${c.payload.name})`,
  'ui.secondTime': (c) => `घड़ी का समय बदलने के बाद (${c.payload.name})`,
  'ui.notSet': 'सेट नहीं है',
  'ui.codeLength': (c) => `${c.number(c.payload.count)} ${codeNoun(c.payload.letters)}`,
  'ui.chooseFile': 'फ़ाइल चुनें या उसे खींचकर यहाँ छोड़ें',
  'ui.chooseFiles': 'फ़ाइलें चुनें या उन्हें खींचकर यहाँ छोड़ें',
  'ui.oneFileOnly': 'यहाँ केवल एक फ़ाइल जोड़ी जा सकती है। जो चाहिए, उसे चुनें',
  'ui.noFolders': 'फ़ोल्डर नहीं जोड़ा जा सकता। उसके अंदर की फ़ाइलें चुनें',
  'ui.readonly': 'केवल पढ़ने के लिए',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'बहुत बड़ी',
  'ui.fileWrongType': 'गलत प्रकार',
  'ui.remove': 'हटाएँ',
  'ui.removeItem': (c) => `${c.payload.name} हटाएँ`,
  'ui.added': (c) => `${c.list(c.payload.names)} को जोड़ा गया`,
  'ui.removed': (c) => `${c.payload.name} को हटाया गया`,
  'ui.showOptions': (c) => `${quote(c.label)} के विकल्प दिखाएँ`,
  'ui.searching': 'खोज जारी है…',
  'ui.searchFailed': 'खोज नहीं हो सकी। फिर से कोशिश करने के लिए Enter दबाएँ',
  'ui.typeToSearch': 'खोजने के लिए टाइप करें',
  'ui.noResults': 'कोई नतीजा नहीं मिला',
  'ui.results': (c) => count(c, c.payload.count, 'नतीजा', 'नतीजे'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'पंक्ति',
  'ui.addRow': 'पंक्ति जोड़ें',
  'ui.moveUp': (c) => `${c.payload.name} को ऊपर ले जाएँ`,
  'ui.moveDown': (c) => `${c.payload.name} को नीचे ले जाएँ`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} अब ${number(p.count)} में से स्थान ${number(p.position)} पर है`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'कार्रवाइयाँ',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# पंक्ति भरी गई।', other: '# पंक्तियाँ भरी गईं।' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# पंक्ति छूट गई, क्योंकि और पंक्तियाँ नहीं जोड़ी जा सकतीं।',
      other: '# पंक्तियाँ छूट गईं, क्योंकि और पंक्तियाँ नहीं जोड़ी जा सकतीं।',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# सेल छूट गया, क्योंकि उसके लिए कोई कॉलम नहीं है।',
      other: '# सेल छूट गए, क्योंकि उनके लिए कोई कॉलम नहीं है।',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: '# सेल छोड़ दिया गया, जिसे पेस्ट करके नहीं बदला जा सकता।',
      other: '# सेल छोड़ दिए गए, जिन्हें पेस्ट करके नहीं बदला जा सकता।',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# सेल पढ़ा नहीं जा सका, उसे ठीक करना होगा।',
      other: '# सेल पढ़े नहीं जा सके, उन्हें ठीक करना होगा।',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'कुछ भी पेस्ट नहीं हुआ। एक बार में अधिकतम # पंक्ति पेस्ट करें।',
      other: 'कुछ भी पेस्ट नहीं हुआ। एक बार में अधिकतम # पंक्तियाँ पेस्ट करें।',
    }),
  'ui.tableInvalid': (c) => `नियम तोड़ने वाले सेल, जिन्हें ठीक करना है: ${c.number(c.payload.count)}।`,
  'ui.tableGoToError': 'पहली गड़बड़ी पर जाएँ',
  'ui.tablePasting': (c) => `पंक्तियाँ पेस्ट हो रही हैं (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `पंक्तियों को हर ${quote(c.payload.text)} पर बाँटा गया।`,
  'ui.tableNotSplit': (c) =>
    `पंक्तियों को हर ${quote(c.payload.text)} पर नहीं बाँटा गया। बाँटने के लिए इन्हें हेडर की पंक्ति के साथ पेस्ट करें।`,
  'ui.tableBlankRows': (c) => `छोड़ी गई खाली पंक्तियाँ: ${c.number(c.payload.count)}।`,
  'ui.tablePassedOver': (c) =>
    `शीर्षक, हेडर या योग मानकर छोड़ा गया: ${c.list(c.payload.names.map(quote))}।`,
  'ui.tableDoubtful': (c) =>
    `भरा गया, पर यह शीर्षक या योग हो सकता है: ${c.list(c.payload.names.map(quote))}।`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} को ${quote(c.payload.name)} कॉलम में रखा गया।`,
  'ui.tableNoColumn': (c) => `${c.list(c.payload.names.map(quote))} के लिए कोई कॉलम नहीं मिला।`,
  'ui.tableNotFilled': (c) => `${c.list(c.payload.names.map(quote))} में कुछ पेस्ट नहीं हुआ।`,
  'ui.tableDateOrder': (c) =>
    `${quote(c.payload.name)} की तारीखें इस तरह पढ़ी गईं कि ${quote(c.payload.text)} का मतलब ${c.payload.when} है।`,
  'ui.tableAmbiguous': (c) =>
    `${quote(c.payload.name)} को जाँचें, जहाँ ${quote(c.payload.text)} को दो तरह से पढ़ा जा सकता है।`,
  'ui.tableTotals': 'कुल, योग, कुल योग, उप-योग',
  'ui.tableUndo': 'पेस्ट को पहले जैसा करें',
  'ui.tableUndone': 'पेस्ट किए गए बदलाव वापस ले लिए गए।',
  'ui.tableYes': 'हाँ, हां, सही, सत्य',
  'ui.tableNo': 'नहीं, गलत, असत्य',
  'ui.progress': 'प्रगति',
  'ui.stepOf': (c) => `${c.number(c.payload.count)} में से चरण ${c.number(c.payload.number)}`,
  'ui.back': 'पीछे जाएँ',
  'ui.next': 'आगे बढ़ें',
  'ui.submit': 'सबमिट करें',
  'ui.conflictsTitle': (c) =>
    `जवाब जो किसी और ने भी बदले हैं: ${c.number(c.payload.count)}। चुनें कि क्या रखना है`,
  'ui.conflictMine': 'आपका',
  'ui.conflictTheirs': 'उनका',
  'ui.conflictKeepMine': 'अपना रखें',
  'ui.conflictUseTheirs': 'उनका लें',
  'ui.conflictRemoved': 'हटाया गया',
  'ui.conflictOrder': (c) => `${quote(c.label)} का क्रम`,
  'ui.conflictsDone': 'आपने हर जवाब के लिए चुन लिया है। अब आप सेव कर सकते हैं',
  'ui.viewEmpty': 'नहीं दिया गया',
  'ui.viewYes': 'हाँ',
  'ui.viewNo': 'नहीं',
  'ui.viewChange': 'बदलें',
  'ui.viewChangeField': (c) => `${quote(c.label)} बदलें`,
  'ui.schemaJson': 'JSON में लिखा हुआ',
  'ui.schemaKind': 'प्रकार',
  'ui.schemaEntries': 'प्रविष्टियाँ',
  'ui.schemaKey': 'कुंजी',
  'ui.schemaValue': 'मान',
  'ui.schemaAdd': (c) => `${quote(c.label)} जोड़ें`,
  fwNotAdded: (c) => `${quote(c.payload.text)} जोड़ा नहीं जा सका। फिर से कोशिश करें`,
  'ui.loading': 'लोड हो रहा है…',
  'ui.notLoaded': 'लोड नहीं हुआ',
  'ui.tryAgain': 'फिर से कोशिश करें',
  'ui.optionsFailed': 'विकल्प लोड नहीं हो सके',
  'ui.optionsCleared': (c) =>
    `${quote(c.label)} में अब ${c.list(c.payload.names.map(quote))} उपलब्ध नहीं है। फिर से चुनें`,
  'ui.addOption': (c) => `${quote(c.payload.text)} जोड़ें`,
  fwUpload: (c) =>
    `${c.list(c.payload.names.map(quote))} अपलोड नहीं हो सका। फिर से कोशिश करें, या जो विफल हुआ उसे हटाएँ`,
  'ui.cancel': 'रद्द करें',
  'ui.uploading': 'अपलोड हो रहा है…',
  'ui.uploaded': 'अपलोड हो गया',
  'ui.uploadFailed': 'अपलोड विफल रहा',
  'ui.uploadLost': 'अपलोड बीच में रुक गया। फ़ाइल फिर से चुनें',
  fwUnavailable: (c) => `${c.date(c.payload.day)} उपलब्ध नहीं है। कोई और दिन चुनें`,
  fwRangeHalf: (c) => `${quote(c.label)} में पहला और आख़िरी दिन होना चाहिए`,
  fwRangeOrder: (c) => `${quote(c.label)} की अवधि शुरू होने से पहले ख़त्म नहीं हो सकती`,
  fwMinDays: (c) => `${quote(c.label)} की अवधि कम से कम ${days(c)} होनी चाहिए`,
  fwMaxDays: (c) => `${quote(c.label)} की अवधि अधिकतम ${days(c)} हो सकती है`,
  fwMonth: (c) => `${quote(c.label)} में महीना और साल होना चाहिए, जैसे ${c.payload.text}`,
  'ui.calendarFrom': 'शुरुआत',
  'ui.calendarTo': 'समाप्ति',
  'ui.calendarPrevious': 'पिछला महीना',
  'ui.calendarNext': 'अगला महीना',
  'ui.calendarMonth': 'महीना',
  'ui.calendarYear': 'साल',
  'ui.calendarStart': 'पहला दिन चुनें',
  'ui.calendarEnd': (c) => `${c.payload.when} से। आख़िरी दिन चुनें`,
  'ui.phoneCountry': (c) => `${quote(c.label)} के लिए देश`,
  'ui.clear': 'साफ़ करें',
  'ui.clearLabel': (c) => `${quote(c.label)} साफ़ करें`,
  'ui.draftFound': (c) => `आपका एक ड्राफ़्ट है, जो ${c.payload.when} सेव हुआ था`,
  'ui.draftElsewhere': (c) => `दूसरे टैब में एक अलग ड्राफ़्ट है, जो ${c.payload.when} सेव हुआ था`,
  'ui.draftJustNow': 'अभी-अभी',
  'ui.draftWaits': 'जब तक आप नहीं चुनते, नया ड्राफ़्ट सेव नहीं होगा',
  'ui.draftRestore': 'वापस लाएँ',
  'ui.draftDiscard': 'हटाएँ',
  'ui.draftRestored': 'आपका ड्राफ़्ट वापस आ गया है',
  'ui.draftDiscarded': 'ड्राफ़्ट हटा दिया गया है',
  'ui.draftEnterAgain': (c) =>
    `जो जानकारी ड्राफ़्ट में सेव नहीं होती, उसे फिर से डालें: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `जो पंक्तियाँ इस बीच बदली या हटाई गई हैं, उनके बदलाव वापस नहीं लाए जा सके: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'यहाँ ड्राफ़्ट सेव नहीं हो सकता। जाने से पहले फ़ॉर्म पूरा करें',
  'ui.autosaveUnsaved': 'बदलाव अभी सेव नहीं हुए हैं',
  'ui.autosaveSaving': 'सेव हो रहा है…',
  'ui.autosaveSaved': 'बदलाव सेव हो गए',
  'ui.autosaveRetrying': 'बदलाव सेव नहीं हो सके। जल्द ही फिर से कोशिश होगी',
  'ui.autosaveRefused': 'बदलाव सेव नहीं हो सके',
  'ui.leaveUnsaved': 'आपके बदलाव सेव नहीं हुए हैं। क्या फिर भी यह पेज छोड़ना है?',
};
