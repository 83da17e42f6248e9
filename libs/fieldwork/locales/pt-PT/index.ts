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

const quote = (text: unknown): string => `«${text}»`;
const says = afterLabel((label) => `O campo ${quote(label)} `);
const count = (c: Context, n: number, one: string, other = `${one}s`): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const characters = (c: Context, n: number): string => count(c, n, 'caráter', 'carateres');
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'letra ou algarismo', 'letras ou algarismos')
    : count(c, c.payload.count, 'algarismo');

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `pelo menos ${characters(c, n)}`,
    maxLength: `no máximo ${characters(c, n)}`,
    letters: `pelo menos ${count(c, n, 'letra')}`,
    upper: `pelo menos ${count(c, n, 'maiúscula')}`,
    lower: `pelo menos ${count(c, n, 'minúscula')}`,
    digits: `pelo menos ${count(c, n, 'algarismo')}`,
    symbols: `pelo menos ${count(c, n, 'símbolo')}`,
    maxRepeat: `nenhum caráter mais de ${count(c, n, 'vez seguida', 'vezes seguidas')}`,
    allowed: 'apenas carateres permitidos',
    deny: 'difícil de adivinhar',
  })[name];

/** The Portuguese (European) catalog. It is model-written: corrections are welcome. */
export const ptPT: Catalog = {
  required: says('é de preenchimento obrigatório'),
  email: says('tem de ter o formato nome@example.com'),
  minlength: says((c) => `tem de ter pelo menos ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `pode ter no máximo ${characters(c, c.payload.requiredLength)}`),
  min: says((c) => `tem de ser igual ou superior a ${c.number(c.payload.min)}`),
  max: says((c) => `tem de ser igual ou inferior a ${c.number(c.payload.max)}`),
  pattern: says('não está no formato esperado'),
  wrongType: says('contém um tipo de valor incorreto. Volte a introduzi-lo'),
  noWhitespace: says('não pode conter espaços'),
  characters: says((c) => `não pode conter ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `tem de ser ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'um dos valores permitidos'}`,
  ),
  noneOf: says('contém um valor indisponível. Escolha outro'),
  forbiddenWords: says((c) => `não pode conter ${anyOf(c, c.payload.words)}`),
  password: says((c) => `ainda tem de cumprir o seguinte: ${c.list(unmetRules(c, rule))}`),
  numeric: says('tem de ser um número'),
  integer: says('tem de ser um número inteiro'),
  range: says((c) => `tem de estar entre ${c.number(c.payload.min)} e ${c.number(c.payload.max)}`),
  step: says(
    (c) =>
      `tem de variar de ${c.number(c.payload.step)} em ${c.number(c.payload.step)}, como ${c.number(c.payload.below)} ou ${c.number(c.payload.above)}`,
  ),
  date: says('tem de ser uma data que exista'),
  minDate: says((c) => `não pode ser anterior a ${c.date(c.payload.min)}`),
  maxDate: says((c) => `não pode ser posterior a ${c.date(c.payload.max)}`),
  minAge: says((c) => `tem de ser uma data de há pelo menos ${count(c, c.payload.min, 'ano')}`),
  time: says('tem de ser uma hora completa'),
  minTime: says((c) => `tem de indicar ${c.time(c.payload.min)} ou mais tarde`),
  maxTime: says((c) => `tem de indicar ${c.time(c.payload.max)} ou mais cedo`),
  emailDomain: says((c) => `tem de ser um endereço de ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Queria dizer ${c.payload.suggestion}?`,
  url: says((c) => `tem de ter o formato ${c.payload.protocols[0]}://example.com`),
  uuid: says('tem de ser um UUID'),
  ip: says((c) => `tem de ser um endereço IP${c.payload.version ? `v${c.payload.version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'tem uma gralha. Verifique cada caráter'
      : 'tem de ser um IBAN completo, a começar pelo código do país',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'tem uma gralha. Verifique cada algarismo'
      : 'tem de ser o número comprido do cartão',
  ),
  cardBrand: says((c) => `tem de ser de um cartão ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'não pode ser uma data passada' : 'tem de ter o formato MM/AA',
  ),
  cardSecurityCode: says(
    (c) => `tem de ter ${c.list(c.payload.lengths.map(c.number), 'or')} algarismos`,
  ),
  phone: says(
    'tem de ser um número de telefone real. Se for do estrangeiro, comece por + e pelo indicativo do país',
  ),
  minItems: says((c) => `tem de ter pelo menos ${count(c, c.payload.min, 'elemento')}`),
  maxItems: says((c) => `pode ter no máximo ${count(c, c.payload.max, 'elemento')}`),
  unique: says((c) => `não pode repetir a linha ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: o tamanho máximo é ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: o tipo tem de ser ${c.list(typeNames(c.payload.accept, { image: 'imagem', audio: 'áudio', video: 'vídeo', text: 'texto' }), 'or')}`,
  matches: says((c) => `tem de ser igual a ${quote(c.others[0])}`),
  differs: says((c) => `tem de ser diferente de ${quote(c.others[0])}`),
  before: says(
    (c) =>
      `tem de ser ${c.payload.orSame ? 'igual ou ' : ''}${c.payload.numeric ? 'inferior' : 'anterior'} a ${quote(c.others[0])}`,
  ),
  after: says(
    (c) =>
      `tem de ser ${c.payload.orSame ? 'igual ou ' : ''}${c.payload.numeric ? 'superior' : 'posterior'} a ${quote(c.others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Preencha ${anyOf(c, c.others)}`
      : `Preencha pelo menos um elemento de ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: (c) =>
    `Não foi possível verificar o campo ${quote(c.label)}. Submeta o formulário para tentar novamente`,
  numberFormat: says((c) => `tem de ser um número escrito como ${c.number(12345.6)}`),
  numberPrecision: says('tem demasiados algarismos para ser guardado com exatidão'),
  dateFormat: says((c) => `tem de ser uma data escrita como ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('tem de incluir o dia, o mês e o ano'),
  dateYear: says('tem de incluir um ano com quatro algarismos'),
  fwWeekday: says('indica um dia da semana que não corresponde à data. Verifique ambos'),
  fwDateMissing: says('tem de incluir uma data'),
  fwTimeMissing: says('tem de incluir uma hora'),
  fwTimeSkipped: says(
    (c) =>
      `não pode indicar ${c.time(c.payload.time)} nesse dia, porque os relógios adiantam. Introduza outra hora`,
  ),
  fwCode: says((c) => `tem de ter ${code(c)}`),
  fwMask: says('tem carateres que não respeitam o formato. Remova-os ou corrija-os'),
  fwPasted: says((c) => `não pode ser ${quote(c.payload.text)}. Escolha o valor`),
  fwCutDigits: says(
    (c) =>
      `chegou como ${quote(c.payload.text)}, pelo que a folha de cálculo pode ter cortado algarismos. Mostre aí o número completo e volte a copiá-lo`,
  ),
  fwFormatChanged: says('foi preenchido antes da mudança de formato. Verifique-o'),
  fwDateTime: says('tem de incluir uma data real e uma hora completa'),
  fwLoading:
    'Os dados ainda estão a carregar, pelo que nada foi enviado. Tente novamente dentro de momentos',
  fwLoadFailed: 'Não foi possível carregar os dados, pelo que nada foi enviado. Tente novamente',
  fwConflict:
    'Outra pessoa alterou as mesmas respostas. Escolha as que pretende manter e tente novamente',
  fwAbove: says((c) => `tem de ser superior a ${c.number(c.payload.limit)}`),
  fwBelow: says((c) => `tem de ser inferior a ${c.number(c.payload.limit)}`),
  fwNotAllowed: says('não é permitido aqui. Deixe-o em branco'),
  fwOnlyOne: (c) => `Preencha apenas um destes campos: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `As respostas correspondem a várias opções de ${quote(c.label)}. Preencha mais dados`,
  fwMismatch: says('tem respostas incompatíveis entre si. Verifique-as'),
  fwJson: says('tem de conter JSON válido. Coloque o texto entre aspas duplas'),
  noOption: says('tem de ser escolhido da lista'),

  'ui.language': 'pt-PT',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(opcional)',
  'ui.checking': 'A verificar…',
  'ui.thisField': 'Valor',
  'ui.thisForm': 'Formulário',
  'ui.otherField': 'outro campo',
  'ui.unknownError': says('não foi aceite. Verifique-o e tente novamente'),
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'Existe um problema', other: 'Existem # problemas' }),
  'ui.summaryMore': (c) => `Mostrar mais ${count(c, c.payload.count, 'problema')}`,
  'ui.submitFailed':
    'Não foi possível enviar o formulário. As suas respostas continuam aqui: tente novamente',
  'ui.conflict':
    'Outra pessoa alterou estes dados, pelo que não foram guardados. As suas respostas continuam aqui',
  'ui.signIn':
    'A sua sessão terminou, pelo que nada foi guardado. Volte a iniciar sessão. As suas respostas continuam aqui',
  'ui.notAllowed': 'Não tem permissão para esta ação, pelo que nada foi guardado',
  'ui.show': 'Mostrar',
  'ui.hide': 'Ocultar',
  'ui.showLabel': (c) => `Mostrar ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Ocultar ${quote(c.label)}`,
  'ui.capsLock': 'A tecla Caps Lock está ativada',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Cumprido:',
  'ui.ruleUnmet': 'Em falta:',
  'ui.rulesMet': (c) =>
    `Regras cumpridas: ${c.number(c.payload.met)} de ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Segurança: ${['muito fraca', 'fraca', 'razoável', 'forte', 'muito forte'][c.payload.score]}`,
  'ui.required': 'Obrigatório',
  'ui.prefix': (c) => `Precedido de ${c.payload.name}`,
  'ui.charactersLeft': (c) =>
    c.plural(c.payload.count, { one: 'Resta # caráter', other: 'Restam # carateres' }),
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} a mais`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Abrir o calendário de ${quote(c.label)}`,
  'ui.date': 'Data',
  'ui.time': 'Hora',
  'ui.timeZone': (c) => `Fuso horário: ${c.payload.name}`,
  'ui.timeRepeats':
    'Esta hora ocorre duas vezes nesse dia, porque os relógios atrasam. Escolha qual pretende',
  'ui.firstTime': (c) => `Antes da mudança da hora (${c.payload.name})`,
  'ui.secondTime': (c) => `Depois da mudança da hora (${c.payload.name})`,
  'ui.notSet': 'Por definir',
  'ui.codeLength': code,
  'ui.chooseFile': 'Escolha um ficheiro ou largue-o aqui',
  'ui.chooseFiles': 'Escolha ficheiros ou largue-os aqui',
  'ui.oneFileOnly': 'Aqui só cabe um ficheiro. Escolha o que pretende',
  'ui.noFolders': 'Não é possível adicionar uma pasta. Escolha os ficheiros que ela contém',
  'ui.readonly': 'Só de leitura',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Demasiado grande',
  'ui.fileWrongType': 'Tipo não aceite',
  'ui.remove': 'Remover',
  'ui.removeItem': (c) => `Remover ${c.payload.name}`,
  'ui.added': (c) => `Adicionou ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Removeu ${c.payload.name}`,
  'ui.showOptions': (c) => `Mostrar as opções de ${quote(c.label)}`,
  'ui.searching': 'A pesquisar…',
  'ui.searchFailed': 'A pesquisa falhou. Prima Enter para tentar novamente',
  'ui.typeToSearch': 'Escreva para pesquisar',
  'ui.noResults': 'Sem resultados',
  'ui.results': (c) => count(c, c.payload.count, 'resultado'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Linha',
  'ui.addRow': 'Adicionar uma linha',
  'ui.moveUp': (c) => `Mover ${c.payload.name} para cima`,
  'ui.moveDown': (c) => `Mover ${c.payload.name} para baixo`,
  'ui.moved': (c) =>
    `${c.payload.name} está agora na posição ${c.number(c.payload.position)} de ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Ações',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, {
      one: 'Foi preenchida # linha.',
      other: 'Foram preenchidas # linhas.',
    }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# linha não coube, porque não é possível adicionar mais.',
      other: '# linhas não couberam, porque não é possível adicionar mais.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# célula não coube, porque não há coluna para ela.',
      other: '# células não couberam, porque não há coluna para elas.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: 'Foi ignorada # célula onde não é possível colar.',
      other: 'Foram ignoradas # células onde não é possível colar.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: 'Não foi possível ler # célula, que tem de ser corrigida.',
      other: 'Não foi possível ler # células, que têm de ser corrigidas.',
    }),
  'ui.tableTooLong': (c) =>
    `Nada foi colado. Cole no máximo ${count(c, c.payload.count, 'linha')} de cada vez.`,
  'ui.tableInvalid': (c) =>
    c.plural(c.payload.count, {
      one: '# célula não cumpre uma regra e tem de ser corrigida.',
      other: '# células não cumprem uma regra e têm de ser corrigidas.',
    }),
  'ui.tableGoToError': 'Ir para o primeiro erro',
  'ui.tablePasting': (c) => `A colar ${count(c, c.payload.count, 'linha')}…`,
  'ui.tableSplit': (c) => `As linhas foram divididas em cada ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `As linhas não foram divididas em cada ${quote(c.payload.text)}. Para as dividir, cole-as por baixo de uma linha de cabeçalhos.`,
  'ui.tableBlankRows': (c) =>
    c.plural(c.payload.count, {
      one: 'Foi ignorada # linha em branco.',
      other: 'Foram ignoradas # linhas em branco.',
    }),
  'ui.tablePassedOver': (c) =>
    `Ignorado por ser título, cabeçalho ou total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Preenchido, mas pode ser um título ou um total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) => `${quote(c.payload.text)} ficou na coluna ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) =>
    `Não foi encontrada coluna para ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Nada foi colado em ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `As datas de ${quote(c.payload.name)} foram lidas de modo que ${quote(c.payload.text)} corresponde a ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Verifique ${quote(c.payload.name)}, onde ${quote(c.payload.text)} se pode ler de duas formas.`,
  'ui.tableTotals': 'soma, totais, total geral',
  'ui.tableUndo': 'Anular a colagem',
  'ui.tableUndone': 'A colagem foi anulada.',
  'ui.tableYes': 'sim, verdadeiro',
  'ui.tableNo': 'não, falso',
  'ui.progress': 'Progresso',
  'ui.stepOf': (c) => `Passo ${c.number(c.payload.number)} de ${c.number(c.payload.count)}`,
  'ui.back': 'Anterior',
  'ui.next': 'Seguinte',
  'ui.submit': 'Submeter',
  'ui.conflictsTitle': (c) =>
    `Outra pessoa também alterou ${count(c, c.payload.count, 'resposta')}. Escolha o que pretende manter`,
  'ui.conflictMine': 'A sua versão',
  'ui.conflictTheirs': 'A outra versão',
  'ui.conflictKeepMine': 'Manter a sua',
  'ui.conflictUseTheirs': 'Usar a outra',
  'ui.conflictRemoved': 'Removido',
  'ui.conflictOrder': (c) => `Ordem de ${quote(c.label)}`,
  'ui.conflictsDone': 'Escolheu uma versão de cada resposta. Já pode guardar',
  'ui.viewEmpty': 'Não indicado',
  'ui.viewYes': 'Sim',
  'ui.viewNo': 'Não',
  'ui.viewChange': 'Alterar',
  'ui.viewChangeField': (c) => `Alterar ${quote(c.label)}`,
  'ui.schemaJson': 'Escrito em JSON',
  'ui.schemaKind': 'Tipo',
  'ui.schemaEntries': 'Entradas',
  'ui.schemaKey': 'Chave',
  'ui.schemaValue': 'Valor',
  'ui.schemaAdd': (c) => `Adicionar ${quote(c.label)}`,
  fwNotAdded: (c) => `Não foi possível adicionar ${quote(c.payload.text)}. Tente novamente`,
  'ui.loading': 'A carregar…',
  'ui.notLoaded': 'Não carregado',
  'ui.tryAgain': 'Tentar novamente',
  'ui.optionsFailed': 'Não foi possível carregar as opções',
  'ui.optionsCleared': says(
    (c) => `já não disponibiliza ${c.list(c.payload.names.map(quote))}. Volte a escolher`,
  ),
  'ui.addOption': (c) => `Adicionar ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Não foi possível enviar ${c.list(c.payload.names.map(quote))}. Tente novamente ou remova o que falhou`,
  'ui.cancel': 'Cancelar',
  'ui.uploading': 'A enviar…',
  'ui.uploaded': 'Enviado',
  'ui.uploadFailed': 'O envio falhou',
  'ui.uploadLost': 'O envio foi interrompido. Volte a escolher o ficheiro',
  fwUnavailable: (c) => `O dia ${c.date(c.payload.day)} não está disponível. Escolha outro`,
  fwRangeHalf: says('tem de ter um primeiro e um último dia'),
  fwRangeOrder: says('não pode terminar antes de começar'),
  fwMinDays: says((c) => `tem de abranger pelo menos ${count(c, c.payload.count, 'dia')}`),
  fwMaxDays: says((c) => `pode abranger no máximo ${count(c, c.payload.count, 'dia')}`),
  fwMonth: says((c) => `tem de ser um mês e um ano, como ${c.payload.text}`),
  'ui.calendarFrom': 'De',
  'ui.calendarTo': 'Até',
  'ui.calendarPrevious': 'Mês anterior',
  'ui.calendarNext': 'Mês seguinte',
  'ui.calendarMonth': 'Mês',
  'ui.calendarYear': 'Ano',
  'ui.calendarStart': 'Escolha o primeiro dia',
  'ui.calendarEnd': (c) => `A partir de ${c.payload.when}. Escolha o último dia`,
  'ui.phoneCountry': (c) => `País para ${quote(c.label)}`,
  'ui.clear': 'Limpar',
  'ui.clearLabel': (c) => `Limpar ${quote(c.label)}`,
  'ui.draftFound': (c) => `Tem um rascunho, guardado ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `Outro separador tem um rascunho diferente, guardado ${c.payload.when}`,
  'ui.draftJustNow': 'agora mesmo',
  'ui.draftWaits': 'Não será guardado nenhum rascunho novo até escolher',
  'ui.draftRestore': 'Restaurar',
  'ui.draftDiscard': 'Descartar',
  'ui.draftRestored': 'O seu rascunho foi restaurado',
  'ui.draftDiscarded': 'O rascunho foi descartado',
  'ui.draftEnterAgain': (c) =>
    `Volte a introduzir o que um rascunho não guarda: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Não foi possível restaurar estas alterações, porque as linhas mudaram ou foram removidas: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Não é possível guardar um rascunho aqui. Conclua o formulário antes de sair',
  'ui.autosaveUnsaved': 'Alterações por guardar',
  'ui.autosaveSaving': 'A guardar…',
  'ui.autosaveSaved': 'Alterações guardadas',
  'ui.autosaveRetrying': 'As alterações não foram guardadas. Nova tentativa em breve',
  'ui.autosaveRefused': 'As alterações não foram guardadas',
  'ui.leaveUnsaved': 'Tem alterações por guardar. Pretende mesmo sair desta página?',
};
