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

const quote = (text: unknown): string => `«\u00a0${text}\u00a0»`;
const says = afterLabel((label) => `Le champ ${quote(label)} `);
const count = (c: Context, n: number, one: string, other = `${one}s`): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.plural(
    c.payload.count,
    c.payload.letters
      ? { one: '# lettre ou chiffre', other: '# lettres ou chiffres' }
      : { one: '# chiffre', other: '# chiffres' },
  );

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# jour', other: '# jours' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `au moins ${count(c, n, 'caractère')}`,
    maxLength: `au plus ${count(c, n, 'caractère')}`,
    letters: `au moins ${count(c, n, 'lettre')}`,
    upper: `au moins ${count(c, n, 'majuscule')}`,
    lower: `au moins ${count(c, n, 'minuscule')}`,
    digits: `au moins ${count(c, n, 'chiffre')}`,
    symbols: `au moins ${count(c, n, 'symbole')}`,
    maxRepeat: `aucun caractère plus de ${c.number(n)} fois de suite`,
    allowed: 'uniquement des caractères autorisés',
    deny: 'difficile à deviner',
  })[name];

/** The French catalog. It is model-written: corrections are welcome. */
export const fr: Catalog = {
  required: says('est obligatoire'),
  email: says('doit être de la forme nom@example.com'),
  minlength: says(
    (c) => `doit contenir au moins ${count(c, c.payload.requiredLength, 'caractère')}`,
  ),
  maxlength: says(
    (c) => `doit contenir au plus ${count(c, c.payload.requiredLength, 'caractère')}`,
  ),
  min: says((c) => `doit être supérieur ou égal à ${c.number(c.payload.min)}`),
  max: says((c) => `doit être inférieur ou égal à ${c.number(c.payload.max)}`),
  pattern: says('n’a pas le format attendu'),
  wrongType: says('contient un type de valeur inattendu. Saisissez-le de nouveau'),
  noWhitespace: says('ne doit pas contenir d’espaces'),
  characters: says((c) => `ne doit pas contenir ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `doit valoir ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'l’une des valeurs autorisées'}`,
  ),
  noneOf: says('contient une valeur indisponible. Choisissez-en une autre'),
  forbiddenWords: says((c) => `ne doit pas contenir ${anyOf(c, c.payload.words)}`),
  password: says((c) => `doit encore respecter ceci\u00a0: ${c.list(unmetRules(c, rule))}`),
  numeric: says('doit contenir un nombre'),
  integer: says('doit contenir un nombre entier'),
  range: says(
    (c) => `doit être compris entre ${c.number(c.payload.min)} et ${c.number(c.payload.max)}`,
  ),
  step: says(
    ({ payload: p, number }) =>
      `doit varier par pas de ${number(p.step)}, par exemple ${number(p.below)} ou ${number(p.above)}`,
  ),
  date: says('doit contenir une date qui existe'),
  minDate: says((c) => `doit indiquer le ${c.date(c.payload.min)} au plus tôt`),
  maxDate: says((c) => `doit indiquer le ${c.date(c.payload.max)} au plus tard`),
  minAge: says((c) => `doit indiquer une date d’il y a au moins ${count(c, c.payload.min, 'an')}`),
  time: says('doit contenir une heure complète'),
  minTime: says((c) => `doit indiquer ${c.time(c.payload.min)} au plus tôt`),
  maxTime: says((c) => `doit indiquer ${c.time(c.payload.max)} au plus tard`),
  emailDomain: says((c) => `doit contenir une adresse chez ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Vouliez-vous dire ${c.payload.suggestion}\u00a0?`,
  url: says((c) => `doit être de la forme ${c.payload.protocols[0]}://example.com`),
  uuid: says('doit contenir un UUID'),
  ip: says(
    ({ payload: { version } }) => `doit contenir une adresse IP${version ? `v${version}` : ''}`,
  ),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'contient une faute de frappe. Vérifiez chaque caractère'
      : 'doit contenir un IBAN complet, commençant par le code du pays',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'contient une faute de frappe. Vérifiez chaque chiffre'
      : 'doit contenir le long numéro inscrit sur la carte',
  ),
  cardBrand: says((c) => `doit correspondre à une carte ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'ne doit pas indiquer une date passée'
      : 'doit être de la forme MM/AA',
  ),
  cardSecurityCode: says(
    (c) => `doit contenir ${c.list(c.payload.lengths.map(c.number), 'or')} chiffres`,
  ),
  phone: says(
    'doit contenir un vrai numéro de téléphone. Pour l’étranger, commencez par + et l’indicatif du pays',
  ),
  minItems: says((c) => `doit compter au moins ${count(c, c.payload.min, 'élément')}`),
  maxItems: says((c) => `doit compter au plus ${count(c, c.payload.max, 'élément')}`),
  unique: says((c) => `ne doit pas répéter la ligne ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}\u00a0: la taille maximale est de ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}\u00a0: le type doit être ${c.list(typeNames(c.payload.accept, { video: 'vidéo', text: 'texte' }), 'or')}`,
  matches: says((c) => `doit être identique au champ ${quote(c.others[0])}`),
  differs: says((c) => `doit être différent du champ ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `doit être ${p.numeric ? 'inférieur' : 'antérieur'}${p.orSame ? ' ou égal' : ''} au champ ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `doit être ${p.numeric ? 'supérieur' : 'postérieur'}${p.orSame ? ' ou égal' : ''} au champ ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Renseignez ${anyOf(c, c.others)}`
      : `Renseignez au moins un élément dans ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('n’a pas pu être vérifié. Envoyez le formulaire pour réessayer'),
  numberFormat: says((c) => `doit contenir un nombre écrit comme ${c.number(12345.6)}`),
  numberPrecision: says('a trop de chiffres pour être conservé exactement'),
  dateFormat: says((c) => `doit contenir une date écrite comme ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('doit comporter un jour, un mois et une année'),
  dateYear: says('doit comporter une année à quatre chiffres'),
  fwWeekday: says('indique un jour de la semaine qui ne correspond pas à la date'),
  fwDateMissing: says('doit comporter une date'),
  fwTimeMissing: says('doit comporter une heure'),
  fwTimeSkipped: says(
    (c) =>
      `ne peut pas indiquer ${c.time(c.payload.time)} ce jour-là, car le changement d’heure saute cette heure. Saisissez-en une autre`,
  ),
  fwCode: says((c) => `doit comporter ${code(c)}`),
  fwMask: says(
    'contient des caractères qui ne correspondent pas à son format. Supprimez-les ou corrigez-les',
  ),
  fwPasted: says((c) => `ne peut pas valoir ${quote(c.payload.text)}. Choisissez sa valeur`),
  fwCutDigits: says(
    (c) =>
      `a reçu ${quote(c.payload.text)}, le tableur a donc pu couper des chiffres. Affichez-y le nombre entier, puis copiez-le de nouveau`,
  ),
  fwFormatChanged: says('a reçu sa valeur avant le changement de format. Vérifiez-la'),
  fwDateTime: says('doit comporter une date réelle et une heure complète'),
  fwLoading: 'Le chargement est en cours, rien n’a donc été envoyé. Réessayez dans un instant',
  fwLoadFailed: 'Le chargement a échoué, rien n’a donc été envoyé. Réessayez',
  fwConflict:
    'Quelqu’un d’autre a modifié les mêmes réponses. Choisissez lesquelles garder, puis réessayez',
  fwAbove: (c) => `Le champ ${quote(c.label)} doit être supérieur à ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `Le champ ${quote(c.label)} doit être inférieur à ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Le champ ${quote(c.label)} n’est pas autorisé ici. Laissez-le vide`,
  fwOnlyOne: (c) => `Ne remplissez qu’un de ces champs\u00a0: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Les réponses correspondent à plusieurs choix de ${quote(c.label)}. Complétez-les`,
  fwMismatch: (c) => `Certaines réponses de ${quote(c.label)} sont incompatibles. Vérifiez-les`,
  fwJson: (c) =>
    `Le champ ${quote(c.label)} doit contenir du JSON valide. Mettez le texte entre guillemets droits`,
  noOption: says('doit être choisi dans la liste'),

  'ui.language': 'fr',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(facultatif)',
  'ui.checking': 'Vérification…',
  'ui.thisField': 'Saisie',
  'ui.thisForm': 'Formulaire',
  'ui.otherField': 'autre',
  'ui.unknownError': says('n’a pas été accepté. Vérifiez-le et réessayez'),
  'ui.summaryTitle': (c) => `Il y a ${count(c, c.payload.count, 'problème')}`,
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, {
      one: 'Afficher # autre problème',
      other: 'Afficher # autres problèmes',
    }),
  'ui.submitFailed':
    'Le formulaire n’a pas pu être envoyé. Vos réponses sont conservées, vous pouvez réessayer',
  'ui.conflict':
    'Quelqu’un d’autre a modifié ces données entre-temps, elles n’ont donc pas été enregistrées. Vos réponses sont conservées',
  'ui.signIn':
    'Votre session a pris fin, rien n’a donc été enregistré. Reconnectez-vous. Vos réponses sont conservées',
  'ui.notAllowed': 'Vous n’avez pas l’autorisation nécessaire, rien n’a donc été enregistré',
  'ui.show': 'Afficher',
  'ui.hide': 'Masquer',
  'ui.showLabel': (c) => `Afficher ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Masquer ${quote(c.label)}`,
  'ui.capsLock': 'Le verrouillage des majuscules est activé',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Fait\u00a0:',
  'ui.ruleUnmet': 'À faire\u00a0:',
  'ui.rulesMet': (c) =>
    `Règles respectées\u00a0: ${c.number(c.payload.met)} sur ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Robustesse\u00a0: ${['très faible', 'faible', 'moyenne', 'forte', 'très forte'][c.payload.score]}`,
  'ui.required': 'Obligatoire',
  'ui.prefix': (c) => `Précédé de ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Il reste ${count(c, c.payload.count, 'caractère')}`,
  'ui.charactersOver': (c) => `${count(c, c.payload.count, 'caractère')} en trop`,
  'ui.day': 'JJ',
  'ui.month': 'MM',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Ouvrir le calendrier pour ${quote(c.label)}`,
  'ui.date': 'Jour',
  'ui.time': 'Heure',
  'ui.timeZone': (c) => `Fuseau horaire\u00a0: ${c.payload.name}`,
  'ui.timeRepeats':
    'Cette heure existe deux fois ce jour-là, en raison du changement d’heure. Choisissez laquelle',
  'ui.firstTime': (c) => `Avant le changement d’heure (${c.payload.name})`,
  'ui.secondTime': (c) => `Après le changement d’heure (${c.payload.name})`,
  'ui.notSet': 'Non défini',
  'ui.codeLength': code,
  'ui.chooseFile': 'Choisissez un fichier ou déposez-le ici',
  'ui.chooseFiles': 'Choisissez des fichiers ou déposez-les ici',
  'ui.oneFileOnly': 'Un seul fichier est accepté ici. Choisissez celui que vous voulez',
  'ui.noFolders': 'Un dossier ne peut pas être ajouté. Choisissez les fichiers qu’il contient',
  'ui.readonly': 'Lecture seule',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Trop volumineux',
  'ui.fileWrongType': 'Type refusé',
  'ui.remove': 'Retirer',
  'ui.removeItem': (c) => `Retirer ${c.payload.name}`,
  'ui.added': (c) => `Ajout\u00a0: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Retrait\u00a0: ${c.payload.name}`,
  'ui.showOptions': (c) => `Afficher les choix pour ${quote(c.label)}`,
  'ui.searching': 'Recherche…',
  'ui.searchFailed': 'La recherche a échoué. Appuyez sur Entrée pour réessayer',
  'ui.typeToSearch': 'Saisissez du texte pour rechercher',
  'ui.noResults': 'Aucun résultat',
  'ui.results': (c) => count(c, c.payload.count, 'résultat'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Ligne',
  'ui.addRow': 'Ajouter une ligne',
  'ui.moveUp': (c) => `Monter ${c.payload.name}`,
  'ui.moveDown': (c) => `Descendre ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} est maintenant en position ${number(p.position)} sur ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}\u00a0: ${c.payload.message}`,
  'ui.tableActions': 'Actions',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# ligne remplie.', other: '# lignes remplies.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# ligne n’a pas été collée, car il est impossible d’en ajouter.',
      other: '# lignes n’ont pas été collées, car il est impossible d’en ajouter.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# cellule n’a pas été collée, faute de colonne.',
      other: '# cellules n’ont pas été collées, faute de colonne.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: '# cellule ignorée, car un collage ne peut pas la modifier.',
      other: '# cellules ignorées, car un collage ne peut pas les modifier.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# cellule n’a pas pu être lue et doit être corrigée.',
      other: '# cellules n’ont pas pu être lues et doivent être corrigées.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Rien n’a été collé. Collez au plus # ligne à la fois.',
      other: 'Rien n’a été collé. Collez au plus # lignes à la fois.',
    }),
  'ui.tableInvalid': (c) =>
    `Cellules qui enfreignent une règle et sont à corriger\u00a0: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Aller à la première erreur',
  'ui.tablePasting': (c) => `Collage des lignes (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Les lignes ont été scindées à chaque ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Les lignes n’ont pas été scindées à chaque ${quote(c.payload.text)}. Pour les scinder, collez-les sous une ligne d’en-têtes.`,
  'ui.tableBlankRows': (c) => `Lignes vides ignorées\u00a0: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Ignoré comme titre, en-tête ou total\u00a0: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Rempli, mais il peut s’agir d’un titre ou d’un total\u00a0: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} a été placé dans la colonne ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Aucune colonne pour ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Rien n’a été collé dans ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Les dates de ${quote(c.payload.name)} ont été lues de sorte que ${quote(c.payload.text)} soit le ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Vérifiez ${quote(c.payload.name)}, où ${quote(c.payload.text)} peut se lire de deux façons.`,
  'ui.tableTotals': 'somme, totaux, sous-total, total général, total HT, total TTC',
  'ui.tableUndo': 'Annuler le collage',
  'ui.tableUndone': 'Le collage est annulé.',
  'ui.tableYes': 'oui, vrai',
  'ui.tableNo': 'non, faux',
  'ui.progress': 'Progression',
  'ui.stepOf': (c) => `Étape ${c.number(c.payload.number)} sur ${c.number(c.payload.count)}`,
  'ui.back': 'Retour',
  'ui.next': 'Suivant',
  'ui.submit': 'Envoyer',
  'ui.conflictsTitle': (c) =>
    `Réponses que quelqu’un d’autre a aussi modifiées\u00a0: ${c.number(c.payload.count)}. Choisissez ce qu’il faut garder`,
  'ui.conflictMine': 'Votre version',
  'ui.conflictTheirs': 'L’autre version',
  'ui.conflictKeepMine': 'Garder la vôtre',
  'ui.conflictUseTheirs': 'Prendre l’autre',
  'ui.conflictRemoved': 'Supprimé',
  'ui.conflictOrder': (c) => `Ordre de ${quote(c.label)}`,
  'ui.conflictsDone': 'Vous avez choisi pour chaque réponse. Vous pouvez enregistrer',
  'ui.viewEmpty': 'Non renseigné',
  'ui.viewYes': 'Oui',
  'ui.viewNo': 'Non',
  'ui.viewChange': 'Modifier',
  'ui.viewChangeField': (c) => `Modifier ${quote(c.label)}`,
  'ui.schemaJson': 'Écrit en JSON',
  'ui.schemaKind': 'Catégorie',
  'ui.schemaEntries': 'Entrées',
  'ui.schemaKey': 'Clé',
  'ui.schemaValue': 'Valeur',
  'ui.schemaAdd': (c) => `Ajouter ${quote(c.label)}`,
  fwNotAdded: (c) => `Impossible d’ajouter ${quote(c.payload.text)}. Réessayez`,
  'ui.loading': 'Chargement…',
  'ui.notLoaded': 'Non chargé',
  'ui.tryAgain': 'Réessayer',
  'ui.optionsFailed': 'Impossible de charger les choix',
  'ui.optionsCleared': (c) =>
    `Le champ ${quote(c.label)} ne propose plus ${c.list(c.payload.names.map(quote))}. Choisissez à nouveau`,
  'ui.addOption': (c) => `Ajouter ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Impossible d’envoyer ${c.list(c.payload.names.map(quote))}. Réessayez, ou retirez ce qui a échoué`,
  'ui.cancel': 'Annuler',
  'ui.uploading': 'Envoi en cours…',
  'ui.uploaded': 'Envoyé',
  'ui.uploadFailed': 'L’envoi a échoué',
  'ui.uploadLost': 'L’envoi a été interrompu. Choisissez à nouveau le fichier',
  fwUnavailable: (c) =>
    `Le ${c.date(c.payload.day)} n’est pas disponible. Choisissez un autre jour`,
  fwRangeHalf: (c) => `Le champ ${quote(c.label)} doit avoir un premier et un dernier jour`,
  fwRangeOrder: (c) => `Le champ ${quote(c.label)} ne doit pas finir avant de commencer`,
  fwMinDays: (c) => `Le champ ${quote(c.label)} doit couvrir au moins ${days(c)}`,
  fwMaxDays: (c) => `Le champ ${quote(c.label)} doit couvrir au plus ${days(c)}`,
  fwMonth: (c) =>
    `Le champ ${quote(c.label)} doit être un mois et une année, par exemple ${c.payload.text}`,
  'ui.calendarFrom': 'Du',
  'ui.calendarTo': 'Au',
  'ui.calendarPrevious': 'Mois précédent',
  'ui.calendarNext': 'Mois suivant',
  'ui.calendarMonth': 'Mois',
  'ui.calendarYear': 'Année',
  'ui.calendarStart': 'Choisissez le premier jour',
  'ui.calendarEnd': (c) => `À partir du ${c.payload.when}. Choisissez le dernier jour`,
  'ui.phoneCountry': (c) => `Pays pour ${quote(c.label)}`,
  'ui.clear': 'Effacer',
  'ui.clearLabel': (c) => `Effacer ${quote(c.label)}`,
  'ui.draftFound': (c) => `Vous avez un brouillon, enregistré ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `Un autre onglet a un brouillon différent, enregistré ${c.payload.when}`,
  'ui.draftJustNow': 'à l’instant',
  'ui.draftWaits': 'Aucun nouveau brouillon n’est enregistré avant votre choix',
  'ui.draftRestore': 'Restaurer',
  'ui.draftDiscard': 'Abandonner',
  'ui.draftRestored': 'Votre brouillon est restauré',
  'ui.draftDiscarded': 'Le brouillon est abandonné',
  'ui.draftEnterAgain': (c) =>
    `Saisissez de nouveau ce qu’un brouillon ne conserve pas\u00a0: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Impossible de restaurer vos modifications de lignes changées ou supprimées depuis\u00a0: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Aucun brouillon ne peut être conservé ici. Terminez le formulaire avant de quitter la page',
  'ui.autosaveUnsaved': 'Modifications non enregistrées',
  'ui.autosaveSaving': 'Enregistrement…',
  'ui.autosaveSaved': 'Modifications enregistrées',
  'ui.autosaveRetrying': 'Échec de l’enregistrement. Nouvel essai dans un instant',
  'ui.autosaveRefused': 'Échec de l’enregistrement',
  'ui.leaveUnsaved':
    'Certaines modifications ne sont pas enregistrées. Quitter la page quand même\u00a0?',
};
