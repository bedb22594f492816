format 1
# Feminine nouns, European and Brazilian, in spellings from before and after 1990.
# Model-written from general knowledge of the language; no corpus or dictionary was used.

[noun-f]
aba abadessa abadia abdicação abelha abertura abjeção ablação ablução abnegação abóbada abóbora abobrinha abolição
abordagem abrangência abrasão abreviação abreviatura absolvição absorção abstenção abstinência abstração abstracção
abundância acácia academia ação acareação acção aceção aceitação aceleração acelga acepção acerola acessibilidade
acetona acha achega acidez aclamação aclimatação acne acomodação açorda acreditação acrimónia acrimônia acrobacia
acrópole acta activação actividade actriz actuação actualidade actualização açucena acuidade acumulação acupunctura
acupuntura acusação acústica acutilância adaga adaptação adega adenda adequação aderência adesão adição adivinha
adivinhação adjacência adjudicação administração administradora admiração admissão admoestação adoção adolescência
adopção adoração adrenalina adstringência aduana adubação aduela adulação adulteração adutora adversária adversidade
advertência advocacia advogada aeróbica aerodinâmica aeromoça aeronáutica aeronave afabilidade afasia afectação afeição
aferição afetação afetividade afilhada afiliada afinação afinidade afirmação afixação aflição afluência afonia afronta
afta agência agenda agilidade agiotagem agitação aglomeração agonia agravante agregação agremiação agressão
agressividade agricultora agricultura agroindústria agronomia agropecuária agrura água água-de-colónia água-de-colônia
água-forte água-furtada água-marinha água-pé água-viva aguada aguadilha aguardente aguarela aguarrás agudeza águia
agulha agulheta aia aids ajuda ala alabarda alameda alavanca alavancagem albarda albergaria albufeira albumina alça
alcachofra alcáçova alçada alcalinidade alcaparra alcateia alcatéia alcatifa alcatra alcoolemia alcoolémia alcova
alcoviteira alcunha aldeã aldeia aldeola aldraba aldrabice alegação alegoria alegria alemã alergia alfabetização alface
alfafa alfaia alfaiataria alfândega alfarroba alfarrobeira alfazema alfinetada alforreca alforria alga algaraviada
algazarra álgebra algema algibeira alheira alheta aliada aliança alienação alimentação alínea alíquota aljava alma
almofada almofadinha almôndega almotolia alocação alocução alopecia alpaca alpercata alquimia alta alta-costura
alta-fidelidade alta-tensão alteração altercação alteridade alternância alternativa alteza altimetria altitude altivez
altura alucinação alumina aluna alusão aluvião alvenaria alvéola alvorada alvura ama ama-seca amabilidade amada amálgama
amargura amarra amarração amazona ambição ambiência ambiguidade ambigüidade ambivalência ambrosia ambulância ameaça
ameba ameia amêijoa ameixa ameixeira amêndoa amendoeira amenidade americana amiga amígdala amigdalite amizade amnésia
amnistia amolação amónia amônia amonite amora amoreira amortização amostra amostragem ampliação amplidão amplitude
ampola ampulheta amputação amurada anã anágua analgesia análise analogia anamnese anarquia anatomia anca ancestralidade
anchova anciã âncora ancoragem andadura andança andorinha anedota anemia anémona anêmona anestesia anexação anfetamina
anfíbola anfitriã ânfora angariação angina angiografia angioplastia angiosperma angolana angra angústia anilha animação
animosidade aniquilação anisotropia anistia anomalia anomia anorexia anormalidade anotação anoxia ânsia ansiedade anta
ante-estreia antecâmara antecedência antecessora antecipação antena antepara antera antestreia antevéspera antevisão
antiguidade antigüidade antinomia antipatia antítese antologia antracite antropofagia antropóloga antropologia anuência
anuidade anulação aorta apanha apara aparelhagem aparência aparição apatia apatite apelação apendicite apetência
apicultura aplicação apneia apnéia apólice apologia apoplexia apoquentação aposentação aposentada aposentadoria aposição
aposta apostasia apostila apóstrofe apoteose app apreciação apreensão aprendizagem apresentação apresentadora
apropriação aprovação aproximação aptidão apuração aquacultura aquaplanagem aquarela aquicultura aquiescência aquisição
aragem aragonite arandela aranha arapuca arara arara-azul araucária árbitra arbitragem arbitrariedade arborização arca
arcada arcose ardência ardósia área areia arena arenga aresta argamassa argentina argila argola argúcia arguição
argüição arguida argumentação ária aridez aristocracia aritmética arma armação armada armadilha armadura armaria
armazenagem arnica aroeira arqueóloga arqueologia arquibancada arquidiocese arquitecta arquitectura arquiteta
arquitetura arquitrave arraia arrancada arrecada arrecadação arregimentação arrelia arrematação arremetida arriba
arribação arritmia arroba arrogância arruaça arruaceira arruada arruda arruela arrumação arrumadeira arte artéria
arteriosclerose artesã articulação artilharia artimanha artrite artroscopia artrose árvore asa ascendência ascensão
ascese ascite asfixia asinha asma asneira aspa aspereza aspiração aspirina assadeira assadura assassina assembleia
assembléia assembleia-geral assepsia asserção assertividade assessora assessoria assiduidade assimetria assimilação
assinatura assistência assoalhada associação associada assombração assunção astenia astenosfera astrofísica astrologia
astronáutica astronomia astúcia ata atadura atalaia ataxia atenção atenuação atenuante aterosclerose aterragem
aterrissagem atiradeira atiradora atitude ativação atividade atmosfera atonia atracação atração atracção atractividade
atratividade atribuição atribulação atriz atrocidade atrofia atuação atualidade atualização audácia audição audiência
auditora auditoria aula aura auréola aurícula aurora auscultação ausência austeridade autarquia autenticação
autenticidade auto-ajuda auto-estima auto-estrada auto-imagem auto-regulação auto-suficiência autoajuda autoavaliação
autobiografia autocensura autoconfiança autocracia autocrítica autodefesa autodestruição autodeterminação autoescola
autoestima autoestrada autogestão autoimagem automação automatização automotora autonomia autópsia autora autoria
autoridade autorização autorregulação autossuficiência autuação avalancha avalanche avaliação avançada avareza avaria
ave aveia avelã aveleira avenca avença avenida aventura aventureira averbação averiguação aversão aviação avicultura
avidez avifauna avioneta avó axila azáfama azagaia azálea azaleia azeda azedura azeitona azenha azia azinhaga azinheira
azulejaria baba babá babosa bacalhoada bacia baciada bactéria bacteriologia badalada baderna baforada baga bagaceira
bagageira bagagem bagatela baguete baguette bagunça baía baiana baila bailarina bainha baioneta baixa baixa-mar baixada
baixaria baixela baixeza bajulação bala balaclava balada balança balaustrada balbúrdia baleia baleia-azul balela
balística baliza balizagem balneoterapia balsa banalidade banalização banana banana-da-terra bananeira banca bancada
bancária bancarrota banda bandagem bandalheira bandana bandarilha bandeira bandeirada bandeirinha bandeirola bandeja
bandidagem bandoleira banha banheira banqueta baqueta barafunda barata barba barbacã barbada barbaridade barbárie
barbatana barbearia barbela barbicha barca barcaça barganha barita barite baronesa baronia barra barraca barragem
barranca barreira barrela barretina barrica barricada barriga barrigada barulheira base basílica bastarda bastonada
bastonária bata batalha batalhadora batata batata-doce batedeira batelada bateria batida batimetria batina batota
batucada batuta baunilha bauxita bauxite bazófia bazuca beata beatificação beatitude bebedeira beberagem bebida beca
begónia begônia beira beira-mar beira-rio beirada beladona beldade beldroega beleza beligerância beliscadura
bem-aventurança benção bênção beneficência beneficiação beneficiária benesse benevolência benfeitoria bengala bentonite
benzedeira benzedura benzina bergamota beringela berinjela berlinda berma bermuda berraria besta besteira beterraba
betonagem betoneira bétula bexiga bezerra bíblia bibliografia biblioteca bibliotecária bica bicada bicampeã bicha
bicharada bicharia bicicleta bienal bifana bifurcação bigamia bigorna bijutaria bijuteria bile bilha bilheteira
bilheteria bílis biocenose biodiversidade bioética biofísica biografia bióloga biologia biomassa biomecânica biomedicina
biometria biopsia biópsia bioquímica biosfera biota biotecnologia biotite bipolarização biqueira birita birra biruta
bisavó bisbilhotice bisca bisnaga bisneta bissetriz bitola bizarria blasfémia blasfêmia blenda blindagem blitz
blogosfera blogueira blusa boa-fé boa-nova boa-vontade boataria boate bobagem bobeira bobina bobine boca boçalidade
bocarra boceta bochecha boda bodega boemia boémia bofetada boga boia bóia boiada boina bola bolacha bolada boleia bolha
bolhinha bolina bolinha bolota bolsa bolseira bomba bomba-relógio bombagem bombarda bombazina bombeira bombinha bombona
bonança bondade boneca bonificação bonomia boquilha boquinha borboleta borbulha borda bordadeira bordadura bordoada
borga borla borra borracha borracharia borralha borrasca bossa bosta bota botânica botelha botica botija botina botoeira
bouça boutique braça braçada braçadeira bracelete bradicardia braguilha brancura brandura brânquia brasa braseira
brasileira bravata bravura breca brecha brejeirice brenha brevidade briga brigada brilhantina brincadeira briófita brisa
brita britadeira britagem britânica broa broca brochura bromélia bronca bronquiolite bronquite brotoeja brucelose bruma
bruschetta brusquidão brutalidade bruxa bruxaria bucha buganvília bugiganga bujarrona bula bulha bulimia bunda
buraqueira burca bureta burguesia burla burocracia burra burrice bursite busca bússola butique buzina buzinadela
caatinga cabaça cabaia cabala cabana cabeça cabeçada cabeceira cabeçorra cabeleira cabeleireira cabidela cabina cabine
cabocla cabotagem cabra cabra-cega cabrita caça caçada caçamba cacaria caçarola cacetada cachaça cachaçaria cacheira
cachimónia cachoeira cachopa cachorra cacimba caçoada cacofonia cadeia cadeira cadeirinha cadela cadência caderneta
caducidade cafeína cafetaria cafeteira cafeteria caiação cãibra câimbra caipirinha caixa caixa-d'água caixa-forte
caixa-negra caixa-preta caixilharia caixinha cal calada calamidade calandra calça calçada calçadeira calcedónia
calcificação calcinação calcinha calcita calcite calcopirite calculadora calda caldeira caldeirada caldeiraria calefação
caleira calendarização calêndula calha calibração calibragem caliça calidez caligrafia calma calmaria caloira caloria
calosidade calota caloura calúnia calva calvície cama camada câmara camaradagem camareira camarilha cambada cambalhota
cambota cambraia camélia câmera caminhada caminhonete camionagem camioneta camionete camisa camiseta camisinha camisola
camomila campa campainha campanha campânula campeã campina camponesa camuflagem camurça cana cana-de-açúcar canábis
canadiana canaleta canalhice canalização canastra canavieira canção cancela cancerologia candeia candela candidata
candidatura candidíase candonga candura caneca canela caneleira canelura caneta cânfora canga canhoneira canhota
canibalização canícula canja canjica canoa canoagem canola canonização canseira cantada cantaria cantarinha cantata
cantiga cantilena cantina cantoneira cantora cantoria cânula capa capacidade capacitação capacitância capela capelania
capelinha capicua capilaridade capinha capitã capitação capital capitalização capitania capitulação capivara capoeira
capota capotagem cápsula captação captura capuchinha cara carabina característica caracterização carambola caranguejeira
carapaça carapinha carapuça caraterística caravana caravela carbonização carcaça carceragem cardiologia cardiomiopatia
cardiopatia careca carenagem carência carepa carestia careta carga cariátide caricatura carícia caridade cárie carlinga
carnaúba carne carniça carnificina carocha carochinha carolice carona carótida carpa carpete carpideira carpintaria
carqueja carraça carranca carraspana carreata carregadeira carreira carreta carretilha carriça carrinha carroça
carroçaria carroceria carrocinha carruagem carta carta-branca cartada carteira cartela cartilagem cartilha cartografia
cartola cartolina cartomancia cartucheira caruma carvoaria casa casa-forte casa-grande casa-mãe casa-museu casaca
casamata casamenteira casca cascalheira cascata cascavel caseína caseira caserna casinha casota caspa casquinha cassação
cassete cassiterite casta castanha castanha-do-pará castanheira castanhola castidade castração casualidade casuística
catação catadora catadupa catálise catalogação catana cataplana cataplasma catapora catapulta catarata catarse
catástrofe catatua cátedra catedral categoria catenária catequese caterva catinga católica catraca catraia caução cauda
caulinite causa causalidade cautela cava cavaca cavadela cavala cavalaria cavalariça cavaleira cavalgada cavalgadura
cavaqueira cave caveira caverna cavidade cavilha cavitação caxumba cebola cebolada cebolinha cedência cedilha cédula
cefalalgia cefaleia cefaléia cegonha cegueira ceia ceifa ceifeira cela celebração celebridade celeridade celeuma célula
célula-tronco celulite celulose cena cenógrafa cenografia cenoura censura centelha centena centopeia centopéia central
centralidade centralização centrífuga centrifugação cepa cera cerâmica cerca cercadura cercania cerda cereja cerejeira
cerimónia cerimônia cerração certeza certidão certificação cerveja cervejaria cervejeira cerviz cesárea cesariana
cessação cessão cesta cestaria cetona cevada chácara chacina chacota chaga chalaça chaleira chalota chalupa chama
chamada chaminé chamuça chamuscadela chance chancela chancelaria chanchada chanfana chantagem chapa chapada chaparia
chapelaria chapeleira chapinha charada charanga charcutaria charge charlatanice charneca charneira charrete charrua
chatice chave chavelha chávena checagem chefatura chefia chegada cheia chiadeira chibata chibatada chicana chicória
chicotada chila chilreada chinchila chinela chinesa chinesice chinfrineira chispa choca choça chocadeira chocalhada
choldra choperia choradeira choupana chouriça chufa chulipa chumaceira chumbada chupeta churrascada churrascaria
churrasqueira chusma chuteira chuva chuvada chuvarada ciabatta cianobactéria ciática cibernética cibersegurança cicatriz
cicatrização ciclofaixa ciclovia cicuta cidadã cidadania cidade cidade-estado cidade-satélite cidadela cidadezinha cidra
cidreira ciência cifra cigana cigarra cigarreira cigarrilha cilada cilha cilindrada cimalha cimeira cimentação
cimenteira cimitarra cinemateca cinemática cinematografia cinética cinta cintigrafia cintilação cintilografia cintura
cinza ciranda circulação circuncisão circunferência circunscrição circunspeção circunstância circunvalação cirrose
cirurgia cirurgiã cisão cisterna cistite citação cítara citologia citricultura ciumeira civilidade civilização cizânia
clamídia clandestinidade claque clara claraboia clarabóia clareira clareza claridade clarificação clarividência classe
classificação claustrofobia cláusula clausura clava clave clavícula clemência cleptomania clientela climatologia clínica
clivagem cloaca clonagem clorite clorofila co-autora co-incineração co-produção coabitação coação coacção coadjuvação
coagulação coalhada coalizão coautora coautoria cobaia cobardia coberta cobertura cobiça cobra cobradora cobrança coca
cocada cocaína cocção cócega coceira cocheira cochonilha cóclea coda côdea codeína codificação codorna codorniz coelha
coerção coerência coesão coexistência cofragem cogitação cognição coifa coima coincidência coisa coisinha coitada cola
colaboração colaboradora colação colagem colcha colcheia coleção colecção colecta colectânea colectividade colegialidade
coleira cólera coleta coletânea coletividade colheita colher colherada cólica coligação colina colisão colite colmeia
colméia colocação colónia colônia colonização colonizadora colonoscopia coloração coluna colunata colza comadre comanda
comarca combatividade combinação comborça combustão comédia comemoração comenda comentadora comercialização comichão
comida comilança cominação comiseração comissão comissária comissura comitiva commodity comoção cómoda cômoda comodidade
compactação compaixão companheira companhia comparação comparência comparticipação compatibilidade compensação
competência competição competidora competitividade compilação complacência compleição complementação complementaridade
completude complexidade complicação componente comporta composição compositora compostagem compostura compota compra
compradora compreensão compressa compressão compressibilidade comprovação compulsão computação comuna comunhão
comunicação comunicadora comunidade comutação concatenação concavidade conceção concentração concepção concertação
concertina concessão concessionária concha conciliação concisão conclusão concomitância concordância concordata
concórdia concorrência concreção concretização concubina concupiscência concussão condecoração condenação condensação
condescendência condessa condição condicionante condolência condução conduta condutividade condutora conectividade
conetividade conexão confeção confecção confederação confeitaria confeiteira conferência confiabilidade confiança
confidência confidencialidade configuração confirmação confiscação confissão conflagração conflitualidade confluência
conformação conformidade confraria confraternização confrontação confusão congelação congestão congregação congruência
conífera conivência conjectura conjetura conjugação conjunção conjuntiva conjuntivite conjuntura conjura conjuração
conotação conquilha conquista consagração consanguinidade consciência consciencialização conscientização consecução
conselheira consequência conseqüência conserva conservação conservadora conservatória consideração consignação
consistência consoada consoante consola consolação consolidação consonância conspiração constância constante constatação
constelação consternação constipação constitucionalidade constituição constrição construção construtora consulesa
consulta consultora consultoria consumação consumidora conta conta-corrente contabilidade contadora contagem
contaminação contemplação contemporaneidade contenção contenda contestação contextualização contiguidade continência
contingência continuação continuidade contorção contra-indicação contra-informação contra-ofensiva contra-ordenação
contra-revolução contração contracapa contracção contraceção contracena contracepção contracultura contradança
contradição contraespionagem contrafação contrafacção contraindicação contrainformação contraluz contramão contramedida
contraofensiva contraordenação contrapartida contraposição contraproposta contraprova contrariedade contrarrevolução
contratação contravenção contribuição contrição controladora controvérsia contundência contusão conurbação convalescença
convecção convenção conveniência convergência conversa conversação conversão conversibilidade convexidade convicção
convidada convivência convocação convocatória convulsão cooperação cooperativa cooptação coordenação coordenada
coordenadora coordenadoria coorte copa copeira cópia copiadora coprodução cópula coqueluche cor coragem corbelha corça
corcova corcunda corda cordialidade cordilheira cordoalha cordoaria coreógrafa coreografia corja córnea corneta cornija
cornucópia coroa coroação corola coronária coronha coronhada corporação corpulência correção correcção correctora
corredeira corredora corregedoria correia correlação corrente correnteza correria correspondência corretagem corretora
corrida corriola corrosão corrupção corruptela corte cortesã cortesia cortiça corticeira cortina cortisona coruja
corveta corvina cosmética cosmogonia cosmologia cosmovisão costa costaneira costela costeleta costura costureira cota
cotação cotização cotovelada cotovia coudelaria couraça courela coutada couve couve-flor cova covardia coveira covinha
coxa coxia coxinha cozedura cozinha cozinheira craca crase cratera craveira cravelha creatina creatinina creche
credencial credibilidade credora credulidade cremação cremalheira crença crendice crepitação cretinice cria criação
criada criadagem criadora criança criançada criancinha criatividade criatura criminalidade criminalização criminologia
criminosa crina criogenia cripta criptografia criptomoeda crisálida crise crista cristã cristaleira cristalização
cristalografia cristandade crítica cromatina cromatografia crónica crônica cronologia cronometragem crosta crucificação
crueldade crueza crusta cruz cruzada cruzeta cuba cubagem cubata cueca cuia cuíca cuidadora culatra culinária
culminância culpa culpabilidade cultura cumeada cumeeira cumplicidade cunha cunhada cunhagem cupidez cúpula cura
curadora curadoria curandeira curatela curetagem curgete cúria curiosidade curta curta-metragem curtição curva curvatura
cuspidela cusquice custódia customização cutelaria cutícula cútis czarina dactilografia dádiva dália dama danação dança
dançarina danceteria data datação datilografia deambulação debandada debênture debilidade debulha debulhadora década
decadência decana decantação decapitação deceção decência decepção decifração decisão declamação declaração declinação
declividade decolagem decomposição decoração decoradora decorrência decrepitude decretação dedada dedaleira dedicação
dedicatória dedução defasagem defecação defensiva defensora defensoria deferência defesa deficiência definição deflação
deflagração deformação deformidade defunta degeneração degenerescência deglutição degola degradação degustação deidade
deixa delação delegação delegacia delegada deliberação delicadeza delícia delimitação delinquência delinqüência delonga
demagogia demanda demão demarcação demasia demência demissão democracia democracia-cristã democratização demografia
demolição demonstração demora dendrite dengue denominação denotação densidade dentada dentadura dentição dentina dentuça
denúncia deontologia dependência depilação deportação deposição depravação depreciação depredação depressão depuração
deputação deputada deriva derivação derivada dermatite dermatologia derme derrama derrapagem derrocada derrogação
derrota derrubada desabilitação desaceleração desactivação desafetação desagregação desaparição desapropriação
desaprovação desarmonia desarrumação desarticulação desatenção desativação desavença desburocratização descamação
descaracterização descarbonização descarga descendência descentralização descida desclassificação descoberta descolagem
descolonização descompostura descompressão desconcentração desconexão desconfiança desconformidade desconstrução
descontaminação descontinuidade descontração descortesia descrença descrição descriminalização desculpa desdita
desembocadura desempregada desenvoltura deserção desertificação desesperança desestabilização desfaçatez desfeita
desflorestação desfolhada desforra desgarrada desgraça desidratação designação desigualdade desilusão
desindustrialização desinência desinfeção desinfecção desinformação desintegração desintoxicação desistência deslealdade
deslocação desmobilização desmontagem desmoralização desmotivação desnacionalização desnutrição desobediência
desocupação desolação desoneração desonestidade desonra desordem desorganização desorientação desova despedida
despenalização despensa despersonalização despesa despistagem despoluição despreocupação desproporção desqualificação
desregulação desregulamentação dessalinização destilação destilaria destinação destituição destreza destrinça destruição
desumanidade desunião desvalorização desvantagem desventura desvinculação deteção detecção detenção detentora
deterioração determinação detonação deturpação deusa devassa devassidão devastação devedora devoção devolução devota
dezena diabase diabetes diabrura diáclase diacronia diagénese diagênese diagonal diagramação dialéctica dialética
diálise dianteira diária diarreia diarréia diáspora diástole diatomácea diatomite diatribe dica dicção dicotomia
didáctica didática dieta difamação diferença diferenciação dificuldade difração difteria difusão digestão digitação
digitalização dignidade digressão dilação dilatação diligência diluição dimensão diminuição dinamarquesa dinâmica
dinamite dinamização dinastia dinheirama diocese dioptria dioxina diplomacia direção direção-geral direcção
direcção-geral directiva directora directora-geral directoria directriz direita diretiva diretora diretora-geral
diretoria diretriz disciplina discípula discografia discordância discórdia discoteca discrepância discrição
discricionariedade discriminação discussão disenteria disfagia disfasia disfunção disjunção dislexia dislipidemia
disparada disparidade dispensa dispepsia dispersão displasia displicência dispneia dispnéia disponibilidade
disponibilização disposição disputa disquete disrupção dissecação disseminação dissensão dissertação dissidência
dissimetria dissimulação dissipação dissociação dissolução dissonância dissuasão distância distensão distinção distopia
distorção distração distracção distribuição distribuidora distrofia ditadura diurese diva divagação divergência diversão
diversidade diversificação diverticulite dívida divindade divisa divisão divisória divulgação dízima doação doadora
dobra dobrada dobradiça dobradinha dobradura dobragem doca doçaria doceira docência docilidade documentação doçura
doença doida doidice dolarização dolina dolomita dolomite doméstica domesticação dominação dominância dona dona-de-casa
dondoca doninha donzela dopagem dopamina dor dormência dormida dorna dosagem dose dosimetria dotação dourada doutora
doutoranda doutrina doutrinação draga dragagem drágea drageia dramatização dramaturga dramaturgia drenagem droga drogada
drogaria drusa dualidade dublagem ducha ductilidade duna dupla duplicação duplicata duplicidade duquesa durabilidade
duração dureza dúvida dúzia ebulição echarpe écharpe eclâmpsia eclosão eclusa ecografia ecologia economia ecovia edição
edificação edilidade editora editoria educação educadora efeméride efervescência eficácia eficiência efígie efusão égide
égua eira ejaculação elaboração elasticidade electricidade electrólise electrónica elegância elegia elegibilidade
eleição eleitora eletricidade eletrólise eletrónica eletrônica elevação eliminação eliminatória elipse elisão elite
eloquência eloqüência elucidação ema emanação emancipação embaixada embaixadora embaixatriz embalagem embarcação
embocadura embolia emboscada embraiagem embreagem embriaguez embriologia embrulhada emenda ementa emergência emigração
eminência emissão emissora emoção empada empadinha empáfia empanada empatia empena empilhadeira empregabilidade
empregada empreitada empreiteira empresa empresa-mãe empresária empunhadura emulação emulsão encadernação encarnação
encefalite encefalopatia encenação encenadora enceradeira enchente enchova encíclica enciclopédia encomenda encosta
encrenca encruzilhada endemia endívia endocardite endocrinologia endorfina endoscopia energia ênfase enfermagem
enfermaria enfermeira enfermidade enfiada engenharia engenheira engenhoca engorda engrenagem enguia enologia enormidade
enrascada enseada entidade entoação entonação entorse entrada entranha entrega entrelinha entremeada entressafra
entrevista entrevistada entropia enumeração enunciação envergadura enviada envolvência enxada enxaqueca enxerga enxertia
enxó enxovia enxurrada enzima epidemia epidemiologia epiderme epifania epiglote epígrafe epilepsia epistemologia
epístola época epopeia epopéia equação equidade eqüidade equipa equipagem equiparação equipe equitação equivalência era
ereção erecção ermida erosão erradicação errância errata erudição erupção erva erva-cidreira erva-doce erva-mate
ervanária ervilha esbelteza escada escadaria escala escalação escalada escama escapada escapadela escapatória escápula
escara escaramuça escarlatina escarpa escassez escavação escavadeira escavadora esclerose escoada escola escolaridade
escolástica escolha escoliose escolta escopeta escora escória escoriação escorregadela escorrência escotilha escova
escovagem escrava escravatura escravidão escrita escritora escritura escrituração escrivã escrivaninha escudela
escuderia escultora escultura escuma escumadeira escuna escuridão escusa escuta esfera esferográfica esferovite esfinge
esfoliação esfrega esfregona esganadura esgrima esguelha esmeralda esmola espada espadeirada espádua espanhola esparrela
espátula especialidade especialização especiaria espécie especificação especificidade espectadora espectroscopia
especulação espeleologia espelunca espera esperança esperteza espessura espetada espiã espiada espiga espingarda espinha
espionagem espiral espiritualidade esplanada espoleta espoliação esponja espontaneidade espora esposa espreguiçadeira
espreita espuma esquadra esquadria esquadrilha esquerda esquina esquisitice esquiva esquizofrenia essência estabilidade
estabilização estaca estacada estação estada estadia estafa estafeta estagiária estagnação estalactite estalada
estalagem estalagmite estampa estamparia estampilha estância estante estatal estática estatística estátua estatuária
estatueta estatura esteira estela estenografia estenose estepe esterilidade esterilização estética esteva estiagem
estica estilística estima estimação estimativa estimulação estirpe estiva estocada estocagem estola estomatite
estomatologia estopa estória estrada estrangeira estranheza estratégia estratificação estratigrafia estratosfera
estrebaria estreia estréia estreiteza estrela estrela-do-mar estrelinha estria estribeira estricnina estridência estrofe
estrutura estruturação estufa estupefação estupefacção estupidez etapa eternidade ética etimologia etiologia etiqueta
etnia etnografia eucaristia euforia eugenia eurodeputada eutanásia evacuação evangelização evaporação evasão evasiva
evidência evocação evolução ex-colónia ex-colônia ex-companheira ex-deputada ex-esposa ex-ministra ex-mulher ex-namorada
ex-prefeita exactidão exaltação exatidão exaustão exceção excelência excentricidade excepção excitação exclamação
exclusão exclusividade excomunhão excreção excrescência excursão execução executiva exegese exibição exigência
exiguidade existência exoneração exorbitância exortação expansão expectativa expedição experiência experimentação
expetativa expiação expiração explanação explicação explicadora exploração explosão exportação exportadora exposição
expressão expressividade expropriação expulsão extensão extinção extorsão extração extracção extradição extravagância
extrema-direita extrema-esquerda extrema-unção extremidade extrusão exuberância exumação fábrica fabricação fábula faca
facada façanha fação facção face faceta fachada fácies facilidade factura facturação faculdade fada fadiga fagocitose
fagulha faia faiança faina faísca faixa fala falácia falange falcatrua falcoaria falência falésia falha falsidade
falsificação falta falua fama família familiaridade faneca fanfarra fanfarronice fantasia fantasmagoria fantochada farda
fardagem faringe faringite farinha farinheira farmacêutica farmácia farmacologia farmacopeia farofa farpa farpela farra
farroupilha farsa fartura fáscia fascinação fase fasquia fatalidade fateixa fatia fatiota fatura faturação fauna fava
favela faxina faxineira fazenda fazendeira fé febra febre fechadura fécula fecundação fecundidade federação feição
feijoada feira feita feitiçaria feiticeira feitoria feitura feiura felicidade felicitação fêmea feminilidade fenda
fenomenologia fera féria ferida fermentação ferocidade ferradura ferragem ferramenta ferraria ferroada ferrovia ferrugem
fertilidade fertilização fervura festa festança festinha festividade fiabilidade fiação fiada fiadora fiança fibra
fibrilação fibrilhação fibromialgia fibrose fíbula ficção ficha fidalga fidalguia fidelidade fieira figa figueira figura
figura-chave figuração figurinha fila filantropia filarmónica filarmônica filatelia fileira filha filharada filhó filhós
filiação filial filigrana filmagem filmografia filologia filósofa filosofia filoxera filtração filtragem fímbria final
finalidade finalização finança financeira fineza finitude finta fintech finura firma firmeza fiscalidade fiscalização
fisga fisgada física fisiologia fisionomia fisioterapia fissão fissura fístula fita fivela fixação flacidez flâmula
flanela flatulência flauta flebite flecha fleuma flexão flexibilidade flexibilização flor flora floração floreira
floresta florestação floricultura flotilha fluência fluidez fluorescência fluorite flutuação fobia foca focagem fofoca
fogaça fogueira foice folga folha folhagem folhinha folia foliação fome fonética fonoaudiologia fonologia fonte forca
força força-tarefa forja forma fôrma formação formadora formalidade formatação formatura fórmica formiga formosura
fórmula formulação fornada fornalha fornecedora forquilha forra forragem fortaleza fortificação fortuna fossa
fossilização foto fotocópia fotocopiadora fotógrafa fotografia fotogrametria fotomontagem fotonovela fotossíntese foz
fração fracção fractura fraga fragata fragilidade fragmentação fragrância frágua fralda framboesa francesa francesinha
franga franja franqueza franquia fraqueza frase fraseologia fraternidade fratura fraude frecha freguesa freguesia freira
frenagem frente frequência freqüência fresa frescura fresta fricção frieira frieza frigideira frigidez frincha fritada
fritadeira fritura frivolidade fronde fronha frontaria fronte fronteira frota frouxidão frugalidade fruição frustração
fruta fruta-pão fruteira fruticultura frutose fuça fuga fugacidade fuinha fulana fuligem fumaça fumarada fumarola função
funcionalidade funcionária funda fundação fundadora fundamentação fundição fundura funerária funilaria furadeira
furgoneta fúria furna fusão fuselagem futilidade fuzilaria gabardina gabardine gabarolice gadanha gafe gagueira gaguez
gaiola gaita gaivota gaja gala galantaria galáxia galé galena galera galeria galhardia galheta galhofa galinha galocha
galopada gama gamba gambiarra gamela ganadaria ganância gandaia ganga gangorra gangrena gangue ganza garagem garantia
garça garçonete gardénia gardênia gare garfada gargalhada garganta gargantilha gárgula garina garoa garota garotada
garoupa garra garrafa garrafada garrafeira garraiada garupa gasolina gasolineira gasosa gastrenterite gastrite
gastroenterite gastronomia gata gatinha gávea gaveta gaze gazela gazeta gazua geada geladeira gelatina geleia geléia
geleira gelosia gema gémea gêmea genealogia generalidade generalização generosidade génese gênese genética gengiva
gengivite genialidade genitália genitora gentalha gente gentileza geodesia geodinâmica geofísica geografia geóloga
geologia geometria geomorfologia geopolítica geoquímica geotecnia geotermia geração geradora gerência geriatria
geringonça germinação gesta gestação gestante gestão gestora giesta gilete ginástica gincana ginecologia ginga ginja
ginjinha girafa girândola gíria glaciação glande glândula gleba glicemia glicerina glicínia glicose globalidade
globalização glória glosa glote glucose goela goiaba goiabada goiabeira goiva gola goleada goleira golfada golpada goma
gôndola gonorreia gonorréia gordura gorjeta gota goteira gotícula governabilidade governação governadora governança
governanta grã-cruz grã-duquesa graça gradação grade graduação grafia gráfica grafita grafite grainha gralha grama
gramática gramínea grana granada grandeza grandiosidade granja granola granulometria gratidão gratificação gratuidade
gratuitidade gravação gravadora gravata grávida gravidade gravidez gravilha graviola gravitação gravura graxa greda grei
grelha grelhada grenha greta greve grife grilheta grinalda gripe gritaria grosa groselha grosseria grossura grota grua
gruta guarda guardiã guarida guarita guarnição gueixa guelra guerra guerreira guerrilha guia guilda guilhotina guinada
guirlanda guisa guita guitarra guitarrada gula gulodice guloseima guria habilidade habilitação habitação harmonia
harmónica harmônica harmonização harpa harpia hashtag hasta haste hecatombe hegemonia hélice hematita hematite
hematologia hemeroteca hemodiálise hemofilia hemoglobina hemorragia hemorroida hemorróida hena hepatite hera heráldica
herança herdade herdeira hereditariedade heresia hermenêutica hérnia heroína hesitação heterogeneidade hibernação hidra
hidratação hidráulica hidrelétrica hidroeléctrica hidroelétrica hidrogeologia hidroginástica hidrografia hidrólise
hidrologia hidrosfera hidrovia hiena hierarquia higiene hilaridade hipérbole hiperinflação hiperligação hipertensão
hipertrofia hipnose hipocondria hipocrisia hipófise hipoglicemia hipoteca hipotensão hipotenusa hipotermia hipótese
hipóxia histamina histerectomia histeria histologia história historiadora historieta historiografia holding hombridade
homenagem homeopatia homeostase homepage homilia homofobia homogeneidade homóloga homologação homossexualidade
honestidade honra honradez honraria hora hora-extra horda hormona horta hortaliça hortelã hortênsia horticultura
hospedagem hospedaria hospedeira hospitalidade hospitalização hoste hóstia hostilidade hotelaria hulha humanidade
humidade humildade humilhação iconografia icterícia ida idade ideia idéia ideia-chave identidade identificação ideologia
idiossincrasia idiotice idolatria idoneidade idosa ignição ignomínia ignorância igreja igualdade iguana iguaria ilação
ilegalidade ilha ilharga ilhota ilicitude iluminação iluminura ilusão ilustração ilustradora imagem imaginação
imagiologia imaturidade imbecilidade imensidade imensidão imersão imigração iminência imitação imobiliária imobilidade
imoralidade imortalidade impaciência imparcialidade imparidade impedância imperatriz imperfeição imperícia
impermeabilização impertinência impetuosidade impiedade implantação implementação implicação implicância implosão
imponência impopularidade importação importadora importância imposição impossibilidade impostura impotência imprecação
imprecisão imprensa impressão impressora imprevisibilidade improbidade improcedência improvisação imprudência impugnação
impulsão impunidade impureza imputação imundície imunidade imunização imunodeficiência imunologia inação inacção
inactividade inadequação inadimplência inanição inaptidão inatividade inauguração incapacidade incerteza incidência
incineração incineradora incisão incitação inclemência inclinação inclusão incoerência incógnita incompatibilidade
incompetência incompreensão incongruência inconsciência inconsistência inconstância inconstitucionalidade incontinência
inconveniência incorporação incorporadora incredulidade incrustação incubação incubadora incumbência incúria incursão
indagação indecência indecisão indefinição indemnização indenização independência indexação índia indicação indiferença
indigência indigestão indignação indignidade indirecta indireta indisciplina indiscrição indisponibilidade indisposição
individualidade índole indolência indução indulgência indumentária indústria industrialização ineficácia ineficiência
inépcia inércia inerência inexistência inexperiência infâmia infância infanta infantaria infantilidade infeção infecção
infelicidade inferência inferioridade infertilidade infestação infidelidade infiltração infinidade inflação inflamação
inflexão inflorescência influência influenciadora influenza infografia informação informalidade informática
infra-estrutura infração infracção infraestrutura infusão ingenuidade ingerência ingestão inglesa ingratidão íngua
inibição iniciação inicial iniciativa inimiga inimizade iniquidade iniqüidade injeção injecção injunção injúria
injustiça inocência inoperância inovação inquietação inquietude inquilina inquirição inquisição insanidade insatisfação
inscrição insegurança inseminação insensatez insensibilidade inserção insídia insígnia insignificância insinuação
insistência insolação insolência insolvência insónia insônia inspeção inspeção-geral inspecção inspecção-geral
inspectora inspetora inspiração instabilidade instalação instância instauração instituição instrução instrumentação
instrutora ínsua insubordinação insuficiência insulina insurgência insurreição íntegra integração integridade inteireza
inteligência intempérie intenção intendência intensidade intensificação intentona interação interacção interatividade
interceção intercepção intercessão interdependência interdição interface interferência interjeição interligação
interlocutora intermediação intermitência internação internacionalização internet interpelação interpolação interposição
interpretação interrogação interrupção interseção intersecção intervenção intimação intimidação intimidade intolerância
intoxicação intranet intranquilidade intransigência intrepidez intriga introdução intromissão introspeção introspecção
intrusa intrusão intuição inundação inutilidade invalidez invasão invectiva inveja invenção inventiva inverdade
invernada inversão investida investidura investigação investigadora inviabilidade invisibilidade invocação ioga
ionosfera ira íris irmã irmandade ironia irracionalidade irradiação irregularidade irrelevância irresponsabilidade
irreverência irrigação irritabilidade irritação irrupção isca isenção isóbara isometria isonomia isostasia isquemia
italiana iteração itinerância jabuticaba jabuticabeira jaca jactância jaguatirica jamanta janela jangada janta jantarada
japonesa jaqueira jaqueta jararaca jarda jardinagem jardineira jarra jaula jazida jeira jeropiga jiboia jibóia joalharia
joalheria joaninha joelhada joelheira jogada jogadora jogatina joia jóia joint-venture jorna jornada jovialidade juba
jubilação judia judiaria judicatura jugular juíza jujuba jukebox juliana jumenta junção junta juntura jura jurisdição
jurisprudência justaposição justeza justiça justificação justificativa juta juventude lã labareda lábia labuta laca
laçada laceração lacraia lactação lactose lacuna ladainha ladeira ladra ladroagem lady lagarta lagartixa lagoa lagosta
lágrima laguna laia laicidade laje lajota lama lambada lambança lambidela lambreta lamela lamentação lâmina laminagem
lâmpada lamparina lampreia lamúria lança lançadeira lanceta lancha lancheira lanchonete languidez lantejoula lanterna
lapa laparoscopia lapela lapidação lápide lapiseira laqueadura laranja laranjada laranjeira lareira largada largueza
largura laringe laringite larva lasanha lasca lascívia lassidão lástima lata latada lataria latência lateral latitude
latrina lauda lava lavadeira lavadora lavagem lavanda lavandaria lavanderia lavoura lavra lavradeira lealdade lebre
legalidade legalização legenda legendagem legião legislação legislatura legitimação legitimidade légua leguminosa lei
lei-quadro leira leitaria leiteira leitora leitura leiva lembrança lenda lêndea lenga-lenga lengalenga lenha lente
lentidão lentilha leoa lepra lerdeza lesão lésbica lesma letalidade letargia letra leucemia leva levada levedura leveza
leviandade levitação lexicografia lezíria lhaneza liana libelinha libélula liberação liberalidade liberalização
liberdade libertação libertinagem libido libra libré liça lição licença licenciada licenciatura licitação licitude lida
lide liderança liga ligação ligadura ligeireza lignite lima limalha liminar limitação limonada limonite limousine
limpeza limpidez limusina limusine lindeza linfa lingerie língua língua-mãe linguagem lingueta linguiça lingüiça
linguística lingüística linha linhaça linhagem lipoaspiração liquefação liquidação liquidez lira lírica lisonja lista
listagem listra lisura litania liteira literacia literatura litigância litografia litologia litosfera liturgia live
livraria livre-docência lixa lixeira lixívia lixiviação loa loba locação locadora localidade localização loção locomoção
locomotiva locução locutora lógica logística logomarca loiça loira loja lojinha lomba lombada lombalgia lombriga lona
longa-metragem longarina longevidade longitude lonjura lontra loquacidade lorota losna lota lotação lotaria loteria
lotérica louca louça loucura loura lousa lua lua-de-mel lubrificação lucerna lucidez lufa-lufa lufada lula luminária
luminosidade luneta lupa lura lusofonia luta lutadora luva luxação luxúria luz lycra má-fé má-formação má-língua
má-vontade maca maça maçã macaca macacada maçada macadâmia maçaneta macaquice maçaroca macarronada macaxeira macedónia
macela machada machadada machadinha macieira maciez maçonaria maconha macroeconomia mácula macumba madame madeira
madeireira madeixa madona madrasta madre madrepérola madressilva madrinha madrugada madureza mãe maestria maestrina
mafia máfia magia mágica magistrada magistratura magnanimidade magnésia magnetita magnetite magnificência magnitude
magnólia mágoa magreza maionese maioria maioridade mais-valia maisena maiúscula majestade majoração mala malagueta
malandragem malandrice malária maldade maldição maleabilidade maledicência maleita maleta malformação malga malha
malhação malharia malícia malta maluca maluquice malva malvadez mama mamã mamadeira mamãe mamata maminha mamografia
mamona mana manada mancha mancheia manchete mandala mandatária mandíbula mandinga mandioca maneira manga mangaba
mangueira manha manhã mania manicura manicure manif manifestação manilha manipulação manivela manjedoura manjerona
manobra manopla mansão mansarda mansidão manta manteiga mantilha manufactura manufatura manutenção mão mão-de-obra
mãozinha maqueta maquete maquette maquia maquiagem maquilhagem máquina maquinação maquinaria maracutaia marafona
maratona maravilha marca marcação marcenaria marcha marcha-atrás marchinha maré maré-cheia maresia marga margarida
margarina margem marginal marginalidade marginalização marimba marina marinada marinha marioneta marionete mariposa
mariscada marisqueira marmelada marmita marmota marola maromba marosca marquesa marquise marrada marreca marreta marta
martelada marujada máscara mascarada mascote masculinidade masmorra massa massagem masseira massificação mastectomia
mastigação mastite masturbação mata matadora matança matemática matéria matéria-prima materialidade maternidade matilha
matiné matinê matinée matraca matriarca matrícula matriz matrona maturação maturidade maxila máxima mazela meação meada
mecânica mecanização mecha meda medalha média média-metragem mediação mediadora mediana mediania mediateca médica
medicação medição medicina medida mediocridade meditação medula medusa megalomania megalópole megera meia meia-calça
meia-dúzia meia-entrada meia-final meia-hora meia-idade meia-irmã meia-lua meia-luz meia-maratona meia-noite meia-tigela
meia-volta meiguice meiose melancia melancolia melanina melatonina meleca melena melga melhora melhoria melodia membrana
memória menção mendicidade mendiga menina meninada meninge meningite meninice menopausa menoridade menos-valia
mensageira mensagem mensalidade menstruação menta mentalidade mente mentira mentirosa mentora mentoria mercadoria mercê
mercearia merda merenda merendeira merluza mesa mesa-de-cabeceira mesa-redonda mesada mescla meseta mesinha mesmice
mesquinhez mesquita messe mestiçagem mestra mestria mesura meta metade metadona metafísica metáfora metalinguagem
metalomecânica metalurgia metalúrgica metamorfose metástase meteorização meteorologia metodologia metonímia metragem
metralha metralhadora métrica metrologia metrópole mexerica mexida mezinha mialgia mica miçanga micção micose
microbiologia microbiota microeconomia microempresa microfibra microrregião microscopia mídia migalha migração mijadela
milha milícia milionária militância mímica mimosa mina mineração mineradora mineralização mineralogia míngua minhoca
mini-saia miniatura mínima minissaia minissérie ministra minoria minúcia minúscula minuta miopia mira miragem miríade
mirra miscelânea miscigenação miséria misericórdia misoginia miss missa missanga missão missionária missiva mistela
mística mistificação mistura mitigação mitocôndria mitologia mitose mitra miúda miudagem miudeza mixórdia mó moagem
mobília mobilidade mobilização moca moça moçada moção mochila mocidade mocinha moda modalidade modelação modelagem
moderação moderadora modernidade modernização modéstia modificação modinha modorra modulação moeda moela moenda mofa
moita mola moldagem moldura molecada molécula moleira moléstia moleza molhada monarquia monção monda monitora monitoria
monitorização monja monocultura monogamia monografia mononucleose monotonia monstruosidade monta montada montadora
montagem montanha montanha-russa montaria montra moqueca mora morada moradia moradora moral moralidade moratória
morbidade morbidez morbilidade morcela mordaça mordacidade mordedura mordida mordidela mordomia moreia morena morfina
morfologia morgue moringa morosidade morrinha morsa mortadela mortalha mortalidade mortandade morte mosca moscovite
mossa mostarda mostra mota motivação moto motocicleta motoneta motorizada motosserra motricidade moura mouraria mousse
movimentação mozarela muamba mucama muçarela mucosa muda mudança mudez mula mulata muleta mulher mulherada multa
multidão multinacional multiplicação multiplicidade múmia mundividência munheca munição municipalidade muralha mureta
muriçoca murta musa musculação musculatura museologia música musicalidade mussarela musse musselina mutação mutilação
mutualidade nabiça nação nacionalidade nacionalização nadadeira nadadora nádega nafta naftalina naifa namorada
nanotecnologia não-violência napa narceja narcose narina narração narradora narrativa nascença nascente nata natação
natalidade naturalidade naturalização natureza natureza-morta nau náusea náutica navalha navalhada nave navegabilidade
navegação neblina nebulosa nebulosidade nécessaire necessidade necrologia necrópole necropsia necrose nectarina nefrite
nefrologia nega negaça negação negativa negligência negociação negociata negra negritude neoplasia nervura nesga nêspera
nespereira neta neura neurociência neurocirurgia neurologia neuropatia neurose neutralidade neutralização nevada nevasca
neve névoa nevralgia newsletter nicotina nidificação ninfa ninfeta ninhada ninharia nitidez nitroglicerina nobreza noção
nódoa nogueira noitada noite noitinha noiva nomeação nomeada nomenclatura nora norma normalidade normalização normativa
nortada nostalgia nota notabilidade notação notária notícia notificação notoriedade novata novela novena noviça novidade
novilha noz noz-moscada nuança nuance nuca nudez nulidade numeração numerologia numismática nunciatura nutrição nuvem
obediência obesidade objeção objecção objectiva objectividade objetiva objetividade oblação obra obra-prima obreira
obrigação obrigatoriedade obscenidade obscuridade observação observadora observância obsessão obsidiana obsolescência
obstetrícia obstinação obstipação obstrução obtenção obturação oca ocarina ocasião oceanografia ociosidade oclusão
ocorrência ocultação ocupação odalisca ode odisseia odisséia odontologia ofensa ofensiva oferenda oferta oficialização
oficina oftalmologia ogiva oitava oitiva ojeriza olaria oleaginosa oleosidade olhada olhadela olheira oligarquia
olimpíada oliva oliveira olivina ombreira omeleta omelete omissão omnipotência omnipresença omoplata onça onça-pintada
oncologia onda ondulação onipotência onipresença onomástica onomatopeia ontologia opa opacidade opala opção ópera
operação operacionalidade operadora operária opereta opinião oportunidade oposição opositora opressão óptica optimização
opulência oração oradora oralidade oratória órbita orca ordem ordem-do-dia ordenação ordenada ordenança ordenha orelha
órfã orfandade orgânica organização organizadora orgia orientação orientadora origem originalidade orla ornamentação
ornitologia orogénese orogenia orografia orquestra orquestração orquídea ortodontia ortodoxia ortografia ortopedia
oscilação osga osmose ossada ossatura ostentação osteoporose ostra ótica otimização otite ourela ourivesaria ousadia
outorga ouvidoria ova ovação ovelha overdose ovulação oxidação oxigenação pá paca pacatez pachorra paciência pacificação
paçoca padaria padeira padiola padroeira padronização paelha paella paga página paginação paina paisagem paisana paixão
pala palafita palanca palavra palavra-chave palavra-passe palavrinha paleografia paleontologia palermice palestra paleta
palete palha palhaça palhaçada palheta palhinha palhoça palhota paliçada palidez palma palmada palmatória palmeira
palmilha pálpebra palpitação pamonha panaceia panacéia pança pancada pancadaria pancreatite pândega pandeireta pandemia
pane panela panelinha panificação panificadora panóplia panorâmica panqueca pantalha pantalona pantera pantomima pantufa
panturrilha papa papada papaia papeira papelada papelaria papeleta papila papinha papoila papoula páprica paquera
parábola parabólica parada parafernália parafina paráfrase paragem paralaxe paralela paralisação paralisia paranoia
paranóia paraolimpíada paraplegia parasitose parceira parcela parceria parcialidade parcimónia parcimônia parede parelha
parentela paridade parka parlenda paródia parolice paróquia parótida parra parreira parte parteira partição participação
partícula particularidade partida partilha partitura parturiente parvoíce páscoa pasmaceira passa passada passadeira
passageira passagem passarada passarela passeata passerelle passividade pasta pastagem pastelaria pasteurização pastilha
pastora pastoral pastorícia pata pataca patacoada patada patanisca patavina pateada patela patente paternidade patetice
patifaria patilha pátina patinação patinagem patinete patologia patota patranha pátria patroa patrocinadora patrona
patrulha patuscada paulada pausa pauta pavimentação paz peanha peça peça-chave pecadora pecha pechincha peçonha pecuária
peculiaridade pedagoga pedagogia pedalada pederneira pediatria pedicure pedofilia pedologia pedra pedra-pomes
pedra-sabão pedrada pedraria pedreira pedrinha pega pegada pegadinha peia peixada peixaria peixeira pelada pelagem
pelanca pele peleja pelica peliça película pelota pelúcia pelve pélvis pena penalidade penalização penca pendência
pendenga penedia peneira penetração penha penhora penicilina península penitência penitenciária pensão penteadeira
penugem penumbra penúria pepita pequena pequenada pequenez pera pêra perca perceção percentagem percepção percussão
perda perdição perdiz peregrina peregrinação pereira perenidade perfeição perfídia performance perfumaria perfuração
perfuradora pérgula pergunta perícia periculosidade periferia perífrase perigosidade periodicidade peripécia perita
peritagem peritonite permanência permeabilidade permissão permissividade permuta permutação perna pernada perneira
pernoita pérola perpendicular perpetuação perpetuidade perplexidade perseguição perseverança persiana persistência
persona personagem personalidade personalização personificação perspectiva perspetiva perspicácia persuasão pertença
pertinácia pertinência perturbação perua peruca perversão perversidade pesagem pesca pescada pescadinha pescaria peseta
pesquisa pesquisadora pestana peste pestilência peta pétala peteca petição petinga petrografia petroleira petrolífera
petrologia petroquímica petulância petúnia peúga peugada pevide pia piaçava piada picada picadela picanha picape
picardia picareta piçarra pichação pick-up picuinha piedade pieguice pieira piela pigmentação pila pilastra pilha
pilhagem pilhéria pilotagem pílula pimenta pimenta-do-reino pimenteira pinacoteca pinça pincelada pinga pinguela pinha
pinta pintora pintura piolheira pioneira piora pipa pipeta pipoca pira piração piracema pirâmide piranha pirataria
pirita pirite piroga pirólise pirosice pirotecnia piroxena pirraça pirueta pisada pisadela piscadela piscicultura
piscina pista pistola pita pitada pitanga pitangueira piteira pitonisa piza pizza pizzaria placa placa-mãe placenta
placidez plaga plaina planície planificação planilha planta plantação planura plaqueta plástica plasticidade plasticina
plataforma plateia platéia platibanda platina plausibilidade playlist plebe plêiade plenária plenitude pletora pleura
pluma plumagem pluralidade pluviosidade pneumologia pneumonia pobreza poça poção pochete pocilga poda podridão poeira
poesia poética poetisa polaina polaridade polarização polca polegada poleia polémica polêmica polenta polia polícia
policlínica policromia polidez polifonia poligamia polinização pólio poliomielite pólis polissemia política politicagem
politiquice politização polivalência polpa poltrona poluição pólvora polvorosa pomada pomba pompa ponderação ponta
pontada pontaria ponte ponteira pontinha pontuação pontualidade popa popelina populaça população popularidade
popularização porca porcalhona porção porcaria porcelana porcentagem porfia pornografia pororoca porosidade porra
porrada porta portabilidade portada portadora portagem portaria porteira portela portinhola portuguesa pós-graduação
pós-modernidade pós-produção pós-verdade pose posição posologia posse possessão possibilidade posta postagem posteridade
postura potassa potência potencialidade potestade potranca poupa poupança pousada póvoa povoação praça praceta pradaria
praga pragmática praia prancha prancheta prata prataria prateleira prática praxe práxis pré-campanha pré-candidata
pré-candidatura pré-eclâmpsia pré-época pré-escola pré-estreia pré-história pré-reforma pré-temporada pré-venda
precariedade precaução prece precedência preciosidade precipitação precisão precocidade precursora predação
predestinação prédica predição predileção predilecção predisposição predominância preeminência prefeita prefeitura
preferência prega pregação preguiça preia-mar preleção prelecção premência premiação première premissa premonição prenda
prenhez prensa prensagem preocupação preparação preponderância preposição prepotência prerrogativa presa prescrição
presença preservação presidência presidenta presilha pressa pressão pressuposição prestação prestadora presteza
prestidigitação presunção pretensão preterição prevalência prevaricação prevenção prévia previdência previsão
previsibilidade prima primária primavera primazia primeira-dama primeira-ministra prímula princesa prioresa prioridade
prisão prisioneira privação privacidade privada privatização pró-reitoria proa probabilidade probidade problemática
procedência procissão proclamação procrastinação procriação procura procuração procuradora procuradora-geral
procuradoria procuradoria-geral prodigalidade produção produtividade produtora proeminência proeza profanação profecia
professora profetisa proficiência profilaxia profissão profissionalização profundeza profundidade profusão progenitora
progesterona programação programadora progressão proibição projeção projecção prole proliferação promessa promiscuidade
promissória promoção promotora promotoria promulgação prontidão pronúncia propagação propaganda propensão propina
proporção proporcionalidade proposição propositura proposta propriedade proprietária propulsão prorrogação prosa
prosápia proscrição prosódia prospeção prospecção prosperidade prossecução próstata prostituição prostituta prostração
protease proteção protecção protegida proteína prótese protetora protuberância prova provação provedora provedoria
proveniência proveta providência província provisão provocação proximidade prudência prumada psicanálise psicóloga
psicologia psicopatia psicose psicoterapia psique psiquiatria psoríase pua puberdade publicação publicidade pudicícia
pugna pujança pulga pulsação pulsão pulseira pulverização punção punhalada punição pupa pupila pureza purga purgação
purificação púrpura purpurina pústula puta putrefação putrefacção puxada quadra quadratura quadrícula quadriga quadrilha
qualidade qualificação quantia quantidade quantificação quarentena quaresma quarta quarta-feira quebra quebrada
quebradeira queda queda-d'água queda-de-braço queijada queijaria queima queimação queimada queimadura queixa queixada
quentinha quentura querela querença querida quermesse questão questão-chave quezília quiche quietude quilha
quilometragem quimera química quimioterapia quina quinina quinoa quinquilharia quinta quinta-feira quintessência
quinzena quiromancia quitação quitanda quitinete quizila quota quotização rã rabada rabanada rabeca rabiça rabugice
rábula raça ração racha rachadura racionalidade racionalização radiação radiância radicalização radícula rádio
radioactividade radioatividade radiodifusão radiografia radiologia radioterapia ráfia raia rainha raiva raiz rajada
ralação ralé rama ramada ramagem ramaria rameira ramela ramificação rampa ranhura rapadura rapariga rapaziada rapidez
rapina raposa rapsódia raqueta raquete rarefação raridade rasante rasoira raspa raspadinha raspagem rasteira
rastreabilidade rasura rata ratazana ratificação ratoeira rave ravina razão razia razoabilidade ré reabertura
reabilitação reação reacção reafirmação realeza realidade realização realizadora reanimação reaproximação reativação
reavaliação rebaixa rebarba rebeldia rebelião rebentação recaída recandidatura recapitalização recapitulação recarga
recauchutagem receção receita recepção receptação receptividade recessão recetividade reciclagem recidiva recíproca
reciprocidade récita reclamação reclusa reclusão recolha recolocação recomendação recompensa recomposição recompra
reconciliação reconquista reconstituição reconstrução recontagem reconversão recordação recorrência recreação recriação
recriminação recristalização recta rectidão rectificação récua recuperação recusa redação redacção redactora redatora
rede rédea redefinição redenção redescoberta redistribuição redoma redondeza redondilha redução redundância reedição
reeducação reeleição reencarnação reentrada reentrância reescrita reestreia reestruturação refeição referência refinação
refinaria reflexão reflorestação reforma reformada reformulação refração refracção refrega refrigeração refugiada
refutação rega regalia regata regateira regedoria regência regeneração região regionalização regra regressão régua
reguada regueifa regulação reguladora regulagem regulamentação regularidade regularização reincidência reinserção
reintegração reinvenção reitora reitoria reivindicação rejeição rela relação relatividade relatora relatoria releitura
relevância relha religião religiosa religiosidade relíquia relojoaria relutância relva remada remarcação remela remessa
remição reminiscência remissão remoção remodelação rémora remuneração rena renascença renda rendeira rendibilidade
rendição renegociação renovação rentabilidade rentrée renúncia reorganização reparação repartição repatriação
repercussão repescagem repetência repetição réplica replicação reportagem reposição repreensão represa represália
representação representatividade repressão reprimenda reprise reprodução reprografia reprovação república repugnância
repulsa repulsão reputação requalificação requisição rês rescisão resenha reserva residência resignação resiliência
resina resistência resistividade resma resolução respeitabilidade respiração responsabilidade responsabilização resposta
ressaca ressalva ressonância ressurgência ressurreição restauração réstia restinga restituição restrição resultante reta
retaguarda retaliação retenção reticência retidão retífica retificação retina retirada retoma retomada retórica retorta
retração retracção retranca retransmissão retratação retrete retribuição retroescavadeira retroescavadora retrosaria
retrospectiva retrospetiva reumatologia reunião reunificação reutilização revalidação revalorização revanche revelação
revelia revenda revendedora reverberação reverência reversão reviravolta revisão revisora revista revitalização revoada
revogação revolta revolução reza ria riba ribalta ribanceira ribeira ricota rifa rigidez rima rinha rinite ripa riqueza
risada risca risota rispidez rivalidade rixa robótica robustez roca roça roçada roçadeira rocha rocha-mãe roda
roda-gigante roda-viva rodada rodagem rodela rodilha rodovia rodoviária rogatória rola rolagem roldana roleta rolha romã
romagem romaria romãzeira ronda ronha rosa rosácea rosca roseira roseta rosquinha rota rotação rotativa rotatividade
rotatória rotina rótula rotulagem rotunda rotura roubalheira roulotte roupa roupagem rouparia rouquidão rua rubéola
rubrica rúcula rudeza ruela ruga ruína ruindade ruiva rulote rumba ruminação runa rupia ruptura ruralidade rusga russa
rusticidade rutura sabatina sabedoria saboneteira sabotagem sabrina saca sacada sacanagem sacarina sacarose sacerdotisa
saciedade sacola sacralização sacristia sacudidela safadeza safira safra saga sagacidade sagração saia saída sala salada
saladeira salamandra saleta salga salgalhada saliência salina salinidade saliva salmonela salmoura salsa salsicha
salsicharia salubridade salva salvação salvadora salvaguarda sálvia samambaia samarra sanção sandália sande sandes
sandice sanduíche sanefa sanfona sangria sanguessuga sanha sanidade sanita santa santidade santola sanzala sapa sapata
sapataria sapateira sapatilha sapiência saqueta sarabanda saracura saraiva saraivada sarça sarda sardanisca sardinha
sardinhada sardinheira sarja sarjeta sarna sátira satisfação saturação saudação saudade saúde sauna saúva savana
sazonalidade sé seara sebe sebenta seborreia seca secadora secagem secante seção secção secessão secreção secretaria
secretária secretaria-geral secretária-geral secularização secura seda sedação sede sedição sedimentação sedimentologia
sedução sega segmentação segregação segunda segunda-feira seguradora segurança seguridade seita seiva sela selagem
seleção selecção selecionadora selectividade seletividade selfie selva selvageria selvajaria sem-vergonhice semana
semântica semeadura semelhança semente sementeira semifinal semiologia semiótica sêmola sempre-viva senadora senda senha
senhora senhoria senhorita senilidade sensação sensatez sensibilidade sensibilização sensualidade sentença sentinela
senzala sépala separação separata sépia sepse sépsis septicemia sepultura sequela seqüela sequência seqüência sequoia
sequóia sereia serenata serenidade seresta seriação série seriedade serigrafia seringa seringueira serologia serotonina
serpente serpentina serra serração serradura serragem serralharia serralheria serrania serraria serrilha sertã serva
serventia servidão servidora sesmaria sessão sesta seta seteira severidade sevícia sexologia sexta sexta-feira
sexualidade sezão sibila sida siderurgia siderúrgica sidra sífilis sigla significação significância sílaba silagem
silhueta sílica silicose silva silvicultura simbiose simbologia simetria similaridade similitude simpatia simplicidade
simplificação simulação simultaneidade sina sinagoga sinalética sinalização sinapse sinceridade síncope sincronia
sincronização síndica sindicância síndroma síndrome sinecura sinergia sinestesia sineta sinfonia sinfónica sinfônica
singeleza singularidade sinhá sinistralidade sinonímia sinopse sintaxe síntese sintomatologia sintonia sinuca
sinuosidade sinusite sirena sirene sirigaita sisa sismicidade sismologia sistemática sistematização sístole sisudez
sitcom situação soalheira soberana soberania soberba sobra sobrancelha sobranceria sobrecarga sobrecasaca sobrecoxa
sobredosagem sobreloja sobrelotação sobremesa sobreposição sobretaxa sobrevalorização sobrevida sobrevivência sobriedade
sobrinha sobrinha-neta soca socapa sócia sociabilidade social-democracia socialização sociedade socióloga sociologia
soda sodomia sofisticação sofreguidão sogra soirée soja sola solda soldadura soldagem soleira solenidade solha
solicitação solicitude solidão solidariedade solidez solidificação solitária solteira solteirona soltura solubilidade
solução solvabilidade solvência soma sombra sombrinha sonata sonda sondagem soneca sonegação sonolência sonoplastia
sonoridade sonorização sopa sopeira sordidez sorologia sorte sorveteria sotaina sova sovinice startup suástica suavidade
sub-região sub-rotina subalimentação subcategoria subclasse subcomissão subcontratação subcultura subdiretora subdivisão
subducção subespécie subestação subida subjectividade subjetividade subjugação sublevação sublimação submersão
submetralhadora submissão subnutrição subordinação subprefeitura subscrição subseção subsecção subsecretaria
subsecretária subserviência subsidência subsidiária subsistência substância substituição substituta subtileza subtração
subtracção subvenção subversão sucata sucção sucessão sucessora suçuarana sucuri sucursal sudorese sueca suficiência
sufocação sugestão suinicultura suinocultura suite suíte sujeição sujeira sujidade sultana sumaúma sumidade
sumptuosidade súmula sunga suntuosidade superabundância superação superestrutura superficialidade superfície
superintendência superiora superioridade superlotação supernova superpopulação superposição superpotência superprodução
superstição supertaça supervisão supervisora suplementação suplência súplica suposição supremacia supressão surdez
surdina surpresa surra surtida susceptibilidade suscetibilidade suspeição suspeita suspensão sustança sustentabilidade
sustentação sutileza sutura sweatshirt t-shirt taba tabacaria tabela taberna tablatura tábua tabuada tabuleta taça
tacada tacanhez tacha táctica tag tagarelice taiga tainha taipa tala talassemia talha talhada talocha tamanca tâmara
tamareira tampa tampinha tanga tangência tangente tangerina tangerineira tanoaria tapada tapeçaria tapera tapioca
taquara taquicardia taquigrafia tara tarântula tarde tardinha tarefa tareia tarifa tarimba tarja tarracha tarrafa
tarraxa tartaruga tarte tasca tasquinha tática tatuagem taturana tauromaquia tautologia taverna taxa taxação taxinomia
taxonomia teatralidade tecedeira tecelã tecelagem tecla técnica tecnocracia tecnologia tectónica tectônica teia teima
teimosia tela telecomunicação teleconferência teledramaturgia telefonia telegrafia telemedicina telemetria telenovela
telepatia televisão telha telinha temática temeridade têmpera temperança temperatura tempestade têmpora temporada
tenacidade tenaz tença tenção tenda tendência tendinite ténia tênia tensão tentação tentativa teocracia teologia teoria
teorização tequila terapêutica terapia terça terça-feira terceirização terebintina termelétrica terminação terminologia
térmita térmite termodinâmica termoelétrica ternura terra terracota terraplanagem terraplenagem terrina territorialidade
tertúlia tese tesoura tesourada tesouraria tesoureira tessitura testa testada testagem testeira testemunha testosterona
teta tetina tetralogia tetraplegia tevê textura tez thread tia tia-avó tiara tíbia tibieza tiete tigela tigresa
tijoleira tilápia tília timeline timidez tina tinta tintura tinturaria tipificação tipografia tipoia tipóia tipologia
tira tirada tiragem tirania tireoide tireóide tirinha tiroide tiróide tirolesa tisana tísica titia titulação
titularidade toada toalete toalha toalhita toca tocaia tocata tocha toga toilette tolerância tolice tomada tômbola
tomografia tona tonalidade tonelada tonelagem tónica tônica toninha tonsura tontura topada topografia topologia
toponímia tora toranja torção torcedora torcida tormenta torna torneira tornozeleira torpeza torquês torra torrada
torradeira torre torrefação torrefacção torrente torta tortilha tortura tosa tosquia tosse tosta totalidade touca
touceira toupeira tourada tournée toutinegra toxicidade toxicodependência toxicologia toxicomania toxina toxoplasmose
trabalhadora trabalheira traça tração tracção tradição tradução tradutora trafulhice tragada tragédia tragicomédia
traição traidora traineira traíra trajectória trajetória tralha trama tramela tramitação tramoia tramóia trampa tranca
trança tranche tranqueira tranquilidade tranqüilidade transa transação transacção transcendência transcrição
transferência transfiguração transformação transfusão transgressão transição transigência translação transladação
transmissão transmutação transparência transpiração transplantação transportadora transposição transumância transversal
trapaça trapalhada trapeira traqueia traquéia traqueostomia traquinice traquitana traseira trasladação tratativa
trattoria traulitada traumatologia trava travagem trave travessa travessia travessura trégua treinadora trela treliça
tremedeira tremonha trempe tremura trepadeira trepidação tréplica treta treva tríade triagem triangulação tribo
tribulação tribuna tributação trica trigonometria trilha trilobite trilogia trinca trincha trincheira trindade
trinitária tripa tripulação trisavó tristeza trituração trituradora trivela trivialidade troca troça troica troika
tromba trombada trombeta trombose trompa tropa tropelia troposfera trotineta trotinete trouxa trova trovoada trucagem
truculência trufa trunfa trupe truta tuba tubagem tuberculose tubulação tulha tulipa túlipa tumba tuna tunda tundra
túnica turba turbação turbidez turbina turbulência turfa turfeira turma turmalina turnê turquesa turra tutela tutora
tutoria tv ubiquidade úlcera ulceração ultra-sonografia ultrapassagem ultrassonografia umbanda umbela umidade
unanimidade unção unha unhada união unicidade unidade unificação uniformidade uniformização universalidade
universalização universidade universitária urbanidade urbanização urbe urdidura ureia uréia uretra urgência urina urna
urologia ursa urticária urtiga urze usança usina usinagem usuária usucapião usura usurpação utilidade utilização
utilizadora utopia uva úvula vaca vacância vacaria vacilação vacina vacinação vacuidade vadia vadiagem vaga vagabunda
vagabundagem vagem vagina vagoneta vaia vaidade vala valência valentia valeriana valeta valia validação validade valise
valoração valorização valsa valva válvula vampira van vanglória vanguarda vantagem vaporização vaquejada vaquinha vara
varanda varejeira vareta variabilidade variação variância variante variável varicela variedade varina varinha varíola
variz varredura várzea vasa vasectomia vaselina vasilha vassalagem vassoura vassourada vastidão vazante vazão vedação
vedeta vedete veemência vegetação veia veiculação veiga vela velada veleidade velha velhacaria velharia velhice velhinha
velhota velocidade vencedora venda vendedeira vendedora vendeta veneração veneta veneziana vénia vênia venta ventania
ventarola ventilação ventoinha ventosa ventura veracidade verba verbena verborragia verborreia verdade verdasca verdura
vereação vereadora vereda verga vergasta vergonha verificação verminose vernissage verosimilhança verossimilhança
verruga verruma versão versatilidade vértebra vertente vertical verticalidade vertigem verve vesícula vespa véspera
vestal veste vestimenta veterana veterinária vez via via-sacra viabilidade viabilização viação viagem vianda viatura
víbora vibração vice-campeã vice-governadora vice-liderança vice-ministra vice-prefeita vice-presidência vice-reitora
vicissitude vicunha vida videira vidência videochamada videoconferência videovigilância vidraça vidraria vieira viela
viga vigarice vigência vigia vigilância vigília vigota vila vilã vilania vileza villa vinagreta vinculação vinda vindima
vingança vinha vinheta vinícola vinicultura vinificação viola violação violência violeta viração virada viragem virgem
virgindade vírgula virilha virilidade virologia virose virtualidade virtude virulência visão víscera viscondessa viscose
viscosidade viseira visibilidade visita visitação vista vistoria visualização vitalidade vitamina vitela viticultura
vítima vitimização vitivinicultura vitória vitória-régia vitrina vitrine vitrola viúva viúva-negra viuvez vivacidade
vivência vivenda vizinha vizinhança voadora vocação vocalização vodca vodka voga vogal volatilidade volta voltagem
volumetria voluntária volúpia voluptuosidade voluta vontade voracidade voragem votação vovó voz vulcanização
vulcanologia vulgaridade vulgata vulnerabilidade vulva web webcam xácara xaropada xenofobia xepa xícara xilogravura
xistosidade yoga zaga zagaia zanga zarabatana zaragata zaragatoa zarzuela zebra zeladora zeladoria zoada zoeira zombaria
zona zoologia zoonose zootecnia zurrapa

[noun-f-pl]
águas-furtadas alvíssaras andas arras arrecuas avessas belas-artes belas-letras boas-festas boas-vindas calendas cãs
cavalitas ceroulas cócoras costas custas endoenças exéquias expensas férias fezes finanças imediações janeiras matinas
meias-tintas migas núpcias oitavas-de-final pantanas primícias profundas quartas-de-final termas vitualhas
