format 1
# Feminine nouns, European and Brazilian, in spellings from before and after 1990.
# Model-written, and completed with words that the model-labelled text uses.

[noun-f]
aba abadessa abadia abalroação abastança abdicação abdução abelha aberração abertura abetarda abjeção ablação ablução
abnegação abóbada abóbora abobrinha abolição abominação abordagem abrangência abrasão abreviação abreviatura abscisão
absolvição absorção abstenção abstinência abstração abstracção abundância abusividade acácia academia açaiteria ação
acareação acção aceção aceitação aceleração acelga acepção acerola acessibilidade acetilação acetilcolina acetona acha
achega acidez acidificação aclamação aclimatação acne acomodação açorda acreção acreditação acrimónia acrimônia
acrobacia acrópole acta activação actividade actriz actuação actualidade actualização açucareira açucena acuidade
aculturação acumulação acupunctura acupuntura acurácia acusação acústica acutilância adaga adaptabilidade adaptação
adega adenda adenina adenosina adequabilidade adequação aderência adesão adestradora adição adivinha adivinhação
adjacência adjudicação administração administradora admiração admissão admissibilidade admoestação adoção adolescência
adopção adoração adrenalina adstringência aduana adubação aduela adufa adulação adulteração adutora adversária
adversidade advertência advocacia advogada aeróbica aerodinâmica aeromoça aeronáutica aeronave aeronomia afabilidade
afasia afecção afectação afeição aferição afetação afetividade afilhada afiliação afiliada afinação afinidade afirmação
afixação aflatoxina aflição afluência afobação afonia afronta afta aftosa agência agenda agilidade agilização agiotagem
agitação aglomeração aglutinação agonia agravante agregação agremiação agressão agressividade agricultora agricultura
agroindústria agronomia agropecuária agrura água água-de-colónia água-de-colônia água-forte água-furtada água-marinha
água-pé água-viva aguada aguadilha aguardente aguarela aguarrás agudeza agudização águia agulha agulheta aia aids
ailurofilia air-fryer airfryer ajuda ala alabarda alameda alanita alavanca alavancagem albarda albergaria albufeira
albumina alça alcachofra alcáçova alçada alcalinidade alcaparra alcateia alcatéia alcatifa alcatra alcoolemia alcoolémia
alcova alcoviteira alcunha aldeã aldeia aldeola aldraba aldrabice aleatoriedade alegação alegoria alegria aleivosia
alemã alergia alfabetização alface alfafa alfaia alfaiataria alfândega alfarroba alfarrobeira alfazema alfinetada
alforreca alforria alga algaraviada algaroba algazarra álgebra algema algibeira algodoeira algolagnia alheira alheta
aliada aliança alienação alimentação alínea alíquota aliteração aljava alma almofada almofadinha almôndega almotolia
alocação alocução alopatia alopecia alpaca alpendrada alpercata alquimia alta alta-costura alta-fidelidade alta-tensão
alteração altercação alteridade alternação alternância alternativa alteza altimetria altitude altivez altura alucinação
alumina aluna alunagem alunissagem alusão aluvião alvenaria alvéola alvorada alvura ama ama-seca amabilidade amada
amálgama amamentação amarelidão amargura amarra amarração amassadeira amazona ambição ambiência ambientação ambiguidade
ambigüidade ambivalência ambrosia ambulância ameaça ameba ameia amêijoa ameixa ameixeira amêndoa amendoeira amenidade
americana amiga amígdala amigdalite amigona amilopectina amilose amina amizade amnésia amnistia amofinação amolação
amónia amônia amonite amora amoreira amortização amostra amostragem amostrinha amperagem ampliação amplidão amplificação
amplitude ampola ampulheta amputação amurada anã anágua analgesia análise analogia anamnese anarquia anastomose anatomia
anca ancestralidade anchova anciã âncora ancoragem andadura andança andorinha anedota anemia anémona anêmona anestesia
anexação anfetamina anfíbola anfitriã ânfora angariação angina angiogênese angiografia angioplastia angiosperma
anglofilia angolana angra angústia anidrase anilha anilina animação animalidade animosidade aniquilação anisotropia
anistia anomalia anomia anorexia anormalidade anotação anoxia ânsia ansiedade anta ante-estreia antecâmara antecedência
antecessora antecipação antena antepara antera antestreia antevéspera antevisão antífona antiguidade antigüidade
antimonita antinomia antipatia antítese antologia antracite antropofagia antropóloga antropologia antropometria anuência
anuidade anulação aorta apanha apara aparelhagem aparência aparição apatia apatita apatite apelação apendicite apensação
apetência api apicultura aplicabilidade aplicação apneia apnéia apoenzima apofonia apólice apologia aponeurose apoplexia
apoptose apoquentação aposentação aposentada aposentadoria aposição aposta apostasia apostila apóstrofe apoteose
apreciação apreensão aprendizagem apresentação apresentadora apropriação aprovação aproximação aptidão apuração
aquacultura aquaplanagem aquarela aquicultura aquiescência aquisição aragem aragonite arandela aranha arapuca arara
arara-azul araucária árbitra arbitragem arbitrariedade arborização arca arcada arcose ardência ardósia área areia arena
arenga aresta argamassa argentina argila argola argúcia arguição argüição arguida argumentação ária aridez ariranha
aristocracia aritmética arma armação armada armadilha armadura armaria armazenagem arnica aroeira arqueóloga arqueologia
arquibancada arquidiocese arquitecta arquitectura arquiteta arquitetura arquitrave arraia arrancada arrecada arrecadação
arregimentação arrelia arrematação arremetida arriba arribação arritmia arroba arrogância arruaça arruaceira arruada
arruda arruela arrumação arrumadeira arte artéria arteríola arteriosclerose artesã articulação articuladora artilharia
artimanha artrite artroscopia artrose árvore asa ascendência ascensão ascese ascite asfixia asinha asma asna asneira
aspa aspereza aspersão aspiração aspirina assadeira assadura assassina assembleia assembléia assembleia-geral assepsia
asserção assertividade assessora assessoria assiduidade assimetria assimilação assinatura assincronia assíntota
assistência assoalhada associação associada assombração assonância assunção astenia astenosfera astrobiologia
astrofísica astrofotografia astrogeologia astrologia astrometria astronáutica astronave astronomia astúcia ata atadura
atalaia ataxia atenção atenuação atenuante aterosclerose aterragem aterrissagem atiradeira atiradora atitude ativação
atividade atmosfera atonia atracação atração atracção atractividade atratividade atribuição atribulação atriz atrocidade
atrofia atuação atualidade atualização audácia audibilidade audição audiência auditora auditoria aula aura auréola
aurícula aurora auscultação ausência austeridade autarquia autenticação autenticidade auto-ajuda auto-estima
auto-estrada auto-imagem auto-regulação auto-suficiência autoajuda autoavaliação autobiografia autocensura autoconfiança
autocracia autocrítica autodefesa autodestruição autodeterminação autoescola autoestima autoestrada autogestão
autoimagem automação automatização automotora autonomia autópsia autora autoria autoridade autorização autorregulação
autossuficiência autuação avacalhação avalancha avalanche avaliação avançada avareza avaria ave aveia avelã aveleira
avenca avença avenida aventura aventureira averbação averiguação aversão aviação avicultura avidez avifauna avioneta avó
axila axiomatização azáfama azagaia azálea azaleia azeda azedura azeitona azenha azia azinhaga azinheira azulejaria baba
babá babalaza babosa baboseira babugem baby-look bacalhoada bachata bacia baciada bactéria bacteriologia bad badalação
badalada baderna badjia baforada baga bagaça bagaceira bagageira bagagem bagatela baguete baguette bagunça baía baiana
baila bailarina bainha baioneta baixa baixa-mar baixada baixaria baixela baixeza bajulação bala balaclava balada balança
balaustrada balbúrdia baleação baleia baleia-azul balela balestra balística baliza balizagem balneoterapia balsa
bambinela banalidade banalização banana banana-da-terra bananeira banca bancada bancária bancarrota banda bandagem
bandalheira bandana bandarilha bandeira bandeirada bandeirinha bandeirola bandeja bandida bandidagem bandoleira banha
banheira banqueta banquisa baqueta barafunda baranga barata barba barbacã barbada barbaridade barbárie barbatana
barbearia barbeiragem barbela barbicha barca barcaça barcarola barganha barita barite baronagem baronesa baronia barra
barraca barragem barranca barreira barrela barretina barrica barricada barriga barrigada barrinha barulheira base
basílica bastarda bastardia bastnasita bastonada bastonária bata batalha batalhadora batata batata-doce batedeira
batelada bateria batida batimetria batina batota batucada batuta baunilha bauxita bauxite bazófia bazuca beata
beatificação beatitude bebedeira beberagem bebida beca begónia begônia beguina beira beira-mar beira-rio beirada
beladona beldade beldroega beleza belezinha belezura beligerância beliscadura bem-aventurança bença benção bênção
beneficência beneficiação beneficiária benesse benevolência benfeitoria bengala bengalada bentonite benzedeira benzedura
benzina bergamota beriliose beringela berinjela berlinda berma bermuda berraria besta besteira beterraba betonagem
betoneira bétula bexiga bezerra bíblia bibliófila bibliografia biblioteca bibliotecária biblioteconomia bica bicada
bicampeã bicha bicharada bicharia bicicleta bicicletaria bienal bifana bifurcação bigamia bigodeira bigorna bijeção biju
bijutaria bijuteria bike bile bilha bilhetagem bilheteira bilheteria bílis bio biocenose biodiversidade bioética
biofísica biografia bióloga biologia biomassa biomecânica biomedicina biometria biopsia biópsia bioquímica
biorremediação biosfera biota biotecnologia biotite bipolarização biqueira birita birra biruta bisavó bisbilhotação
bisbilhotice bisca bismutinita bisnaga bisneta bissetriz bitola bituca bizarria black-friday blasfémia blasfêmia
blástula blenda blindagem blitz blockchain blogosfera blogueira blusa blusinha boa-fé boa-nova boa-vontade boataria
boate bobagem bobeira bobina bobine boca boçalidade bocarra boceta bochecha bocona boda bodega boemia boémia bofetada
boga boia bóia boiada boina bola bolação bolacha bolada boleia boleira bolha bolhinha bolina bolinha bolota bolsa
bolseira bomba bomba-relógio bombacha bombagem bombarda bombazina bombeira bombinha bombona bonança bondade boneca
bonificação boniteza bonomia boquilha boquinha borboleta borbulha borda bordadeira bordadura bordoada borga borla borra
borracha borracharia borralha borrasca bossa bosta bota botânica botelha botica botija botina botinada botoeira bouça
boutique boxer braça braçada braçadeira bracelete bradicardia braguilha branch brancura brandura brânquia braquiação
braquiária brasa braseira brasileira brassagem bravata bravura breca brecha breguice breja brejeirice brenha brevidade
briga brigada brilhantina brincadeira briófita brisa brita britadeira britagem britânica broa broca brochura bromelaína
bromélia bronca bronquiolite bronquite brotação brotoeja brucelose bruma bruschetta brusone brusquidão brutalidade
bruteza bruxa bruxaria buceta bucha buchada buganvília bugiganga bujarrona bula bulha bulimia bunda bundona buraqueira
burca bureta burguesia burla burocracia burocratização burra burrice bursite busca bússola butique buzina buzinadela
caatinga cabaça cabaia cabala cabana cabeça cabeçada cabeceira cabeçorra cabeleira cabeleireira cabidela cabina cabine
cablagem cabocla cabotagem cabra cabra-cega cabriola cabrita caça caçada caçamba cacaria caçarola cacetada cachaça
cachaçaria cacheira cachimónia cachoeira cachopa cachorra cacimba caçoada cacofonia cadeia cadeira cadeirinha cadela
cadência caderneta caducidade cafajestada cafeína cafetaria cafeteira cafeteria cafonice caiação cãibra câimbra
caipirinha caixa caixa-d'água caixa-forte caixa-negra caixa-preta caixilharia caixinha caixona cajadada cal calabresa
calada calamidade calandra calça calçada calçadeira calcedónia calcificação calcinação calcinha calcita calcite
calcopirite calculadora calda caldeira caldeirada caldeiraria caleça caleche calefação caleira calendarização calêndula
calha calibração calibragem caliça calidez caligem caligrafia call calma calmaria caloira calopsita caloria calosidade
calota caloura calourada calúnia calva calvície cama camada câmara camaradagem camareira camarilha cambada cambalhota
cambota cambraia camélia câmera caminhada caminhonete camionagem camioneta camionete camisa camiseta camisinha camisola
camomila campa campainha campanha campânula campeã campina camponesa camuflagem camurça cana cana-de-açúcar canábis
canadiana canaleta canalhice canalização canastra canavieira canção cancela cancerologia cancha candeia candela
candidata candidatura candidíase candonga candura caneca canela caneleira canelura caneta canetada cânfora canga
canhoneira canhota canibalização canícula canja canjica canoa canoagem canola canonização canseira cantada cantaria
cantarinha cantata cantiga cantilena cantina cantoneira cantora cantoria cânula capa capacidade capacitação capacitância
capela capelania capelinha capicua capilaridade capinha capitã capitação capital capitalização capitania capitânia
capitulação capivara capoeira capoeiragem capota capotagem cápsula captação captura capuchinha capulana caquexia cara
carabina característica caracterização carambola caranguejeira carantonha carapaça carapinha carapuça caraterística
caravana caravela carbonização carboxilação carcaça carceragem cardinalidade cardiologia cardiomiopatia cardiopatia
careca carenagem carência carepa carestia careta caretice carga cariátide caricatura carícia caridade cárie cariogamia
carioteca carlinga carnadura carnalidade carnaúba carnavalização carne carniça carnificina carocha carochinha carolice
carona carótida carpa carpete carpideira carpintaria carqueja carraça carranca carraspana carreata carregação
carregadeira carreira carreta carretilha carriça carrinha carroça carroçaria carroceria carrocinha carruagem carta
carta-branca cartada carteira carteirada cartela cartilagem cartilha cartografia cartola cartolina cartomancia
cartucheira caruma carvalheira carvoaria casa casa-forte casa-grande casa-mãe casa-museu casaca casamata casamenteira
casaria casca cascalheira cascata cascavel case caseína caseira caserna casimira casinha casota caspa casquinha cassação
cassete cassiterita cassiterite casta castanha castanha-do-pará castanheira castanhola castelã castidade castração
casualidade casuarina casuística cata catação catacumba catadora catadupa catalase catalepsia catálise catalogação
catana cataplana cataplasma catapora catapulta catarata catarse catástrofe catatua catecolamina cátedra catedral
categoria categorialidade categorização catenária catequese caterva catexia catilinária catimba catinga cativação
católica catraca catraia caução cauda caulinite causa causação causalidade cautela cava cavaca cavadela cavala cavalaria
cavalariça cavaleira cavalgada cavalgadura cavalhada cavaqueira cave caveira caverna cavidade cavilha cavitação caxemira
caxumba cebola cebolada cebolinha cedência cedilha cédula cefalalgia cefaleia cefaléia cegonha cegueira ceia ceifa
ceifeira cela celebração celebridade celeridade celeuma célula célula-tronco celulite celulose cena cenógrafa cenografia
cenoura censura centelha centena centopeia centopéia central centralidade centralização centrífuga centrifugação cepa
cera cerâmica cerca cercadura cercania cerda cereja cerejeira cerimónia cerimônia cerração certeza certidão certificação
cerva cerveja cervejaria cervejeira cerviz cesárea cesariana cessação cessão cesta cestaria cetona cevada chácara
chacina chacota chaga chaise-longue chalaça chaleira chalota chalupa chama chamada chaminé chamuça chamuscadela chance
chancela chancelaria chanchada chanfana chantagem chapa chapada chaparia chapelaria chapeleira chapinha charada charanga
charcutaria charge charlatanice charneca charneira charrete charrua chateza chatice chavala chave chavelha chávena
checagem chefatura chefia chegada cheia chiadeira chibata chibatada chicana chicória chicotada chila chilreada chinchila
chinela chinesa chinesice chinfrineira chispa chita choca choça chocadeira chocalhada chocarrice choldra chopada
choperia choppada choradeira choupa choupana chouriça chuça chufa chulipa chumaceira chumbada chupeta churrascada
churrascaria churrasqueira chusma chuteira chuva chuvada chuvarada ciabatta cianobactéria cianocobalamina ciática
cibernética cibersegurança cicatriz cicatrização ciclofaixa ciclosporina ciclovia cicuta cidadã cidadania cidade
cidade-estado cidade-satélite cidadela cidadezinha cidra cidreira ciência cientologia cifra cifragem cigana cigarra
cigarreira cigarrilha cilada cilha cilindrada cimalha cimeira cimentação cimenteira cimitarra cinefilia cinemateca
cinemática cinematografia cinética cinofilia cinta cintigrafia cintilação cintilografia cintura cinza ciranda circulação
circuncisão circunferência circunscrição circunspeção circunstância circunvalação circunvolução cirrose cirurgia
cirurgiã cisão cisterna cistite citação citadela cítara citocina citocinese citólise citologia citosina citricultura
ciumeira civilidade civilização cizânia cladística clamídia clandestinidade claque clara claraboia clarabóia clareira
clareza claridade clarificação clarineta clarividência classe classificação claustrofobia cláusula clausura clava clave
clavícula clemência cleptomania clientela climatização climatologia clínica clivagem cloaca clonagem clorite clorofila
cloroquina clutch cnh co-autora co-incineração co-produção coabitação coação coacção coadjuvação coagulação coalescência
coalhada coalização coalizão coautora coautoria cobaia cobardia coberta cobertura cobiça cobra cobradora cobrança coca
cocada cocaína cocção cócega coceira cocheira cochonilha cóclea coda côdea codeína codificação codorna codorniz coelha
coerção coerência coesão coexistência cofragem cogitação cognição coifa coima coincidência coisa coisinha coitada cola
colaboração colaboradora colação colagem colcha colcheia colchoaria coleção colecção colecta colectânea colectividade
colegiabilidade colegialidade coleira cólera coleta coletânea coletividade coletivização colhedeira colheita
colheitadeira colher colherada colherinha cólica coligação colina colisão colite collab colmeia colméia colocação
colónia colônia colonização colonizadora colonoscopia coloração coloratura colorização columbita coluna colunata colza
comadre comanda comarca combatividade combinação comborça combustão comédia comemoração comenda comentadora
comercialização comezaina comichão comicidade comida comilança cominação comiseração comissão comissária comissura
comitiva commodity comoção cómoda cômoda comodidade compactação compaixão companha companheira companhia comparação
comparência comparticipação compartimentação compatibilidade compatibilização compensação competência competição
competidora competitividade compilação complacência compleição complementação complementaridade completação completude
complexação complexidade complicação componente componentização comporta composição compositora compostagem compostura
compota compoteira compra compradora compreensão compressa compressão compressibilidade comprinha comprovação compulsão
computabilidade computação comuna comunhão comunicabilidade comunicação comunicadora comunidade comutação concatenação
concavidade conceção conceitualização concentração concepção concertação concertina concessão concessionária concha
conciliação concisão conclusão concomitância concordância concordata concórdia concorrência concreção concretização
concretude concubina concupiscência concussão condecoração condenação condensação condescendência condessa condição
condicionalidade condicionante condimentação condolência condução conduta condutividade condutora conectividade
conetividade conexão confeção confecção confederação confeitaria confeiteira conferência confiabilidade confiança
confidência confidencialidade configuração confirmação confiscação confissão conflagração conflitualidade confluência
conformação conformidade confraria confraternização confrontação confusão congelação congestão conglomeração
congratulação congregação congruência conífera conivência conjectura conjetura conjugação conjunção conjuntiva
conjuntivite conjuntura conjura conjuração conotação conquilha conquista conquistadora consagração consanguinidade
consciência consciencialização conscientização conscrição consecução conselheira consensualização consequência
conseqüência conserva conservação conservadora conservatória consideração consignação consistência consoada consoante
consola consolação consolidação consonância conspiração constância constante constatação constelação consternação
constipação constitucionalidade constituição constrição construção construtora consulesa consulta consultora consultoria
consumação consumidora conta conta-corrente contabilidade contabilização contadora contagem contaminação contemplação
contemporaneidade contemporização contenção contenda contensão contestação contextualização contiguidade continência
contingência continuação continuadora continuidade contorção contra-indicação contra-informação contra-ofensiva
contra-ordenação contra-revolução contração contracapa contracção contraceção contracena contracepção contracultura
contradança contradição contraespionagem contrafação contrafacção contraindicação contrainformação contraluz contramão
contramedida contraofensiva contraordenação contrapartida contraposição contraproposta contraprova contrariedade
contrarrevolução contratação contratura contravenção contribuição contrição controladora controvérsia contundência
contusão conurbação convalescença convecção convenção conveniência convergência conversa conversação conversão
conversibilidade convertibilidade convexidade convicção convidada convivência convocação convocatória convolação
convolução convulsão cooperação cooperativa cooptação coordenação coordenada coordenadora coordenadoria coorte copa
copeira cópia copiadora coprodução cópula coqueificação coqueluche cor coragem corbelha corça corcova corcunda corda
cordialidade cordilheira cordoalha cordoaria coreógrafa coreografia corja córnea corneta cornija cornucópia coroa
coroação corola coronária coronha coronhada corporação corpulência correção correcção correctora corredeira corredora
corregedoria correia correição correlação corrente correnteza correria correspondência corretagem corretora corrida
corriola corrosão corrupção corruptela corte cortesã cortesanice cortesia cortiça corticeira cortina cortisona coruja
corveta corvina cosmética cosmogonia cosmologia cosmonáutica cosmovisão cosquinha costa costaneira costela costeleta
costura costureira cota cotação cotização cotovela cotovelada cotovia couceira coudelaria couraça courela coutada couve
couve-flor cova covardia coveira covinha coxa coxia coxinha cozedura cozinha cozinheira cpi cpu craca crase cratera
craveira cravelha creatina creatinina creche credencial credibilidade credibilização credora credulidade cremação
cremalheira crença crendice crepitação cretinice cria criação criada criadagem criadora criança criançada criancice
criancinha criatividade criatura criminalidade criminalística criminalização criminologia criminosa crina criogenia
criosfera cripta cripto criptoanálise criptografia criptomoeda crisálida crise crisoterapia crispação crista cristã
cristaleira cristalização cristalografia cristandade cristianização crítica criticidade cromatina cromatografia cromita
cromodinâmica cromosfera crónica crônica cronologia cronometragem cronstedtita crosta crucificação crueldade crueza
crush crusta cruz cruzada cruzeta cuba cubagem cubata cueca cuia cuíca cuidadora culatra culinária culminância culpa
culpabilidade culpabilização cultura cumbia cumbuca cumeada cumeeira cumplicidade cumulação cunha cunhada cunhagem
cupidez cúpula cura curadora curadoria curandeira curatela curetagem curgete cúria curiosidade curta curta-metragem
curtição curva curvatura cuscuzeira cúspide cuspidela cusquice custa custódia customização cutelaria cutícula cútis
czarina dactilografia dádiva daguerreotipia dália dama danação dança dançarina danceteria dancinha data datação
datilógrafa datilografia datiloscopia deambulação debandada debatedora debênture debilidade debulha debulhadora década
decadência decana decantação decapitação deceção decência decepção decidibilidade decifração decisão declamação
declaração declinação declividade decodificação decolagem decomposição decoração decoradora decoreba decorrência
decrepitude decretação dedada dedaleira dedicação dedicatória dedução defasagem defecação defensa defensiva defensora
defensoria deferência defesa deficiência definibilidade definição deflação deflagração deflexão deformação deformidade
defunta degeneração degenerescência deglaciação deglutição degola degradação degustação deidade deixa delação deleção
delegação delegacia delegada deliberação delicadeza delícia delimitação delineação delinquência delinqüência delonga
demagogia demanda demão demarcação demasia demência demissão democracia democracia-cristã democraticidade democratização
demografia demolição demonização demonstrabilidade demonstração demora dendrite dendrologia denegação dengue denominação
denotação densidade dentada dentadura dentição dentina dentuça denúncia deontologia dependência depilação depleção
deportação deposição depositária depravação deprê depreciação depredação depressão depuração deputação deputada deriva
derivabilidade derivação derivada dermatite dermatofitose dermatologia derme derrama derrapagem derrocada derrogação
derrota derrubada desabilitação desaceleração desactivação desafetação desagregação desambiguação desaparição
desapropriação desaprovação desarmonia desarrumação desarticulação desatenção desativação desavença desburocratização
descamação descaracterização descarbonização descarboxilação descarga descendência descentralização descida
desclassificação descoberta descolagem descolonização descompostura descompressão desconcentração desconexão
desconfiança desconformidade desconstitucionalização desconstrução descontaminação descontinuidade descontração
descortesia descredibilização descrença descrição descriminação descriminalização desculpa desculpabilização desdita
desembocadura desempregada desenvoltura deserção desertificação desesperação desesperança desestabilização
desestalinização desestatização desfaçatez desfeita desflorestação desfolhada desforra desfosforilação desgarrada
desgaseificação desgraça desidratação desidrogenase designação desigualdade desilusão desincompatibilização
desindustrialização desinência desinfeção desinfecção desinformação desintegração desintoxicação desistência deslealdade
deslocação desmaterialização desminagem desmobilização desmontagem desmoralização desmotivação desnacionalização
desnaturação desnitrificação desnuclearização desnutrição desobediência desocupação desolação desoneração desonestidade
desonra desorçamentação desordem desorganização desorientação desova desoxirribonuclease desoxirribose despedida
despenalização despensa despersonalização despesa despistagem despoluição despreocupação desproporção desqualificação
desratização desregulação desregulamentação dessalinização dessecação dessolidarização dessuetude destilação destilaria
destinação destinatária destituição destreza destrinça destruição destrutividade desumanidade desunião desvalorização
desvantagem desventura desvinculação deteção detecção detenção detentora deterioração determinação detonação deturpação
deusa devassa devassidão devastação devedora devoção devolução devoração devota dezena diabase diabetes diabolização
diabrura diáclase diacronia diagénese diagênese diagonal diagramação dialéctica dialética diálise dianteira diária
diarreia diarréia diáspora diastase diástole diatomácea diatomite diatribe dica dicção dicotomia didáctica didática
dieta difamação diferença diferenciação dificuldade difração difteria difusão digestão digitação digitalização diglossia
dignidade digressão dilação dilatação diligência diluição dimensão diminuição dinamarquesa dinâmica dinamite dinamização
dinastia dinda dinheirama diocese dioptria dioxina diplomação diplomacia dipsomania direção direção-geral direcção
direcção-geral directiva directora directora-geral directoria directriz direita diretiva diretora diretora-geral
diretoria diretriz disciplina disciplinação discípula discografia discordância discórdia discoteca discrepância
discretização discrição discricionariedade discriminação discussão disenteria disfagia disfasia disfunção disjunção
dislexia dislipidemia disparada disparidade dispensa dispensação dispepsia dispersão displasia displicência dispneia
dispnéia disponibilidade disponibilização disposição disputa disquete disrupção dissecação disseminação dissensão
dissertação dissidência dissimetria dissimulação dissipação dissociação dissolução dissonância dissuasão distância
distanciação distensão distinção distopia distorção distração distracção distribuição distribuidora distro distrofia
ditadura diurese diva divagação divergência diversão diversidade diversificação diverticulite dívida divindade divisa
divisão divisibilidade divisória divulgação dízima dizimação dm doação doadora dobra dobrada dobradiça dobradinha
dobradura dobragem dobrez doca doçaria doceira docência docilidade docstring documentação doçura doença doida doideira
doidice dolarização dolina dolomita dolomite doméstica domesticação dominação dominância dona dona-de-casa dondoca
doninha donzela dopagem dopamina dor dormência dormida dorna dosagem dose dosimetria dotação dourada doutora doutoranda
doutrina doutrinação doxorrubicina dracma draga dragagem drágea drageia dragona dramaticidade dramatização dramaturga
dramaturgia drenagem droga drogada drogaria drusa dualidade dublagem ducha ductibilidade ductilidade duna dupla
duplicação duplicata duplicidade duquesa durabilidade duração dureza dúvida dúzia ebriedade ebulição echarpe écharpe
eclâmpsia eclesiologia eclíptica eclosão eclusa ecografia ecologia economia economicidade ecovia ectoderme edição
edificação edilidade editora editoração editoria educação educadora efedrina efemeridade efeméride efervescência
efetivação efetividade eficácia eficiência efígie efusão égide égloga égua eira ejaculação ejeção elaboração
elasticidade elastina electricidade electroforese electrólise electrónica elefanta elegância elegia elegibilidade
eleição eleitora elementaridade eletricidade eletrificação eletroforese eletrólise eletronegatividade eletrónica
eletrônica elevação elfa eliminação eliminatória elipse elisão elite elitização elongação eloquência eloqüência
elucidação elucubração ema emanação emancipação embaixada embaixadora embaixatriz embalagem embarcação embocadura
embolia emboscada embraiagem embreagem embriaguez embriologia embromação embrulhada emenda ementa emergência emigração
eminência emissão emissora emoção empada empadinha empáfia empanada empatia empena empilhadeira empolgação
empregabilidade empregada empreitada empreiteira empresa empresa-mãe empresária empunhadura emulação emulsão
encadernação encarnação encefalite encefalopatia encenação encenadora enceradeira encheção enchente enchova encíclica
enciclopédia encomenda encosta encrenca encruzilhada endemia endívia endocardite endocitose endocrinologia endoderme
endonuclease endorfina endoscopia endossimbiose energia ênfase enfermagem enfermaria enfermeira enfermidade enfiada
enganação engenharia engenheira engenhoca engenhosidade engine engorda engrenagem enguia enologia enormidade enquete
enrascada enrolação enseada entalpia enteada entidade entoação entonação entorse entrada entranha entrega entrelinha
entremeada entressafra entrevista entrevistada entropia enumeração enunciação envergadura enviada envolvência enxada
enxaqueca enxerga enxertia enxó enxovia enxurrada enzima eosinofilia epidemia epidemiologia epiderme epifania
epifisiólise epífita epiglote epígrafe epilepsia epistemologia epístola época epopeia epopéia equação equalização
equanimidade equidade eqüidade equipa equipagem equiparação equipe equitação equivalência era ereção erecção ergonomia
ergotamina erisipela eritrina eritromelalgia ermida erosão erradicação errância errata erudição erupção erva
erva-cidreira erva-doce erva-mate ervanária ervilha esbelteza escada escadaria escala escalabilidade escalação escalada
escama escandaleira escapada escapadela escapatória escápula escara escaramuça escarificação escarlatina escarpa
escassez escavação escavadeira escavadora esclerose escoada escola escolaridade escolarização escolástica escolha
escoliose escolta escopeta escora escória escoriação escorregadela escorrência escorva escotilha escova escovagem
escrava escravatura escravidão escravização escrita escritora escritura escrituração escrivã escrivaninha escrotidão
escrupulosidade escudela escuderia escultora escultura escuma escumadeira escumilha escuna escuridão escusa escuta
esfera esferográfica esferovite esfiha esfinge esfirra esfolhada esfoliação esfrega esfregona esganadura esgrima
esguelha esmeralda esmerilhadeira esmola espaçonave espada espadeirada espádice espádua espalda espanhola esparrela
espátula especiação especialidade especialização especiaria espécie especificação especificidade espectadora
espectrografia espectrometria espectroscopia especulação espeleologia espelunca espera esperança espermatófita esperteza
espessura espetada espiã espiada espícula espiga espigueta espingarda espinha espionagem espira espiral espiritualidade
esplanada espodumena espoleta espoliação esponja espontaneidade espora esportividade espórtula esposa espreguiçadeira
espreita espuma esquadra esquadria esquadrilha esquerda esquina esquisitice esquiva esquizofrenia essência
essencialidade estabilidade estabilização estaca estacada estação estada estadia estafa estafeta estagflação estagiária
estagnação estalactite estalada estalagem estalagmite estampa estamparia estampilha estância estante estase estatal
estática estatística estatização estátua estatuária estatueta estatura esteganografia esteira estela estenografia
estenose estepe estereotipagem esterilidade esterilização estética estetização esteva estiagem estibina estica
estilística estilização estima estimação estimativa estimulação estipulação estirpe estiva estocada estocagem estola
estomatite estomatologia estopa estória estrada estrangeira estranheza estratégia estratificação estratigrafia
estratosfera estrebaria estreia estréia estreiteza estrela estrela-do-mar estrelinha estrema estremeção estreptocinase
estria estriação estribeira estricnina estridência estrofe estrutura estruturação estufa estultícia estupefação
estupefacção estupidez etapa eternidade ética etimologia etiologia etiqueta etnia etnicidade etnografia etnologia
etologia eucaristia eucromatina eufonia euforia eugenia eurodeputada eutanásia evacuação evangelização evaporação
evapotranspiração evasão evasiva eventualidade evidência evitação evocação evolução ex-colónia ex-colônia ex-companheira
ex-deputada ex-esposa ex-ministra ex-mulher ex-namorada ex-prefeita exacerbação exactidão exageração exaltação exatidão
exaustão exceção excelência excentricidade excepção excepcionalidade excitação exclamação exclusão exclusividade
excomunhão excreção excrescência excursão execução executiva exegese exemplaridade exemplificação exequibilidade
exibição exigência exiguidade existência exoneração exorbitância exortação exosfera expansão expectativa expedição
experiência experimentação expertise expetativa expiação expiração explanação explicação explicadora exploração explosão
exponenciação exportação exportadora exposição expressão expressividade expropriação expulsão extensão extensibilidade
extensividade externalidade externalização extinção extorsão extração extracção extradição extravagância extrema-direita
extrema-esquerda extrema-unção extremidade extrusão exuberância exumação fábrica fabricabilidade fabricação fábula faca
facada façanha fação facção face facécia faceirice faceta fachada fácies facilidade facilitação factura facturação facu
facul faculdade fada fadiga fagocitose fagulha faia faiança faina faísca faixa fala falação falácia falange falcatrua
falcoaria falda falência falésia falha falibilidade falsidade falsificação falta falua fama família familiaridade fanart
fanbase fancam faneca fanfarra fanfarronice fanfic fantasia fantasmagoria fantochada farda fardagem farinação faringe
faringite farinha farinheira farmacêutica farmácia farmacologia farmacopeia farofa farpa farpela farra farronca
farroupilha farsa fartura fáscia fasciíte fascinação fase fasquia fatalidade fateixa fatia fatiota fatoração fatuidade
fatura faturação fauna fava favela favorabilidade faxina faxineira fazenda fazendeira fé fealdade feature febra febre
fechadura fécula fecundação fecundidade federação feição feijoada feira feita feitiçaria feiticeira feitoria feitura
feiura felicidade felicitação fêmea feminilidade fenda fênix fenomenologia fera féria ferida fermentação ferocidade
ferradura ferragem ferramenta ferraria ferroada ferrovia ferrugem fertilidade fertilização fervura festa festança
festinha festividade festuca fiabilidade fiação fiada fiadora fiança fibra fibrilação fibrilhação fibrina fibrocélula
fibromialgia fibrose fíbula fic ficção ficha fidalga fidalguia fidelidade fidúcia fieira figa figueira figura
figura-chave figuração figurinha fila filantropia filarmónica filarmônica filatelia fileira filha filharada filhó filhós
filiação filial filigrana filmadora filmagem filmografia filogenia filologia filósofa filosofia filoxantina filoxera
filtração filtragem fímbria final finalidade finalíssima finalização finança financeira financeirização fineza finitude
finta fintech finura firma firmeza firula fiscalidade fiscalização fisga fisgada física fisiografia fisiologia
fisionomia fisioterapia fissão fissura fístula fita fivela fixação fixidez flacidez flag flagelação flama flâmula
flanela flatulência flauta flebite flecha flechada fleuma flexão flexibilidade flexibilização flor flora floração
florada floreira floresta florestação floricultura flotação flotilha fluência fluidez fluorescência fluorita fluorite
flutuação fobia foca focagem focalização focinheira foda fofoca fofoquice fofura fogaça fogueira foice folga folha
folhagem folhinha folia foliação fome fonética fonoaudióloga fonoaudiologia fonologia fonte forca força força-tarefa
forja forjaria forma fôrma formação formadora formalidade formalização formatação formatura fórmica formiga formosura
fórmula formulação fornada fornalha fornecedora forquilha forra forragem fortaleza fortificação fortuna fosforilação
fossa fossilização fotinha fotinho foto fotocópia fotocopiadora fotógrafa fotografia fotogrametria fotólise fotomontagem
fotonovela fotosfera fotossíntese foz fração fracção fractura fraga fragata fragilidade fragilização fragmentação
fragrância frágua fralda framboesa francesa francesinha francofilia franga franja franqueza franquia fraqueza frase
fraseologia frasqueira fraternidade fratura fraude frecha freguesa freguesia freira frenagem frente frequência
freqüência frequentadora fresa frescura frésia fresta friagem frialdade fricção frieira frieza frigideira frigidez
frincha frioleira frisa fritada fritadeira fritura frivolidade fronde fronha frontalidade frontaria fronte fronteira
frota frouxidão frugalidade fruição frustração fruta fruta-pão fruteira fruticultura frutose fuça fuga fugacidade fuinha
fulana fulanização fuligem fumaça fumarada fumarola função funcionalidade funcionalização funcionária funda fundação
fundadora fundamentação fundição fundidora fundura funerária funilaria furadeira furgoneta fúria furna furtividade fusão
fuselagem futilidade futrica fuzilaria gabardina gabardine gabarolice gabolice gadanha gafe gagueira gaguez gaiola gaita
gaivota gaja gala galactose galantaria galáxia galé galeaça galena galera galeria galhardia galheta galhofa galinha
galinhagem galinhola galocha galopada gama gamba gambeta gambiarra gamela gameleira gana ganadaria ganância gandaia
ganga gangorra gangrena gangue ganza garagem garantia garça garçonete gardénia gardênia gare garfada gargalhada garganta
gargantilha gárgula garimpagem garina garoa garota garotada garoupa garra garrafa garrafada garrafeira garrafinha
garraiada garupa gasolina gasolineira gasosa gastança gastrectomia gastrenterite gastrite gastroenterite gastronomia
gástrula gastrulação gata gatinha gávea gaveta gaze gazela gazeta gazua geada geladeira gelatina geleia geléia geleira
gelosia gema gémea gêmea genealogia generalidade generalização generosidade génese gênese genética gengiva gengivite
genialidade genitália genitora gentalha gente gentileza genuinidade geodesia geodinâmica geofísica geografia geóloga
geologia geometria geomorfologia geopolítica geoquímica geotecnia geotermia geração geradora gerência geriatria
geringonça germanização germinação gerontologia gesta gestação gestante gestão gestora gestualidade giardíase giesta
gilete ginástica gincana ginecologia ginga ginja ginjinha girafa girândola gíria glaciação glande glândula gleba glia
glicemia glicerina glicínia glicólise glicose globalidade globalização glomerulonefrite glória glorificação glosa glote
glucose glutationa gnose goela goethita goiaba goiabada goiabeira goiva gola golada goleada goleira golfada golpada goma
gôndola gonorreia gonorréia gordofobia gordura gorjeta gorra gostosura gota goteira gotícula governabilidade governação
governadora governamentalização governança governanta gozação gpu grã-cruz grã-duquesa graça gracinha graciosidade
graçola gradação grade graduação grafia gráfica grafiose grafita grafite grainha gralha grama gramática gramínea grana
granada grandeza grandiosidade granja granola granulação granularidade granulometria gratidão gratificação gratuidade
gratuitidade gravação gravadora gravata grávida gravidade gravidez gravilha graviola gravitação gravura graxa greda grei
grelha grelhada grenha greta greve grife grilheta grinalda gringa gripe gritaria grosa groselha grosseria grossura grota
grua gruta guanina guanosina guarda guardiã guarida guarita guarnição guedelha gueixa guelra guerra guerreira guerrilha
guia guilda guilhotina guinada guirlanda guisa guita guitarra guitarrada gula gulodice guloseima guria gym habilidade
habilitação habitabilidade habitação hagiografia hamburgueria hanseníase harmina harmonia harmónica harmônica
harmonização harpa harpia hashtag hasta haste hecatombe hegemonia hegemonização hélice heliofísica heliopausa heliosfera
hemácia hematita hematite hematologia hematopoese hematopoiese hemeroteca hemiplegia hemocele hemodiálise hemofilia
hemoglobina hemolinfa hemorragia hemorroida hemorróida hena hepatite hera heráldica herança herbivoria herdade herdeira
hereditariedade heresia hermenêutica hérnia heroína herpetologia hesitação heterocariose heterocromatina heterocronia
heterogeneidade hexoquinase hibernação hibridização hidra hidratação hidráulica hidrelétrica hidrodessulfurização
hidroeléctrica hidroelétrica hidrofobina hidrogeologia hidroginástica hidrografia hidrólise hidrologia hidrosfera
hidrovia hidroxila hidroxiureia hiena hierarquia hifa higiene hilaridade hipérbole hiperexcitabilidade hiperinflação
hiperligação hipersensitividade hipertensão hipertrofia hipnose hipocalcemia hipocondria hipocrisia hipoestesia hipófise
hipoglicemia hipoteca hipotensão hipotenusa hipotermia hipótese hipóxia hispanofonia histamina histerectomia histeria
histidina histologia histona história historiadora historieta historinha historiografia holding holoenzima hombridade
homenagem homeopatia homeostase homepage homilia homofobia homogeneidade homogeneização homóloga homologação
homossexualidade honestidade honra honradez honraria hora hora-extra horda horizontalidade hormona horta hortaliça
hortelã hortênsia horticultura hospedagem hospedaria hospedeira hospitalidade hospitalização hoste hóstia hostilidade
hotelaria hq hulha humanidade humanização humidade humildade humilhação iaiá iconoclastia iconografia icterícia
ictiologia ida idade idealidade idealização idealizadora ideia idéia ideia-chave identidade identificação ideologia
idiossincrasia idiotice idolatria idoneidade idosa ignição ignomínia ignorância igreja igualdade iguana iguaria ilação
ilegalidade ilha ilharga ilhota ilicitude iluminação iluminura ilusão ilustração ilustradora imagem imaginação
imagiologia imanência imaturidade imbecilidade imensidade imensidão imersão imigração iminência imitação imobiliária
imobilidade imoralidade imortalidade impaciência imparcialidade imparidade impassibilidade impedância imperatriz
imperfeição imperícia impermeabilização impertinência impetuosidade impiedade implantação implementação implicação
implicância implosão imponderabilidade imponência impopularidade importação importadora importância imposição
impossibilidade impostura impotência imprecação imprecisão imprensa impressão impressora imprevisibilidade improbidade
improcedência improvisação imprudência impudência impugnação impulsão impunidade impureza imputação imundície imunidade
imunização imunodeficiência imunofluorescência imunologia imutabilidade inabilidade inação inacção inactividade
inadequação inadimplência inalação inalterabilidade inamovibilidade inanição inaptidão inatividade inauguração
incapacidade incerteza incidência incineração incineradora incisão incisura incitação inclemência inclinação inclusão
incoerência incógnita incolumidade incompatibilidade incompatibilização incompetência incompreensão incompreensibilidade
incomunicabilidade incongruência inconsciência inconsistência inconstância inconstitucionalidade incontinência
inconveniência incorporação incorporadora incredulidade incriminação incrustação incubação incubadeira incubadora
incumbência incúria incursão indagação indecência indecidibilidade indecisão indefinição indemnização
indemonstrabilidade indenização indentação independência indexação índia indianização indicação indiferença indigência
indigestão indignação indignidade indirecta indireta indisciplina indiscrição indispensabilidade indisponibilidade
indisposição individualidade indivisibilidade índole indolência indução indulgência indumentária indústria
industrialização indutância ineficácia ineficiência inépcia inércia inerência inevitabilidade inexequibilidade
inexistência inexperiência infalibilidade infâmia infância infanta infantaria infantilidade infeção infecção
infelicidade inferência inferioridade infertilidade infestação infidelidade infiltração infinidade inflação
inflamabilidade inflamação inflexão inflorescência influência influenciadora influenza infografia informação
informalidade informática informatização infra-estrutura infração infracção infraestrutura infusão ingenuidade
ingerência ingestão inglesa ingratidão ingressão íngua inibição iniciação inicial inicialização iniciativa inimiga
inimizade iniquidade iniqüidade injeção injecção injunção injúria injustiça inocência inocentação inoculação inoperância
inovação inquietação inquietude inquilina inquirição inquisição insaciabilidade insanidade insatisfação inscrição
insegurança inseminação insensatez insensibilidade inserção insídia insígnia insignificância insinuação insistência
insolação insolência insolvência insónia insônia inspeção inspeção-geral inspecção inspecção-geral inspectora inspetora
inspiração instabilidade instalação instância instanciação instauração instigação institucionalização instituição
instrução instrumentação instrumentalização instrutora ínsua insubordinação insuficiência insulação insularidade
insulina insurgência insurreição íntegra integração integralidade integridade inteireza intelectualidade inteligência
inteligibilidade intempérie intenção intencionalidade intendência intensidade intensificação intentona interação
interacção interatividade intercalação interceção intercepção interceptação intercessão interculturalidade
interdependência interdição interdisciplinaridade interface interferência interferometria interinidade interiorização
interjeição interleucina interligação interlocutora intermediação intermitência internação internacionalização internet
interoperabilidade interpelação interpolação interposição interpretação interrogação interrupção interseção intersecção
intervenção intimação intimidação intimidade intolerância intoxicação intranet intranquilidade intransigência
intransitividade intrepidez intriga intro introdução introjeção intromissão introspeção introspecção intrusa intrusão
intuição inundação inutilidade invalidez invasão invectiva inveja invenção invencibilidade invencionice inventiva
inventividade inverdade inverificabilidade invernada inversão investida investidura investigação investigadora
inviabilidade inviolabilidade invisibilidade invocabilidade invocação ioga iogurteira ionização ionosfera ira íris irmã
irmandade ironia irracionalidade irradiação irrealidade irregularidade irrelevância irresolução irresponsabilidade
irreverência irrigação irrisão irritabilidade irritação irrupção isca isenção isóbara isolação isometria isonomia
isostasia isquemia issue italiana italianidade iteração itinerância ivermectina jabuticaba jabuticabeira jaca jactância
jaguatirica jaleca jamanta janela jangada janta jantarada japonesa jaqueira jaqueta jararaca jarda jardinagem jardineira
jarra jaula jazida jeira jeropiga jiboia jibóia joalharia joalheria joaninha joelhada joelheira jogabilidade jogada
jogadora jogatina joia jóia joinha joint-venture jorna jornada jovialidade juba jubilação judia judiaria judicatura
jugular juíza jujuba jukebox juliana jumenta junção junta juntura jura jurisdição jurisprudência justaposição justeza
justiça justificação justificativa juta juventude lã labareda lábia labilidade laboração labuta laca laçada laceração
lacração lacraia lactação lactose lacuna ladainha ladeira ladra ladroagem ladroeira lady lagarta lagartixa lagoa lagosta
lágrima laguna laia laicidade laje lajota lama lambada lambança lambidela lambisgoia lambreta lamela lamentação lâmina
laminagem lâmpada lamparina lampreia lamúria lança lançadeira lanceta lancha lancheira lanchonete languidez lantejoula
lanterna lapa laparoscopia lapela lapidação lápide lapiseira laqueadura laranja laranjada laranjeira lareira largada
largueza largura larica laringe laringite larva lasanha lasca lascívia lassidão lástima lata latada lataria latência
lateral latitude latrina lauda lava lava-louça lava-louças lavadeira lavadora lavagem lavanda lavandaria lavanderia
lavoura lavra lavradeira lealdade lebre legação legalidade legalização legenda legendagem legging legião legibilidade
legislação legislatura legitimação legitimidade légua leguminosa lei lei-quadro leiloeira leira leitaria leiteira
leitora leitura leiva lembrança lenda lêndea lenga-lenga lengalenga lenha lente lentidão lentilha leoa lepidez
lepidolita lepra leptospirose lerdeza léria lesão lésbica lesma letalidade letargia letra leucemia leucocitose leva
levada levantadora levedura leveza leviandade levitação lexicografia lezíria lgbtfobia lhaneza liana lib libação
libelinha libélula liberação liberalidade liberalização liberdade libertação libertinagem libido libra libração libré
liça lição licença licenciada licenciatura licenciosidade licitação licitude lida lide liderança liga ligação ligadura
ligase ligeireza lignite lima limalha limeira liminar limitação limonada limonite limousine limpeza limpidez limusina
limusine lindeza linearidade linearização linfa linfadenopatia lingerie língua língua-mãe linguagem lingueta linguiça
lingüiça linguística lingüística linha linhaça linhagem lipase lipoaspiração lipoproteína liquefação liquidação liquidez
lira lírica lise lisonja lista listagem listra lisura litania liteira literacia literatura litigância litografia
litogravura litologia litosfera liturgia live lividez livraria livre-docência lixa lixadeira lixeira lixívia lixiviação
loa loba locação locadora localidade localização loção locomoção locomotiva locução locutora lógica logística logomarca
loiça loira loja lojinha lomba lombada lombalgia lombriga lona longa-metragem longanimidade longarina longevidade
longitude lonjura lontra loquacidade lorota losna lota lotação lotaria loteria lotérica louca louça loucura loura lousa
lua lua-de-mel lubrificação lucerna lucidez lucratividade lufa-lufa lufada lula luminária luminosidade luneta lupa lura
lusofonia luta lutadora luva luxação luxúria luz lycra má-fé má-formação má-língua má-vontade maca maça maçã macaca
macacada maçada macadâmia maçaneta macaquice maçaroca macarronada macaxeira macedónia macela machada machadada
machadinha machamba macieira maciez maçonaria maconha macroeconomia macromastia mácula macumba madama madame madeira
madeireira madeixa madona madrasta madre madrepérola madressilva madrinha madrugada madureza mãe maestria maestrina
mãezona mafia máfia magia mágica magistrada magistratura magnanimidade magnésia magnesita magnetita magnetite
magnetização magnetoestática magnetopausa magnetosfera magnificência magnitude magnólia mágoa magreza mainha maionese
maioria maioridade mais-valia maisena maiúscula majestade majoração maka make mala malagueta malandragem malandrice
malária maldade maldição maleabilidade maledicência maleita maleta malfeitoria malformação malga malha malhação malharia
malícia malta maluca maluquice malva malvadez mama mamã mamadeira mamãe mamana mamata mamba mami maminha mamografia
mamologia mamona mana manada mancha mancheia manchete mandala mandatária mandíbula mandinga mandioca mandola mandrágora
maneira manga mangaba mangueira manha manhã mania manicura manicure manif manifestação manilha manipulação manivela
manjedoura manjerona manobra manopla mansão mansarda mansidão manta manteiga mantenedora mantilha manufactura manufatura
manumissão manutenção mão mão-de-obra mãozinha maqueta maquete maquette maquia maquiagem maquilhagem máquina maquinação
maquinaria maquininha maracutaia marafona maratona maravilha marca marcação marcenaria marcha marcha-atrás marchinha
maré maré-cheia maresia marga margarida margarina margem marginal marginalidade marginalização marimba marina marinada
marinha marinhagem marioneta marionete mariposa mariscada marisma marisqueira marmelada marmita marmota marola maromba
marosca maroteira marquesa marquise marrabenta marrada marreca marreta marretada marta martelada marujada máscara
mascarada mascote masculinidade masmorra massa massagem masseira massificação massinha mastectomia masterização
mastigação mastite mastoidite masturbação mata matadora matança matapa matemática matéria matéria-prima materialidade
maternidade matilha matiné matinê matinée matraca matriarca matrícula matriz matrona maturação maturidade mauveína
maxidesvalorização maxila máxima maximização mazela meação meada mecânica mecanização mecha meda medalha média
média-metragem mediação mediadora mediana mediania mediateca médica medicação medição medicina medida mediocridade
meditação mediunidade medula medusa megalomania megalópole megera meia meia-calça meia-dúzia meia-entrada meia-final
meia-hora meia-idade meia-irmã meia-lua meia-luz meia-maratona meia-noite meia-tigela meia-volta meiguice meiose
melancia melancolia melanina melatonina meleca melena melga melhora melhoria melodia membrana memória memorização menção
mendicidade mendiga menina meninada meninge meningite meninice menopausa menoridade menos-valia mensageira mensagem
mensalidade menstruação mensuração menta mentalidade mente mentira mentirosa mentora mentoria mercadoria mercancia
mercantilização mercê mercearia merda merenda merendeira meretriz meritocracia merluza merreca mesa mesa-de-cabeceira
mesa-redonda mesada mescla mesclagem meseta mesinha mesmice mesnada mesoderme mesorregião mesosfera mesquinhez mesquita
messe mestiçagem mestra mestria mesura meta metabolização metade metadona metafísica metáfora metalicidade metalinguagem
metalomecânica metalurgia metalúrgica metamorfose metástase meteorização meteorologia metilação metodologia metonímia
metragem metralha metralhadora métrica metrologia metrópole mexerica mexida mezinha mialgia mica miçanga micção micharia
micologia micorriza micose micotoxina micro-aspersão microbiologia microbiota microcefalia microeconomia microempresa
microfibra microrregião microscopia mídia miga migalha migração mijadela milha milícia milionária militância mímica
mimosa mina mineirice mineração mineradora mineralização mineralogia míngua minhoca mini-saia miniatura mínima
minimização minissaia minissérie ministra minivan minoria minúcia minudência minúscula minuta mioleira miopia miosina
mira miragem miríade mirra miscelânea miscigenação miséria misericórdia misoginia miss missa missanga missão missionária
missiva mistela mística mistificação mistura mitada mitigação mitocôndria mitografia mitologia mitose mitra miúda
miudagem miudeza mixagem mixobactéria mixórdia mó moagem mobília mobilidade mobilização moca moça moçada moção mochila
mocidade mocinha moda modalidade modelação modelagem moderação moderadora modernidade modernização modéstia modificação
modinha modorra modulabilidade modulação modularidade modularização moeda moela moenda mofa moita mola moldagem moldura
molecada molecagem molécula moleira moléstia moleza molhada molibdenita mônada monarquia monazita monção monda
mondadeira monetização monitora monitoração monitoria monitorização monja monocultura monogamia monografia mononucleose
monotonia monstruosidade monta montada montadora montagem montanha montanha-russa montaria montra monumentalidade
moqueca mora morada moradia moradora moral moralidade moralização moratória morbidade morbidez morbilidade morcela
mordaça mordacidade mordedura mordida mordidela mordomia moreia morena morfina morfologia morgada morgue moringa
morosidade morrinha morsa mortadela mortalha mortalidade mortandade morte mortificação mosca moscovite mossa mostarda
mostra mota motivação moto motocicleta motomecanização motoneta motorizada motosserra motricidade moura mouraria mousse
movimentação mozarela mozzarella mpb muamba mucama muçarela mucosa muda mudança mudez mula mulata muleta mulher
mulherada multa multidão multinacional multiplexação multiplicação multiplicidade múmia mumificação mundividência
munheca munhequeira munição municipalidade municipalização muralha mureta muriçoca murta musa musculação musculatura
museologia música musicalidade musicografia musicóloga musicologia mussarela musse musselina mutabilidade mutação
mutilação mutuação mutualidade muvuca nabiça nação nacionalidade nacionalização nadadeira nadadora nádega nafta
naftalina naifa nalga namorada namoradeira nanotecnologia não-violência napa narceja narcose narina narração narradora
narrativa narratologia nascença nascente nata natação natalidade natividade naturalidade naturalização natureza
natureza-morta nau náusea náutica navalha navalhada nave navegabilidade navegação neblina nebulosa nebulosidade
necessaire nécessaire necessidade necrologia necrópole necropsia necrópsia necrose nectarina nefrite nefrologia nega
negaça negação negativa negatividade negligência negociação negociata negra negritude negrura neoplasia nervura nesga
nêspera nespereira net neta neura neurociência neurocirurgia neurocirurgiã neurofisiologia neurolinguística neurologia
neuropatia neurose neutralidade neutralização nevada nevasca neve névoa nevralgia newsletter niacina nicotina
nidificação ninfa ninfeia ninfeta ninhada ninharia nitidez nitrificação nitrogenase nitroglicerina nobilitação nobreza
noção nódoa nogueira noia nóia noitada noite noitinha noiva nojeira nomeação nomeada nomenclatura nora norefedrina norma
normalidade normalização normativa nortada nostalgia nota notabilidade notação notária notícia notificação notoriedade
novata novela novena noviça novidade novilha novilíngua novinha noz noz-moscada nuança nuance nuca nuclease
nucleossíntese nudez nulidade numeração numerologia numismática nunciatura nutrição nutriz nuvem obediência obesidade
objeção objecção objectiva objectividade objetificação objetiva objetivação objetividade oblação obliquidade obra
obra-prima obreira obrigação obrigatoriedade obscenidade obscuridade observação observadora observância obsessão
obsidiana obsolescência obstetrícia obstinação obstipação obstrução obtenção obturação oca ocarina ocasião oceanografia
ociosidade oclusão ocorrência ocultação ocupação odalisca ode odisseia odisséia odontologia ofensa ofensiva oferenda
oferta oficialidade oficialização oficina oftalmologia ogiva oitava oitiva ojeriza olaia olaria oleaginosa oleografia
oleosidade olfação olhada olhadela olhadinha olheira oligarquia olimpíada oliva oliveira olivina ombreira omeleta
omelete omeleteira omissão omnipotência omnipresença omoplata onça onça-pintada oncologia onda ondulação oneração ong
onipotência onipresença onisciência onomástica onomatopeia ontogenia ontologia opa opacidade opala opção ópera operação
operacionalidade operacionalização operadora operária operatriz opereta opinião oportunidade oposição opositora opressão
opsina óptica optimização opulência oração oradora oralidade oratória órbita orca ordem ordem-do-dia ordenação ordenada
ordenança ordenha orelha órfã orfandade organela orgânica organização organizadora orgia orientação orientadora origem
originação originalidade orla ornamentação ornitologia orogénese orogenia orografia orquestra orquestração orquídea
ortodontia ortodoxia ortografia ortopedia oscilação osga osmose ossada ossatura ostentação osteoporose ostra ótica
otimização otite ourela ourivesaria ousadia outorga ouvidoria ova ovação ovelha overdose ovulação oxidação oxidase
oxigenação pá paca pacatez pachorra paciência pacificação paçoca pacotilha padaria padeira padiola padoca padroeira
padronagem padronização paelha paella paga página paginação paina paisagem paisana paixão paixoneta pala palafita
palanca palavra palavra-chave palavra-passe palavrinha paleografia paleontologia palermice palestra paleta palete palha
palhaça palhaçada palheta palhinha palhoça palhota paliçada palidez palma palmada palmatória palmeira palmilha pálpebra
palpitação pamonha panaceia panacéia pança pancada pancadaria pancreatite pândega pandeireta pandemia pane panela
panelinha panificação panificadora panóplia panorâmica panqueca pantalha pantalona pantera pantomima pantufa panturrilha
papa papada papaia papeira papelada papelaria papeleta papete papila papinha papoila papoula páprica paquera parábola
parabólica parada parafernália parafina paráfrase parafusadeira paragem paralaxe paralela paralisação paralisia paranoia
paranóia paranormalidade paraolimpíada paraplegia parasitose parceira parcela parceria parcialidade parcimónia
parcimônia parede parelha parenta parentalidade parentela paresia paridade parka parlenda paródia parolice paronomásia
paróquia parótida parra parreira parte parteira partição participação partícula particularidade partida partidarização
partilha partitura parturiente parvoíce páscoa pasmaceira passa passada passadeira passadinha passageira passagem
passarada passarela passeata passerelle passividade pasta pastagem pastelaria pasteurização pastilha pastora pastoral
pastorícia pata pataca patacoada patada patanisca pataquada patavina pateada patela patente paternidade patetice
patifaria patilha pátina patinação patinadora patinagem patinete patogênese patologia patota patranha pátria patricinha
patrística patroa patrocinadora patrona patrulha patulina patuscada paulada pausa pauta pavimentação paz peanha pec peça
peça-chave pecadora pecaminosidade pecha pechblenda pechincha peçonha pecuária peculiaridade pedagoga pedagogia pedalada
pederastia pederneira pediatria pedicure pedofilia pedologia pedra pedra-pomes pedra-sabão pedrada pedraria pedreira
pedrinha pega pegação pegada pegadinha peia peixada peixaria peixeira pelada pelagem pelanca pele peleja pelica peliça
película pelintrice pelota pelúcia pelve pélvis pena penalidade penalização penca pendência pendenga pendente penedia
peneira penetração penha penhora penicilina península penitência penitenciária penosidade pensão penteadeira pentose
penugem penumbra penúria peonagem pepita pequena pequenada pequenez pera pêra perca perceção percentagem percepção
percussão perda perdição perdiz pereba peregrina peregrinação pereira perenidade perestroika perfeição perfídia
perfilhação performance performatividade perfumaria perfuração perfuradora pérgula pergunta perícia periculosidade
periferia perífrase perigosidade periodicidade periodização peripécia perita peritagem peritonite perlita permanência
permeabilidade permeabilização permissão permissividade permuta permutação perna pernada perneira pernoita pérola
peroxidase perpendicular perpetuação perpetuidade perplexidade perquirição perseguição perseverança persiana
persistência persona personagem personalidade personalização personificação perspectiva perspetiva perspicácia persuasão
pertença pertinácia pertinência perturbação perua peruca perversão perversidade pesagem pesca pescada pescadinha
pescaria peseta pesquisa pesquisadora pessoalidade pestana peste pestilência peta pétala petalita peteca petição petinga
petisqueira petrografia petroleira petrolífera petrologia petroquímica petulância petúnia peúga peugada pevide pia
piaçava piada pic pica picada picadela picanha picape picardia picareta picaretagem piçarra pichação pick-up picuinha
piedade pieguice pieira piela pigmentação pila pilastra pileca pilha pilhagem pilhéria pilotagem pílula pimenta
pimenta-do-reino pimenteira pinacoteca pinça pincelada pindaíba pinga pinguela pinha pinocitose pinta pintora pintura
piolheira pioneira piora pipa pipeta pipoca pipoqueira pira piração piracema pirâmide piranha pirataria piriguete
pirimidina pirita pirite piroca piroga pirólise pirosice pirotecnia piroxena pirraça pirralhada pirueta pisada pisadela
piscadela piscicultura piscina pista pistola pita pitada pitanga pitangueira piteira pitonisa piza pizza pizzaria placa
placa-mãe placagem placenta placidez plaga plaina planície planificação planilha planta plantação plantadeira planura
plaqueta plasmogamia plasmólise plástica plasticidade plasticina plataforma plateia platéia platibanda platina platitude
plausibilidade playlist plebe plêiade plenária plenitude pletora pleura pluma plumagem pluralidade plutocracia
pluviosidade pneumocistose pneumologia pneumonia pobreza poça poção pochete pocilga poda podridão poeira poesia poética
poetisa polaina polaridade polarização polca polegada poleia polémica polêmica polenta polia polícia policitemia
policlínica policromia polidez polifonia poligamia polimerase polimerização polinização pólio poliomielite pólis
polissemia política politicagem politiquice politização polivalência polo polpa poltrona poluição pólvora polvorosa
pomada pomba pompa ponderação ponta pontada pontaria ponte ponteira pontinha pontuação pontualidade popa popelina
populaça população popularidade popularização porca porcalhona porção porcaria porcariada porcelana porcentagem porfia
pornochanchada pornografia pororoca porosidade porra porrada porradaria porretada porta portabilidade portada portadora
portagem portaria porteira portela portinhola portuguesa pós-graduação pós-modernidade pós-produção pós-verdade pose
posição positividade posologia posse possessão possibilidade posta postagem posteridade postulação postura potassa
potência potencialidade potestade potra potranca poupa poupança pousada póvoa povoação praça praceta pradaria praga
pragmática praia prainha prancha prancheta prata prataria prateleira prática praticagem praticidade praxe práxis
pré-campanha pré-candidata pré-candidatura pré-eclâmpsia pré-época pré-escola pré-estreia pré-história pré-reforma
pré-temporada pré-venda prebenda precariedade precarização precaução prece precedência preciosidade precipitação
precisão precocidade precursora predação predecessora predestinação prédica predição predileção predilecção
predisposição predominância preeminência prefeita prefeitura preferência prega pregação preguiça preguicinha preia-mar
preleção prelecção premência premiação première premissa premonição prenda prenhez prensa prensagem preocupação
preparação preponderância preposição prepotência prequela prerrogativa presa prescrição presença preservação presidência
presidenta presilha pressa pressão pressuposição prestação prestadora presteza prestidigitação presunção presúria
pretensão preterição prevalência prevaricação prevenção prévia previdência previsão previsibilidade prima primária
primavera primazia primeira-dama primeira-ministra primogenitura prímula princesa prioresa prioridade prisão prisioneira
privação privacidade privada privatização pró-reitoria proa probabilidade probidade problemática procedência procissão
proclamação procrastinação procriação procura procuração procuradora procuradora-geral procuradoria procuradoria-geral
prodigalidade produção produtividade produtora proeminência proeza profanação profecia professora profetisa proficiência
profilaxia profissão profissionalização profundeza profundidade profusão progenitora progesterona programação
programadora progressão progressividade proibição projeção projecção prolação prolactina prole proliferação promessa
promiscuidade promissória promo promoção promotora promotoria promulgação prontidão pronúncia pronunciação propagação
propaganda propensão propina proporção proporcionalidade proposição propositura proposta propriedade proprietária
propulsão prorrogação prosa prosápia proscrição prosódia prospeção prospecção prosperidade prossecução próstata
prostituição prostituta prostração protease proteção protecção protegida proteína prótese protetora protoestrela
protuberância prova provação provedora provedoria proveniência proveta providência província provisão provocação
proximidade prudência prumada pseudoefedrina psicanálise psicogeografia psicóloga psicologia psicometria psicopatia
psicopatologia psicopedagoga psicopedagogia psicose psicoterapia psique psiquiatria psoríase pua puberdade publi
publicação publicidade publicitação pudicícia puerilidade pugna pujança pulga pulmonia pulsação pulsão pulseira
pulverização punção punhalada punheta punição pupa pupila pupunha pureza purga purgação purificação purina púrpura
purpurina pústula puta putaria putrefação putrefacção puxada quadra quadratura quadrela quadrícula quadriga quadrilha
qualidade qualificação quantia quantidade quantificação quantização quarentena quaresma quarta quarta-feira quebra
quebrada quebradeira queda queda-d'água queda-de-braço queijada queijaria queima queimação queimada queimadura queixa
queixada quelação quelha quentinha quentura queratina querela querença querida queridinha quermesse query questão
questão-chave quezília quiche quietação quietude quilha quilometragem quimera química quimioterapia quina quinina quinoa
quinquilharia quinta quinta-feira quintessência quinzena quiromancia quitação quitanda quitina quitinete quizila quota
quotização rã raba rabada rabanada rabeca rabiça rabugem rabugice rábula raça ração racha rachadinha rachadura
racionalidade racionalização radiação radiância radiatividade radicalização radícula rádio radioactividade
radioastronomia radioatividade radiodifusão radiofísica radiofrequência radiografia radiologia radiometria
radiotelevisão radioterapia ráfia raia rainha raiva raiz rajada ralação ralé ram rama ramada ramagem ramaria rameira
ramela ramificação rampa randomização ranhura rapadura rapariga rapaziada rapidez rapina raposa rapsódia raqueta raquete
rarefação raridade rasante rasoira raspa raspadinha raspagem rasteira rasteirinha rastreabilidade rasura rata ratazana
ratificação ratoeira rave ravina razão razia razoabilidade ré reabertura reabilitação reação reacção reafirmação realeza
realidade realização realizadora reanimação reaproximação reativação reavaliação rebaixa rebarba rebeldia rebelião
rebentação rebitagem recaída recandidatura recapitalização recapitulação recarga recauchutagem receção receita recepção
receptação receptividade recessão recetividade reciclagem recidiva recíproca reciprocidade récita reclamação reclusa
reclusão recolha recolocação recomendação recompensa recomposição recompra reconciliação reconquista reconstituição
reconstrução recontagem reconversão recordação recorrência recreação recriação recriminação recristalização recta
rectidão rectificação récua recuperação recursão recursividade recusa redação redacção redactora redatora rede rédea
redefinição redenção redescoberta redinha redistribuição redoma redondeza redondilha redução redundância redutase
reedição reeducação reeleição reencarnação reentrada reentrância reescrita reestreia reestruturação refeição referência
referenciação refinação refinaria reflexão reflorestação reforma reformada reformulação refração refracção refrega
refrigeração refugiada refutação rega regalia regata regateira regatona regedoria regência regeneração região
regionalização regra regressão regressividade régua reguada regueifa regulação reguladora regulagem regulamentação
regularidade regularização reincidência reinserção reintegração reinvenção reitora reitoria reivindicação rejeição rela
relação relatividade relativização relatora relatoria release releitura relevância relha religião religiosa
religiosidade relíquia relojoaria relutância relva remada remarcação remela rememoração remessa remição remilitarização
reminiscência remissão remoção remodelação rémora remuneração rena renascença renda rendeira renderização rendibilidade
rendição renegociação renovação rentabilidade rentrée renúncia reologia reorganização reparação repartição repatriação
repercussão repescagem repetência repetição réplica replicação reportagem reposição repreensão represa represália
representação representatividade repressão reprimenda reprise reprodução reprografia reprovação república republiqueta
repugnância repulsa repulsão reputação requalificação requisição rês rescisão resenha reserva residência resignação
resiliência resina resistência resistividade resma resolução respeitabilidade respiração responsa responsabilidade
responsabilização resposta ressaca ressalva ressonância ressurgência ressurreição restauração réstia restinga
restituição restrição resultante reta retaguarda retaliação retenção reticência retidão retífica retificação retina
retirada retoma retomada retórica retorta retração retracção retranca retransmissão retratação retrete retribuição
retroalimentação retrocompatibilidade retroescavadeira retroescavadora retrosaria retrospectiva retrospetiva retumbância
reumatologia reunião reunificação reutilização revalidação revalorização revanche revelação revelia revenda revendedora
reverberação reverência reversão review reviravolta revisão revisora revista revitalização revivificação revoada
revogação revolta revolução reza ria riba ribalta ribanceira ribeira riboflavina ribonuclease ribose ricota
ridicularização rifa rigidez rijeza rima rinha rinite rinoplastia ripa riqueza riquixá risada risca risota rispidez
rivalidade rixa rizosfera robótica robustez roca roça roçada roçadeira rocha rocha-mãe roda roda-gigante roda-viva
rodada rodagem rodela rodilha rodopsina rodovia rodoviária rogatória rola rolagem roldana roleta rolha rom romã romagem
romanização romantização romaria romãzeira ronda ronha rosa rosácea rosca roseira roseta rosquilha rosquinha rota
rotação rotativa rotatividade rotatória rotina rótula rotulagem rotunda rotura roubalheira roulotte roupa roupagem
rouparia rouquidão roxidão rua rubéola rubrica rúcula rudeza ruela ruga ruína ruindade ruiva rulote rumba ruminação runa
rupia rúpia ruptura ruralidade rusga russa rusticidade rutura sabatina sabedoria saboneteira sabotagem sabrina saca
sacada sacanagem sacarina sacarose sacerdotisa saciedade sacola sacralização sacristia sacudidela safadeza safena safira
safra saga sagacidade sagração saia saída sala salada saladeira salamandra saleta salga salgalhada saliência salina
salinidade salinização saliva salmódia salmonela salmoura salsa salsicha salsicharia salubridade salva salvação
salvadora salvaguarda sálvia samambaia samarra sanação sanção sandália sande sandes sandice sanduíche sanduicheira
sanefa sanfona sanfonada sangria sanguessuga sanha sanidade sanita santa santidade santificação santola sanzala sapa
sapata sapatão sapataria sapateira sapatilha sapiência saprófita saqueta sarabanda saracura saraiva saraivada sarça
sarcoidose sarda sardanisca sardinha sardinhada sardinheira sarja sarjeta sarna sátira satisfação saturação saudação
saudade saúde sauna saúva savana sazonalidade scooter sé seara sebe sebenta seborreia seca secadora secagem secante
seção secção secessão secreção secretaria secretária secretaria-geral secretária-geral secularização secundarização
secura seda sedação sede sedentarização sedição sedimentação sedimentologia sedução sega sege segmentação segregação
segunda segunda-feira segundona seguradora segurança seguridade seita seiva sela selagem seleção selecção selecionadora
selectividade seletividade selfie selva selvageria selvajaria sem-vergonhice semana semântica semeadura semelhança
semente sementeira semifinal semiologia semiótica sêmola sempre-viva senadora senciência senda senha senhora senhoria
senhorita senilidade sensaboria sensação sensatez sensibilidade sensibilização sensualidade sentença sentinela senzala
sépala separação separata sépia sepse sépsis septicemia sepultura sequela seqüela sequência seqüência sequenciação
sequidão sequoia sequóia sereia serenata serenidade seresta seriação série seriedade serifa serigrafia seringa
seringueira serologia serotonina serpe serpente serpentina serpentinização serra serração serradura serragem serralharia
serralheria serrania serraria serrilha sertã serva serventia servidão servidora servilidade sesmaria sessão sesta seta
seteira severidade sevícia sexóloga sexologia sexta sexta-feira sexualidade sexualização sezão sibila sida siderita
siderurgia siderúrgica sidra sífilis sigla significação significância sílaba silagem silhueta sílica silicose silva
silvicultura simbiose simbologia simetria similaridade similitude simonia simpatia simplicidade simplificação simulação
simultaneidade sina sinagoga sinalética sinalização sinapse sinceridade sincopação síncope sincronia sincronicidade
sincronização síndica sindicalização sindicância síndroma síndrome sinecura sinergia sinestesia sineta sinfonia
sinfónica sinfônica singeleza singularidade sinhá sinistralidade sinonímia sinopse sintase sintaxe sinterização síntese
sintomatologia sintonia sinuca sinuosidade sinusite sinvastatina sirena sirene sirigaita siririca sisa sismicidade
sismóloga sismologia sistemática sistematização sístole sisudez sitcom situação skill skin soalheira soberana soberania
soberba sobra sobrancelha sobranceria sobrecarga sobrecasaca sobrecoxa sobredosagem sobreloja sobrelotação sobremesa
sobreposição sobretaxa sobrevalorização sobrevida sobrevivência sobriedade sobrinha sobrinha-neta soca socapa sócia
sociabilidade social-democracia socialização sociedade socióloga sociologia soda sodomia sofisticação sofreguidão
sofrência sogra soidade soirée soja sola solanácea solda soldabilidade soldadesca soldadura soldagem soledade soleira
solenidade solha solicitação solicitude solidão solidariedade solidez solidificação solitária solteira solteirona
soltura solubilidade solução solvabilidade solvência soma somatória sombra sombrinha sonata sonda sondagem soneca
sonegação sonolência sonoplastia sonoridade sonorização sopa sopeira sordidez sorologia sororidade sorte sorveteria
sotaina soundbar sova sovinice sprint stack startup string suástica suavidade suavização sub-região sub-rotina
subalimentação subalternização subcategoria subclasse subcomissão subcontratação subcultura subdiretora subdivisão
subducção suberina subespécie subestação subida subjectividade subjetividade subjugação sublevação sublimação
sublimidade submersão submetralhadora submissão subnutrição subordinação subprefeitura subscrição subseção subsecção
subsecretaria subsecretária subserviência subsidência subsidiária subsidiariedade subsistência substância substituição
substituta subtileza subtração subtracção subvenção subversão sucata sucção sucessão sucessora suçuarana sucuri sucuriju
sucursal sudorese sueca suficiência sufocação sugestão suinicultura suinocultura suite suíte sujeição sujeira sujidade
sulfamida sultana suma sumarização sumaúma sumidade sumptuosidade súmula sunga suntuosidade superabundância superação
superestrutura superficialidade superfície superintendência superiora superioridade superlotação supernova
superpopulação superposição superpotência superprodução superstição supertaça superveniência supervisão supervisora
suplementação suplência súplica suposição supremacia supressão sura surdez surdina surpresa surra surriada surtida
susceptibilidade suscetibilidade suserania suspeição suspeita suspensão sustação sustança sustentabilidade sustentação
sutileza sutura sweatshirt t-shirt taba tabacaria tabela taberna tablatura tablita tabloidização tábua tabuada tabulação
tabuleta taça tacada tacanhez tacha táctica tag tagarelice taifa taiga tainha taipa tala talarica talassemia talha
talhada talidomida talocha tamanca tâmara tamareira tamargueira tampa tampinha tanga tangência tangente tangerina
tangerineira tanoaria tapada tapeação tapeçaria tapera tapioca taquara taquicardia taquigrafia tara tarântula tarde
tardinha tarefa tareia tarifa tarimba tarja tarracha tarrafa tarraxa tartaruga tarte tasca task tasquinha tática tattoo
tatuagem taturana tauromaquia tautologia taverna taxa taxação taxidermia taxinomia taxonomia tchutchuca teatralidade
teca tecedeira tecelã tecelagem tecla técnica tecnocracia tecnologia tectónica tectônica teia teima teimosia tela
telecomunicação teleconferência teledramaturgia telefonia telegrafia telemedicina telemetria telenovela teleologia
telepatia televisão telha telinha telona temática tematização temeridade têmpera temperança temperatura tempestade
têmpora temporada temporalidade temporização tempura tenacidade tenaz tença tenção tenda tendência tendinite ténia tênia
tensão tentação tentativa tenuidade teocracia teologia teoria teorização tequila terapêutica terapia terça terça-feira
terceirização terebintina termelétrica terminação terminologia térmita térmite termodinâmica termoelétrica termosfera
ternura terra terracota terraplanagem terraplenagem terrina territorialidade tertúlia tese tesoura tesourada tesouraria
tesoureira téssera tessitura testa testada testagem testeira testemunha testosterona teta tetina tetralogia tetraplegia
tevê textura tez thread tia tia-avó tiamina tiara tíbia tibieza tico-tico tiete tigela tigresa tijoleira tilápia tília
timeline timidez timina tina tinta tintura tinturaria tipa tipagem tipificação tipografia tipoia tipóia tipologia tira
tirada tiragem tirania tireoide tireóide tirinha tiroide tiróide tirolesa tisana tísica titia titina titulação
titularidade toa toada toalete toalha toalhita toca tocaia tocata tocha toga toilette tolerância tolice tomada tômbola
tomografia tona tonalidade tonelada tonelagem tónica tônica toninha tonsura tontura topada topografia topologia
toponímia tora toranja torção torcedora torcida tormenta torna torneira tornozeleira torpeza torquês torra torrada
torradeira torre torrefação torrefacção torrente torta tortilha tortura tosa tosquia tosse tosta totalidade touca
touceira toupeira tourada tournée toutinegra toxicidade toxicodependência toxicologia toxicomania toxidade toxidez
toxina toxoplasmose tpm trabalhadora trabalheira traça tração tracção tradição tradução tradutora trafulhice tragada
tragédia tragicomédia traição traidora traineira traíra trajectória trajetória tralha trama tramela tramitação tramoia
tramóia trampa tranca trança tranche tranqueira tranquilidade tranqüilidade transa transação transacção transaminação
transcendência transcrição transcriptase transdução transferase transferência transfiguração transformação transfusão
transgressão transição transigência transitoriedade translação transladação transliteração transmissão transmutação
transparência transpiração transplantação transportadora transposição transumância transversal transversalidade trapaça
trapalhada trapeira traqueia traquéia traqueófita traqueostomia traquinice traquitana traseira trasladação tratativa
trattoria traulitada traumatologia trava travagem trave travessa travessia travessura trealose trégua treinadora trela
treliça tremedeira tremonha trempe tremura trena trend trepadeira trepidação tréplica treta treva tríade triagem
triangulação triazina tribo tribulação tribuna tributação trica tricomoníase trigonometria trilha trilobite trilogia
trinca trincha trincheira trindade trinitária tripa tripulação trisavó tristeza triticultura trituração trituradora
trivela trivialidade troca troça troica troika trolagem tromba trombada trombeta trombocitose trombose trompa trompeta
tropa tropelia tropopausa troposfera trotineta trotinete trouxa trova trovoada trucagem truculência trufa trunfa trupe
truta tuba tubagem tuberculose tubulação tulha tulipa túlipa tumba tuna tunda tundra túnica tupla turba turbação
turbamulta turbidez turbina turbulência turfa turfeira turma turmalina turnê turquesa turra turvação tutela tutora
tutoria tv ubiquidade ufologia úlcera ulceração ultra-sonografia ultrapassagem ultrassonografia umbanda umbela umbigada
umidade unanimidade unção unha unhada união unicidade unidade unificação uniformidade uniformização universalidade
universalização universidade universitária uracila urbanidade urbanização urbe urdidura urease ureia uréia uretra
urgência urina url urna urologia ursa urticária urtiga urze usabilidade usança usina usinagem ustulação usuária
usucapião usura usurpação uti utilidade utilização utilizadora utopia uva úvula vaca vacância vacaria vacilação vacina
vacinação vacuidade vadia vadiação vadiagem vaga vagabunda vagabundagem vagem vagina vaginose vagoneta vaia vaidade vala
valência valentia valeriana valeta valia validação validade validez valise valoração valorização valquíria valsa valva
válvula vampira van vanglória vanguarda vantagem vaporização vaquejada vaquinha vara varanda varejeira vareta varfarina
variabilidade variação variância variante variável varicela variedade varina varinha varíola variz varredura varrição
várzea vasa vasca vasectomia vaselina vasilha vassalagem vassoura vassourada vastidão vazante vazão vedação vedeta
vedete veemência vegetação veia veiculação veiga vela velada veleidade velha velhacaria velharia velhice velhinha
velhota velocidade venalidade vencedora venda vendedeira vendedora vendeta veneração veneta veneziana vénia vênia venta
ventania ventarola ventilação ventoinha ventosa ventura vênula veracidade verba verbalização verbena verborragia
verborreia verbosidade verdade verdasca verdura verdureira vereação vereadora vereança vereda verga vergasta vergonha
vergôntea verificação vermelhidão verminose vernissage verosimilhança verossimilhança verruga verruma versão
versatilidade vértebra vertente vertical verticalidade verticalização vertigem verve vesícula vespa véspera vestal veste
vestimenta veterana veterinária vez via via-sacra viabilidade viabilização viação viagem vianda viatura vibe víbora
vibração vice-campeã vice-governadora vice-liderança vice-ministra vice-prefeita vice-presidência vice-reitora
vicissitude vicunha vida videira vidência videochamada videoconferência videolocadora videovigilância vidraça vidraria
vieira viela viga vigairaria vigarice vigência vigia vigilância vigília vigota vila vilã vilania vileza villa vinagreta
vinculação vinda vindima vingança vinha vinhaça vinheta vinícola vinicultura vinificação vinila viola violação
violaxantina violência violeta viração virada viragem viralização viravolta virgem virgindade vírgula virilha virilidade
virologia virose virtualidade virtualização virtude virulência visagem visão víscera viscondessa viscose viscosidade
viseira visibilidade visita visitação vista vistoria visualidade visualização vitalidade vitamina vitela viticultura
vítima vitimização vitivinicultura vitória vitória-régia vitrina vitrine vitrola viúva viúva-negra viuvez vivacidade
vivência vivenda viveza vivissecção vizinha vizinhança vó voadora vocação vocalização vodca vodka voga vogal
volatilidade volframite volta voltagem volubilidade volumetria voluntária voluntariedade volúpia voluptuosidade voluta
vontade voracidade voragem votação vovó voz vozearia vozeria vpn vulcanização vulcanologia vulgaridade vulgata
vulnerabilidade vulva vuvuzela web webcam wi-fi wifi wok xácara xantina xantofila xaropada xenofobia xepa xereca xícara
xilogravura xima xistosidade xota yoga zaga zagaia zanga zarabatana zaragata zaragatoa zarzuela zebra zeladora zeladoria
zidovudina zika zoação zoada zoeira zombaria zona zoogeografia zoologia zoonose zootecnia zorra zurrapa

[noun-f-pl]
águas-furtadas alvíssaras andas arras arrecuas avessas belas-artes belas-letras boas-festas boas-vindas calendas cãs
cavalitas ceroulas cócoras costas custas endoenças exéquias expensas fake-news férias fezes finanças imediações janeiras
matinas meias-tintas migas núpcias oitavas-de-final pantanas primícias profundas quartas-de-final termas vitualhas
