format 1
# Portuguese masculine and common-gender nouns, European and Brazilian, in spellings before and after 1990.
# Model-written, and completed with words that the model-labelled text uses.
# Lemmas are singular, except under noun-m-pl.

[noun-m]
á-bê-cê abacate abacateiro abacaxi ábaco abade abafamento abaixamento abaixo-assinado abajur abalo abalroamento abanão
abandonado abandono abano abastecimento abat-jour abate abatedouro abatimento abatis abcesso abdome abdómen abdômen
abecedário abeto abismo abolicionismo abonador abono aborrecimento abortamento aborto abração abraço abrandamento
abrasamento abrasivo abre-latas abridor abrigo abril abrunho abscesso absenteísmo absentismo absinto absolutismo
absorvente abstraccionismo abstracionismo absurdo abuso abutre acabamento académico acadêmico academismo açafrão açaí
açaime acalanto acampamento acanhamento acanto acarajé ácaro acasalamento acaso acatamento acautelamento accionamento
aceiro aceite acelerador acelerômetro acendedor acendimento aceno acento acepipe acercamento acerto acervo acesso
acessório acetaldeído acetato acetileno achado achaque achatamento achismo achocolatado acicate acidente ácido acinte
acionador acionamento acirramento aço acobertamento açodamento açoite acolchoado acolhimento acometimento acomodamento
acompanhamento aconchego acondicionamento aconselhamento acontecimento acoplamento açor acórdão acorde acordeão acordeom
acordo açoriano acostamento açougue açougueiro acre acrescento acréscimo acrílico acrónimo acrônimo actínio activismo
activo acto actor actuador actuário açúcar açucareiro açude acumulador acúmulo acusado acusador acusativo adágio adail
adaptador adarve add-on adendo adensamento adepto adereço adesivo adestramento adeus adeusinho adiamento adiantamento
adicional adido adipócito aditamento aditivo adjectivo adjetivo adjunto administrador admirador adobe adobo adoçante
adoecimento adorador adormecimento adorno adro adubo adulador adultério adulto adutor advento advérbio adversário
advogado aerobarco aeroclube aeródromo aerofólio aerogerador aerograma aeromodelismo aeroplano aeroporto aerossol
aeróstato aeroviário afã afagamento afago afastamento afazer afecto afegão afélio afeto aficionado afilhado afiliado
afinador afinamento afinco afixo afloramento afluente afluxo afogado afogamento aforamento aforismo aforrador aforro
afoxé afrancesamento afresco africânder africâner africano afrodisíaco afrontamento afrouxamento after afundamento
afunilamento ágar agasalho agave agenciador agenciamento agendador agendamento ágio agiotismo agitador agito aglomerado
aglutinador agnosticismo agogô agoiro agosto agouro agradecimento agrado agrafador agrafo agravamento agravo agregado
agressor agreste agrião agricultor agronegócio agrónomo agrônomo agrotóxico agrupamento aguaceiro aguadeiro aguardo
aguilhão aiatolá aikido aimará aio aipim aipo airbag ajeite ajuizamento ajuntador ajuntamento ajustamento ajuste
alabastro alagamento alagoano alambique alambrado álamo alano alarde alargamento alarido alarme alarmismo alastramento
alaúde alavancamento alazão albanês albardeiro albatroz albedo albergue albinismo albornoz álbum alburno alcaçuz alçado
alcaide álcali alcaloide alcalóide alcance alcano alçapão alcatrão alcatruz alceno álcool alcoólico alcoolismo
aldeamento aldeão aldeído aldrabão alecrim aleijão aleitamento alelo além alemão alentejano alento alerta alevita alfa
alfabeto alfaiate alfanje alfarrábio alferes alfinete alforge alforje algarismo algarvio algodão algodão-doce algodoeiro
algoritmo algoz alguidar alheamento alheio alho alho-francês alho-poró aliado álibi alicate alicerce aliciador
aliciamento aliciante alien alimentador alimento alinhamento alinhavo alisamento alistamento alívio aljube almaço
almadraque almanaque almirantado almirante almoço almocreve almofariz almotacé almoxarifado alocador aloé alojamento
alongador alongamento alótropo alparqueiro alpendre alperce alpinismo alpiste alqueire altar altar-mor alternador
altifalante altímetro altiplano alto alto-falante alto-forno alto-mar altruísmo alucinogénio alucinógeno aluguel aluguer
aluimento alumbramento alumínio aluno aluvião alvará alvarelhão alvejante alvéolo alvião alvitre alvo alvor alvorecer
alvoroço amaciador amaciante amado amador amadorismo amadurecimento âmago amanhã amanhecer amarelão amarelo amargor
amassador amasso âmbar ambientalismo ambiente âmbito ambulatório amendoim americano amerício amestrador amianto amido
amigão amigo aminácido aminoácido amo amolador amolecimento amoníaco amónio amônio amontoado amontoamento amor
amor-perfeito amor-próprio amorreu amortecedor amortecimento amorzão amparo ampere ampère amperímetro amplexo
amplificador amuleto amuo anabolismo anabolizante anacronismo anadel anagrama analfabetismo analfabeto analgésico
analisador ananás anão anarcossindicalismo anarquismo anátema ancap ancião ancinho ancoradouro andaço andador andaime
andaluz andamento andante andar andarilho andebol andesito andor andrajo androceu android androide andróide anedotário
anel anelado anelídeo anemómetro anemômetro anestésico aneurisma anexo anfíbio anfibólio anfiteatro anfitrião angariador
angiograma anglicanismo anglicismo angolano angu ângulo anho anião anidrido anil animador animal anime animismo ânimo
ânion aniquilamento anis anisol aniversário anjo ano ano-luz ano-novo ânodo anoitecer anonimato anónimo anônimo anoraque
anotador anseio antagonismo antebraço antecedente antecessor antepassado antepasto anteprojecto anteprojeto anti-herói
anti-inflamatório anti-semitismo anti-séptico antiácido antibiótico anticiclone anticlinal anticoagulante anticomunismo
anticoncepcional anticorpo anticristo antidepressivo antídoto antigénio antígeno antílope antimónio antimônio
antioxidante antiquário antissemitismo antisséptico antitranspirante antivírus antónimo antônimo antraceno antracito
antraz antro antropólogo antropômetro antúrio anuário anúncio ânus anzol apadrinhamento apagador apagamento apagão apago
apanágio apanhado apanhador aparador aparato aparecimento aparelhamento aparelho apartado apartamento aparte apartheid
apaziguamento apeadeiro apedrejamento apego apelido apelo apêndice apequenamento aperfeiçoamento aperitivo apertão
aperto apetite apetrecho apiário ápice apicultor apito aplauso aplicador aplicativo aplique apoastro apocalipse
apodrecimento apogeu apoiador apoio apólogo apontador apontamento aporte aposentado aposento apostador aposto apostolado
apóstolo apóstrofo apotécio approach aprazimento apreciador apreço aprendizado apresamento apresentador apresto
aprimoramento aprisionamento aprofundamento apronto aproveitamento aprovisionamento aprumo apupo apuramento apuro
aquário aquartelamento aquecedor aquecimento aqueduto aquífero aquilão ar ar-condicionado arabesco araçá aracnídeo arado
aragonês arame aranhiço aranzel arauto arbitramento arbítrio árbitro arbúsculo arbusto arcaboiço arcabouço arcaísmo
arcanjo arcebispado arcebispo arcediago archeiro archote arcipreste arco arco-íris ardil ardor areal areão areeiro
arejamento arenito arenque argelino argentário argentino argivo árgon argonauta argônio argueiro arguido argüido
argumento arianismo aríete aristotelismo armador armamento armarinho armário armazém armazenamento armeiro arménio
armênio arminho armistício army arnês aro aroma aromatizador arpão arpejo arpéu arqueiro arqueólogo arquétipo arquiduque
arquiinimigo arquipélago arquirrival arquitecto arquiteto arquivamento arquivo arrabalde arraial arranco arranha-céu
arranha-céus arranhão arranjador arranjo arranque arrasamento arraso arrastamento arrastão arraste arrasto array
arrazoado arrebatamento arrebique arredondamento arrefecimento arreio arremate arremedo arremessador arremesso
arrendamento arrendatário arrependimento arrepio arresto arrimo arrivismo arrocho arroio arrojo arrolamento arrombamento
arroteamento arroto arroubo arroz arroz-doce arrozal arruaceiro arruador arruamento arrufo arruído arrulho arrumador
arrumo arsenal arsénico arsênico arsenieto arsénio arsênio artefacto artefato artelho artesanato artesão articulado
articulador artifício artigo artilheiro artrópode arvoredo ás asbesto ascendente ascensor ascetério ascetismo asco
ascocarpo ascomicete ascósporo asfaltamento asfalto asiático asilo asno aspargo aspartame aspecto aspersor aspeto
aspirador assado assador assalariado assalto assassinato assassínio assassino assediador assédio asseio assentamento
assentimento assento assessor assessoramento asset assinalamento assistencialismo assoalho assobiador assobio associado
associativismo assombramento assombro assomo assoreamento assovio assunto ástato asterisco asterismo asteroide asteróide
astigmatismo astral astro astrocitoma astrofísico astrolábio astrólogo astrónomo astrônomo atabalhoamento atabaque
atacado atalho atapetamento ataque ataúde atavio atavismo ateísmo ateliê atelier atendedor atendimento atentado
aterramento aterro atestado ateu atiçador atilho atingimento atirador ativismo ativo atlantismo atlas atletismo ato atol
atoleiro atomismo átomo atonalismo ator atordoamento atracadouro atractivo atraso atrativo atrator atravessador atrelado
atrelamento atrevimento atributo átrio atrito atropelador atropelamento atropelo atuador atuário atum aturdimento áudio
audiobook audiolivro audiovisual auditor auditório auê auge augúrio aumento auscultador auspício australiano
australopiteco austríaco autismo auto auto-retrato auto-serviço autoatendimento autocarro autoclismo autocolante
autoconhecimento autoconsumo autocontrole autocontrolo autodomínio autódromo autoengano autofinanciamento autogolo
autogoverno autógrafo automatismo autómato autômato automobilismo automóvel autonomismo autor autoritarismo autorretrato
autosserviço auxílio auxílio-doença aval avaliador avançado avanço avarento avatar avental aventureiro averbamento
averroísmo avesso avéstico aviador aviamento avião aviário avicultor aviltamento aviso avistamento avivamento avô
avoengo axioma azar azarão azedume azeite azeviche azevinho azimute azo azorrague azoto azul azulejo babaçu babador
babuíno baby babyliss bacalhau bacalhoeiro bacanal bacano bacante bacharelado bacharelato bacilo bacinete back-end
backend backup baço bacon báculo baculovírus bacuri badalo badameco badejo badminton bafafá bafio bafo bagaceiro bagaço
bagageiro bago bagre bagulho baiano baião bailado bailão bailarico bailarino baile bairrismo bairro baixio baixo
baixo-relevo baixote baladão balaio balanceador balanceamento balancete balanço balão balastro balaústre balbucio balcão
baldaquino balde baldio balé balido balistósporo balizamento ballet balneário baloiço balouço bálsamo balseiro baluarte
bambelô bambolê bambu bambuzal ban bananal bancário banco bandalho bandeirante bandeirantismo bandeirinha bandeirismo
bandejão bandido banditismo bando bandó bandolim bangaló bangalô bangue banheiro banho banho-maria banimento banjo
banner banqueiro banquete banquinho banzé banzeiro baptismo baptizado baque bar baralho barão barateamento barato
barbante barbarismo bárbaro barbeador barbecue barbeiro barbicacho barbiturato barbitúrico barbo barco bardo baricentro
bário bárion barítono barlavento barman barómetro barômetro barqueiro barracão barraco barramento barranco barreiro
barrete barril barro barroco barrote barulhão barulho basalto basco basculante basebol basídio basidiocarpo
basidiomicete basket basquete basquetebol bassê bastão bastardo bastião bastidor bastonário bastonete batalhão batatal
bate-boca bate-estaca bate-estacas bate-papo batedor batel batelão batente baticum batimento batismo batizado batólito
batom batoque batráquio battle-royale batuque baú bávaro bazar beat beato bêbado bebé bebê bêbedo bebedor bebedouro beco
bedel bege beiço beija-flor beijão beijinho beijo beiral beirão beisebol beletrismo beliche belicismo beliscão belvedere
bem bem-estar bem-querer bem-te-vi bemol benchmark beneficiamento beneficiário benefício benemérito beneplácito
benfeitor bengalão benjamim benzedor benzeno beque berbequim berbigão berçário berço bergantim berílio berilo berimbau
berlinde berloque berquélio berrante berreiro berro besante besouro best-seller besteiro besteirol besugo betabloqueador
betão betume bezerro bibe bibelô biberão bibliófilo bibliômano bibliotecário bicampeão bicampeonato bicarbonato
bicentenário bíceps bicheiro bicho bicho-da-seda bicho-de-sete-cabeças bicho-papão bico bicudo bidão bidé bidê biénio
biênio bife bigode bilhão bilhar bilhete bilheteiro bilião bilinguismo bilionário biltre bimestre bimetalismo bimotor
binário bingo binóculo binómio binômio biocombustível biodiesel biofilme biogás biógrafo biólogo bioma biomarcador
biombo bioquímico biorritmo biotério biotipo biótipo bipartidarismo bipedalismo bípede biplano biquíni birô bis bisão
bisavô biscate biscoiteiro biscoito bisel bismuto bisneto bisonte bispado bispo bistrô bisturi bit bitoque bivalve
bivaque bixo bizno blackout blastocélio blazer blecaute blefe blend blockbuster bloco blog blogue blogueiro bloqueador
bloqueio blu-ray blues bluetooth bluff blusão blush boato bobão bobo boca-a-boca bocadinho bocado bocal bocejo bochecho
bócio bode bodegão bodo body body-splash boeing boémio boêmio bofetão bogari boi boiadeiro boião boicote bojo bolaço
bolão bolbo bolchevismo boleeiro bolero boletim boleto boliche bólide bolinho bolívar boliviano bolo bolo-rei bolor
bolsão bolseiro bolso bolsominion bolsonarismo boludo bom-dia bom-senso bombardeamento bombardeio bombardeiro
bombeamento bombeiro bombo bombom bombordo bond bonde boné boneco bonobo bonsai bónus bônus bonzo boom boot boqueirão
boquete borato bórax borbotão borbulhar bordado bordão bordel bordo boreto bornal boro borracheiro borralho borrão
borrego borrifador borrifo bosão bósnio bóson bosque boss bot bota-fora botânico botão bote boteco botequim boticário
botijão botim boto botox botulismo bouquet bovarismo bovino box boxe boxeador boy boyzinho bracelete braço brada brado
braile braille brainstorming bramido branch branco brandy branqueador branqueamento brasão braseiro brasido
brasileirismo brasileiro brechó brejo breque bretão breu breviário brial bric-à-brac bricabraque bridge briefing
brigadeiro brigão brilhante brilhantismo brilharete brilho brim brinco brinde brinquedo brio briquete britânico bro
brocado broche brócolo bródio broker brometo bromo bronco brônquio bronquíolo bronze bronzeado bronzeador bronzeamento
broquel brother broto brownie browser brunch bruxedo bruxo btu bucho buço bucolismo budismo bueiro búfalo bufão
bufarinheiro bufê bufete buff buffer buffet bufo bug bugalho bugio bugre build bujão bulbo buldogue buldózer bule
bulevar búlgaro bulício bulldozer bullying bumba-meu-boi bumbo bumbum bumerangue bundão bunker buquê buraco burburinho
bureau burel burger burgo burguer burguês buril buriti burlão burnout burocratismo burrico burro busão busca-pé buscador
busílis busto butano butim buxo buzinão búzio bypass byte bytecode cabaço cabaré cabaz cabeamento cabeçalho cabeção
cabeceamento cabeceio cabeço cabeçote cabedal cabelão cabeleireiro cabelo cabernet cabide cabido cabimento cabo
cabo-verdiano caboclo cabotino cabouco cabouqueiro cabrão cabresto cabriolé cabrito caça caça-bombardeiro caça-níqueis
caçador cação cacau cacaueiro cacete cacetete cachação cachaço cachalote cachê cachecol cachet cachimbo cacho cachopo
cachorrão cachorro cachorro-quente cacife cacifo cacique caciquismo caco cacoete cacófato cacto cadafalso cadarço
cadastramento cadastro cadáver cadeado cadeirão caderno cadete cadinho cádmio cafajeste café cafeeiro cafeicultor
cafetão cafezal cafezinho cafundó cafuné caga-lume cagaço cágado cagão caiaque caibro caimão caimento caiporismo cais
cáiser caixão caixeiro caixeiro-viajante caixilho caixote cajá cajado caju cajueiro calabouço calado calafrio calango
calão calçadão calçado calçamento calcanhar calção calcário calcetamento calceteiro cálcio calço calculismo cálculo
caldeamento caldeirão caldeireiro caldo caleidoscópio calendário calhamaço calhambeque calhau calibrador calibre cálice
califa califado califórnio calígrafo calipso calitriquíneo cálix call-center callback calmante calo caloiro calombo
calor calorão calorímetro calote caloteiro calouro caluniador calvário calvinismo camafeu camaleão camarão camareiro
camarim camarote camartelo cambalacho cambiante câmbio camburão camelo camerlengo camião camião-cisterna caminhão
caminhão-pipa caminheiro caminho caminhoneiro camiseiro camisolão campanário campeador campeão campeonato campesinato
camping campino campismo campo camponês campónio campônio campus camundongo canadiano canal canalizador canapé canário
canastrão canato canavial cancelamento câncer cancioneiro cancro candango candeeiro candelabro candidato candomblé
candor caneco canelo canelone cangaceiro cangaço cangalheiro cangote canguru cânhamo canhão canhoneio canhoto
canibalismo caniço canídeo canil canino cânion canivete canjirão cano cânon cânone cansaço cantador cantão cantar
cantarelo cântaro canteiro cântico cantil cantinho canto cantochão cantoneiro cantor canudo canyon caô cão caos capacete
capacho capacitor capadócio capanga capão capataz capeamento capelão capelo capeta capilar capim capinzal capital
capitalismo capitão capitão-mor capitel capítulo capô capoeirão capot capotamento capote cappuccino capricho caprino
capsídeo captor capuchinho caput capuz caqui caracol carácter caractere caralho caramanchão caramelo caramujo caranguejo
carão carapau carapuço caratê caráter carbeto carboidrato carbonato carboneto carbono carbúnculo carburador carburante
carcará cárcere carcereiro carcinógeno carcinoma card cardápio cardeal cardigã cardo cardume cargo cargueiro carijita
caril carimbo carinho cariótipo carisma cariz carma carmim carnaubal carnaval carnê carneiro carnívoro caroço caroteno
carotenoide carpaccio carpelo carpete carpinteiro carpo carrão carrapato carrasco carregador carregamento carreirismo
carreiro carreteiro carretel carreto carril carrilhão carrinho carro carro-bomba carro-chefe carro-forte carro-patrulha
carro-pipa carroceiro carrossel cartão cartão-postal cartaz carteado carteiro cartel cartógrafo cartoon cartório
cartuchame cartucho cartum caruncho carvalhal carvalho carvão carvoeiro casacão casaco casal casamenteiro casamento
casarão casario cascalho cascão casco case casebre caseiro cashback casinholo casino caso caso-limite casório casquilho
cassetete cassino cast castanheiro castanho castão castelão castelhano castelo castiçal castigo casting castor castro
casuísmo casulo cata-vento catabolismo cataclismo catador catalão catalisador catálogo catamarã catarrino catarro
catchup catecismo catecúmeno catedrático cateretê catering cateter cateterismo cateto catião cátion catioro cativeiro
cativo cato cátodo catolicismo católico catre catupiry caubói caucho caudal caudilhismo caudilho caule caulim caulino
causador cavaco cavador cavalariço cavaleiro cavalete cavalheirismo cavalheiro cavalo cavalo-marinho cavanhaque
cavaquinho cavaquismo cavername caviar cd ceceio cedro cefalotórax cego ceifeiro celeiro celibato cell celofane celular
cemento cemitério cenáculo cenário cenho cenógrafo cenotáfio censo censor centauro centavo centeio centenário centésimo
centilitro centímetro cêntimo cento centralismo centralizador centrão centrifugador centríolo centrismo centro
centrossoma centurião ceo cepo cepticismo céptico ceptro cercadinho cercado cerceamento cerco cercopitecídeo
cercopitecoide cereal cerebelo cérebro cerimonial cério cerne cerol cerrado cerro certame certificado cervo cerzido
césio cessar-fogo cessionário cesteiro cesto cetáceo ceticismo cético cetim cetro céu chá chacal chafariz chalé chamado
chamador chamamento chamariz chambre chamego chamorro champanhe champignon champinhom champô chanfro chão chapa chapadão
chaparral chaparro chapeiro chapelão chapeleiro chapéu chapéu-de-chuva chapisco charão charco charlatanismo charlatão
charme charque charro charter charuto chasco chassi chassis chat chatbot chauvinismo chavalo chavão chavascal
chaveamento chaveiro chavismo cheat cheater checheno check-in check-up checkout checkpoint checo cheddar cheeseburger
cheesecake chef chefão chefete cheirinho cheiro cheiro-verde cheque cherne cheviote chiado chiclete chicote chiffon
chifre chileno chilique chilreio chim chimarrão chimpanzé chinelo chinês chinó chip chipset chiqueiro chispe chiste
chocalho choco chocolate chocolateiro chocotone chofer chope chopp choque choramingo chorão chorinho choro chorrilho
chorume choupo chouriço chuchu chuço chucrute chumaço chumbador chumbo churras churrasco churrasquinho churro chutador
chute chuto chuveiro chuvisco cianato cianeto cianureto ciberataque cibercafé cibercrime ciberespaço cicerone ciclismo
ciclo ciclomotor ciclone ciclope cidadão cientificismo cifrão cigano cigarro cilício cilindro cílio cimbre cimento cimo
cinábrio cineclube cinéfilo cinema cinematógrafo cinescópio cingel cinismo cinquentão cinquentenário cintilador cinto
cinturão cinza cinzeiro cinzel cinzento cio cipó cipoal cipreste circo circuito circulador círculo circunlóquio círio
cirro cirurgião cisalhamento cisco cisma cisne cisto citando citocromo citoesqueleto citoplasma citosol citrato cítrico
citricultor citrino ciúme civil civilizador civismo clã clado clamor clandestino clarão clareamento clarete clarim
clarinete claro-escuro classicismo clássico classificado classificador clatrato claustro clavicórdio clericalismo
clérigo clero cliché clichê clientelismo clima climatizador clímax clínico clínquer clip clipart clipe clique clister
clitóris clone cloral cloreto cloro clorofórmio cloroplasto close closet club clube clubismo cluster co-autor
co-fundador co-piloto co-produtor coach coaching coador coágulo coala coalho coautor cobalto cobertor cobrador cobre
cobrimento cobro cocar cóccix coche cocheiro cochicho cochilo cocho cockpit cocktail coco cocó cocô cocuruto códice
codificador código codinome coeficiente coelho coentrão coentro cofre cofrinho cofundador cognato cognitivismo cognome
cogumelo coice coiote coiro coiso coito colaboracionismo colaborador colagénio colágeno colapso colar colarinho
colbertismo colchão colchete colchoeiro colchonete coldre colecalciferol coleccionador colecionador colecionismo
colectivismo colectivo colector colegiado colégio colesterol colete coletivismo coletivo coletor colhedor colibri
coliforme colírio coliseu colmo colo coloide colóide colombiano cólon colonato colonialismo colonião colonizador colono
coloquialismo colóquio colorau colorido colosso colostro colugo colunismo colúvio coma comandante-geral comando combate
combinado combo comboio comborço comburente combustível comeback começo comedimento comedor comedouro comendador
comentador comentário comer comerciário comércio cometa cometimento comício cómico cômico cominho comissariado
comissário comissionamento comité comitê commit comodatário comodato comodismo cómodo cômodo comodoro compactador
compacto compadre compadrio companheirismo companheiro comparador comparativismo comparativo comparecimento
compartilhamento compartimento compasso compêndio compensado compensador competidor compilador complemento complexo
complô componente comportamento compósito compositor composto comprador comprazimento compressor comprimento comprimido
comprometimento compromisso comprovante comprovativo computador cômputo comunicado comunicador comunicólogo comunismo
comunitarismo comutador conceito concelho concentrado concentrador concerto concessionário concessor concidadão
conciliábulo concílio conclave concretismo concreto concubinato concursado concurso condado condão conde condenado
condensador condevedor condicionador condicionalismo condicionamento condimento condiscípulo condomínio condómino
condômino condor condrito condrossarcoma conduíte conduto condutor cone conectivo conector cónego cônego conetor
confeccionador confeiteiro confeito confessionalismo confessionário confessor confete confim confinador confinamento
confisco conflito conformismo conforto confrade confrangimento confronto confucionismo congelador congelamento
congestionamento conglomerado congolês congresso congro conhaque conhecedor conhecido conhecimento conjuntivo conjunto
conjurado conluio conquistador conscrito conselheiro conselho consenso consentimento conserto conservador
conservadorismo conservante conservantismo conservatório consílio console consolidado consolo consórcio conspirador
constitucionalismo constrangimento constructo construtivismo construto construtor cônsul cônsul-geral consulado
consultor consultório consumidor consumismo consumo conta-gotas conta-quilómetros contacto contador contágio container
contatinho contato contêiner contemporâneo contencioso contendor contentamento contento contentor conterrâneo
contestador conteúdo contexto continente contingenciamento contingente continuador contínuo continuum conto
contorcionismo contorno contra-almirante contra-argumento contra-ataque contra-exemplo contra-relógio contra-senso
contrabaixo contrabando contraceptivo contracetivo contracheque contraditório contraexemplo contrafactor contraforte
contragolpe contragosto contramestre contrapé contrapeso contraplacado contrapoder contraponto contrário contrarrelógio
contrassenso contraste contratado contratador contratempo contrato contratorpedeiro contraveneno contraventamento
contraventor contribuidor contributo controlador controle controlo convencimento convénio convênio convento conversador
conversível conversor convertido convés convidado convite convívio convocado cookie cooktop cooler cooper cooperado
cooperador cooperativismo coordenador copeiro copiloto copo coprodutor copyleft copyright coque coqueiral coqueiro
coquetel coração coral corante corcel cordame cordão cordeiro cordel cordovão coreano coreógrafo coreto corifeu coringa
corino corisco córner corneteiro corno coro coroamento coroinha corolário corona coronavírus coronel coronelismo corote
corpete corpo corpo-a-corpo corporativismo corpus corpúsculo corre corre-corre correctivo corrector corredor correeiro
corregedor córrego correio correligionário correr corretivo corretor corrimão corrimento corrupio corrupto corruptor
corsário corso corta-mato corta-unhas cortador corte cortejo cortesão córtex cortiço corticoide corticóide cortinado
cortisol corvo cós coscorão cosmético cosmo cosmólogo cosmopolitismo cosmos cosplay cosplayer cossaco cosseno costado
costume costureiro cota cotão cotejo cotidiano cotilédone coto cotonete cotovelo coulomb coupé couraçado courino couro
couto couvert côvado covato coveiro cover covil cowboy coxim coxo cozido cozimento cozinheiro crachá crack crânio craque
cratão cráton craveiro cravo cream-cheese credenciamento crediário crédito credo credor crematório creme creosoto crepe
crepúsculo crescendo crescente crescimento cretáceo cretácico cretino criacionismo criado criado-mudo criador criadouro
criatório cricket crime criminólogo criminoso criolito crioulo criptógrafo criptograma criptônimo criptônio críquete
crisântemo crisma crisol cristal cristalino cristão cristão-novo cristianismo critério criticismo crítico crivo croché
crochê crochet crocodilo croissant cromado cromato crómio cromo cromóforo cromossoma cromossomo cronograma cronómetro
cronômetro cropped croquete croqui crossover crucifixo crude crupiê crush crustáceo cruzado cruzador cruzamento cruzeiro
csv cu cubano cubículo cubismo cúbito cubo cuco cuecão cueiro cuidado cuidador culminar culpado cultivador cultivar
cultivo culto cultor culturismo cume cumprimento cúmulo cunhado cunho cupão cupcake cupê cupido cupim cupinzeiro cupom
cupuaçu curador curandeiro curare curativo curato curau curdo curinga curió cúrio curioso curral currículo curriculum
curry cursinho curso cursor curta-metragem curto-circuito curtume cuscuz cuspe cuspo custeio custo custo-benefício
cutelo cuzão czar czarismo dácio dactilógrafo dadaísmo dado dador daguerreótipo daltonismo damasco damasqueiro dançarino
dândi dano danoninho dardo darma darwinismo dashboard datashow date datilógrafo deadline deão debate debatedor débito
deboche debrum debug debugger debulhador decaimento decalque decanato decano decantador decapante decassílabo decatlo
decénio decênio decibel decil decilitro decímetro décimo decisor deck declínio declive decodificador decorador decoro
decorrer decote decremento decréscimo decreto decreto-lei decúbito decurso dedal dedão dedilhado dedinho dedo dedo-duro
default defeito defensivo defensor deferimento defesa-central defeso défice deficit déficit definhamento deflator
defletor defumador defunto degelo degradê degrau degredado degredo degustador deísmo dejecto dejeto delator delay
delegado deleite delfim delineador delineamento delíquio delírio delito delivery delta demagogo demaquilante demarcador
demérito demiurgo demo demógrafo demolidor demónio demônio demonstrador demonstrativo dendê dendezeiro dendrito dengo
denodo denominador dente dentifrício dentífrico denuncismo departamento depilador deploy depoimento deportado
depositário depósito depurador deputado deque dérbi derby derivado derivativo derramamento derrame derredor derretimento
derriço derrotado derrotismo derrube desabafo desabamento desabastecimento desabono desabrigado desabrochar desacato
desacerto desacordo desafecto desafeto desafiador desafio desafogo desaforo desagrado desagravo desaguadouro desaguisado
desaire desajustamento desajuste desalento desalinhamento desalinho desalojado desalojamento desamor desamparo desânimo
desanuviamento desaparecido desaparecimento desapego desapontamento desapreço desaquecimento desarmamento desarme
desarranjo desassombro desassoreamento desassossego desastre desatino desbarato desbaste desbloqueamento desbloqueio
desbravador desbravamento descabimento descalabro descaminho descampado descanso descapotável descaramento descargo
descarregamento descarrilamento descarte descascador descaso descerramento descobridor descobrimento descodificador
descolamento descolorante descompasso descomprometimento desconcerto desconforto descongelamento descongestionamento
desconhecido desconhecimento desconsolo desconstrucionismo descontentamento descontente desconto descontrole descontrolo
descrédito descritor descuido descumprimento desdém desdobramento desdouro desejo desembaraço desembargador desembarque
desembolso desempatador desempate desempenho desemperro desempregado desemprego desencadeamento desencaixe
desencantamento desencanto desencarceramento desencargo desencontro desengajamento desengano desenhador desenho
desenlace desenraizamento desenrolar desentendimento desentupidor desenvolvedor desenvolvimentismo desenvolvimento
desequilíbrio deserto desertor desespero desfalecimento desfalque desfasamento desfavor desfavorecido desfecho
desfibrilador desfiguramento desfiladeiro desfile desfloramento desflorestamento desfolhante desfrute desgaste desgosto
desgoverno desiderato design desígnio desinchaço desinfectante desinfetante desinteresse desinvestimento desktop
desleixo desligamento deslizamento deslize deslocado deslocamento deslumbramento deslumbre desmaio desmame
desmancha-prazeres desmanche desmando desmantelamento desmatamento desmazelo desmembramento desmentido desmerecimento
desmonte desmoronamento desnível desnivelamento desnorte desnorteamento desocupado desodorante desodorizante desordeiro
despacho despautério despedimento despeito despejo despenhadeiro despenhamento desperdiçador desperdício despertador
despertar despique despistamento despiste desplante despojamento despojo desportivismo desporto despotismo despovoamento
desprazer desprendimento despreparo desprestígio desprezo despropósito despudor desquite desregramento desrespeito
destacamento destaque destelhamento destemor destempero desterro destilado destilador destinatário destino destroço
destróier destruidor destrutor desumidificador desuso desvairo desvanecimento desvão desvario desvelo desvendamento
desvio detalhamento detalhe detalhismo detector detento detentor detergente determinismo detetor detido detonador
detractor detrator detrimento detrito deus deutério devaneio devedor dever devir devotamento devoto dezembro dia
dia-a-dia diabético diabo diabrete diacho diácono diadema diafragma diagnóstico diagrama diagramador dialecto dialeto
dialogismo diálogo diamante diâmetro diapasão diaporama diapositivo diário diazinho dicionário didactismo didatismo
diedro diesel difamador diferencial diferendo diferimento difluoreto difusor digestivo digestor dígito dignatário
dignitário dígrafo dihidrogenofosfato diktat dilema diletantismo diluente dilúvio dimensionamento dímero diminutivo
dimorfismo dinamarquês dinamismo dinamizador dínamo dindo dingo dinheirão dinheiro dinoflagelado dinossauro dintel diodo
díodo diorito dióxido diploma diplomado dipolo díptico dique direccionamento direcionamento direct directo director
director-adjunto director-geral directório direito direto diretor diretor-adjunto diretor-executivo diretor-geral
diretor-presidente diretório dirigismo dirigível discernimento disciplinamento discípulo disclaimer disco disco-voador
discurso disfarce disjuntor dislate disparador disparate disparo dispêndio dispensador dispensário dispenser display
dispor dispositivo disprósio disquete dissabor dissacarídeo dissenso dissentimento dissídio dissipador dissolvente
dissulfeto dissulfiram distanciamento dístico distintivo distrato distribuidor distributário distrito distúrbio ditado
ditador ditame ditirambo dito ditongo diurético divã divertículo divertimento dividendo divisionismo divisor divorciado
divórcio divulgador dizer dízimo djim dlc dm dó doador dobramento dobrão dobre dobro doce doceiro docinho dock
documentário documento dodô dodói dog doge dogma dogmatismo doguinho doidão doidivanas doido dojo dólar dólmen dolo
dolomito dom domador doméstico domicílio dominador domingão domingo dominicano domínio dominó domo donaire donatário
donativo dono donut donzel doping dormente dormitório dorso dosador doseador dossel dossiê dossier dote dourado doutor
doutorado doutoramento doutorando doutrinador downgrade download downvote draft dragão drama dramalhão dramatismo
dramaturgo drapeado dreno drible drift drink drinque drive driver drogado dromedário drone drop druida dualismo dublador
ducado duche ducto duelo duende dueto dump dumping duo duodécimo duodeno duplex dúplex duplicado duplo duque duraque
durex duto dvd e-book e-commerce e-mail e-reader earphone ébano ebola ebook eclectismo ecletismo eclipse eco
ecocardiograma ecodesenvolvimento ecógrafo ecologismo ecólogo economês ecoponto ecossistema ecoturismo ecrã ecstasy
ectoparasita ectoplasma ecumenismo eczema edema éden edificado edifício edit edital édito editor editor-chefe editorial
edredão edredom educador educando edulcorante efebo efectivo efeito efetivo efluente eflúvio egípcio egiptólogo ego
egocentrismo egoísmo egresso einstênio eirado eito eixo ejetor elaborador elastano elástico elastómero elastômero
eldorado electrão eléctrico electrocardiograma electrochoque eléctrodo electrodoméstico electroencefalograma electroíman
electrólito electromagnetismo elefante eleito eleitor eleitorado eleitoralismo elemento elenco eletrão eletricitário
elétrico eletrocardiograma eletrochoque eletrodo elétrodo eletrodoméstico eletroeletrônico eletroencefalograma eletroímã
eletrólito eletromagnetismo elétron elevador elfo elipsoide elipsóide elitismo elixir elmo elo elogio emagrecimento
email emancipador emaranhado embaixador embalador embalo embalsamamento embaraço embaralhador embaralhamento
embaratecimento embarcadiço embarcadouro embargo embarque embasamento embate embelezamento embevecimento emblema êmbolo
embotamento embranquecimento embrião embrulho embrutecimento embuchamento emburrecimento embuste embusteiro embutido
emigrado emir emirado emissário emissor emo emoji emolumento emoticon empacotador empacotamento empadão emparcelamento
emparelhamento empate empecilho empedrado empenhamento empenho empeno empilhador empilhamento empirismo emplacamento
emplasto emplastro empobrecimento empoderamento empoleiramento empolgamento empório empreendedor empreendedorismo
empreendimento empregado empregador emprego empreiteiro empresariado empresário emprestador empréstimo empurrão empuxo
emudecimento emulador êmulo emulsionante enaltecimento enamoramento encadeamento encadernador encaixe encalço encalhe
encaminhamento encanador encanamento encandeamento encantamento encanto encapsulamento encarceramento encarecimento
encargo encarnado encarregado encarte encastramento encéfalo encefalograma encenador encerado encerramento enchido
enchimento encilhamento enclave encobrimento encolhimento encómio encômio encontrão encontro encorajamento encosto
encouraçado encravamento encurtador encurtamento endemismo endereçamento endereço endeusamento endividamento
endocruzamento endométrio endoplasma endoscópio endosso endotélio endpoint endro endurecimento enduro energúmeno enfado
enfaixamento enfarte enfeite enfermeiro enfermo enfileiramento enfisema enfoque enforcamento enfraquecimento
enfrentamento engaço engajamento engano engarrafamento engasgo engate engavetamento engenheiro engenho engessamento
engodo engraçadinho engrama engrandecimento engraxador engraxate engrossamento enguiço enigma enjoo enjôo enlace
enlatado enleio enlevo enobrecimento enojo enólogo enovelamento enquadramento enraizamento enredo enrijecimento
enriquecimento enrocamento enrolamento enrolo enrosco ensaiador ensaio ensejo ensimesmamento ensinamento ensino ensopado
entablamento entalhador entalhe entardecer ente enteado entendedor entender entendimento enternecimento enterramento
enterro entomófilo entomólogo entorno entorpecente entorpecimento entrave entreacto entreato entrecho entrechoque
entrecosto entrecruzamento entregador entrelaçamento entremez entrenó entreposto entretenimento entrevero entrevistado
entrevistador entrincheiramento entroncamento entrosamento entrudo entulho entupimento entusiasmo enunciado
envelhecimento envelope envenenamento enviado enviesamento envio envoltório envolvimento enxaguamento enxaguante enxague
enxágue enxame enxergão enxerto enxofre enxoval enxugamento enxurro eosinófilo ep epicentro epiciclo epicurismo
epifenômeno epígono epigrama epílogo episcopado episódio epistemólogo epitáfio epitalâmio epitélio epíteto epítome epóxi
epóxido épsilon equacionamento equador equalizador equatoriano equilíbrio equino eqüino equinócio equipamento
equivalente equívoco erário eremitério ergastoplasma ergocalciferol ergosterol eritema eritrócito ermitão ermo erotismo
erro erudito ervanário esbanjamento esbarro esbirro esboço esbulho escabeche escabelo escadote escafandro escalão
escalda-pés escaler escalonamento escalope escalpe escalpelo escambau escambo escamoteamento escanção escândalo
escandinavo escândio escâner escaninho escanteio escapamento escaparate escape escapismo escapulário escaravelho
escarcéu escarlate escárnio escarro escavador esclarecimento escoadouro escoamento escocês escol escolar escolhido
escolho escombro esconderijo escondidinho escopo escopro escoramento escorbuto escorço escore escorpião escorredor
escorrega escorregador escorregamento escorregão escorrimento escoteiro escotismo escracho escravagismo escravismo
escravo escrete escrevinhador escriba escrínio escrito escritor escritório escriturário escrivão escroque escroto
escrúpulo escrutínio escudeiro escudete escudo escultor escurecimento escuro escuteiro escutismo esfacelamento esferoide
esfíncter esfoliante esforço esfregão esfriamento esgar esgotamento esgoto esgrimidor esguicho eslavo eslavófilo
eslovaco esloveno esmagamento esmalte esmeril esmero esmorecimento esnobismo esófago esôfago esoterismo espaçamento
espaço espadachim espadarte espaguete espaldar espalhafato espalhamento espanador espancamento espanhol espantalho
espanto esparadrapo espargo esparguete esparregado espartilho esparto espasmo espavento especificador espécime espécimen
espectáculo espectador espectro espectrofotômetro espectrómetro espectrômetro especulador espeleólogo espelhamento
espelho esperantismo esperanto esperma espermatozoide espermatozóide espermicida espertalhão espessamento espessante
espetáculo espetador espetinho espeto espetro espião espigão espigueiro espinafre espinhaço espinheiro espinhel espinho
espinosismo espiráculo espiritismo espírito espiritualismo espirro esplendor espólio espontão esporangiósporo esporão
esporo esporocarpo esporófito esporte esposo espraiamento espreguiçamento espremedor espresso espumante esquadrão
esquadro esqualeno esquartejador esquartejamento esquecimento esqueleto esquema esquenta esquentador esquerdismo esquete
esqui esquiador esquife esquilo esquisso esquizo essencial essencialismo estabelecimento estabilizador estábulo
estacionamento estádio estado estado-maior estado-membro estado-nação estafe estafilococo estagiário estágio estaleiro
estalido estalinismo estalo estame estamento estaminé estampado estampido estancamento estancieiro estandarte estande
estanho estardalhaço estatismo estatístico estator estatuto este esteio esteirão estelionatário estelionato estendal
estepe éster esterco estéreo estereograma estereótipo esterilizador esterno esteroide esteróide esterol estertor
esteticismo estetoscópio estibordo esticador esticão estigma estilete estilhaço estilingue estilismo estilo estimulador
estimulante estímulo estio estipêndio estirador estiramento estirão estivador estofado estofador estofamento estofo
estoicismo estoiro estojo estolho estoma estômago estónio estonteamento estopim estoque estore estorno estorvo estouro
estrabismo estradão estrado estragão estrago estrangeirismo estrangeiro estrangulador estrangulamento estranhamento
estranho estratagema estrato estratovulcão estreitamento estreito estrelato estrelismo estremecimento estrépito
estreptococo estresse estriamento estribilho estribo estridor estro estrogénio estrogênio estrógeno estrogonofe
estrôncio estrondo estropício estrume estruturalismo estuário estucador estúdio estudioso estudo estupefaciente estupor
estuprador estupro estuque esturjão esvaziamento etano etanol eteno éter ethos etileno étimo etimólogo etnocentrismo
etnógrafo etnólogo etólogo etos eucaliptal eucalipto eufemismo eunuco eurasianismo euro eurobônus eurocentrismo
eurocepticismo euroceticismo eurodeputado europeísmo europeu európio evangelho evangélico evangelismo evangelizador
evaporador evento evolucionismo ex-líbris ex-voto exagero exame examinador exaspero exaustor excedente excêntrico
excepcionalismo excerto excesso excipiente excluído exclusivismo exclusivo excremento executado executivo executor
exemplar exemplo exercício exército exibicionismo exibidor exilado exílio existencialismo êxito êxodo exoesqueleto
exoplaneta exorcismo exórdio exotismo expansionismo expatriado expedicionário expedidor expediente experimentalismo
experimento expert explicador explorador explosivo expoente exportador exposed expositor expressionismo expresso
expropriado expurgo êxtase extensor exterior exterminador extermínio externato externo extintor extracto extractor
extraterrestre extrativismo extrato extrator extravasamento extravio extremismo extremo fabrico fabulário fac-símile
facalhão facão facho facilitador facilitismo facínora facto factoide factóide factor factorial factoring fadário fado
fagócito fagote fair-play faisão fake falanstério falar falatório falcão falcoeiro falecido falecimento falhanço falido
falo falsário falsete falsificador familiar faminto fâmulo fan fanal fanático fanatismo fanclube fandango fandom
fanfarrão fanico fantasma fantoche fanzine faqueiro faquir farad faraó fardamento fardo farelo farfalhar fariseu
farmacêutico fármaco farnel faro faroeste farol faroleiro farolim farrancho farrapo fartote fascículo fascínio fascismo
fast-food fastígio fastio fatalismo fatiador fatiamento fato fato-macaco fator fator-chave fatorial faturamento fauno
fausto fauteuil fautor favelado favo favônio favor favorecimento favoritismo favorito fax faxineiro faz-de-conta
faz-tudo fazedor fazendeiro fazer fdp feat fechamento fecho fedelho federalismo fedor feed feedback feeling feijão
feijão-frade feijão-verde feijoeiro feiticeiro feitiço feitio feito feitor feixe fel feldspato felídeo felino felizardo
feltro feminicídio feminino feminismo fémur fêmur fenecimento fenício feno fenol fenómeno fenômeno fenótipo féretro
feriadão feriado ferido ferimento fermentador fermento férmio férmion feromônio ferrador ferramental ferrão ferreiro
ferrete ferro ferro-gusa ferro-velho ferrolho ferromagnetismo ferroviário ferry fertilizante fervedor fervor festão
festeiro festejo festim festival fetiche fetichismo feto feudalismo feudo fevereiro fiacre fiado fiador fiambre fiapo
fiasco fibrocimento fibrossarcoma ficante fichamento fichário ficheiro fidalgo fideicomisso fígado fight figo
figo-da-índia figurão figurino filamento filantropo filão filé filé-mignon filete filho filho-da-mãe filhote filiado
filipino filito filmaço filme filmete filo filólogo filósofo filtro fim fim-de-semana finado final finalizador
financeiro financiador financiamento finca-pé findi fingidor fingimento finlandês fio fiorde firewall firmamento
firmware fiscal fisco físico fisiculturismo fisiologismo fitness fito fitoplâncton fitoterápico fixador flagelado
flagelante flagelo flagrante flamboyant flamenco flamengo flamingo flanco flash flashback flat flato flautim flavonoide
flerte flexor fliperama floco floema flop florão floreado florescimento florete floricultor florilégio florim flow
fluido flúor fluoreto flutuador fluxo fluxograma flyer focinho foco fogacho fogão fogareiro fogaréu fogo
fogo-de-artifício fogo-fátuo foguetão foguete foguetório fojo folar folclore folder fole fôlego folguedo folhado
folhelho folhetim folheto folho folião folículo fólio folk follow fomento fondue fone fonema fonoaudiólogo fonógrafo
fonograma fônon fontanário fontenário food-truck footing foragido foral forasteiro forcado fórceps fordismo forjador
fork formador formaldeído formalismo formando formão formatador formato formicida formigamento formigueiro formol
formulador formulário fornecedor fornecimento fornilho forno foro forro forró forrobodó fortalecimento forte
fortificante fortim fórum fosfato fosfeno fosfolípido fósforo fóssil fosso fotão fotógrafo fotograma fotojornalismo
fotolito fóton fotoperíodo foyer fps fracasso fraccionamento fracionamento fraco fractal frade fragmentarismo fragmento
fragor fraguedo fraldário frame framerate framework francês franchisado franchising frâncio franciscano franco
franco-atirador frangalho frango frangote frangueiro franqueado franqueador franquismo fraque frasco fraseado
fraturamento fraudador freela freestyle freezer freguês frei freio freixo frémito frêmito frenesi frenesim
frente-a-frente frequentador freqüentador fresco frescor fretamento frete frevo fricassé fricote frígio frigobar
frigorífico frila frio friozinho friso frisson fritador frito frizz front front-end frontão frontend frontispício frufru
fruto fubá fuel fuelóleo fugitivo fulano fulcro fulereno fulgor fumador fumeiro fumigador fumo funcho funcionalismo
funcionamento funcionário fundador fundamentalismo fundamento fundão fundeadouro fundidor fundilho fundo funeral
fungicida fungo funicular funil funileiro funk funkeiro fura-greves furacão furador furano furão furgão furo furor
furriel furto furúnculo fusca fusível fuso fuste futebol futevôlei futsal futurismo futuro futurólogo fuxico fuzil
fuzilamento fuzileiro fuzuê gabão gabarito gabinete gabro gadget gado gafanhoto gago gaiato gaio gaiteiro gajo galã
gálago galanteador galanteio galão galardão galarim galeão galego galeote galês galeto galgo galhardete galheteiro galho
galicismo galileu galináceo galinheiro gálio galo galope galpão galvanómetro galvanômetro gamão gambá gambito game
gamelão gamepad gameplay gamer gameta gâmeta gametângio gametófito gamo ganadeiro gancho gânglio gangster gângster
gangue ganha-pão ganhador ganhão ganho ganido ganso ganzuá gap garanhão garbo garção garçom garçon garfo gargalo
gargarejo gari garimpeiro garimpo garnisé garotão garoto garrafão garrancho garrano garrote gás gasalhado gasoduto
gasóleo gasolineiro gasómetro gasômetro gaspacho gastador gasto gastrónomo gastrônomo gastrópode gatão gatil gatilho
gatinho gato gatuno gauchão gaúcho gáudio gaulês gavetão gaveteiro gavião géiser gêiser gel geladinho gelado gelo gémeo
gêmeo gemido gene general generalato generalíssimo genérico género gênero gênesis gengibre génio gênio genocídio genoma
genótipo genro gentil-homem gentio geofísico geógrafo geoide geóide geólogo geoparque geoprocessamento geotêxtil gerador
gerânio gerenciador gerenciamento gergelim germânio germanismo germe gérmen germicida germoplasma gerontólogo gerúndio
gesso gesto gestor gibão gibi gif giga gigabyte gigante gigantismo gigapascal gigolô gim gin ginasiano ginásio gineceu
ginete ginostêmio gira-discos girassol girino giro giroscópio giz glabela glacê glaciar glaciólogo gladiador gládio
gladíolo glamour glaucoma glicerol glicídeo glícido glicocálice glicogénio glicogênio glifo glifosato glioxilato globo
glóbulo glomérulo gloss glossário glucagon glúon glutamato glutão glúten glúteo gnaisse gnomo gnosticismo godo goiano
goitacá goivo gol golaço gole goleador goleiro golfe golfinho golfo golo golpe golpismo gomo gondoleiro gongo gonzo
gorgonzola gorgulho gorila gorjeio goró gorro gospel gostinho gosto gotejamento goticismo gótico goto gourmet governador
governador-geral governo gozo gps grã-fino gracejo gradeamento gradiente gradil grado graduado gradualismo graduando
grafema grafeno graffiti gráfico grafismo grafite grafiteiro grafito grafo grafólogo grama gramado gramático gramofone
grampeador grampo granadeiro grandão granel granito granizo granjeiro granulado grânulo granulócito grão grão-de-bico
grão-duque grão-mestre gratinado grau gravador gravame gravatá graveto grego grelhado grelhador grelo grémio grêmio grid
grifo grileiro grilhão grill grilo grind gringo grisu gritinho grito grogue grosso grotão grou grude grumete grumo
grunge grunhido grupamento grupelho grupo grupúsculo guache guano guapo guará guaraná guarda-chuva guarda-fatos
guarda-florestal guarda-fogo guarda-freio guarda-lamas guarda-livros guarda-louça guarda-mor guarda-nocturno
guarda-noturno guarda-rios guarda-roupa guarda-sol guarda-volumes guardador guardanapo guardião guatambu guatemalteco
guaxinim gude guelfo guepardo guerreiro guerrilheiro gueto guiador guião guiché guichê guidão guincho guindaste guisado
guizo gume guri guru guzerate habeas-corpus habitáculo habitat hábitat hábito hack hádron háfnio haicai haitiano haleto
hálito hall halo halogéneo halogênio halter haltere halterofilismo hálux hambúrguer hamster handball handebol handicap
hangar hanseniano haras hard-rock hardware harém harmónio harmônio hash hashtag hasteamento hate hauçá haustório haver
haxixe hd hdmi headphone headset hebdomadário hebraico hebraísmo hebreu hectare hectolitro hedge hedonismo helenismo
helicóptero hélio heliocentrismo heliponto heliporto helminto hematócrito hematoma heme hemiciclo hemisfério hemocentro
hemoderivado hemograma hepatócito heptágono heptatlo herbário herbicida herbívoro herdeiro hermeneuta hermetismo herói
heroísmo herpes herpesvírus hertz heterónimo heterônimo heteropoliácido heterozigoto heteu heveu hexa hexacloreto
hexafluoreto hexágono hexagrama hexano hexápode hiato hibisco hibridismo híbrido hidrante hidratante hidrato hidreto
hidroavião hidrocarboneto hidrocraqueamento hidrogénio hidrogênio hidrólogo hidrómetro hidrômetro hidroplano hidróxido
hidroxônio hidrozoário hierofante hieróglifo hífen higrómetro higrômetro hímen himeneu hinário hindi hinduísmo hino
hip-hop hiper-realismo hiperespaço hipermercado hipertenso hipertexto hipertiroidismo hiphop hipismo hipnotismo
hipnotizador hipocampo hipoclorito hipocondríaco hipódromo hipogeu hipopótamo hipotálamo hipotireoidismo hispânico
histerismo histograma historiador historial historicismo histórico histrião hit hobby hodômetro holandês holerite
holismo hólmio holocausto holofote holograma homão home home-office home-theater homem homem-bomba homem-rã homenageado
homenzarrão homenzinho homicídio hominídeo hominoide homólogo homomorfismo homónimo homônimo homossexualismo hondurenho
honorário hook hooligan hóquei horário horizonte hormônio horóscopo horror hortelão horticultor hortifrúti
hortifrutigranjeiro hortigranjeiro horto hóspede hospedeiro hospício hospital host hostel hot-dog hotel hoteleiro
hoverboard hovercraft hub humanismo humanitarismo humano humanoide humanóide humidificador humor humorismo húmus húngaro
hussardo hype ião iaque iate iatismo iberismo ibero ibibio íbis ibope iceberg icebergue ícone ideal idealismo
idealizador ideário identificador ideograma ideólogo idílio idioma idiotismo ídolo idoso iene igarapé iglu ignimbrito
igualitarismo iídiche ilhéu ilhó ilhote ilícito ilogismo iluminador iluminismo ilusionismo ilustrador imã ímã imaginário
imagismo imame imamo íman imbróglio imediatismo imediato imitador imobilismo imobilizado imóvel impacte impacto impasse
impeachment impedimento imperador imperativo imperialismo império impermeável ímpeto ímpio implantador implante
implementador implemento imponderável importador impossível imposto impostor impressionismo impresso impressor
imprevisível imprevisto impropério improviso impulsionador impulso imunizante imunossupressor inadimplemento inalador
inativo inbox incapacitado incendiário incêndio incenso incentivador incentivo incesto inchaço incidente incinerador
incisivo inciso incitamento incómodo incômodo inconformismo inconsciente inconveniente incremento incumprimento
incunábulo indeciso indeferimento independentismo índex indexador indexante indianismo indiano indicado indicador
indicativo índice indiciado indiciamento indício indiferentismo indigenismo índigo índio individualismo indivíduo
indonésio indulto industrial indutor ineditismo inédito infantário infante infanticídio infantilismo infarto infectado
inferno infetado infiltrado infinitivo infinito influenciador influxo infográfico informador informático informativo
informe infortúnio infractor infrator infravermelho inglês inglesismo ingrediente ingresso inhame inibidor iniciado
iniciador inicializador início inimigo injector injetor inox input inquérito inquilinato inquilino inquirido inquiridor
inquisidor inscrito insecticida insecto inseticida inseto insight inspector inspector-geral inspetor inspetor-geral
inspirador instalador instantâneo instante instigador instinto instituidor instituto instruendo instrumental
instrumentalismo instrumento instrutor insucesso insulto insumo insurrecto integrador integralismo integrismo inteiro
intelecto intelectualismo intemperismo intento intercalador intercâmbio interceptador interceptor intercessor intercurso
interdito interessado interesse interferão interferômetro interferon interflúvio interfone ínterim interior interlocutor
interlúdio intermediário intermédio intermezzo internacionalismo internamento internato interno interpretador interregno
interrogador interrogatório interruptor interstício intervalo intervencionismo interventor intestino intimismo íntimo
intrão introdutor introito intróito intrometido intruso intuito inválido invasor inventário invento inventor
invernadouro inverno inverso inversor invertebrado inverter investidor investigador investimento invocador invólucro
iodeto iodo ioga iogurte ioiô íon iorubano ipad ipê iphone ips iraniano iraquiano irídio irlandês irmão irracionalismo
irrealismo irredentismo irrigador isco isentão islã islamismo islandês islão isofix isolacionismo isolador isolamento
isolante isómero isômero isomorfismo isopor isopreno isotônico isótopo isqueiro istmo itabirito italiano itálico item
iterador itérbio itinerário ítrio iugoslavo jabá jaborandi jaburu jabuti jacarandá jacaré jacaretinga jacinto jackpot
jacobino jacto jacuzzi jade jaguar jagunço jainismo jaleco jamaicano jambo jamboree janeiro jangadeiro jângal jansenismo
jantar japonês jaquetão jaraguá jardim jardim-de-infância jardineiro jargão jarrão jarro jasmim jaspe jato jatobá javali
jazigo jazimento jazz jazzófilo jeans jebuseu jeep jegue jeitão jeitinho jeito jejum jenipapo jequitibá jerico jerimum
jérsei jesuíta jet-set jetom jihadismo jiló jingle jipe jirau jiu-jítsu joalheiro joanete joão-de-barro job joelho
jogaço jogador jogão jogging jogo jogral joguete joio jóquei jordaniano jornal jornaleiro jornalismo jorro joule
joystick jpeg jpg juazeiro jubileu júbilo judaísmo judeu judiciário judo judô jugo jugoslavo juiz juiz-conselheiro
juizado juízo julgador julgamento julho jumbo jumento junco junho jurado juramento jurássico júri jurisconsulto juro jus
justiceiro justicialismo justo kamikaze karaoke karaokê karaté karma kart kartismo kartódromo kelvin kernel ketchup
keynesianismo kibe kibutz kid kilobyte kilt kimono kit kitesurf kitsch kiwi know-how kota kpop lábio labirinto labor
laboratório labrador lacaio lacete laço laconismo lacrador lacrau lacre lactário lacticínio lado ladrão ladrilhador
ladrilho lag lagar lagarto lago lagostim laicado laicismo laivo lajedo lamaçal lamarckismo lambari lambda lambril
lambrim lameiro lámen lamento laminado laminador lampadário lampejo lampião lança-chamas lançador lançamento lance
lance-livre lanceiro lanche lanchinho lancil lanço langor lanifício lanosterol lantanídio lantânio lanternim lapão lápis
lápis-lazúli lapso laptop laquê laqueado lar laranjal larápio largo laringoscópio laser lastre lastro latagão latão
látego lateral lateral-direito lateral-esquerdo látex laticínio latido latifundiário latifúndio latim latino
latino-americano latoeiro latossolo latrocínio laudémio laudêmio laudo laureado laurel lava-jato lava-louça lava-pés
lavabo lavador lavadouro lavagante lavatório lavor lavrador laxante laxativo laxismo layout lazareto lazer lcd leão
leão-marinho leasing leave-in lectótipo led legado legalismo legatário legging legionário legislador legislativo lego
legume leigo leilão leiloeiro leitão leite leite-creme leiteiro leitmotiv leito leitor lema lembrete leme lémure lêmure
lenço lençol lenhador lenho leninismo lenitivo lentivírus leopardo lepidóptero leproso lépton leque lesado lesbianismo
leste letão letrado letramento letreiro leucócito leucotrieno levantador levantamento levante lêvedo level lexema léxico
lexicógrafo liame libanês libelo liberalismo líbero libertador libertário libertino líbio libreto licenciado
licenciamento liceu licor lictor licuri lidador lifting ligamento ligeiro lignito like lilás limão limbo limiar
limitador limite limo limoeiro limpa-vidros limpador lince linchador linchamento linfócito linfoma linfonodo lingote
linguado linguajar linhito linho linimento link linóleo lintel linter lipídeo lipídio lípido lipoma líquen liquidador
liquidatário liquidificador líquido lírio lirismo lisossoma listel litígio lítio litisconsórcio litógrafo litoral litrão
litro lituano livraço livramento livrão livre livre-arbítrio livre-trânsito livreiro livrete livreto livro lixão lixeiro
lixiviado lixo lobby lóbi lobismo lobisomem lobo lobo-marinho lobolo lóbulo locador local localismo localizador
locatário locaute lockdown lockout locus locutor lodaçal lodo loft log logaritmo logger logicismo login logograma logon
logotipo logótipo logout logradouro logro lombinho lombo londrino longa-metragem look loop loot lorde lore lorisídeo
losango lote loteamento loto lótus louceiro louco lounge loureiral loureiro louro louva-a-deus louvor lubrificador
lubrificante lucaiano lúcio lucro ludíbrio ludismo ludo lugar lugar-comum lugar-tenente lugarejo lulismo lulu lume lúmen
luminar lundu lupanar lúpulo lúpus lusco-fusco lusitano luso luso-descendente lustre lustro lutador lutécio luteranismo
luthier luto luxemburguês luxo luzeiro macacão macaco macadame maçador mação maçapão macaquinho macaréu maçarico
macarrão macarronete macarthismo macedónio macete machado machão machimbombo machismo macho maciço maço maçom maconheiro
macramé macrocosmo macrófago maculelê macumbeiro madala madeirame madeiramento madeireiro madeiro madraçal madrigal
madrileno maestro mafioso maganão magarefe magazine mágico magistério magistrado magma magnésio magnetismo magneto mago
magote magusto mainframe mainstream maio maiô maître major major-general mal mal-entendido mal-estar malabarismo malaio
malandro malasiano malefício maleiro malfeitor malho maliquismo malmequer malogro maloqueiro malote malte maltês
malthusianismo maluco malware mamão mameluco mamífero mamilo mamoeiro mamute maná manager manancial manati mancal
mancebo mandacaru mandachuva mandado mandamento mandão mandarim mandatário mandato mando mandrião mandril maneio
maneirismo manejo manequim mangá mangal manganês manganésio mangue mangueirão manguezal manguito mangusto maníaco
manicómio manicômio manifesto manipulador manípulo maniqueísmo manitol manjar manjericão manjerico mano manobrador
manómetro manômetro mantel mantelete mantenedor mantimento manto mantra manual manuscrito manuseamento manuseio maoísmo
mapa mapa-múndi mapeamento maquiador maquiavelismo maquinário maquinismo mar maraca maracatu maracujá marajá marasmo
marca-passo marcador marçano marcapasso marceneiro marchand marciano marco março marechal marechalato maremoto
mareógrafo marfim marginal mariachi marialva marialvismo maridão marido marimbondo marinheiro marisco marketing
marketplace marlim marmanjo marmeleiro marmelo marmitex mármore marnoto marombeiro maroto marquês marqueteiro marrano
marreco marreteiro marrom marroquim marroquino marsupial martelete martelo martírio martirológio marujo marulho marxismo
marxismo-leninismo mascarado mascate masculino maser masoquismo massacre massageador massapão masseter mastim mastócito
mastodonte mastro mata-borrão mata-mata matador matadouro matagal match mate matemático material materialismo matiz
matizador mato matraquilho matriarcado matrimónio matrimônio matutino matuto mau mau-olhado mauricinho mausoléu maxilar
maximalismo máximo maxixe mdf mdp mealheiro meandro mecanicismo mecânico mecanismo mecenas mecenato medalhado medalhão
mediador mediatismo medicamento médico medidor medievalismo médio médio-ofensivo medo medronheiro medronho meeiro
meeting meetup megabyte megaevento megafone megalito megálito megaprocesso megaprojeto megawatt meio meio-ambiente
meio-campo meio-dia meio-fio meio-irmão meio-soprano meio-tempo meio-termo meirinho mel melaço melado melanésio melanoma
melão melhoramento melindre melodrama melómano melômano melro membro meme memorando memorial memorialismo mendigo meneio
menestrel meninão meningococo menino menir menisco menosprezo mensageiro mensalão mensário mentiroso mentol mentor menu
mequetrefe mercadão mercadinho mercado mercado-alvo mercador mercantilismo merceeiro mercenário merchandising mercúrio
merecimento merengue meretrício merge mergulhador mergulhão mergulho meridiano merino meristema mérito mês mesário
mesentério méson messianismo messias mesteiral mestiço mestrado mestrando mestre mestre-de-obras mestre-escola
mestre-sala metabolismo metabólito metacarpo metadado metal metaloide metalóide metalúrgico metamorfismo metano metanol
metatarso meteorito meteoro meteoroide metical metileno metilo metodismo método metotrexato metro metrô metrónomo
metrônomo metropolitano metroviário mexerico mexicano mexilhão mezanino miado miasma mic micaxisto micélio mico
mico-leão micobionte micro micro-ondas micro-ônibus micro-organismo micro-sistema microbar micróbio microchip microclima
microcomputador microcontrolador microcosmo microcosmos microcrédito microempresário microfilme microfone micrómetro
micrômetro mícron micronésio micronutriente microondas microônibus microorganismo microprocessador microrganismo
microscópio microssegundo microtúbulo mictório migué mijo milagre milénio milênio milésimo milhafre milhão milhar
milharal milheiro milhete milheto milho miliciano milico miligrama mililitro milímetro milionário milionésimo
milissegundo militar militarismo milk-shake milkshake mimeógrafo mimetismo mimimi mimo minarete mindinho mindset mineiro
minerador mineral minério mingau minhoto miniconto minidisco minificador minifúndio minigolfe minimalismo minimercado
mínimo minion ministério ministro ministro-adjunto ministro-chefe minuete minuto miocárdio miojo miolo mioma miosótis
miradouro mirante mirmidão mirone mirtilo missal míssil missionário mister mistério misticismo místico mistifório misto
misturador mito mitraísmo miúdo mix mixer moba móbil mobile móbile mobiliário moçambicano mocambo mocassim mocetão mocho
mocinho mock moço moço-de-recados mocotó mod modal modalismo modelador modelismo modelo modem moderador modernismo
modismo modo módulo moedeiro moedor mofo mogno moicano moinante moinho molambo molar moldavo molde moleiro molejo
moleque moletom molhe molho molibdato molibdénio molibdênio moliceiro molinete molosso molusco momento momo monacato
monaquismo monárquico monastério monasticismo monegasco monetarismo monge monismo monitor monitoramento mono monobloco
monocarril monóculo monograma monoide monolitismo monólito monólogo monómero monômero monómio monômio monomorfismo
monomotor monopólio monossacarídeo monossílabo monoteísmo monotremado monotrilho monovolume monóxido monsenhor monstro
montado montador montanhês montanhismo montante montão monte montenegrino montepio montículo monturo monumento mood mop
morabitino morador moral moralismo morango morangueiro morcego mordedor mordomo moreno morfema morgadio morgado
moribundo morim mormaço mormonismo morrão morro morteiro morticínio morto morto-vivo mosaico moscardo moscatel mosquetão
mosquete mosqueteiro mosquiteiro mosquito mosteiro mosto mostrador mostrengo mostruário motard mote motejo motel moteto
motim motivo motoboy motociclismo motociclo motocross motocultivador motoqueiro motor motor-de-arranque motorneiro
motorzão mourão mouro mouse mousepad mousse móvel movimentador movimento mozão mozi muar muchacho muco muçulmano mudéjar
mufana muflão mugido mujique mulato mulherão mulherengo mulherio multibanco multiculturalismo multilateralismo
multilinguismo multímetro multimilionário multiplayer multiplex multiplexador multiplicador múltiplo multiuso mulungo
mulungu mundanismo mundão mundéu mundial mundo municipalismo município múnus múon muquifo mural muralismo murete
murmúrio muro murro músculo museu musgo musical músico musicólogo musseque must must-have mutacionismo mutilado mutirão
mutismo mutualismo mutuário mutum mútuo nababo nabal nabo nacionalismo naco nada nadador nadador-salvador nado naftaleno
náilon naipe namorado namorico namoro nanismo nanofio nanómetro nanômetro nanossegundo nanotubo nanquim napalm
napolitano narcisismo narciso narcótico narcotráfico narguilé narigão nariz narrador nártex narval nascedouro nascer
nascimento nascituro natal nativismo nativo naturalismo naturismo naufrágio náufrago nauruano navegador navio
navio-escola navio-tanque nazismo neandertal nebulizador nécessaire necessário necessitado necrológio necrotério néctar
nectário néfron negacionismo negativismo negativo nego negociador negócio negreiro negrito negro negrume neguinho
nematódeo nematóide nenê neném nenúfar neo-realismo neoclassicismo neocolonialismo neoconservadorismo neodímio
neofascismo neófito neoliberalismo neolítico neologismo neon néon neonato neonazismo neônio neoprene neorrealismo
neozelandês nepotismo neptúnio nerf nervo nervosismo netbook neto netúnio neurocirurgião neurónio neurônio
neurotransmissor neutralismo neutrão neutrino neutrófilo nêutron nevão nevoeiro newton nexo nft nhonhô nhoque nicho nick
nickname nigeriano niilismo nimbo ninho nióbio níquel nirvana nitrato nitreto nitrito nitrofurano nitrogénio nitrogênio
nível nivelamento niver nó no-break nobiliário nobre nobreak nocaute nocturno nodo nódulo noia nóia noitibó noivado
noivo nojo nomadismo nomarca nome nomeado nominalismo nominativo nonsense noob nordeste nordestino nórdico normal
normando noroeste norte norte-americano nortenho norueguês notariado notário notebook noticiário noticioso notocórdio
noturno novato novelão novelo novem novembro novgorodiano noviciado noviço novilho novo-rico novo-riquismo npc nu núcleo
nucleoide nucléolo nucleoplasma nucleosídeo nucleósido nucleossoma nucleotídeo nucleótido nuclídeo nude nudismo nugget
numerador numeral numerário número núncio nutriente nylon oásis obelisco obeso óbice óbito obituário objectivo objecto
objector objetivismo objetivo objeto objetor oboé óbolo obreiro obscurantismo obséquio observador observatório obstáculo
obstrucionismo obturador obus óbvio ocapi ocaso oceanário oceano oceanógrafo ocidente ócio ocorrido ocre octaedro octano
octeto octogenário octógono octópode óculo ocultamento ocultismo ódio odômetro odontólogo odor odre oeste ofendido
ofensor oferecimento ofertório offset offshore oficial oficial-general oficialato ofício ofídio ogro ohm oiro oitão
oitavo oleado oled oleiro óleo oleoduto olfacto olfato olhar olheiro olho olho-d'água oligoceno oligoelemento oligopólio
olival olmeiro olmo olor olvido ombrelone ombro ombudsman ómega ômega onanismo ônibus ónix ônix ónus ônus opcional
operador operando operariado operário opérculo opiáceo opinador ópio opioide opióide oportunismo opositor oposto
opressor oprimido opróbrio optimismo opúsculo oráculo orador orago orangotango oratório orbe orbital orçamento ordenado
ordenamento ordinário orégano orégão orelhão orfanato órfão orfeão organelo organigrama organismo organizador
organograma órgão orgasmo orgulho oricteropo orientador orientalismo orientando oriente orifício origami originador
original órix orixá ornamento ornato ornitólogo ornitorrinco orquestrador orvalho óscar oscilador osciloscópio ósculo
ósmio ossário osso ossuário ostensório osteócito osteossarcoma ostracismo otaku otário otimismo otimizador otomano
ouriço ouriço-cacheiro ourives ouro outdoor outeiro outfit outlet outono outorgado output outubro ouvido ouvidor ouvir
ovário overbooking overnight ovil ovino ovni óvni ovo óvulo oxalato oxidante óxido oxigénio oxigênio oxímetro oximoro
oxímoro ozônio ozono pacemaker pacifismo pack package paço pacote pacto pacu paddock padecimento padeiro padel padrão
padrasto padre padre-nosso padrinho padroado padroeiro pagador pagamento paganismo pagão pager pagode pagodinho pai
pai-nosso painço painel painho paio paiol país país-membro paisagismo paisano paizão paizinho pajé pajem palacete
palácio paladar paladim paladino paládio palangre palanque palato palauano palavrão palavreado palavrório palco paleio
paleolítico paleomagnetismo paleontólogo palestiniano palestino paletó palhaço palheiro páli paliativo palimpsesto
palíndromo pálio palito palmar palmarés palmeiral palmípede palmitato palmito palmo palor palpite paludismo pampa
pâmpano pan-eslavismo panaché panamá panamenho pancadão pâncreas panda pandeiro pandemónio pandemônio panegírico
panelaço panenteísmo panetone panfleto pangaré pangolim pânico panificador pano panorama pantanal pântano panteão
panteísmo pantógrafo pão pão-de-ló papa papá papa-formigas papado papagaio papai papão paparazzo papel papel-carbono
papel-moeda papelão papelote paper papi papiamento papiloma papiro papito papo papo-seco paquete paquiderme paquistanês
par para-brisa pára-brisa para-brisas pára-brisas para-choque pára-choque para-choques pára-choques para-lama pára-lama
pára-quedas pára-quedismo para-raios pára-raios parabrisa paracetamol paradeiro paradigma paradoxo parafuso parágrafo
paraguaio paraibano paraíso paralelepípedo paralelismo paralelo paralelogramo paralítico paramédico paramento parâmetro
parangolé paraninfo parapeito parapente paraplégico paraquedas paraquedismo parasitismo paratormônio parça parceiro
parcelamento parcelário parcómetro pardal pardieiro pareamento parecer paredão parênquima parentesco parêntese
parêntesis páreo pargo pariato parietal parlamentarismo parlamento parlatório parmesão parnasianismo pároco paroquiano
paroxismo parque parquet parquímetro parreiral parricídio parsec parser parteiro particionamento particípio particular
particularismo partidário partidarismo partido parto parvo parzinho pasmo pasquim passadiço passado passador passageiro
passamento passaporte passar passarinho pássaro passatempo passe passe-vite passeador passeio passeriforme passivo passo
pastel pastelão pasteleiro pastiche pasto pastor pastoreio patacão pataco patamar patch patchwork patê paternalismo
patíbulo patife patim patinador patinete patinho pátio pato patógeno patrão patriarca patriarcado patrício património
patrimônio patriotismo patrocinador patrocínio patronato patronímico patrono patrulhamento patrulheiro pau pau-brasil
pau-de-arara paul pavão pavê pavilhão pavimento pavio pavor payload pc pdf pé pé-de-cabra pé-de-meia pé-de-moleque
pé-direito peão pebolim pecado pecador pechenegue pecíolo peculato pecúlio pedaço pedágio pedagogo pedal pedalinho
pedantismo pederasta pedestal pedestrianismo pedículo pedicuro pedido pedigree peditório pedófilo pedregulho pedreiro
pedrisco pedúnculo peeling pegador pegmatito pego peguete peido peitilho peito peitoral peitoril peixão peixe peixe-boi
peixe-espada peixeiro peixinho pejo pelagiano pélago pelame pelego pelicano pelo pêlo pelotão pelourinho pelouro penáceo
penacho penálti pênalti penalty pendão pendente pendor pendrive pêndulo penduricalho penedo penetrador penhasco penhor
penico pénis pênis pensador pensamento pensionato penso penta pentacampeão pentágono pentagrama pentano pentatlo pente
pente-fino penteado penteador pentecostalismo pentelho pepino peptídeo péptido pequeno pequeno-almoço pequi pequizeiro
perambulador percal percalço percebe percentil percentual percevejo perclorato percurso perdão perdedor perdigão
perdigueiro perecimento peregrino perfeccionismo perfecionismo perfil perfilador perfilamento perfume perfurador
pergaminho periastro pericárdio pericarpo peridotito periélio perigeu perigo perímetro períneo periódico período périplo
periquito periscópio perissodáctilo peristilo perito peritónio peritônio perjúrio permanganato permeio permutador
perna-de-pau pernambucano pernil pernilongo pernoite pero perónio perônio peronismo peróxido perrengue perro perseguidor
personal personalismo pertence pertencimento peru peruano pesadelo pesado pesar pescado pescador pescoção pescoço peso
peso-pesado pesponto pesqueiro pesquisador pêssego pessegueiro pessimismo pessoal pesticida pet petabyte petardo
peticionário petimetre petisco petismo petit-gâteau petiz petrecho petrodólar petroleiro petróleo petroquímico pez
phishing phone piá piano pianoforte pião pica-pau picadeiro picadinho picador pichador piche pickle picnic pico picolé
picotado pictograma píer piercing pierrô pífaro pigarro pigmento pigmeu pijama pilão pilar pilates piloto pimentão
pimento pimpão pimpolho pin pináculo píncaro pincel ping pingente pingo pinguço pingue-pongue pinguim pingüim pinhal
pinhão pinheiral pinheiro pinho pinico pino pinote pinscher pintado pintainho pintalegrete pintassilgo pinto pintor pio
piolho pioneirismo pioneiro piorno piparote pipeline pipi pipo pipoco pipoqueiro pique piquê piquenique piquete pirão
pirarucu pires piri-piri pirilampo piripiri piripíri pirolito pirómano pirômano piropo piroxênio pirralho pirulito
piruvato pisão pisca pisca-pisca piscar piscicultor pisco piseiro piso pistache pistácio pistão pistilo pistolão
pistoleiro pitaco pitão piteco pitéu piti píton piu pivete pivô pivot pix pixel píxel placar placard placebo plafon
plagiador plágio plagioclásio planador planalto plâncton planeamento planejador planejamento planeta planetário
planetesimal planificador planisfério planner plano plano-diretor plantador plantão plantel plantio plaqueamento plasma
plasmalema plasmídeo plasminogênio plasmodesmo plástico plastrão plátano plateau platirrino platô platonismo play
play-off playback playboy player playground playoff plebeu plebiscito pleito plenário pleno pleonasmo plexo plinto
plissado plot plug plug-in plugin plugue plural pluralismo plus plutónio plutônio pluviómetro pluviômetro pneu
pneumático pneumococo png pó pobre-diabo poço podcast poder poder-dever poderio poderoso pódio podium podócito podólogo
poejo poema poemeto poente poeta poetastro pogrom poial poiso poker polaco polegar poleiro pólen polibã polichinelo
policial policiamento polidesportivo polidor poliedro poliéster poliestireno polietileno poliglotismo polígono polígrafo
polimento polímero polimorfismo polinizador polinómio polinômio poliol pólipo polipropileno polissacarídeo polissacárido
politécnico politeísmo político politiqueiro politólogo poliuretano polo pólo polonês polônio poltrão poluente poluidor
polvilho polvo pomar pombal pombo pombo-correio pomo pompom ponche poncho pónei pônei pontal pontão pontapé ponteiro
pontificado pontífice pontilhão ponto ponto-chave ponto-e-vírgula poodle pool pop populacho popular populismo póquer
pôquer pôr-do-sol porão porco porco-espinho porém pórfiro pormenor pornô poro porquê porquinho porre porrete
porta-a-porta porta-aviões porta-bagagens porta-chaves porta-contentores porta-estandarte porta-joias porta-lápis
porta-luvas porta-malas porta-moedas porta-retrato portador portal portão portátil porte portefólio porteiro portento
portfólio pórtico porto portuário português portunhol porvir pós-doutorado pós-doutoramento pós-graduando pós-guerra
pós-modernismo pós-operatório pós-parto posfácio posicionamento positivismo positivo positrão pósitron posseiro possível
possuidor post postal poste póster pôster póstero postigo posto postulado potássio pote potencial potenciómetro
potenciômetro potentado potinho potro poupador pousio pouso povão povo povoado povoador povoamento powerbank pracista
prácrito prado pragmatismo pranto praseodímio prateado prato prazer prazo pré-aviso pré-candidato pré-escolar
pré-fabricado pré-natal pré-requisito pré-sal preâmbulo preção precário preçário precatório precedente preceito
preceptor precinho preciosismo precipício precipitado precipitador preço preconceito precursor predador predecessor
predicado prédio preditor predomínio preenchimento prefácio prefeito preferido prefixo pregador pregão prego pregoeiro
pregueado preito prejudicado prejuízo prelado prélio prelo prelúdio premiado premiê prémio prêmio prendedor prenome
prensado prenúncio preparado preparador preparativo preparo preposto prepúcio presbiterianismo presbitério presbítero
presentão presente presépio preservativo presidencialismo presidiário presídio preso presságio pressentimento
pressionamento pressuposto prestador prestidigitador prestígio préstimo préstito presunto pretérito pretexto preto
pretor prevaricador preventivo primado primário primata primaz primeiro-ministro primeiro-sargento primeiro-secretário
primeiro-tenente primer primitivismo primo primogénito primogênito primor primórdio principado príncipe princípio print
príon prior priorado prisioneiro prisma privado privilegiado privilégio pró pró-labore pró-reitor problema procarioto
proceder procedimento processador processamento processo proclamador procônsul procurador procurador-geral prodígio
produtão produtivismo produto produtor proémio proêmio professor professorado profeta profissionalismo prófugo
progenitor prognóstico programa programador progressismo progresso proibicionismo projéctil projecto projecto-lei
projecto-piloto projector projétil projeto projeto-piloto projetor prolegômeno proletariado proletário prólogo
prolongamento promontório promotor prompt pronome pronto-a-vestir pronto-atendimento pronto-socorro prontuário
pronunciamento propágulo propano propelente própolis propósito proprietário propulsor prosador proscénio proscênio
proselitismo prosélito prospecto prospector prospeto prostíbulo protactínio protagonismo protão proteccionismo
protecionismo protector protectorado protegido proteoma protestantismo protesto protetor protetorado prótio protocolo
próton protonotário protoplaneta protoplasma protótipo protozoário provador provedor proveito provento provérbio
provimento provincianismo provisionamento provocador provolone próximo proxy prumo prurido prussiano pseudónimo
pseudônimo psicodelismo psicodrama psicofármaco psicólogo psicotrópico psiquismo pterodáctilo pterossauro pub púbis
publicador publicitário público público-alvo púcaro pudim pudor pufe puff pugilato pugilismo pula-pula pulgão pulguedo
pulmão pulo pulôver púlpito pulsar pulso pulverizador puma pundonor punhado punhal punheteiro punho pupilo puré purê
purgante purgatório purificador purismo puritanismo puro-sangue pus puto puxa-saco puxador puxão puzzle quadrado
quadrante quadriciclo quadriculado quadriénio quadriênio quadril quadrilátero quadrimestre quadrinho quadro quadro-negro
quadrúpede quádruplo quantitativo quantum quark quarteirão quartel quartel-general quarteto quartil quartilho quarto
quarto-de-banho quartzito quartzo quasar quaternião quê quebra-cabeça quebra-cabeças quebra-galho quebra-gelo quebra-luz
quebra-mar quebra-molas quebra-nozes quebra-quebra quebramento quebranto queijeiro queijo queimador queimão queixo
queixoso queixume quelónio quelônio queniano quentão querer quero-quero querogênio querosene querubim quesito
questionamento questionário quiabo quiasmo quibe quietismo quilate quilo quilograma quilombo quilómetro quilômetro
quilópode quiloton quilowatt químico quimono quindim quinhão quinino quinquénio quinquênio qüinqüênio quintal quinteto
quinto quíntuplo quiosque quiproquó quisto quitute quivi quiz quociente quórum quotidiano rabanete rábano rabecão rabi
rabicho rabino rabisco rabo rabo-de-cavalo racha racho racialismo racimo rácio raciocínio racionalismo racionamento
racismo rack racum radar radiador radiano radical radicalismo rádio radioamador radiocarbono radioisótopo
radiojornalismo radiômetro radiotelescópio rádon radônio rafeiro rafting ragu râguebi raiar raide raio raio-x ralador
ralhete ralho rali rally ralo raltegravir ramal ramalhete ramerrão ramo rancheiro rancho ranço rancor ranger rangido
ranho rank ranking ranqueamento ransomware rap rapa rapagão rapapé rapaz rapazinho rapazito rapazola rapazote rapé rapel
rápido raposo rapto raptor raquitismo rascunho rasgão rasgo raspador raspanete raspão rastelo rastilho rasto rastreador
rastreamento rastreio rastro rateio rating ratinho rato ratoneiro ravioli ravióli reabastecimento reaccionário
reacionário reactor reagente reagrupamento reajustamento reajuste real realce realejo realinhamento realismo reality
realizador realojamento reaparecimento reaproveitamento reaquecimento rearmamento rearranjo reassentamento reatamento
reator reavivamento rebaixamento rebaixe rebanho rebate rebatedor rebatimento rebentamento rebento rebite rebocador
reboco rebolado reboliço reboot reboque rebordo rebote rebuçado rebuliço recadastramento recado recalcamento recalque
recanto recapeamento recato recebedor recebimento receio receituário receiver recém-casado recém-chegado recém-formado
recém-licenciado recém-nascido recenseador recenseamento receptáculo receptador receptor recesso recetáculo recetor
recheio recibo reciclador recife recinto recipiente recital recitativo reclamado reclame reclamo recluso recobrimento
recobro recoletor recolher recolhimento recomeço recôncavo reconforto reconhecimento recordatório recorde recorte
recosto recozimento recreio recrudescimento recrutador recrutamento rectângulo rectificador recto recuo recurso redactor
redactor-chefe redator redator-chefe redemoinho redentor redesenho redil redimensionamento redireccionamento
redirecionamento redobramento redondel redor reducionismo reduto redutor reel reembolso reencontro reenquadramento
reenvio reequilíbrio reequipamento reerguimento reescalonamento reexame refego refeitório referencial referendo
referendum referente refil refinador refinamento refinanciamento refino reflector refletor reflexo reflorestamento
refluxo refogado reforço reformado reformador reformatório reformismo refractário refrão refratário refreamento refresco
refri refrigerador refrigerante refrigério refugiado refúgio refugo regaço regadio regador regalo regateio regato
regedor regenerador reggae regicídio regime regímen regimento regionalismo registo registrador registro rego regolito
regozijo regramento regresso regulador regulamento régulo rei reinado reingresso reinício reino reinvestimento reisado
reitor reivindicador rejunte rejuvenescimento relacionamento relambório relâmpago relançamento relance relativismo
relato relator relatório relaxamento relaxante relaxo relé release relento relevo relicário religioso relincho relógio
relojoeiro relvado remador remake remanejamento remanescente remanso remaster rematador remate remédio remendo remix
remo remodelamento remoinho remoque remorso removedor renascimento rendeiro rendilhado rendimento renegado rênio renome
renovador renque reordenamento reparador reparo repasse repasto repatriamento repelão repelente repenique repente
repertório repetidor repique replantio replay replicador repolho reportório reposicionamento repositor repositório
reposteiro repouso repovoamento repressor reprocessamento reprodutor réptil repto republicanismo republicano repúdio
repuxo requebro requeijão requerido requerimento request requiem réquiem requinte requisito requisitório rés-do-chão
rescaldo reservatório reset resfolegar resfriado resfriamento resgatador resgate resguardo resíduo resistor resmungo
resort respaldo respawn respeito respingo respirador respiradouro respiro resplendor responso resquício ressaibo
ressalto ressarcimento ressecamento ressegurador resseguro ressentimento ressonador ressono ressurgimento
restabelecimento restaurador restaurante restauro resto restolhal restolho resultado resumo retábulo retalho retângulo
retardador retardamento retardatário retardo retentor retesamento retículo retificador retinal retinol retiro reto
retoque retornado retorno retraimento retransmissor retrato retrato-falado retrato-robô retroactivo retroativo
retrocesso retroprojetor retrós retrospecto retrovírus retrovisor réu reumatismo reuso reúso revanchismo réveillon
revelador revérbero reverendo reverso revés revestimento revezamento revide review revigoramento revisionismo revisor
revisteiro revival revivalismo revoltoso revolucionário revólver rgb rh riacho ribeirão ribeiro ribombar ribossoma
ribossomo ricaço rícino rico ricochete rictus ridículo rifão riff rifle rifte rigor rim rímel rincão ringue rinoceronte
rinque rio riolito riólito risco riso risoto risquinho rissol rissole ritmo rito ritual rizoma rizomorfo roadmap robalo
robe roble robô robot roçado rocambole rochedo rocio rock rococó rodado rodapé rodaque rodeio ródio rodízio rodo rodopio
rodovalho rodoviário roedor rogo rojão rol rolamento rolão rolé rolê roleplay rolezinho rolo romance romanceiro românico
romano romântico romantismo rombo romeiral romeiro romeno rompante rompimento ronco rondó ronronar roque roqueiro
rosário rosbife rosé roseiral rosmaninho rosnado rossio rosto rostro rotativo rotavírus roteador roteamento roteiro
rotor rótulo roubo round roupão roupeiro router rouxinol roxo royalty rpg rt rubi rubídio rublo rubor ruço rudimento
rufar rufião rufo rúgbi rugby rugido ruibarbo ruído ruivo rum ruminante rumo rumor ruralismo rush russo rutênio sabá
sabadão sábado sabão sabedor saber sabeu sabiá sábio sabonete sabor sabotador sabre sabugo sabugueiro sabujo sac
saca-rolhas saca-trapo sacador sacão sacerdócio sacerdote sachê sachet sacho saci saco sacolão sacramento sacrário
sacrifício sacrilégio sacristão sacro sadismo sadomasoquismo saduceu safado safanão safari safári sagrado sagu saguão
sagui sagüi saibro saimento saiote sal salafrário salamaleque salame salão salar salário salário-família salário-mínimo
salazarismo saldão saldo saleiro salgadinho salgado salgueiro salineiro salitre salmão salmo salmonete salmonídeo saloio
salpicão salpico salsichão saltador salteador saltério saltimbanco salto salva-vidas salvado salvador salvadorenho
salvamento salvatério salvo-conduto samba sambalanço sambaqui sambódromo samorim samovar sample sampler samu samurai
sanatório sancionamento sândalo sanduíche saneamento sanfoneiro sangradouro sangramento sangue sanitário sânscrito
santeiro santo santuário sapador sapal sapateado sapateiro sapatênis sapatinho sapato sapê sapo sapoti saque saquê
saqueador saquinho sarampo sarapatel sarau sarcasmo sarcófago sarcolema sarcoma sardão sargaço sargento sargo sarilho
sarrabulho sarraceno sarrafo sarro sashimi satanismo satélite sátiro sátrapa saudosismo sauro save saveiro sável sax
saxão saxofone scanner scarpin score screenshot script sebastianismo sebo secador secretariado secretário
secretário-adjunto secretário-executivo secretário-geral sectarismo sector secularismo século secundário sedã sedativo
sedentarismo sedimentador sedimento sedutor segmento segredo seguidismo seguidor seguimento segundo segundo-tenente
segurado segurador seguro seguro-desemprego seio seixo seleccionado seleccionador selecionado selecionador selector
selenato selénio selênio seletor self-service selim selo selvagismo semáforo semanário semblante semeador sémen sêmen
semestre semi-árido semi-eixo semi-reboque semiárido semicírculo semicondutor semideus semieixo semifrio seminário
semirreboque semitom senado senador senão sendeiro senegalês senhor senhorio seno sensacionalismo senso sensor
sensoriamento sensualismo sentenciado sentido sentimentalismo sentimento sentir separador separatismo septo sepulcro
sepultamento sequeiro sequenciamento seqüenciamento sequestrado sequestrador seqüestrador sequestro seqüestro séquito
ser serafim serão sereno sergipano seriado serialismo serializador seridó seringal seringueiro sermão serpentário
serrador serralheiro serrano serrote sertanejo sertão serum sérum serventuário server serviço servidor servilismo sérvio
servo servomotor sésamo sesquicentenário sestércio sestro set setembro setentrião sétimo setor setup sexagenário sexênio
sexismo sexo sexólogo sextante sexteto sexto shake shampoo shape shareware shell ship shipper shitpost shitposter
shopping short shot show showmício showroom shoyu sicário siciliano sicrano siderúrgico sifão sigilo signatário
significado significante signo silabário silabograma silenciador silenciamento silêncio sílex silicato silício silicone
silo silogismo silte siltito silvado silvicultor silvo simbolismo símbolo símile símio simplismo simpósio simulacro
simulado simulador simum sinal sinal-da-cruz sinaleiro sinalizador sinapismo sinclinal sincretismo sincronismo
síncrotron sindicalismo sindicato síndico sinédrio sineiro sinete single singular sinhô sinistrado sinistro sino sínodo
sinograma sinólogo sinónimo sinônimo sintagma sintetismo sintetizador sintoma sintonizador sionismo siri sírio sisal
sismo sismógrafo sismólogo siso sistema sistro site sitiador sítio situacionismo skate sketch skin skincare slalom slide
slime slogan slot smartband smartphone smartwatch smoking smoothie sms snack snack-bar sneaker snobismo snooker
snowboard soalho sobejo soberano sobrado sobreaquecimento sobreaviso sobrecusto sobreendividamento sobreiro sobrenatural
sobrenome sobrepeso sobrepreço sobrescrito sobressalente sobressalto sobretudo sobrevoo sobrevôo sobrinho sobro sobrolho
socalco socialismo sócio sócio-gerente sociólogo socket soco socó socorro sódio sofá sofá-cama sofisma sofismo sofredor
sofrimento software sogro sol solado solar solário solavanco soldado soldador soldo solecismo solenoide solenóide
solfejo solicitador solidéu sólido solilóquio solipsismo solitário solo solstício solteirão solteiro soluço soluto
solvente solzão som somatório sombreado sombreamento sombreiro sommelier somzão sonambulismo sonâmbulo sonar sonegador
soneto sonhador sonho sonido sonífero sono sonzão sopapo sopé soporífero soprador sopro soquete sórbio sorgo soro
sorrisão sorriso sorteio sortido sortilégio sortimento sorvedouro sorvete sorveteiro sorvetinho sorvo soslaio sossego
sótão sotaque sotavento soterramento soufflé soul soundbar soutien souto souvenir sovaco soviete soviético sovietólogo
spa spam spec speedrun spin split spoiler spot spray spread sprint sprinter sprite squad squash squeeze ssd staff
stakeholder stalinismo stalker stand standard status sticker stock stop story strass stream streaming stress striptease
strogonoff stub style suadouro suaíli sub subalterno subaproveitamento subarrendamento subcapítulo subcomissário
subcomité subcomitê subconjunto subconsciente subcontinente subdelegado subdesenvolvimento subdirector subdiretor
súbdito subemprego subempreiteiro subentendido subfinanciamento subgénero subgênero subgrupo subitem subjectivismo
subjetivismo subjuntivo sublinhado sublinhamento submarino submersível submundo subordinado suborno subprefeito
subprocurador subproduto subprograma subreddit subscritor subsecretário subsector subsetor subsídio subsistema subsolo
substabelecimento substantivo substituto substrato subterfúgio subterrâneo subtexto subtipo subtítulo subtotal suburbano
subúrbio subwoofer sucateamento sucateiro sucedâneo sucedido sucesso sucessor suco sudanês sudário sudeste súdito
sudoeste sudoku sueco suede sueste suéter suficiente sufismo sufixo suflê sufoco sufrágio sufragismo sugador suicídio
suíço suinicultor suíno suinocultor sujeito sul sul-africano sul-americano sulco sulfato sulfeto sulfito sulfureto
sultanato sultão sumagre sumário sumério sumiço sumidouro sumo sumô sundae suor super-herói super-homem superaquecimento
superavit superávit supercampeão supercomputador supercondutor superdotado superego superfaturamento superficiário
superior superlativo supermercado superpoder superpovoamento supervisor suplemento supletivo suplício suporte
supositório supra-sumo suprassumo supressor suprimento surdo surdo-mudo surf surfactante surfe surgimento surrealismo
sursis surto surubim sururu suserano sushi suspeito suspense suspensório suspiro sussurro sustenido sustentáculo
sustento susto sutiã sutra swap swing switch tabaco tabagismo tabaqueiro tabefe tabelamento tabelião tabelionato
tabernáculo taberneiro tabique tablado tablet tablete tabloide tablóide tabu tabuado tabuísmo tabuleiro tacão tacape
tacho taco tacógrafo tacómetro tacto taekwondo tafetá taful tagalo taifeiro tailandês tailleur taipal tajique tako
talabarte tálamo talão talco talento talhante talhão talharim talhe talher talho talibã tálio talismã talk-show talo
talude talvegue tamanco tamanduá tamanho tamarindo tamarineiro tambaqui tambor tamborete tamboril tamborim tampão tampo
tamponamento tâmul tandem tangedor tango tanino tanoeiro tanque tanquinho tântalo taoísmo tapa tape tapeceiro tapetão
tapete tapir tapume tarado tarefeiro tarifaço tarifário tarô tarol társio tarso tartamudo tártaro tasco tassalho tatame
tataravô tato tatu tatuador taumaturgo taurino táxi taxiamento taxímetro táxon taylorismo tcc tchau tcheco tdah tear
teaser teatro teatrólogo tecelão tecido teclado tecnécio tecnicismo técnico tecnólogo tecto tectonismo tédio teflon
tegumento teísmo teixo tejadilho telão telecomando teleférico telefilme telefone telefonema telégrafo telegrama
telejornal telejornalismo telemarketing telemóvel teleósteo teleponto teleprompter telescópio telespectador telespetador
teletexto teletrabalho televisor telex telhado telheiro telómero telúrio tema temaki temiminó temor tempão temperamento
tempero templário template templo tempo tempo-limite temporal temporizador tendal tendão tenente-coronel tenente-general
ténis tênis tenofovir tenor tensor tentáculo tento teodolito teólogo teor teorema teórico teorizador terabyte terçado
terceirão terceirizado terceiro terceiro-mundismo terceto terciário terço terçol tererê termalismo terminador terminal
término termo termómetro termômetro termopar termostato termóstato terno terpeno terpineol terraço terramoto
terraplanismo terrapleno terráqueo terrário terreiro terremoto terreno térreo território terror terrorismo tesão
tesoureiro tesouro testa-de-ferro testador testamenteiro testamento teste testemunho testículo testo tétano tête-à-tête
teto tetra tetracampeão tetracampeonato tetracloreto tetraedro tetragrama tetraiodeto tetrâmero tetraneto tetraplégico
tetrápode tetravô tétum teucro textão têxtil textinho texto texugo thriller tibetano tição ticket tico-tico tie-break
tifo tigre tijolaço tijolo til tílburi tilintar timaço timão timbale timbre time timeout timer timestamp timing timo
timoneiro timono tímpano tinamídeo tinido tino tinteiro tinto tintureiro tio tio-avô tiolato tiossulfato tiozão tipo
tipógrafo tique tiquetaque tíquete tira-gosto tira-nódoas tira-teimas tiracolo tiranete tirano tiranossauro tirante tiro
tirocínio tiroteio tísico titã titânio títere titio titubeio titulante título toalhão toalheiro toalhete tobogã
toca-discos toca-fitas tocador toco todo tofu toicinho toiro tojo token toldo toleirão tolo tolueno tom tomador tomate
tomateiro tombadilho tombamento tombo tomilho tomismo tomo tomógrafo tonalizante tonel toner tónico tônico tonsurado
tónus tônus top topázio tope topete tópico topless topo topógrafo topónimo topônimo toque tórax torcedor torcicolo
torcimento tordo tório tormento tornado tornassol torneio torneiro torniquete torno tornozelo toro toró torpedeiro
torpedo torpor torque torrador torrão torreão torresmo torso tortulho torturador torvelinho tostão total totalitarismo
totem totobola totoloto toucado toucador touch touchdown touchpad touchscreen toucinho tour toureio toureiro touro
tóxico trabalhador trabalhismo trabalho trabuco traçado traçador tracejado traço tracoma tracto tractor trader
tradicionalismo tradutor tráfego tráfico trágico trago traidor trailer tráiler traje trajecto trajeto trajo trambique
trambiqueiro trambolhão trambolho trâmite tramo trampo trampolim tranco tranquilizante tranqüilizante transatlântico
transbordamento transbordo transcorrer transcurso transdutor transe transepto transformador transformismo transgénico
transgênico transgressor transistor transístor trânsito translado transmissor transmontano transplante transportador
transporte transtorno transvase trap trapaceiro trapalhão trapézio trapiche trapo traque traquejo traseiro traslado
traste tratado tratador tratamento trato trator trauma traumatismo travamento travão travejamento través travessão
travesseiro travestimento travestismo travo trecho treco treinador treinamento treino trejeito trekking trem treme-treme
tremó tremoceiro tremoço tremor trend trenó trespasse trevo triângulo triásico triatlo tribalismo tribunal tribuno
tributário tributo tricampeão tricampeonato tríceps triciclo triclínio tricô tricot tridente triénio triênio trigal
trigémeo trigêmeo triglicerídeo triglicérido trigo trilhão trilho trilião trilo trimestre trinado trinchante trincho
trinco trinómio trinômio trintanário trintão trio triodo tripé tripleto triplex triplo trípode tríptico triptofano
tritão trítio triturador triunfalismo triunfo triunvirato triúnviro trocadilho trocador troco troço troféu trólebus
trólei tróleibus troll trombo trombone trombudo trompete tronco trono tropeção tropeço tropeiro tropel tropicalismo
tropicão trópico tropismo tropo trote trotskismo trouxa trovador trovão trovejar truão truco truísmo truncamento trunfo
truque truste truta tsar tsunami tubarão tubérculo tubo túbulo tucano tucunaré tucuxi tufão tufo tuga tugúrio tuíte
tuiteiro tuiuiú tule tumor túmulo tumulto túnel tungstato tungsténio tungstênio tunisino tupi turbante turbilhão turbo
turbocompressor turboélice turco túrdulo turfe turgor turíbulo turíngio turismo turno turnover tutano tutor tutorial
tutu tweet tweeter twist txova txt tzar úbere ucraniano ufanismo uigur uísque uivo ulano ulmeiro ultimato ultra-som
ultrabook ultraconservador ultraje ultraleve ultramar ultramontanismo ultranacionalismo ultrassom ultravioleta umbigo
umbiguismo umbral umbu umbuzeiro úmero umidificador unboxing underground unfollow unguento ungüento unicameralismo
unicórnio uniforme unilateralismo unionismo uníssono universalismo universitário universo unlike unto upanixade update
upgrade upload upvote urânio urbanismo urbanizador urdu urdume ureter urinol urogalo urro urso urubu urucum uruguaio
urzal usb usineiro uso usuário usucapião usufruidor usufruto usufrutuário usurário usurpador utensílio útero utilitário
utilitarismo utilizador utopismo vacilão vacilo vácuo vacúolo vadio vaga-lume vagabundo vagalhão vagalume vagão vagar
vagido vai-e-vem vaivém valado valão valáquio vale vale-refeição vale-transporte vale-tudo valentão valete validador
valimento valo valor valor-base vampiro vanádio vandalismo vândalo vanguardismo vão vape vapor vaporetto vaporizador
vaqueiro var varadouro varal varandim varano varão varapau varejão varejo varjão varredor varrimento vasilhame vaso
vasodilatador vassalo vatapá vate vaticínio vau vaudeville vazador vazadouro vazamento vazio veado vector vedante
vedetismo veganismo vegano vegetal vegetarianismo vegetariano véi veículo veio véio velame velcro veleiro velejador
velhaco velho velhote velo velocímetro velocípede velódromo velório velotrol veludo vencedor vencido vencimento vendaval
vendedor vendilhão veneno veneziano venezuelano ventilador vento ventre ventrículo ventríloquo ver veraneio veranico
verão verbete verbo verde verde-claro verde-escuro verdete verdor verdugo verdureiro vereador veredicto veredito
vergalhão vergão vergel verificador verme vermelhão vermelho vermífugo vermute vernáculo vernissage verniz veronal
versejador versículo versionamento verso vertebrado vertedouro vértice vespão vespeiro vespertino vestiário vestibulando
vestibular vestíbulo vestido vestígio veston vestuário veterano veterinário veterocatolicismo veto vetor véu vexame
vexilo vezo vhs viaduto vibe vibrador vibrafone vibrato vibrião vicariato vice-almirante vice-campeão vice-campeonato
vice-cônsul vice-director vice-diretor vice-governador vice-ministro vice-prefeito vice-primeiro-ministro vice-rei
vice-reitor vice-secretário viciado vício viço vídeo videocassete videoclipe videoclube videodisco videogame
videogravador videojogo videopôquer videotape videoteipe vidoeiro vidraceiro vidrão vidreiro vidrilho vidro viés view
vigamento vigário vigésimo vigor vilão vilarejo vilipêndio vime vinagre vinagrete vinco vinculador vínculo vinhateiro
vinhedo vinho vinhozinho vinicultor vinil vintém violador violão violeiro violino violoncelo vira-lata virabrequim
virador viral virotão virote virtualizador virtuosismo virtuoso vírus visco visconde visgo visionamento visionário
visitador vislumbre visom visor visto visual visualizador vitalismo vitelo viticultor vitimismo vitivinicultor vitral
vitupério viúvo viveiro viver vivo vizinho vizir vlog vô voador vocabulário vocábulo vocal vocativo voçoroca vodu
volante volapuque volatim vólei vôlei voleibol voleio volfrâmio volt voltarete volteio voltímetro volume voluntariado
voluntário voluntarismo vombate vómito vômito vomitório voo vôo vórtex vórtice voto voucher vovô voyeur voyeurismo vozão
vozeirão vozerio vudu vulcanismo vulcanólogo vulcão vulgo vulto wafer waffle wagnerismo walkman wallpaper watt website
weekend western whey whisky whist wi-fi widget wifi wiki windsurf windsurfe woofer workshop wrap wrapper x-burguer
x-salada xá xador xadrez xaile xale xamã xamanismo xampu xará xarope xavante xaveco xaxim xelim xénon xenônio xeque
xeque-mate xerez xerife xerox xérox xiconhoca xifópago xiismo xilema xilofone xingamento xintoísmo xisto xitique xixá
xixi xodó xogunato xote xp yakisoba yoga yuan zagal zagueiro zaidita zambujeiro zangão zângão zap zapping zapzap zarcão
zé-ninguém zé-povinho zebu zelador zelo zénite zênite zepelim zero zigoto ziguezague zimbório zimbro zinco zíper zircão
zircónio zircônio zodíaco zoeiro zombeteiro zoneamento zoo zoológico zoólogo zoom zooplâncton zoroastrianismo
zoroastrismo zuca zumbi zumbido zunido zunzum zurro

[noun-mf]
# People named by a thing or a role of the other gender, and nouns whose gender varies.
ala cara cassete cestinha copta espia lanterna líbero pivô punção reserva sentinela
abolicionista absolutista abstencionista accionista acionista acompanhante acordeonista acrobata activista acupunturista
adm admin adolescente adquirente adventista aeronauta agente agiota agravante ajudante alarmista alcoólatra alcoolista
alfacinha alfarrabista algebrista alienígena alienista alpinista alquimista altruísta amálgama amante amanuense
amazonense ambientalista ambulante analista anarquista anatomista anatomopatologista ancestral andebolista
anestesiologista anestesista aniversariante antagonista anti-semita anticomunista antifascista antípoda antissemita
antivax anunciante apelante apoiante apologista apóstata app aprendiz apresentante árabe arguente argumentista
aristocrata armazenista arqueologista arquivista arrivista articulista artífice artista ascendente ascensorista asceta
aspirante assaltante assecla assinante assistente asteca astronauta atacadista atacante atendente ativista atleta
ausente autarca autista autocrata autóctone autodidacta autodidata automobilista autonomista auxiliar avalista avestruz
azelha babaca bacharel bacteriologista baixista balconista bandolinista banhista baptista barista basbaque
basquetebolista baterista batista bebê belga beligerante benfiquista berbere bilingue bilíngue biologista blogger
bloguista bloquista boia-fria bóia-fria bolchevique bolsista bolsonarista bombista boomer botafoguense boxista
bracarense brasilianista brasiliense brigadista budista burlista burocrata cabeça-de-lista cache caçula cadeirante
cadete caipira caipora caixa calculista calhorda calvinista camarada cambista camelô caminhante camionista campista
canadense canalha cançonetista canibal canoísta capitalista capixaba capoeirista carateca cardiologista careca
caricaturista carioca carmelita carola carreirista carteirista cartola cartomante cartoonista cartunista catarinense
catequista cavaquista cearense celebrante celta centrista centroavante ceramista chanceler chantagista chargista chef
chefe cibernauta ciclista cientista cientologista cineasta cineclubista cinegrafista cipriota circunstante cis citarista
civil civilista clarinetista cliente clubista co-presidente coach coadjuvante cobarde colaboracionista colega colegial
colonialista colunista comandante combatente comediante comensal comentarista comerciante comissionista comitente
comparsa compatriota componente comunista concertista concorrente concursante conferencista conferente confidente
conformista congénere congênere congressista conimbricense cônjuge consorte constitucionalista constituinte consulente
consumista contabilista contestante contista contorcionista contra-regra contrabaixista contrabandista contraente
contralto contrarregra contrarrelogista contratante contribuinte convalescente conviva cooperante copista copresidente
corista corregente correntista correspondente cosmologista cosmonauta cota cotista covarde crápula craque crente
criminalista criminologista criptologista croata cronista crush cruzeirense cúmplice curinga custodiante dadaísta
debenturista debutante declarante defesa deficiente delinquente delinqüente demandante demente democrata dentista
denunciante dependente depoente depositante dermatologista desafiante descendente descrente desenhista
desenvolvimentista designer desistente despachante despesista desportista déspota detective detetive dev developer
diarista dietista diletante diplomata dirigente disc-jóquei discente dissertante dissidente dj docente documentalista
documentarista doente dublê eborense ecologista economista edil editorialista egoísta electricista eleitoralista
eletricista elitista embargante emergente emigrante emitente empirista enciclopedista endocrinologista ensaísta
entusiasta enxadrista epidemiologista equilibrista eremita escafandrista escravista escrevente esgrimista especialista
espírita espiritualista esportista esquerdista esquimó estadista estadunidense estafeta estalinista esteta esteticista
estilista estomatologista estratega estrategista estreante estudante etíope eurocrata europeísta evangelista
evolucionista ex-combatente ex-presidente excursionista executante exegeta exequente exibicionista existencialista
exorcista expert expressionista extra extremista fã fabricante fadista fake falante familiar farmaceuta farmacologista
farsante fascista fdp federalista feirante feminista ficante ficcionista fiel figurante figurinista filatelista
finalista financista fiscal fiscalista fisiculturista fisiocrata fisiologista fisionomista fisioterapeuta flamenguista
flautista florista fluminense folclorista follower fotojornalista freelancer frentista fumante fundamentalista fundista
futebolista futurista futurologista galerista gamer gandula garagista gastroenterologista gay geek genealogista
generalista geneticista genocida geómetra geômetra gerente geriatra gigante ginasta ginecologista golfista golpista
governante governista gremista grevista grossista guarani guarda guarda-costas guarda-redes guia guineense guionista
guitarrista habilitante habitante hacker harpista hater hedonista hematologista herege hermafrodita hétero heterossexual
higienista hindu hipócrita hippie homeopata homicida homossexual hoquista hóspede humanista humorista ianomâmi ianque
iatista ictiologista idealista idiota idol idólatra ignorante iluminista ilusionista imbecil imigrante imortal
imperialista impetrante impressionista imunologista inadimplente inca incapaz incompetente independente independentista
indígena indigenista indigente individualista industrial infectologista infiel influencer informante iniciante inocente
insolvente instrumentista insurgente integralista integrante integrista intelectual intendente intensivista
internacional internauta internista intérprete interveniente intriguista inventariante islamista islamita israelense
israelita itinerante janota jazzista jeca jihad jihadista jornalista jovem judoca júnior jurista juvenil karateca
kartista kota laboratorista lactente lateral latinista legalista legista leninista letrista levita lhama liberal
libretista licitante líder linguista lingüista liquidante lisboeta litigante litisconsorte lobista lojista lorpa lulista
lusodescendente madeirense madridista magnata maia mala malabarista maldizente mandante manequim manicure manifestante
manobrista maoísta maquinista maranhense maratonista marchante marginal mariola marionetista mártir marxista masoquista
massagista materialista mato-grossense mc medalhista medievalista médium meia meio-campista meliante memorialista menor
mensalista mesatenista meteorologista metodista microbiologista migrante militante militar militarista millennial
mineralogista minimalista míope miserável missivista modelista modelo modernista modista monarca monarquista monetarista
mongol monopolista montanhista moralista mórmon mortal moscovita motociclista motocrossista motorista munícipe muralista
musicista mutante mutual mutuante nacionalista narcisista narcotraficante naturalista naturista naturopata navegante
nazi nazista nefrologista negacionista negociante neoliberal neonazi neonazista nerd neurocientista neurologista
nicaraguense niilista ninja nobre nómada nômade noob normalista notável novelista nubente nudista numismata
nutricionista obstetra ocidental ocidentalista oculista ocupante ofertante oficial oficiante oftalmologista oligarca
oncologista oponente oportunista oposicionista optante optimista optometrista orçamentista organista oriental
orientalista ortodontista ortopedista otaku otimista otorrino otorrinolaringologista outorgante ouvinte paciente
pacifista pagante paisagista paleontologista palerma palestrante palmeirense pamonha panfletista pára-quedista paraense
paramilitar paranaense parapentista paraquedista parasita parça parente pária parisiense parlamentar parlamentarista
parricida participante partícipe particular passante passeante passista pateta patologista patriota paulista pecuarista
pedante pedestre pediatra pedicure pedinte peemedebista peguete penalista penetra penitente pensionista pentecostal
peralta percussionista perfeccionista perfecionista performer perfumista permissionista perneta persa personagem
personal pessimista pet-sitter petista piadista pianista piauiense picareta pilantra piloto pirata plantonista
platonista pleiteante pneumologista pobre polemista polícia policial poliglota ponta ponta-de-lança popular populista
porta-bandeira porta-voz portista portuense pós-modernista poser positivista postulante potiguar praça praticante
presidencialista presidenciável presidente prestamista pretendente previdenciarista principiante processualista
proctologista profissional progressista projectista projetista promitente propagandista proponente protagonista
protestante protofeminista proxeneta psicanalista psicopata psicoterapeuta psiquiatra publicista pugilista pulha punk
purista pythonista quadrinista querelante quilombola quiromante quotista racionalista racista radialista radical
radiologista rapper rastafári realista rebelde rececionista recepcionista recitalista reclamante reconvinte recordista
recorrente recruta recusante refém reformista regente regicida regionalista registrante reincidente relações-públicas
remetente rentista repentista repetente repórter representante requerente requisitante resenhista reservista residente
resistente respondente responsável retalhista retirante retratista reumatologista revisionista rival romancista
roteirista ruralista sacana salazarista sambista sandinista sanitarista santista saudita saudosista saxofonista
secundarista segurança selvagem sem-abrigo sem-tecto sem-terra sem-teto sem-vergonha semelhante semifinalista
seminarista semita sénior sênior separatista sequaz serial-killer seringalista sertanista servente serviçal setubalense
sexista silvícola simbolista simpatizante sindicalista sindicante sionista sitiante skatista skinhead soberanista
sobrestante sobrevivente social-democrata socialista socialite sociopata socorrista sofista solicitante solista somali
sommelier sonoplasta soprano sósia sovina sportinguista stalinista stalker stan streamer sub subchefe subcomandante
subgerente subscrevente subtenente sufi suicida sulista sunita superintendente superstar suplente suplicante surfista
surrealista tabagista tagarela taoísta taxidermista taxista taxonomista tecladista teclista tecnocrata tecnologista
teenager telefonista telegrafista tenente tenista teorista terapeuta terceiro-mundista terraplanista terratenente
terrorista tiete tiktoker timorense titular top-model toxicodependente toxicologista trabalhista tractorista
tradicionalista traficante trainee trans transeunte transexual trânsfuga transmitente trapezista trapper tratadista
tratante tratorista traumatologista travesti triatleta tributarista tricolor tripulante trocista troglodita trolha
trombonista trompetista trotskista trouxa tupinambá turfista turista ufanista ultra ultranacionalista umbandista
unionista urbanista urologista user utente utopista vanguardista varejista velocista veraneante veranista viajante
viandante vibrafonista vice vice-líder vice-presidente videasta vidente vienense vietcongue vietnamita vigarista vigia
vigilante viking vimaranense violinista violista violoncelista violonista viquingue virgem virologista virtuose
visitante vitrinista vivente vocalista vogal volante voleibolista votante xadrezista xiita youtuber yuppie zapatista
zoologista zootecnista

[noun-m-pl]
afazeres airpods anais antolhos apetrechos arrabaldes arredores arreios auspícios avós=avô badulaques bastidores bebes
bofes boxers brócolis brócolos bruços cacarecos cafundós collants comes confins costados dezasseis-avos-de-final
emolumentos escombros esponsais estados-gerais fastos fundilhos haveres honorários idos jeans manes matraquilhos
maus-tratos meados=meado media mil-réis óculos oitavos-de-final parabéns penates pertences pêsames picles pilotis
preparativos primórdios pródromos prolegómenos prolegômenos proventos quartos-de-final shorts stories suspensórios
tarecos víveres
