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
const says = afterLabel((label) => `O campo ${quote(label)} `);
// Intl puts zero with the singular, but people write "0 caracteres".
const count = (c: Context, n: number, one: string, other = `${one}s`): string =>
  c.plural(n, { one: `# ${n ? one : other}`, other: `# ${other}` });
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.plural(
    c.payload.count,
    c.payload.letters
      ? { one: '# letra ou dígito', other: '# letras ou dígitos' }
      : { one: '# dígito', other: '# dígitos' },
  );

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# dia', other: '# dias' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `pelo menos ${count(c, n, 'caractere')}`,
    maxLength: `no máximo ${count(c, n, 'caractere')}`,
    letters: `pelo menos ${count(c, n, 'letra')}`,
    upper: `pelo menos ${count(c, n, 'maiúscula')}`,
    lower: `pelo menos ${count(c, n, 'minúscula')}`,
    digits: `pelo menos ${count(c, n, 'dígito')}`,
    symbols: `pelo menos ${count(c, n, 'símbolo')}`,
    maxRepeat: `nenhum caractere mais de ${count(c, n, 'vez seguida', 'vezes seguidas')}`,
    allowed: 'apenas caracteres permitidos',
    deny: 'difícil de adivinhar',
  })[name];

/** The Portuguese (Brazilian) catalog. It is model-written: corrections are welcome. */
export const pt: Catalog = {
  required: says('é obrigatório'),
  email: says('deve ter o formato nome@example.com'),
  minlength: says((c) => `deve ter pelo menos ${count(c, c.payload.requiredLength, 'caractere')}`),
  maxlength: says((c) => `deve ter no máximo ${count(c, c.payload.requiredLength, 'caractere')}`),
  min: says((c) => `deve ser ${c.number(c.payload.min)} ou mais`),
  max: says((c) => `deve ser ${c.number(c.payload.max)} ou menos`),
  pattern: says('não está no formato esperado'),
  wrongType: says('contém um tipo de valor inesperado. Informe-o novamente'),
  noWhitespace: says('não deve conter espaços'),
  characters: says((c) => `não deve conter ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `deve ser ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'um dos valores permitidos'}`,
  ),
  noneOf: says('contém um valor indisponível. Escolha outro'),
  forbiddenWords: says((c) => `não deve conter ${anyOf(c, c.payload.words)}`),
  password: says((c) => `ainda precisa cumprir o seguinte: ${c.list(unmetRules(c, rule))}`),
  numeric: says('deve ser um número'),
  integer: says('deve ser um número inteiro'),
  range: says((c) => `deve estar entre ${c.number(c.payload.min)} e ${c.number(c.payload.max)}`),
  step: says(
    ({ payload: p, number }) =>
      `deve variar em passos de ${number(p.step)}, como ${number(p.below)} ou ${number(p.above)}`,
  ),
  date: says('deve ser uma data que exista'),
  minDate: says((c) => `não deve ser anterior a ${c.date(c.payload.min)}`),
  maxDate: says((c) => `não deve ser posterior a ${c.date(c.payload.max)}`),
  minAge: says((c) => `deve ser uma data de pelo menos ${count(c, c.payload.min, 'ano')} atrás`),
  time: says('deve ser um horário completo'),
  minTime: says((c) => `deve indicar ${c.time(c.payload.min)} ou mais tarde`),
  maxTime: says((c) => `deve indicar ${c.time(c.payload.max)} ou mais cedo`),
  emailDomain: says((c) => `deve ser um endereço de ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Você quis dizer ${c.payload.suggestion}?`,
  url: says((c) => `deve ter o formato ${c.payload.protocols[0]}://example.com`),
  uuid: says('deve ser um UUID'),
  ip: says(({ payload: { version } }) => `deve ser um endereço IP${version ? `v${version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'tem um erro de digitação. Confira cada caractere'
      : 'deve ser um IBAN completo, começando pelo código do país',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'tem um erro de digitação. Confira cada dígito'
      : 'deve ser o número longo do cartão',
  ),
  cardBrand: says((c) => `deve ser de um cartão ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'não deve estar no passado' : 'deve ter o formato MM/AA',
  ),
  cardSecurityCode: says(
    (c) => `deve ter ${c.list(c.payload.lengths.map(c.number), 'or')} dígitos`,
  ),
  phone: says(
    'deve ser um número de telefone real. Se for do exterior, comece com + e o código do país',
  ),
  minItems: says((c) => `deve ter pelo menos ${count(c, c.payload.min, 'item', 'itens')}`),
  maxItems: says((c) => `deve ter no máximo ${count(c, c.payload.max, 'item', 'itens')}`),
  unique: says((c) => `não deve repetir a linha ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: o tamanho máximo é ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: o tipo deve ser ${c.list(typeNames(c.payload.accept, { image: 'imagem', audio: 'áudio', video: 'vídeo', text: 'texto' }), 'or')}`,
  matches: says((c) => `deve ser igual a ${quote(c.others[0])}`),
  differs: says((c) => `deve ser diferente de ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `deve ser ${p.numeric ? 'inferior' : 'anterior'}${p.orSame ? ' ou igual' : ''} a ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `deve ser ${p.numeric ? 'superior' : 'posterior'}${p.orSame ? ' ou igual' : ''} a ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Preencha ${anyOf(c, c.others)}`
      : `Preencha pelo menos um item em ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('não pôde ser verificado. Envie o formulário para tentar de novo'),
  numberFormat: says((c) => `deve ser um número escrito como ${c.number(12345.6)}`),
  numberPrecision: says('tem dígitos demais para ser guardado com exatidão'),
  dateFormat: says((c) => `deve ser uma data escrita como ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('deve incluir dia, mês e ano'),
  dateYear: says('deve incluir um ano de quatro dígitos'),
  fwWeekday: says('indica um dia da semana que não corresponde à data'),
  fwDateMissing: says('deve incluir uma data'),
  fwTimeMissing: says('deve incluir um horário'),
  fwTimeSkipped: says(
    (c) =>
      `não pode ser ${c.time(c.payload.time)} nesse dia, porque os relógios são adiantados. Informe outro horário`,
  ),
  fwCode: says((c) => `deve ter ${code(c)}`),
  fwMask: says('tem caracteres que não cabem no formato. Remova-os ou corrija-os'),
  fwPasted: says((c) => `não pode ser ${quote(c.payload.text)}. Escolha o valor`),
  fwCutDigits: says(
    (c) =>
      `chegou como ${quote(c.payload.text)}, então a planilha pode ter cortado dígitos. Mostre lá o número inteiro e copie-o de novo`,
  ),
  fwFormatChanged: says('recebeu o valor antes da mudança de formato. Confira-o'),
  fwDateTime: says('deve incluir uma data real e um horário completo'),
  fwLoading:
    'Os dados ainda estão carregando, por isso não foram enviados. Tente novamente em instantes',
  fwLoadFailed:
    'Não foi possível carregar os dados, por isso eles não foram enviados. Tente novamente',
  fwConflict: 'Outra pessoa alterou as mesmas respostas. Escolha quais manter e tente novamente',
  fwAbove: (c) => `O campo ${quote(c.label)} deve ser maior que ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `O campo ${quote(c.label)} deve ser menor que ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `O campo ${quote(c.label)} não é permitido aqui. Deixe-o vazio`,
  fwOnlyOne: (c) => `Preencha apenas um destes campos: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `As respostas servem para várias opções de ${quote(c.label)}. Preencha mais dados`,
  fwMismatch: (c) => `Em ${quote(c.label)} há respostas que não são permitidas juntas. Confira-as`,
  fwJson: (c) =>
    `O campo ${quote(c.label)} deve conter JSON válido. Coloque o texto entre aspas duplas`,
  noOption: says('deve ser escolhido na lista'),

  'ui.language': 'pt',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(opcional)',
  'ui.checking': 'Verificando…',
  'ui.thisField': 'Valor',
  'ui.thisForm': 'Formulário',
  'ui.otherField': 'outro campo',
  'ui.unknownError': says('não foi aceito. Confira-o e tente de novo'),
  'ui.summaryTitle': (c) => `Há ${count(c, c.payload.count, 'problema')}`,
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, {
      one: 'Mostrar mais # problema',
      other: 'Mostrar mais # problemas',
    }),
  'ui.submitFailed':
    'Não foi possível enviar o formulário. Suas respostas continuam aqui, tente de novo',
  'ui.conflict':
    'Outra pessoa alterou estes dados, por isso eles não foram salvos. Suas respostas continuam aqui',
  'ui.signIn':
    'Sua sessão terminou, por isso os dados não foram salvos. Entre novamente. Suas respostas continuam aqui',
  'ui.notAllowed': 'Você não tem permissão para fazer isso, por isso os dados não foram salvos',
  'ui.show': 'Mostrar',
  'ui.hide': 'Ocultar',
  'ui.showLabel': (c) => `Mostrar ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Ocultar ${quote(c.label)}`,
  'ui.capsLock': 'O Caps Lock está ativado',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Feito:',
  'ui.ruleUnmet': 'Falta:',
  'ui.rulesMet': (c) =>
    `Regras cumpridas: ${c.number(c.payload.met)} de ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Força: ${['muito fraca', 'fraca', 'razoável', 'forte', 'muito forte'][c.payload.score]}`,
  'ui.required': 'Obrigatório',
  'ui.prefix': (c) => `Precedido de ${c.payload.name}`,
  'ui.charactersLeft': (c) =>
    count(c, c.payload.count, 'caractere restante', 'caracteres restantes'),
  'ui.charactersOver': (c) => `${count(c, c.payload.count, 'caractere')} a mais`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Abrir o calendário de ${quote(c.label)}`,
  'ui.date': 'Data',
  'ui.time': 'Horário',
  'ui.timeZone': (c) => `Fuso horário: ${c.payload.name}`,
  'ui.timeRepeats':
    'Este horário ocorre duas vezes nesse dia, porque os relógios são atrasados. Escolha qual',
  'ui.firstTime': (c) => `Antes da mudança de horário (${c.payload.name})`,
  'ui.secondTime': (c) => `Depois da mudança de horário (${c.payload.name})`,
  'ui.notSet': 'Não definido',
  'ui.codeLength': code,
  'ui.chooseFile': 'Escolha um arquivo ou solte-o aqui',
  'ui.chooseFiles': 'Escolha arquivos ou solte-os aqui',
  'ui.oneFileOnly': 'Aqui só cabe um arquivo. Escolha o que você quer',
  'ui.noFolders': 'Não é possível adicionar uma pasta. Escolha os arquivos que estão nela',
  'ui.readonly': 'Somente leitura',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Grande demais',
  'ui.fileWrongType': 'Tipo não aceito',
  'ui.remove': 'Remover',
  'ui.removeItem': (c) => `Remover ${c.payload.name}`,
  'ui.added': (c) => `Você adicionou ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Você removeu ${c.payload.name}`,
  'ui.showOptions': (c) => `Mostrar as opções de ${quote(c.label)}`,
  'ui.searching': 'Buscando…',
  'ui.searchFailed': 'A busca falhou. Pressione Enter para tentar de novo',
  'ui.typeToSearch': 'Digite para buscar',
  'ui.noResults': 'Nenhum resultado',
  'ui.results': (c) => count(c, c.payload.count, 'resultado'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Linha',
  'ui.addRow': 'Adicionar uma linha',
  'ui.moveUp': (c) => `Mover ${c.payload.name} para cima`,
  'ui.moveDown': (c) => `Mover ${c.payload.name} para baixo`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} agora está na posição ${number(p.position)} de ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Ações',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# linha preenchida.', other: '# linhas preenchidas.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# linha não coube, pois não é possível adicionar mais.',
      other: '# linhas não couberam, pois não é possível adicionar mais.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# célula não coube, pois não há coluna para ela.',
      other: '# células não couberam, pois não há coluna para elas.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: '# célula foi ignorada, pois a colagem não pode alterá-la.',
      other: '# células foram ignoradas, pois a colagem não pode alterá-las.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# célula não pôde ser lida e precisa de correção.',
      other: '# células não puderam ser lidas e precisam de correção.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Nada foi colado. Cole no máximo # linha por vez.',
      other: 'Nada foi colado. Cole no máximo # linhas por vez.',
    }),
  'ui.tableInvalid': (c) =>
    `Células que violam uma regra e precisam de correção: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Ir para o primeiro erro',
  'ui.tablePasting': (c) => `Colando linhas (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `As linhas foram divididas em cada ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `As linhas não foram divididas em cada ${quote(c.payload.text)}. Para dividi-las, cole-as sob uma linha de cabeçalhos.`,
  'ui.tableBlankRows': (c) => `Linhas vazias ignoradas: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Ignorado como título, cabeçalho ou total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Preenchido, mas pode ser um título ou um total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} foi colocado na coluna ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Não há coluna para ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Nada foi colado em ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `As datas de ${quote(c.payload.name)} foram lidas de modo que ${quote(c.payload.text)} é ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Confira ${quote(c.payload.name)}, onde ${quote(c.payload.text)} pode ser lido de duas formas.`,
  'ui.tableTotals': 'soma, totais, total geral',
  'ui.tableUndo': 'Desfazer a colagem',
  'ui.tableUndone': 'A colagem foi desfeita.',
  'ui.tableYes': 'sim, verdadeiro',
  'ui.tableNo': 'não, falso',
  'ui.progress': 'Progresso',
  'ui.stepOf': (c) => `Etapa ${c.number(c.payload.number)} de ${c.number(c.payload.count)}`,
  'ui.back': 'Voltar',
  'ui.next': 'Avançar',
  'ui.submit': 'Enviar',
  'ui.conflictsTitle': (c) =>
    `Respostas que outra pessoa também alterou: ${c.number(c.payload.count)}. Escolha o que manter`,
  'ui.conflictMine': 'Sua versão',
  'ui.conflictTheirs': 'A outra versão',
  'ui.conflictKeepMine': 'Manter a sua',
  'ui.conflictUseTheirs': 'Usar a outra',
  'ui.conflictRemoved': 'Removido',
  'ui.conflictOrder': (c) => `Ordem de ${quote(c.label)}`,
  'ui.conflictsDone': 'Você escolheu em todas as respostas. Agora pode salvar',
  'ui.viewEmpty': 'Não informado',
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
  'ui.loading': 'Carregando…',
  'ui.notLoaded': 'Não carregado',
  'ui.tryAgain': 'Tentar novamente',
  'ui.optionsFailed': 'Não foi possível carregar as opções',
  'ui.optionsCleared': (c) =>
    `O campo ${quote(c.label)} não oferece mais ${c.list(c.payload.names.map(quote))}. Escolha novamente`,
  'ui.addOption': (c) => `Adicionar ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Não foi possível enviar ${c.list(c.payload.names.map(quote))}. Tente novamente ou remova o que falhou`,
  'ui.cancel': 'Cancelar',
  'ui.uploading': 'Enviando…',
  'ui.uploaded': 'Enviado',
  'ui.uploadFailed': 'O envio falhou',
  'ui.uploadLost': 'O envio foi interrompido. Escolha o arquivo novamente',
  fwUnavailable: (c) => `O dia ${c.date(c.payload.day)} não está disponível. Escolha outro`,
  fwRangeHalf: (c) => `O campo ${quote(c.label)} deve ter um primeiro e um último dia`,
  fwRangeOrder: (c) => `O campo ${quote(c.label)} não deve terminar antes de começar`,
  fwMinDays: (c) => `O campo ${quote(c.label)} deve abranger pelo menos ${days(c)}`,
  fwMaxDays: (c) => `O campo ${quote(c.label)} deve abranger no máximo ${days(c)}`,
  fwMonth: (c) => `O campo ${quote(c.label)} deve ser um mês e um ano, como ${c.payload.text}`,
  'ui.calendarFrom': 'De',
  'ui.calendarTo': 'Até',
  'ui.calendarPrevious': 'Mês anterior',
  'ui.calendarNext': 'Próximo mês',
  'ui.calendarMonth': 'Mês',
  'ui.calendarYear': 'Ano',
  'ui.calendarStart': 'Escolha o primeiro dia',
  'ui.calendarEnd': (c) => `A partir de ${c.payload.when}. Escolha o último dia`,
  'ui.phoneCountry': (c) => `País para ${quote(c.label)}`,
  'ui.clear': 'Limpar',
  'ui.clearLabel': (c) => `Limpar ${quote(c.label)}`,
  'ui.draftFound': (c) => `Há um rascunho salvo ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Outra aba tem um rascunho diferente, salvo ${c.payload.when}`,
  'ui.draftJustNow': 'agora mesmo',
  'ui.draftWaits': 'Nenhum novo rascunho será salvo até você escolher',
  'ui.draftRestore': 'Restaurar',
  'ui.draftDiscard': 'Descartar',
  'ui.draftRestored': 'O rascunho foi restaurado',
  'ui.draftDiscarded': 'O rascunho foi descartado',
  'ui.draftEnterAgain': (c) =>
    `Informe novamente o que um rascunho não guarda: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Não foi possível restaurar alterações em linhas que foram modificadas ou removidas depois: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Não é possível guardar um rascunho aqui. Conclua o formulário antes de sair',
  'ui.autosaveUnsaved': 'Alterações não salvas',
  'ui.autosaveSaving': 'Salvando…',
  'ui.autosaveSaved': 'Alterações salvas',
  'ui.autosaveRetrying': 'As alterações não foram salvas. Nova tentativa em breve',
  'ui.autosaveRefused': 'As alterações não foram salvas',
  'ui.leaveUnsaved': 'Há alterações não salvas. Sair desta página mesmo assim?',
};
