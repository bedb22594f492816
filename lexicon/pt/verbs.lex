format 1
# Portuguese verb infinitives, European and Brazilian, in the spellings from before and after 1990.
# Model-written, and completed with words that the model-labelled text uses.
# Obscure verbs whose forms would only shadow common nouns are left out.

[verb]
abafar abaixar abalançar abalar abalroar abanar abancar abandonar abarcar abarrotar abastecer abater abdicar abduzir
abeirar abençoar abismar abjurar abocanhar abolir abominar abonar abordar aborrecer abortar abotoar abraçar abrandar
abranger abrasar abrasileirar abreviar abrigar abrilhantar abrir abrochar absolver absorver abster abstrair abundar
abusar acabar acabrunhar acalentar acalmar acalorar acamar açambarcar acampar acanhar acantonar acarear acariciar
acarinhar acarretar acasalar acastelar acatar acautelar accionar aceder aceitar acelerar acenar acender acentuar acercar
acertar acessar achacar achar achatar achegar achincalhar acicatar acidentar acidificar acinzentar acionar acirrar
aclamar aclarar aclimatar acobardar acobertar acocorar acoitar açoitar acolchoar acolher acometer acomodar acompanhar
aconchegar acondicionar aconselhar acontecer acoplar acordar acorrentar acorrer acossar acostar acostumar acotovelar
acovardar acreditar acrescentar acrescer activar actualizar actuar acuar açucarar acudir açular acumular acurvar acusar
adaptar adelgaçar adensar adentrar adequar adereçar aderir adestrar adiantar adiar adicionar aditar adivinhar adjectivar
adjetivar adjudicar administrar admirar admitir admoestar adoçar adocicar adoecer adoptar adorar adormecer adornar
adotar adquirir adsorver adubar adular adulterar aduzir advertir advir advogar aerotransportar afadigar afagar afamar
afanar afastar afectar afeiçoar aferir aferrar aferrolhar aferventar afetar afiançar afiar afigurar afilar afiliar
afinar afincar afirmar afivelar afixar afligir aflorar afluir afobar afogar afoguear afortunar afrontar afrouxar
afugentar afundar afunilar agachar agarrar agasalhar agastar agenciar agendar agigantar agilizar agir agitar aglomerar
aglutinar agoirar agoniar agonizar agourar agraciar agradar agradecer agrafar agravar agredir agregar agrilhoar agrupar
aguar aguardar aguçar agudizar aguentar agüentar ajaezar ajardinar ajeitar ajoelhar ajudar ajuizar ajuntar ajustar
alagar alambazar alancear alapardar alardear alargar alarmar alastrar alavancar albergar alcançar alçar alcatifar
alcatroar alcunhar aldrabar alegar alegrar aleijar aleitar alentar alertar alevantar alfabetizar alfinetar alforriar
algemar alhear aliar alicerçar aliciar alienar aligeirar alijar alimentar alindar alinhar alinhavar alisar alistar
aliviar almejar almoçar almofadar alocar aloirar alojar alongar alourar alquebrar altear alterar altercar alternar
alucinar aludir alugar aluir alumiar alvejar alvitrar alvorecer alvoroçar amaciar amadurecer amainar amaldiçoar
amalgamar amamentar amanhar amanhecer amansar amar amarelar amarelecer amarfanhar amargar amargurar amarrar amarrotar
amassar ambicionar ambientar ameaçar amealhar amedrontar amenizar americanizar amesquinhar amestrar amiudar amnistiar
amofinar amolar amoldar amolecer amolgar amontoar amordaçar amornar amortalhar amortecer amortizar amotinar amparar
ampliar amplificar amputar amuar analisar ancorar andar anestesiar anexar angariar anglicizar angustiar animalizar
animar aninhar aniquilar anistiar aniversariar anodizar anoitecer anonimizar anotar ansiar antagonizar anteceder
antecipar antepor anteriorizar antever antipatizar anuir anular anunciar anuviar apadrinhar apagar apaixonar apalavrar
apalpar apanhar apaparicar aparafusar aparar aparecer aparelhar aparentar apartar aparvalhar apascentar apavorar
apaziguar apear apedrejar apegar apelar apelidar apensar apequenar aperceber aperfeiçoar apertar apetecer apetrechar
apiedar apimentar apinhar apitar aplacar aplainar aplanar aplaudir aplicar apoderar apodrecer apoiar apontar apoquentar
apor aporrinhar aportar aportuguesar aposentar apossar apostar apostilar aprazar aprazer apreçar apreciar apreender
apregoar aprender apresar apresentar apressar aprestar aprimorar aprisionar aproar aprofundar aprontar apropriar aprovar
aproveitar aprovisionar aproximar aprumar apunhalar apupar apurar aquartelar aquecer aquiescer aquietar aquilatar
aquinhoar arar arbitrar arborizar arcar arder arear arejar arengar arfar arguir argüir argumentar armadilhar armar
armazenar aromatizar arquear arquejar arquitectar arquitetar arquivar arraigar arrancar arranhar arranjar arrasar
arrastar arrazoar arrear arrebanhar arrebatar arrebentar arrebitar arrecadar arredar arredondar arrefecer arregaçar
arregalar arreganhar arregar arregimentar arreigar arreliar arrematar arremedar arremessar arremeter arrendar arrepanhar
arrepelar arrepender arrepiar arrestar arriar arribar arriscar arrochar arrogar arrojar arrolar arrombar arrostar
arrotar arrufar arruinar arrulhar arrumar articular arvorar ascender asfaltar asfixiar asilar aspergir aspirar assacar
assaltar assanhar assar assassinar assear assediar assegurar assemelhar assenhorear assentar assentir assessorar
assestar asseverar assimilar assinalar assinar assistir assoar assoberbar assobiar associar assolar assomar assombrar
assoprar assorear assoviar assumir assustar atabalhoar atacar atafulhar atalhar atapetar atar atarantar atarefar
atarraxar atascar atazanar atear atemorizar atender atentar atenuar ater aterrar aterrissar aterrizar aterrorizar
atestar atiçar atinar atingir atirar ativar atolar atomizar atordoar atormentar atracar atraiçoar atrair atrapalhar
atrasar atravancar atravessar atrelar atrever atribuir atribular atritar atroar atrofiar atropelar atualizar atuar
atucanar atulhar aturar aturdir auditar auferir augurar aumentar auscultar ausentar autenticar autodenominar
autodestruir autografar automatizar autonomizar autoproclamar autopsiar autorizar autuar auxiliar avacalhar avaliar
avalizar avançar avantajar avariar avassalar aventar aventurar averbar averiguar avermelhar aviar aviltar avisar avistar
avivar avizinhar avocar avolumar avultar azarar azedar azeitar azucrinar babar badalar bafejar bagunçar bailar baixar
bajular balançar balancear balbuciar baldar baldear balear balir balizar baloiçar balouçar bambolear banalizar bancar
bandear banhar banir banquetear baptizar baralhar baratear barbarizar barbear barganhar barrar barricar basear bastar
batalhar bater batizar batucar bazar beatificar beber bebericar beijar beijocar beirar beliscar bendizer beneficiar
benzer berrar besuntar bicar bifurcar biografar bipar bisar bisbilhotar biscoitar blasfemar blefar blindar blogar
bloquear bobear bocejar bochechar boiar boicotar bolar bolear bolinar bombar bombardear bombear bonificar bootar
borbulhar bordar bordejar borrar borrifar botar boxear bracejar bradar bramar bramir brandir branquear brecar brigar
brilhar brincar brindar brisar britar brochar bronzear brotar broxar brunir bruxulear bufar buffar bugar buildar bulir
burilar burlar burocratizar buscar buzinar cabecear caber cabular caçar cacarejar cachear cachimbar caçoar cadastrar
cadenciar caducar cagar caguetar caiar cair calafetar calar calcar calçar calcetar calcificar calcinar calcorrear
calcular calejar calendarizar calhar calibrar caluniar cambalear cambiar caminhar campear camuflar canalizar cancelar
candidatar canibalizar canonizar cansar cantar cantarolar capacitar capar capengar capinar capitalizar capitanear
capitular capotar caprichar captar capturar caracterizar caramelizar caraterizar carbonizar carcomer cardar carecer
caricaturar carimbar carpir carrear carregar cartografar casar cascar cassar castigar castrar catalisar catalogar
catapultar catar categorizar catequizar cativar caucionar causar cauterizar cavalgar cavaquear cavar cear ceder cegar
ceifar celebrar celebrizar censurar centralizar centrar centrifugar cercar cercear cerrar certificar cerzir cessar cevar
chacinar chacoalhar chafurdar chamar chamuscar chancelar chantagear chapar chapear chapinhar chasquear chatear chavear
checar chefiar chegar cheirar chiar chicotear chifrar chilrear chispar chocalhar chocar choramingar chorar chover
chuchar chumbar chupar chutar chuviscar cicatrizar ciciar cientificar cifrar cimentar cindir cingir cintilar cinzelar
cirandar circular circuncidar circundar circunscrever circunvagar ciscar cismar citar civilizar clamar clarear
clarificar classificar claudicar clicar climatizar clinicar clonar clorar co-produzir coabitar coadjuvar coadunar coagir
coagular coalhar coar coarctar coaxar cobiçar cobrar cobrir coçar cochichar cochilar codificar coexistir cofiar
cofinanciar cogitar cognominar coibir coincidir colaborar colapsar colar coleccionar colecionar colectar colectivizar
coletar coletivizar colher colidir coligar coligir colmatar colocar colonizar colorir comandar combalir combater
combinar começar comedir comemorar comentar comer comercializar comerciar cometer cominar comissionar comitar commitar
comover compactar compactuar compadecer compaginar comparar comparecer comparticipar compartilhar compartimentar
compartir compassar compatibilizar compelir compendiar compenetrar compensar competir compilar complementar completar
complexificar complicar compor comportar comprar comprazer compreender comprimir comprometer comprovar compulsar
compungir computadorizar computar computorizar comungar comunicar comutar concatenar conceber conceder conceituar
concentrar conceptualizar concernir concertar concessionar conchegar conciliar concitar conclamar concluir concordar
concorrer concretizar condecorar condenar condensar condescender condicionar condimentar condizer condoer conduzir
conectar confabular confeccionar confecionar confederar confeitar conferenciar conferir confessar confiar confidenciar
configurar confinar confirmar confiscar conflagrar conflitar confluir conformar confortar confranger confraternizar
confrontar confundir congelar congeminar congestionar congratular congregar conhecer conjecturar conjeturar conjugar
conjurar conotar conquistar consagrar consciencializar conscientizar conseguir consensualizar consentir consertar
conservar considerar consignar consistir consolar consolidar consorciar conspirar conspurcar constar constatar
consternar constipar constitucionalizar constituir constranger constringir construir consubstanciar consultar consumar
consumir contabilizar contactar contagiar contaminar contar contatar contemplar contemporizar contender contentar conter
contestar contextualizar contingenciar continuar contorcer contornar contra-argumentar contra-atacar contra-indicar
contrabalançar contrabandear contracenar contradizer contrafazer contraindicar contrair contrapor contrariar contrastar
contratar contratualizar contribuir contristar controlar controverter contundir conturbar convalescer convalidar
convencer convencionar convergir conversar converter convidar convir conviver convocar convulsionar cooperar cooptar
coordenar copiar coproduzir copular corar coreografar cornetar coroar corporificar corporizar correlacionar correr
corresponder corrigir corroborar corroer corromper corrugar cortar cortejar coscuvilhar coser costear costumar costurar
cotar cotejar cotizar coxear cozer cozinhar crackear craftar craquelar crashar cravar cravejar credenciar credibilizar
creditar cremar crepitar crer crescer crestar criar criminalizar criptografar crismar crispar cristalizar cristianizar
criticar crivar crocitar cromar cronometrar crucificar cruzar cuidar culminar culpabilizar culpar cultivar cultuar
cumprimentar cumprir cumular cunhar curar cursar curtir curvar cuspir custar custear custodiar customizar cutucar
dactilografar danar dançar danificar dar dardejar datar datilografar deambular debandar debater debelar debicar
debilitar debitar debochar debruar debruçar debugar debulhar debutar decair decalcar decantar decapar decapitar
dececionar decepar decepcionar decidir decifrar declamar declarar declinar decodificar decolar decompor decorar decorrer
decotar decrementar decrescer decretar dedetizar dedicar dedilhar dedurar deduzir defasar defecar defender deferir
definhar definir deflacionar deflagrar deflectir defletir deformar defraudar defrontar defumar degelar degenerar
deglutir degolar degradar degredar degustar deificar deitar deixar delapidar delatar delegar deleitar deletar deliberar
deliciar delimitar delinear delinquir delirar demandar demarcar demitir democratizar demodular demolhar demolir
demonizar demonstrar demorar demover denegar denegrir denominar denotar densificar denunciar deparar depenar depender
dependurar depilar deplorar depor deportar depositar depravar deprecar depreciar depredar depreender deprimir depurar
derivar derramar derrapar derrear derreter derribar derrocar derrogar derrotar derrubar derruir desabafar desabar
desabilitar desabitar desabituar desabonar desabotoar desabrigar desabrochar desacatar desacelerar desacertar
desacompanhar desaconselhar desacoplar desacordar desacostumar desacreditar desactivar desactualizar desadequar
desafectar desafiar desafinar desafogar desagradar desagravar desagregar desaguar desajustar desalentar desalinhar
desalojar desamarrar desamparar desancar desandar desanimar desanuviar desaparafusar desaparecer desapegar desapertar
desapontar desapossar desaprender desapropriar desaprovar desaproveitar desaquecer desarmar desarquivar desarranjar
desarrumar desarticular desassossegar desatar desatarraxar desatinar desativar desatualizar desautorizar desavir
desbancar desbaratar desbarretar desbastar desbloquear desbotar desbravar desburocratizar descabelar descair descalçar
descambar descansar descapitalizar descaracterizar descarbonizar descarnar descarregar descarrilar descarrilhar
descartar descascar descender descentralizar descentrar descer descerrar desclassificar descobrir descodificar descolar
descolonizar descolorir descompactar descompensar descomplicar descompor descomprimir desconcentrar desconcertar
desconectar desconfiar desconfigurar descongelar descongestionar desconhecer desconjuntar desconseguir desconsiderar
desconsolar desconstruir descontaminar descontar descontentar descontextualizar descontinuar descontrair descontrolar
desconversar descorar descoroçoar descortinar descoser descosturar descredenciar descredibilizar descrer descrever
descriminalizar descriminar descruzar descuidar desculpabilizar desculpar descumprir descurar desdenhar desdizer
desdobrar desdramatizar desejar desemaranhar desembaciar desembainhar desembalar desembaraçar desembarcar desembestar
desembocar desembolsar desembrulhar desembuchar desempacotar desempatar desempenhar desemperrar desempregar desencadear
desencaixar desencaixotar desencalhar desencaminhar desencanar desencantar desencarnar desencontrar desencorajar
desencostar desencriptar desenferrujar desenformar desenfrear desenganar desengatar desengonçar desengordurar desenhar
desenlaçar desenraizar desenrascar desenrolar desenroscar desentender desenterrar desentorpecer desentranhar desentupir
desenvencilhar desenvolver desequilibrar deserdar desertar desertificar desesperar desestabilizar desestatizar
desestimular desestruturar desfalcar desfalecer desfasar desfavorecer desfazer desfechar desferir desfiar desfigurar
desfilar desfiliar desflorar desflorestar desfocar desfolhar desforrar desfraldar desfrutar desgarrar desgastar
desgostar desgovernar desgraçar desgrenhar desgrudar desguarnecer desidratar designar desiludir desimpedir desincentivar
desinchar desincompatibilizar desincumbir desindexar desinfectar desinfetar desinflar desinformar desinibir desinstalar
desintegrar desinteressar desintoxicar desinvestir desistir deslaçar deslanchar deslavar deslegitimar desleixar desligar
deslindar deslizar deslocalizar deslocar deslogar deslumbrar desmaiar desmamar desmanchar desmantelar desmarcar
desmascarar desmatar desmaterializar desmazelar desmembrar desmentir desmerecer desmilitarizar desmistificar
desmitificar desmobilizar desmontar desmoralizar desmoronar desmotivar desmultiplicar desmutar desnacionalizar desnatar
desnaturar desnivelar desnortear desnuclearizar desnudar desobedecer desobrigar desobstruir desocupar desolar desonerar
desonrar desopilar desordenar desorganizar desorientar desossar desovar despachar desparasitar despedaçar despedir
despegar despejar despenalizar despencar despender despenhar despentear desperdiçar despersonalizar despertar despir
despistar despojar despoletar despolitizar despoluir despontar desposar despovoar despregar desprender despreocupar
desprestigiar desprezar desprogramar despromover desproteger desprover desqualificar desquitar desratizar desregrar
desregulamentar desregular desrespeitar desresponsabilizar dessalgar dessalinizar dessazonalizar destacar destampar
destapar destelhar destemperar desterrar desterritorializar destilar destinar destituir destoar destrancar destratar
destravar destrinçar destrinchar destroçar destronar destruir desumanizar desunir desvairar desvalorizar desvanecer
desvelar desvencilhar desvendar desviar desvincular desvirtuar desvitalizar detalhar detectar deter deteriorar
determinar detestar detetar detonar deturpar devanear devassar devastar dever devolver devorar devotar diabolizar
diagnosticar diagramar dialogar difamar diferençar diferenciar diferir dificultar difundir digerir digitalizar digitar
digladiar dignar dignificar dilacerar dilapidar dilatar diligenciar diluir dimanar dimensionar diminuir dinamitar
dinamizar diplomar direccionar direcionar dirigir dirimir discar discernir disciplinar discordar discorrer discrepar
discriminar discursar discutir disfarçar disparar disparatar dispensar dispersar disponibilizar dispor disputar dissecar
disseminar dissentir dissertar dissimular dissipar dissociar dissolver dissuadir distanciar distar distender distinguir
distorcer distrair distribuir ditar divagar divergir diversificar divertir dividir divinizar divisar divorciar divulgar
dizer dizimar djobar doar dobrar documentar doer doirar dolarizar domar domesticar domiciliar dominar dopar dormir
dormitar dosar dosear dotar dourar doutorar doutrinar dragar dramatizar drenar driblar drogar dropar dublar duelar
duplicar durar duvidar eclipsar eclodir ecoar economizar edificar editar educar edulcorar efectivar efectuar efetivar
efetuar ejacular ejectar ejetar elaborar electrificar electrizar electrocutar eleger elencar eletrificar eletrizar
eletrocutar elevar elidir eliminar elitizar elogiar elucidar eludir emagrecer emanar emancipar emaranhar embaçar
embaciar embainhar embair embalar embalsamar embandeirar embaraçar embaralhar embaratecer embarcar embargar embasar
embasbacar embater embebedar embeber embeiçar embelezar embevecer embicar embirrar embocar embolar embolorar embolsar
embonecar emborcar emboscar embotar embranquecer embrenhar embriagar embromar embrulhar embrutecer embuçar emburrar
emburrecer embutir emendar emergir emigrar emitir emocionar emoldurar empacar empachar empacotar empalar empalhar
empalidecer empanar empanturrar empapar emparceirar emparedar emparelhar empastar empastelar empatar empecer empedrar
empelotar empenar empenhar emperrar empestar empilhar empinar emplacar emplastar emplumar empobrecer empoderar empoeirar
empolar empoleirar empolgar empossar empreender empregar emprenhar emprestar empulhar empunhar empurrar empuxar emudecer
emular emulsionar enaltecer enamorar encabeçar encabular encadear encadernar encafuar encaixar encaixilhar encaixotar
encalhar encaminhar encanar encandear encantar encapar encapelar encapotar encapsular encapuzar encaracolar encarar
encarcerar encardir encarecer encarnar encarniçar encarquilhar encarregar encarreirar encarrilar encartar encastelar
encastrar encavalitar encenar encerar encerrar encestar encetar encharcar encher encimar enciumar enclausurar
enclavinhar encobrir encolerizar encolher encomendar encontrar encorajar encorpar encostar encovar encoxar encravar
encrencar encrespar encriptar encurralar encurtar encurvar endereçar endeusar endireitar endividar endoidar endoidecer
endossar endurecer enegrecer energizar enervar enevoar enfadar enfaixar enfardar enfarinhar enfartar enfastiar enfatizar
enfeitar enfeitiçar enfermar enferrujar enfiar enfileirar enfocar enforcar enformar enfraquecer enfrentar enfronhar
enfunar enfurecer enfurnar engaiolar engajar engalanar engalfinhar enganar enganchar engarrafar engasgar engastar
engatar engatilhar engatinhar engavetar engelhar engendrar engenhar engessar englobar engolfar engolir engomar engordar
engordurar engraçar engradar engrandecer engravatar engravidar engraxar engrenar engrinaldar engripar engrossar enguiçar
enjaular enjeitar enjoar enlaçar enlamear enlatar enlear enlevar enlouquecer enlutar enobrecer enojar enovelar enquadrar
enraivecer enraizar enrascar enredar enregelar enrijar enrijecer enriquecer enrodilhar enrolar enroscar enrouquecer
enrubescer enrugar ensaboar ensacar ensaiar ensandecer ensanguentar ensangüentar ensebar ensejar ensinar ensombrar
ensopar ensurdecer entabular entaipar entalar entalhar entardecer entediar entender enternecer enterrar entesourar
entestar entoar entontecer entornar entorpecer entortar entrançar entranhar entrar entravar entreabrir entreajudar
entrechocar entrecortar entrecruzar entregar entrelaçar entremear entreolhar entretecer entreter entrever entrevistar
entrincheirar entristecer entroncar entronizar entrosar entubar entulhar entupir enturmar entusiasmar enumerar enunciar
envaidecer envasar envelhecer envenenar enveredar envergar envergonhar envernizar enviar envidar envidraçar enviesar
enviuvar envolver enxaguar enxamear enxergar enxertar enxotar enxovalhar enxugar equacionar equalizar equilibrar equipar
equiparar equivaler equivocar erguer eriçar erigir erodir erotizar erradicar errar esbaforir esbaldar esbanjar esbarrar
esbater esboçar esbofetear esboroar esborrachar esbracejar esbranquiçar esbravejar esbugalhar esbulhar esburacar
escachar escalar escalavrar escaldar escalonar escalpelar escalpelizar escamar escamotear escancarar escanchar
escandalizar escandir escanear escangalhar escanhoar escantear escapar escapulir escarafunchar escarnecer escarranchar
escarrapachar escarrar escassear escavacar escavar esclarecer escoar escolarizar escolher escoltar esconder esconjurar
escorar escorraçar escorregar escorrer escovar escrachar escravizar escrever escrevinhar escriturar escrutar escrutinar
escudar esculachar esculhambar esculpir escurecer escusar escutar esfacelar esfalfar esfaquear esfarelar esfarpar
esfarrapar esfiar esfolar esfoliar esforçar esfrangalhar esfregar esfriar esfumaçar esfumar esfuziar esgalhar esganar
esganiçar esgaravatar esgarçar esgazear esgoelar esgotar esgrimir esgueirar esguichar esmaecer esmagar esmaltar esmerar
esmigalhar esmiuçar esmolar esmorecer esmurrar esnobar espaçar espairecer espalhar espalmar espanar espancar espanejar
espantar espargir esparramar espartilhar espatifar espavorir especar especializar especificar espectralizar especular
espelhar esperar espernear espessar espetar espevitar espezinhar espiar espicaçar espichar espigar espinafrar espionar
espirar espiritualizar espirrar espojar espoliar esporear esposar espraiar espreguiçar espreitar espremer espumar
esquadrinhar esquartejar esquecer esquematizar esquentar esquiar esquivar estabelecer estabilizar estacar estacionar
estafar estagiar estagnar estalar estampar estancar estandardizar estapear estar estarrecer estatelar estatizar estatuir
estender estereotipar esterilizar esticar estigmatizar estilhaçar estilizar estimar estimular estiolar estipular
estiraçar estirar estocar estofar estoirar estontear estorcer estornar estorricar estorvar estourar estraçalhar estragar
estralar estrangular estranhar estratificar estrear estrebuchar estreitar estrelar estremecer estremunhar estressar
estribar estripar estrondear estropiar estrugir estruturar estudar estufar estugar estupidificar estuprar esturricar
esvair esvanecer esvaziar esventrar esverdear esvoaçar eternizar etiquetar europeizar evacuar evadir evangelizar
evaporar evidenciar eviscerar evitar evocar evoluir exacerbar exagerar exalar exaltar examinar exarar exasperar exaurir
exceder excepcionar exceptuar excetuar excitar exclamar excluir excomungar excretar excursionar execrar executar
exemplificar exercer exercitar exibir exigir exilar eximir existir exonerar exorbitar exorcizar exortar expandir
expatriar expectorar expedir expelir experienciar experimentar expiar expirar explanar explicar explicitar explodir
explorar exponenciar expor exportar expressar exprimir expropriar expugnar expulsar expurgar extasiar extenuar
exteriorizar exterminar externalizar externar extinguir extirpar extorquir extraditar extrair extrapolar extravasar
extraviar extremar exultar exumar fabricar fabular facilitar facturar facultar fadar faiscar falar falecer falhar falir
falsear falsificar faltar familiarizar fanatizar fantasiar fardar farejar farfalhar farmar fartar fascinar fatiar
fatigar fatorar faturar favorecer favoritar faxinar fazer fechar fecundar feder federalizar federar feedar felicitar
fender fenecer ferir fermentar ferrar fertilizar ferver fervilhar festar festejar fiar ficar ficcionar fichar fidelizar
figurar filar filiar filmar filosofar filtrar finalizar financiar fincar findar fingir fintar firmar fiscalizar fisgar
fissurar fitar fixar flagelar flagrar flambar flamejar flanar flanquear flectir flertar fletir flexibilizar flexionar
flodar floodar flopar florear florescer florestar florir fluir flutuar focalizar focar foder fofocar folgar folhear
fomentar foragir forçar forcejar forjar formalizar formar formatar formigar formular fornecer fornicar forragear forrar
fortalecer fortificar fosforilar fossilizar fotocopiar fotografar fracassar fraccionar fracionar fracturar fragilizar
fragmentar franquear franzir fraquear fraquejar fraturar fraudar frear fremir frequentar freqüentar fresar fretar
friccionar frigir frisar fritar fruir frustrar frutificar fuçar fugir fulgurar fulminar fumar fumegar fumigar
funcionalizar funcionar fundamentar fundar fundear fundir fungar furar furtar fustigar futricar fuxicar fuzilar gabar
gabaritar gaguejar galantear galardoar galgar galopar galvanizar gamar ganhar ganir garantir gargalhar gargarejar
garimpar gaseificar gastar gatinhar gear gelar gemer geminar generalizar geometrizar gerar gerenciar gerir germinar
gestar gesticular gingar girar gizar glamourizar globalizar glorificar glosar golear golfar golpear googlar googlear
gorar gorjear gostar gotejar governamentalizar governar gozar gracejar gradear graduar grafar grafitar gramar grampear
granjear granular grasnar grassar gratificar gratinar gravar gravitar grelhar grifar grilar gripar gritar grudar grunhir
guardar guarnecer guerrear guiar guilhotinar guinar guinchar guindar guisar habilitar habitar habituar hackear
harmonizar hastear haurir haver herdar hesitar hibernar hidratar hidrogenar hidrolisar hierarquizar hifenizar higienizar
hipertrofiar hipnotizar hipotecar historiar hitar homenagear homiziar homogeneizar homologar honrar horripilar
horrorizar hospedar hospitalizar hostilizar humanizar humedecer humidificar humilhar hypar içar idealizar idear
identificar idolatrar ignorar igualar ilibar ilidir iludir iluminar ilustrar imaginar imantar imbricar imbuir imergir
imigrar imiscuir imitar imobilizar imolar imortalizar impacientar impactar impedir impelir impender imperar
impermeabilizar impetrar impingir implantar implementar implicar implodir implorar impor importar importunar
impossibilitar impregnar imprensar impressionar imprimir improvisar impugnar impulsionar imputar imunizar inabilitar
inactivar inalar inativar inaugurar incapacitar incendiar incensar incentivar inchar incidir incinerar incitar inclinar
incluir incomodar incompatibilizar incorporar incorrer incrementar incriminar incrustar incubar inculcar inculpar
incumbir incutir indagar indeferir indemnizar indenizar indentar indexar indicar indiciar indigitar indignar
indisponibilizar indispor individualizar indultar industrializar induzir inebriar inexistir infamar infantilizar
infeccionar infecionar infectar inferiorizar inferir infernizar infestar infetar infiltrar infirmar inflacionar inflamar
inflar inflectir infletir infligir influenciar influir informar informatizar infringir infundir ingerir ingressar inibir
inicializar iniciar injectar injetar injuriar injustiçar inocentar inocular inovar inquietar inquinar inquirir inscrever
inseminar inserir insinuar insistir inspeccionar inspecionar inspirar instabilizar instalar instanciar instar instaurar
instigar instilar institucionalizar instituir instruir instrumentalizar instrumentar insubordinar insuflar insultar
insurgir integralizar integrar inteirar intensificar intentar interagir intercalar intercambiar interceder interceptar
intercetar interconectar interditar interessar interferir interiorizar interligar intermediar internacionalizar
internalizar internar interpelar interpenetrar interpolar interpor interpretar interrogar interromper intersectar
intervalar intervencionar intervir intimar intimidar intitular intoxicar intrigar introduzir intrometer intubar intuir
intumescer inundar inutilizar invadir invalidar invectivar invejar inventar inventariar inverter investigar investir
inviabilizar invocar ionizar ir irmanar ironizar irradiar irrigar irritar irromper isentar isolar iterar jactar jantar
jardinar jazer jejuar jobar joeirar jogar jorrar jubilar judiar judicializar jugar julgar juntar jurar justapor
justificar laborar labutar laçar lacear lacerar lacrar lacrimejar ladear ladrar ladrilhar lamber lambuzar lamentar
laminar lampejar lamuriar lançar lancetar lanchar lapidar laquear largar lascar lastimar lastrear latejar latinizar
latir laurear lavar lavrar leccionar lecionar legalizar legar legendar legislar legitimar leiloar lembrar ler lesar
lesionar levantar levar levedar levitar liberalizar liberar libertar licenciar licitar lidar liderar ligar limar limitar
limpar linchar linkar liofilizar liquefazer liquidar liquidificar lisonjear listar litigar litografar livrar lixar
lobolar lobrigar localizar locomover locupletar logar lograr lootar lotar lotear louvar lubrificar lucrar ludibriar
lustrar lutar luzir macaquear maçar macerar machucar macular madrugar magicar magnetizar magoar majorar malbaratar
maldizer malhar malograr maltratar mamar mancar manchar mancomunar mandar mandatar manducar manejar mangar manietar
manifestar manipular manjar manobrar manquejar manter manufacturar manufaturar manusear mapear maquiar maquilar
maquilhar maquinar maratonar maravilhar marcar marchar marchetar marejar margear marginalizar marimbar marinar marrar
martelar martirizar mascar mascarar massacrar massagear massajar massificar mastigar masturbar matar materializar
matizar matraquear matricular maturar matutar maximizar mecanizar mediar mediatizar medicar medir meditar medrar melar
melecar melhorar melindrar memorizar mencionar mendigar menear menorizar menosprezar menstruar mensurar mentalizar
mentir mercantilizar merecer merendar mergulhar mesclar metabolizar metamorfosear meter metodizar metralhar metrificar
mexer miar migrar mijar militar militarizar mimar mimetizar mimosear minar mineralizar minerar minguar miniaturizar
minimizar ministrar minorar minorizar mirar mirrar miscigenar mistificar misturar mitar mitificar mitigar mixar mobilar
mobiliar mobilizar mockar modelar moderar modernizar modificar modular moer mofar moldar molestar molhar monetizar
monitorar monitorizar monologar monopolizar montar moralizar morar morder mordiscar morrer mortificar mostrar motejar
motivar motorizar mourejar mover movimentar mudar mugir multar multiplicar mumificar mungir municiar municipalizar munir
murchar murmurar musicar mutar mutilar nacionalizar nadar namorar namoriscar narrar nascer naturalizar naufragar nausear
navegar necessitar negar negativar negligenciar negociar negrejar nerfar neutralizar nevar nidificar ninar nivelar
nocautear noiar noivar nomear nominar normalizar normatizar nortear notabilizar notar noticiar notificar nublar numerar
nutrir obcecar obedecer objectar objectivar objetar objetivar obliterar obnubilar obrar obrigar obscurecer obsequiar
observar obstaculizar obstar obstinar obstruir obter obturar obviar ocasionar ocidentalizar ocorrer ocultar ocupar odiar
ofegar ofender oferecer ofertar oficializar oficiar ofuscar olear olhar olvidar ombrear omitir ondear ondular onerar
operacionalizar operar opinar opor oportunizar oprimir optar optimizar orar orbitar orçamentar orçar ordenar ordenhar
organizar orgulhar orientar originar orlar ornamentar ornar orquestrar oscilar ostentar ostracizar otimizar ousar
outorgar ouvir ovacionar ovular oxidar oxigenar pacificar pactuar padecer padronizar pagar paginar pairar palestrar
palitar palmilhar palpar palpitar palrar panfletar papaguear papar paparicar papear paquerar parabenizar parafrasear
parafusar paralelizar paralisar parametrizar parar parasitar parcelar parear parecer parir parodiar parquear parsear
particionar participar particularizar partidarizar partilhar partir pasmar passar passear pastar pasteurizar pastorear
patear patentear patinar patinhar patrocinar patrulhar pausar pautar pavimentar pavonear pecar pechinchar pedalar
pedinchar pedir pegar peidar peitar pejar pelar pelejar penalizar penar pender pendurar peneirar penetrar penhorar
penitenciar pensar pentear perambular perceber percecionar percepcionar percorrer percutir perder perdoar perdurar
perecer peregrinar perfazer perfilar perfilhar performar perfumar perfurar perguntar periciar perigar perjurar
permanecer permear permitir permutar pernoitar perorar perpassar perpetrar perpetuar perscrutar perseguir perseverar
persignar persistir personalizar personificar perspectivar perspetivar persuadir pertencer perturbar perverter pesar
pescar pespegar pesquisar pestanejar peticionar petiscar petrificar piar picar pichar picotar pifar pigarrear pigmentar
pilhar pilotar pinçar pincelar pingar pinicar pintalgar pintar piorar pipilar pipocar pirar piratear pirolisar pisar
piscar pisotear plagiar planar planear planejar planificar plantar plasmar plastificar platinar pleitear plissar plotar
plugar podar poder poisar polarizar polemizar policiar polimerizar polinizar polir politizar poluir polvilhar ponderar
pontapear pontificar pontilhar pontuar popularizar pôr porfiar pormenorizar portar posar posicionar pospor possibilitar
possuir postar postergar postular potencializar potenciar poupar pousar povoar praguejar prantear praticar pré-aquecer
preaquecer precarizar precaver preceder preceituar precificar precipitar precisar preconizar predar predefinir
predestinar predeterminar predispor predizer predominar preencher preestabelecer preexistir prefaciar preferir
prefigurar prefixar pregar prejudicar prejulgar premeditar premer premiar premir prender prensar prenunciar preocupar
preparar preponderar prescindir prescrever presenciar presentear preservar presidir pressagiar pressentir pressionar
pressupor pressurizar prestar prestigiar presumir pretender preterir pretextar prevalecer prevaricar prevenir prever
prezar primar principiar printar priorizar privar privatizar privilegiar problematizar proceder processar proclamar
procrastinar procriar procurar prodigalizar produzir profanar proferir professar profetizar profissionalizar
prognosticar programar progredir proibir projectar projetar prolatar proliferar prolongar prometer promover promulgar
prontificar pronunciar propagandear propagar propalar propender propiciar propor proporcionar propugnar propulsionar
prorrogar prorromper proscrever prosear prospectar prosperar prosseguir prostituir prostrar protagonizar proteger
protelar protestar protocolar protocolizar protonar provar prover providenciar provir provisionar provocar psicografar
publicar publicitar pugnar puir pular pulsar pulular pulverizar pungir punir purgar purificar puxar quadrar quadricular
quadruplicar qualificar quantificar quantizar quebrantar quebrar quedar queimar queixar querer questionar quicar
quintuplicar quitar quotizar rabiscar rachar raciocinar racionalizar racionar radiar radicalizar radicar radiografar
raiar ralar ralhar ramificar rangar ranger rankear ranquear rapar raptar rarear rarefazer rasar rascunhar rasgar raspar
rastejar rastrear rasurar ratear ratificar reabastecer reabilitar reabrir reabsorver reacender reactivar readaptar
readequar readmitir readquirir reafirmar reagendar reagir reagrupar reajustar realçar realimentar realinhar realizar
realocar realojar reanalisar reanimar reaparecer reaplicar reapreciar reaprender reapresentar reaproveitar reaproximar
reaquecer rearmar rearranjar rearrumar reassentar reassumir reatar reativar reavaliar reaver reavivar rebaixar
rebaptizar rebater rebatizar rebelar rebentar rebitar reboar rebobinar rebocar rebolar rebootar rebuscar recair recalcar
recalcular recalibrar recambiar recandidatar recapear recapitalizar recapitular recapturar recarregar recauchutar recear
receber rececionar receitar recender recensear recepcionar receptar rechaçar rechear reciclar recitar reclamar
reclassificar reclinar recobrar recobrir recolher recolocar recombinar recomeçar recomendar recompensar recompilar
recompor recomprar reconciliar recondicionar reconduzir reconectar reconfigurar reconfirmar reconfortar reconhecer
reconquistar reconsiderar reconstituir reconstruir recontar recontratar reconverter recordar recorrer recortar recostar
recrear recriar recriminar recrudescer recrutar rectificar recuar recuperar recusar redarguir redefinir redescobrir
redesenhar redigir redimensionar redimir redireccionar redirecionar rediscutir redistribuir redizer redobrar redundar
reduzir reedificar reeditar reeducar reelaborar reeleger reembolsar reemergir reencaminhar reencarnar reencontrar
reenquadrar reentrar reenviar reequacionar reequilibrar reequipar reerguer reescalonar reescrever reestrear reestruturar
reexaminar reexportar refastelar refatorar refazer referenciar referendar referir refilar refinanciar refinar reflectir
refletir reflorescer reflorestar refluir refogar reforçar reformar reformatar reformular refractar refratar refrear
refrescar refrigerar refugar refugiar refulgir refundar refundir refutar regalar regar regatear regenerar reger
regionalizar registar registrar regougar regozijar regrar regravar regredir regressar regulamentar regular regularizar
regurgitar reidratar reimplantar reimprimir reinar reinaugurar reincidir reincorporar reingressar reinicializar
reiniciar reinscrever reinserir reinstalar reinstaurar reinstituir reintegrar reinterpretar reintroduzir reinventar
reinvestir reiterar reivindicar rejeitar rejubilar rejuvenescer relacionar relampejar relançar relancear relatar
relativizar relaxar relegar relembrar reler relevar religar relinchar relocalizar relocar relutar reluzir remanejar
remanescer remar remarcar remasterizar rematar remediar rememorar remendar remeter remexer remir remisturar remixar
remoçar remodelar remoer remoinhar remontar remover remunerar renascer render renderizar renegar renegociar renomear
renovar rentabilizar renunciar reocupar reordenar reorganizar reorientar repaginar reparar repartir repassar repatriar
repelir repensar repercutir repescar repetir repicar repintar repisar replantar replicar repor reportar reposicionar
repousar repovoar repreender represar representar reprimir reprisar reprocessar reproduzir reprogramar reprovar
republicar repudiar repugnar repulsar reputar repuxar requalificar requebrar requentar requerer requestar requintar
requisitar rescindir resenhar reservar resetar resfolegar resfriar resgatar resguardar residir resignar resistir
resmonear resmungar resolver respaldar respeitar respigar respingar respirar resplandecer responder responsabilizar
ressacar ressaltar ressalvar ressarcir ressecar ressentir ressequir ressignificar ressoar ressocializar ressonar
ressurgir ressuscitar restabelecer restar restaurar restituir restringir resultar resumir resvalar retalhar retaliar
retardar retemperar reter retesar retificar retinir retirar retocar retomar retorcer retornar retorquir retrabalhar
retractar retrair retransmitir retratar retribuir retroagir retroceder retrotrair retrucar retuitar retumbar retweetar
reunificar reunir reutilizar revalidar revalorizar revelar revender rever reverberar reverdecer reverenciar reverter
revestir revezar revidar revigorar revirar revisar revisitar revistar revitalizar reviver revivificar revogar revoltar
revolucionar revolver rezar ribombar riçar ridicularizar rifar rimar ripostar rir riscar ritmar ritualizar rivalizar
robotizar robustecer roçar rodar rodear rodopiar roer rogar rojar rolar romancear romanizar romantizar romper roncar
rondar ronronar rootear rosnar rosquear rotacionar rotear rotular roubar rouquejar ruborizar rubricar rufar rugir ruir
rumar ruminar rumorejar rushar rutilar sabatinar saber saborear sabotar sacanear sacar sachar saciar sacolejar
sacralizar sacramentar sacrificar sacudir safar sagrar sair saldar salgar salientar salinizar salivar salpicar saltar
saltear saltitar salvaguardar salvar sambar sanar sancionar sanear sangrar santificar sapatear sapecar saquear
saracotear sarar sarrar satirizar satisfazer saturar saudar secar seccionar secretar secretariar secularizar secundar
secundarizar securitizar sedar sedear sediar sedimentar seduzir segmentar segredar segregar seguir segurar selar
seleccionar selecionar semear semelhar semicerrar sensibilizar sensualizar sentar sentenciar sentir separar sepultar
sequenciar seqüenciar sequestrar seqüestrar ser serenar serializar serpentear serrar servir seviciar sextar shipar
shippar sibilar significar silenciar silvar simbolizar simpatizar simplificar simular sinalizar sincopar sincronizar
sindicalizar sindicar singrar singularizar sintetizar sintonizar sistematizar sitiar situar soar sobejar sobraçar sobrar
sobreaquecer sobrecarregar sobrelevar sobrepor sobrepujar sobrescrever sobressair sobressaltar sobrestar sobrestimar
sobretaxar sobrevalorizar sobrevir sobreviver sobrevoar socar socializar soçobrar socorrer soerguer sofisticar sofrear
sofrer solapar soldar solenizar soletrar solicitar solidarizar solidificar soltar soluçar solucionar solver somar
somatizar sombrear sondar sonegar sonhar sonorizar sopesar soprar sorrir sortear sorver sossegar soterrar sovar spamar
spawnar spoilar stalkear streamar stunar suar suavizar subalternizar subalugar subaproveitar subarrendar subavaliar
subcontratar subdividir subentender subestimar subfaturar subir subjazer subjugar sublevar sublimar sublinhar sublocar
submergir submeter subordinar subornar subscrever subsidiar subsistir substabelecer substanciar substituir subsumir
subtrair subutilizar subvalorizar subvencionar subverter sucatear suceder sucumbir sufocar sufragar sugar sugerir
sugestionar suicidar sujar sujeitar sulcar sumariar sumarizar sumir superaquecer superar superestimar superfaturar
superintender superlotar superpor supervalorizar supervisionar suplantar suplementar suplicar supor suportar suprimir
suprir supurar surfar surgir surpreender surrar surripiar surrupiar surtar surtir suscitar suspeitar suspender suspirar
sussurrar sustar sustentar suster suturar tabelar tabular tacar tachar tactear tagarelar taguear talhar tamborilar
tampar tangenciar tanger tankar tapar tapear tardar tarifar tartamudear tasquinhar tatear tatuar taxar taxiar tchilar
tecer teclar teimar telefonar telegrafar teleguiar teletransportar televisionar tematizar temer temperar temporizar
tencionar tender tensionar tentar teorizar ter terçar terceirizar tergiversar terminar testar testemunhar testificar
tilintar tiltar timbrar tingir tinir tipificar tiranizar tirar tiritar tisnar titubear titular tocar togar toldar
tolerar tolher tomar tombar tonificar tontear topar torcer tornar tornear torpedear torrar torturar tosar tosquiar
tossir tostar totalizar tourear trabalhar traçar tracejar tracionar traduzir trafegar traficar tragar trair trajar
tramar tramitar trampar trancafiar trancar trançar tranquilizar tranqüilizar transaccionar transacionar transar
transbordar transcender transcorrer transcrever transferir transfigurar transformar transgredir transigir transitar
transladar transliterar transmitir transmudar transmutar transparecer transpassar transpirar transplantar transpor
transportar transtornar transvasar transviar trapacear trasbordar trasladar traspassar tratar traumatizar trautear
travar travestir trazer treinar tremelicar tremeluzir tremer tremular trepar trepidar tresandar tresler tresloucar
tresmalhar trespassar tretar triangular triar tributar tricotar trilhar trinar trincar trinchar triplicar tripudiar
tripular triturar triunfar trivializar trocar troçar trolar trollar trombar trombetear tropeçar trotar trovejar trovoar
trucidar trufar truncar tuitar tumultuar tunar turbinar turistar turvar tutear tutelar tweetar twittar txilar txovar
txunar ufanar uivar ulcerar ultimar ultrajar ultrapassar ulular umedecer umidificar ungir unificar uniformizar unir
universalizar untar upar urbanizar urdir urgir urinar urrar usar usinar usucapir usufruir usurpar utilizar vacilar
vacinar vadiar vagabundear vagar vaguear vaiar valer validar valorar valorizar valsar vandalizar vangloriar vaporizar
varar variar varrer vascularizar vasculhar vaticinar vazar vedar vegetar veicular velar velejar vencer vendar vender
venerar ventar ventilar ver veranear verbalizar verberar verdejar vergar vergastar verificar versar versejar versificar
versionar verter verticalizar vestir vetar vexar viabilizar viajar vibrar vicejar viciar vidrar vigarizar viger vigiar
vigorar vilipendiar vincar vincular vindicar vindimar vingar violar violentar vir viralizar virar virtualizar visar
visionar visitar vislumbrar vistoriar visualizar vitalizar vitimar vitimizar vitoriar vitrificar vituperar vivenciar
viver vivificar voar vocacionar vocalizar vociferar voejar vogar volatilizar voltar voltear voluntariar volver vomitar
votar vulcanizar vulgarizar vulnerabilizar xavecar xeretar xerocar xingar zangar zanzar zapear zarpar zelar zerar zicar
ziguezaguear zipar zoar zombar zonear zumbir zunir zurrar zurzir
