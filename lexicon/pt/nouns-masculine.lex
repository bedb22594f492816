format 1
# Portuguese masculine and common-gender nouns, European and Brazilian, in spellings before and after 1990.
# Model-written from general knowledge of the language. Lemmas are singular, except under noun-m-pl.

[noun-m]
á-bê-cê abacate abacateiro abacaxi ábaco abade abafamento abaixamento abaixo-assinado abajur abalo abalroamento abanão
abandonado abandono abano abastecimento abate abatedouro abatimento abatis abcesso abdome abdómen abdômen abecedário
abeto abismo abolicionismo abonador abono aborrecimento abortamento aborto abraço abrandamento abrasamento abrasivo
abre-latas abridor abrigo abril abrunho abscesso absenteísmo absentismo absinto absolutismo absorvente abstraccionismo
abstracionismo absurdo abuso abutre acabamento académico acadêmico açafrão açaí açaime acalanto acampamento acanhamento
acarajé ácaro acasalamento acaso acatamento acautelamento accionamento aceiro aceite acelerador acendedor acendimento
aceno acento acepipe acerto acervo acesso acessório acetato acetileno achado achaque achatamento achocolatado acidente
ácido acionamento acirramento aço acobertamento açoite acolchoado acolhimento acometimento acompanhamento aconchego
acondicionamento aconselhamento acontecimento acoplamento açor acórdão acorde acordeão acordeom acordo açoriano
acostamento açougue açougueiro acre acrescento acréscimo acrílico acrónimo acrônimo activismo activo acto actor actuador
actuário açúcar açucareiro açude acumulador acúmulo acusado acusador acusativo adágio adaptador adendo adensamento
adepto adereço adesivo adeus adiamento adiantamento adicional adido aditamento aditivo adjectivo adjetivo adjunto
administrador admirador adobe adoçante adoecimento adorador adormecimento adorno adro adubo adulador adultério adulto
adutor advento advérbio adversário advogado aerobarco aeroclube aeródromo aerofólio aerogerador aeromodelismo aeroplano
aeroporto aerossol aeroviário afã afagamento afago afastamento afazer afecto afegão afeto aficionado afilhado afiliado
afinador afinco afixo afloramento afluente afluxo afogado afogamento aforismo aforrador aforro afresco africano
afrodisíaco afrontamento afrouxamento afundamento afunilamento agasalho agenciamento agendamento ágio agiotismo agitador
aglomerado aglutinador agnosticismo agoiro agosto agouro agradecimento agrado agrafador agrafo agravamento agravo
agregado agressor agreste agrião agricultor agronegócio agrónomo agrônomo agrotóxico agrupamento aguaceiro aguadeiro
aguardo aguilhão aipim aipo airbag ajuizamento ajuntamento ajustamento ajuste alabastro alagamento alagoano alambique
alambrado alarde alargamento alarido alarme alarmismo alastramento alaúde albanês albatroz albedo albergue albornoz
álbum alcaçuz alçado alcaide alcaloide alcalóide alcance alçapão alcatrão alcatruz álcool alcoólico alcoolismo
aldeamento aldeão aldeído aldrabão alecrim aleitamento alemão alentejano alento alerta alfa alfabeto alfaiate alfarrábio
alfinete alforge alforje algarismo algarvio algodão algodão-doce algodoeiro algoritmo algoz alguidar alheamento alheio
alho alho-francês alho-poró aliado álibi alicate alicerce aliciador aliciamento aliciante alimentador alimento
alinhamento alinhavo alisamento alistamento alívio almanaque almirantado almirante almoço almofariz almoxarifado aloé
alojamento alongador alongamento alpendre alperce alpinismo alpiste alqueire altar altar-mor alternador altifalante
altímetro altiplano alto alto-falante alto-forno alto-mar altruísmo alucinogénio alucinógeno aluguel aluguer aluimento
alumbramento alumínio aluno aluvião alvará alvéolo alvitre alvo alvorecer alvoroço amaciante amado amador amadorismo
amadurecimento âmago amanhã amanhecer amarelo amargor amassador amasso âmbar ambientalismo ambiente âmbito ambulatório
amendoim americano amestrador amianto amido amigo aminoácido amolador amolecimento amoníaco amontoado amontoamento amor
amor-perfeito amor-próprio amortecedor amortecimento amparo ampere amperímetro amplexo amplificador amuleto amuo
anabolizante anacronismo anagrama analfabetismo analfabeto analgésico analisador ananás anão anarquismo anátema ancião
ancinho ancoradouro andaime andaluz andamento andante andar andarilho andebol andesito andor androide andróide
anedotário anel anelídeo anemómetro anemômetro anestésico aneurisma anexo anfíbio anfibólio anfiteatro anfitrião
angariador angiograma anglicanismo anglicismo angolano angu ângulo anião anidrido anil animador animal ânimo ânion
aniquilamento anis aniversário anjo ano ano-luz ano-novo ânodo anoitecer anonimato anónimo anônimo anoraque anseio
antagonismo antebraço antecedente antecessor antepassado antepasto anteprojecto anteprojeto anti-herói anti-inflamatório
anti-semitismo anti-séptico antiácido antibiótico anticiclone anticlinal anticoagulante anticomunismo anticoncepcional
anticorpo antidepressivo antídoto antigénio antígeno antílope antimónio antimônio antioxidante antiquário antissemitismo
antisséptico antivírus antónimo antônimo antracito antraz antro antropólogo anuário anúncio ânus anzol apadrinhamento
apagador apagamento apagão apanágio apanhado aparador aparato aparecimento aparelhamento aparelho apartado apartamento
aparte apartheid apaziguamento apeadeiro apedrejamento apego apelido apelo apêndice aperfeiçoamento aperitivo aperto
apetite apetrecho ápice apicultor apito aplauso aplicador aplicativo aplique apocalipse apodrecimento apogeu apoiador
apoio apontador apontamento aporte aposentado aposento apostador aposto apostolado apóstolo apóstrofo aprazimento
apreciador apreço aprendizado apresamento apresentador aprimoramento aprisionamento aprofundamento apronto
aproveitamento aprovisionamento aprumo apupo apuramento apuro aquário aquartelamento aquecedor aquecimento aqueduto
aquífero aquilão ar ar-condicionado arabesco araçá arado aragonês arame aranhiço arauto arbitramento arbítrio árbitro
arbusto arcaboiço arcabouço arcaísmo arcanjo arcebispado arcebispo arcediago archeiro archote arcipreste arco arco-íris
ardil ardor areal areão areeiro arejamento arenito arenque argelino argentino árgon argonauta argônio arguido argüido
argumento aríete armador armamento armário armazém armazenamento armeiro arménio armênio arminho armistício arnês aro
aroma arpão arpejo arqueiro arqueólogo arquétipo arquiduque arquiinimigo arquipélago arquirrival arquitecto arquiteto
arquivamento arquivo arrabalde arraial arranha-céu arranha-céus arranhão arranjador arranjo arranque arraso arrastamento
arrastão arrasto arrazoado arrebatamento arredondamento arrefecimento arreio arremate arremedo arremessador arremesso
arrendamento arrendatário arrependimento arrepio arresto arrimo arrivismo arrocho arroio arrojo arrolamento arrombamento
arroto arroubo arroz arroz-doce arrozal arruaceiro arruamento arrufo arrulho arrumador arrumo arsenal arsénico arsênico
arsénio arsênio artefacto artefato artelho artesanato artesão articulado articulador artifício artigo artilheiro
artrópode arvoredo ás ascendente ascensor ascetismo asco asfaltamento asfalto asiático asilo asno aspargo aspecto
aspersor aspeto aspirador assado assador assalariado assalto assassinato assassínio assassino assédio asseio
assentamento assentimento assento assessor assessoramento assinalamento assoalho assobiador assobio associado
associativismo assombramento assombro assomo assoreamento assunto asterisco asteroide asteróide astigmatismo astral
astro astrofísico astrolábio astrólogo astrónomo astrônomo atabaque atacado atalho atapetamento ataque ataúde atavio
atavismo ateísmo ateliê atelier atendedor atendimento atentado aterramento aterro atestado ateu atiçador atilho
atingimento atirador ativismo ativo atlas atletismo ato atol atoleiro atomismo átomo ator atordoamento atracadouro
atractivo atraso atrativo atravessador atrelado atrevimento atributo átrio atrito atropelador atropelamento atropelo
atuador atuário atum aturdimento áudio audiovisual auditor auditório auge augúrio aumento auscultador auspício
australiano austríaco autismo auto auto-retrato auto-serviço autoatendimento autocarro autoclismo autocolante
autoconhecimento autoconsumo autocontrole autocontrolo autodomínio autódromo autoengano autofinanciamento autogolo
autogoverno autógrafo automatismo autómato autômato automobilismo automóvel autor autoritarismo autorretrato
autosserviço auxílio auxílio-doença aval avaliador avançado avanço avarento avatar avental aventureiro averbamento
avesso avestruz aviador aviamento avião aviário avicultor aviltamento aviso avistamento avivamento avô axioma azar
azedume azeite azeviche azevinho azimute azoto azul azulejo babaçu babador babuíno bacalhau bacalhoeiro bacanal
bacharelado bacharelato bacilo backup baço bacon bacuri badalo badejo badminton bafio bafo bagaceiro bagaço bagageiro
bago bagre bagulho baiano baião bailado bailarico bailarino baile bairrismo bairro baixio baixo baixo-relevo baixote
balaio balanceamento balancete balanço balão balastro balaústre balbucio balcão baldaquino balde baldio balé balido
balizamento ballet balneário baloiço balouço bálsamo balseiro baluarte bambolê bambu bananal bancário banco bandalho
bandeirante bandeirinha bandido banditismo bando bandolim bangaló bangalô banheiro banho banho-maria banimento banjo
banqueiro banquete banquinho banzé baptismo baptizado baque bar baralho barão barateamento barato barbante barbarismo
bárbaro barbeador barbeiro barbicacho barbitúrico barbo barco bardo bário barítono barlavento barman barómetro barômetro
barqueiro barracão barraco barramento barranco barreiro barrete barril barro barroco barrote barulho basalto basco
basculante basebol basquete basquetebol bastão bastardo bastião bastidor bastonário bastonete batalhão batatal bate-boca
bate-estaca bate-estacas bate-papo batedor batel batelão batente batimento batismo batizado batólito batom batoque
batráquio batuque baú bávaro bazar beato bêbado bebé bebê bêbedo bebedor bebedouro beco bedel bege beiço beija-flor
beijinho beijo beiral beirão beisebol beliche belicismo beliscão belvedere bem bem-estar bem-querer bem-te-vi
beneficiamento beneficiário benefício benemérito beneplácito benfeitor benjamim benzedor benzeno berbequim berbigão
berçário berço bergantim berílio berilo berimbau berlinde berloque berrante berreiro berro besouro best-seller besugo
betão betume bezerro bibe bibelô biberão bibliófilo bibliotecário bicampeão bicampeonato bicarbonato bicentenário bíceps
bicheiro bicho bicho-da-seda bicho-de-sete-cabeças bicho-papão bico bicudo bidão bidé bidê biénio biênio bife bigode
bilhão bilhar bilhete bilheteiro bilião bilinguismo bilionário bimestre bimotor binário bingo binóculo binómio binômio
biocombustível biodiesel biofilme biogás biógrafo biólogo bioma biomarcador biombo bioquímico biorritmo biotipo biótipo
bipartidarismo bípede biplano biquíni birô bis bisão bisavô biscate biscoito bisel bismuto bisneto bisonte bispado bispo
bistrô bisturi bit bitoque bivalve bivaque blefe bloco blog blogue blogueiro bloqueador bloqueio blues bluff blusão
boato bobo boca-a-boca bocadinho bocado bocal bocejo bochecho bócio bode bodegão bodo boémio boêmio bofetão boi
boiadeiro boião boicote bojo bolaço bolbo bolchevismo bolero boletim boleto boliche bólide bolinho boliviano bolo
bolo-rei bolor bolsão bolseiro bolso bolsonarismo bom-dia bom-senso bombardeamento bombardeio bombardeiro bombeamento
bombeiro bombo bombom bombordo bonde boné boneco bonsai bónus bônus boom boqueirão borbotão borbulhar bordado bordão
bordel bordo bornal boro borracheiro borralho borrão borrego borrifo bosão bósnio bóson bosque bota-fora botânico botão
bote boteco botequim boticário botijão botim boto botox botulismo bouquet bovino boxe boxeador boy bracelete braço brado
braille brainstorming bramido branco brandy branqueador branqueamento brasão braseiro brasileirismo brasileiro brechó
brejo breque bretão breu breviário bricabraque bridge briefing brigadeiro brigão brilhante brilhantismo brilharete
brilho brim brinco brinde brinquedo brio briquete britânico brocado broche brócolo broker brometo bromo bronco brônquio
bronze bronzeado bronzeador broto browser brunch bruxedo bruxo bucho buço bucolismo budismo bueiro búfalo bufão bufê
bufete buffet bufo bug bugalho bugio bugre bujão bulbo buldogue buldózer bule bulevar búlgaro bulício bulldozer bullying
bumba-meu-boi bumbo bumbum bumerangue bunker buquê buraco burburinho burel burgo burguês buril buriti burlão
burocratismo burrico burro busca-pé buscador busílis busto butano buxo buzinão búzio bypass byte cabaço cabaré cabaz
cabeçalho cabeceamento cabeceio cabeço cabeçote cabedal cabeleireiro cabelo cabernet cabide cabido cabimento cabo
cabo-verdiano caboclo cabotino cabouco cabrão cabresto cabriolé cabrito caça caça-bombardeiro caça-níqueis caçador cação
cacau cacaueiro cacete cacetete cachação cachaço cachalote cachê cachecol cachet cachimbo cacho cachopo cachorro
cachorro-quente cacifo cacique caciquismo caco cacoete cacto cadafalso cadarço cadastramento cadastro cadáver cadeado
cadeirão caderno cadete cadinho cádmio cafajeste café cafeeiro cafeicultor cafetão cafezal cafezinho cafundó cafuné
caga-lume cágado caibro caimão cais caixão caixeiro caixeiro-viajante caixilho caixote cajá cajado caju cajueiro
calabouço calado calafrio calango calão calçadão calçado calçamento calcanhar calção calcário calcetamento calceteiro
cálcio calço calculismo cálculo caldeamento caldeirão caldeireiro caldo calendário calhamaço calhambeque calhau
calibrador calibre cálice califa califado calmante calo caloiro calombo calor calorímetro calote caloteiro calouro
calvário calvinismo camafeu camaleão camarão camareiro camarim camarote camartelo cambalacho cambiante câmbio camburão
camelo camião camião-cisterna caminhão caminhão-pipa caminheiro caminho caminhoneiro camiseiro camisolão campanário
campeão campeonato campesinato camping campino campismo campo camponês campus camundongo canadiano canal canalizador
canapé canário canastrão canavial cancelamento câncer cancioneiro cancro candango candeeiro candelabro candidato
candomblé caneco canelo canelone cangaceiro cangaço cangalheiro cangote canguru cânhamo canhão canhoneio canhoto
canibalismo caniço canil canino cânion canivete cano cânon cânone cansaço cantão cantar cântaro canteiro cântico cantil
cantinho canto cantochão cantoneiro cantor canudo canyon cão caos capacete capacho capacitor capanga capão capataz
capeamento capelão capelo capilar capim capinzal capital capitalismo capitão capitão-mor capitel capítulo capô capoeirão
capot capotamento capote cappuccino capricho caprino captor capuchinho capuz caqui caracol carácter caractere
caramanchão caramelo caramujo caranguejo carapau caratê caráter carboidrato carbonato carboneto carbono carbúnculo
carburador carburante carcará cárcere carcereiro carcinógeno carcinoma cardápio cardeal cardigã cardo cardume cargo
cargueiro caril carimbo carinho carisma cariz carma carmim carnaval carnê carneiro carnívoro caroço carpaccio carpelo
carpete carpinteiro carpo carrapato carrasco carregador carregamento carreirismo carreiro carreteiro carretel carreto
carril carrilhão carrinho carro carro-bomba carro-chefe carro-forte carro-patrulha carro-pipa carroceiro carrossel
cartão cartão-postal cartaz carteado carteiro cartel cartógrafo cartoon cartório cartuchame cartucho cartum caruncho
carvalhal carvalho carvão carvoeiro casacão casaco casal casamenteiro casamento casarão casario cascalho cascão casco
casebre caseiro casino caso caso-limite cassetete cassino castanheiro castanho castelhano castelo castiçal castigo
casting castor castro casuísmo casulo cata-vento cataclismo catador catalão catalisador catálogo catamarã catarro
catecismo catecúmeno catedrático catering cateter cateterismo cateto catião cátion cativeiro cativo cato cátodo
catolicismo católico caubói caucho caudal caudilhismo caudilho caule caulim caulino causador cavaco cavador cavaleiro
cavalete cavalheirismo cavalheiro cavalo cavalo-marinho cavanhaque cavaquinho cavaquismo cavername caviar cedro cego
ceifeiro celeiro celibato celofane celular cemento cemitério cenáculo cenário cenho cenógrafo censo censor centauro
centavo centeio centenário centésimo centilitro centímetro cêntimo cento centralismo centralizador centrifugador
centríolo centrismo centro centurião cepo cepticismo céptico ceptro cercado cerceamento cerco cereal cerebelo cérebro
cerimonial cerne cerol cerrado cerro certame certificado cervo cerzido césio cessar-fogo cessionário cesteiro cesto
cetáceo ceticismo cético cetim cetro céu chá chacal chafariz chalé chamado chamamento chamariz chamego champanhe
champignon champô chanfro chão chapadão chaparro chapeiro chapeleiro chapéu chapéu-de-chuva chapisco charco
charlatanismo charlatão charme charque charro charter charuto chassi chassis chat chauvinismo chavão chaveiro chavismo
checheno check-in check-up checo chef cheiro cheiro-verde cheque cherne chiado chiclete chicote chifre chileno chilique
chilreio chimarrão chimpanzé chinelo chinês chinó chip chiqueiro chispe chiste chocalho choco chocolate chofer chope
chopp choque choramingo chorão chorinho choro chorrilho chorume choupo chouriço chuchu chuço chucrute chumaço chumbador
chumbo churrasco churro chute chuto chuveiro chuvisco cianeto ciberataque cibercafé cibercrime ciberespaço cicerone
ciclismo ciclo ciclomotor ciclone ciclope cidadão cientificismo cifrão cigano cigarro cilício cilindro cílio cimbre
cimento cimo cinábrio cineclube cinéfilo cinema cinematógrafo cinescópio cingel cinismo cinquentenário cinto cinturão
cinza cinzeiro cinzel cinzento cio cipó cipoal cipreste circo circuito círculo circunlóquio círio cirro cirurgião
cisalhamento cisco cisma cisne cisto citoplasma citrato cítrico citrino ciúme civil civilizador civismo clã clamor
clandestino clarão clareamento clarete clarim clarinete claro-escuro classicismo clássico classificado classificador
claustro clavicórdio clericalismo clérigo clero cliché clichê clientelismo clima climatizador clímax clínico clínquer
clip clipe clique clister clitóris clone cloreto cloro clorofórmio cloroplasto close closet clube cluster co-autor
co-fundador co-piloto co-produtor coador coágulo coala coalho coautor cobalto cobertor cobrador cobre cobrimento cobro
cóccix coche cocheiro cochicho cochilo cocho cocktail coco cocó cocô cocuruto códice codificador código codinome
coeficiente coelho coentrão coentro cofre cofundador cognato cognome cogumelo coice coiote coiro coito colaboracionismo
colaborador colagénio colágeno colapso colar colarinho colchão colchete colchonete coldre coleccionador colecionador
colectivismo colectivo colector colegiado colégio colesterol colete coletivismo coletivo coletor colibri coliforme
colírio coliseu colmo colo coloide colóide colombiano cólon colonato colonialismo colonizador colono colóquio colorau
colorido colosso colostro colunismo colúvio coma comandante-geral comando combate combinado comboio comburente
combustível começo comedimento comedor comedouro comendador comentador comentário comer comerciário comércio cometa
cometimento comício cómico cômico cominho comissariado comissário comissionamento comité comitê comodatário comodato
comodismo cómodo cômodo comodoro compactador compacto compadre compadrio companheirismo companheiro comparador
comparativo comparecimento compartilhamento compartimento compasso compêndio compensado compensador competidor
compilador complemento complexo complô componente comportamento compósito compositor composto comprador comprazimento
compressor comprimento comprimido comprometimento compromisso comprovante comprovativo computador cômputo comunicado
comunicador comunismo comunitarismo comutador conceito concelho concentrado concentrador concerto concessionário
concessor concidadão concílio conclave concretismo concreto concubinato concursado concurso condado condão conde
condenado condensador condicionador condicionalismo condicionamento condimento condiscípulo condomínio condómino
condômino condor conduto condutor cone conectivo conector cónego cônego conetor confeccionador confeiteiro confeito
confessionário confessor confete confim confinamento confisco conflito conformismo conforto confrade confronto
confucionismo congelador congelamento congestionamento conglomerado congolês congresso congro conhaque conhecedor
conhecido conhecimento conjuntivo conjunto conjurado conluio conquistador conscrito conselheiro conselho consenso
consentimento conserto conservador conservadorismo conservante conservantismo conservatório console consolidado consolo
consórcio conspirador constitucionalismo constrangimento constructo construtivismo construto construtor cônsul
cônsul-geral consulado consultor consultório consumidor consumismo consumo conta-gotas conta-quilómetros contacto
contador contágio contato contêiner contemporâneo contencioso contendor contentamento contento contentor conterrâneo
conteúdo contexto continente contingenciamento contingente contínuo conto contorcionismo contorno contra-almirante
contra-argumento contra-ataque contra-exemplo contra-relógio contra-senso contrabaixo contrabando contraceptivo
contracetivo contracheque contraditório contraexemplo contrafactor contraforte contragolpe contragosto contralto
contramestre contrapé contrapeso contraplacado contrapoder contraponto contrário contrarrelógio contrassenso contraste
contratado contratador contratempo contrato contratorpedeiro contraveneno contraventamento contraventor contributo
controlador controle controlo convencimento convénio convênio convento conversível conversor convertido convés convidado
convite convívio convocado cookie cooper cooperado cooperador cooperativismo coordenador copeiro copiloto copo
coprodutor copyright coque coqueiral coqueiro coquetel coração coral corante corcel cordame cordão cordeiro cordel
coreano coreógrafo coreto corifeu corisco córner corno coro coroamento coroinha corolário coronavírus coronel
coronelismo corpete corpo corpo-a-corpo corporativismo corpus corpúsculo corre-corre correctivo corrector corredor
corregedor córrego correio correligionário correr corretivo corretor corrimão corrimento corrupio corrupto corruptor
corsário corso corta-mato corta-unhas cortador corte cortejo cortesão córtex cortiço corticoide corticóide cortinado
cortisol corvo cosmético cosmo cosmopolitismo cosmos cossaco cosseno costado costume costureiro cotão cotejo cotidiano
cotilédone coto cotonete cotovelo couraçado couro couto covato coveiro cover covil cowboy coxim coxo cozido cozinheiro
crachá crack crânio crápula craque cratão cráton craveiro cravo credenciamento crediário crédito credo credor crematório
creme creosoto crepe crepúsculo crescendo crescente crescimento cretáceo cretácico cretino criacionismo criado
criado-mudo criador criadouro cricket crime criminólogo criminoso crioulo críquete crisântemo crisma crisol cristal
cristalino cristão cristão-novo cristianismo critério crítico crivo croché crochê crocodilo croissant cromado crómio
cromo cromossoma cromossomo cronograma cronómetro cronômetro croquete croqui crossover crucifixo crude crupiê crustáceo
cruzado cruzador cruzamento cruzeiro cu cubano cubículo cubismo cúbito cubo cuco cueiro cuidado cuidador culminar
culpado cultivador cultivo culto cultor culturismo cume cumprimento cúmulo cunhado cunho cupão cupê cupido cupim cupom
cupuaçu curador curandeiro curare curativo curau curdo curinga curió curioso curral currículo curriculum cursinho curso
cursor curta-metragem curto-circuito curtume cuscuz cuspe cuspo custeio custo custo-benefício cutelo czar dactilógrafo
dadaísmo dado dador daltonismo damasco dançarino dândi dano dardo darwinismo datilógrafo deão debate debatedor débito
deboche debrum debulhador decaimento decalque decanato decano decantador decapante decassílabo decatlo decénio decênio
decibel decilitro decímetro décimo decisor deck declínio declive decodificador decorador decoro decorrer decote
decréscimo decreto decreto-lei decúbito decurso dedal dedão dedilhado dedo dedo-duro defeito defensivo defensor
deferimento defesa-central defeso défice deficit déficit definhamento deflator defletor defumador defunto degelo degradê
degrau degredado degredo degustador deísmo dejecto dejeto delator delegado deleite delfim delineador delineamento
delírio delito delivery delta demagogo demarcador demérito demiurgo demo demógrafo demolidor demónio demônio
demonstrador demonstrativo dendê denodo denominador dente dentifrício dentífrico denuncismo departamento depoimento
deportado depositário depósito depurador deputado deque dérbi derby derivado derivativo derramamento derrame
derretimento derriço derrotado derrotismo derrube desabafo desabamento desabastecimento desabono desabrigado desabrochar
desacato desacerto desacordo desafecto desafeto desafiador desafio desafogo desaforo desagrado desagravo desaguadouro
desaguisado desaire desajustamento desajuste desalento desalinhamento desalinho desalojado desalojamento desamor
desamparo desânimo desanuviamento desaparecido desaparecimento desapego desapontamento desapreço desaquecimento
desarmamento desarme desarranjo desassombro desassoreamento desassossego desastre desatino desbarato desbaste
desbloqueamento desbloqueio desbravador desbravamento descabimento descalabro descaminho descampado descanso
descapotável descaramento descargo descarregamento descarrilamento descarte descascador descaso descerramento
descobridor descobrimento descodificador descolamento descolorante descompasso descomprometimento desconcerto
desconforto descongelamento descongestionamento desconhecido desconhecimento desconsolo descontentamento descontente
desconto descontrole descontrolo descrédito descritor descuido descumprimento desdém desdobramento desdouro desejo
desembaraço desembargador desembarque desembolso desempate desempenho desemperro desempregado desemprego desencadeamento
desencantamento desencanto desencarceramento desencargo desencontro desengajamento desengano desenhador desenho
desenlace desenraizamento desenrolar desentendimento desentupidor desenvolvedor desenvolvimentismo desenvolvimento
desequilíbrio deserto desertor desespero desfalecimento desfalque desfasamento desfavor desfavorecido desfecho
desfibrilador desfiguramento desfiladeiro desfile desfloramento desflorestamento desfrute desgaste desgosto desgoverno
desiderato design desígnio desinchaço desinfectante desinfetante desinteresse desinvestimento desktop desleixo
desligamento deslizamento deslize deslocado deslocamento deslumbramento deslumbre desmaio desmame desmancha-prazeres
desmanche desmando desmantelamento desmatamento desmazelo desmembramento desmentido desmerecimento desmonte
desmoronamento desnível desnivelamento desnorte desnorteamento desocupado desodorante desodorizante desordeiro despacho
despautério despedimento despeito despejo despenhadeiro despenhamento desperdício despertador despertar despique
despistamento despiste desplante despojamento despojo desporto despotismo despovoamento desprazer desprendimento
despreparo desprestígio desprezo despropósito despudor desquite desregramento desrespeito destacamento destaque
destelhamento destemor destempero desterro destilado destilador destinatário destino destroço destróier destruidor
desumidificador desuso desvairo desvanecimento desvão desvario desvelo desvendamento desvio detalhamento detalhe
detector detento detentor detergente determinismo detetor detido detonador detractor detrator detrimento detrito deus
devaneio devedor dever devir devoto dezembro dia dia-a-dia diabético diabo diabrete diácono diadema diafragma
diagnóstico diagrama diagramador dialecto dialeto diálogo diamante diâmetro diapasão diaporama diapositivo diário
dicionário didactismo didatismo diedro diesel difamador diferencial diferendo diferimento difusor digestivo digestor
dígito dignatário dignitário diktat dilema diletantismo diluente dilúvio dimensionamento diminutivo dimorfismo
dinamarquês dinamismo dinamizador dínamo dinheirão dinheiro dinossauro dintel diodo díodo diorito dióxido diploma
diplomado dipolo díptico dique direccionamento direcionamento directo director director-adjunto director-geral
directório direito direto diretor diretor-adjunto diretor-executivo diretor-geral diretor-presidente diretório dirigismo
dirigível discernimento discípulo disco disco-voador discurso disfarce disjuntor dislate disparador disparate disparo
dispêndio dispensador dispensário display dispositivo disquete dissabor dissenso dissídio dissipador dissolvente
distanciamento dístico distintivo distrato distribuidor distrito distúrbio ditado ditador ditame ditirambo dito ditongo
diurético divã divertículo divertimento dividendo divisionismo divisor divorciado divórcio divulgador dizer dízimo dó
doador dobramento dobrão dobre dobro doce doceiro docinho documentário documento dogma dogmatismo doidivanas doido dólar
dólmen dolo dolomito dom domador doméstico domicílio dominador domingo dominicano domínio dominó domo donaire donatário
donativo dono donut doping dormente dormitório dorso dosador doseador dossel dossiê dossier dote dourado doutor
doutorado doutoramento doutorando doutrinador download dragão drama dramalhão dramatismo dramaturgo drapeado dreno
drible drinque drive driver drogado dromedário drone druida dualismo dublador ducado duche ducto duelo duende dueto
dumping duo duodécimo duodeno duplex dúplex duplicado duplo duque durex duto e-book e-mail ébano eclectismo ecletismo
eclipse eco ecocardiograma ecodesenvolvimento ecógrafo ecologismo ecoponto ecossistema ecoturismo ecrã ectoplasma
ecumenismo eczema edema éden edificado edifício edital édito editor editor-chefe editorial edredão edredom educador
educando edulcorante efebo efectivo efeito efetivo efluente eflúvio egípcio egiptólogo ego egocentrismo egoísmo egresso
eirado eito eixo ejetor elastano elástico elastómero elastômero eldorado electrão eléctrico electrocardiograma
electrochoque eléctrodo electrodoméstico electroencefalograma electroíman electrólito electromagnetismo elefante eleito
eleitor eleitorado eleitoralismo elemento elenco eletrão elétrico eletrocardiograma eletrochoque eletrodo elétrodo
eletrodoméstico eletroeletrônico eletroencefalograma eletroímã eletrólito eletromagnetismo elétron elevador elfo
elipsoide elipsóide elitismo elixir elmo elo elogio emagrecimento email emaranhado embaixador embalo embaraço
embarcadiço embarcadouro embargo embarque embasamento embate embelezamento embevecimento emblema êmbolo embotamento
embranquecimento embrião embrulho embrutecimento embuste embusteiro embutido emigrado emir emirado emissário emissor
emolumento empacotamento empadão emparcelamento emparelhamento empate empecilho empedrado empenhamento empenho empeno
empilhador empilhamento empirismo emplacamento emplastro empobrecimento empoderamento empolgamento empório empreendedor
empreendedorismo empreendimento empregado empregador emprego empreiteiro empresariado empresário emprestador empréstimo
empurrão empuxo emulador êmulo emulsionante enamoramento encadeamento encadernador encaixe encalço encalhe
encaminhamento encanador encanamento encandeamento encantamento encanto encapsulamento encarceramento encarecimento
encargo encarnado encarregado encarte encastramento encéfalo encefalograma encenador encerado encerramento enchido
enchimento encilhamento enclave encobrimento encolhimento encómio encômio encontrão encontro encorajamento encosto
encouraçado encravamento encurtamento endemismo endereçamento endereço endeusamento endividamento endométrio endoscópio
endosso endotélio endro endurecimento enduro energúmeno enfado enfaixamento enfarte enfeite enfermeiro enfermo
enfileiramento enfisema enfoque enforcamento enfraquecimento enfrentamento engaço engajamento engano engarrafamento
engasgo engate engavetamento engenheiro engenho engessamento engodo engraçadinho engrandecimento engraxador engraxate
engrossamento enguiço enigma enjoo enjôo enlace enlatado enleio enlevo enobrecimento enólogo enquadramento enraizamento
enredo enrijecimento enriquecimento enrocamento enrolamento ensaiador ensaio ensejo ensimesmamento ensinamento ensino
ensopado entablamento entalhador entalhe entardecer ente enteado entendedor entendimento enternecimento enterramento
enterro entomólogo entorno entorpecente entorpecimento entrave entreacto entreato entrecho entrecosto entrecruzamento
entregador entrelaçamento entremez entreposto entretenimento entrevero entrevistado entrevistador entrincheiramento
entroncamento entrosamento entrudo entulho entupimento entusiasmo enunciado envelhecimento envelope envenenamento
enviado enviesamento envio envoltório envolvimento enxaguamento enxame enxergão enxerto enxofre enxoval enxugamento
enxurro epicentro epicurismo epígono epigrama epílogo episcopado episódio epitáfio epitélio epíteto epítome epóxi
equacionamento equador equalizador equatoriano equilíbrio equino eqüino equinócio equipamento equivalente equívoco
erário eremitério eritema eritrócito ermitão ermo erotismo erro erudito ervanário esbanjamento esbirro esboço esbulho
escabeche escabelo escadote escafandro escalão escalda-pés escaler escalonamento escalope escalpe escalpelo escambo
escamoteamento escanção escândalo escandinavo escâner escaninho escanteio escapamento escaparate escape escapismo
escapulário escaravelho escarcéu escarlate escárnio escarro escavador esclarecimento escoadouro escoamento escocês escol
escolar escolhido escolho escombro escopo escopro escoramento escorbuto escorço escore escorpião escorredor escorrega
escorregador escorregamento escorregão escorrimento escoteiro escotismo escravagismo escravismo escravo escrete
escrevinhador escriba escrínio escrito escritor escritório escriturário escrivão escroque escroto escrúpulo escrutínio
escudeiro escudo escultor escurecimento escuro escuteiro escutismo esfacelamento esfíncter esfoliante esforço esfregão
esfriamento esgar esgotamento esgoto esgrimidor esguicho eslavo eslovaco esloveno esmagamento esmalte esmeril esmero
esnobismo esófago esôfago esoterismo espaçamento espaço espadachim espadarte espaguete espaldar espalhafato espalhamento
espanador espancamento espanhol espantalho espanto esparadrapo espargo esparguete esparregado espartilho esparto espasmo
espécime espécimen espectáculo espectador espectro espectrómetro espectrômetro especulador espeleólogo espelho esperanto
esperma espermatozoide espermatozóide espertalhão espessamento espessante espetáculo espetador espeto espetro espião
espigão espigueiro espinafre espinhaço espinheiro espinhel espinho espiráculo espiritismo espírito espiritualismo
espirro esplendor espólio esporão esporo esporte esposo espraiamento espremedor espumante esquadrão esquadro
esquartejador esquartejamento esquecimento esqueleto esquema esquentador esquerdismo esquete esqui esquife esquilo
esquisso essencial estabelecimento estabilizador estábulo estacionamento estádio estado estado-maior estado-membro
estado-nação estafe estafilococo estagiário estágio estaleiro estalido estalinismo estalo estame estamento estaminé
estampado estampido estancamento estancieiro estandarte estande estanho estardalhaço estatismo estatístico estator
estatuto este esteio estelionatário estelionato estendal éster esterco estéreo estereograma estereótipo esterilizador
esterno esteroide esteróide estertor esteticismo estetoscópio estibordo esticador esticão estigma estilete estilhaço
estilingue estilismo estilo estimulador estimulante estímulo estio estipêndio estirador estiramento estirão estivador
estofado estofador estofamento estofo estoicismo estoiro estojo estoma estômago estónio estopim estoque estore estorno
estorvo estouro estrabismo estradão estrado estragão estrago estrangeirismo estrangeiro estrangulador estrangulamento
estranhamento estranho estratagema estrato estratovulcão estreitamento estreito estrelato estrelismo estremecimento
estrépito estreptococo estresse estriamento estribilho estribo estrogénio estrogênio estrógeno estrogonofe estrôncio
estrondo estropício estrume estruturalismo estuário estucador estúdio estudioso estudo estupefaciente estupor estuprador
estupro estuque esturjão esvaziamento etano etanol éter ethos etileno étimo etnocentrismo etnógrafo etnólogo etos
eucaliptal eucalipto eufemismo eunuco euro eurocepticismo euroceticismo eurodeputado europeísmo europeu evangelho
evangélico evangelismo evangelizador evaporador evento evolucionismo ex-líbris ex-voto exagero exame examinador exaustor
excedente excêntrico excerto excesso excipiente excluído exclusivismo exclusivo excremento executado executivo executor
exemplar exemplo exercício exército exibicionismo exibidor exilado exílio existencialismo êxito êxodo exoesqueleto
exoplaneta exorcismo exotismo expansionismo expatriado expedicionário expedidor expediente experimentalismo experimento
expert explicador explorador explosivo expoente exportador expositor expressionismo expresso expropriado expurgo êxtase
extensor exterior exterminador extermínio externato externo extintor extracto extractor extraterrestre extrativismo
extrato extrator extravasamento extravio extremismo extremo fabrico fabulário fac-símile facalhão facão facho
facilitador facilitismo facínora facto factoide factóide factor factorial factoring fadário fado fagócito fagote
fair-play faisão falanstério falar falatório falcão falecido falecimento falhanço falido falo falsário falsete
falsificador familiar faminto fâmulo fanático fanatismo fandango fanfarrão fanico fantasma fantoche fanzine faqueiro
faquir faraó fardamento fardo farelo farfalhar fariseu farmacêutico fármaco farnel faro faroeste farol faroleiro farolim
farrancho farrapo fartote fascículo fascínio fascismo fast-food fastígio fastio fatalismo fato fato-macaco fator
fator-chave fatorial faturamento fauno fausto fautor favelado favo favor favorecimento favoritismo favorito fax
faxineiro faz-de-conta faz-tudo fazedor fazendeiro fazer fechamento fecho fedelho federalismo fedor feedback feijão
feijão-frade feijão-verde feijoeiro feiticeiro feitiço feitio feito feitor feixe fel feldspato felino felizardo feltro
feminicídio feminino feminismo fémur fêmur fenecimento fenício feno fenol fenómeno fenômeno fenótipo féretro feriadão
feriado ferido ferimento fermento ferrador ferramental ferrão ferreiro ferrete ferro ferro-gusa ferro-velho ferrolho
ferroviário ferry fertilizante fervedor fervor festão festeiro festejo festim festival fetiche fetichismo feto
feudalismo feudo fevereiro fiado fiador fiambre fiapo fiasco fibrocimento fichamento fichário ficheiro fidalgo
fideicomisso fígado figo figo-da-índia figurão figurino filamento filantropo filão filé filé-mignon filete filho
filho-da-mãe filhote filiado filipino filito filme filo filólogo filósofo filtro fim fim-de-semana finado final
finalizador financeiro financiador financiamento finca-pé fingimento finlandês fio fiorde firewall firmamento fiscal
fisco físico fisiculturismo fisiologismo fitness fito fitoplâncton fitoterápico fixador flagelado flagelo flagrante
flamboyant flamenco flamengo flamingo flanco flash flashback flat flato flautim flerte flexor fliperama floco floema
florão floreado florescimento florete floricultor florilégio florim fluido flúor fluoreto flutuador fluxo fluxograma
focinho foco fogacho fogão fogareiro fogaréu fogo fogo-de-artifício fogo-fátuo foguetão foguete foguetório folar
folclore folder fole fôlego folguedo folhado folhelho folhetim folheto folião folículo fólio folk fomento fondue fone
fonema fonoaudiólogo fonógrafo fontanário fontenário footing foragido foral forasteiro forcado fórceps fordismo forjador
formador formaldeído formalismo formando formão formato formicida formigamento formigueiro formol formulador formulário
fornecedor fornecimento fornilho forno foro forro forró forrobodó fortalecimento forte fortificante fortim fórum fosfato
fosfolípido fósforo fóssil fosso fotão fotógrafo fotograma fotojornalismo fotolito fóton fotoperíodo foyer fracasso
fraccionamento fracionamento fraco fractal frade fragmento fragor fraldário frame francês franchisado franchising
franciscano franco franco-atirador frangalho frango frangote franqueado franqueador franquismo fraque frasco fraseado
fraturamento fraudador freezer freguês frei freio freixo frémito frêmito frenesi frenesim frente-a-frente frequentador
freqüentador fresco frescor fretamento frete frevo fricassé frigobar frigorífico frio friso frisson fritador frito front
frontão frontispício fruto fubá fuel fuelóleo fugitivo fulano fulcro fulgor fumador fumeiro fumigador fumo funcho
funcionalismo funcionamento funcionário fundador fundamentalismo fundamento fundeadouro fundidor fundilho fundo funeral
fungicida fungo funicular funil funileiro funk fura-greves furacão furador furão furgão furo furor furriel furto
furúnculo fusca fusível fuso fuste futebol futevôlei futsal futurismo futuro futurólogo fuxico fuzil fuzilamento
fuzileiro fuzuê gabão gabarito gabinete gabro gadget gado gafanhoto gago gaiato gaio gaiteiro gajo galã galanteador
galanteio galão galardão galarim galeão galego galês galeto galgo galhardete galheteiro galho galicismo galináceo
galinheiro gálio galo galope galpão galvanómetro galvanômetro gamão gambá game gamelão gameta gâmeta gamo ganadeiro
gancho gânglio gangster gângster gangue ganha-pão ganhador ganho ganido ganso gap garanhão garbo garção garçom garçon
garfo gargalo gargarejo gari garimpeiro garimpo garnisé garoto garrafão garrancho garrano garrote gás gasoduto gasóleo
gasolineiro gasómetro gasômetro gaspacho gastador gasto gastrónomo gastrônomo gastrópode gatil gatilho gatinho gato
gatuno gaúcho gáudio gaulês gavetão gavião géiser gêiser gel geladinho gelado gelo gémeo gêmeo gemido gene general
generalato generalíssimo genérico género gênero gengibre génio gênio genocídio genoma genótipo genro gentil-homem gentio
geofísico geógrafo geoide geóide geólogo geoparque geoprocessamento geotêxtil gerador gerânio gerenciador gerenciamento
gergelim germânio germanismo germe gérmen germicida gerontólogo gerúndio gesso gesto gestor gibão gibi gigabyte gigante
gigantismo gigolô gim gin ginasiano ginásio gineceu ginete gira-discos girassol girino giro giroscópio giz glacê glaciar
gladiador gládio gladíolo glamour glaucoma glicerol glicogénio glicogênio glifosato globo glóbulo gloss glossário glutão
glúten glúteo gnaisse gnomo godo goiano goivo gol gol-contra golaço gole goleador goleiro golfe golfinho golfo golo
golpe golpismo gomo gondoleiro gongo gonzo gorgonzola gorgulho gorila gorjeio gorro gospel gostinho gosto gotejamento
gótico goto gourmet governador governador-geral governo gozo grã-fino gradeamento gradiente gradil graduado graduando
grafema grafeno graffiti gráfico grafismo grafite grafiteiro grafito grafólogo grama gramado gramático gramofone
grampeador grampo granadeiro granel granito granizo granjeiro granulado grânulo grão grão-de-bico grão-duque grão-mestre
gratinado grau gravador gravame gravatá graveto grego grelhado grelhador grelo grémio grêmio grid grifo grileiro grilhão
grill grilo gringo grisu gritinho grito grogue grosso grotão grude grumete grumo grunhido grupelho grupo grupúsculo
guache guano guapo guará guaraná guarda-chuva guarda-fatos guarda-florestal guarda-fogo guarda-freio guarda-lamas
guarda-livros guarda-louça guarda-mor guarda-nocturno guarda-noturno guarda-rios guarda-roupa guarda-sol guarda-volumes
guardador guardanapo guardião guatambu guatemalteco guaxinim guerreiro guerrilheiro gueto guiador guião guiché guichê
guidão guincho guindaste guisado guizo gume guri guru habeas-corpus habitáculo habitat hábito haicai haitiano hálito
hall halo halogéneo halogênio haltere halterofilismo hálux hambúrguer hamster handball handebol handicap hangar haras
hard-rock hardware harém harmónio harmônio hasteamento haver haxixe hebdomadário hebraico hebreu hectare hectolitro
hedge hedonismo helenismo helicóptero hélio heliponto heliporto hematócrito hematoma hemiciclo hemisfério hemocentro
hemograma hepatócito heptágono heptatlo herbário herbicida herbívoro herdeiro hermeneuta hermetismo herói heroísmo
herpes hertz heterónimo heterônimo hexágono hiato hibisco hibridismo híbrido hidrante hidratante hidrato hidroavião
hidrocarboneto hidrogénio hidrogênio hidrólogo hidrómetro hidrômetro hidroplano hidróxido hierofante hieróglifo hífen
higrómetro higrômetro hímen hinário hinduísmo hino hip-hop hiper-realismo hiperespaço hipermercado hipertenso hipertexto
hipertiroidismo hipismo hipnotismo hipnotizador hipocampo hipocondríaco hipódromo hipogeu hipopótamo hipotálamo
hipotireoidismo hispânico histerismo histograma historiador historial historicismo histórico histrião hit hobby holandês
holerite holismo holocausto holofote holograma homem homem-bomba homem-rã homenageado homenzarrão homenzinho homicídio
hominídeo homólogo homónimo homônimo homossexualismo hondurenho honorário hooligan hóquei horário horizonte hormônio
horóscopo horror hortelão horticultor hortifrúti hortifrutigranjeiro horto hóspede hospedeiro hospício hospital hostel
hot-dog hotel hoteleiro hovercraft hub humanismo humanitarismo humano humanoide humanóide humidificador humor humorismo
húmus húngaro ião iaque iate iatismo ibero ibope iceberg icebergue ícone ideal idealismo idealizador ideário
identificador ideograma ideólogo idílio idioma idiotismo ídolo idoso iene igarapé iglu igualitarismo ilhéu ilhó ilhote
ilícito ilogismo iluminismo ilusionismo ilustrador imã ímã imaginário íman imbróglio imediatismo imediato imitador
imobilismo imobilizado imóvel impacte impacto impasse impeachment impedimento imperador imperativo imperialismo império
impermeável ímpeto ímpio implantador implante implemento imponderável importador impossível imposto impostor
impressionismo impresso impressor imprevisível imprevisto impropério improviso impulsionador impulso imunizante
imunossupressor inadimplemento inalador inativo incapacitado incendiário incêndio incenso incentivador incentivo incesto
inchaço incidente incinerador incisivo inciso incitamento incómodo incômodo inconformismo inconsciente inconveniente
incremento incumprimento incunábulo indeciso indeferimento independentismo índex indexador indexante indiano indicado
indicador indicativo índice indiciado indiciamento indício indigenismo índigo índio individualismo indivíduo indonésio
indulto industrial indutor ineditismo inédito infantário infante infanticídio infantilismo infarto infectado inferno
infetado infiltrado infinitivo infinito influenciador influxo infográfico informador informático informativo informe
infortúnio infractor infrator infravermelho inglês inglesismo ingrediente ingresso inhame inibidor iniciado iniciador
início inimigo injector injetor input inquérito inquilinato inquilino inquirido inquiridor inquisidor inscrito
insecticida insecto inseticida inseto insight inspector inspector-geral inspetor inspetor-geral inspirador instalador
instantâneo instante instigador instinto instituidor instituto instruendo instrumental instrumentalismo instrumento
instrutor insucesso insulto insumo insurrecto integrador integralismo integrismo inteiro intelecto intelectualismo
intento intercâmbio interceptador interceptor intercessor intercurso interdito interessado interesse interferão
interferon interfone interior interlocutor interlúdio intermediário intermédio intermezzo internacionalismo internamento
internato interno interregno interrogador interrogatório interruptor interstício intervalo intervencionismo interventor
intestino intimismo íntimo introdutor introito intróito intrometido intruso intuito inválido invasor inventário invento
inventor invernadouro inverno inverso inversor invertebrado investidor investigador investimento invólucro iodeto iodo
ioga iogurte ioiô íon ipê iraniano iraquiano irídio irlandês irmão irracionalismo irrealismo irredentismo irrigador isco
islã islamismo islandês islão isolacionismo isolador isolamento isolante isómero isômero isomorfismo isopor isótopo
isqueiro istmo italiano itálico item itinerário iugoslavo jabá jaburu jabuti jacarandá jacaré jacinto jackpot jacobino
jacto jacuzzi jade jaguar jagunço jaleco jamaicano jambo jamboree janeiro jangadeiro jângal jantar japonês jaquetão
jardim jardim-de-infância jardineiro jargão jarrão jarro jasmim jaspe jato jatobá javali jazigo jazimento jazz jeans
jeep jegue jeitinho jeito jejum jenipapo jequitibá jerico jerimum jérsei jesuíta jet-set jetom jihadismo jiló jingle
jipe jirau jiu-jítsu joalheiro joanete joão-de-barro joelho jogador jogging jogo jogral joguete joio jóquei jordaniano
jornal jornaleiro jornalismo jorro joule joystick juazeiro jubileu júbilo judaísmo judeu judiciário judo judô jugo
jugoslavo juiz juiz-conselheiro juizado juízo julgador julgamento julho jumbo jumento junco junho jurado juramento
jurássico júri jurisconsulto juro jus justiceiro justo kamikaze karaoke karaté kart kartismo kartódromo kelvin ketchup
kibutz kilt kit kitesurf kitsch kiwi know-how lábio labirinto labor laboratório labrador lacaio lacete laço lacrau lacre
lacticínio lado ladrão ladrilhador ladrilho lagar lagarto lago lagostim laicado laicismo laivo lajedo lamaçal lambari
lambril lambrim lameiro lamento laminado laminador lampadário lampejo lampião lança-chamas lançador lançamento lance
lance-livre lanceiro lanche lanchinho lancil lanço langor lanifício lanternim lapão lápis lápis-lazúli lapso laptop
laquê laqueado lar laranjal larápio largo laringoscópio laser lastro latão lateral lateral-direito lateral-esquerdo
látex laticínio latido latifundiário latifúndio latim latino latino-americano latoeiro latrocínio laudémio laudêmio
laudo laureado laurel lava-jato lava-louça lava-pés lavabo lavador lavadouro lavagante lavatório lavor lavrador laxante
laxativo laxismo layout lazareto lazer leão leão-marinho leasing legado legalismo legatário legionário legislador
legislativo legume leigo leilão leiloeiro leitão leite leite-creme leiteiro leitmotiv leito leitor lema lembrete leme
lémure lêmure lenço lençol lenhador lenho leninismo lenitivo leopardo lepidóptero leproso leque lesado leste letão
letrado letramento letreiro leucócito levantador levantamento levante lêvedo lexema léxico lexicógrafo libanês libelo
liberalismo líbero libertador libertário libertino líbio libreto licenciado licenciamento liceu licor lictor lidador
lifting ligamento ligeiro lignito lilás limão limbo limiar limitador limite limo limoeiro limpa-vidros limpador lince
linchamento linfócito linfoma lingote linguado linguajar linhito linho linimento link linóleo lintel lipídeo lipídio
lípido lipoma líquen liquidador liquidatário liquidificador líquido lírio lirismo lisossoma litígio lítio litisconsórcio
litógrafo litoral litro lituano livramento livre livre-arbítrio livre-trânsito livreiro livrete livreto livro lixão
lixeiro lixiviado lixo lobby lóbi lobismo lobisomem lobo lobo-marinho lóbulo locador local localismo localizador
locatário locaute lockout locutor lodaçal lodo loft logaritmo login logotipo logótipo logradouro logro lombinho lombo
londrino longa-metragem look loop lorde losango lote loteamento loto lótus louceiro louco lounge loureiral loureiro
louro louva-a-deus louvor lubrificante lúcio lucro ludíbrio lugar lugar-comum lugar-tenente lugarejo lume lúmen luminar
lundu lupanar lúpulo lúpus lusco-fusco lusitano luso luso-descendente lustre lustro lutador luteranismo luthier luto
luxemburguês luxo luzeiro macacão macaco macadame maçador mação maçarico macarrão macarthismo macedónio macete machado
machão machismo macho maciço maço maçom macramé macrocosmo macrófago madeirame madeiramento madeireiro madeiro madrigal
madrileno maestro mafioso magarefe magazine mágico magistério magistrado magma magnésio magnetismo magneto mago magote
magusto mainframe mainstream maio maiô maître major major-general mal mal-entendido mal-estar malabarismo malaio
malandro malefício maleiro malfeitor malho malmequer malogro malote malte maltês maluco mamão mameluco mamífero mamilo
mamoeiro mamute maná manager manancial manati mancal mancebo mandacaru mandachuva mandado mandamento mandão mandarim
mandatário mandato mando mandrião mandril maneio maneirismo manejo manequim mangal manganês manganésio mangue manguezal
manguito maníaco manicómio manicômio manifesto manipulador manípulo maniqueísmo manjar manjericão manjerico mano
manobrador manómetro manômetro mantenedor mantimento manto mantra manual manuscrito manuseamento manuseio maoísmo mapa
mapa-múndi mapeamento maquiador maquiavelismo maquinário maquinismo mar maracatu maracujá marajá marasmo marca-passo
marcador marcapasso marceneiro marchand marciano marco março marechal marechalato maremoto mareógrafo marfim marginal
marialva marialvismo marido marimbondo marinheiro marisco marketing marlim marmanjo marmeleiro marmelo mármore marnoto
maroto marquês marqueteiro marreco marrom marroquino marsupial martelo martírio marujo marulho marxismo
marxismo-leninismo mascarado mascate masculino masoquismo massacre massapão masseter mastim mastodonte mastro
mata-borrão mata-mata matador matadouro matagal match mate matemático material materialismo matiz mato matraquilho
matriarcado matrimónio matrimônio matutino matuto mau-olhado mausoléu maxilar maximalismo máximo maxixe mealheiro
meandro mecanicismo mecânico mecanismo mecenas mecenato medalhado medalhão mediador mediatismo medicamento médico
medidor medievalismo médio médio-ofensivo medo medronheiro medronho meeiro meeting megabyte megaevento megafone megalito
megálito megaprocesso megaprojeto megawatt meio meio-ambiente meio-campo meio-dia meio-fio meio-irmão meio-soprano
meio-tempo meio-termo meirinho mel melaço melado melanoma melão melhoramento melindre melodrama melómano melômano melro
membro meme memorando memorial memorialismo mendigo meneio menestrel menino menir menisco menosprezo mensageiro mensalão
mensário mentiroso mentol mentor menu mercadinho mercado mercado-alvo mercador mercantilismo merceeiro mercenário
merchandising mercúrio merecimento merengue mergulhador mergulhão mergulho meridiano mérito mês mesário mesentério
messianismo messias mestiço mestrado mestrando mestre mestre-de-obras mestre-escola mestre-sala metabolismo metabólito
metacarpo metadado metal metaloide metalóide metalúrgico metamorfismo metano metanol metatarso meteorito meteoro metilo
metodismo método metro metrô metrónomo metrônomo metropolitano metroviário mexerico mexicano mexilhão mezanino miado
miasma micaxisto micélio mico mico-leão micro micro-ondas micro-ônibus micro-organismo micro-sistema micróbio microchip
microclima microcomputador microcontrolador microcosmo microcosmos microcrédito microempresário microfilme microfone
micrómetro micrômetro mícron micronutriente microondas microônibus microorganismo microprocessador microrganismo
microscópio microssegundo mictório mijo milagre milénio milênio milésimo milhão milhar milharal milheiro milho miliciano
miligrama mililitro milímetro milionário milionésimo milissegundo militar militarismo mimeógrafo mimetismo mimo minarete
mindinho mineiro minerador mineral minério mingau minhoto miniconto minidisco minifúndio minigolfe minimalismo
minimercado mínimo ministério ministro ministro-adjunto ministro-chefe minuete minuto miocárdio miolo mioma miosótis
miradouro mirante mirone mirtilo missal míssil missionário mister mistério misticismo místico mistifório misto
misturador mito miúdo mix móbil mobiliário moçambicano mocassim mocho mocinho moço moço-de-recados mocotó modal
modelador modelismo modelo modem moderador modernismo modismo modo módulo moedor mofo mogno moinante moinho molambo
molar moldavo molde moleiro moleque moletom molhe molho molibdénio molibdênio moliceiro molinete molosso molusco momento
momo monacato monaquismo monárquico monastério monegasco monetarismo monge monismo monitor monitoramento mono monobloco
monocarril monóculo monograma monolitismo monólito monólogo monómero monômero monómio monômio monomotor monopólio
monossílabo monoteísmo monotrilho monovolume monóxido monsenhor monstro montado montador montanhês montanhismo montante
montão monte montenegrino montepio montículo monturo monumento morador moral moralismo morango morangueiro morcego
mordomo moreno morfema morgadio morgado moribundo mormaço morrão morro morteiro morticínio morto morto-vivo mosaico
moscardo moscatel mosquetão mosquete mosqueteiro mosquiteiro mosquito mosteiro mosto mostrador mostrengo mostruário
motard mote motel moteto motim motivo motoboy motociclismo motociclo motocross motocultivador motoqueiro motor
motor-de-arranque motorneiro mourão mouro mouse móvel movimentador movimento muar muco muçulmano mugido mulato
mulherengo mulherio multibanco multiculturalismo multilateralismo multímetro multimilionário multiplex multiplicador
múltiplo multiuso mundéu mundial mundo municipalismo município múnus muquifo mural muralismo murete murmúrio muro murro
músculo museu musgo musical músico musicólogo musseque mutilado mutirão mutismo mutualismo mutuário mútuo nababo nabo
nacionalismo naco nadador nadador-salvador nado náilon naipe namorado namorico namoro nanismo nanómetro nanômetro
nanossegundo nanquim napolitano narcisismo narciso narcótico narcotráfico narguilé nariz narrador nártex nascedouro
nascer nascimento nascituro natal nativismo nativo naturalismo naturismo naufrágio náufrago navegador navio navio-escola
navio-tanque nazismo neandertal necessário necessitado necrológio necrotério néctar negacionismo negativismo negativo
negociador negócio negreiro negrito negro negrume nematódeo nematóide neném nenúfar neo-realismo neoclassicismo
neocolonialismo neoconservadorismo neofascismo neófito neoliberalismo neolítico neologismo neon néon neonato neonazismo
neorrealismo neozelandês nepotismo nervo nervosismo neto neurocirurgião neurónio neurônio neurotransmissor neutralismo
neutrão neutrino neutrófilo nêutron nevão nevoeiro newton nexo nhoque nicho nigeriano niilismo nimbo ninho nióbio níquel
nirvana nitrato nitreto nitrito nitrogénio nitrogênio nível nivelamento nó nobiliário nobre nocaute nocturno nódulo
noitibó noivado noivo nojo nomadismo nome nomeado nominalismo nominativo nonsense nordeste nordestino nórdico normal
normando noroeste norte norte-americano nortenho norueguês notariado notário notebook noticiário noticioso noturno
novato novelão novelo novembro noviciado noviço novilho novo-rico novo-riquismo nu núcleo nucleotídeo nucleótido nudismo
numerador numeral numerário número núncio nutriente nylon oásis obelisco obeso óbice óbito obituário objectivo objecto
objector objetivismo objetivo objeto objetor oboé óbolo obreiro obscurantismo obséquio observador observatório obstáculo
obstrucionismo obturador obus óbvio ocaso oceanário oceano oceanógrafo ocidente ócio ocorrido ocre octaedro octano
octeto octogenário octógono óculo ocultismo ódio odômetro odontólogo odor odre oeste ofendido ofensor ofertório offset
offshore oficial oficial-general oficialato ofício ofídio ogro ohm oiro oitão oitavo oleado oleiro óleo oleoduto olfacto
olfato olhar olheiro olho olho-d'água oligoelemento oligopólio olival olmeiro olmo olvido ombrelone ombro ombudsman
ómega ômega onanismo ônibus ónix ônix ónus ônus opcional operador operariado operário opérculo opiáceo opinador ópio
opioide opióide oportunismo opositor oposto opressor oprimido opróbrio optimismo opúsculo oráculo orador orago
orangotango oratório orbe orbital orçamento ordenado ordenamento ordinário orégano orégão orelhão orfanato órfão orfeão
organelo organigrama organismo organizador organograma órgão orgasmo orgulho orientador orientalismo orientando oriente
orifício origami original orixá ornamento ornato ornitólogo ornitorrinco orvalho oscilador osciloscópio ósculo ossário
osso ossuário ostensório ostracismo otário otimismo otomano ouriço ouriço-cacheiro ourives ouro outdoor outeiro outlet
outono outorgado output outubro ouvido ouvidor ouvir ovário overbooking ovil ovino ovni óvni ovo óvulo oxidante óxido
oxigénio oxigênio oximoro oxímoro ozônio ozono pacemaker pacifismo pack paço pacote pacto pacu paddock padecimento
padeiro padel padrão padrasto padre padre-nosso padrinho padroeiro pagador pagamento paganismo pagão pager pagode pai
pai-nosso painço painel paio paiol país país-membro paisagismo paisano pajé pajem palacete palácio paladar paladim
paladino paládio palangre palanque palato palavrão palavreado palavrório palco paleio paleolítico paleontólogo
palestiniano palestino paletó palhaço palheiro paliativo palimpsesto palíndromo pálio palito palmar palmarés palmeiral
palmípede palmito palmo palpite paludismo pampa panaché panamá panamenho pâncreas panda pandeiro pandemónio pandemônio
panegírico panelaço panetone panfleto pangaré pânico panificador pano panorama pantanal pântano panteão panteísmo
pantógrafo pão pão-de-ló papa papá papa-formigas papado papagaio papai papão paparazzo papel papel-carbono papel-moeda
papelão papelote papiro papo papo-seco paquete paquiderme paquistanês par para-brisa pára-brisa para-brisas pára-brisas
para-choque pára-choque para-choques pára-choques para-lama pára-lama pára-quedas pára-quedismo para-raios pára-raios
paracetamol paradeiro paradigma paradoxo parafuso parágrafo paraguaio paraibano paraíso paralelepípedo paralelismo
paralelo paralelogramo paralítico paramédico paramento parâmetro paraninfo parapeito parapente paraplégico paraquedas
paraquedismo parasitismo parceiro parcelamento parcómetro pardal pardieiro parecer paredão parênquima parentesco
parêntese parêntesis páreo pargo parietal parlamentarismo parlamento parlatório parmesão parnasianismo pároco paroquiano
paroxismo parque parquet parquímetro parreiral parricídio parteiro particípio particular particularismo partidário
partidarismo partido parto parvo parzinho pasmo pasquim passadiço passado passador passageiro passamento passaporte
passarinho pássaro passatempo passe passe-vite passeador passeio passivo passo pastel pastelão pasteleiro pastiche pasto
pastor pastoreio pataco patamar patchwork patê paternalismo patíbulo patife patim patinador patinho pátio pato patógeno
patrão patriarca patriarcado patrício património patrimônio patriotismo patrocinador patrocínio patronato patrono
patrulhamento patrulheiro pau pau-brasil pau-de-arara paul pavão pavê pavilhão pavimento pavio pavor pé pé-de-cabra
pé-de-meia pé-de-moleque pé-direito peão pecado pecador pecíolo peculato pecúlio pedaço pedágio pedagogo pedal pedalinho
pedantismo pedestal pedestrianismo pedicuro pedido pedigree peditório pedófilo pedregulho pedreiro pedrisco pedúnculo
pegador pegmatito pego peido peito peitoral peitoril peixe peixe-boi peixe-espada peixeiro peixinho pejo pélago pelame
pelego pelicano pelo pêlo pelotão pelourinho pelouro penacho penálti pênalti penalty pendão pendor pêndulo penduricalho
penedo penhasco penhor penico pénis pênis pensador pensamento pensionato penso pentacampeão pentágono pentano pentatlo
pente pente-fino penteado pentecostalismo pentelho pepino peptídeo péptido pequeno pequeno-almoço pequi percalço percebe
percentil percentual percevejo percurso perdão perdedor perdigão perdigueiro perecimento peregrino perfeccionismo
perfecionismo perfil perfume perfurador pergaminho pericárdio pericarpo peridotito periélio perigeu perigo perímetro
períneo periódico período périplo periquito periscópio peristilo perito peritónio peritônio perjúrio permeio permutador
pernambucano pernil pernilongo pernoite pero perónio perônio peronismo peróxido perseguidor personalismo pertence peru
peruano pesadelo pesado pesar pescado pescador pescoção pescoço peso peso-pesado pesponto pesqueiro pesquisador pêssego
pessegueiro pessimismo pessoal pesticida petardo peticionário petisco petiz petrodólar petroleiro petróleo petroquímico
pez piano pião pica-pau picadeiro picadinho picador piche pico picolé picotado pictograma píer pífaro pigarro pigmento
pigmeu pijama pilão pilar pilates piloto pimentão pimento pimpolho pin pináculo píncaro pincel pingente pingo pinguço
pingue-pongue pinguim pingüim pinhal pinhão pinheiral pinheiro pinho pino pinote pinscher pintado pintainho pintassilgo
pinto pintor pio piolho pioneirismo pioneiro piparote pipeline pipo pique piquê piquenique piquete pirão pirarucu pires
pirilampo pirolito pirómano pirômano piropo piroxênio pirralho pirulito pisão pisca-pisca piscar piscicultor pisco piso
pistache pistácio pistão pistilo pistolão pistoleiro pitão piteco pitéu píton pivete pivô pivot pixel píxel placar
placard placebo plagiador plágio planador planalto plâncton planeamento planejador planejamento planeta planetário
planificador planisfério plano plano-diretor plantador plantão plantel plantio plaqueamento plasma plástico plastrão
plátano platô platonismo play-off playback playboy playground playoff plebeu plebiscito pleito plenário pleno pleonasmo
plexo plinto plissado plugue plural pluralismo plutónio plutônio pluviómetro pluviômetro pneu pneumático pó pobre-diabo
poço podcast poder poder-dever poderio poderoso pódio podium podólogo poejo poema poente poeta pogrom poial poiso polaco
polegar poleiro pólen polibã polichinelo policial policiamento polidesportivo polidor poliedro poliéster poliestireno
polietileno poliglotismo polígono polígrafo polimento polímero polimorfismo polinizador polinómio polinômio pólipo
polipropileno polissacarídeo politécnico politeísmo político politiqueiro politólogo poliuretano polo pólo polonês
poltrão poluente poluidor polvilho polvo pomar pombal pombo pombo-correio pomo pompom ponche poncho pónei pônei pontal
pontão pontapé ponteiro pontificado pontífice pontilhão ponto ponto-chave ponto-e-vírgula poodle pop popular populismo
póquer pôquer pôr-do-sol porão porco porco-espinho pórfiro pormenor poro porquê porquinho porre porrete porta-a-porta
porta-aviões porta-bagagens porta-chaves porta-contentores porta-estandarte porta-joias porta-lápis porta-luvas
porta-malas porta-moedas porta-retrato portador portal portão portátil porte portefólio porteiro portento portfólio
pórtico porto portuário português porvir pós-doutorado pós-doutoramento pós-graduando pós-guerra pós-modernismo
pós-operatório pós-parto posfácio posicionamento positivismo positivo positrão pósitron posseiro possível possuidor post
postal poste póster pôster postigo posto postulado potássio pote potencial potenciómetro potenciômetro potentado potro
pousio pouso povão povo povoado povoador povoamento pracista prado pragmatismo pranto prateado prato prazer prazo
pré-aviso pré-candidato pré-escolar pré-fabricado pré-natal pré-requisito pré-sal preâmbulo precário preçário precatório
precedente preceito preceptor preciosismo precipício precipitado preço preconceito precursor predador predecessor
predicado prédio predomínio preenchimento prefácio prefeito preferido prefixo pregador pregão prego pregoeiro pregueado
preito prejudicado prejuízo prelado prélio prelo prelúdio premiado prémio prêmio prendedor prenome prensado prenúncio
preparado preparador preparativo preparo preposto presbiterianismo presbitério presbítero presente presépio preservativo
presidencialismo presidiário presídio preso presságio pressentimento pressuposto prestador prestidigitador prestígio
préstimo préstito presunto pretérito pretexto preto pretor prevaricador preventivo primado primário primata primaz
primeiro-ministro primeiro-sargento primeiro-secretário primeiro-tenente primitivismo primo primogénito primogênito
primor primórdio principado príncipe princípio prior priorado prisioneiro prisma privado privilegiado privilégio pró
pró-labore pró-reitor problema procedimento processador processamento processo procônsul procurador procurador-geral
prodígio produtivismo produto produtor proémio proêmio professor professorado profeta profissionalismo progenitor
prognóstico programa programador progressismo progresso proibicionismo projéctil projecto projecto-lei projecto-piloto
projector projétil projeto projeto-piloto projetor proletariado proletário prólogo prolongamento promontório promotor
pronome pronto-a-vestir pronto-atendimento pronto-socorro prontuário pronunciamento propano propelente própolis
propósito proprietário propulsor prosador proscénio proscênio proselitismo prosélito prospecto prospector prospeto
prostíbulo protagonismo protão proteccionismo protecionismo protector protectorado protegido protestantismo protesto
protetor protetorado protocolo próton protoplasma protótipo protozoário provador provedor proveito provento provérbio
provimento provincianismo provisionamento provocador próximo prumo prurido prussiano pseudónimo pseudônimo psicodrama
psicofármaco psicólogo psicotrópico psiquismo pterodáctilo pub púbis publicitário público público-alvo púcaro pudim
pudor pufe pugilismo pulgão pulguedo pulmão pulo pulôver púlpito pulsar pulso pulverizador puma pundonor punhado punhal
punho pupilo puré purê purgante purgatório purificador purismo puritanismo puro-sangue pus puto puxa-saco puxador puxão
puzzle quadrado quadrante quadriciclo quadriculado quadriénio quadriênio quadril quadrilátero quadrimestre quadrinho
quadro quadro-negro quadrúpede quádruplo quantitativo quantum quark quarteirão quartel quartel-general quarteto quartil
quartilho quarto quarto-de-banho quartzito quartzo quasar quê quebra-cabeça quebra-cabeças quebra-gelo quebra-luz
quebra-mar quebra-molas quebra-nozes quebra-quebra quebranto queijeiro queijo queimador queixo queixoso queixume
quelónio quelônio queniano quentão querer quero-quero querosene querubim quesito questionamento questionário quiabo
quiasmo quibe quietismo quilate quilo quilograma quilombo quilómetro quilômetro quilowatt químico quimono quindim
quinhão quinino quinquénio quinquênio qüinqüênio quintal quinteto quinto quíntuplo quiosque quiproquó quisto quitute
quivi quiz quociente quórum quotidiano rabanete rábano rabecão rabi rabicho rabino rabisco rabo rabo-de-cavalo racha
raciocínio racionalismo racionamento racismo racum radar radiador radiano radical radicalismo rádio radioamador
radioisótopo radiojornalismo radiotelescópio rádon radônio rafeiro rafting ragu râguebi raiar raide raio raio-x ralador
ralhete rali rally ralo ramal ramalhete ramerrão ramo rancheiro rancho ranço rancor ranger rangido ranho ranking rap
rapa rapagão rapaz rapazinho rapazote rapé rapel rápido raposo rapto raptor raquitismo rascunho rasgão rasgo raspador
raspanete raspão rastelo rastilho rasto rastreador rastreamento rastreio rastro rateio rating ratinho rato ravioli
ravióli reabastecimento reaccionário reacionário reactor reagente reagrupamento reajustamento reajuste real realce
realejo realinhamento realismo realizador realojamento reaparecimento reaproveitamento reaquecimento rearmamento
rearranjo reassentamento reatamento reator reavivamento rebaixamento rebanho rebate rebatedor rebatimento rebentamento
rebento rebite rebocador reboco rebolado reboliço reboque rebordo rebote rebuçado rebuliço recadastramento recado
recalcamento recalque recanto recapeamento recato recebedor recebimento receio receituário recém-casado recém-chegado
recém-formado recém-licenciado recém-nascido recenseador recenseamento receptáculo receptador receptor recesso
recetáculo recetor recheio recibo reciclador recife recinto recipiente recital recitativo reclamado reclame reclamo
recluso recobrimento recobro recoletor recolher recolhimento recomeço recôncavo reconforto reconhecimento recorde
recorte recosto recreio recrudescimento recrutador recrutamento rectângulo rectificador recto recuo recurso redactor
redactor-chefe redator redator-chefe redemoinho redentor redesenho redil redimensionamento redireccionamento
redirecionamento redobramento redondel redor reducionismo reduto redutor reembolso reencontro reenquadramento reenvio
reequilíbrio reequipamento reerguimento reescalonamento reexame refeitório referencial referendo referente refil
refinador refinamento refinanciamento refino reflector refletor reflexo reflorestamento refluxo refogado reforço
reformado reformador reformatório reformismo refractário refrão refratário refreamento refresco refrigerador
refrigerante refrigério refugiado refúgio refugo regaço regadio regador regalo regateio regato regedor regenerador
reggae regicídio regime regimento regionalismo registo registrador registro rego regozijo regramento regresso regulador
regulamento régulo rei reinado reingresso reinício reino reinvestimento reisado reitor rejunte rejuvenescimento
relacionamento relambório relâmpago relançamento relance relativismo relato relator relatório relaxamento relaxante relé
relento relevo relicário religioso relincho relógio relojoeiro relvado remador remake remanejamento remanescente remanso
rematador remate remédio remendo remix remo remodelamento remoinho remorso renascimento rendeiro rendilhado rendimento
renegado renome renovador reordenamento reparador reparo repasse repasto repatriamento repelão repelente repenique
repente repertório repetidor repique replantio replay repolho reportório reposicionamento repositor repositório
reposteiro repouso repovoamento repressor reprocessamento reprodutor réptil repto republicanismo republicano repúdio
repuxo requebro requeijão requerido requerimento requiem réquiem requinte requisito rés-do-chão rescaldo reservatório
resfolegar resfriado resfriamento resgate resguardo resíduo resistor resmungo resort respaldo respeito respingo
respirador respiradouro respiro resplendor responso resquício ressaibo ressalto ressarcimento ressecamento ressegurador
resseguro ressentimento ressono ressurgimento restabelecimento restaurador restaurante restauro resto restolho resultado
resumo retábulo retalho retângulo retardador retardamento retardatário retardo retentor retesamento retículo retificador
retiro reto retoque retornado retorno retraimento retransmissor retrato retrato-falado retrato-robô retroactivo
retroativo retrocesso retroprojetor retrós retrospecto retrovírus retrovisor réu reumatismo revanchismo réveillon
revelador revérbero reverendo reverso revés revestimento revezamento revide revigoramento revisionismo revisor
revivalismo revoltoso revolucionário revólver riacho ribeirão ribeiro ribombar ribossoma ribossomo ricaço rícino rico
ricochete rictus ridículo rifão riff rifle rigor rim rímel rincão ringue rinoceronte rinque rio riolito riólito risco
riso risoto risquinho rissol ritmo rito ritual rizoma robalo robe roble robô robot roçado rocambole rochedo rocio rock
rococó rodado rodapé rodeio rodízio rodo rodopio rodovalho rodoviário roedor rogo rojão rol rolamento rolão rolê rolo
romance romanceiro românico romano romântico romantismo rombo romeiro romeno rompante rompimento ronco rondó ronronar
roque roqueiro rosário rosbife rosé roseiral rosmaninho rosnado rossio rosto rotativo rotavírus roteador roteamento
roteiro rotor rótulo roubo round roupão roupeiro router rouxinol roxo royalty rubi rubídio rublo rubor ruço rudimento
rufar rufião rúgbi rugby rugido ruibarbo ruído ruivo rum ruminante rumo rumor ruralismo rush russo sabá sábado sabão
sabedor saber sabiá sábio sabonete sabor sabotador sabre sabugo sabugueiro sabujo saca-rolhas saca-trapo sacador
sacerdócio sacerdote sacho saci saco sacolão sacramento sacrário sacrifício sacrilégio sacristão sacro sadismo
sadomasoquismo safado safanão safari safári sagrado sagu saguão sagui sagüi saibro saimento saiote sal salafrário
salamaleque salame salão salário salário-família salário-mínimo salazarismo saldo saleiro salgadinho salgado salgueiro
salineiro salitre salmão salmo salmonete salmonídeo saloio salpicão salpico salsichão saltador salteador saltério
saltimbanco salto salva-vidas salvado salvador salvadorenho salvamento salvatério salvo-conduto samba sambaqui
sambódromo sampler samurai sanatório sândalo sanduíche saneamento sanfoneiro sangradouro sangramento sangue sanitário
sânscrito santo santuário sapal sapateado sapateiro sapatinho sapato sapê sapo sapoti saque saquê saqueador saquinho
sarampo sarapatel sarau sarcasmo sarcófago sarcoma sardão sargaço sargento sargo sarilho sarrabulho sarraceno sarrafo
sarro sashimi satanismo satélite sátiro sátrapa saudosismo sauro saveiro sável sax saxão saxofone scanner score script
sebastianismo sebo secador secretariado secretário secretário-adjunto secretário-executivo secretário-geral sectarismo
sector secularismo século secundário sedã sedativo sedentarismo sedimentador sedimento sedutor segmento segredo
seguidismo seguidor seguimento segundo segundo-tenente segurado segurador seguro seguro-desemprego seio seixo
seleccionado seleccionador selecionado selecionador selector selénio selênio seletor self-service selim selo selvagismo
semáforo semanário semblante semeador sémen sêmen semestre semi-árido semi-eixo semi-reboque semiárido semicírculo
semicondutor semideus semieixo semifrio seminário semirreboque semitom senado senador sendeiro senegalês senhor senhorio
seno sensacionalismo senso sensor sensualismo sentenciado sentido sentimentalismo sentimento sentir separador
separatismo septo sepulcro sepultamento sequeiro sequenciamento seqüenciamento sequestrado sequestrador seqüestrador
sequestro seqüestro séquito ser serafim serão sereno sergipano seriado seringal seringueiro sermão serpentário serrador
serralheiro serrano serrote sertanejo sertão serventuário serviço servidor servilismo sérvio servo servomotor sésamo
sesquicentenário set setembro setentrião sétimo setor sexagenário sexênio sexismo sexo sexólogo sextante sexteto sexto
shampoo shopping short shot show showroom shoyu sicário siciliano siderúrgico sifão sigilo signatário significado
significante signo silabário silenciador silenciamento silêncio sílex silicato silício silicone silo silogismo silte
siltito silvado silvicultor silvo simbolismo símbolo símile símio simplismo simpósio simulacro simulado simulador simum
sinal sinal-da-cruz sinaleiro sinalizador sinclinal sincretismo sincronismo sindicalismo sindicato síndico sinédrio
sineiro sinete single singular sinistrado sinistro sino sínodo sinónimo sinônimo sintagma sintetizador sintoma
sintonizador sionismo siri sírio sisal sismo sismógrafo sismólogo siso sistema site sítio situacionismo skate sketch
slalom slide slogan slot smartphone smoking snack snack-bar snobismo snooker snowboard soalho sobejo soberano sobrado
sobreaquecimento sobreaviso sobrecusto sobreendividamento sobreiro sobrenatural sobrenome sobrepeso sobrepreço
sobrescrito sobressalente sobressalto sobretudo sobrevoo sobrevôo sobrinho sobro sobrolho socalco socialismo sócio
sócio-gerente sociólogo soco socó socorro sódio sofá sofá-cama sofisma sofredor sofrimento software sogro sol solar
solário solavanco soldado soldador soldo solecismo solenoide solenóide solfejo solicitador solidéu sólido solilóquio
solipsismo solitário solo solstício solteirão solteiro soluço soluto solvente som somatório sombreado sombreamento
sombreiro sommelier sonambulismo sonâmbulo sonar sonegador soneto sonhador sonho sonífero sono sopapo sopé soporífero
sopro sorgo soro sorriso sorteio sortido sortilégio sortimento sorvedouro sorvete sorveteiro sorvo soslaio sossego sótão
sotaque sotavento soterramento soufflé soul soutien souto souvenir sovaco soviete soviético spa spam spin spot spray
spread sprint sprinter squash staff stalinismo stand standard status stock stop streaming stress striptease suadouro
subalterno subaproveitamento subarrendamento subcapítulo subcomissário subcomité subcomitê subconjunto subconsciente
subcontinente subdelegado subdesenvolvimento subdirector subdiretor súbdito subemprego subempreiteiro subentendido
subfinanciamento subgénero subgênero subgrupo subitem subjectivismo subjetivismo subjuntivo sublinhado submarino
submersível submundo subordinado suborno subprefeito subprocurador subproduto subprograma subscritor subsecretário
subsector subsetor subsídio subsistema subsolo substantivo substituto substrato subterfúgio subterrâneo subtexto subtipo
subtítulo subtotal suburbano subúrbio sucateamento sucateiro sucedâneo sucedido sucesso sucessor suco sudanês sudário
sudeste súdito sudoeste sueco sueste suéter suficiente sufismo sufixo suflê sufoco sufrágio sugador suicídio suíço
suinicultor suíno suinocultor sujeito sul sul-africano sul-americano sulco sulfato sulfeto sulfito sulfureto sultanato
sultão sumagre sumário sumério sumiço sumidouro sumo suor super-herói super-homem superaquecimento superavit superávit
supercampeão supercomputador supercondutor superdotado superego superfaturamento superior superlativo supermercado
superpoder superpovoamento supervisor suplemento supletivo suplício suporte supositório supra-sumo suprassumo supressor
suprimento surdo surdo-mudo surf surfactante surfe surgimento surrealismo surto surubim sururu suserano sushi suspeito
suspense suspensório suspiro sussurro sustenido sustentáculo sustento susto sutiã swap swing tabaco tabagismo tabaqueiro
tabefe tabelamento tabelião tabelionato tabernáculo taberneiro tabique tablado tablet tabloide tablóide tabu tabuado
tabuísmo tabuleiro tacão tacape tacho taco tacógrafo tacómetro tacto taekwondo tafetá tailandês tailleur taipal
talabarte tálamo talão talco talento talhante talhão talhe talher talho talibã talismã talk-show talo talude talvegue
tamanco tamanduá tamanho tamarindo tamarineiro tambaqui tambor tamboril tamborim tampão tampo tamponamento tandem
tangedor tango tanino tanoeiro tanque tântalo taoísmo tapa tapeceiro tapete tapir tapume tarado tarefeiro tarifaço
tarifário tarô tarol tarso tartamudo tártaro tasco tassalho tatame tataravô tato tatu tatuador taurino táxi taxiamento
taxímetro taylorismo tcheco tear teaser teatro teatrólogo tecelão tecido teclado tecnicismo técnico tecnólogo tecto
tectonismo tédio teflon tegumento teísmo teixo tejadilho telão telecomando teleférico telefilme telefone telefonema
telégrafo telegrama telejornal telejornalismo telemarketing telemóvel teleponto teleprompter telescópio telespectador
telespetador teletexto teletrabalho televisor telex telhado telheiro telúrio tema temor temperamento tempero templário
templo tempo tempo-limite temporal temporizador tendal tendão tenente-coronel tenente-general ténis tênis tenor tensor
tentáculo tento teodolito teólogo teor teorema teórico terçado terceirizado terceiro terceiro-mundismo terceto terciário
terço terçol termalismo terminal término termo termómetro termômetro termopar termostato termóstato terno terraço
terramoto terrapleno terráqueo terrário terreiro terremoto terreno térreo território terror terrorismo tesão tesoureiro
tesouro testa-de-ferro testador testamenteiro testamento teste testemunho testículo testo tétano tête-à-tête teto
tetracampeão tetraedro tetraplégico tetravô têxtil texto texugo thriller tibetano tição tico-tico tie-break tifo tigre
tijolaço tijolo til tilintar timão timbale timbre time timing timo timoneiro tímpano tinido tino tinteiro tinto
tintureiro tio tio-avô tipo tipógrafo tique tiquetaque tíquete tira-gosto tira-nódoas tira-teimas tiracolo tiranete
tirano tiranossauro tirante tiro tirocínio tiroteio tísico titã titânio títere título toalhão toalheiro toalhete tobogã
toca-discos toca-fitas tocador toco tofu toicinho toiro tojo toldo tolo tolueno tom tomador tomate tomateiro tombadilho
tombamento tombo tomilho tomismo tomo tomógrafo tonel toner tónico tônico tónus tônus top topázio tope topete tópico
topless topo topógrafo topónimo topônimo toque tórax torcedor torcicolo torcimento tordo tório tormento tornado
tornassol torneio torneiro torniquete torno tornozelo toro toró torpedeiro torpedo torpor torque torrador torrão torreão
torresmo torso torturador torvelinho tostão total totalitarismo totem totobola totoloto toucado toucador toucinho tour
toureio toureiro touro tóxico trabalhador trabalhismo trabalho trabuco traçado traçador tracejado traço tracoma tracto
tractor trader tradicionalismo tradutor tráfego tráfico trágico trago traidor trailer tráiler traje trajecto trajeto
trajo trambique trambiqueiro trambolhão trambolho trâmite tramo trampo trampolim tranco tranquilizante tranqüilizante
transatlântico transbordamento transbordo transcorrer transcurso transdutor transe transepto transformador transformismo
transgénico transgênico transgressor transistor transístor trânsito translado transmissor transmontano transplante
transportador transporte transtorno transvase trapaceiro trapalhão trapézio trapiche trapo traque traquejo traseiro
traslado traste tratado tratador tratamento trato trator trauma traumatismo travamento travão travejamento través
travessão travesseiro travestismo travo trecho treco treinador treinamento treino trejeito trekking trem treme-treme
tremoceiro tremoço tremor trenó trespasse trevo triângulo triásico triatlo tribalismo tribunal tribuno tributário
tributo tricampeão tricampeonato tríceps triciclo tricô tricot tridente triénio triênio trigal trigémeo trigêmeo
triglicerídeo triglicérido trigo trilhão trilho trilião trilo trimestre trinado trinchante trincho trinco trinómio
trinômio trio tripé triplo trípode tríptico tritão trítio triturador triunfalismo triunfo triunvirato triúnviro
trocadilho trocador troco troço troféu trólebus trólei tróleibus trombo trombone trombudo trompete tronco trono tropeção
tropeço tropeiro tropel tropicalismo tropicão trópico tropismo tropo trote trotskismo trovador trovão trovejar truísmo
trunfo truque truste tsunami tubarão tubérculo tubo tucano tucunaré tufão tufo tugúrio tuiuiú tule tumor túmulo tumulto
túnel tungsténio tungstênio tunisino tupi turbante turbilhão turbo turbocompressor turboélice turco turfe turíbulo
turismo turno turnover tutano tutor tutorial tutu tweet tzar úbere ucraniano ufanismo uísque uivo ulano ulmeiro ultimato
ultra-som ultraconservador ultraje ultraleve ultramar ultranacionalismo ultrassom ultravioleta umbigo umbral umbu
umbuzeiro úmero umidificador underground unguento ungüento unicórnio uniforme unilateralismo unionismo uníssono
universalismo universitário universo unto upgrade upload urânio urbanismo urbanizador urdume ureter urinol urogalo urro
urso urubu urucum uruguaio urzal usineiro uso usuário usucapião usufruidor usufruto usufrutuário usurário usurpador
utensílio útero utilitário utilitarismo utilizador vacilo vácuo vacúolo vadio vaga-lume vagabundo vagalhão vagalume
vagão vagar vagido vaivém valado vale vale-refeição vale-transporte vale-tudo valentão valete valimento valo valor
valor-base vampiro vanádio vandalismo vândalo vanguardismo vão vapor vaporetto vaporizador vaqueiro varadouro varal
varandim varano varão varapau varejão varejo varredor varrimento vasilhame vaso vasodilatador vassalo vatapá vate
vaticínio vau vazador vazadouro vazamento vazio veado vector vedante vedetismo veganismo vegano vegetal vegetarianismo
vegetariano veículo veio velame velcro veleiro velejador velhaco velho velhote velo velocímetro velocípede velódromo
velório veludo vencedor vencido vencimento vendaval vendedor vendilhão veneno veneziano venezuelano ventilador vento
ventre ventrículo ventríloquo veraneio veranico verão verbete verbo verde verde-claro verde-escuro verdete verdor
verdugo vereador veredicto veredito vergalhão vergão vergel verificador verme vermelho vermífugo vermute vernáculo
vernissage verniz versejador versículo verso vertebrado vertedouro vértice vespeiro vespertino vestiário vestibulando
vestibular vestíbulo vestido vestígio vestuário veterano veterinário veto vetor véu vexame vexilo viaduto vibrador
vibrafone vibrato vibrião vicariato vice-almirante vice-campeão vice-campeonato vice-cônsul vice-director vice-diretor
vice-governador vice-ministro vice-prefeito vice-primeiro-ministro vice-rei vice-reitor vice-secretário viciado vício
viço vídeo videocassete videoclipe videoclube videodisco videogame videogravador videojogo videoteipe vidoeiro
vidraceiro vidrão vidreiro vidro viés vigamento vigário vigésimo vigor vilão vilarejo vilipêndio vime vinagre vinagrete
vinco vínculo vinhateiro vinhedo vinho vinicultor vinil vintém violador violão violeiro violino violoncelo vira-lata
virabrequim virador viral virtuosismo virtuoso vírus visco visconde visgo visionamento visionário visitador vislumbre
visom visor visto visual vitalismo vitelo viticultor vitimismo vitivinicultor vitral vitupério viúvo viveiro viver vivo
vizinho vizir voador vocabulário vocábulo vocal vocativo volante volatim vólei vôlei voleibol voleio volfrâmio volt
volteio voltímetro volume voluntariado voluntário voluntarismo vómito vômito vomitório voo vôo vórtice voto voucher vovô
voyeur voyeurismo vozeirão vozerio vudu vulcanismo vulcão vulgo vulto wafer waffle walkman watt website western whisky
wi-fi windsurf windsurfe workshop xá xador xadrez xaile xale xamã xamanismo xampu xarope xavante xaxim xelim xénon
xenônio xeque xeque-mate xerez xerife xerox xérox xilema xilofone xingamento xintoísmo xisto xixi xodó xote yoga yuan
zagal zagueiro zambujeiro zangão zângão zapping zarcão zé-ninguém zé-povinho zebu zelador zelo zénite zênite zepelim
zero zigoto ziguezague zimbório zimbro zinco zíper zircão zircónio zircônio zodíaco zombeteiro zoneamento zoo zoológico
zoólogo zoom zooplâncton zoroastrismo zumbi zumbido zunido zunzum zurro

[noun-mf]
# People named by a thing or a role of the other gender, and nouns whose gender varies.
ala cara cassete cestinha copta espia lanterna líbero pivô punção reserva sentinela
abolicionista absolutista abstencionista accionista acionista acompanhante acordeonista acrobata activista acupunturista
adolescente adquirente adventista aeronauta agente agiota agravante ajudante alarmista alcoólatra alfacinha alfarrabista
alienígena alpinista alquimista altruísta amante amanuense amazonense ambientalista ambulante analista anarquista
anatomista ancestral andebolista anestesiologista anestesista aniversariante antagonista anti-semita anticomunista
antifascista antissemita anunciante apelante apoiante apologista apóstata aprendiz árabe arguente argumentista
aristocrata arquivista arrivista articulista artífice artista ascendente ascensorista asceta aspirante assaltante
assinante assistente asteca astronauta atacadista atacante atendente ativista atleta ausente autarca autista autocrata
autóctone autodidacta autodidata automobilista autonomista auxiliar avalista azelha babaca bacharel bacteriologista
baixista balconista bandolinista banhista baptista barista basbaque basquetebolista baterista batista belga beligerante
benfiquista berbere bilingue bilíngue biologista bloguista bloquista boia-fria bóia-fria bolchevique bolsista bombista
botafoguense boxista bracarense brasiliense brigadista budista burlista burocrata cabeça-de-lista caçula cadeirante
cadete caipira caixa calculista calvinista camarada cambista camelô caminhante camionista campista canadense canalha
cançonetista canibal canoísta capitalista capixaba capoeirista carateca cardiologista careca caricaturista carioca
carreirista carteirista cartola cartomante cartoonista cartunista catarinense catequista cavaquista cearense celebrante
celta centrista centroavante ceramista chanceler chantagista chargista chef chefe cibernauta ciclista cientista cineasta
cineclubista cinegrafista cipriota civil civilista clarinetista cliente co-presidente coadjuvante cobarde
colaboracionista colega colegial colonialista colunista comandante combatente comediante comensal comentarista
comerciante comissionista comitente comparsa compatriota comunista concertista concorrente concursante conferencista
conferente confidente conformista congénere congênere congressista conimbricense cônjuge consorte constitucionalista
constituinte consulente consumista contabilista contestante contista contorcionista contra-regra contrabaixista
contrabandista contraente contrarregra contrarrelogista contratante contribuinte convalescente conviva cooperante
copista copresidente corista corregente correntista correspondente cosmonauta cotista covarde craque crente criminalista
croata cronista cruzeirense cúmplice curinga custodiante dadaísta debenturista debutante declarante defesa deficiente
delinquente delinqüente demandante demente democrata dentista denunciante dependente depoente depositante dermatologista
desafiante descendente descrente desenhista desenvolvimentista designer desistente despachante desportista déspota
detective detetive diarista dietista diletante diplomata dirigente disc-jóquei discente dissertante dissidente docente
documentalista documentarista doente dublê eborense ecologista economista edil editorialista egoísta electricista
eleitoralista eletricista elitista embargante emergente emigrante emitente empirista enciclopedista endocrinologista
ensaísta entusiasta enxadrista epidemiologista equilibrista eremita escafandrista escravista escrevente esgrimista
especialista espírita espiritualista esportista esquerdista esquimó estadista estadunidense estafeta estalinista esteta
esteticista estilista estomatologista estratega estrategista estreante estudante etíope eurocrata europeísta evangelista
evolucionista ex-combatente ex-presidente excursionista executante exegeta exequente exibicionista existencialista
exorcista expressionista extra extremista fã fabricante fadista falante familiar farmacologista farsante fascista
federalista feirante feminista ficcionista fiel figurante figurinista filatelista finalista financista fiscal fiscalista
fisiculturista fisiologista fisionomista fisioterapeuta flamenguista flautista florista fluminense folclorista
fotojornalista frentista fumante fundamentalista fundista futebolista futurista galerista gandula garagista
gastroenterologista gay generalista geneticista genocida geómetra geômetra gerente geriatra gigante ginasta
ginecologista golfista golpista governante governista gremista grevista grossista guarani guarda guarda-costas
guarda-redes guia guineense guionista guitarrista habitante hacker harpista hedonista hematologista herege hermafrodita
heterossexual higienista hindu hipócrita hippie homeopata homicida homossexual hoquista hóspede humanista humorista
ianque iatista idealista idiota idólatra ignorante iluminista ilusionista imbecil imigrante imortal imperialista
impetrante impressionista imunologista inadimplente inca incapaz incompetente independente independentista indígena
indigenista indigente individualista industrial infectologista infiel informante iniciante inocente insolvente
instrumentista insurgente integralista integrante integrista intelectual intendente intensivista internacional
internauta internista intérprete interveniente intriguista inventariante islamista islamita israelense israelita
itinerante jihadista jornalista jovem judoca júnior jurista juvenil karateca kartista laboratorista lactente lateral
latinista legalista legista leninista letrista liberal libretista licitante líder linguista lingüista liquidante
lisboeta litigante lobista lojista lusodescendente madeirense madridista magnata maia malabarista mandante manequim
manicure manifestante manobrista maoísta maquinista maranhense maratonista marchante marginal marionetista mártir
marxista masoquista massagista materialista mato-grossense medalhista medievalista médium meia meio-campista meliante
memorialista menor mensalista mesatenista meteorologista metodista microbiologista migrante militante militar
militarista minimalista míope miserável missivista modelista modelo modernista modista monarca monarquista monetarista
mongol monopolista montanhista moralista mórmon mortal moscovita motociclista motocrossista motorista munícipe muralista
mutante mutuante nacionalista narcisista narcotraficante naturalista naturista naturopata navegante nazi nazista
nefrologista negacionista negociante neoliberal neonazi neonazista neurocientista neurologista nicaraguense niilista
nobre nómada nômade normalista notável novelista nubente nudista numismata nutricionista obstetra ocidental oculista
ocupante ofertante oficial oficiante oftalmologista oligarca oncologista oponente oportunista oposicionista optante
optimista optometrista orçamentista organista oriental orientalista ortodontista ortopedista otimista otorrino
otorrinolaringologista outorgante ouvinte paciente pacifista pagante paisagista palerma palestrante palmeirense
panfletista pára-quedista paraense paramilitar paranaense paraquedista parasita parente pária parisiense parlamentar
parlamentarista parricida participante partícipe particular passante passeante passista pateta patologista patriota
paulista pecuarista pedante pedestre pediatra pedicure pedinte peemedebista penalista penetra penitente pensionista
pentecostal percussionista perfeccionista perfecionista performer perfumista permissionista perneta persa personagem
pessimista petista piadista pianista piauiense picareta pilantra piloto pirata plantonista platonista pleiteante
pneumologista pobre polemista polícia policial poliglota ponta ponta-de-lança popular populista porta-bandeira porta-voz
portista portuense pós-modernista positivista postulante potiguar praça praticante presidencialista presidenciável
presidente prestamista pretendente previdenciarista principiante processualista proctologista profissional progressista
projectista projetista promitente propagandista proponente protagonista protestante proxeneta psicanalista psicopata
psicoterapeuta psiquiatra publicista pugilista punk purista quadrinista querelante quilombola quiromante quotista
racionalista racista radialista radical radiologista rapper realista rebelde rececionista recepcionista recitalista
reclamante recordista recorrente recruta refém reformista regente regicida regionalista reincidente relações-públicas
remetente rentista repentista repetente repórter representante requerente requisitante reservista residente resistente
respondente responsável retalhista retirante retratista reumatologista revisionista rival romancista roteirista
ruralista sacana salazarista sambista sandinista sanitarista santista saudita saudosista saxofonista secundarista
segurança selvagem sem-abrigo sem-tecto sem-terra sem-teto sem-vergonha semelhante semifinalista seminarista semita
sénior sênior separatista sequaz serial-killer sertanista servente serviçal setubalense sexista silvícola simbolista
simpatizante sindicalista sindicante sionista sitiante skatista skinhead soberanista sobrestante sobrevivente
social-democrata socialista socialite sociopata socorrista sofista solicitante solista somali sonoplasta soprano sósia
sovina sportinguista stalinista subchefe subcomandante subgerente subscrevente subtenente suicida sulista sunita
superintendente suplente suplicante surfista surrealista tabagista tagarela taxidermista taxista tecladista teclista
tecnocrata telefonista telegrafista tenente tenista terapeuta terceiro-mundista terrorista tiete timorense titular
top-model toxicodependente toxicologista trabalhista tractorista tradicionalista traficante trainee transeunte
transexual trânsfuga trapezista tratadista tratante tratorista traumatologista travesti triatleta tributarista tricolor
tripulante trocista trolha trombonista trompetista trotskista turista ufanista ultra ultranacionalista umbandista
unionista urbanista urologista utente utopista vanguardista varejista velocista veraneante veranista viajante viandante
vibrafonista vice vice-líder vice-presidente videasta vidente vienense vietnamita vigarista vigia vigilante vimaranense
violinista violista violoncelista violonista virgem virologista virtuose visitante vitrinista vivente vocalista vogal
volante voleibolista votante xadrezista xiita youtuber zapatista zootecnista

[noun-m-pl]
avós=avô
afazeres anais antolhos apetrechos arrabaldes arredores arreios auspícios badulaques bastidores bebes bofes boxers
brócolis brócolos cacarecos cafundós collants comes confins costados dezasseis-avos-de-final emolumentos escombros
esponsais estados-gerais fastos fundilhos haveres honorários idos jeans manes matraquilhos maus-tratos meados media
óculos oitavos-de-final parabéns penates pertences pêsames picles pilotis preparativos primórdios pródromos prolegómenos
prolegômenos proventos quartos-de-final shorts suspensórios tarecos víveres
